import { HOST, inheritedEnvironment, which, type Environment } from '../../host/environment.js'
import { expandEnv } from '../../host/expand.js'
import { capture } from '../../host/process.js'
import { itemFlags, type Combination } from '../../plan/combine.js'
import { refersToEnv } from '../../spec/env-references.js'
import { InputError } from '../../spec/errors.js'
import { canonical, systemOf } from '../../spec/names.js'
import { mergeValues, pickValues, textOf, type Values } from '../../spec/options.js'
import { plannedVariables } from '../../toolchain/build-variables.js'
import { findPython } from '../../toolchain/cmake-version.js'
import { withMinor } from '../../toolchain/packages.js'
import { groupBy } from '../../util/group.js'
import { clangNeeds, isClang } from './clang-needs.js'
import type { Need } from './manager.js'

/** Which compilers set-up looks after. */
export interface CompilerScope {
  counts(build: Combination): boolean
  /** Those that it has installed in this job. */
  installed: string[]
}

async function ask(tool: string | undefined, args: string[], base: Environment): Promise<string> {
  return tool ? (await capture({ tool, args, base })).stdout.trim() : ''
}

async function multilibNeeds(compiler: string, env: Environment): Promise<Need[]> {
  const gcc = /^(g\+\+|gcc)-\d+$/.test(compiler) ? compiler.replace('gcc', 'g++') : 'g++'
  const tool = which(gcc, env)
  if (/\/(32|i386[^/]*)\//.test(await ask(tool, ['-m32', '-print-file-name=libstdc++.a'], env))) return []
  const gccVersion = /\d+$/.exec(gcc)?.[0] ?? (await ask(tool, ['-dumpversion'], env)).split('.')[0]
  return [{ kind: '32-bit libraries', gccVersion }]
}

async function toolNeeds({ items }: Combination, options: Values, env: Environment): Promise<Need[]> {
  const generator = textOf(options, 'generator') ?? 'Ninja'
  const launcher = textOf(options, 'launcher')
  const wanted = {
    cmake: !options['cmake-version'],
    ninja: generator.startsWith('Ninja'),
    make: generator === 'Unix Makefiles',
    ccache: launcher === 'ccache',
    sccache: launcher === 'sccache',
    'c++': items.compiler.value === 'default' && !options.toolchain && !env.CXX,
  }
  const missing = (Object.keys(wanted) as (keyof typeof wanted)[]).filter(
    (name) => wanted[name] && !which(name, env),
  )
  const lacksPip = options['cmake-version'] && !(await ask(findPython(env), ['-m', 'pip', '--version'], env))
  return [...missing, ...(lacksPip ? ['pip' as const] : [])].map((name) => ({ kind: 'tool', name }))
}

async function compilerNeeds(
  build: Combination,
  options: Values,
  env: Environment,
  installed: string[],
): Promise<Need[]> {
  const { compiler, architecture, system } = build.items
  const { name, value } = compiler
  const isMissing = value === name && !which(name, env) && !which(withMinor(name), env)
  const is32Bit =
    systemOf(system.name) === HOST.system &&
    HOST.architecture === 'x86_64' &&
    canonical('architecture', architecture.name) === 'x86'
  return [
    ...(isMissing ? [{ kind: 'compiler', name } as const] : []),
    ...(isClang(value) ? await clangNeeds(build, options, env, isMissing || installed.includes(name)) : []),
    ...(is32Bit ? await multilibNeeds(value, env) : []),
  ]
}

function namedPackages(options: Values, env: Environment): Need[] {
  return (options.packages ?? []).map((given) => {
    const name = expandEnv(given, '--packages', env)
    if (/^[a-z0-9][\w.+:@=/~-]*(?<!-)$/i.test(name)) return { kind: 'package', name }
    throw new InputError(`"${name}" is not the name of a package.`, { source: '--packages' })
  })
}

/** Builds that agree in these, and in their machine, compiler and standard, need the same. */
const DECIDING = [
  'generator',
  'packages',
  'toolchain',
  'cmake-version',
  'launcher',
  'cflags',
  'cxxflags',
  'project-dir',
  'prepare',
  'run',
] as const

/** What some builds need and this machine lacks. Their `packages` are all there, installed or not. */
export async function needsOf(
  builds: Combination[],
  common: Values,
  compilers: CompilerScope,
): Promise<Need[]> {
  const optionsOf = (build: Combination) => mergeValues(common, itemFlags(build))
  const alike = groupBy(builds, (build) => {
    const { system, architecture, compiler, standard } = build.items
    const options = pickValues(optionsOf(build), DECIDING)
    const name = options.packages?.some(refersToEnv) && build.name
    return JSON.stringify([
      system.name,
      architecture.name,
      compiler.value,
      standard.name,
      options,
      name,
      compilers.counts(build),
    ])
  })
  const needs: Need[] = []
  for (const build of [...alike.values()].map(([first]) => first!)) {
    const [options, env] = [optionsOf(build), { ...inheritedEnvironment(), ...plannedVariables(build) }]
    needs.push(...(await toolNeeds(build, options, env)))
    if (compilers.counts(build))
      needs.push(...(await compilerNeeds(build, options, env, compilers.installed)))
    needs.push(...namedPackages(options, env))
  }
  return needs
}
