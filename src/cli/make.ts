import fs from 'node:fs'
import { BuildError, execute } from '../cmake/job.js'
import { userCommand } from '../phases/run.js'
import { setUp } from '../phases/setup/setup.js'
import type { Goal } from '../pipeline/pipeline.js'
import { InputError } from '../spec/errors.js'
import { isOn, type Values } from '../spec/options.js'
import type { Spec } from '../spec/spec.js'
import { withoutExtras, type Build } from '../toolchain/build.js'
import { isOptional } from '../toolchain/optional.js'
import { combineHere } from '../toolchain/resolve.js'
import { dryRun } from './dry-run.js'
import type { Invocation } from './invocation.js'
import { complain, printJson } from './output.js'
import { passThrough } from './pass-through.js'
import { schedule, type Task } from './schedule.js'
import { selectBuilds } from './select.js'
import { describeBuild } from './show.js'

async function carryOut(spec: Spec, select: () => Promise<Build[]>, task: Task): Promise<number> {
  const { options } = spec
  if (isOn(options, 'dry-run'))
    return dryRun(spec, async () => (await select()).map((build) => task.narrow?.(build) ?? build), task.goal)
  const builds = await select()
  const { status, rows } = await schedule(builds, options, task)
  if (isOn(options, 'json')) {
    printJson(
      rows.map(({ build, state, seconds, results }) => ({
        ...describeBuild(build),
        result: state,
        seconds,
        tests: results.tests,
        coverage: results.coverage?.file,
        packages: results.packages,
      })),
    )
  }
  return status
}

export async function prepareBuilds(spec: Spec): Promise<Build[]> {
  if (!isOn(spec.options, 'dry-run'))
    await setUp(spec, combineHere(spec), { log: passThrough(process.stderr) })
  return selectBuilds(spec)
}

export async function make({ spec }: Invocation, goal: Goal, narrow?: Task['narrow']): Promise<number> {
  return carryOut(spec, () => prepareBuilds(spec), { goal, narrow })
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
  return carryOut(spec, () => existingBuilds(invocation), { goal, force: goal === 'configure' })
}

export async function runCommand({ spec, operands, settings }: Invocation): Promise<number> {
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
  if (isOn(options, 'dry-run'))
    return dryRun(spec, async () => (await selectBuilds(spec)).map(withoutExtras), goal, commandFor)
  const builds = await prepareBuilds(spec)

  const { status, rows } = await schedule(builds, options, { goal, quiet: true, narrow: withoutExtras })
  let failed = status !== 0
  // One at a time, with the output as it comes.
  for (const { build } of rows.filter(({ state }) => state === 'ok')) {
    if (failed && !isOn(options, 'continue')) break
    if (builds.length > 1) process.stderr.write(`--- ${build.name}\n`)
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
  return status || Number(failed)
}
