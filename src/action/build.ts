import * as core from '@actions/core'
import { BuildError, type Job } from '../cmake/job.js'
import { explainError } from '../host/files.js'
import { Interrupted } from '../host/process.js'
import { runPipeline, type Goal, type Keeper } from '../pipeline/pipeline.js'
import { setUp } from '../pipeline/setup.js'
import { UserError } from '../spec/errors.js'
import { isOn, textOf } from '../spec/options.js'
import { findCMake } from '../toolchain/cmake-tool.js'
import { combineHere, jobsOf, resolveBuilds, type Build } from '../toolchain/resolve.js'
import { annotate } from './annotations.js'
import { artifactNameOf, uploadResults } from './artifacts.js'
import { CacheService } from './cache-service.js'
import { CachedTree } from './cached-tree.js'
import type { Inputs } from './inputs.js'
import { say, workflowLog, type WorkflowLog } from './log.js'
import { writeSummary } from './markdown.js'
import { droppedSection } from './plan.js'
import type { CacheMode } from './policy.js'
import { repeatCommand } from './repeat.js'
import { summarize, type Outcome } from './summary.js'
import type { Transfers } from './transfers.js'
import { verify } from './verify.js'

const EXCERPT_LINES = 40

/** The part of a failed phase's output that says why. */
function excerptOf(error: unknown, log: WorkflowLog): string | undefined {
  if (!(error instanceof BuildError) || !error.tail) return undefined
  const start = error.tail.search(log.current() === 'configure' ? /^CMake Error/m : /^(?!FAILED).*\berror\b/m)
  const lines = error.tail
    .slice(Math.max(start, 0))
    .trimEnd()
    .split('\n')
    .map((line) => line.slice(0, 300))
  return (start < 0 ? lines.slice(-EXCERPT_LINES) : lines.slice(0, EXCERPT_LINES * 2)).join('\n')
}

/** What the builds of a step share. */
interface Step {
  goal: Goal
  workspace: string
  transfers: Transfers
  cache: CacheService
  several: boolean
}

async function buildOne(build: Build, { goal, workspace, transfers, cache, several }: Step) {
  const artifactName = artifactNameOf(build, several)
  const log = workflowLog(build.name)
  const job: Job = { build, cmake: await findCMake(build.environment), log, parallel: jobsOf(build.options) }
  const mode = (textOf(build.options, 'cache') ?? 'auto') as CacheMode
  const tree = new CachedTree(job, workspace, cache, mode)
  const outcome: Outcome = {
    build,
    cmakeVersion: job.cmake.version,
    repeat: repeatCommand(build, goal, workspace),
    seconds: log.seconds,
    cache: tree.report,
    results: {},
    artifacts: {},
  }
  const finish = (keeper: Keeper) =>
    runPipeline(job, goal, keeper, outcome.results, () =>
      uploadResults(job, transfers, artifactName, outcome.results, outcome.artifacts),
    )
  try {
    if (mode === 'verify' && goal !== 'install')
      log.note('cache: verify compares install trees, so it waits for command: install.')
    if (mode === 'verify' && goal === 'install')
      await verify(job, workspace, cache, (report) => (outcome.cache = report), finish)
    else await finish(tree)
  } catch (error) {
    if (error instanceof Interrupted) throw error
    outcome.failure = { message: explainError(error), excerpt: excerptOf(error, log) }
    // A folded group would hide why the job is red.
    if (outcome.failure.excerpt) say(outcome.failure.excerpt)
  }
  return { ...outcome, diagnostics: log.diagnostics() }
}

function outputsOf({ build, cache, artifacts, results }: Outcome) {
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
    junit: results.tests?.junit ?? '',
  }
}

/** Makes the step's builds one after another, each with all cores. A failure does not stop the others. */
export async function runBuilds(goal: Goal, { spec, entry }: Inputs, transfers: Transfers): Promise<void> {
  const workspace = process.cwd()
  const combinations = entry?.combinations ?? combineHere(spec)
  if (isOn(spec.options, 'setup', process.env.RUNNER_ENVIRONMENT === 'github-hosted'))
    await setUp(spec, combinations, workflowLog(''))
  const { kept, dropped, skipped, warnings } = await resolveBuilds(
    spec,
    combinations,
    entry ? 'entry' : 'items',
  )
  for (const warning of entry ? [] : warnings) core.warning(warning)
  for (const { name, reason } of [...skipped, ...(isOn(spec.options, 'explain') ? dropped : [])])
    say(`Skipped ${name}: ${reason}.`)

  const outcomes = []
  const step = { goal, workspace, transfers, cache: new CacheService(transfers), several: kept.length > 1 }
  for (const build of kept) outcomes.push(await buildOne(build, step))

  const outputs = outcomes.map(outputsOf)
  for (const [name, value] of Object.entries(outputs[0] ?? {})) core.setOutput(name, value)
  core.setOutput('builds', JSON.stringify(outputs))
  annotate(outcomes, workspace)
  writeSummary([...outcomes.flatMap(summarize), ...droppedSection([...skipped, ...dropped])])
  const failures = outcomes.flatMap(({ build, failure }) =>
    failure ? [`${build.planned.name}: ${failure.message}`] : [],
  )
  if (failures.length > 0) throw new UserError(failures.join('\n'))
}
