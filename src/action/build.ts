import * as core from '@actions/core'
import { BuildError } from '../cmake/job.js'
import { HOST } from '../host/environment.js'
import { explainError } from '../host/files.js'
import { wasInterrupted } from '../host/process.js'
import type { Goal } from '../pipeline/pipeline.js'
import type { JobMachine } from '../pipeline/repeat.js'
import type { Combination } from '../plan/combine.js'
import { withCause } from '../plan/failures.js'
import { UserError } from '../spec/errors.js'
import { isOn } from '../spec/options.js'
import { isOptional } from '../toolchain/optional.js'
import { combineHere, resolveBuilds } from '../toolchain/resolve.js'
import { shorten } from '../util/text.js'
import { annotate, type Annotation } from './annotations.js'
import { buildOne } from './build-one.js'
import { CacheService } from './cache/service.js'
import { trustCheckout } from './git-access.js'
import type { Inputs } from './inputs.js'
import { say } from './log.js'
import { block, text, writeSummary } from './markdown.js'
import { droppedSection } from './plan.js'
import { leaveRecord } from './report/leave.js'
import type { BuildRecord } from './report/record.js'
import { setUpStep } from './setup.js'
import { summarize, type BuildOutcome } from './summary.js'
import type { Transfers } from './transfers.js'

function outputsOf({ build, cache, artifacts, results }: BuildOutcome) {
  return {
    name: build.planned.name,
    'full-name': build.name,
    'build-dir': build.buildDir,
    'install-dir': build.installDir,
    'cache-hit': cache.hit,
    compiled: cache.compiled,
    'artifact-name': artifacts.install?.name ?? '',
    'artifact-id': artifacts.install?.id ?? '',
    'packages-artifact-name': artifacts.packages?.name ?? '',
    coverage: results.coverage?.file ?? '',
    junit: results.tests?.junit ?? '',
  }
}

/** The errors of an optional build are shown as warnings, and belong to its own job like other errors. */
const isForReport = ({ severity, demoted }: Annotation) => severity === 'warning' && !demoted

function recordOf({
  build,
  seconds,
  failure,
  repeat,
  results: { tests },
  cache,
  annotations,
}: BuildOutcome): BuildRecord {
  return {
    name: build.planned.name,
    seconds: [...seconds.values()].reduce((sum, each) => sum + each, 0),
    phases: Object.fromEntries(seconds),
    cause: failure?.cause,
    optional: isOptional(build) && !failure?.isCancelled,
    repeat,
    tests:
      tests && !tests.notRun
        ? { passed: tests.passed, failed: tests.failed.length, skipped: tests.skipped }
        : undefined,
    flaky: tests?.flaky,
    cache: { ...cache.reused, sources: cache.sources },
    warnings: annotations.filter(isForReport),
  }
}

function machineOf({ container }: Inputs): JobMachine | undefined {
  if (container) return { container }
  return HOST.system === 'linux' && process.env.RUNNER_ENVIRONMENT === 'github-hosted'
    ? 'hosted runner'
    : undefined
}

function showSetupFailure(error: unknown): never {
  const output = error instanceof BuildError ? error.tail.trimEnd().split('\n').slice(-30).join('\n') : ''
  writeSummary([
    '### ❌ Set-up',
    `**Failed:** ${text(explainError(error))}`,
    ...(output ? [block(output)] : []),
  ])
  throw error
}

/** Makes the step's builds one after another, each with all cores. A failure does not stop the others. */
export async function runBuilds(goal: Goal | 'setup', inputs: Inputs, transfers: Transfers): Promise<void> {
  const { spec, entry } = inputs
  const workspace = process.cwd()
  trustCheckout(workspace)
  const combinations = entry?.combinations ?? combineHere(spec)
  const unrecorded = new Set(entry && isOn(spec.options, 'report') ? combinations : [])
  const leave = async (planned: Combination, record: BuildRecord) =>
    unrecorded.delete(planned) &&
    leaveRecord(transfers, { planned: entry!.options, options: spec.options }, planned, record)
  function leaveUnstarted(planned: Combination, error: unknown) {
    const title = shorten(explainError(error).replaceAll(planned.name, 'the build'), 300)
    const [cause, optional] = [{ key: title, title }, isOptional({ spec, planned })]
    return leave(planned, { name: planned.name, seconds: 0, cause, optional, warnings: [] })
  }

  try {
    const cache = new CacheService(transfers)
    const setup = await setUpStep(inputs, combinations, cache).catch(showSetupFailure)
    if (goal === 'setup') return
    const ready = combinations.filter((each) => !setup.unable.some(({ planned }) => planned === each))
    const resolved = await resolveBuilds(spec, ready, entry ? 'entry' : 'items')
    const { kept, dropped, skipped, warnings } = resolved
    const unable = [...setup.unable, ...resolved.unable]
    for (const warning of warnings) core.warning(warning)
    for (const { name, reason } of [...skipped, ...(isOn(spec.options, 'explain') ? dropped : [])])
      say(`Skipped ${name}: ${reason}.`)
    for (const { planned, error } of unable) await leaveUnstarted(planned, error)

    const [outcomes, annotations]: [BuildOutcome[], Annotation[]] = [[], []]
    const step = {
      goal,
      workspace,
      transfers,
      cache,
      machine: machineOf(inputs),
      several: kept.length + unable.length > 1,
    }
    for (const build of kept) {
      const outcome = await buildOne(build, step, outcomes.length === 0 ? setup.takeReport() : undefined)
      const isRecorded = await leave(build.planned, recordOf(outcome))
      annotations.push(...outcome.annotations.filter((each) => !isRecorded || !isForReport(each)))
      outcomes.push(outcome)
      if (wasInterrupted()) break
    }

    const unstarted = kept
      .slice(outcomes.length)
      .map(({ planned }) => ({ name: planned.name, reason: 'the job was cancelled' }))
    const outputs = outcomes.map(outputsOf)
    for (const [name, value] of Object.entries(outputs[0] ?? {})) core.setOutput(name, value)
    core.setOutput('builds', JSON.stringify(outputs))
    const failures = [
      ...unable.map(({ planned, error }) => ({ spec, planned, message: error.message })),
      ...outcomes.flatMap(({ build, failure }) =>
        failure ? [{ ...build, message: withCause(failure.message, failure.cause) }] : [],
      ),
    ]
    const tolerated = failures.filter(isOptional).map(({ planned, message }): Annotation => ({
      severity: 'warning',
      title: planned.name,
      message: `The optional build ${planned.name} failed: ${message}`,
    }))
    annotate([...tolerated, ...annotations])
    writeSummary([
      ...unable.map(
        ({ planned, error }) =>
          `### ${isOptional({ spec, planned }) ? '⚠️' : '❌'} ${text(planned.name)}\n\n**Failed:** ${text(error.message)}`,
      ),
      ...outcomes.flatMap(summarize),
      ...droppedSection([...unstarted, ...skipped, ...dropped]),
    ])
    const fatal = failures.filter((each) => !isOptional(each))
    if (fatal.length > 0)
      throw new UserError(fatal.map(({ planned, message }) => `${planned.name}: ${message}`).join('\n'))
  } catch (error) {
    if (!wasInterrupted()) for (const planned of [...unrecorded]) await leaveUnstarted(planned, error)
    throw error
  }
}
