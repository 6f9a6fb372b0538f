import path from 'node:path'
import { keyOf, workingFolder } from '../cmake/graph/graph.js'
import { ON_WINDOWS } from '../host/environment.js'

/** What a command line refers to, beyond the inputs that the build system knows. Paths are keys. */
export interface Mentions {
  /** Every word that could be a path. Most name nothing. */
  paths: string[]
  /** The words that start a command, if they are not paths. */
  programs: string[]
  includeFolders: string[]
  libraryFolders: string[]
  /** The `foo` of `-lfoo`. */
  libraries: string[]
}

function commandWords(line: string): string[] {
  const unwrapped = line.replace(/^\S*cmd(\.exe)? \/C "(.*)"\s*$/s, '$2')
  const word = ON_WINDOWS ? /(?:"[^"]*"|[^\s"])+/g : /(?:"(?:[^"\\]|\\.)*"|'[^']*'|\\.|[^\s"'\\])+/g
  return (unwrapped.match(word) ?? []).map((each) =>
    ON_WINDOWS ? each.replaceAll('"', '') : each.replace(/\\(.)|["']/g, '$1'),
  )
}

const INCLUDE = /^(?:-I|\/I|-isystem|-iquote|-idirafter|-imsvc|[-/]external:I)(.*)$/
const LIBRARY_FOLDER = /^(?:-L|[-/]LIBPATH:)(.*)$/

/** Words that say where a tool writes, or what it records, and not what it reads. */
const NOT_READ =
  /^-(o$|M[FT]$|f\w+-prefix-map|Wl,-rpath|Wl,-soname|Wl,--out-implib|Wl,--dependency-file)|^\/(Fd|Fo|out:|implib:|pdb:)/

export function mentionsIn(command: string, tree: string): Mentions {
  const found: Mentions = { paths: [], programs: [], includeFolders: [], libraryFolders: [], libraries: [] }
  for (const line of command.split('\n')) {
    const folder = workingFolder(line, tree)
    const key = (file: string) => keyOf(folder, file)
    const words = commandWords(line)
    for (let at = 0; at < words.length; at++) {
      const word = words[at]!
      const [include, libraries] = [INCLUDE.exec(word), LIBRARY_FOLDER.exec(word)]
      if (include) found.includeFolders.push(key(include[1] || (words[++at] ?? '.')))
      else if (libraries) found.libraryFolders.push(key(libraries[1] || (words[++at] ?? '.')))
      else if (/^-l./.test(word)) found.libraries.push(word.slice(2))
      else if (word === 'cd' || /^-(o|MF|MT)$/.test(word)) at += /^\/d$/i.test(words[at + 1] ?? '') ? 2 : 1
      else if (NOT_READ.test(word)) continue
      else if ((at === 0 || words[at - 1] === '&&') && /^\w[\w.+-]*$/.test(word)) found.programs.push(word)
      else {
        const pieces = [word, ...word.split(/[=,;]@?|^@|^-T/)].filter((piece) =>
          /^[^-].*[\w+]\/?$/.test(piece),
        )
        found.paths.push(
          ...new Set(pieces.filter((piece) => path.isAbsolute(piece) || /[./]/.test(piece)).map(key)),
        )
      }
    }
  }
  return found
}

/** Every file that a link's `-l` options could resolve to. One that appears can change the result too. */
export function libraryCandidates(
  { libraries, libraryFolders }: Mentions,
  implicitFolders: string[],
): string[] {
  const names = libraries.flatMap((name) =>
    name.startsWith(':')
      ? [name.slice(1)]
      : ['so', 'a', 'dylib', 'tbd', 'dll.a'].map((ending) => `lib${name}.${ending}`),
  )
  return [...libraryFolders, ...implicitFolders].flatMap((folder) => names.map((name) => keyOf(folder, name)))
}
