import fs from 'node:fs'
import { BuildError, execute } from '../cmake/job.js'
import { isInContainer } from '../container/build.js'
import { userCommand } from '../phases/run.js'
import type { Goal } from '../pipeline/pipeline.js'
import { InputError } from '../spec/errors.js'
import { isOn, type Values } from '../spec/options.js'
import type { Spec } from '../spec/spec.js'
import { withoutExtras, type Build } from '../toolchain/build.js'
import { isOptional } from '../toolchain/optional.js'
import { dryRun } from './dry-run.js'
import { handOver } from './in-container.js'
import type { Invocation } from './invocation.js'
import { complain, printJson } from './output.js'
import { passThrough } from './pass-through.js'
import { schedule } from './schedule.js'
import { selectBuilds, setUpHost, type Selected } from './select.js'
import { describeBuild } from './show.js'
import type { Finished, Task } from './task.js'

/** A build whose container did not start has only what the plan knows. */
function describeRow({ build, state, seconds, results, answer }: Finished) {
  const [inner] = (answer ?? []) as object[]
  const own = isInContainer(build)
    ? { name: build.name, planned_name: build.planned.name, ...inner, container: build.container.image }
    : {
        ...describeBuild(build as Build),
        tests: results.tests,
        coverage: results.coverage?.file,
        packages: results.packages,
      }
  return { ...own, result: state, seconds }
}

async function carryOut(
  invocation: Invocation,
  select: () => Promise<Selected>,
  task: Task,
): Promise<number> {
  const { options } = invocation.spec
  if (isOn(options, 'dry-run')) return dryRun(invocation, select, task)
  const { status, rows } = await schedule(await select(), invocation, task)
  if (isOn(options, 'json')) printJson(rows.map(describeRow))
  return status
}

export async function prepareBuilds(invocation: Invocation): Promise<Selected> {
  if (!isOn(invocation.spec.options, 'dry-run'))
    await setUpHost(invocation, { log: passThrough(process.stderr) })
  return selectBuilds(invocation)
}

export async function setup(invocation: Invocation): Promise<number | void> {
  const { spec, entry } = invocation
  const all =
    entry && spec.options.setup ? invocation : { ...invocation, spec: withOptions(spec, { setup: ['true'] }) }
  if (isOn(spec.options, 'dry-run'))
    return dryRun(all, () => Promise.resolve({ builds: [], inContainers: [] }), { goal: 'configure' })
  await setUpHost(all, {
    log: passThrough(process.stderr),
    requested: Boolean(entry),
    withGit: Boolean(entry),
  })
}

export async function make(invocation: Invocation, goal: Goal, narrow?: Task['narrow']): Promise<number> {
  return carryOut(invocation, () => prepareBuilds(invocation), { goal, narrow })
}

export const withOptions = (spec: Spec, options: Values): Spec => ({
  ...spec,
  options: { ...spec.options, ...options },
})

export function test(invocation: Invocation): Promise<number> {
  return make({ ...invocation, spec: withOptions(invocation.spec, { test: ['true'] }) }, 'build')
}

export async function remake(invocation: Invocation, goal: Goal): Promise<number> {
  const { existingBuilds } = await import('./existing.js')
  const spec = withOptions(invocation.spec, { setup: ['false'] })
  const select = () => (invocation.entry ? selectBuilds(invocation) : existingBuilds(invocation))
  return carryOut({ ...invocation, spec }, select, { goal, force: goal === 'configure' })
}

export async function runCommand(invocation: Invocation): Promise<number> {
  const { spec, operands, settings } = invocation
  if (operands.length === 0) throw new InputError('run needs a command, as in: cmany run "ls -l"')
  const { options } = spec
  const inInstall = isOn(options, 'in-install')
  const goal = inInstall
    ? 'install'
    : settings.some(({ option }) => option === 'targets')
      ? 'build'
      : 'configure'
  const commandFor = (build: Build) =>
    userCommand(build, operands, inInstall ? build.installDir : build.buildDir)
  const task: Task = { goal, quiet: true, narrow: withoutExtras }
  if (isOn(options, 'dry-run')) return dryRun(invocation, () => selectBuilds(invocation), task, commandFor)
  const { builds, inContainers } = await prepareBuilds(invocation)
  const { status, rows } = await schedule({ builds, inContainers: [] }, invocation, task)
  const announce = (name: string) =>
    builds.length + inContainers.length > 1 && process.stderr.write(`--- ${name}\n`)
  let failed = status !== 0
  // One at a time, with the output as it comes.
  for (const build of rows.flatMap((row) => (row.state === 'ok' ? (row.build as Build) : []))) {
    if (failed && !isOn(options, 'continue')) break
    announce(build.name)
    const command = commandFor(build)
    if (operands.length > 1 && !fs.existsSync(command.tool))
      throw new InputError(`the program "${operands[0]}" was not found for ${build.name}.`)
    try {
      await execute(passThrough(process.stdout), 'the command', command)
    } catch (error) {
      if (!(error instanceof BuildError)) throw error
      const counts = !isOn(options, 'no-check') && !isOptional(build)
      complain(counts ? 'error' : 'note', `${build.name}: ${error.message}`)
      failed ||= counts
    }
  }
  for (const build of inContainers) {
    if (failed && !isOn(options, 'continue')) break
    announce(build.name)
    if ((await handOver(build, invocation)) !== 0) failed = true
  }
  return status || Number(failed)
}
