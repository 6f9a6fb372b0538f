// Debian's and Ubuntu's names. Nothing is installed with its recommendations, so those that builds use are listed.
import { BARE_METAL_LIBRARIES, compilerPackage, withMinor } from '../../../toolchain/packages.js'
import type { Need, Package } from '../manager.js'

const TOOLS: Record<string, string[]> = {
  ninja: ['ninja-build'],
  git: ['git', 'ca-certificates'],
  pip: ['python3-pip'],
  'c++': ['g++'],
}

// In these names, % stands for clang's version.

/** The sanitizer and profile libraries; llvm-cov, the symbolizer and the archiver for LTO; and two everyday tools. */
const WITH_CLANG = ['libclang-rt%-dev', 'llvm%', 'make', 'python3']

const CLANG_PARTS = {
  'libc++': ['libc++%-dev', 'libc++abi%-dev'],
  'llvm-cov': ['llvm%'],
  'clang-scan-deps': ['clang-tools%'],
}

const finding = (names: string) =>
  new RegExp(`(find_package|find_library|find_program|pkg_\\w+)\\s*\\([^)]*\\b(${names})\\b`, 'i')

/** The large rest of what clang and CMake recommend, each with the sign that a project uses it. */
const ON_DEMAND: [RegExp, string][] = [
  [finding('llvm|llvm-config|FileCheck|lit'), 'llvm%-dev'],
  [finding('(lib)?xml2|libxml-2'), 'libxml2-dev'],
  [finding('icu|icuuc'), 'libicu-dev'],
  [finding('n?cursesw?|tinfo'), 'libncurses-dev'],
  [finding('(lib)?ffi'), 'libffi-dev'],
  [finding('z3'), 'libz3-dev'],
  // An external project and a script take cc, not the build's compiler.
  [
    /ExternalProject_Add|(COMMAND|^script:.*|find_program\s*\([^)]*)\s"?(gcc|cc|cpp|gcov|make|pip3?|conan|\S*configure)\b/im,
    'gcc',
  ],
]

const required = (names: string[]) => names.map((name) => ({ name }))

const ofVersion = (name: string, version?: string) =>
  name.replace('%', version ? withMinor(`-${version}`) : '')
const ifAvailable = (names: string[], version?: string) =>
  names.map((name) => ({ name: ofVersion(name, version), ifAvailable: true }))

function compilerPackages(compiler: string): Package[] {
  const name = compilerPackage(compiler, 'apt')
  if (!name) return []
  const parts = name.startsWith('clang') ? ifAvailable(WITH_CLANG, /-([\d.]+)$/.exec(compiler)?.[1]) : []
  return [...parts, ...required([name, ...(BARE_METAL_LIBRARIES[name] ?? [])])]
}

export function aptPackagesFor(need: Need): Package[] {
  switch (need.kind) {
    case 'tool':
      return required(TOOLS[need.name] ?? [need.name])
    case 'compiler':
      return compilerPackages(need.name)
    case 'clang part':
      return need.name === 'clang-scan-deps'
        ? ifAvailable(CLANG_PARTS[need.name], need.version)
        : required(CLANG_PARTS[need.name].map((name) => ofVersion(name, need.version)))
    case 'beside clang':
      return ifAvailable(
        ON_DEMAND.flatMap(([sign, name]) => (sign.test(need.usedBy) ? name : [])),
        need.version,
      )
    case 'libstdc++':
      return ifAvailable([`libstdc++-${need.version}-dev`])
    case '32-bit libraries':
      // The unversioned package would remove every cross compiler.
      return required([need.gccVersion ? `g++-${need.gccVersion}-multilib` : 'g++-multilib'])
    case 'package':
      return required([need.name])
  }
}
