import path from 'node:path'
import { configOf, ownFile, phaseCommand } from '../../cmake/commands.js'
import type { Job } from '../../cmake/job.js'
import { presetFor } from '../../cmake/phase-presets.js'
import { lookUp, mergeEnvironments } from '../../host/environment.js'
import type { Command } from '../../host/process.js'
import type { Build } from '../../toolchain/build.js'
import { atLeast, companion } from '../../toolchain/cmake-tool.js'
import { showFindings } from './sanitizer-options.js'

/** The arguments for CTest that are not ours. What follows `--` goes to the tests, so it comes last. */
function givenTestArguments(build: Build): string[] {
  const lists = [presetFor(build, 'test')?.args ?? [], build.options['ctest-args'] ?? []]
  const ends = lists.map((list) => (list.includes('--') ? list.indexOf('--') : list.length))
  const passed = lists.flatMap((list, at) => list.slice(ends[at]! + 1))
  return [
    ...lists.flatMap((list, at) => list.slice(0, ends[at])),
    ...(passed.length > 0 ? ['--', ...passed] : []),
  ]
}

/** Where the JUnit report goes: to the user's own file, if they name one. */
export function junitFileOf({ build, cmake }: Job): string | undefined {
  const words = givenTestArguments(build).flatMap((word) => word.split(/(?<=^--output-junit)=/))
  const given = words.includes('--output-junit') ? words[words.lastIndexOf('--output-junit') + 1] : undefined
  if (given) return path.resolve(build.buildDir, given)
  return atLeast(cmake, '3.21') ? ownFile(build, 'junit.xml') : undefined
}

export function testCommand(job: Job): Command {
  const { build, cmake, parallel } = job
  const plain = phaseCommand(build, 'test', companion(cmake, 'ctest', build.environment), [])
  const env = mergeEnvironments([plain.base, plain.env])
  const given = givenTestArguments(build)
  const gives = (option: RegExp) => given.some((word) => option.test(word))
  const junit = junitFileOf(job)
  // CTest's own variables count only where no argument overrules them.
  const args = [
    ...['-C', configOf(build)],
    ...(gives(/^(-j|--parallel)/) || (lookUp(env, 'CTEST_PARALLEL_LEVEL') && !build.options.jobs)
      ? []
      : ['--parallel', String(parallel)]),
    ...(lookUp(env, 'CTEST_OUTPUT_ON_FAILURE') ? [] : ['--output-on-failure']),
    ...(junit && !gives(/^--output-junit/) ? ['--output-junit', junit] : []),
    ...given,
  ]
  const sanitizing = showFindings(build, env)
  // Only the variables that the user gave are shown with the command.
  const own = Object.entries(plain.env ?? {}).map(([name, value]): [string, string] => [
    name,
    sanitizing[name] ?? value,
  ])
  return {
    ...plain,
    args,
    base: { ...plain.base, ...sanitizing },
    env: Object.fromEntries(own),
    cwd: build.buildDir,
  }
}
