// Configures and builds a copy of the project, with the same pipeline as any other build.
import fs from 'node:fs'
import path from 'node:path'
import { readCache, type CacheVariable } from '../../cmake/cache-file.js'
import { DiagnosticCollector } from '../../cmake/diagnostics.js'
import { queryCodeModel, readTargets, type CMakeTarget } from '../../cmake/file-api.js'
import { BuildError, type Job, type Log, type Phase } from '../../cmake/job.js'
import { missingAtBuild, missingAtConfigure } from '../../cmake/missing-packages.js'
import { digest } from '../../host/digest.js'
import { HOST, inheritedEnvironment, lookUp } from '../../host/environment.js'
import { attempt, isInside, linesOf, OWN_FOLDER, statOf, withSlashes } from '../../host/files.js'
import { capture, Interrupted, TimedOut } from '../../host/process.js'
import { ignoredByGit } from '../../host/repository.js'
import { setUp } from '../../phases/setup/setup.js'
import { listTests, type ListedTest } from '../../phases/test/listed.js'
import { attemptBuild } from '../../pipeline/attempt.js'
import { inPlace, runPipeline, type Goal, type Results } from '../../pipeline/pipeline.js'
import { UserError } from '../../spec/errors.js'
import { isOn, mergeValues, optionsIn, pickValues, type Values } from '../../spec/options.js'
import { buildSpec, type Spec } from '../../spec/spec.js'
import { jobsOf } from '../../toolchain/build.js'
import { atLeast, findCMake } from '../../toolchain/cmake-tool.js'
import {
  fetchCommand,
  findPython,
  folderOfCMake,
  hasCMake,
  withCMake,
} from '../../toolchain/cmake-version.js'
import { namesFor, type KnownPackage } from '../../toolchain/known-packages.js'
import { combineHere, resolveBuilds } from '../../toolchain/resolve.js'
import { shorten } from '../../util/text.js'
import { passThrough } from '../pass-through.js'

export const TRIAL_MINUTES = 2

/** The five that are left out speak up only because of the trace, and change little. */
const REMOVED_POLICY = /Policy (CMP00(?!25|47|56|60)(?:[0-5]\d|6[0-4])) is not set/
const TRACED =
  /"cmd":"(cmake_minimum_required|cmake_policy|find_\w+|pkg_(check_modules|search_module)|option|cmake_dependent_option|enable_testing|include|add_test|\w+_(discover|add)_tests)"/i

/** A command that the project's CMake code called. */
export interface TracedCall {
  cmd: string
  args: string[]
  file: string
}

export interface Failure {
  phase?: Phase
  timedOut: boolean
  reason: string
  output: string
  /** The packages whose absence caused it. */
  missing: string[]
}

export interface Trial {
  /** Absent if the build could not start. */
  job?: Job
  failure?: Failure
  cache: Map<string, CacheVariable>
  targets: CMakeTarget[]
  /** As CTest lists them. */
  tests: ListedTest[]
  calls: TracedCall[]
  /** A policy whose old behaviour the project got, and that CMake 4 no longer has. */
  oldPolicy?: string
  results: Results
}

/** Copies what a checkout would hold, since configuring may write among the sources. */
export async function copySources(from: string, to: string): Promise<void> {
  const ignored = new Set(await ignoredByGit(from))
  const isBuildDir = (file: string) =>
    statOf(path.join(file, OWN_FOLDER)) ?? statOf(path.join(file, 'CMakeCache.txt'))
  const isSource = (file: string) =>
    file === from ||
    !(ignored.has(file) || path.basename(file) === '.git' || isInside(file, to) || isBuildDir(file))
  if (statOf(path.join(from, '.git'))) {
    await capture({ tool: 'git', args: ['clone', '--quiet', '--shared', '--no-checkout', from, to] })
    await capture({ tool: 'git', args: ['--git-dir', path.join(to, '.git'), 'read-tree', 'HEAD'] })
  }
  fs.cpSync(from, to, { recursive: true, verbatimSymlinks: true, preserveTimestamps: true, filter: isSource })
}

/** The calls of interest in CMake's trace, without those of CMake's own modules. */
function readCalls(trace: string, root: string): TracedCall[] {
  const calls: TracedCall[] = []
  for (const line of statOf(trace) ? linesOf(trace) : []) {
    if (!TRACED.test(line)) continue
    const call = attempt(() => JSON.parse(line) as TracedCall)
    if (call && isInside(root, call.file)) calls.push({ ...call, cmd: call.cmd.toLowerCase() })
  }
  return calls
}

/** Runs trials in a temporary `folder`, which holds the `copy` of the sources too. `typed` is what was given to `init`. */
export class TrialRunner {
  private readonly installed = new Set<string>()

  constructor(
    private readonly folder: string,
    private readonly copy: string,
    private readonly typed: Spec,
  ) {}

