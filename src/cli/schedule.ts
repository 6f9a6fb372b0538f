import type { Job } from '../cmake/job.js'
import { explainError } from '../host/files.js'
import { Interrupted } from '../host/process.js'
import { inPlace, runPipeline, type Goal, type Results } from '../pipeline/pipeline.js'
import { InputError, plural } from '../spec/errors.js'
import { isOn, type Values } from '../spec/options.js'
import { findCMake } from '../toolchain/cmake-tool.js'
import { jobsOf, type Build } from '../toolchain/resolve.js'
import { Budget, shareOf } from './budget.js'
import { buildLog } from './build-log.js'
import { Display, type Row } from './display.js'
import { complain } from './output.js'

export interface Task {
  goal: Goal
  /** Configure from an empty cache even if nothing changed. */
  force?: boolean
  /** Standard output is for the command's answer, so only failures are shown. */
  quiet?: boolean
  /** More work for each build, while its tree is still locked. */
  then?: (job: Job) => Promise<void> | void
}

export interface Finished extends Row {
  build: Build
  results: Results
  error?: unknown
}

function remarkOn({ tests, packages }: Results): string | undefined {
  const parts = [
    tests && (tests.notRun ? 'tests not run' : `${plural(tests.passed, 'test')} passed`),
    ...(packages ?? []),
  ]
  return parts.filter(Boolean).join(', ') || undefined
}

/** Runs builds side by side within one `-j` budget. Gives the exit status, and how each build ended. */
export async function schedule(
  builds: Build[],
  options: Values,
  task: Task,
): Promise<{ status: number; rows: Finished[] }> {
  const jobs = jobsOf(options)
  const budget = new Budget(jobs)
  const rows = builds.map((build): Finished => ({ name: build.name, state: 'waiting', build, results: {} }))
  const cmakes = await Promise.all(builds.map((build) => findCMake(build.environment)))
  const verbose = isOn(options, 'verbose')
  const display = new Display(
    rows,
    (task.quiet ?? isOn(options, 'json')) ? process.stderr : process.stdout,
    task.quiet,
  )
  let stopped = false

  async function work(row: Finished, index: number): Promise<void> {
    // Configuring uses one core; a build then takes its share.
    let held = 1
    await budget.take(held)
    if (stopped) {
      row.state = 'skipped'
      return budget.give(held)
    }
    const log = buildLog(row.build.buildDir, row, display, verbose)
    const job: Job = {
      build: row.build,
      cmake: cmakes[index]!,
      log,
      parallel: shareOf(index, rows.length, jobs),
    }
    const widen = async () => {
      if (held === job.parallel) return
      // Waiting while holding a core could leave two builds waiting for each other.
      const granted = budget.take(job.parallel, true)
      budget.give(held)
      held = job.parallel
      await granted
    }
    row.started = performance.now()
    try {
      const keeper = { ...inPlace(job, { force: task.force, alone: task.goal === 'configure' }), widen }
      await runPipeline(job, task.goal, keeper, row.results, async () => task.then?.(job))
      Object.assign(row, { state: 'ok', remark: remarkOn(row.results) })
    } catch (error) {
      Object.assign(row, { state: 'failed', remark: row.phase, error })
      stopped = error instanceof Interrupted || !isOn(options, 'continue')
    }
    row.seconds = (performance.now() - row.started) / 1000
    log.end(row.state === 'failed' && !(row.error instanceof Interrupted))
    display.update(row)
    budget.give(held)
  }

  await Promise.all(rows.map(work))
  display.close()
  const errors = rows.flatMap(({ name, error }) => (error ? [{ name, error }] : []))
  for (const { name, error } of errors) complain('error', `${name}: ${explainError(error)}`)
  return {
    status: errors.length === 0 ? 0 : errors.every(({ error }) => error instanceof InputError) ? 2 : 1,
    rows,
  }
}
