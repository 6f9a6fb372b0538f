import {
  buildCommand,
  configureCommand,
  HOOK_SOURCE,
  installCommand,
  ownFile,
  packageCommand,
  testCommand,
  userCommand,
} from '../cmake/commands.js'
import { checkJob, configureInPlace, retool, type ConfigureOptions } from '../cmake/configure.js'
import { install, type InstallMode } from '../cmake/install.js'
import { execute, type Job } from '../cmake/job.js'
import { makePackages } from '../cmake/package.js'
import { test, type TestReport } from '../cmake/test.js'
import { claimTree } from '../cmake/tree.js'
import { withLock } from '../host/folders.js'
import type { Command } from '../host/process.js'
import { isOn, textOf } from '../spec/options.js'
import { buildDeps, depsJobOf } from './deps.js'

export const GOALS = ['configure', 'build', 'install'] as const
export type Goal = (typeof GOALS)[number]

/** How a tree is kept right: in place on a laptop, or through the cache in a workflow. */
export interface Keeper {
  /** Gets the tree ready, before anything is put into it. */
  open(): Promise<void> | void
  /** Builds and installs the dependencies, and gives a fingerprint of them. */
  deps(job: Job): Promise<string>
  configure(deps?: string): Promise<void>
  build(): Promise<void>
  /** Called right after the last phase that a cache may see. */
  close?(failed: boolean): Promise<void>
  installMode(): InstallMode
  installed?(): void
  /** Runs before each phase that can use many processes. */
  widen?(): Promise<void>
}

/** What a build left, filled in as it goes, so that a failed one has a report too. */
export interface Results {
  tests?: TestReport
  installed?: boolean
  packages?: string[]
}

/** What a build prints even when it has nothing to do. */
const IDLE =
  /^\s*$|no work to do|(Built|dependencies of) target |Re-checking globbed|VerifyGlobs\.cmake$|^Change Dir: |^Run Build Command/

/** Builds, and tells whether there was anything to do. */
export async function runBuild(job: Job): Promise<boolean> {
  const output = await execute(job.log, 'the build', buildCommand(job))
  return output.split(/\r?\n/).some((line) => !IDLE.test(line))
}

/** Keeps a tree that stays where it is. The build system's own view of what changed is enough there. */
export function inPlace(job: Job, options: Omit<ConfigureOptions, 'deps'>): Keeper {
  let rebuilt = false
  return {
    open: () => retool(job),
    deps: (deps) => buildDeps(job, deps),
    configure: (deps) => configureInPlace(job, { ...options, deps }),
    build: async () => void (rebuilt = await runBuild(job)),
    installMode: () => (rebuilt ? 'rebuilt' : 'unchanged'),
  }
}

/** Takes one build through its phases: dependencies, configure, build, test, install, package and `run`. */
export async function runPipeline(
  job: Job,
  goal: Goal,
  keeper: Keeper,
  results: Results,
  then?: () => Promise<void>,
): Promise<void> {
  const { build, log } = job
  checkJob(job)
  const depsJob = depsJobOf(job)
  await withLock(build.buildDir, async () => {
    claimTree(build.buildDir)
    await keeper.open()
    let failed = true
    try {
      if (depsJob) await keeper.widen?.()
      const deps = depsJob && (await log.phase('deps', () => keeper.deps(depsJobOf(job)!)))
      await log.phase('configure', () => keeper.configure(deps))
      if (goal !== 'configure') {
        await keeper.widen?.()
        await log.phase('build', () => keeper.build())
      }
      failed = false
    } finally {
      await keeper.close?.(failed)
    }

    if (goal !== 'configure' && isOn(build.options, 'test')) {
      await log.phase('test', () => test(job, (report) => (results.tests = report)))
    }
    if (goal === 'install') {
      await log.phase('install', () => install(job, keeper.installMode()))
      results.installed = true
      keeper.installed?.()
    }
    if (goal !== 'configure' && build.options.package?.length) {
      results.packages = await log.phase('package', () => makePackages(job))
    }
    const line = textOf(build.options, 'run')
    if (line)
      await log.phase('run', () => execute(log, 'the command', userCommand(build, [line], build.buildDir)))
    await then?.()
  })
}

/** The commands that take a build to its goal from nothing, for `--dry-run`. */
export function commandsOf(job: Job, goal: Goal): Command[] {
  const { build, cmake } = job
  const configure = (each: Job): Command[] => {
    const command = configureCommand(each)
    const copy = { tool: cmake.path, args: ['-E', 'copy', HOOK_SOURCE, ownFile(each.build, 'hook.cmake')] }
    return command.args.some((arg) => arg.endsWith('/hook.cmake')) ? [copy, command] : [command]
  }
  const deps = depsJobOf(job)
  const commands = [
    ...(deps ? [...configure(deps), buildCommand(deps), installCommand(deps)] : []),
    ...configure(job),
  ]
  if (goal !== 'configure') commands.push(buildCommand(job))
  if (goal !== 'configure' && isOn(build.options, 'test')) commands.push(testCommand(job))
  if (goal === 'install') commands.push(installCommand(job))
  if (goal !== 'configure' && build.options.package?.length) commands.push(packageCommand(job))
  const line = textOf(build.options, 'run')
  return line ? [...commands, userCommand(build, [line], build.buildDir)] : commands
}
