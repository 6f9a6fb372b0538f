import { HOST, inheritedEnvironment, which, type Environment } from '../host/environment.js'
import { capture, type Command } from '../host/process.js'
import { itemFlags, type Combination } from '../plan/combine.js'
import { InputError } from '../spec/errors.js'
import { canonical } from '../spec/names.js'
import { mergeValues, textOf, type Values } from '../spec/options.js'
import { tripletOf } from './identify.js'

export type Manager = 'apt' | 'brew'

/** The package that brings a compiler, or undefined if there is none to be had. */
export function compilerPackage(compiler: string, manager: Manager): string | undefined {
  const triplet = tripletOf(compiler)
  const [, driver, version] =
    /^(g\+\+|gcc|clang\+\+|clang)(?:-(\d+))?$/.exec(compiler.slice(triplet.length)) ?? []
  if (!driver) return undefined
  const isClang = driver.startsWith('clang')
  if (manager === 'brew') {
    if (triplet) return triplet.includes('mingw') ? 'mingw-w64' : undefined
    return (isClang ? 'llvm' : 'gcc') + (version ? `@${version}` : '')
  }
  const suffix = version ? `-${version}` : ''
  if (isClang) return `clang${suffix}`
  const target = triplet.slice(0, -1).replaceAll('_', '-')
  const mingw = /^(.*)-w64-mingw32$/.exec(target)
  return mingw ? `g++-mingw-w64-${mingw[1]}` : `g++${suffix}${target && `-${target}`}`
}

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

async function missingFor(combination: Combination, options: Values, manager: Manager, env: Environment) {
  const { compiler, architecture, system } = combination.items
  const lacks = (tool: string) => !which(tool, env)
  const generator = textOf(options, 'generator') ?? 'Ninja'
  const launcher = textOf(options, 'launcher') ?? 'none'
  const native = canonical('system', system.name) === HOST.system
  const wanted = [
    lacks('cmake') && 'cmake',
    generator.startsWith('Ninja') && lacks('ninja') && (manager === 'apt' ? 'ninja-build' : 'ninja'),
    generator === 'Unix Makefiles' && lacks('make') && 'make',
    launcher !== 'none' && lacks(launcher) && launcher,
    compiler.value === 'default' &&
      manager === 'apt' &&
      !options.toolchain &&
      !env.CXX &&
      lacks('c++') &&
      'g++',
    compiler.value === compiler.name && lacks(compiler.value) && compilerPackage(compiler.value, manager),
    native &&
      manager === 'apt' &&
      HOST.architecture === 'x86_64' &&
      canonical('architecture', architecture.name) === 'x86' &&
      (await multilibPackage(compiler.value, env)),
  ]
  for (const name of options.packages ?? []) {
    if (!/^[a-z0-9][\w.+:@=/~-]*(?<!-)$/i.test(name))
      throw new InputError(`"${name}" is not the name of a package.`, { source: '--packages' })
    if (!(await isInstalled(name, manager, env))) wanted.push(name)
  }
  return wanted.filter((name) => typeof name === 'string')
}

export interface Setup {
  packages: string[]
  commands: Command[]
}

/** What some builds need and this machine lacks, and the commands that install it. Undefined without apt or Homebrew. */
export async function planSetup(combinations: Combination[], command: Values): Promise<Setup | undefined> {
  const env = inheritedEnvironment()
  const [apt, brew] = [which('apt-get', env), which('brew', env)]
  const tool = apt ?? brew
  if (!tool) return undefined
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
    ])
    if (asked.has(question)) continue
    asked.add(question)
    for (const name of await missingFor(combination, options, apt ? 'apt' : 'brew', env)) missing.add(name)
  }
  const packages = [...missing]
  if (packages.length === 0) return { packages, commands: [] }
  if (!apt)
    return {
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
  return { packages, commands: [asRoot('update', '-q'), asRoot(...install, ...packages)] }
}
