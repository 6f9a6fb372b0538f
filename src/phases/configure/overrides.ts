import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { detected, readCache } from '../../cmake/cache-file.js'
import { configOf } from '../../cmake/commands.js'
import { FLAG_VARIABLES } from '../../cmake/flag-variables.js'
import { compilesOf, type GeneratedCompile } from '../../cmake/generated.js'
import { keyOf } from '../../cmake/graph/graph.js'
import { configureInputs } from '../../cmake/graph/read.js'
import { BuildError, type Job } from '../../cmake/job.js'
import { withoutBundled } from '../../cmake/own-files.js'
import { which } from '../../host/environment.js'
import { isInside, readText, withSlashes } from '../../host/files.js'
import { isCMakeVariable, LIBCXX_WARNING, macroWarning } from '../../plan/lint.js'
import { isOn } from '../../spec/options.js'
import { splitStandard, standardName, STANDARDS } from '../../spec/standards.js'
import { nameOf } from '../../spec/values.js'
import type { Build } from '../../toolchain/build.js'
import { isMultiConfig } from '../../toolchain/cmake-tool.js'
import { probeCompiler, takesClFlags } from '../../toolchain/compiler.js'
import { memo } from '../../util/memo.js'
import { overruledSettings } from './overruled.js'

/** Something that was asked for, and that the generated build does otherwise. */
interface Override {
  message: string
  /** Finds the project's line that does it. */
  setter: RegExp
  /** Among several such lines, one that also matches this is the likelier. */
  value?: RegExp
  /** The build's name would be false. */
  fatal: boolean
}

const setterOf = (variable: string) => new RegExp(`^[^#]*\\b(set|unset)\\s*\\(\\s*"?${variable}\\b`, 'i')

/** " (CMakeLists.txt:3)", for the line that is most likely to blame. */
function placeOf({ build }: Job, { setter, value }: Override): string {
  const scripts = configureInputs(build.buildDir).filter(
    (file) => isInside(build.projectDir, file) && !isInside(build.buildDir, file),
  )
  const lines = [path.join(build.projectDir, 'CMakeLists.txt'), ...scripts].flatMap((file) =>
    (readText(file) ?? '').split('\n').flatMap((text, at, all) => {
      // Many projects set a default, under a condition, that does no harm.
      const isDefault =
        /if\s*\(\s*NOT\b/i.test(all.slice(Math.max(at - 2, 0), at).join()) ||
        /\bCACHE\b(?!.*\b(FORCE|INTERNAL)\b)/.test(text)
      return setter.test(text)
        ? [{ file, line: at + 1, rank: 2 * Number(value?.test(text) === false) + Number(isDefault) }]
        : []
    }),
  )
  const [found] = lines.sort((a, b) => a.rank - b.rank)
  return found ? ` (${withSlashes(path.relative('.', found.file))}:${found.line})` : ''
}

function buildType({ build }: Job, compiles: GeneratedCompile[]): Override[] {
  if (isMultiConfig(build.generator.name)) return []
  const wanted = configOf(build)
  const typeIn = (folder: string) =>
    /set\(CMAKE_INSTALL_CONFIG_NAME "([^"$]*)"\)/.exec(
      readText(`${folder}/cmake_install.cmake`) ?? '',
    )?.[1] ?? /^CONFIGURATION = (.*?)\r?$/m.exec(readText(`${build.buildDir}/build.ninja`) ?? '')?.[1]
  const folders =
    compiles.length > 0
      ? new Set(withoutBundled(build, compiles).map(({ folder }) => folder))
      : [build.buildDir]
  const types = [...new Set([...folders].map((folder) => typeIn(folder) ?? wanted))]
  if (types.some((type) => type.toLowerCase() === wanted.toLowerCase())) return []
  const message = `the build type is ${wanted}, but the project builds as ${types.map((type) => type || 'no type').join(' and ')}`
  return [
    { message, setter: setterOf('CMAKE_BUILD_TYPE'), fatal: !build.planned.implied.includes('build_type') },
  ]
}

/** The compiler in a command, behind any launchers. Those with options of their own end them with `--`. */
function compilerIn(words: string[], { environment }: Build): string | undefined {
  const isProgram = (word = '-') => !word.startsWith('-') && which(word, environment)
  const rest = words.slice(words.findLastIndex((word, at) => word === '--' && isProgram(words[at + 1])) + 1)
  const flagsAt = rest.findIndex((word) => word.startsWith('-'))
  return (flagsAt > 0 ? rest.slice(0, flagsAt) : rest).findLast((word) => isProgram(word))
}

