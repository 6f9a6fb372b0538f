import type { Phase } from '../cmake/job.js'
import { describeBranches, describeLines, percentOf, type Coverage } from '../phases/coverage/coverage.js'
import type { TestReport } from '../phases/test/report.js'
import type { Results } from '../pipeline/pipeline.js'
import type { Cause } from '../plan/failures.js'
import type { Build } from '../toolchain/build.js'
import { resolveFlags } from '../toolchain/flags.js'
import { isOptional } from '../toolchain/optional.js'
import { listSome, plural } from '../util/text.js'
import type { Annotation } from './annotations.js'
import type { Artifact, Artifacts } from './artifacts.js'
import type { CacheReport } from './cache/cached-tree.js'
import { block, code, details, table, text } from './markdown.js'

/** All that is known about one build when its step ends. */
export interface BuildOutcome {
  build: Build
  cmakeVersion?: string
  repeat: string
  seconds: Map<Phase, number>
  /** What happened with the cached layers of set-up. */
  layers?: string[]
  cache: CacheReport
  results: Results
  artifacts: Artifacts
  annotations: Annotation[]
  failure?: { message: string; isCancelled: boolean; excerpt?: string; cause: Cause }
}

const MOST_TESTS = 20
const MOST_OUTPUT = 4000

/** The log has the long key. */
const withoutKey = (line: string) => line.replace(/cmany-v\d+-\S+/, 'a cache archive')

function sizeOf(bytes: number): string {
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
}

function describeTests({ notRun, passed, failed, skipped }: TestReport): string {
  if (notRun) return `not run: ${notRun}`
  return `${passed} passed, ${failed.length} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`
}

const MOST_FILES = 100

/** The files with the most lines that did not run come first. */
function coverageSection({ files }: Coverage): string {
  const sorted = files.toSorted((a, b) => b.lines - b.covered - (a.lines - a.covered))
  const rows = sorted
    .slice(0, MOST_FILES)
    .map(({ name, lines, covered, branches, taken }) => [
      code(name),
      `${covered} of ${lines}`,
      percentOf(covered, lines),
      `${taken} of ${branches}`,
    ])
  const more = files.length > MOST_FILES ? `, of which ${MOST_FILES} are shown` : ''
  return details(
    `Coverage of ${plural(files.length, 'file')}${more}`,
    table(['File', 'Lines run', 'Share', 'Branches taken'], rows),
    files.length <= 20,
  )
}

/** A shorter phase is not worth looking into. */
const NOTABLE_SECONDS = 10
const MOST_SLOWEST = 5

/** The slowest compiles or tests of a phase that took `seconds`. */
export function slowestOf(times: Map<string, number> | undefined, seconds = 0): string | undefined {
  if (!times || seconds < NOTABLE_SECONDS) return undefined
  return [...times]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_SLOWEST)
    .map(([name, time]) => `${code(name)} ${time.toFixed(1)} s`)
    .join(', ')
}

export function summarize({
  build,
  cmakeVersion,
  repeat,
  seconds,
  layers,
  cache,
  results,
  artifacts,
  failure,
}: BuildOutcome): string[] {
  const words = (list: string[]) => list.map(code).join(' ')
  const artifact = (each?: Artifact) => each && `${code(each.name)}, ${sizeOf(each.size)}`
  // What came from the environment may be a secret.
  const flags = resolveFlags(build.written, build.compiler, build.spec.aliases)
  const generator = build.written.generator?.[0] ?? build.generator.name
  const facts: [string, string | undefined][] = [
    [
      'Compiler',
      cmakeVersion && `${text(build.compiler.name)}, with CMake ${text(cmakeVersion)} and ${text(generator)}`,
    ],
    ['Variables', words(flags.variables.map(({ name, value }) => `${name}=${value}`))],
    ['Macros', words(flags.defines)],
    ['C flags', words(flags.cflags)],
    ['C++ flags', words(flags.cxxflags)],
    ['Link options', words([...flags.ldflags, ...flags.linkFeatures])],
    ['Time', [...seconds].map(([phase, time]) => `${phase} ${time.toFixed(1)} s`).join(', ')],
    ['Set-up', layers?.map(text).join('<br>')],
    [
      'Cache',
      [cache.restore, cache.save].flatMap((line) => (line ? [text(withoutKey(line))] : [])).join('<br>'),
    ],
    ['Changed', cache.hit ? text(listSome(cache.changed, 10)) || 'nothing' : undefined],
    ...cache.accounts.map(([kind, account]): [string, string] => [kind, text(account)]),
    [
      'Compiled',
      seconds.has('build') ? `${cache.compiled} of ${plural(cache.sources, 'source file')}` : undefined,
    ],
    [
      'Slowest compiles',
      slowestOf(cache.compileTimes, (seconds.get('build') ?? 0) + (seconds.get('deps') ?? 0)),
    ],
    ['Tests', results.tests && text(describeTests(results.tests))],
    [
      'Flaky tests',
      results.tests?.flaky &&
        `${listSome(results.tests.flaky.map(code), MOST_TESTS)}: passed only on a repeat`,
    ],
    ['Slowest tests', slowestOf(results.tests?.times, seconds.get('test'))],
    ['Coverage', results.coverage && describeLines(results.coverage)],
    ['Branches', results.coverage && describeBranches(results.coverage)],
    ['Artifact', artifact(artifacts.install)],
    ['Packages', artifact(artifacts.packages)],
    ['Files', artifact(artifacts.files)],
  ]
  const failed = results.tests?.failed ?? []
  return [
    `### ${results.skipped ? '⏭️' : !failure ? '✅' : isOptional(build) ? '⚠️' : '❌'} ${text(build.name)}`,
    ...(results.skipped ? [`**Skipped:** ${text(results.skipped)}.`] : []),
    ...(failure ? [`**Failed:** ${text(failure.message)}`] : []),
    ...(failure?.cause.isDiagnostic ? [`**First error:** ${text(failure.cause.title)}`] : []),
    ...(failure?.excerpt ? [block(failure.excerpt)] : []),
    table(
      ['Build', text(build.planned.name)],
      facts.flatMap(([name, value]) => (value ? [[name, value]] : [])),
    ),
    ...failed
      .slice(0, MOST_TESTS)
      .map(({ name, output, reason = 'Failed' }, at) =>
        details(
          `Failed test ${code(name)}${reason === 'Failed' ? '' : `: ${text(reason.replace(/^Failed: /, ''))}`}`,
          block(output.slice(-MOST_OUTPUT) || '(no output)'),
          at < 3,
        ),
      ),
    ...(failed.length > MOST_TESTS ? [`${failed.length - MOST_TESTS} more tests failed; see the log.`] : []),
    ...(results.coverage ? [coverageSection(results.coverage)] : []),
    ...(cache.key
      ? [
          details(
            'What the cache key is made of',
            table(
              ['Part', 'Value'],
              cache.key.map((part) => part.map(text)),
            ),
          ),
        ]
      : []),
    'To repeat this build in a checkout:',
    block(repeat, 'sh'),
  ]
}