  async run(values: Values, goal: Goal, buildType = 'Debug'): Promise<Trial> {
    const trial: Trial = {
      cache: new Map(),
      targets: [],
      tests: [],
      calls: [],
      results: {},
    }
    const diagnostics = new DiagnosticCollector()
    const quiet = () => undefined
    let phase: Phase | undefined
    const log: Log = {
      phase(name, work) {
        phase = name
        return work()
      },
      output(text) {
        diagnostics.feed(text)
        trial.oldPolicy ??= REMOVED_POLICY.exec(text)?.[1]
      },
      command: (command) => diagnostics.begin(command),
      ...{ note: quiet, notice: quiet, warning: quiet, diagnostic: quiet },
    }
    // Trials that configure alike share a build directory.
    const own = path.join(
      this.folder,
      digest(
        buildType,
        pickValues(values, ['project-dir', 'preset', 'generator', 'cmake-version', ...optionsIn('flags')]),
      ).slice(0, 8),
    )
    const trace = path.join(own, 'trace.json')
    try {
      const spec = this.specOf(await this.withOwnCMake(values), buildType, own)
      const [build] = (await resolveBuilds(spec, combineHere(spec))).kept
      if (atLeast(await findCMake(build!.environment), '3.17'))
        build!.options = mergeValues(build!.options, {
          'cmake-args': ['--trace-expand', '--trace-format=json-v1', `--trace-redirect=${trace}`],
        })
      await attemptBuild(build!, { log, parallel: jobsOf(this.typed.options) }, (job) => {
        trial.job = job
        const directory = inPlace(job, { again: () => false })
        function configure(deps?: string) {
          queryCodeModel(job)
          return directory.configure(deps)
        }
        return runPipeline(job, goal, { ...directory, configure }, trial.results)
      })
    } catch (error) {
      if (!(error instanceof UserError) || error instanceof Interrupted) throw error
      const first = phase !== 'test' && diagnostics.all().find(({ severity }) => severity === 'error')
      trial.failure = this.failureOf(error, phase, first ? first.message : '', trial.job)
    }
    const { job } = trial
    if (!job) return trial
    return {
      ...trial,
      cache: readCache(job.build.buildDir),
      targets: readTargets(job),
      tests: await listTests(job),
      calls: readCalls(trace, this.folder),
    }
  }

  /** Installs packages if `--setup` allows that. Tells whether another trial may now get further. */
  async install(known: KnownPackage[]): Promise<boolean> {
    const packages = namesFor(HOST.system === 'mac' ? 'brew' : 'apt', known).filter(
      (name) => !this.installed.has(name),
    )
    if (packages.length === 0 || !isOn(this.typed.options, 'setup')) return false
    for (const name of packages) this.installed.add(name)
    const spec = { ...buildSpec([]), options: { setup: ['true'], packages } }
    await setUp(spec, combineHere(spec), { log: passThrough(process.stderr) })
    return true
  }

  /** The CMake of `cmake-version` is fetched into the temporary folder. If that fails, the machine's own is tried. */
  private async withOwnCMake({ 'cmake-version': chosen, ...values }: Values): Promise<Values> {
    const [version] = this.typed.options['cmake-version'] ?? chosen ?? []
    if (!version || !isOn(this.typed.options, 'setup', true)) return values
    const env = { ...inheritedEnvironment(), RUNNER_TOOL_CACHE: this.folder, PIP_NO_CACHE_DIR: '1' }
    if (!hasCMake(version, env) && findPython(env))
      await capture(fetchCommand(version, folderOfCMake(version, env), env))
    return mergeValues(values, { env: [`PATH=${lookUp(withCMake(version, env), 'PATH')}`] })
  }

  private failureOf(error: UserError, phase: Phase | undefined, firstError: string, job?: Job): Failure {
    const output = error instanceof BuildError ? error.tail : ''
    const reason = `${error.message.replace(/ Raise timeout.*/, '')} ${firstError}`.replaceAll(
      withSlashes(this.copy) + '/',
      '',
    )
    return {
      phase,
      timedOut: error instanceof TimedOut,
      reason: shorten(reason.replace(/\s+/g, ' ').trim(), 400),
      output,
      missing:
        job && phase === 'configure'
          ? missingAtConfigure(output, readCache(job.build.buildDir))
          : missingAtBuild(output),
    }
  }

  private specOf(values: Values, buildType: string, folder: string): Spec {
    const settings = values.preset
      ? []
      : [{ option: 'build-types' as const, text: buildType, place: { source: 'init' } }]
    const options = mergeValues(
      values,
      pickValues(this.typed.options, [...optionsIn('flags'), 'prepare', 'deps']),
      {
        'build-dir': [path.join(folder, 'build')],
        'install-dir': [path.join(folder, 'install')],
        // export(PACKAGE) would write into the home folder.
        'cmake-vars': ['CMAKE_EXPORT_NO_PACKAGE_REGISTRY=ON'],
        timeout: [String(TRIAL_MINUTES)],
      },
    )
    return { ...buildSpec([{ settings, aliases: this.typed.aliases }]), options }
  }
}
