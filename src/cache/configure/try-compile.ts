import path from 'node:path'
import { keyOf } from '../../cmake/graph/graph.js'
import { entriesOf, readText, statOf } from '../../host/files.js'
import { Miss } from '../misses.js'
import { valuesIn, type Fields } from './channel.js'

/** A source of a check. One that CMake writes from its arguments has no path yet. */
export interface Source {
  name: string
  text: string
  path?: string
}

/** What a call of `try_compile` asks. */
export interface TryCompileCall {
  sources: Source[]
  /** The folder that the old signature compiles in, and empties afterwards. */
  scratch?: string
  /** Where the program is copied to. */
  copy?: string
}

const KEYWORD =
  /^(SOURCES(_TYPE)?|SOURCE_FROM_(CONTENT|VAR|FILE)|LOG_DESCRIPTION|NO_CACHE|NO_LOG|CMAKE_FLAGS|COMPILE_DEFINITIONS|LINK_(OPTIONS|LIBRARIES)|LINKER_LANGUAGE|COPY_FILE(_ERROR)?|OUTPUT_VARIABLE|\w+_(STANDARD(_REQUIRED)?|EXTENSIONS)|__CMAKE_INTERNAL)$/

/** The variables in `CMAKE_FLAGS` that only shape the commands. */
const KNOWN_SETTING =
  /^(-D)?(COMPILE_DEFINITIONS|INCLUDE_DIRECTORIES|LINK_(DIRECTORIES|LIBRARIES)|EXE_LINKER_FLAGS|CMAKE_(\w+_(FLAGS\w*|STANDARD\w*|EXTENSIONS)|SKIP_RPATH|VERBOSE_MAKEFILE|BUILD_TYPE|OSX_\w+|POSITION_INDEPENDENT_CODE))[:=]|^(--no-warn-unused-cli|-Wno-dev)$|^-(?![DCUP])[^=]*$/

export const languageOf = (name: string) =>
  ({ c: 'C', cc: 'CXX', cpp: 'CXX', cxx: 'CXX', C: 'CXX', 'c++': 'CXX', m: 'OBJC', mm: 'OBJCXX' })[
    path.extname(name).slice(1)
  ]

/** Reads a call, or gives the reason why its result cannot be cached. */
export function readCall(fields: Fields): TryCompileCall | Miss {
  const args = valuesIn(fields, 'arg').slice(1)
  const groups: string[][] = [['']]
  for (const arg of args) {
    // The name and the text of a source may look like anything.
    const inPair = /^SOURCE_FROM_/.test(groups.at(-1)![0]!) && groups.at(-1)!.length < 3
    if (KEYWORD.test(arg) && !inPair) groups.push([arg])
    else groups.at(-1)!.push(arg)
  }
  const all = (keyword: string) =>
    groups.filter(([first]) => first === keyword).map((group) => group.slice(1))
  const [folder, source, ...more] = all('')[0]!
  if (folder === 'PROJECT' || more.length > 0 || statOf(source ?? '')?.isDirectory()) return Miss.UnusualCheck

  const contents = valuesIn(fields, 'content')
  const paths = [...(source ? [source] : []), ...all('SOURCES').flat()]
  const sources = [
    ...paths.map((file) => ({
      name: file,
      text: path.isAbsolute(file) ? readText(file) : undefined,
      path: keyOf('/', file),
    })),
    ...all('SOURCE_FROM_CONTENT').map(([name, text]) => ({ name, text })),
    ...all('SOURCE_FROM_VAR').map(([name], at) => ({ name, text: contents[at] })),
    ...all('SOURCE_FROM_FILE').map(([name, file]) => ({ name, text: readText(file ?? '') })),
  ]
  const unusual =
    sources.length === 0 ||
    sources.some(({ name, text }) => name === undefined || text === undefined) ||
    groups.some(([keyword, ...values]) => /^SOURCE_FROM_/.test(keyword!) && values.length !== 2) ||
    all('SOURCES_TYPE').length > 0 ||
    valuesIn(fields, 'target').some((line) =>
      /^\S+ INTERFACE_(SOURCES|PRECOMPILE_HEADERS) |TARGET_PROPERTY/.test(line),
    ) ||
    // Other settings can load scripts, which may read anything.
    !all('CMAKE_FLAGS')
      .flat()
      .flatMap((flag) => flag.split(/;(?=-D)/))
      .every((flag) => !flag || KNOWN_SETTING.test(flag))
  if (unusual) return Miss.UnusualCheck
  if (!sources.every(({ name }) => languageOf(name!) ?? /\.(h\w*|inc)$/.test(name!)))
    return Miss.OtherLanguage

  const copy = all('COPY_FILE')[0]?.[0]
  if (copy !== undefined && !path.isAbsolute(copy)) return Miss.UnusualCheck
  const scratch = folder && keyOf('/', `${folder}/CMakeFiles/CMakeTmp`)
  // What else lies there is gone after the check, and so is all that it would tell.
  const isSource = ({ name }: { name: string }) =>
    paths.some((file) => keyOf('/', file) === keyOf(scratch!, name))
  if (scratch && !entriesOf(scratch).every((entry) => isSource(entry) || entry.name === 'CMakeFiles'))
    return Miss.UnusualCheck
  return { sources: sources as Source[], scratch, copy }
}
