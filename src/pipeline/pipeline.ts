import { buildCommand, configureCommand, HOOK_SOURCE, ownFile } from '../cmake/commands.js'
import { generatedAt } from '../cmake/generated.js'
import { BuildError, execute, type Job } from '../cmake/job.js'
import { remarkOnPresets, runsOf } from '../cmake/phase-presets.js'
import { claimTree, forgetConfiguration } from '../cmake/tree.js'
import { entriesOf, explainError } from '../host/files.js'
import { markOurs, requireRoot, withLock } from '../host/folders.js'
import { Stopped, type Command } from '../host/process.js'
import { runBuild } from '../phases/build.js'
import { configureInPlace, retool, type ConfigureOptions } from '../phases/configure/in-place.js'
import { bypassLauncherForModules } from '../phases/configure/modules.js'
import { checkOverrides } from '../phases/configure/overrides.js'
import { checkJob } from '../phases/configure/requirements.js'
import { consumerJobOf, runConsumer } from '../phases/consumer/consumer.js'
import {
  isMeasured,
  measureCoverage,
  requireCoverage,
  resetCounts,
  type Coverage,
} from '../phases/coverage/coverage.js'
import { buildDeps, depsJobOf } from '../phases/deps/deps.js'
import { install, installCommand, type InstallMode } from '../phases/install.js'
import { makePackages, packageCommand } from '../phases/package.js'
import { prepareCommand } from '../phases/prepare.js'
import { userCommand } from '../phases/run.js'
import { testCommand } from '../phases/test/command.js'
import type { TestReport } from '../phases/test/report.js'
import { test } from '../phases/test/test.js'
import { isOn, textOf } from '../spec/options.js'

export const GOALS = ['configure', 'build', 'install'] as const
export type Goal = (typeof GOALS)[number]

/** A build that was `stopped` was cancelled, or ran out of time. */
export type Ending = 'passed' | 'failed' | 'stopped'

/** How a build directory is brought up to date: in place on a laptop, or through the cache in a workflow. */
export interface BuildStrategy {
  /** Gets the tree ready, before anything is put into it. */
  open(): Promise<void> | void
  /** Builds and installs the dependencies, and gives a fingerprint of them. */
  deps(job: Job): Promise<string>
  configure(deps?: string): Promise<void>
  /** Called once for each build preset. */
  build(job: Job): Promise<void>
  /** Called right after the last phase that a cache may see. */
  close?(ending: Ending): Promise<void>
  /** Runs the tests, with what it keeps for them. */
  test?(run: () => Promise<void>): Promise<void>
  installMode(): InstallMode
  installed?(): void
  /** Runs before each phase that can use many processes. */
  widen?(): Promise<void>
}

/** What a build left, filled in as it goes, so that a failed one has a report too. */
export interface Results {
  /** Why nothing was built. */
  skipped?: string
  tests?: TestReport
  coverage?: Coverage
  installed?: boolean
  packages?: string[]
}

interface InPlaceOptions extends Pick<ConfigureOptions, 'force' | 'alone'> {
  /** Called once the tree is locked. Tells whether files outside it must be made again. */
  again: () => boolean
}

/** Keeps a tree that stays where it is. The build system's own view of what changed is enough there. */
export function inPlace(job: Job, { again, ...options }: InPlaceOptions): BuildStrategy {
  let rerun = false
  let rebuilt = false
  return {
    open() {
      retool(job)
      rerun = again()
    },
    deps: (deps) => buildDeps(job, deps),
    configure: (deps) => configureInPlace(job, { ...options, deps, rerun }),
    async build(run) {
      if (await runBuild(run)) rebuilt = true
    },
    installMode: () => (rebuilt || rerun ? 'rebuilt' : 'unchanged'),
  }
}

/** After a failure CMake must run again, or the mended project would be judged by its old commands. */
async function requireAsNamed(job: Job): Promise<void> {
  try {
    await checkOverrides(job)
  } catch (error) {
    forgetConfiguration(job.build)
    throw error
  }
}

/** The phases that a cache may see. */
async function configureAndBuild(job: Job, builds: boolean, strategy: BuildStrategy): Promise<void> {
  const { build, log } = job
  const isFresh = entriesOf(build.installDir).length === 0
  let ending: Ending = 'passed'
  try {
    await strategy.open()
    const depsJob = depsJobOf(job)
    if (depsJob) await strategy.widen?.()
    const deps = depsJob && (await log.phase('deps', () => strategy.deps(depsJob)))
    const before = generatedAt(job)
    let checked: number | undefined
    await log.phase('configure', async () => {
      await strategy.configure(deps)
      // A tree that was left as it was may be out of date until its build has run.
      if (builds && before !== undefined && generatedAt(job) === before) return
      checked = generatedAt(job) ?? 0
      await requireAsNamed(job)
    })
    if (builds) {
      await strategy.widen?.()
      await log.phase('build', async () => {
        remarkOnPresets(job, 'build')
        bypassLauncherForModules(job)
        for (const run of runsOf(job, 'build')) await strategy.build(run)
      })
      if ((generatedAt(job) ?? 0) !== checked) await requireAsNamed(job)
    }
  } catch (error) {
    ending = error instanceof Stopped ? 'stopped' : 'failed'
    throw error
  } finally {
    // An external project may install while it is built.
    if (isFresh && entriesOf(build.installDir).length > 0) markOurs(build.installDir)
    await strategy.close?.(ending)
  }
}

