import path from 'node:path'
import { BuildError, type Job, type Log } from '../cmake/job.js'
import { preparedIn } from '../cmake/tree.js'
import type { Environment } from '../host/environment.js'
import { explainError, remove } from '../host/files.js'
import { isOurs } from '../host/folders.js'
import { Interrupted, Stopped } from '../host/process.js'
import { runPrepare } from '../phases/prepare.js'
import { attemptBuild, causeOf } from '../pipeline/attempt.js'
import { runPipeline, type Goal, type BuildStrategy } from '../pipeline/pipeline.js'
import { repeatCommand, type JobMachine } from '../pipeline/repeat.js'
import { isOn, textOf } from '../spec/options.js'
import { jobsOf, type Build } from '../toolchain/build.js'
import { shorten } from '../util/text.js'
import { annotationsOf } from './annotations.js'
import { artifactNameOf, uploadResults } from './artifacts.js'
import { CachedTree, emptyReport } from './cache/cached-tree.js'
import { declaredFolders } from './cache/declared-folders.js'
import { restoreFolders, saveFolder } from './cache/cached-folder.js'
import { modeOf } from './cache/policy.js'
import type { CacheService } from './cache/service.js'
import { verify } from './cache/verify.js'
import { jobNote } from './job-notes.js'
import { say, workflowLog } from './log.js'
import type { SetupReport } from './setup.js'
import type { BuildOutcome } from './summary.js'
import type { Transfers } from './transfers.js'
import { uploadFiles } from './upload-files.js'

/** What the builds of a step share. */
export interface StepContext {
  goal: Goal
  workspace: string
  transfers: Transfers
  cache: CacheService
  several: boolean
  machine?: JobMachine
}

const EXCERPT_LINES = { first: 55, last: 25 }

/** What the failed step printed. Of a long text, the reason is most often near its first error or at its end. */
function excerptOf(error: unknown): string | undefined {
  if (!(error instanceof BuildError) || !error.tail) return undefined
  const { first, last } = EXCERPT_LINES
  const lines = error.tail
    .trimEnd()
    .split('\n')
    .map((line) => shorten(line, 300))
  if (lines.length <= first + last) return lines.join('\n')
  const start = Math.max(
    lines.findIndex((line) => /^CMake Error|\berror\b.{0,8}: |required from here/.test(line)) - 5,
    0,
  )
  const rest = lines.slice(start + first)
  return [
    ...lines.slice(start, start + first),
    ...(rest.length > last ? ['…'] : []),
    ...rest.slice(-last),
  ].join('\n')
}

/** A build is prepared once in a job, however many steps it takes. */
async function prepareOnce(build: Build, log: Log): Promise<Environment> {
  const note = jobNote<Environment>('prepare', build.planned.name, textOf(build.options, 'prepare')!)
  // On a self-hosted runner, what an earlier job prepared is still there.
  if (!note.read() && isOurs(build.buildDir))
    for (const name of preparedIn(build)) remove(path.join(build.buildDir, name))
  const prepared = note.read() ?? (await runPrepare(build, log))
  note.write(prepared)
  return prepared
}

/** Takes a build as far as it gets. */
export async function buildOne(
  given: Build,
  { goal, workspace, transfers, cache, several, machine }: StepContext,
  setup?: SetupReport,
): Promise<BuildOutcome> {
  const artifactName = artifactNameOf(given, several)
  const log = workflowLog(given.name)
  if (setup) log.seconds.set('setup', setup.seconds)
  const outcome: BuildOutcome = {
    layers: setup?.layers,
    build: given,
    repeat: repeatCommand(given, goal, workspace, machine),
    seconds: log.seconds,
    cache: emptyReport(),
    results: {},
    artifacts: {},
    annotations: [],
  }

  async function work(job: Job): Promise<void> {
    const { options } = job.build
    Object.assign(outcome, { build: job.build, cmakeVersion: job.cmake.version })
    const mode = modeOf(options)
    const finish = (strategy: BuildStrategy) =>
      runPipeline(job, goal, strategy, outcome.results, () =>
        uploadResults(job, transfers, artifactName, outcome.results, outcome.artifacts),
      )
    if (mode === 'verify' && goal === 'install' && !isOn(options, 'no-install'))
      return verify(job, workspace, cache, (report) => (outcome.cache = report), finish)
    if (mode === 'verify')
      log.notice('cache: verify compares install directories, and this step installs nothing.')
    const tree = new CachedTree(job, workspace, cache, mode)
    outcome.cache = tree.report
    return finish(tree)
  }

  try {
    const owner = { build: given, log }
    const folders = await declaredFolders(given, workspace)
    await restoreFolders(folders, owner, cache)
    const failure = await attemptBuild(
      given,
      { log, parallel: jobsOf(given.options) },
      work,
      prepareOnce,
    ).then(
      () => undefined,
      (error: unknown) => error as Error,
    )
    // A tool that was killed may have left its folder in any state.
    if (!(failure instanceof Stopped)) for (const folder of folders) await saveFolder(folder, owner, cache)
    await uploadFiles(
      { build: outcome.build, log },
      transfers,
      artifactName,
      outcome.results,
      outcome.artifacts,
    ).catch((error: unknown) => {
      // The build's own failure says more.
      if (!failure) throw error
      log.warning(explainError(error))
    })
    if (failure) throw failure
  } catch (error) {
    const message = explainError(error)
    outcome.failure = {
      message,
      isCancelled: error instanceof Interrupted,
      excerpt: excerptOf(error),
      cause: causeOf(outcome.build, message, outcome.results, log.diagnostics()),
    }
    // A folded group would hide why the job is red.
    if (outcome.failure.excerpt) say(outcome.failure.excerpt)
  }
  return { ...outcome, annotations: annotationsOf(outcome.build, log.diagnostics(), workspace) }
}
