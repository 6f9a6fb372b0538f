import path from 'node:path'
import {
  inEnglish,
  inheritedEnvironment,
  lookUp,
  mergeEnvironments,
  ON_WINDOWS,
  sccacheCredentials,
  which,
  type Environment,
} from '../host/environment.js'
import { expandHome, OWN_FOLDER, withSlashes } from '../host/files.js'
import { shippedFile } from '../host/package.js'
import type { Command } from '../host/process.js'
import { InputError } from '../spec/errors.js'
import { isOn, textOf } from '../spec/options.js'
import type { PhaseKind } from '../spec/presets/load.js'
import { splitStandard } from '../spec/standards.js'
import { variableIn } from '../spec/values.js'
import { parallelLevelIn, type Build } from '../toolchain/build.js'
import { isMultiConfig } from '../toolchain/cmake-tool.js'
import { ownEnvironment } from '../toolchain/tools.js'
import { FLAG_VARIABLES, flagVariables } from './flag-variables.js'
import type { Job } from './job.js'
import { presetFor } from './phase-presets.js'

export const HOOK_SOURCE = shippedFile('hook.cmake')

/** A file of ours inside a build directory. */
export const ownFile = (build: Pick<Build, 'buildDir'>, ...parts: string[]) =>
  path.join(build.buildDir, OWN_FOLDER, ...parts)

export const configOf = (build: Pick<Build, 'planned'>) => build.planned.items.build_type.name

/** Where a build's dependencies are installed, if it has any. */
export function depsPrefixOf(build: Pick<Build, 'name' | 'options' | 'buildDir'>): string | undefined {
  if (!build.options.deps) return undefined
  const root = textOf(build.options, 'deps-prefix')
  return root ? path.resolve(expandHome(root), build.name) : ownFile(build, 'deps', 'install')
}

/** Where a build looks for packages before anywhere else. */
export const prefixesOf = (build: Build) => build.prefixes ?? [depsPrefixOf(build) ?? []].flat()

function launcherOf(build: Build): string | undefined {
  const name = textOf(build.options, 'launcher') ?? 'none'
  if (name === 'none') return undefined
  const launcher = which(name, build.environment)
  if (!launcher)
    throw new InputError(
      `the launcher ${name} was not found. Install it (setup: true does), or leave it out.`,
    )
  return launcher
}

export function command(build: Build, tool: string, args: string[], env: Environment = {}): Command {
  const credentials =
    textOf(build.options, 'launcher') === 'sccache' ? sccacheCredentials(build.environment) : {}
  const base = mergeEnvironments([build.environment, credentials])
  return { tool, args, base, env: { ...ownEnvironment(build.options), ...env } }
}

/** A command in the environment of its phase's preset. */
export function phaseCommand(build: Build, kind: PhaseKind, tool: string, args: string[]): Command {
  const plain = command(build, tool, args)
  const own = Object.entries(presetFor(build, kind)?.environment ?? {}).filter(
    ([name, value]) => build.preset!.environment[name] !== value,
  )
  return { ...plain, base: mergeEnvironments([plain.base, Object.fromEntries(own)]) }
}

/** CMake applies a preset's environment itself. Were it there already, `$penv{X} -a` would come out with `-a` twice. */
function withoutPresetEnvironment({ preset }: Build, env: Environment = {}): Environment {
  const isPresets = ([name, value]: [string, string]) => lookUp(preset?.environment ?? {}, name) === value
  const entries = Object.entries(env).map((entry) =>
    isPresets(entry) ? [entry[0], lookUp(preset!.outer, entry[0])] : entry,
  )
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Environment
}

/** The compilers' messages become annotations. */
function readable(plain: Command): Command {
  const { LC_ALL, LC_MESSAGES, LANGUAGE } = plain.env ?? {}
  return LC_ALL || LC_MESSAGES || LANGUAGE ? plain : { ...plain, base: inEnglish(plain.base ?? {}) }
}

function standardVariables({ planned }: Build): string[] {
  const { language, year } = splitStandard(planned.items.standard.name) ?? {}
  return language ? [`CMAKE_${language}_STANDARD=${year}`, `CMAKE_${language}_STANDARD_REQUIRED=ON`] : []
}

/** The variables that choose tools, which need hook.cmake to keep CMake from calling some of them unused. */
function toolVariables(build: Build): Record<string, string | undefined> {
  const { compiler, namesCompiler } = build
  const launcher = launcherOf(build)
  return {
    CMAKE_C_COMPILER: namesCompiler ? compiler.c : undefined,
    CMAKE_CXX_COMPILER: namesCompiler ? compiler.cxx : undefined,
    // Git for Windows has a link.exe too.
    CMAKE_LINKER:
      compiler.family === 'msvc' && compiler.cxx
        ? which(path.join(path.dirname(compiler.cxx), 'link'), {})
        : undefined,
    CMAKE_C_COMPILER_LAUNCHER: launcher,
    CMAKE_CXX_COMPILER_LAUNCHER: launcher,
    CMANY_DEPS_PREFIX: prefixesOf(build).join(';'),
  }
}

