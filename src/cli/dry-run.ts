import { describeCommand, type Command } from '../host/process.js'
import { checkJob } from '../phases/configure/requirements.js'
import { prepareCommand } from '../phases/prepare.js'
import { setUp } from '../phases/setup/setup.js'
import { commandsOf, type Goal } from '../pipeline/pipeline.js'
import { InputError } from '../spec/errors.js'
import { isOn } from '../spec/options.js'
import type { Spec } from '../spec/spec.js'
import { jobsOf, type Build } from '../toolchain/build.js'
import { findCMake } from '../toolchain/cmake-tool.js'
import { combineHere } from '../toolchain/resolve.js'
import { complain, print, printJson } from './output.js'
import { passThrough } from './pass-through.js'

/** What depends on a command that has not run cannot be shown. */
async function unlessWaiting<T>(
  waitsFor: string | false,
  work: () => Promise<T[]>,
  known: T[] = [],
): Promise<T[]> {
  try {
    return await work()
  } catch (error) {
    if (!waitsFor || !(error instanceof InputError)) throw error
    complain('note', `the commands after ${waitsFor} cannot be shown before it has run: ${error.message}`)
    return known
  }
}

/** Prints the commands of set-up and of some builds. */
export async function dryRun(
  spec: Spec,
  select: () => Promise<Build[]>,
  goal: Goal,
  more?: (build: Build) => Command,
): Promise<number> {
  const log = passThrough(process.stderr)
  const setup = new Set<string>()
  if (isOn(spec.options, 'setup', true))
    await setUp(spec, combineHere(spec), {
      log,
      dryRun: (command) => void setup.add(describeCommand(command)),
    })
  const plans = setup.size > 0 ? [{ name: 'set-up', commands: [...setup] }] : []
  const waitsForSetup = setup.size > 0 && 'set-up'
  for (const build of await unlessWaiting(waitsForSetup, select)) {
    const prepare = prepareCommand(build)
    const all = async () => {
      const job = { build, cmake: await findCMake(build.environment), log, parallel: jobsOf(spec.options) }
      checkJob(job)
      return [...commandsOf(job, goal), ...(more ? [more(build)] : [])]
    }
    const commands = await unlessWaiting(prepare ? 'prepare' : waitsForSetup, all, prepare && [prepare])
    plans.push({ name: build.name, commands: commands.map(describeCommand) })
  }
  if (isOn(spec.options, 'json')) printJson(plans)
  else print(plans.flatMap(({ name, commands }) => [`# ${name}`, ...commands]).join('\n'))
  return 0
}
