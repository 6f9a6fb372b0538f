import { cacheFileOf } from '../cmake/cache-file.js'
import type { Job } from '../cmake/job.js'
import { explainError, statOf } from '../host/files.js'
import { Interrupted } from '../host/process.js'
import { describeLines } from '../phases/coverage/coverage.js'
import { attemptBuild, causeOf } from '../pipeline/attempt.js'
import { inPlace, runPipeline, type Goal, type Results } from '../pipeline/pipeline.js'
import { repeatCommand } from '../pipeline/repeat.js'
import { groupFailures, type Cause } from '../plan/failures.js'
import { InputError } from '../spec/errors.js'
import { isOn, type Values } from '../spec/options.js'
import { jobsOf, type Build } from '../toolchain/build.js'
import { findCMake } from '../toolchain/cmake-tool.js'
import { isOptional } from '../toolchain/optional.js'
import { plural } from '../util/text.js'
import { Budget, shareOf } from './budget.js'
import { buildLog } from './build-log.js'
import { Display, type Row } from './display.js'
import { complain } from './output.js'
import { SharedSources } from './shared-sources.js'

export interface Task {
  goal: Goal
  /** Configure from an empty cache even if nothing changed. */
  force?: boolean
  /** Standard output is for the command's answer, so only failures are shown. */
  quiet?: boolean
  /** Changes each build before it starts. */
  narrow?: (build: Build) => Build
  /** More work for each build, while its tree is still locked. */
  then?: (job: Job) => Promise<void> | void
}

export interface Finished extends Row {
  build: Build
  results: Results
  error?: unknown
  cause?: Cause
}

function remarkOn({ tests, coverage, packages }: Results): string | undefined {
  const parts = [
    tests && (tests.notRun ? 'tests not run' : `${plural(tests.passed, 'test')} passed`),
    coverage && `${describeLines(coverage)} in ${coverage.file}`,
    ...(packages ?? []),
  ]
  return parts.filter(Boolean).join(', ') || undefined
}

const isTolerated = ({ build, error }: Finished) => isOptional(build) && !(error instanceof Interrupted)

/**
 * Runs each build once, within one `-j` budget: side by side, or in turn. Side by side, the first new tree is configured
 * alone. If that writes among the sources, as a download may, the other builds are left waiting.
 */
async function runRows(
  rows: Finished[],
  options: Values,
  task: Task,
  display: Display,
  shared: SharedSources,
  inTurn: boolean,
): Promise<void> {
  const jobs = jobsOf(options)
  const budget = new Budget(jobs)
  const sources = inTurn ? shared : undefined
  const pioneer =
    inTurn || rows.length < 2 ? undefined : rows.find(({ build }) => !statOf(cacheFileOf(build.buildDir)))
  let tell: (isClear: boolean) => void
  const wayIsClear = new Promise<boolean>((resolve) => (tell = resolve))
  let stopped = false

  async function work(row: Finished, index: number): Promise<void> {
    if (pioneer && row !== pioneer && !(await wayIsClear)) return
    // Configuring uses one core; a build then takes its share.
    const share = sources ? jobs : shareOf(index, rows.length, jobs)
    let held = sources ? jobs : 1
    await budget.take(held)
    if (stopped) {
      row.state = 'skipped'
      return budget.give(held)
    }
    const log = buildLog(row.build.buildDir, row, display, isOn(options, 'verbose'))
    const widen = async () => {
      if (held === share) return
      // Waiting while holding a core could leave two builds waiting for each other.
      const granted = budget.take(share, true)
      budget.give(held)
      held = share
      await granted
    }
    const started = Date.now()
    let again = false
    row.started = performance.now()
    try {
      await attemptBuild(
        row.build,
        { log, parallel: Math.min(share, jobsOf(row.build.options)) },
        (given) => {
          const job = { ...given, build: task.narrow?.(given.build) ?? given.build }
          Object.assign(row, { build: job.build, name: job.build.name })
          const keeper = inPlace(job, {
            force: task.force,
            alone: task.goal === 'configure',
            again: () => (again = sources?.beforeTurn(job.build) ?? false),
          })
          async function configure(deps?: string): Promise<void> {
            await keeper.configure(deps)
            if (row === pioneer) tell(shared.writtenSince(started).length === 0)
          }
          return runPipeline(job, task.goal, { ...keeper, widen, configure }, row.results, async () =>
            task.then?.(job),
          )
        },
      )
      Object.assign(row, { state: 'ok', remark: remarkOn(row.results) })
    } catch (error) {
      const cause = causeOf(row.build, explainError(error), row.results, log.diagnostics())
      Object.assign(row, { state: 'failed', error, cause })
      row.remark = [row.results.tests?.failed[0] ? 'test' : row.phase, isTolerated(row) && 'optional']
        .filter(Boolean)
        .join(', ')
      stopped ||= error instanceof Interrupted || !(isOn(options, 'continue') || isTolerated(row))
    }
    if (row === pioneer) tell(true)
    sources?.afterTurn(row.build, started, again)
    row.seconds = (performance.now() - row.started) / 1000
    log.end(row.state === 'failed' && !(row.error instanceof Interrupted))
    display.update(row)
    budget.give(held)
  }

  await Promise.all(rows.map(work))
}

