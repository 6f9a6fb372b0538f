import path from 'node:path'
import { mergeEnvironments, sccacheCredentials, which, type Environment } from '../host/environment.js'
import { expandHome, OWN_FOLDER, withSlashes } from '../host/files.js'
import { shippedFile } from '../host/package.js'
import { inShell, type Command } from '../host/process.js'
import { InputError } from '../spec/errors.js'
import { isOn, textOf } from '../spec/options.js'
import { variableIn } from '../spec/values.js'
import { atLeast, companion, isMultiConfig } from '../toolchain/cmake-tool.js'
import type { Build } from '../toolchain/resolve.js'
import { ownEnvironment } from '../toolchain/tools.js'
import { FLAG_VARIABLES, flagVariables } from './flag-variables.js'
import type { Job } from './job.js'

export const HOOK_SOURCE = shippedFile('hook.cmake')

/** A file of ours inside a build tree. */
export const ownFile = (build: Pick<Build, 'buildDir'>, ...parts: string[]) =>
  path.join(build.buildDir, OWN_FOLDER, ...parts)

export const configOf = (build: Build) => build.planned.items.build_type.name

/** Where a build's dependencies are installed, if it has any. */
export function depsPrefixOf(build: Build): string | undefined {
  if (!build.options.deps) return undefined
  const root = textOf(build.options, 'deps-prefix')
  return root ? path.resolve(expandHome(root), build.name) : ownFile(build, 'deps', 'install')
}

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

function command(build: Build, tool: string, args: string[], env: Environment = {}): Command {
  const credentials =
    textOf(build.options, 'launcher') === 'sccache' ? sccacheCredentials(build.environment) : {}
  const base = mergeEnvironments([build.environment, credentials])
  return { tool, args, base, env: { ...ownEnvironment(build.options), ...env } }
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
    CMANY_DEPS_PREFIX: depsPrefixOf(build),
  }
}

/** The cache variables, as `NAME=value` or `NAME:TYPE=value`, and the environment that configure a build. */
export function configuration(
  build: Build,
  hook = ownFile(build, 'hook.cmake'),
): { definitions: string[]; env: Environment } {
  const { generator, preset, toolchain, options } = build
  const { env, variables: forFlags } = flagVariables(build)
  const inherited = (name: string) =>
    variableIn([...(preset?.variables ?? []), ...(options['cmake-vars'] ?? [])], name)
  const paths = (values: Record<string, string | undefined>) =>
    Object.entries(values).flatMap(([name, value]) => (value ? [`${name}=${withSlashes(value)}`] : []))

  const hooked = [...paths(toolVariables(build)), ...forFlags]
  const prefix = depsPrefixOf(build)
  const last = paths({
    CMAKE_TOOLCHAIN_FILE: toolchain?.file,
    CMAKE_PREFIX_PATH: prefix && [prefix, inherited('CMAKE_PREFIX_PATH')].filter(Boolean).join(';'),
    CMAKE_PROJECT_INCLUDE: hooked.length > 0 ? hook : undefined,
    CMANY_PROJECT_INCLUDE: hooked.length > 0 ? inherited('CMAKE_PROJECT_INCLUDE') : undefined,
  })
  const taken = (name: string) => FLAG_VARIABLES.includes(name) || variableIn(last, name) !== undefined
  const definitions = [
    `${isMultiConfig(generator.name) ? 'CMAKE_CONFIGURATION_TYPES' : 'CMAKE_BUILD_TYPE'}=${configOf(build)}`,
    `CMAKE_INSTALL_PREFIX=${withSlashes(build.installDir)}`,
    ...(isOn(options, 'export-compile') ? ['CMAKE_EXPORT_COMPILE_COMMANDS=ON'] : []),
    ...build.target.variables,
    ...hooked,
    ...build.variables
      .filter(({ name }) => !taken(name))
      .map(({ name, type, value }) => `${name}:${type}=${value}`),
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
  return command(build, cmake.path, args, env)
}

const configArguments = (build: Build, option = '--config') =>
  isMultiConfig(build.generator.name) ? [option, configOf(build)] : []

export function buildCommand(
  { build, cmake, parallel }: Job,
  targets = build.options.targets ?? [],
  toolArgs: string[] = [],
): Command {
  const args = ['--build', build.buildDir, ...configArguments(build), '--parallel', String(parallel)]
  if (targets.length > 0) args.push('--target', ...targets)
  if (isOn(build.options, 'verbose')) args.push('--verbose')
  if (toolArgs.length > 0) args.push('--', ...toolArgs)
  return command(build, cmake.path, args)
}

export function installCommand({ build, cmake }: Job): Command {
  return command(build, cmake.path, [
    '--install',
    build.buildDir,
    ...configArguments(build),
    '--prefix',
    build.installDir,
  ])
}

export const junitFileOf = ({ build, cmake }: Job) =>
  atLeast(cmake, '3.21') ? ownFile(build, 'junit.xml') : undefined

export function testCommand(job: Job): Command {
  const { build, cmake, parallel } = job
  const junit = junitFileOf(job)
  const args = ['-C', configOf(build), '--parallel', String(parallel), '--output-on-failure']
  if (junit) args.push('--output-junit', junit)
  args.push(...(build.options['ctest-args'] ?? []))
  return { ...command(build, companion(cmake, 'ctest', build.environment), args), cwd: build.buildDir }
}

export function packageCommand({ build, cmake }: Job): Command {
  const generators = (build.options.package ?? []).map((name) =>
    /^(tgz|txz|tbz2|zip|deb|rpm)$/.test(name) ? name.toUpperCase() : name,
  )
  const args = [
    '-G',
    generators.join(';'),
    '-C',
    configOf(build),
    '-B',
    withSlashes(ownFile(build, 'packages')),
  ]
  return { ...command(build, companion(cmake, 'cpack', build.environment), args), cwd: build.buildDir }
}

/** The user's own command: one word is a line for the shell, and several are a program and its arguments. */
export function userCommand(build: Build, words: string[], cwd: string): Command {
  const { items } = build.planned
  const [first = '', ...rest] = words
  const program = /[/\\]/.test(first) ? path.resolve(cwd, first) : (which(first, build.environment) ?? first)
  const { tool, args, verbatim } =
    rest.length > 0 ? { tool: program, args: rest, verbatim: false } : inShell(first)
  const names = {
    CMANY_NAME: build.planned.name,
    CMANY_FULL_NAME: build.name,
    CMANY_BUILD_TYPE: items.build_type.name,
    CMANY_VARIANT: items.variant.name,
    CMANY_PROJECT_DIR: build.projectDir,
    CMANY_BUILD_DIR: build.buildDir,
    CMANY_INSTALL_DIR: build.installDir,
  }
  return { ...command(build, tool, args, names), cwd, verbatim }
}