async function compiler({ build, cmake }: Job, compiles?: GeneratedCompile[]): Promise<Override[]> {
  // Xcode takes the clang that the one in /usr/bin only leads to.
  if (!build.namesCompiler || (build.generator.name === 'Xcode' && build.compiler.family === 'apple-clang'))
    return []
  const { c, cxx, family, version, target } = build.compiler
  const asked = [cxx, c].flatMap((file) => (file ? keyOf('/', file) : []))
  // Another name may lead to the same compiler, and two links to one launcher may lead to different ones. So it is asked.
  const isAsked = memo(async (program: string) => {
    const taken = await probeCompiler([program], build.environment, true).catch(() => undefined)
    return isDeepStrictEqual([taken?.family, taken?.version, taken?.target], [family, version, target])
  })
  async function honours(words: string[]): Promise<boolean> {
    if (words.some((word) => asked.includes(keyOf('/', word)))) return true
    const taken = compilerIn(words, build)
    return taken !== undefined && isAsked(taken)
  }
  const commandsFor = (language: string) =>
    compiles?.length
      ? withoutBundled(
          build,
          compiles.filter((each) => each.language === language),
        ).map(({ words }) => words)
      : detected(build.buildDir, cmake.version, 'COMPILER', language).map((file) => [file])
  const languages = ['CXX', ...(c ? ['C'] : [])]
    .map((language) => ({ language, commands: commandsFor(language) }))
    .filter(({ commands }) => commands.length > 0)
  const overrides: Override[] = []
  for (const [at, { language, commands }] of languages.entries()) {
    if ((await Promise.all(commands.map(honours))).includes(true)) continue
    const message = `CMake took ${compilerIn(commands[0]!, build) ?? 'another compiler'} instead of ${language === 'C' ? c : (cxx ?? c)}`
    overrides.push({ message, setter: setterOf(`CMAKE_${language}_COMPILER`), fatal: at === 0 })
  }
  return overrides
}

/** The standard that the last of some flags chooses. */
function standardIn(words: string[]): string | undefined {
  const flag = words.findLast((word) => /^(-clang:)?[-/]std[=:]/.test(word))
  return flag && standardName(flag.replace(/.*std[=:]|preview$/g, '').replace(/^gnu/, 'c'))
}

function standard(
  { build, cmake }: Job,
  compiles: GeneratedCompile[],
  wanted: string,
  fatal: boolean,
): Override[] {
  const { language } = splitStandard(wanted) ?? {}
  const own = withoutBundled(
    build,
    compiles.filter((each) => each.language === language),
  )
  if (!language || compiles.length === 0 || (own.length === 0 && !fatal)) return []
  const prefix = language === 'C' ? 'c' : 'c++'
  const byDefault =
    prefix + (detected(build.buildDir, cmake.version, 'STANDARD_COMPUTED_DEFAULT', language)[0] ?? '')
  const taken = [...new Set(own.map(({ words }) => standardIn(words) ?? byDefault))]
  // Microsoft's compiler has no mode before C++14 and C11, and one name for all that is newer than it knows.
  const isNearest = (each: string) =>
    takesClFlags(build.compiler) &&
    (each.endsWith('latest')
      ? /2[3-9]$/.test(wanted)
      : /^(c\+\+(98|11)|c9\d)$/.test(wanted) && /^(c\+\+14|c9\d|c11)$/.test(each))
  if (taken.some((each) => each === wanted || isNearest(each))) return []
  const actual =
    own.length > 0
      ? `compiles as ${taken.join(' and ')}`
      : `compiles no ${language === 'C' ? 'C' : "C++ (C's standards are written c11, c17)"}`
  const setter = new RegExp(
    `^[^#]*((set\\w*\\s*\\(.*|^\\s*)\\b(CMAKE_)?${language}_STANDARD\\s|\\b${language.toLowerCase()}_std_\\d|[-/]std[=:])`,
    'i',
  )
  // A compile feature is only a minimum, so it is to blame only where it is the standard that was taken.
  const value = new RegExp(`(${taken.map((each) => each.slice(-2).replace(/\D/g, '.')).join('|')})\\b|\\$\\{`)
  return [{ message: `the standard is ${wanted}, but the project ${actual}`, setter, value, fatal }]
}

