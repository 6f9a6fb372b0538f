import path from 'node:path'
import { keyOf } from '../../cmake/graph/graph.js'
import { lookUp, type Environment } from '../../host/environment.js'
import { entriesOf, readText, walk } from '../../host/files.js'
import type { Files } from '../inputs/files.js'
import { folderOf } from '../inputs/include-path.js'
import { COMPILER_ENVIRONMENT } from '../store/key.js'
import { printFields, valueIn, type Fields } from './channel.js'

// What `try_compile` hands to the project that it generates, as of CMake 4.5: see its cmCoreTryCompile.cxx.

const CONFIGURATIONS = ['DEBUG', 'RELEASE', 'RELWITHDEBINFO', 'MINSIZEREL']

// prettier-ignore
const FOR_EACH_LANGUAGE = [
  'COMPILER', 'FLAGS', 'LINK_FLAGS', 'LINK_FLAGS_', 'STANDARD', 'STANDARD_REQUIRED', 'EXTENSIONS', 'COMPILER_TARGET',
  'COMPILER_EXTERNAL_TOOLCHAIN', 'LINK_PIE_SUPPORTED', 'LINK_NO_PIE_SUPPORTED', 'USING_LINKER_MODE',
  ...CONFIGURATIONS.flatMap((name) => [`FLAGS_${name}`, `LINK_FLAGS_${name}`]),
]

// prettier-ignore
const VARIABLES = [
  ...['C', 'CXX', 'OBJC', 'OBJCXX'].flatMap((language) => [
    ...FOR_EACH_LANGUAGE.map((name) => `${language}_${name}`), `USER_MAKE_RULES_OVERRIDE_${language}`,
  ]),
  'EXE_LINKER_FLAGS', 'MODULE_PATH', 'USER_MAKE_RULES_OVERRIDE', 'TOOLCHAIN_FILE', 'PLATFORM_INFO_DIR', 'MAKE_PROGRAM',
  'TRY_COMPILE_CONFIGURATION', 'TRY_COMPILE_TARGET_TYPE', 'TRY_COMPILE_NO_PLATFORM_VARIABLES',
  'TRY_COMPILE_OSX_ARCHITECTURES', 'OSX_ARCHITECTURES', 'OSX_DEPLOYMENT_TARGET', 'OSX_SYSROOT', 'APPLE_ARCH_SYSROOTS',
  'SYSROOT', 'SYSROOT_COMPILE', 'SYSROOT_LINK', 'POSITION_INDEPENDENT_CODE', 'ENABLE_EXPORTS',
  'EXECUTABLE_ENABLE_EXPORTS', 'SHARED_LIBRARY_ENABLE_EXPORTS', 'LINK_SEARCH_START_STATIC', 'LINK_SEARCH_END_STATIC',
  'LINKER_TYPE', 'CXX_SCAN_FOR_MODULES', 'CXX_COMPILER_CLANG_SCAN_DEPS', 'CXX_STDLIB_MODULES_JSON', 'CXX_MODULE_STD',
  'EXPERIMENTAL_CXX_IMPORT_STD', 'MSVC_CMP0197', 'ARMClang_CMP0123', 'CROSSCOMPILING', 'CROSSCOMPILING_EMULATOR',
  ...['RUNTIME_LIBRARY', 'DEBUG_INFORMATION_FORMAT', 'RUNTIME_CHECKS'].flatMap((name) => [`MSVC_${name}`, `MSVC_${name}_DEFAULT`]),
].map((name) => `CMAKE_${name}`)

/** The project may set these while it configures. */
const ENVIRONMENT = [...COMPILER_ENVIRONMENT, 'CFLAGS', 'CXXFLAGS', 'LDFLAGS']

/** Those that `try_compile` reads, and all that are newer than we know. */
const POLICIES = [56, 65, 66, 67, 83, 104, 126, 128, 137, 155, 181, 210, 214]
  .concat(Array.from({ length: 100 }, (_, at) => 227 + at))
  .map((number) => `CMP${String(number).padStart(4, '0')}`)

