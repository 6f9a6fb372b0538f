import { adviceFor, versionedOf } from '../spec/compiler-table.js'
import { tripletOf } from './identify.js'

export type Manager = 'apt' | 'brew'

function partsOf(compiler: string) {
  const triplet = tripletOf(compiler) || (/^(avr|msp430)-/.exec(compiler)?.[0] ?? '')
  const [, driver, version] =
    /^(g\+\+|gcc|clang\+\+|clang)(?:-(\d[\d.]*))?$/.exec(compiler.slice(triplet.length)) ?? []
  const isBareMetal = /(^avr|^msp430|-none-\w+|-elf)-$/.test(triplet)
  return { triplet, driver, version, isClang: Boolean(driver?.startsWith('clang')), isBareMetal }
}

/** Up to clang 6, Debian's names have a minor version. */
export const withMinor = (clang: string) => clang.replace(/-[456]$/, '$&.0')

/** The package that brings a compiler, or undefined if there is none to be had. */
export function compilerPackage(compiler: string, manager: Manager): string | undefined {
  const { triplet, driver, version, isClang, isBareMetal } = partsOf(compiler)
  if (!driver) return undefined
  if (manager === 'brew') {
    if (triplet) return triplet.includes('mingw') ? 'mingw-w64' : isBareMetal ? `${triplet}gcc` : undefined
    return (isClang ? 'llvm' : 'gcc') + (version ? `@${version}` : '')
  }
  const suffix = version ? `-${version}` : ''
  if (isClang) return `clang${withMinor(suffix)}`
  const target = triplet.slice(0, -1).replaceAll('_', '-')
  if (isBareMetal) return `gcc-${target.replace('lx106-elf', 'lx106')}`
  const mingw = /^(.*)-w64-mingw32$/.exec(target)
  return mingw ? `g++-mingw-w64-${mingw[1]}` : `g++${suffix}${target && `-${target}`}`
}

/** Debian's bare-metal compilers only recommend their C and C++ libraries. */
export const BARE_METAL_LIBRARIES: Record<string, string[]> = {
  'gcc-arm-none-eabi': ['libnewlib-arm-none-eabi', 'libstdc++-arm-none-eabi-newlib'],
  'gcc-avr': ['avr-libc'],
}

const IMAGES: [RegExp, string][] = [
  [/^icp?x$/, 'intel/oneapi-hpckit'],
  [/^(em\+\+|emcc)$/, 'emscripten/emsdk'],
  [/^nvc(\+\+)?$/, 'nvcr.io/nvidia/nvhpc'],
]

/** A sentence that says where else to get a compiler, if that is known. */
export function containerHint(compiler: string): string {
  const versioned = versionedOf(compiler)
  if (versioned) return ` ${adviceFor(versioned)}`
  const image = IMAGES.find(([name]) => name.test(compiler))?.[1]
  return image ? ` The image ${image} has it: write "${compiler}: --container ${image}" in its place.` : ''
}
