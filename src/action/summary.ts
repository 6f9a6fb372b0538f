import type { Phase } from '../cmake/job.js'
import type { TestReport } from '../cmake/test.js'
import type { Results } from '../pipeline/pipeline.js'
import { listSome, plural } from '../spec/errors.js'
import type { Build } from '../toolchain/resolve.js'
import type { Artifact, Artifacts } from './artifacts.js'
import type { CacheReport } from './cached-tree.js'
import { block, code, details, table, text } from './markdown.js'

/** All that is known about one build when its step ends. */
export interface Outcome {
  build: Build
  cmakeVersion: string
  repeat: string
  seconds: Map<Phase, number>
  cache: CacheReport
  results: Results
  artifacts: Artifacts
  failure?: { message: string; excerpt?: string }
}

const MOST_TESTS = 20
const MOST_OUTPUT = 4000

/** The log has the long key. */
const withoutKey = (line: string) => line.replace(/cmany-v\d+-\S+/, 'the tree')

function sizeOf(bytes: number): string {
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
}

function describeTests({ notRun, passed, failed, skipped }: TestReport): string {
  if (notRun) return `not run: ${notRun}`
  return `${passed} passed, ${failed.length} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`
}

export function summarize({
  build,
  cmakeVersion,
  repeat,
  seconds,
  cache,
  results,
  artifacts,
  failure,
}: Outcome): string[] {
  const words = (list: string[]) => list.map(code).join(' ')
  const artifact = (each?: Artifact) => each && `${code(each.name)}, ${sizeOf(each.size)}`
  const facts: [string, string | undefined][] = [
    [
      'Compiler',
      `${text(build.compiler.name)}, with CMake ${text(cmakeVersion)} and ${text(build.generator.name)}`,
    ],
    ['Variables', words(build.variables.map(({ name, value }) => `${name}=${value}`))],
    ['Macros', words(build.defines)],
    ['C flags', words(build.cflags)],
    ['C++ flags', words(build.cxxflags)],
    ['Link options', words([...build.ldflags, ...build.linkFeatures])],
    ['Time', [...seconds].map(([phase, time]) => `${phase} ${time.toFixed(1)} s`).join(', ')],
    [
      'Cache',
      [cache.restore, cache.save].flatMap((line) => (line ? [text(withoutKey(line))] : [])).join('<br>'),
    ],
    ['Changed', cache.hit ? text(listSome(cache.changed, 10)) || 'nothing' : undefined],
    ...cache.kept.map(([kind, account]): [string, string] => [kind, text(account)]),
    [
      'Compiled',
      seconds.has('build') ? `${cache.compiled} of ${plural(cache.sources, 'source file')}` : undefined,
    ],
    ['Tests', results.tests && text(describeTests(results.tests))],
    ['Artifact', artifact(artifacts.install)],
    ['Packages', artifact(artifacts.packages)],
  ]
  const failed = results.tests?.failed ?? []
  return [
    `### ${failure ? '❌' : '✅'} ${text(build.name)}`,
    ...(failure ? [`**Failed:** ${text(failure.message)}`] : []),
    ...(failure?.excerpt ? [block(failure.excerpt)] : []),
    table(
      ['Build', text(build.planned.name)],
      facts.flatMap(([name, value]) => (value ? [[name, value]] : [])),
    ),
    ...failed
      .slice(0, MOST_TESTS)
      .map(({ name, output }, at) =>
        details(`Failed test ${code(name)}`, block(output.slice(-MOST_OUTPUT) || '(no output)'), at < 3),
      ),
    ...(failed.length > MOST_TESTS ? [`${failed.length - MOST_TESTS} more tests failed; see the log.`] : []),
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
