import { describeCommand, type Command } from '../host/process.js'
import { checkJob } from '../phases/configure/requirements.js'
import { prepareCommand } from '../phases/prepare.js'
import { commandsOf } from '../pipeline/pipeline.js'
import { InputError } from '../spec/errors.js'
import { isOn } from '../spec/options.js'
import { jobsOf, type Build } from '../toolchain/build.js'
import { findCMake } from '../toolchain/cmake-tool.js'
import { containerCommands } from './in-container.js'
import type { Invocation } from './invocation.js'
import { complain, print, printJson } from './output.js'
import { passThrough } from './pass-through.js'
import { setUpHost, type Selected } from './select.js'
import type { Task } from './task.js'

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
  invocation: Invocation,
  select: () => Promise<Selected>,
  { goal, narrow = (build) => build }: Task,
  more?: (build: Build) => Command,
): Promise<number> {
  const { spec } = invocation
  const log = passThrough(process.stderr)
  const setup = new Set<string>()
  if (isOn(spec.options, 'setup', true))
    await setUpHost(invocation, {
      log,
      dryRun: (command) => void setup.add(describeCommand(command)),
    })
  const plans = setup.size > 0 ? [{ name: 'set-up', commands: [...setup] }] : []
  const waitsForSetup = setup.size > 0 && 'set-up'
  const [selected] = await unlessWaiting(waitsForSetup, async () => [await select()])
  for (const build of selected?.builds.map(narrow) ?? []) {
    const prepare = prepareCommand(build)
    const all = async () => {
      const job = { build, cmake: await findCMake(build.environment), log, parallel: jobsOf(spec.options) }
      checkJob(job)
      return [...commandsOf(job, goal), ...(more ? [more(build)] : [])]
    }
    const commands = await unlessWaiting(prepare ? 'prepare' : waitsForSetup, all, prepare && [prepare])
    plans.push({ name: build.name, commands: commands.map(describeCommand) })
  }
  for (const build of selected?.inContainers ?? [])
    plans.push({ name: build.name, commands: await containerCommands(build, invocation) })
  if (isOn(spec.options, 'json')) printJson(plans)
  else print(plans.flatMap(({ name, commands }) => [`# ${name}`, ...commands]).join('\n'))
  return 0
}
