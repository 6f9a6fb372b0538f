import { lookUp, ON_WINDOWS, type Environment } from '../host/environment.js'
import { shellQuote } from '../spec/tokens.js'
import { variableIn } from '../spec/values.js'
import { takesClFlags } from '../toolchain/compiler.js'
import type { Build } from '../toolchain/build.js'

/**
 * How a build's flags reach CMake.
 *
 * They go into `CFLAGS` and `CXXFLAGS`, because CMake adds those to the platform's and the toolchain's own, and
 * uses them for compiler detection and checks. What must come later on the command line, or cannot survive in a
 * flag string, goes to hook.cmake instead.
 */
export interface FlagVariables {
  env: Environment
  /** As `NAME=value`. */
  variables: string[]
}

/** The user's variables that are taken up here instead of being passed on. */
export const FLAG_VARIABLES = ['CMAKE_C_FLAGS', 'CMAKE_CXX_FLAGS', 'CMAKE_LINKER_FLAGS']

/** Flags that a build type's or a platform's own would otherwise override. */
const CONTESTED = /^(-O\w*|-g(\d|gdb\d?)?|[-/]UNDEBUG|\/(O\w+|Z[i7I]|EH[\w-]+|GR-?|W\d|Wall|M[TD]d?))$/

/** One argument of a flag string, which CMake copies into a Makefile or a Ninja file as it is. */
export function quoteFlag(flag: string, windows = ON_WINDOWS): string {
  if (!windows) return shellQuote(flag).replaceAll('$', '$$$$')
  return /[\s"&|<>^]/.test(flag)
    ? `"${flag.replace(/(\\*)("|$)/g, (_, slashes: string, quote: string) => slashes + slashes + (quote && '\\"'))}"`
    : flag
}

/** A list for hook.cmake. */
function encodeList(items: string[]): string {
  const encode = (item: string) =>
    item.replace(/[%;[\]\\]|^'|['\s]$/g, (each) =>
      /['\s]/.test(each) ? `$<1:${each}>` : encodeURIComponent(each),
    )
  return items.map(encode).join(';')
}

/** Keeps CMake from reading a macro's text as a generator expression. */
function literalOption(option: string): string {
  return option.replaceAll('$<', () => '$<1:$><')
}

const isPlainMacro = (macro: string) => /^[\w=.+:/@,-]+$/.test(macro)

/** The static standard libraries are for the linker, and `-static` must not reach a shared library. */
function isStaticOption(flag: string, flags: string[], { compiler }: Build): boolean {
  return (
    /^-static(-lib(stdc\+\+|gcc))?$/.test(flag) &&
    flags.includes('-static-libstdc++') &&
    compiler.target.system !== 'windows'
  )
}

/**
 * Flags that must stay out of compiler detection, which builds as Debug. There cl refuses to optimise, and clang-cl
 * lacks the sanitizer's libraries.
 */
const isLateOnly = (flag: string, { compiler }: Build) =>
  takesClFlags(compiler) &&
  (/^[-/]O[12xgst]/.test(flag) || (compiler.family === 'clang-cl' && flag.endsWith('fsanitize=address')))

/** The environment for the languages that share C's compiler, and for Fortran's share of the target. */
function otherLanguages(build: Build, ours: Record<string, string>): Environment {
  const forAssembler = build.cflags.filter((flag) => /^(-m(?!llvm)|--target=|-[DUI].)/.test(flag))
  const macros = build.defines.filter(isPlainMacro).map((macro) => `-D${macro}`)
  const flags = {
    OBJCFLAGS: ours.C,
    OBJCXXFLAGS: ours.CXX,
    ASMFLAGS: [...build.target.flags, ...macros, ...forAssembler].map((flag) => quoteFlag(flag)).join(' '),
    FFLAGS: build.target.flags.join(' '),
  }
  if (takesClFlags(build.compiler)) return {}
  const { c, cxx } = build.compiler
  return Object.fromEntries([
    ...Object.entries(flags).flatMap(([name, value]) =>
      value ? [[name, [lookUp(build.environment, name), value].filter(Boolean).join(' ')]] : [],
    ),
    ...(build.namesCompiler ? Object.entries({ OBJC: c, OBJCXX: cxx }).filter(([, file]) => file) : []),
  ]) as Environment
}

export function flagVariables(build: Build): FlagVariables {
  const own = (name: string) => build.variables.find((variable) => variable.name === name)?.value
  const buildType = build.planned.items.build_type.name
  const env: Environment = {}
  const variables: string[] = []
  const byLanguage: Record<string, string> = {}
  const all = [...build.cflags, ...build.cxxflags]
  const compileOptions = build.defines
    .filter((macro) => !isPlainMacro(macro))
    .map((macro) => literalOption(`-D${macro}`))

  for (const [language, name, given] of [
    ['C', 'CFLAGS', build.cflags],
    ['CXX', 'CXXFLAGS', build.cxxflags],
  ] as const) {
    const flags = given.map((flag) => (flag === '/MT' && buildType === 'Debug' ? '/MTd' : flag))
    const words = [
      ...build.target.flags,
      ...build.defines.filter(isPlainMacro).map((macro) => `-D${macro}`),
      ...flags.filter((flag) => !isStaticOption(flag, all, build) && !isLateOnly(flag, build)),
    ]
    const late = flags.filter(
      (flag, at) => (CONTESTED.test(flag) || isLateOnly(flag, build)) && !flags[at - 1]?.startsWith('-X'),
    )
    if (late.length > 0)
      compileOptions.push(`$<$<COMPILE_LANGUAGE:${language},OBJ${language}>:SHELL:${late.join(' ')}>`)

    const ours = [own(`CMAKE_${language}_FLAGS`)?.trim(), ...words.map((word) => quoteFlag(word))]
      .filter(Boolean)
      .join(' ')
    if (!ours) continue
    byLanguage[language] = ours
    const after = (outer: Environment) => [lookUp(outer, name), ours].filter(Boolean).join(' ')
    env[name] = after(build.preset?.environment[name] === undefined ? build.environment : build.preset.outer)
    variables.push(`CMANY_${language}_FLAGS=${ours}`)
    // A preset's own value would hide the environment's, and compiler detection must see ours.
    const preset = variableIn(build.preset?.variables, `CMAKE_${language}_FLAGS`)
    if (preset !== undefined) variables.push(`CMAKE_${language}_FLAGS=${preset} ${ours}`)
    else if (build.preset?.environment[name] !== undefined)
      variables.push(`CMAKE_${language}_FLAGS=${after(build.environment)}`)
  }
  Object.assign(env, otherLanguages(build, byLanguage))

  const statics = [...new Set(all.filter((flag) => isStaticOption(flag, all, build)))]
  if (statics.includes('-static')) variables.push('CMANY_STATIC=ON')
  if (takesClFlags(build.compiler) && all.some((flag) => /^[-/](O[12xgst]|fsanitize=address)/.test(flag)))
    variables.push('CMANY_NO_RUNTIME_CHECKS=ON')
  if (build.compiler.family === 'clang-cl' && all.some((flag) => flag.endsWith('fsanitize=address')))
    variables.push('CMANY_CLANG_CL_ASAN=ON')
  if (takesClFlags(build.compiler) && all.includes('/MT')) {
    variables.push('CMAKE_MSVC_RUNTIME_LIBRARY=MultiThreaded$<$<CONFIG:Debug>:Debug>')
  }
  // cmany's manual names this variable, which CMake itself does not have.
  const linkerFlags = own('CMAKE_LINKER_FLAGS')
  // CMake garbles a dollar sign in a link option, but not one in LDFLAGS.
  const withDollar = build.ldflags.filter((option) => /^(-|LINKER:(?!SHELL:)).*\$(?!<)/.test(option))
  if (withDollar.length > 0) {
    const quoted = withDollar.map((option) => shellQuote(option.replace(/^LINKER:/, '-Wl,')))
    env.LDFLAGS = [lookUp(build.environment, 'LDFLAGS'), ...quoted].filter(Boolean).join(' ')
  }
  const linkOptions = build.ldflags.filter((option) => !withDollar.includes(option))
  const lists = {
    CMANY_COMPILE_OPTIONS: compileOptions,
    CMANY_LINK_OPTIONS: [
      ...(linkerFlags ? [`SHELL:${linkerFlags}`] : []),
      ...statics.filter((flag) => flag !== '-static'),
      ...linkOptions,
    ],
    CMANY_LINK_FEATURES: build.linkFeatures,
  }
  for (const [name, items] of Object.entries(lists))
    if (items.length > 0) variables.push(`${name}=${encodeList(items)}`)
  return { env, variables }
}
