import { tripletOf } from './identify.js'

export type Manager = 'apt' | 'brew'

function partsOf(compiler: string) {
  const triplet = tripletOf(compiler) || (/^(avr|msp430)-/.exec(compiler)?.[0] ?? '')
  const [, driver, version] =
    /^(g\+\+|gcc|clang\+\+|clang)(?:-(\d[\d.]*))?$/.exec(compiler.slice(triplet.length)) ?? []
  const isBareMetal = /(^avr|^msp430|-none-\w+|-elf)-$/.test(triplet)
  return { triplet, driver, version, isClang: Boolean(driver?.startsWith('clang')), isBareMetal }
}

/** The package that brings a compiler, or undefined if there is none to be had. */
export function compilerPackage(compiler: string, manager: Manager): string | undefined {
  const { triplet, driver, version, isClang, isBareMetal } = partsOf(compiler)
  if (!driver) return undefined
  if (manager === 'brew') {
    if (triplet) return triplet.includes('mingw') ? 'mingw-w64' : isBareMetal ? `${triplet}gcc` : undefined
    return (isClang ? 'llvm' : 'gcc') + (version ? `@${version}` : '')
  }
  const suffix = version ? `-${version}` : ''
  if (isClang) return `clang${suffix}`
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

/** A sentence that names a container image with a compiler, if one is known. */
export function containerHint(compiler: string): string {
  const { triplet, driver, version = 'latest', isClang } = partsOf(compiler)
  const others: [RegExp, string][] = [
    [/^icp?x$/, 'intel/oneapi-hpckit'],
    [/^(em\+\+|emcc)$/, 'emscripten/emsdk'],
    [/^nvc(\+\+)?$/, 'nvcr.io/nvidia/nvhpc'],
  ]
  const image =
    driver && !triplet
      ? `${isClang ? 'silkeh/clang' : 'gcc'}:${version}`
      : others.find(([name]) => name.test(compiler))?.[1]
  return image
    ? ` The image ${image} has it: write "${driver ?? compiler}: --container ${image}" in its place.`
    : ''
}
