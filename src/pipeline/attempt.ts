import type { Diagnostic } from '../cmake/diagnostics.js'
import { BuildError, type Job, type Log, type Phase } from '../cmake/job.js'
import { atOwnLine } from '../cmake/own-line.js'
import { withDeadline } from '../host/deadline.js'
import type { Environment } from '../host/environment.js'
import { withSlashes } from '../host/files.js'
import { Stopped, TimedOut } from '../host/process.js'
import { repositoryOf } from '../host/repository.js'
import { afterPrepare, runPrepare } from '../phases/prepare.js'
import type { Cause } from '../plan/failures.js'
import { numberOf } from '../spec/options.js'
import type { Build } from '../toolchain/build.js'
import { findCMake } from '../toolchain/cmake-tool.js'
import { shorten } from '../util/text.js'
import type { Results } from './pipeline.js'
import { blameEmptySubmodules } from './submodules.js'

/** Runs a build's `prepare`, and then some work on it, all within its `timeout`. */
export async function attemptBuild(
  given: Build,
  { log: outer, parallel }: Pick<Job, 'log' | 'parallel'>,
  work: (job: Job) => Promise<void>,
  prepare: (build: Build, log: Log) => Promise<Environment> = runPrepare,
): Promise<void> {
  let current: Phase | undefined
  const log: Log = {
    ...outer,
    phase: (phase, inner) => outer.phase(phase === 'save' ? phase : (current = phase), inner),
  }
  try {
    await withDeadline(numberOf(given.options, 'timeout'), async () => {
      const build = given.options.prepare
        ? await log.phase('prepare', async () => afterPrepare(given, await prepare(given, log)))
        : given
      await work({ build, cmake: await findCMake(build.environment), log, parallel })
    })
  } catch (error) {
    if (error instanceof Stopped) {
      const what = [`${error.message} in the ${current ?? 'first'} phase`, error.detail]
        .filter(Boolean)
        .join(', ')
      error.message = `${what}.${error instanceof TimedOut ? ' Raise timeout if that is too short.' : ''}`
    }
    if (error instanceof BuildError) blameEmptySubmodules(error, given.projectDir)
    throw error
  }
}

/** The first thing that went wrong, in words that are the same for the builds that share it. */
export function causeOf(
  build: Pick<Build, 'name' | 'buildDir' | 'projectDir'>,
  message: string,
  { tests }: Results,
  diagnostics: Diagnostic[],
): Cause {
  const general = (text: string) =>
    shorten(
      withSlashes(text)
        .replaceAll(withSlashes(build.buildDir), '<build>')
        .replaceAll(`${withSlashes(build.projectDir)}/`, '')
        .replaceAll(build.name, '<name>')
        .replace(/\s+/g, ' '),
      300,
    )
  const [test] = [...(tests?.failed ?? [])].sort((a, b) => (a.name < b.name ? -1 : 1))
  if (test)
    return {
      key: `test ${shorten(test.name, 300)}`,
      title: general(
        `The test ${test.name} failed${test.reason?.startsWith('Failed') === false ? `: ${test.reason}` : ''}`,
      ),
    }
  // In a parallel build the first in the log is a matter of chance.
  const root = repositoryOf(build.projectDir) ?? build.projectDir
  const errors = diagnostics
    .filter(({ severity }) => severity === 'error')
    .map((each) => atOwnLine(each, build, root))
  // CMake's errors do come in order, and the later ones often follow from the first.
  const [error] =
    errors[0]?.from === 'cmake'
      ? errors
      : errors.toSorted(
          (a, b) =>
            Number(b.isOwn) - Number(a.isOwn) ||
            Number(!a.file) - Number(!b.file) ||
            Number((a.file ?? '') > (b.file ?? '')) - Number((a.file ?? '') < (b.file ?? '')),
        )
  if (!error) return { key: general(message), title: general(message) }
  // Compilers word one mistake differently.
  const place = error.file && `${general(error.file).replace(/^(\.\.\/)+/, '')}:${error.line ?? 1}`
  return {
    key: place ?? general(error.message),
    title: [place, general(error.message)].filter(Boolean).join(': '),
    isDiagnostic: true,
  }
}
