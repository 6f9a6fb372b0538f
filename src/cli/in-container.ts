// Has the cmany in a build's container carry out the command that was typed here.
import { spawnSync } from 'node:child_process'
import path from 'node:path'
import type { ContainerBuild } from '../container/build.js'
import { engineForDryRun, findEngine } from '../container/engine.js'
import { buildImageCommand, imageOf, provideImage } from '../container/image.js'
import { withPathsOutside } from '../container/paths.js'
import { platformOf } from '../container/placement.js'
import { aroundRun, runCommand, startError, type Start } from '../container/run.js'
import type { Log } from '../cmake/job.js'
import { HOST, inheritedEnvironment } from '../host/environment.js'
import { attempt, explainError } from '../host/files.js'
import { withLock } from '../host/folders.js'
import { describeCommand, Interrupted, run, type Command } from '../host/process.js'
import { usesSanitizer } from '../plan/sanitizers.js'
import { InputError, UserError } from '../spec/errors.js'
import { isOn, pickValues } from '../spec/options.js'
import { printOptions } from '../spec/print.js'
import { jobsOf } from '../toolchain/build.js'
import { buildLog } from './build-log.js'
import type { Progress } from './display.js'
import type { Invocation } from './invocation.js'
import { passThrough } from './pass-through.js'
import { readMessage } from './relay.js'
import { findCommand } from './table.js'
import type { Finished, Slot } from './task.js'

/** The entry holds all that concerns the build. These are the rest of what was typed. */
function argumentsOf({ word, spec, settings, operands }: Invocation, more: string[] = []): string[] {
  const typesTargets = settings.some(({ option }) => option === 'targets')
  const options = printOptions(
    pickValues(spec.options, ['in-install', 'no-check', ...(typesTargets ? ['targets' as const] : [])]),
  )
  const takesOperands = ['run', 'show_vars'].includes(findCommand(word)!)
  return [word, ...options, ...more, ...(takesOperands ? ['--', ...operands] : [])]
}

/** The container's own lock means nothing to this machine, or to another container. */
const lockOf = ({ buildDir, planned }: ContainerBuild) =>
  path.join(path.dirname(buildDir), `${planned.name}-container`)

async function withContainer<T>(
  build: ContainerBuild,
  log: Log,
  start: () => Start,
  use: (command: Command) => Promise<T>,
): Promise<T> {
  const engine = await findEngine(build.options)
  const image = imageOf(build, engine)
  // What cannot be mounted is refused before anything is pulled.
  runCommand(build, engine, image, { args: [] })
  if (image.platform !== platformOf(HOST.architecture) && usesSanitizer(build.options, build.spec.aliases))
    log.warning(
      `${image.platform} is emulated here, and sanitizers fail under emulation. Leave the architecture out.`,
    )
  await provideImage(image, engine, log)
  return withLock(lockOf(build), () => {
    const command = runCommand(build, engine, image, start())
    return aroundRun(build, command, () => use(command))
  })
}

/** Makes one build in its container, and notes in its row how that ended. */
export async function buildInContainer(
  row: Finished,
  build: ContainerBuild,
  invocation: Invocation,
  slot: Slot,
  progress: Progress,
): Promise<void> {
  const log = buildLog({ ...build, buildDir: lockOf(build) }, row, progress, isOn(build.options, 'verbose'))
  let [answer, errors] = ['', '']
  let ending: Partial<Finished> | undefined

  function receive(line: string): void {
    const message = readMessage(line)
    if (!message) return void (answer += line)
    if ('text' in message) return progress.write(message.text, message.isError ? process.stderr : undefined)
    const { row: news, error, isCount } = message
    if (news.state !== 'running') {
      const repeat = news.repeat && withEngine(news.repeat, build)
      ending = {
        ...news,
        repeat,
        error: error && new (error.isInput ? InputError : UserError)(error.message),
      }
      return
    }
    Object.assign(row, { progress: undefined }, news)
    if (news.phase === 'build') slot.configured()
    if (!isCount) progress.update(row)
  }

  const start = () => ({
    args: argumentsOf(invocation, [
      '--json',
      '--jobs',
      String(Math.min(slot.parallel, jobsOf(build.options))),
    ]),
    env: { CMANY_RELAY: slot.isStale(build) ? 'stale' : 'fresh' },
  })
  try {
    await slot.widen()
    const status = await withContainer(build, log, start, (command) =>
      run(
        { ...command, longLines: true },
        (text) => withPathsOutside(text).split('\n').forEach(receive),
        (text) => (errors += text),
      ),
    )
    if (!ending) throw startError(withPathsOutside(errors), status, await findEngine(build.options))
    if (errors) progress.write(withPathsOutside(errors), process.stderr)
    Object.assign(row, ending, { answer: attempt(() => JSON.parse(answer) as unknown) })
    const beside = (folder: string) => path.join(path.dirname(folder), row.name)
    Object.assign(build, {
      name: row.name,
      buildDir: beside(build.buildDir),
      installDir: beside(build.installDir),
    })
    log.end()
  } catch (error) {
    const title = explainError(error)
    Object.assign(row, { state: 'failed', error, cause: { key: title, title }, remark: row.phase })
    log.end(row.phase === 'setup' && !(error instanceof Interrupted) ? error : undefined)
  }
}

/** The cmany inside does not know how it was started. */
const withEngine = (repeat: string, { container, options }: ContainerBuild) =>
  `${repeat} ${printOptions({ container: [container.image], engine: options.engine }).join(' ')}`

/** Runs the command in a container for what it prints as JSON. */
export async function askContainer(build: ContainerBuild, invocation: Invocation): Promise<unknown> {
  let [answer, errors] = ['', '']
  const status = await withContainer(
    build,
    passThrough(process.stderr),
    () => ({ args: argumentsOf(invocation, ['--json']) }),
    (command) =>
      run(
        { ...command, longLines: true },
        (text) => (answer += text),
        (text) => (errors += text),
      ),
  )
  if (status !== 0) throw startError(errors, status, await findEngine(build.options))
  return JSON.parse(withPathsOutside(answer))
}

/** Runs the command in a container that has this terminal to itself. Gives the exit status. */
export function handOver(
  build: ContainerBuild,
  invocation: Invocation,
  interactive = false,
): Promise<number> {
  return withContainer(
    build,
    passThrough(process.stderr),
    () => ({ args: argumentsOf(invocation), interactive }),
    async (command) => {
      const show = (stream: NodeJS.WriteStream) => (text: string) => void stream.write(withPathsOutside(text))
      const status = interactive
        ? spawnSync(command.tool, command.args, {
            stdio: 'inherit',
            env: { ...inheritedEnvironment(), ...command.env },
          }).status
        : await run(command, show(process.stdout), show(process.stderr))
      return status ?? 1
    },
  )
}

/** The engine's commands for a dry run. The Containerfile is in a temporary folder, so it is shown in comments. */
export async function containerCommands(build: ContainerBuild, invocation: Invocation): Promise<string[]> {
  const engine = await engineForDryRun(build.options)
  const image = imageOf(build, engine)
  const lines = image.files.Containerfile!.trimEnd().split('\n')
  return [
    `# Unless the image exists, with this Containerfile in the folder "context":`,
    ...lines.map((line) => `#   ${line}`),
    describeCommand(buildImageCommand(image, engine, 'context')),
    describeCommand(runCommand(build, engine, image, { args: argumentsOf(invocation) })),
  ]
}
