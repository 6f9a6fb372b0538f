import { explainError } from '../host/files.js'
import { Interrupted } from '../host/process.js'
import { describeLines } from '../phases/coverage/coverage.js'
import { attemptBuild, causeOf } from '../pipeline/attempt.js'
import { inPlace, runPipeline, type Results } from '../pipeline/pipeline.js'
import { repeatCommand } from '../pipeline/repeat.js'
import { isOn } from '../spec/options.js'
import { jobsOf, type Build } from '../toolchain/build.js'
import { plural } from '../util/text.js'
import { buildLog } from './build-log.js'
import type { Progress } from './display.js'
import type { Finished, Slot, Task } from './task.js'

function remarkOn({ tests, coverage, packages }: Results): string | undefined {
  const parts = [
    tests && (tests.notRun ? 'tests not run' : `${plural(tests.passed, 'test')} passed`),
    coverage && `${describeLines(coverage)} in ${coverage.file}`,
    ...(packages ?? []),
  ]
  return parts.filter(Boolean).join(', ') || undefined
}

/** Makes one build on this machine, and notes in its row how that ended. */
export async function buildOnHost(
  row: Finished,
  given: Build,
  task: Task,
  slot: Slot,
  progress: Progress,
): Promise<void> {
  let build = given
  const log = buildLog(build, row, progress, isOn(build.options, 'verbose'))
  try {
    await attemptBuild(
      build,
      { log, parallel: Math.min(slot.parallel, jobsOf(build.options)) },
      (prepared) => {
        build = task.narrow?.(prepared.build) ?? prepared.build
        Object.assign(row, { build, name: build.name })
        const job = { ...prepared, build }
        const strategy = inPlace(job, {
          force: task.force,
          alone: task.goal === 'configure',
          again: () => slot.isStale(build),
        })
        async function configure(deps?: string): Promise<void> {
          await strategy.configure(deps)
          slot.configured()
        }
        const widen = () => slot.widen()
        return runPipeline(job, task.goal, { ...strategy, widen, configure }, row.results, async () =>
          task.then?.(job),
        )
      },
    )
    Object.assign(row, { state: row.results.skipped ? 'skipped' : 'ok', remark: remarkOn(row.results) })
  } catch (error) {
    Object.assign(row, {
      state: 'failed',
      error,
      cause: causeOf(build, explainError(error), row.results, log.diagnostics()),
      repeat: repeatCommand(build, task.goal, process.cwd()),
      remark: row.results.tests?.failed[0] ? 'test' : row.phase,
    })
  }
  log.end(row.error instanceof Interrupted ? undefined : row.error)
}
