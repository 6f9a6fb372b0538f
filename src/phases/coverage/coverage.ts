import path from 'node:path'
import pMap from 'p-map'
import { cacheFileOf } from '../../cmake/cache-file.js'
import { configOf, ownFile } from '../../cmake/commands.js'
import { flagsOf } from '../../cmake/generated.js'
import { keyOf } from '../../cmake/graph/graph.js'
import { readGraph, usesNinja } from '../../cmake/graph/read.js'
import { BuildError, type Job } from '../../cmake/job.js'
import { OWN_FOLDER, readText, remove, statOf, walk, withSlashes, writeFile } from '../../host/files.js'
import { textOf } from '../../spec/options.js'
import type { Build } from '../../toolchain/build.js'
import { memo } from '../../util/memo.js'
import { addCounts, applyMarkers, lcovRecord, tally, type Counts } from './counts.js'
import { gcovOf, readCounts } from './gcov.js'
import { Sources } from './sources.js'

export interface Coverage {
  /** The LCOV file. */
  file: string
  /** For each of the project's files: how many lines can run and how many did, and the same for branches. */
  files: { name: string; lines: number; covered: number; branches: number; taken: number }[]
}

const isAskedFor = ({ cflags, cxxflags }: Build) => [...cflags, ...cxxflags].includes('--coverage')

/** Whether the programs count what runs, by our alias or by an option of the project. */
export const isMeasured = (job: Job) =>
  flagsOf(job).some((flag) => /^(--?coverage|-ftest-coverage)$/.test(flag))

const filesEndingIn = ({ buildDir }: Build, ending: string) =>
  [...walk(buildDir, (file) => file === OWN_FOLDER)].flatMap((file) =>
    file.endsWith(ending) ? path.join(buildDir, file) : [],
  )

/** The counts add up, over the runs of a tree that stays and over the tools that the build ran. */
export function resetCounts(build: Build): void {
  for (const file of filesEndingIn(build, '.gcda')) remove(file)
}

/** The `.gcno` file of each object that the project still has, with the folder that its compile ran in. */
function notesOf({ build }: Job): { notes: string; cwd: string }[] {
  // An external project has a tree of its own.
  const treeOf = memo((folder: string): string =>
    folder === build.buildDir || statOf(cacheFileOf(folder)) ? folder : treeOf(path.dirname(folder)),
  )
  const graphOf = memo((tree: string) => readGraph(tree, configOf(build)))
  return filesEndingIn(build, '.gcno').flatMap((notes) => {
    const tree = treeOf(path.dirname(notes))
    const inTree = `/${withSlashes(path.relative(tree, notes))}`
    if (/CompilerId|CMakeTmp|CMakeScratch/.test(inTree)) return []
    const [, folder] = /^(.*)\/CMakeFiles\/[^/]+\.dir\//.exec(inTree) ?? []
    const graph = folder === undefined ? undefined : graphOf(tree)
    const objects = ['.o', '.obj'].map((ending) => keyOf(tree, notes.replace(/\.gcno$/, ending)))
    if (graph && !objects.some((object) => graph.producerOf(object))) return []
    return { notes, cwd: usesNinja(tree) ? tree : path.join(tree, folder ?? path.dirname(inTree)) }
  })
}

/** The counts of the project's own files, by their paths in the repository. */
async function countAll(job: Job): Promise<[string, Counts][]> {
  const { build, log } = job
  const gcov = await gcovOf(build)
  log.command({ ...gcov, args: [...gcov.args, '*.gcno'] })
  const sources = await Sources.of(build, flagsOf(job))
  const find = memo((cwd: string) => memo((name: string) => sources.find(name, withSlashes(cwd))))
  const all = new Map<string, Counts>()
  await pMap(
    notesOf(job),
    async ({ notes, cwd }) => {
      for (const counted of await readCounts(gcov, notes, build)) {
        const file = find(cwd)(counted.file)
        if (!file) continue
        if (!all.has(file)) all.set(file, { lines: new Map(), functions: new Map() })
        addCounts(all.get(file)!, counted)
      }
    },
    { concurrency: job.parallel },
  )
  for (const [file, counts] of all) applyMarkers(counts, readText(file) ?? '')
  for (const pattern of sources.idlePatterns())
    log.notice(`coverage-exclude: "${pattern}" matches no measured file.`)
  return [...all]
    .filter(([, { lines }]) => lines.size > 0)
    .map(([file, counts]): [string, Counts] => [withSlashes(path.relative(sources.root, file)), counts])
    .sort(([a], [b]) => (a < b ? -1 : 1))
}

/** After the tests: writes an LCOV file. Where only the project turned the counting on, a lack of tools fails nothing. */
export async function measureCoverage(job: Job): Promise<Coverage | undefined> {
  const { build, log } = job
  const measured = await countAll(job).catch((error: unknown) => {
    if (!(error instanceof BuildError) || isAskedFor(build) || build.options['coverage-min']) throw error
    log.notice(`Coverage was not measured: ${error.message}`)
  })
  if (!measured) return undefined
  if (measured.length === 0) log.warning("there is no coverage data for any of the project's files.")
  const file = ownFile(build, 'coverage', 'lcov.info')
  writeFile(file, measured.map((each) => lcovRecord(...each)).join(''))
  const files = measured.map(([name, counts]) => {
    const lines = tally([...counts.lines.values()].map(({ count }) => count))
    const branches = tally([...counts.lines.values()].flatMap((line) => line.branches))
    return { name, lines: lines.all, covered: lines.run, branches: branches.all, taken: branches.run }
  })
  return { file, files }
}

const sumOf = ({ files }: Coverage, field: 'lines' | 'covered' | 'branches' | 'taken') =>
  files.reduce((total, each) => total + each[field], 0)

/** Rounded down, so that 100% means all, and a share below `coverage-min` never looks like it. */
export const percentOf = (part: number, whole: number) =>
  `${(Math.floor((1000 * part) / (whole || 1)) / 10).toFixed(1)}%`

/** "87.5% of 40 lines". */
export const describeLines = (coverage: Coverage) =>
  `${percentOf(sumOf(coverage, 'covered'), sumOf(coverage, 'lines'))} of ${sumOf(coverage, 'lines')} lines`

export function describeBranches(coverage: Coverage): string | undefined {
  const all = sumOf(coverage, 'branches')
  return all > 0 ? `${percentOf(sumOf(coverage, 'taken'), all)} of ${all} branches` : undefined
}

/** Holds a build to its `coverage-min`. */
export function requireCoverage({ build, log }: Job, coverage?: Coverage): void {
  const given = textOf(build.options, 'coverage-min')
  if (!given) return
  if (!coverage)
    return log.warning(
      'coverage-min has no effect, since nothing was measured. It needs test, and -X coverage.',
    )
  const least = parseFloat(given)
  if (100 * sumOf(coverage, 'covered') < least * (sumOf(coverage, 'lines') || 1))
    throw new BuildError(
      `the tests ran ${describeLines(coverage)}, and coverage-min is ${least}%. Test more, or use coverage-exclude.`,
    )
}
