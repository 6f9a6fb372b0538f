// Only gcov's machine-readable formats are read. Its text needs the sources at the paths that the compiler noted.
import path from 'node:path'
import { BuildError } from '../../cmake/job.js'
import { which } from '../../host/environment.js'
import { entriesOf, inTemporaryFolder, readText, realPath } from '../../host/files.js'
import { capture, type Command } from '../../host/process.js'
import type { Build } from '../../toolchain/build.js'

/** What one object counted in one file. A line comes once for each instance of a template. */
export interface Counted {
  /** As the compiler noted it. */
  file: string
  functions: { name: string; line: number; count: number }[]
  /** `branches` has no entry for the way of an exception. */
  lines: { line: number; count: number; branches: number[] }[]
}

interface GccFile {
  file: string
  functions: { name: string; start_line: number; execution_count: number }[]
  lines: { line_number: number; count: number; branches: { count: number; throw: boolean }[] }[]
}

/** The gcov of the build's own compiler, since each release reads only its own files. */
export async function gcovOf({ compiler, environment: base }: Build): Promise<Command> {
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
  const isJson = compiler.family === 'gcc' && major >= 9
  const args = isJson ? ['--json-format', '--stdout'] : compiler.family === 'gcc' ? ['-i'] : ['gcov', '-i']
  return { tool, args: [...args, '-b'], base, env: { LC_ALL: 'C' } }
}

function readGccJson(text: string): Counted[] {
  return (JSON.parse(text) as { files: GccFile[] }).files.map(({ file, functions, lines }) => ({
    file,
    functions: functions.map((each) => ({
      name: each.name,
      line: each.start_line,
      count: each.execution_count,
    })),
    lines: lines.map(({ line_number, count, branches }) => ({
      line: line_number,
      count,
      branches: branches.flatMap((branch) => (branch.throw ? [] : branch.count)),
    })),
  }))
}

/** The format of llvm-cov and of gcc before 9. Of a branch it says only whether it was taken. */
function readIntermediate(text: string): Counted[] {
  const files: Counted[] = []
  for (const [, kind, value = ''] of text.matchAll(/^(\w+):(.*?)\r?$/gm)) {
    const fields = value.split(',')
    const line = Number(fields[0])
    const current = files.at(-1)
    if (kind === 'file') files.push({ file: value, functions: [], lines: [] })
    if (kind === 'function')
      current?.functions.push({ name: fields.at(-1)!, line, count: Number(fields.at(-2)) })
    if (kind === 'lcount') current?.lines.push({ line, count: Number(fields[1]), branches: [] })
    if (kind === 'branch') current?.lines.at(-1)?.branches.push(Number(fields[1] === 'taken'))
  }
  return files
}

/** What the object of a `.gcno` file counted. */
export function readCounts(gcov: Command, notes: string, { compiler }: Build): Promise<Counted[]> {
  return inTemporaryFolder(async (cwd) => {
    const { ok, stdout, stderr } = await capture({
      ...gcov,
      args: [...gcov.args, notes],
      cwd,
      longLines: true,
    })
    if (!ok || /version .*, prefer|stamp mismatch/.test(stderr))
      throw new BuildError(`${gcov.tool} cannot read ${notes}. It must be that of ${compiler.name}.`, stderr)
    if (gcov.args.includes('--stdout')) return stdout.trim() ? readGccJson(stdout) : []
    return entriesOf(cwd).flatMap(({ name }) => readIntermediate(readText(path.join(cwd, name)) ?? ''))
  })
}