/** The failures by their causes, with what tells those builds from the others. */
function describeFailures(rows: Finished[], goal: Goal): string[] {
  const failed = rows.flatMap(({ build, cause, error }) =>
    cause && !(error instanceof Interrupted) ? [{ build, planned: build.planned, cause }] : [],
  )
  const passed = rows.flatMap(({ state, build }) => (state === 'ok' ? [build.planned] : []))
  if (failed.length + passed.length < 2) return []
  return groupFailures(failed, passed).flatMap(({ title, pattern, builds }) => [
    '',
    title,
    `  ${plural(builds.length, 'build')}: ${pattern}`,
    `  ${repeatCommand(builds[0]!.build, goal, process.cwd())}`,
  ])
}

/** Runs builds, and shows how they do. Gives the exit status, and how each build ended. */
export async function schedule(
  builds: Build[],
  options: Values,
  task: Task,
): Promise<{ status: number; rows: Finished[] }> {
  for (const build of builds) if (!build.options.prepare) await findCMake(build.environment)
  const waiting = (build: Build): Finished => ({ name: build.name, state: 'waiting', build, results: {} })
  const rows = builds.map(waiting)
  const display = new Display(
    rows,
    (task.quiet ?? isOn(options, 'json')) ? process.stderr : process.stdout,
    task.quiet,
  )
  const sources = new SharedSources(builds)

  // Two builds' commands to prepare could get in each other's way.
  let inTurn = sources.takeTurns || builds.some((build) => build.options.prepare)
  if (!inTurn) {
    const started = Date.now()
    await runRows(rows, options, task, display, sources, false)
    const written =
      sources.afterAll(started) ?? (rows.some(({ state }) => state === 'waiting') ? 'A file' : undefined)
    inTurn = written !== undefined && !rows.some(({ error }) => error instanceof Interrupted)
    if (inTurn) {
      display.write(
        `${written} was written among the sources, so the builds now run again, one at a time.\n`,
        process.stderr,
      )
      rows.splice(0, rows.length, ...builds.map(waiting))
    }
  }
  if (inTurn) {
    await runRows(rows, options, task, display, sources, true)
    sources.afterTurns()
  }

  display.close(describeFailures(rows, task.goal))
  const failed = rows.filter(({ error }) => error)
  for (const row of failed)
    complain(isTolerated(row) ? 'warning' : 'error', `${row.name}: ${explainError(row.error)}`)
  const fatal = failed.filter((row) => !isTolerated(row))
  return {
    status: fatal.length === 0 ? 0 : fatal.every(({ error }) => error instanceof InputError) ? 2 : 1,
    rows,
  }
}
