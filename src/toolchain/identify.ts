import type { Platform } from '../host/environment.js'
import { fileName } from '../spec/names.js'

export type Family = 'gcc' | 'clang' | 'apple-clang' | 'intel' | 'msvc' | 'clang-cl' | 'other'

export interface Identity {
  family: Family
  version: [major: number, minor: number]
  /** What it builds for when given no flags. */
  target: Platform
}

export type Macros = Map<string, string>

/** The first macro that a compiler defines decides. */
const SYSTEMS = {
  _WIN32: 'windows',
  __APPLE__: 'mac',
  __ANDROID__: 'android',
  __linux__: 'linux',
  __FreeBSD__: 'freebsd',
  __EMSCRIPTEN__: 'emscripten',
}

// prettier-ignore
const ARCHITECTURES = {
  __aarch64__: 'arm64', _M_ARM64: 'arm64', __x86_64__: 'x86_64', _M_X64: 'x86_64', __i386__: 'x86', _M_IX86: 'x86',
  __arm__: 'arm', _M_ARM: 'arm', __riscv: 'riscv', __powerpc64__: 'ppc64', __powerpc__: 'ppc', __s390x__: 's390x',
  __s390__: 's390', __mips64: 'mips64', __mips__: 'mips', __loongarch64: 'loongarch64', __sparc__: 'sparc',
  __alpha__: 'alpha', __m68k__: 'm68k', __hppa__: 'hppa', __sh__: 'sh4', __wasm32__: 'wasm32', __wasm64__: 'wasm64',
  __AVR__: 'avr', __xtensa__: 'xtensa',
}

/** Some families have one macro for several widths or byte orders. */
function refine(family: string, macros: Macros): string {
  const isLittle = macros.get('__BYTE_ORDER__') === '__ORDER_LITTLE_ENDIAN__'
  const bits = macros.get('__SIZEOF_POINTER__') === '4' ? 32 : 64
  if (family.startsWith('ppc')) return isLittle ? `${family}le` : family
  if (family.startsWith('mips')) return isLittle ? `${family}el` : family
  return family === 'riscv' || (family === 'sparc' && bits === 64) ? family + bits : family
}

/** cl cannot list its macros, so it is asked for these. */
export const CL_MACROS = [
  '_MSC_VER',
  '__clang_major__',
  '__clang_minor__',
  '_WIN32',
  ...Object.keys(ARCHITECTURES),
]

/** Tells a compiler by its predefined macros. Clang and Intel also claim to be GCC, so they come first. */
export function identify(macros: Macros, takesClFlags: boolean): Identity | undefined {
  const number = (name: string) => Number(macros.get(name) ?? 0)
  const first = (table: Record<string, string>) =>
    Object.entries(table).find(([name]) => macros.has(name))?.[1] ?? 'unknown'
  const is = (family: Family, major: number, minor: number): Identity => ({
    family,
    version: [Math.floor(major), Math.floor(minor)],
    target: { system: first(SYSTEMS), architecture: refine(first(ARCHITECTURES), macros) },
  })
  const [llvm, classic, msvc] = ['__INTEL_LLVM_COMPILER', '__INTEL_COMPILER', '_MSC_VER'].map(number) as [
    number,
    number,
    number,
  ]
  if (llvm)
    return llvm > 1e6
      ? is('intel', llvm / 1e4, (llvm / 100) % 100)
      : is('intel', llvm / 100, (llvm / 10) % 10)
  if (classic > 2020) return is('intel', classic, number('__INTEL_COMPILER_UPDATE'))
  if (classic) return is('intel', classic / 100, (classic / 10) % 10)
  if (macros.has('__clang_major__')) {
    const family = takesClFlags ? 'clang-cl' : macros.has('__apple_build_version__') ? 'apple-clang' : 'clang'
    return is(family, number('__clang_major__'), number('__clang_minor__'))
  }
  if (msvc) return is('msvc', msvc / 100, msvc % 100)
  return macros.has('__GNUC__') ? is('gcc', number('__GNUC__'), number('__GNUC_MINOR__')) : undefined
}

/** C++ drivers and the C drivers that go with them. */
const PAIRS = [
  ['clang++', 'clang'],
  ['g++', 'gcc'],
  ['icpx', 'icx'],
  ['icpc', 'icc'],
  ['em++', 'emcc'],
  ['c++', 'cc'],
] as const

/** The file names of the C++ and the C driver, given either: `arm-gcc-12` gives `arm-g++-12` too. */
export function driverPair(file: string): { cxx: string; c: string } {
  for (const [cxx, c] of PAIRS) {
    const parts = new RegExp(`^(.*-|)(?:${cxx.replaceAll('+', '\\+')}|${c})((?:[-.\\d].*)?)$`).exec(file)
    if (parts && !file.includes('clang-cl'))
      return { cxx: parts[1] + cxx + parts[2], c: parts[1] + c + parts[2] }
  }
  return { cxx: file, c: file }
}

/** The `aarch64-linux-gnu-` of a cross compiler's name, or nothing. */
export function tripletOf(compiler: string): string {
  return /^((?:[\w.]+-){2,4})(g\+\+|gcc|c\+\+|cc|clang)/.exec(fileName(compiler))?.[1] ?? ''
}

/** A compiler's part of a full name, such as `g++12.2`, and cmany's spelling of it on disk, `gxx12`. */
export function compilerNames({ family, version }: Identity, file: string, hasCxx: boolean) {
  const stems: Record<Family, string> = {
    gcc: hasCxx ? 'g++' : 'gcc',
    clang: hasCxx ? 'clang++' : 'clang',
    'apple-clang': 'apple-clang++',
    intel: /icp?c/.test(fileName(file)) ? 'icpc' : 'icpx',
    msvc: 'msvc',
    'clang-cl': 'clang-cl',
    other: '',
  }
  const plain = (name: string) => name.replaceAll('+', 'x')
  if (family === 'other') {
    const name = fileName(file).replace(/[^\w.+-]/g, '_')
    return { name, plainName: plain(name), stem: name }
  }
  const stem = tripletOf(file) + stems[family]
  return { name: stem + version.join('.'), plainName: plain(stem) + version[0], stem }
}
