import path from 'node:path'
import { readText, walk } from '../../host/files.js'
import { memo } from '../../util/memo.js'
import { fileIn, folderOf, type Files } from '../inputs/files.js'
import { valueIn, type Fields } from './channel.js'

/** The commands that read nothing but their arguments and CMake's variables, unless `LOOKS_OUTSIDE` is among those. */
const HARMLESS = new Set(
  `set unset list string math option mark_as_advanced message separate_arguments get_filename_component cmake_path
  if elseif else endif foreach endforeach while endwhile break continue return function endfunction macro endmacro
  include_guard cmake_minimum_required cmake_policy get_property set_property add_compile_options add_compile_definitions
  add_definitions add_link_options include_directories link_directories link_libraries`.split(/\s+/),
)
const LOOKS_OUTSIDE =
  /\b(EXISTS|IS_(DIRECTORY|SYMLINK|NEWER_THAN|READABLE|WRITABLE|EXECUTABLE)|TIMESTAMP|RANDOM|REALPATH|PROGRAM|CONFIGURE)\b|ENV(?!\{\w+\})\b/

/** Variables that make `project()` load one more script. */
const LOADS_SCRIPTS = /CMAKE_PROJECT_\S*INCLUDE/

const COMMENT_OR_TEXT = /#\[(=*)\[[^]*?\]\1\]|#.*|("(?:[^"\\]|\\[^])*"|\[(=*)\[[^]*?\]\3\]|\\.)/g

/** What a script reads. Undefined if it does anything that we do not know to be harmless. */
function readScript(file: string): { includes: string[]; variables: string[]; text: string } | undefined {
  const text = readText(file)?.replace(COMMENT_OR_TEXT, (_, __, kept?: string) => kept ?? '')
  if (text === undefined || LOOKS_OUTSIDE.test(text) || LOADS_SCRIPTS.test(text)) return undefined
  const own = [...text.matchAll(/^\s*(?:function|macro)\s*\(\s*(\w+)/gim)].map((each) =>
    each[1]!.toLowerCase(),
  )
  const includes = []
  for (const [, command = '', argument = ''] of text.matchAll(/^\s*(\w+)[ \t]*\(\s*("[^"]*"|[^\s)]*)/gm)) {
    const name = command.toLowerCase()
    const named = argument.replaceAll('"', '').replace('${CMAKE_CURRENT_LIST_DIR}', () => folderOf(file))
    if (name === 'include' && path.isAbsolute(named) && !named.includes('$'))
      includes.push(fileIn('/', named))
    else if (!HARMLESS.has(name) && !own.includes(name)) return undefined
  }
  return { includes, variables: [...text.matchAll(/ENV\{(\w+)\}/g)].map((each) => each[1]!), text }
}

/** The scripts that the project of a check loads before it compiles anything: the toolchain file and its kin. */
export class CheckScripts {
  private readonly read = memo((file: string) =>
    memo<string, ReturnType<typeof readScript>>(() => readScript(file)),
  )

  constructor(private readonly files: Files) {}

  /** Their fingerprints, and the environment variables that they read. Undefined if they may read anything else. */
  of(fields: Fields): { fingerprints: string[]; variables: string[] } | undefined {
    const { files } = this
    if (fields.some(([name, value]) => value && LOADS_SCRIPTS.test(name))) return undefined
    const detection = valueIn(fields, 'CMAKE_PLATFORM_INFO_DIR') ?? ''
    const system = readText(`${detection}/CMakeSystem.cmake`) ?? ''
    const toolchain = [...system.matchAll(/^(?:include\(|set\(_CMAKE_SYSTEM_TOOLCHAIN_FILE )"(.*)"\)/gm)]
      .map((each) => each[1]!)
      .filter((file) => file !== '${_CMAKE_SYSTEM_TOOLCHAIN_FILE}')
    const overrides = fields.flatMap(([name, file]) =>
      name.startsWith('CMAKE_USER_MAKE_RULES') && file ? file : [],
    )
    const platform = (valueIn(fields, 'CMAKE_MODULE_PATH') ?? '')
      .split(';')
      .flatMap((folder) => (path.isAbsolute(folder) ? [`${folder}/Platform`, `${folder}/Compiler`] : []))
      .flatMap((folder) => [...walk(folder)].map((file) => `${folder}/${file}`))

    const all = new Set([...toolchain, ...overrides, ...platform].map((file) => fileIn(detection, file)))
    const variables = new Set<string>()
    let namesKernel = !system.includes('set(CMAKE_HOST_SYSTEM_NAME "Linux")')
    for (const file of all) {
      const script = this.read(file)(files.hash(file))
      if (!script) return undefined
      for (const included of script.includes) all.add(included)
      for (const name of script.variables) variables.add(name)
      namesKernel ||= /SYSTEM(_VERSION)?\b/.test(script.text)
    }
    // CMake's own scripts for Linux do not look at the release of the kernel, which changes from runner to runner.
    const kernel = namesKernel ? undefined : /HOST_SYSTEM_VERSION "(.+)"/.exec(system)?.[1]
    const compilers = ['C', 'CXX', 'OBJC', 'OBJCXX'].map((name) =>
      fileIn(detection, `CMake${name}Compiler.cmake`),
    )
    return {
      fingerprints: [
        kernel ? system.replaceAll(kernel, '') : system,
        ...[...compilers, ...all].map((file) => files.hash(file)),
      ],
      variables: [...variables],
    }
  }
}