/** Coverage is measured whether or not the tests pass. */
async function testAndMeasure(job: Job, strategy: BuildStrategy, results: Results): Promise<void> {
  const { build, log } = job
  if (isMeasured(job)) resetCounts(build)
  const run = () => log.phase('test', () => test(job, (report) => (results.tests = report)))
  async function measure(): Promise<void> {
    if (isMeasured(job) && !results.tests?.notRun)
      results.coverage = await log.phase('coverage', () => measureCoverage(job))
  }
  try {
    await (strategy.test?.(run) ?? run())
  } catch (error) {
    if (error instanceof BuildError)
      await measure().catch((second: unknown) => log.warning(explainError(second)))
    throw error
  }
  await measure()
}

/** One stretch of a build: how it runs, and the commands that it comes to from nothing. */
interface PlannedPhase {
  run(strategy: BuildStrategy, results: Results): Promise<unknown> | void
  commands(): Command[]
}

function configureCommands(job: Job): Command[] {
  const command = configureCommand(job)
  const copy = { tool: job.cmake.path, args: ['-E', 'copy', HOOK_SOURCE, ownFile(job.build, 'hook.cmake')] }
  return command.args.some((arg) => arg.endsWith('/hook.cmake')) ? [copy, command] : [command]
}

/** The phases that take a build to its goal, in order. A wrong path is refused here, before any folder is touched. */
function phasesOf(job: Job, goal: Goal): PlannedPhase[] {
  const { build, cmake, log } = job
  const { options } = build
  const builds = goal !== 'configure'
  const installs = goal === 'install' && !isOn(options, 'no-install')
  if (installs) requireRoot(build.installDir, 'install-dir')
  const deps = depsJobOf(job)
  const consumer = installs && consumerJobOf(job)
  const script = textOf(options, 'run')
  const phases: (PlannedPhase | false | undefined)[] = [
    {
      run: (strategy) => configureAndBuild(job, builds, strategy),
      commands: () => [
        ...(deps ? [...configureCommands(deps), buildCommand(deps), installCommand(deps)] : []),
        ...configureCommands(job),
        ...(builds ? runsOf(job, 'build').map((run) => buildCommand(run)) : []),
      ],
    },
    builds &&
      isOn(options, 'test') && {
        run: (strategy, results) => testAndMeasure(job, strategy, results),
        commands: () => runsOf(job, 'test').map(testCommand),
      },
    builds && { run: (_, results) => requireCoverage(job, results.coverage), commands: () => [] },
    installs && {
      async run(strategy, results) {
        await log.phase('install', () => install(job, strategy.installMode()))
        results.installed = true
        strategy.installed?.()
      },
      commands: () => [installCommand(job)],
    },
    consumer && {
      run: () => log.phase('consumer', () => runConsumer(job, consumer)),
      commands: () => [
        { tool: cmake.path, args: ['-E', 'copy_directory', build.installDir, consumer.build.prefixes![0]!] },
        ...configureCommands(consumer),
        buildCommand(consumer),
        testCommand(consumer),
      ],
    },
    builds &&
      Boolean(options.package?.length) && {
        async run(_, results) {
          results.packages = await log.phase('package', () => makePackages(job))
        },
        commands: () => [packageCommand(job)],
      },
    script !== undefined && {
      run: () =>
        log.phase('run', () => execute(log, 'the command', userCommand(build, [script], build.buildDir))),
      commands: () => [userCommand(build, [script], build.buildDir)],
    },
  ]
  return phases.flatMap((phase) => phase || [])
}

/** Takes one build through its phases. */
export async function runPipeline(
  job: Job,
  goal: Goal,
  strategy: BuildStrategy,
  results: Results,
  then?: () => Promise<void>,
): Promise<void> {
  const { preset } = job.build
  if (preset && !preset.enabled) {
    results.skipped = `the condition of preset ${preset.name} does not hold on this machine`
    return job.log.warning(`nothing was built: ${results.skipped}.`)
  }
  checkJob(job)
  const phases = phasesOf(job, goal)
  await withLock(job.build.buildDir, async () => {
    claimTree(job.build.buildDir)
    for (const phase of phases) await phase.run(strategy, results)
    await then?.()
  })
}

/** The commands of the same phases, after `prepare`, for `--dry-run`. */
export const commandsOf = (job: Job, goal: Goal): Command[] => [
  ...[prepareCommand(job.build) ?? []].flat(),
  ...phasesOf(job, goal).flatMap((phase) => phase.commands()),
]
