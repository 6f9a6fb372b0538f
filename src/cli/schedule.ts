import { cacheFileOf } from '../cmake/cache-file.js'
import { isInContainer, type AnyBuild } from '../container/build.js'
import { findEngine } from '../container/engine.js'
import { explainError, statOf } from '../host/files.js'
import { Interrupted } from '../host/process.js'
import { groupFailures, withCause } from '../plan/failures.js'
import { InputError } from '../spec/errors.js'
import { isOn } from '../spec/options.js'
import { jobsOf, type Build } from '../toolchain/build.js'
import { findCMake } from '../toolchain/cmake-tool.js'
import { isOptional } from '../toolchain/optional.js'
import { plural } from '../util/text.js'
import { Budget, shareOf } from './budget.js'
import { Display } from './display.js'
import { buildInContainer } from './in-container.js'
import type { Invocation } from './invocation.js'
import { buildOnHost } from './on-host.js'
import { complain } from './output.js'
import { relay } from './relay.js'
import type { Selected } from './select.js'
import { SharedSources } from './shared-sources.js'
import type { Finished, Slot, Task } from './task.js'

export interface Scheduled {
  status: number
  rows: Finished[]
}

const isTolerated = ({ build, error }: Finished) => isOptional(build) && !(error instanceof Interrupted)
const waiting = (build: AnyBuild): Finished => ({ name: build.name, state: 'waiting', build, results: {} })

/**
 * Runs each build once, within one `-j` budget: side by side, or one at a time. Side by side, the first new tree is
 * configured alone. If that writes among the sources, as a download may, the other builds are left waiting.
 */
async function runRows(
  rows: Finished[],
  invocation: Invocation,
  task: Task,
  display: Display,
  shared: SharedSources,
  inTurn: boolean,
): Promise<void> {
  const { options } = invocation.spec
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
    const started = Date.now()
    let wasStale = false
    const slot: Slot = {
      parallel: share,
      async widen() {
        if (held === share) return
        // Waiting while holding a core could leave two builds waiting for each other.
        const granted = budget.take(share, true)
        budget.give(held)
        held = share
        await granted
      },
      isStale: (build) => (wasStale = sources?.beforeTurn(build) ?? false),
      configured: () => row === pioneer && tell(shared.writtenSince(started).length === 0),
    }
    row.started = performance.now()
    if (isInContainer(row.build)) await buildInContainer(row, row.build, invocation, slot, display)
    else await buildOnHost(row, row.build as Build, task, slot, display)
    if (row.state === 'failed') {
      row.remark = [row.remark, isTolerated(row) && 'optional'].filter(Boolean).join(', ')
      stopped ||= row.error instanceof Interrupted || !(isOn(options, 'continue') || isTolerated(row))
    }
    if (row === pioneer) tell(true)
    sources?.afterTurn(row.build, started, wasStale)
    row.seconds = (performance.now() - row.started) / 1000
    display.update(row)
    budget.give(held)
  }
  await Promise.all(rows.map(work))
}

/** The failures by their causes, with what tells those builds from the others. */
function describeFailures(rows: Finished[]): string[] {
  const failed = rows.flatMap(({ build, cause, error, repeat }) =>
    cause && !(error instanceof Interrupted) ? [{ planned: build.planned, cause, repeat }] : [],
  )
  const passed = rows.flatMap(({ state, build }) => (state === 'ok' ? [build.planned] : []))
  if (failed.length + passed.length < 2) return []
  return groupFailures(failed, passed).flatMap(({ title, pattern, builds }) => [
    '',
    title,
    `  ${plural(builds.length, 'build')}: ${pattern}`,
    ...(builds[0]!.repeat ? [`  ${builds[0]!.repeat}`] : []),
  ])
}

/** In a container: the cmany outside schedules, watches the sources, and shows the result. */
async function relayed(build: Build, task: Task, isStale: boolean): Promise<Scheduled> {
  const [row, progress, started] = [waiting(build), relay(), performance.now()]
  const slot = {
    parallel: jobsOf(build.options),
    widen: () => Promise.resolve(),
    isStale: () => isStale,
    configured() {},
  }
  await buildOnHost(row, build, task, slot, progress)
  row.seconds = (performance.now() - started) / 1000
  progress.update(row)
  return { status: Number(row.state === 'failed'), rows: [row] }
}

/** Runs builds, and shows how they do. Gives the exit status, and how each build ended. */
export async function schedule(
  { builds, inContainers }: Selected,
  invocation: Invocation,
  task: Task,
): Promise<Scheduled> {
  const { options } = invocation.spec
  for (const build of builds) if (!build.options.prepare) await findCMake(build.environment)
  if (invocation.entry && process.env.CMANY_RELAY)
    return relayed(builds[0]!, task, process.env.CMANY_RELAY === 'stale')
  if (inContainers.length > 0) await findEngine(options)
  const all = [...builds, ...inContainers]
  const rows = all.map(waiting)
  const display = new Display(
    rows,
    (task.quiet ?? isOn(options, 'json')) ? process.stderr : process.stdout,
    task.quiet,
  )
  const sources = new SharedSources(all)
  // Two builds' commands to prepare could get in each other's way.
  let inTurn = sources.takeTurns || all.some((build) => build.options.prepare)
  if (!inTurn) {
    const started = Date.now()
    await runRows(rows, invocation, task, display, sources, false)
    const written =
      sources.afterAll(started) ?? (rows.some(({ state }) => state === 'waiting') ? 'A file' : undefined)
    inTurn = written !== undefined && !rows.some(({ error }) => error instanceof Interrupted)
    if (inTurn) {
      display.write(
        `${written} was written among the sources, so the builds now run again, one at a time.\n`,
        process.stderr,
      )
      rows.splice(0, rows.length, ...all.map(waiting))
    }
  }
  if (inTurn) {
    await runRows(rows, invocation, task, display, sources, true)
    sources.afterTurns()
  }
  display.close(describeFailures(rows))

  const failed = rows.filter(({ error }) => error)
  for (const row of failed)
    complain(
      isTolerated(row) ? 'warning' : 'error',
      `${row.name}: ${withCause(explainError(row.error), row.cause)}`,
    )
  const fatal = failed.filter((row) => !isTolerated(row))
  return {
    status: fatal.length === 0 ? 0 : fatal.every(({ error }) => error instanceof InputError) ? 2 : 1,
    rows,
  }
}
