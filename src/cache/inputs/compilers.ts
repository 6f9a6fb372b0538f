import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { commandWords } from '../../host/command-words.js'
import { digest } from '../../host/digest.js'
import { lookUp, which, type Environment } from '../../host/environment.js'
import { attempt, realPath } from '../../host/files.js'
import { capture } from '../../host/process.js'
import { memo } from '../../util/memo.js'
import { Miss } from '../misses.js'
import { readArguments, valuesOf, wordsOf, type Arguments } from './command-line.js'
import { fileIn, type Files } from './files.js'
import { IncludePath } from './include-path.js'

const sample = Buffer.allocUnsafe(1 << 20)

/** A program's size and both of its ends. That is all of a script or a driver, and holds a large binary's build ID. */
export const programFingerprint = memo((file: string | undefined) =>
  attempt(() => {
    const descriptor = fs.openSync(file!, 'r')
    try {
      const { size } = fs.fstatSync(descriptor)
      const hash = createHash('sha1').update(`${realPath(file!)} ${size}`)
      const bytes = sample.subarray(0, size)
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
  /** The folders that it searches by itself, those that do not exist yet included. `CPATH` can make one relative. */
  folders: string[]
  isClang: boolean
  /** It looks for a quoted header beside every file that is being included, as Microsoft's compiler does. */
  searchesWidely: boolean
}

/** One run of a compiler, taken apart. */
export interface CompilerCall extends Arguments {
  cwd: string
  env: Environment
  driver: string
  /** It takes the flags of Microsoft's cl. */
  cl: boolean
  probe: Probe
  /** A fingerprint of the compiler, its launcher, and the variables that they read. */
  tools: string
  includePath: IncludePath
}

/** Variables that change what a compiler or a linker makes without showing on its command line. */
// prettier-ignore
export const COMPILER_ENVIRONMENT = [
  'CPATH', 'C_INCLUDE_PATH', 'CPLUS_INCLUDE_PATH', 'OBJC_INCLUDE_PATH', 'LIBRARY_PATH', 'LD_RUN_PATH', 'COMPILER_PATH',
  'GCC_EXEC_PREFIX', 'SOURCE_DATE_EPOCH', 'CCC_OVERRIDE_OPTIONS', 'INCLUDE', 'LIB', 'CL', '_CL_', 'LINK', '_LINK_',
  'SDKROOT', 'DEVELOPER_DIR', 'MACOSX_DEPLOYMENT_TARGET', 'IPHONEOS_DEPLOYMENT_TARGET',
]

/** The programs before a compiler that only pass the compile on. */
const LAUNCHERS = ['ccache', 'sccache', 'buildcache', 'distcc', 'icecc']

export const LANGUAGES: Record<string, string> = {
  C: 'c',
  CXX: 'c++',
  OBJC: 'objective-c',
  OBJCXX: 'objective-c++',
}

/** The folders in what gcc or clang prints for `-v`, those that do not exist yet included. */
export function searchedFolders(text: string): string[] | undefined {
  const search = /search starts here:([^]*)^End of search list/m.exec(text)?.[1]
  if (search === undefined) return undefined
  const lines = [
    ...search.matchAll(/^ (.*?)(?: \(framework directory\))?\r?$/gm),
    ...text.matchAll(/^ignoring nonexistent directory "(.*)"/gm),
  ]
  return lines.map(([, folder]) => (path.isAbsolute(folder!) ? fileIn('/', folder!) : folder!))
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
  const folders = searchedFolders(stderr)
  // This line shows the program behind the driver, and what "native" means on this processor.
  const inner = /^ .*(cc1\w*|-cc1) .*/m.exec(stderr)?.[0] ?? ''
  const programs = [tool, commandWords(inner)[0]].map(programFingerprint)
  return {
    understood: cl || folders !== undefined,
    identity: digest(programs, /^.* version .*/m.exec(stderr)?.[0], inner, stdout),
    folders: [...(folders ?? []), ...(cl ? listed('INCLUDE').map((each) => fileIn('.', each)) : [])],
    isClang: inner.includes('-cc1'),
    searchesWidely: cl || inner.includes('-fms-compatibility'),
  }
}

const SUBCOMMAND = { value: '', tool: 'gnu', target: true, links: true } as const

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
  ): Promise<CompilerCall> {
    const [driver, args] = [words[at]!, words.slice(at + 1)]
    const cl = /(^|[/\\-])cl(-\d+)?(\.exe)?$/i.test(driver) || args.some((arg) => /^[-/]nologo$/.test(arg))
    const hidden = (name: string) => (cl ? commandWords(lookUp(env, name) ?? '') : [])
    const read = readArguments([...hidden('CL'), ...args, ...hidden('_CL_')], cl ? 'cl' : 'gnu')
    const ask = (target: string[]) => {
      const key = JSON.stringify([driver, language, target, env])
      if (!this.probes.has(key)) this.probes.set(key, probe(driver, language, target, cl, env))
      return this.probes.get(key)!
    }
    // A word before the flags belongs to the program, as in "zig cc".
    const subcommand = /^(cc|c\+\+)$/.test(args[0] ?? '') ? read.inputs.splice(0, 1) : []
    read.flags.unshift(...subcommand.map((word) => ({ ...SUBCOMMAND, words: [word], text: word })))
    const target = wordsOf(read.flags.filter((flag) => flag.target))
    let said = await ask(target)
    // A check may be trying a flag that the compiler refuses.
    if (!said.understood && target.length > 0) said = { ...(await ask([])), identity: said.identity }
    if (!said.understood) read.uncacheable = Miss.UnknownTool

    const launchers = words.slice(0, at)
    if (!launchers.every((word) => LAUNCHERS.includes(path.basename(word).replace(/\.exe$/i, ''))))
      read.uncacheable = Miss.UnknownLauncher
    if (lookUp(env, 'CCC_OVERRIDE_OPTIONS')) read.uncacheable = Miss.UnsupportedFlag
    const tools = digest(
      said.identity,
      launchers.map((word) => programFingerprint(which(word, env))),
      COMPILER_ENVIRONMENT.map((name) => lookUp(env, name)),
    )
    const includePath = this.includePathOf(read, cwd, said)
    return { ...read, cwd, env, driver, cl, probe: said, tools, includePath }
  }

  /** Where a compiler with its own `folders` looks for the headers of a command. */
  includePathOf(
    { flags }: Arguments,
    cwd: string,
    own: Pick<Probe, 'folders' | 'searchesWidely'>,
  ): IncludePath {
    const given = (kind: 'headers' | 'frameworks') => valuesOf(flags, kind).map((each) => fileIn(cwd, each))
    const folders = [...new Set([...given('headers'), ...own.folders.map((each) => fileIn(cwd, each))])]
    const frameworks = [...given('frameworks'), ...own.folders.filter((each) => /\/frameworks$/i.test(each))]
    const key = JSON.stringify([folders, frameworks, own.searchesWidely])
    if (!this.includePaths.has(key))
      this.includePaths.set(key, new IncludePath(this.files, folders, frameworks, own.searchesWidely))
    return this.includePaths.get(key)!
  }
}
