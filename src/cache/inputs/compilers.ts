import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { keyOf } from '../../cmake/graph/graph.js'
import { commandWords } from '../../host/command-words.js'
import { digest } from '../../host/digest.js'
import { lookUp, type Environment } from '../../host/environment.js'
import { attempt, realPath } from '../../host/files.js'
import { capture } from '../../host/process.js'
import { memo } from '../../spec/memo.js'
import { readCompileFlags, type CompileFlags } from './command-line.js'
import type { Files } from './files.js'
import { IncludePath } from './include-path.js'

const SAMPLE = 1 << 20

/** A program's size and both of its ends. That is all of a script or a driver, and holds a large binary's build ID. */
export const programFingerprint = memo((file: string | undefined) =>
  attempt(() => {
    const descriptor = fs.openSync(file!, 'r')
    try {
      const { size } = fs.fstatSync(descriptor)
      const hash = createHash('sha1').update(`${realPath(file!)} ${size}`)
      const bytes = Buffer.allocUnsafe(Math.min(size, SAMPLE))
      for (const position of [0, size - bytes.length])
        hash.update(bytes.subarray(0, fs.readSync(descriptor, bytes, { position })))
      return hash.digest('hex')
    } finally {
      fs.closeSync(descriptor)
    }
  }),
)

/** What a compiler says of itself, for one language and target. */
interface Probe {
  /** It answered as gcc and clang do. */
  understood: boolean
  /** Equal for two compilers that make the same of the same text. */
  identity: string
  /** The folders that it searches by itself, those that do not exist yet included. */
  folders: string[]
  /** Its predefined macros, as `#define` lines. */
  predefined: string
}

/** One run of a compiler, taken apart. */
export interface Invocation extends CompileFlags {
  cwd: string
  /** The words before the compiler. */
  launcher: string[]
  driver: string
  args: string[]
  /** It takes the flags of Microsoft's cl. */
  cl: boolean
  probe: Probe
  includePath: IncludePath
}

export const LANGUAGES: Record<string, string> = {
  C: 'c',
  CXX: 'c++',
  OBJC: 'objective-c',
  OBJCXX: 'objective-c++',
}

async function probe(
  tool: string,
  language: string,
  target: string[],
  cl: boolean,
  base: Environment,
): Promise<Probe> {
  const listed = (name: string) => lookUp(base, name)?.split(';').filter(Boolean) ?? []
  const isMicrosofts = /(^|[/\\])cl(\.exe)?$/i.test(tool)
  const args = cl ? [language === 'C' ? '-TC' : '-TP', '-E'] : ['-x', LANGUAGES[language]!, '-E', '-dM']
  const { stdout, stderr } = isMicrosofts
    ? { stdout: '', stderr: '' }
    : await capture({ tool, args: [...target, ...args, '-v', '-'], base, env: { LC_ALL: 'C' } })
  const search = /search starts here:([^]*)^End of search list/m.exec(stderr)?.[1]
  const folders = [
    ...[...(search ?? '').matchAll(/^ (.*?)(?: \(framework directory\))?\r?$/gm)].map((line) => line[1]!),
    ...[...stderr.matchAll(/^ignoring nonexistent directory "(.*)"/gm)].map((line) => line[1]!),
    ...(cl ? listed('INCLUDE') : []),
  ]
  // This line shows the program behind the driver, and what "native" means on this processor.
  const inner = /^ .*(cc1\w*|-cc1) .*/m.exec(stderr)?.[0] ?? ''
  const programs = [tool, commandWords(inner)[0]].map(programFingerprint)
  return {
    understood: cl || search !== undefined,
    identity: digest(programs, /^.* version .*/m.exec(stderr)?.[0], inner, stdout),
    folders: [
      ...new Set(
        folders.map((folder) =>
          keyOf(process.cwd(), realPath(folder) && folder.includes('..') ? realPath(folder)! : folder),
        ),
      ),
    ],
    predefined: stdout,
  }
}

/** Takes compile commands apart, and asks each compiler only once what it is and where it looks. */
export class Compilers {
  private readonly probes = new Map<string, Promise<Probe>>()
  private readonly includePaths = new Map<string, IncludePath>()
  private readonly real = memo((file: string) => realPath(file) ?? file)

  constructor(private readonly files: Files) {}

  /** Where one of CMake's `compilers` stands among some words; -1 if none does. */
  driverIn(words: string[], compilers: string[]): number {
    const isDriver = (word: string) => compilers.some((compiler) => this.real(compiler) === this.real(word))
    const exact = words.findIndex((word) => compilers.includes(word))
    return exact >= 0
      ? exact
      : words.slice(0, 12).findIndex((word) => path.isAbsolute(word) && isDriver(word))
  }

  /** `words[at]` is the compiler. */
  async read(
    words: string[],
    at: number,
    cwd: string,
    language: string,
    env: Environment,
  ): Promise<Invocation> {
    const [driver, args] = [words[at]!, words.slice(at + 1)]
    const cl = /(^|[/\\-])cl(-\d+)?(\.exe)?$/i.test(driver) || args.some((arg) => /^[-/]nologo$/.test(arg))
    const flags = readCompileFlags(args, cwd, cl)
    const ask = (target: string[]) => {
      const key = JSON.stringify([driver, language, target, env])
      if (!this.probes.has(key)) this.probes.set(key, probe(driver, language, target, cl, env))
      return this.probes.get(key)!
    }
    let said = await ask(flags.target)
    // A check may be trying a flag that the compiler refuses.
    if (!said.understood && flags.target.length > 0) said = { ...(await ask([])), identity: said.identity }

    const folders = [...new Set([...flags.folders, ...said.folders])]
    const frameworks = [
      ...flags.frameworks,
      ...said.folders.filter((folder) => /\/frameworks$/i.test(folder)),
    ]
    const key = JSON.stringify([folders, frameworks])
    if (!this.includePaths.has(key))
      this.includePaths.set(key, new IncludePath(this.files, folders, frameworks))
    const includePath = this.includePaths.get(key)!
    return { ...flags, cwd, launcher: words.slice(0, at), driver, args, cl, probe: said, includePath }
  }
}
