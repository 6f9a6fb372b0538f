import { lookUp, type Environment } from '../../host/environment.js'
import { COMPILER_ENVIRONMENT } from '../inputs/compilers.js'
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

/** These differ from runner to runner, so what counts is the files that they lead to, and what the project makes of them. */
const SEARCH_PATHS = ['PATH', 'LD_LIBRARY_PATH']

/** The project may set these while it configures. */
const ENVIRONMENT = [...COMPILER_ENVIRONMENT, 'CFLAGS', 'CXXFLAGS', 'LDFLAGS', ...SEARCH_PATHS]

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
  const changed = [...COMPILER_ENVIRONMENT, ...SEARCH_PATHS]
    .map((name) => [name, valueIn(fields, `ENV ${name}`) ?? ''] as const)
    .filter(([name, value]) => value !== (lookUp(base, name) ?? ''))
  return changed.length > 0 ? { ...base, ...Object.fromEntries(changed) } : base
}

/** The fields that make a check the same one in another run. */
export const lastingFields = (fields: Fields, base: Environment) =>
  fields.filter(
    ([field, value]) =>
      !SEARCH_PATHS.some((name) => field === `ENV ${name}` && value === (lookUp(base, name) ?? '')),
  )
