import path from 'node:path'
import { which, type Environment } from '../../host/environment.js'
import { attempt, OWN_FOLDER, readText, statOf, walk } from '../../host/files.js'
import { capture } from '../../host/process.js'
import { projectDirOf } from '../../host/project.js'
import type { Combination } from '../../plan/combine.js'
import { DISTRIBUTIONS, isBefore } from '../../spec/compiler-table.js'
import { textOf, type Values } from '../../spec/options.js'
import { findCMake } from '../../toolchain/cmake-tool.js'
import { probeCompiler } from '../../toolchain/compiler.js'
import { missingLibstdcxx } from '../../toolchain/gcc-installation.js'
import { withMinor } from '../../toolchain/packages.js'
import type { Need } from './manager.js'

/** From these on, CMake has clang-scan-deps look for modules in every C++20 source. */
const SCANNING = { cmake: '3.28', clang: 16 }
const CXX20_OR_LATER = /(\bc\+\+|cxx_std_|CXX_STANDARD\W+)2\d|CXX_STANDARD\W+\$|CXX_(SCAN_FOR_)?MODULES/

export const isClang = (compiler: string) => /^clang(\+\+)?(-\d+)?$/.test(compiler)

/** The project's CMake code and the build's own scripts. Before the checkout, there are only those. */
export function projectText(options: Values): string {
  const project = attempt(() => projectDirOf(options)) ?? ''
  const isOther = (name: string) =>
    ['.git', OWN_FOLDER].includes(path.basename(name)) ||
    Boolean(statOf(path.join(project, name, 'CMakeCache.txt')))
  const files = statOf(path.join(project, 'CMakeLists.txt')) ? [...walk(project, isOther)] : []
  const code = files
    .filter((name) => /(CMakeLists\.txt(\.in)?|\.cmake|Presets\.json)$/.test(name))
    .map((name) => readText(path.join(project, name))?.replace(/#.*/g, ''))
  const scripts = [options.prepare, options.run].flatMap((each) => each?.[0]?.split('\n') ?? [])
  return [...code, ...(options['cmake-vars'] ?? []), ...scripts.map((line) => `script: ${line}`)].join('\n')
}

/** The version of the CMake that a build will have, as far as that is known before set-up. */
async function comingCMake(options: Values, env: Environment): Promise<string | undefined> {
  if (options['cmake-version']) return textOf(options, 'cmake-version')
  if (which('cmake', env)) return (await findCMake(env).catch(() => undefined))?.version
  const release = readText('/etc/os-release') ?? ''
  const image = ['ID', 'VERSION_ID']
    .map((field) => new RegExp(`^${field}="?([^"\\n]*)`, 'm').exec(release)?.[1])
    .join(':')
  return DISTRIBUTIONS.find((each) => each.image === image)?.cmake
}

/** What a build with clang lacks, besides clang. `bySetup` says that set-up installs this clang, or has in this job. */
export async function clangNeeds(
  { items }: Combination,
  options: Values,
  env: Environment,
  bySetup: boolean,
): Promise<Need[]> {
  const name = items.compiler.value
  const tool = which(name, env) ?? which(withMinor(name), env)
  const compiler = tool ? await probeCompiler([tool], env).catch(() => undefined) : undefined
  const version = /\d+$/.exec(name)?.[0] ?? compiler?.version[0].toString()
  const ask = (...args: string[]) => capture({ tool: tool!, args, base: env })
  // An image may have a clang with all its parts from elsewhere.
  const hasProgram = async (program: string) =>
    tool &&
    (which(`${program}-${version}`, env) ??
      which((await ask(`-print-prog-name=${program}`)).stdout.trim(), env))
  const hasLibcxx = async () =>
    tool &&
    (await ask('-stdlib=libc++', '-x', 'c++', '-E', '-include', 'cxxabi.h', '-include', 'cstddef', '-')).ok
  async function lacksScanner(): Promise<boolean> {
    if (Number(version) < SCANNING.clang || (await hasProgram('clang-scan-deps'))) return false
    if (isBefore((await comingCMake(options, env)) ?? 'latest', SCANNING.cmake)) return false
    return bySetup || CXX20_OR_LATER.test(`${items.standard.name} ${projectText(options)}`)
  }

  const flags = [options.cflags, options.cxxflags].flat()
  const library = compiler && missingLibstdcxx(compiler)
  const part = (name: 'libc++' | 'llvm-cov' | 'clang-scan-deps'): Need => ({
    kind: 'clang part',
    name,
    version,
  })
  const needs: Need[] = []
  if ((flags.includes('libc++') || flags.includes('-stdlib=libc++')) && !(await hasLibcxx()))
    needs.push(part('libc++'))
  if (flags.includes('coverage') && !(await hasProgram('llvm-cov'))) needs.push(part('llvm-cov'))
  if (await lacksScanner()) needs.push(part('clang-scan-deps'))
  if (library) needs.push({ kind: 'libstdc++', version: library })
  if (bySetup) needs.push({ kind: 'beside clang', usedBy: projectText(options), version })
  return needs
}