// prettier-ignore
const PROPERTIES = [
  'TYPE', 'ALIASED_TARGET', 'SYSTEM', 'FRAMEWORK', 'MAP_IMPORTED_CONFIG',
  ...['LOCATION', 'IMPLIB', 'LIBNAME', 'OBJECTS', 'SONAME', 'NO_SONAME', 'NO_SYSTEM', 'LINK_INTERFACE_LIBRARIES',
    'LINK_INTERFACE_LANGUAGES', 'LINK_DEPENDENT_LIBRARIES'].map((name) => `IMPORTED_${name}`),
  ...['INCLUDE_DIRECTORIES', 'SYSTEM_INCLUDE_DIRECTORIES', 'COMPILE_DEFINITIONS', 'COMPILE_OPTIONS', 'COMPILE_FEATURES',
    'LINK_LIBRARIES', 'LINK_LIBRARIES_DIRECT', 'LINK_LIBRARIES_DIRECT_EXCLUDE', 'LINK_OPTIONS', 'LINK_DIRECTORIES',
    'POSITION_INDEPENDENT_CODE', 'PRECOMPILE_HEADERS', 'SOURCES'].map((name) => `INTERFACE_${name}`),
]

/** The files that tell the hook what to send with each question. */
export const HOOK_SETTINGS = {
  template: printFields([
    ...VARIABLES.map((name): Fields[number] => [name, `\${${name}}`]),
    ...ENVIRONMENT.map((name): Fields[number] => [`ENV ${name}`, `$ENV{${name}}`]),
  ]),
  policies: POLICIES.join(';'),
  properties: PROPERTIES.join(';'),
}

/** The environment in which a check runs. */
export function environmentOf(fields: Fields, base: Environment): Environment {
  const changed = COMPILER_ENVIRONMENT.map(
    (name) => [name, valueIn(fields, `ENV ${name}`) ?? ''] as const,
  ).filter(([name, value]) => value !== (lookUp(base, name) ?? ''))
  return changed.length > 0 ? { ...base, ...Object.fromEntries(changed) } : base
}

/** The hashes of a toolchain file and of what it may include or read, and the environment variables that they name. */
export function scriptFingerprint(
  script: string,
  files: Files,
  env: Environment,
  fields: Fields = [],
): unknown[] {
  const found = new Set([script])
  const variables = []
  for (const file of found) {
    const text = /\.cmake$/.test(file) || file === script ? (readText(file) ?? '') : ''
    const folder = folderOf(file)
    for (const [, name] of text.matchAll(/ENV\{(\w+)\}/g)) variables.push(name, lookUp(env, name!))
    for (const [, given = ''] of text.matchAll(
      /^\s*(?:include\s*\(|file\s*\(\s*(?:READ|STRINGS))\s*"?([^\s")]+)/gim,
    )) {
      const name = given.replace(/\$(ENV)?\{(\w+)\}/g, (all, ofEnv: string | undefined, variable: string) =>
        variable === 'CMAKE_CURRENT_LIST_DIR'
          ? folder
          : ((ofEnv ? lookUp(env, variable) : valueIn(fields, variable)) ?? all),
      )
      // A path that a variable of its own leads to is most likely a neighbour.
      const names = name.includes('$')
        ? entriesOf(folder)
            .map((entry) => entry.name)
            .filter((each) => each.endsWith('.cmake'))
        : [name]
      for (const each of names) if (files.exists(keyOf(folder, each))) found.add(keyOf(folder, each))
    }
  }
  return [[...found].map((file) => files.hash(file)), variables]
}

/** The scripts that the project of a check loads before it compiles anything. */
export function loadedScripts(fields: Fields, files: Files, env: Environment): unknown[] {
  const value = (name: string) => valueIn(fields, name) ?? ''
  const detection = value('CMAKE_PLATFORM_INFO_DIR')
  const toolchain = /^include\("(.*)"\)/m.exec(readText(`${detection}/CMakeSystem.cmake`) ?? '')?.[1]
  const overrides = fields.flatMap(([name, file]) =>
    name.startsWith('CMAKE_USER_MAKE_RULES') && file ? [file] : [],
  )
  const platform = value('CMAKE_MODULE_PATH')
    .split(';')
    .flatMap((folder) => (path.isAbsolute(folder) ? [`${folder}/Platform`, `${folder}/Compiler`] : []))
    .flatMap((folder) => [...walk(folder)].map((file) => `${folder}/${file}`))
  return [
    ['System', 'CCompiler', 'CXXCompiler'].map((name) => files.hash(keyOf(detection, `CMake${name}.cmake`))),
    [...(toolchain ? [toolchain] : []), ...overrides, ...platform].map((file) =>
      scriptFingerprint(keyOf(detection, file), files, env, fields),
    ),
  ]
}
