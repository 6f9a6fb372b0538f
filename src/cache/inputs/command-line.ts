import { keyOf, OWN_PATH } from '../../cmake/graph/graph.js'
import { commandWords } from '../../host/command-words.js'
import { readText } from '../../host/files.js'

/** Puts the words of each response file in its place. One that cannot be read stays as it is. */
export function withResponseFiles(words: string[], cwd: string, depth = 0): string[] {
  return words.flatMap((word) => {
    const text = word.startsWith('@') && depth < 10 ? readText(keyOf(cwd, word.slice(1))) : undefined
    return text === undefined ? word : withResponseFiles(commandWords(text), cwd, depth + 1)
  })
}

/** What a compiler's arguments say about the files that it may read. Paths are keys. */
export interface CompileFlags {
  folders: string[]
  frameworks: string[]
  /** The headers that are included without being asked for, as they were spelt. */
  forced: string[]
  /** As `NAME=value`. */
  macros: string[]
  /** The flags that change the compiler's own folders, or depend on this processor. */
  target: string[]
  /** Whatever else could be a path. Most name nothing. */
  paths: string[]
}

/** For each kind of flag that takes a value, joined or as the next word: the GNU spellings, then cl's. */
const VALUED = {
  folders: [
    /^(?:-I|-isystem|-iquote|-idirafter|-cxx-isystem|--include-directory=?)(.*)/,
    /^[-/](?:I|imsvc|external:I)(.*)/,
  ],
  frameworks: [/^(?:-F|-iframework)(.*)/, /$^/],
  forced: [/^--?(?:include|imacros)(?!-)=?(.*)/, /^[-/]FI(.*)/],
  macros: [/^-D(.*)/s, /^[-/]D(.*)/s],
} as const

const TARGET =
  /^(-stdlib|-m(16|32|64|x32)$|-mabi|-m(arch|cpu|tune)=native|-xHost|-no(std|builtin)inc|--(sysroot|target|gcc-[\w-]+|config|driver-mode)=|--?specs=|-(B|isysroot|resource-dir=).)/
const TARGET_WITH_VALUE =
  /^(--sysroot|-isysroot|-target|-B|--config|-resource-dir|[-/](winsysroot|vctoolsdir|winsdkdir))$/

/** Flags whose paths are written to, or only written down. */
const NOT_READ =
  /^(-f[\w-]+-prefix-map=|-f[\w-]+-compilation-dir|-fprofile-(dir|(instr-)?generate|prefix-path)|-L|-Wl,|[-/](Fd|Fo|pathmap:))/

export function readCompileFlags(words: string[], cwd: string, cl: boolean): CompileFlags {
  const flags: CompileFlags = { folders: [], frameworks: [], forced: [], macros: [], target: [], paths: [] }
  const args = words.filter((word) => word !== '-Xclang' && word !== '-Xpreprocessor')
  const makesPch = args.some((word) => /^[-/]Yc/.test(word))
  for (let at = 0; at < args.length; at++) {
    const word = args[at]!
    const kind = (Object.keys(VALUED) as (keyof typeof VALUED)[]).find((each) =>
      VALUED[each][Number(cl)]!.test(word),
    )
    if (kind) {
      const value = VALUED[kind][Number(cl)]!.exec(word)![1] || (args[++at] ?? '')
      flags[kind].push(kind === 'folders' || kind === 'frameworks' ? keyOf(cwd, value) : value)
    } else if (TARGET_WITH_VALUE.test(word)) flags.target.push(word, args[++at] ?? '')
    // A word before the flags belongs to the program, as in "zig cc".
    else if (TARGET.test(word) || (at === flags.target.length && /^\w[\w+.-]*$/.test(word)))
      flags.target.push(word)
    else if (!NOT_READ.test(word) && !word.includes(OWN_PATH) && !(makesPch && /^[-/]Fp/.test(word))) {
      const pieces = word.replace(/^[-/]Fp/, '').split(/[=,]/)
      flags.paths.push(...pieces.filter((piece) => /^[^-]/.test(piece)).map((piece) => keyOf(cwd, piece)))
    }
  }
  for (const word of flags.target)
    if (/^--?(specs|config)=/.test(word)) flags.paths.push(keyOf(cwd, word.slice(word.indexOf('=') + 1)))
  return flags
}