const truthOf = (value: string) =>
  /^(ON|YES|TRUE|Y|1)$/i.test(value) ? 'ON' : /^(OFF|NO|FALSE|N|0|)$/i.test(value) ? 'OFF' : value

function variables({ build }: Job): Override[] {
  const cache = readCache(build.buildDir)
  // hook.cmake lists the cache variables that ordinary ones hide.
  const hidden = readText(path.join(build.buildDir, 'CMakeFiles/cmany-hidden-variables.txt')) ?? ''
  return build.variables.flatMap(({ name, value, type }) => {
    const actual =
      hidden
        .split(/\r?\n/)
        .find((line) => line.startsWith(`${name}=`))
        ?.slice(name.length + 1) ??
      cache.get(name)?.value ??
      value
    const isKept =
      truthOf(actual) === truthOf(value) ||
      (!/^(ON|OFF)$/.test(truthOf(value)) &&
        (type.endsWith('PATH')
          ? withSlashes(actual).includes(withSlashes(value).replace(/\/$/, ''))
          : ` ${actual} `.replace(/;/g, ' ').includes(` ${value.trim().replace(/;/g, ' ')} `)))
    const setter = setterOf(name.replace(/[.+()]/g, '\\$&'))
    const isOurs =
      FLAG_VARIABLES.includes(name) ||
      /^CMAKE_(BUILD_TYPE|\w+_COMPILER|TOOLCHAIN_FILE|PROJECT_INCLUDE\w*)$/.test(name)
    return isKept || isOurs
      ? []
      : [{ message: `-V ${name} has no effect: the project sets it to "${actual}"`, setter, fatal: false }]
  })
}

/** Flags that most likely do not do what the user thinks, which only this machine or the project can tell. */
function doubtfulFlags({ build }: Job): string[] {
  const cache = readCache(build.buildDir)
  const isOption = (name: string) =>
    cache.get(name)?.type === 'BOOL' && !build.variables.some((each) => each.name === name)
  const macros = (build.written.defines ?? []).filter(
    (macro) => !isCMakeVariable(macro) && isOption(nameOf(macro)),
  )
  const { family, target } = build.compiler
  const asks = (alias: string) =>
    build.options.cxxflags?.includes(alias) && !Object.hasOwn(build.spec.aliases, alias)
  return [
    ...macros.map((macro) => macroWarning(macro, 'an option of the project')),
    // If the item's name says gcc, planning has warned.
    ...(asks('libc++') && !/clang$/.test(family) && !/g\+\+|gcc/.test(build.planned.items.compiler.name)
      ? [LIBCXX_WARNING]
      : []),
    ...(asks('static_stdlib') && target.system === 'mac' && family !== 'gcc'
      ? ['macOS has no static standard library, so static_stdlib does nothing.']
      : []),
  ]
}

/** Compares what was asked for with the commands that CMake generated. */
export async function checkOverrides(job: Job): Promise<void> {
  const { build, log } = job
  const compiles = compilesOf(job)
  const flagged = [standardIn(build.cflags), standardIn(build.cxxflags)].filter((each) =>
    STANDARDS.includes(each ?? ''),
  )
  const overrides = [
    ...(await compiler(job, compiles)),
    ...(compiles
      ? [...buildType(job, compiles), ...standard(job, compiles, build.planned.items.standard.name, true)]
      : []),
    ...flagged.flatMap((each) => standard(job, compiles ?? [], each!, false)),
    ...variables(job),
  ]
  const allowed = isOn(build.options, 'allow-overrides')
  const describe = (override: Override) => `${override.message}${placeOf(job, override)}.`
  for (const warning of [...doubtfulFlags(job), ...overruledSettings(build)]) log.warning(warning)
  for (const each of overrides) {
    if (allowed) log.note(`Allowed: ${describe(each)}`)
    else if (!each.fatal) log.warning(describe(each))
  }
  const fatal = allowed ? [] : overrides.filter((each) => each.fatal)
  if (fatal.length > 0)
    throw new BuildError(
      `${fatal.map(describe).join(' Also, ')} Let the project set that only as a default, leave the item out, or set allow-overrides.`,
    )
}
