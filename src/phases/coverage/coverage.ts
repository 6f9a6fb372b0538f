import path from 'node:path'
import { ownFile } from '../../cmake/commands.js'
import { BuildError, type Job } from '../../cmake/job.js'
import { which } from '../../host/environment.js'
import {
  isInside,
  OWN_FOLDER,
  realPath,
  remove,
  statOf,
  walk,
  withSlashes,
  writeFile,
} from '../../host/files.js'
import { capture, run, type Command } from '../../host/process.js'
import { checkoutOf } from '../../host/repository.js'
import type { Build } from '../../toolchain/build.js'
import { memo } from '../../util/memo.js'

export interface Coverage {
  /** The LCOV file. */
  file: string
  /** For each of the project's files: how many lines can run, and how many did. */
  files: { name: string; lines: number; covered: number }[]
}

/** How often each line and function of one file ran, over all the objects that hold it. */
interface Counts {
  lines: Map<number, number>
  functions: Map<string, [line: number, count: number]>
}

export const isMeasured = ({ cflags, cxxflags }: Build) => [...cflags, ...cxxflags].includes('--coverage')

const filesEndingIn = ({ buildDir }: Build, ending: string) =>
  [...walk(buildDir, (file) => file === OWN_FOLDER)].filter((file) => file.endsWith(ending))

/** The counts add up, over the runs of a tree that stays and over the tools that the build ran. */
export function resetCounts(build: Build): void {
  for (const file of filesEndingIn(build, '.gcda')) remove(path.join(build.buildDir, file))
}

/** The gcov of the build's own compiler, since each release reads only its own files. */
async function gcovOf({ compiler, environment: base }: Build): Promise<Command> {
  const driver = (compiler.cxx ?? compiler.c)!
  const major = compiler.version[0]
  const beside = (file: string) =>
    path.join(path.dirname(file), path.basename(file).replace(/g\+\+|gcc|c\+\+|\bcc\b/, 'gcov'))
  const ask = async (tool: string, ...args: string[]) => (await capture({ tool, args, base })).stdout.trim()
  const names =
    compiler.family === 'gcc'
      ? [beside(realPath(driver) ?? driver), beside(driver), `gcov-${major}`, 'gcov'].filter((name) =>
          name.includes('gcov'),
        )
      : [
          compiler.family === 'apple-clang' ? await ask('xcrun', '--find', 'llvm-cov') : '',
          `llvm-cov-${major}`,
          await ask(driver, '-print-prog-name=llvm-cov'),
          'llvm-cov',
        ]
  const tool = names
    .filter(Boolean)
    .map((name) => which(name, base))
    .find(Boolean)
  if (!tool)
    throw new BuildError(
      `coverage needs ${names.at(-1)} of ${compiler.name}, which was not found. Install it (setup: true does).`,
    )
  return {
    tool,
    args: [...(compiler.family === 'gcc' ? [] : ['gcov']), '-t', '-b'],
    base,
    env: { LC_ALL: 'C' },
  }
}

/** Reads the text that gcov and llvm-cov both print. */
function reader(countsOf: (source: string) => Counts | undefined) {
  let counts: Counts | undefined
  let seen = new Set<number>()
  let functions: [name: string, count: number][] = []
  return (text: string) => {
    for (const line of text.split(/\r?\n/)) {
      const [, name, calls] = /^function (.*) called (\d+) /.exec(line) ?? []
      if (name) functions.push([name, Number(calls)])
      const [, count, number, rest = ''] = /^ *([\d#=-]+)\*?: *(\d+):(.*)/.exec(line) ?? []
      if (number === '0' && rest.startsWith('Source:'))
        [counts, seen, functions] = [countsOf(rest.slice('Source:'.length)), new Set(), []]
      const at = Number(number)
      if (!counts || !at) continue
      for (const [each, called] of functions.splice(0))
        counts.functions.set(each, [at, (counts.functions.get(each)?.[1] ?? 0) + called])
      // A template's lines come once in sum, and then again for each instance.
      if (count !== '-' && !seen.has(at))
        counts.lines.set(at, (counts.lines.get(at) ?? 0) + (Number(count) || 0))
      seen.add(at)
    }
  }
}

function lcovRecord(name: string, { lines, functions }: Counts): string {
  const named = [...functions].sort()
  const numbered = [...lines].sort((a, b) => a[0] - b[0])
  return [
    `TN:\nSF:${name}`,
    ...named.map(([each, [line]]) => `FN:${line},${each}`),
    ...named.map(([each, [, count]]) => `FNDA:${count},${each}`),
    `FNF:${named.length}\nFNH:${named.filter(([, [, count]]) => count > 0).length}`,
    ...numbered.map((pair) => `DA:${pair.join()}`),
    `LF:${numbered.length}\nLH:${numbered.filter(([, count]) => count > 0).length}\nend_of_record\n`,
  ].join('\n')
}

const FILES_AT_ONCE = 50

/** After the tests: writes an LCOV file for the project's own files, by their paths in the repository. */
export async function measureCoverage({ build, log }: Job): Promise<Coverage> {
  const { buildDir, projectDir } = build
  const root = isInside(process.cwd(), projectDir) ? checkoutOf(projectDir, process.cwd()) : projectDir
  const all = new Map<string, Counts>()
  const countsOf = memo((source: string) => {
    const file = path.resolve(buildDir, source)
    if (!isInside(root, file) || isInside(buildDir, file) || !statOf(file)) return undefined
    const name = withSlashes(path.relative(root, file))
    if (!all.has(name)) all.set(name, { lines: new Map(), functions: new Map() })
    return all.get(name)
  })

  const gcov = await gcovOf(build)
  log.command({ ...gcov, args: [...gcov.args, '*.gcno'] })
  const notes = filesEndingIn(build, '.gcno').filter((file) => !/CompilerId|CMakeTmp|CMakeScratch/.test(file))
  for (let at = 0; at < notes.length; at += FILES_AT_ONCE) {
    let said = ''
    const command = { ...gcov, args: [...gcov.args, ...notes.slice(at, at + FILES_AT_ONCE)], cwd: buildDir }
    const status = await run(command, reader(countsOf), (text) => (said += text))
    if (status !== 0 || /version .*, prefer|stamp mismatch/.test(said))
      throw new BuildError(
        `${gcov.tool} cannot read the coverage data. It must be that of ${build.compiler.name}, and from gcc 8 or clang 11 on.`,
        said,
      )
  }

  const measured = [...all].filter(([, { lines }]) => lines.size > 0).sort(([a], [b]) => (a < b ? -1 : 1))
  if (measured.length === 0) log.warning("there is no coverage data for any of the project's files.")
  const file = ownFile(build, 'coverage', 'lcov.info')
  writeFile(file, measured.map((each) => lcovRecord(...each)).join(''))
  const files = measured.map(([name, { lines }]) => ({
    name,
    lines: lines.size,
    covered: [...lines.values()].filter(Boolean).length,
  }))
  return { file, files }
}

/** "87.5% of 40 lines". */
export function describeCoverage(files: Coverage['files']): string {
  const sum = (field: 'lines' | 'covered') => files.reduce((total, each) => total + each[field], 0)
  return `${((100 * sum('covered')) / (sum('lines') || 1)).toFixed(1)}% of ${sum('lines')} lines`
}
