import path from 'node:path'
import { keyOf } from '../../cmake/graph/graph.js'
import { ON_WINDOWS } from '../../host/environment.js'
import { readText, statOf } from '../../host/files.js'
import { valueIn, valuesIn, type Fields } from './channel.js'

/** A source of a check. One that CMake writes from its arguments has no path yet. */
export interface Source {
  name: string
  text: string
  path?: string
}

/** What a call of `try_compile` or `try_run` asks. */
export interface Call {
  sources: Source[]
  /** The folder that the old signature compiles in, and empties afterwards. */
  scratch?: string
  /** Where the program is copied to. */
  copy?: string
  /** For `try_run`, the arguments of the program. */
  runArgs: string[]
}

const KEYWORD =
  /^(SOURCES(_TYPE)?|SOURCE_FROM_(CONTENT|VAR|FILE)|LOG_DESCRIPTION|NO_CACHE|NO_LOG|CMAKE_FLAGS|COMPILE_DEFINITIONS|LINK_(OPTIONS|LIBRARIES)|LINKER_LANGUAGE|COPY_FILE(_ERROR)?|(COMPILE_|RUN_)?OUTPUT_(STD..._)?VARIABLE|\w+_(STANDARD(_REQUIRED)?|EXTENSIONS)|WORKING_DIRECTORY|ARGS|__CMAKE_INTERNAL)$/

export const languageOf = (name: string) =>
  ({ c: 'C', cc: 'CXX', cpp: 'CXX', cxx: 'CXX', C: 'CXX', 'c++': 'CXX', m: 'OBJC', mm: 'OBJCXX' })[
    path.extname(name).slice(1)
  ]

/** Reads a call, or gives the reason why its result cannot be kept. */
export function readCall(command: string, fields: Fields, channel: string): Call | string {
  const args = valuesIn(fields, 'arg').slice(command === 'try_run' ? 2 : 1)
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
  if (folder === 'PROJECT' || more.length > 0 || statOf(source ?? '')?.isDirectory())
    return 'it builds a whole project'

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
    valuesIn(fields, 'target').some((line) => /^\S+ INTERFACE_(SOURCES|PRECOMPILE_HEADERS) /.test(line)) ||
    // These load scripts, which may read anything.
    all('CMAKE_FLAGS')
      .flat()
      .some((flag) => /^-C|TOOLCHAIN_FILE|CMAKE_PROJECT_|RULES_OVERRIDE/.test(flag))
  if (unusual) return 'its arguments are unusual'
  if (!sources.every(({ name }) => languageOf(name!) ?? /\.(h\w*|inc)$/.test(name!)))
    return 'it is not C or C++'

  const copy = all('COPY_FILE')[0]?.[0]
  if (copy !== undefined && !path.isAbsolute(copy)) return 'its arguments are unusual'
  const call = {
    sources: sources as Source[],
    scratch: folder && keyOf('/', `${folder}/CMakeFiles/CMakeTmp`),
    copy,
    runArgs: [],
  }
  if (command !== 'try_run') return call

  const runArgs = all('ARGS').flat()
  if (
    /^(TRUE|ON|1)$/i.test(valueIn(fields, 'CMAKE_CROSSCOMPILING') ?? '') ||
    valueIn(fields, 'CMAKE_CROSSCOMPILING_EMULATOR')
  )
    return 'it runs a program for another machine'
  // The hook runs a kept program by itself, and must do exactly as CMake does.
  if (ON_WINDOWS || copy || runArgs.some((arg) => !/^[\w@%+=:,./ -]+$/.test(arg)))
    return 'only CMake can run its program'
  return {
    ...call,
    copy: path.join(channel, 'program'),
    runArgs: runArgs.join(' ').split(' ').filter(Boolean),
  }
}