/** A multi-config tree of ours has one build type, and these must name no other. */
const PRESET_CONFIGS = ['CMAKE_DEFAULT_BUILD_TYPE', 'CMAKE_DEFAULT_CONFIGS', 'CMAKE_CROSS_CONFIGS']

/** The cache variables, as `NAME=value` or `NAME:TYPE=value`, and the environment that configure a build. */
export function configuration(
  build: Build,
  exportedHook?: string,
): { definitions: string[]; env: Environment } {
  const { generator, preset, toolchain, options } = build
  const { env, variables: forFlags } = flagVariables(build)
  const inherited = (name: string) =>
    variableIn([...(preset?.variables ?? []), ...(options['cmake-vars'] ?? [])], name)
  const paths = (values: Record<string, string | undefined>) =>
    Object.entries(values).flatMap(([name, value]) => (value ? [`${name}=${withSlashes(value)}`] : []))

  const hooked = [...paths(toolVariables(build)), ...forFlags]
  const prefix = prefixesOf(build).join(';')
  // The hook also tells which of the user's variables the project hides.
  const hasHook = hooked.length > 0 || (!exportedHook && build.variables.length > 0)
  const hook = exportedHook ?? ownFile(build, 'hook.cmake')
  const last = paths({
    CMAKE_TOOLCHAIN_FILE: toolchain?.file,
    CMAKE_PREFIX_PATH: prefix && [prefix, inherited('CMAKE_PREFIX_PATH')].filter(Boolean).join(';'),
    CMAKE_PROJECT_INCLUDE: hasHook ? hook : undefined,
    CMANY_PROJECT_INCLUDE: hasHook ? inherited('CMAKE_PROJECT_INCLUDE') : undefined,
  })
  const taken = (name: string) => FLAG_VARIABLES.includes(name) || variableIn(last, name) !== undefined
  const definitions = [
    `${isMultiConfig(generator.name) ? 'CMAKE_CONFIGURATION_TYPES' : 'CMAKE_BUILD_TYPE'}=${configOf(build)}`,
    `CMAKE_INSTALL_PREFIX=${withSlashes(build.installDir)}`,
    ...(isMultiConfig(generator.name)
      ? PRESET_CONFIGS.filter(inherited).map((name) => `${name}=${configOf(build)}`)
      : []),
    ...(isOn(options, 'export-compile') ? ['CMAKE_EXPORT_COMPILE_COMMANDS=ON'] : []),
    ...build.target.variables,
    ...hooked,
    ...build.variables
      .filter(({ name }) => !taken(name))
      .map(({ name, type, value }) => `${name}:${type}=${value}`),
    ...standardVariables(build),
    ...last,
  ]
  return { definitions, env }
}

export function configureCommand({ build, cmake }: Job): Command {
  const { generator, preset, options } = build
  const { definitions, env } = configuration(build)
  const option = (name: string, value?: string) => (value ? [name, value] : [])
  const args = [
    ...['-S', build.projectDir, '-B', build.buildDir].map(withSlashes),
    ...option('--preset', preset?.name),
    ...option('-G', generator.name),
    ...option('-A', generator.platform),
    ...option('-T', generator.toolset),
    ...definitions.map((definition) => `-D${definition}`),
    ...(options['cmake-args'] ?? []),
  ]
  const plain = command(build, cmake.path, args, env)
  return readable({ ...plain, base: withoutPresetEnvironment(build, plain.base) })
}

export const configArguments = (build: Build, option = '--config') =>
  isMultiConfig(build.generator.name) ? [option, configOf(build)] : []

/** The targets to build; undefined for all. */
export const targetsOf = (build: Build) => build.options.targets ?? presetFor(build, 'build')?.targets

export function buildCommand(
  { build, cmake, parallel }: Job,
  targets = targetsOf(build) ?? [],
  toolArgs: string[] = [],
): Command {
  // The build's own environment may set another level than this machine's, from which `parallel` comes.
  const level = build.options.jobs ? undefined : parallelLevelIn(build.environment)
  const jobs = level && level !== parallelLevelIn(inheritedEnvironment()) ? level : parallel
  const args = ['--build', build.buildDir, ...configArguments(build), '--parallel', String(jobs)]
  if (targets.length > 0) args.push('--target', ...targets)
  if (isOn(build.options, 'verbose')) args.push('--verbose')
  const native = [...(presetFor(build, 'build')?.args ?? []), ...toolArgs]
  if (native.length > 0) args.push('--', ...native)
  const plain = phaseCommand(build, 'build', cmake.path, args)
  if (build.generator.name !== 'Unix Makefiles' || ON_WINDOWS) return readable(plain)
  // GNU Make then prints each step's output in one piece, as Ninja does. Other makes ignore the variable.
  const GNUMAKEFLAGS = ['--output-sync=target', plain.base?.GNUMAKEFLAGS].filter(Boolean).join(' ')
  return readable({ ...plain, base: { ...plain.base, GNUMAKEFLAGS }, oneStream: true })
}
