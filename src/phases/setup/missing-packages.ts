import { HOST, inheritedEnvironment, which, type Environment } from '../../host/environment.js'
import { expandEnv } from '../../host/expand.js'
import { capture, type Command } from '../../host/process.js'
import { itemFlags, type Combination } from '../../plan/combine.js'
import { refersToEnv } from '../../spec/env-references.js'
import { InputError } from '../../spec/errors.js'
import { canonical, systemOf } from '../../spec/names.js'
import { mergeValues, textOf, type Values } from '../../spec/options.js'
import { plannedVariables } from '../../toolchain/build-variables.js'
import { findPython } from '../../toolchain/cmake-version.js'
import { BARE_METAL_LIBRARIES, compilerPackage, withMinor, type Manager } from '../../toolchain/packages.js'

async function ask(tool: string | undefined, args: string[], base: Environment): Promise<string> {
  return tool ? (await capture({ tool, args, base })).stdout.trim() : ''
}

/** The 32-bit libraries of one g++. The unversioned `g++-multilib` would remove every cross compiler. */
async function multilibPackage(compiler: string, env: Environment): Promise<string | undefined> {
  const gcc = /^(g\+\+|gcc)-\d+$/.test(compiler) ? compiler.replace('gcc', 'g++') : 'g++'
  const tool = which(gcc, env)
  if (/\/(32|i386[^/]*)\//.test(await ask(tool, ['-m32', '-print-file-name=libstdc++.a'], env)))
    return undefined
  const version = /\d+$/.exec(gcc)?.[0] ?? (await ask(tool, ['-dumpversion'], env)).split('.')[0]
  return version ? `g++-${version}-multilib` : 'g++-multilib'
}

async function isInstalled(name: string, manager: Manager, env: Environment): Promise<boolean> {
  if (manager === 'brew') return (await ask(which('brew', env), ['list', '--versions', name], env)) !== ''
  return (await ask(which('dpkg-query', env), ['-W', '-f=${db:Status-Status}', name], env)).startsWith(
    'installed',
  )
}

/** What clang needs beside itself for some aliases, where Debian has it apart. */
async function clangPackages(compiler: string, options: Values, env: Environment): Promise<string[]> {
  const flags = [options.cflags, options.cxxflags].flat()
  const wanted = [
    ...(flags.includes('libc++') || flags.includes('-stdlib=libc++')
      ? ['libc++%-dev', 'libc++abi%-dev']
      : []),
    ...(flags.includes('coverage') ? ['llvm%'] : []),
  ]
  if (wanted.length === 0 || !/^clang(\+\+)?(-\d+)?$/.test(compiler)) return []
  const tool = which(compiler, env)
  const version = /\d+$/.exec(compiler)?.[0] ?? (await ask(tool, ['-dumpversion'], env)).split('.')[0]
  // An image may have a clang with all its parts from elsewhere.
  const has = async (name: string) =>
    name.startsWith('libc++')
      ? Boolean(tool) &&
        (
          await capture({
            tool: tool!,
            args: ['-stdlib=libc++', '-x', 'c++', '-E', '-include', 'cxxabi.h', '-include', 'cstddef', '-'],
            base: env,
          })
        ).ok
      : Boolean(
          which(`llvm-cov-${version}`, env) ??
          which(await ask(tool, ['-print-prog-name=llvm-cov'], env), env),
        )
  const missing = []
  for (const name of wanted)
    if (!(await has(name))) missing.push(name.replace('%', version ? withMinor(`-${version}`) : ''))
  return missing
}

async function missingFor(
  combination: Combination,
  options: Values,
  manager: Manager,
  withCompiler: boolean,
) {
  const env = { ...inheritedEnvironment(), ...plannedVariables(combination) }
  const { compiler, architecture, system } = combination.items
  const lacks = (tool: string) => !which(tool, env)
  const generator = textOf(options, 'generator') ?? 'Ninja'
  const launcher = textOf(options, 'launcher') ?? 'none'
  const native = systemOf(system.name) === HOST.system
  const own =
    withCompiler &&
    compiler.value === compiler.name &&
    lacks(compiler.value) &&
    lacks(withMinor(compiler.value)) &&
    compilerPackage(compiler.value, manager)
  const wanted = [
    lacks('cmake') && !options['cmake-version'] && 'cmake',
    options['cmake-version'] &&
      manager === 'apt' &&
      !(await ask(findPython(env), ['-m', 'pip', '--version'], env)) &&
      'python3-pip',
    generator.startsWith('Ninja') && lacks('ninja') && (manager === 'apt' ? 'ninja-build' : 'ninja'),
    generator === 'Unix Makefiles' && lacks('make') && 'make',
    launcher !== 'none' && lacks(launcher) && launcher,
    compiler.value === 'default' &&
      manager === 'apt' &&
      !options.toolchain &&
      !env.CXX &&
      lacks('c++') &&
      'g++',
    ...(own ? [own, ...(BARE_METAL_LIBRARIES[own] ?? [])] : []),
    ...(manager === 'apt' && withCompiler ? await clangPackages(compiler.value, options, env) : []),
    native &&
      withCompiler &&
      manager === 'apt' &&
      HOST.architecture === 'x86_64' &&
      canonical('architecture', architecture.name) === 'x86' &&
      (await multilibPackage(compiler.value, env)),
  ]
  for (const name of (options.packages ?? []).map((each) => expandEnv(each, '--packages', env))) {
    if (!/^[a-z0-9][\w.+:@=/~-]*(?<!-)$/i.test(name))
      throw new InputError(`"${name}" is not the name of a package.`, { source: '--packages' })
    if (!(await isInstalled(name, manager, env))) wanted.push(name)
  }
  return wanted.filter((name) => typeof name === 'string')
}

export interface Setup {
  manager: Manager
  packages: string[]
  commands: Command[]
}

/**
 * What some builds need and this machine lacks, and the commands that install it. Undefined without apt or Homebrew.
 * `withCompiler` tells whose compilers count.
 */
export async function planSetup(
  combinations: Combination[],
  command: Values,
  withCompiler: (combination: Combination) => boolean = () => true,
): Promise<Setup | undefined> {
  const env = inheritedEnvironment()
  const [apt, brew] = [which('apt-get', env), which('brew', env)]
  const tool = apt ?? brew
  if (!tool) return undefined
  const manager = apt ? 'apt' : 'brew'
  const missing = new Set<string>()
  const asked = new Set<string>()
  for (const combination of combinations) {
    const options = mergeValues(command, itemFlags(combination))
    const { system, architecture, compiler } = combination.items
    const question = JSON.stringify([
      system.name,
      architecture.name,
      compiler.value,
      options.generator,
      options.packages,
      options.toolchain,
      options['cmake-version'],
      withCompiler(combination),
      options.packages?.some(refersToEnv) && combination.name,
      options.launcher,
      options.cflags,
      options.cxxflags,
    ])
    if (asked.has(question)) continue
    asked.add(question)
    for (const name of await missingFor(combination, options, manager, withCompiler(combination)))
      missing.add(name)
  }
  const packages = [...missing]
  if (packages.length === 0) return { manager, packages, commands: [] }
  if (!apt)
    return {
      manager,
      packages,
      commands: [{ tool, args: ['install', ...packages], env: { HOMEBREW_NO_AUTO_UPDATE: '1' } }],
    }

  const sudo = process.getuid?.() === 0 ? '' : which('sudo', env)
  if (sudo === undefined) {
    throw new InputError(
      `installing ${packages.join(', ')} needs root or sudo. Install it yourself, and set setup: false.`,
    )
  }
  const asRoot = (...args: string[]): Command =>
    sudo
      ? { tool: sudo, args: ['-n', 'env', 'DEBIAN_FRONTEND=noninteractive', apt, ...args] }
      : { tool: apt, args, env: { DEBIAN_FRONTEND: 'noninteractive' } }
  // Debian's clang only recommends its sanitizer libraries.
  const lean = packages.some((name) => name.startsWith('clang')) ? [] : ['--no-install-recommends']
  const install = ['install', '-y', '-q', ...lean, '--no-remove', '-o', 'DPkg::Lock::Timeout=120']
  return { manager, packages, commands: [asRoot('update', '-q'), asRoot(...install, ...packages)] }
}
