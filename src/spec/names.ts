import { InputError, type Place } from './errors.js'
import { hostedRunner } from './labels.js'
import { LIMITS } from './limits.js'
import type { ItemClass } from './options.js'
import { standardName } from './standards.js'

function synonyms(...groups: string[][]): Map<string, string> {
  return new Map(groups.flatMap((group) => group.map((name) => [name.toLowerCase(), group[0]!] as const)))
}

/** Well-known names of each class. The first of a group is the one that the code compares. */
const KNOWN: Record<ItemClass, Map<string, string>> = {
  system: synonyms(['linux'], ['mac', 'macos', 'darwin'], ['windows'], ['ios'], ['android'], ['freebsd']),
  architecture: synonyms(
    ['x86_64', 'amd64', 'x64'],
    ['x86', 'i386', 'i686', 'win32'],
    ['arm64', 'aarch64'],
    ['ppc', 'powerpc'],
    ['ppc64', 'powerpc64'],
    ['ppc64le', 'powerpc64le', 'ppc64el'],
    ...'arm armv5 armv6 armv7 ia64 riscv64 s390x mips mipsel mips64 mips64el universal'
      .split(' ')
      .map((name) => [name]),
  ),
  compiler: synonyms(['default'], ['msvc', 'cl']),
  build_type: synonyms(['Debug'], ['Release'], ['RelWithDebInfo'], ['MinSizeRel']),
  standard: new Map(),
  variant: new Map([['none', 'none']]),
}

const COMPILER_NAME =
  /^(([\w.]+-)*(g\+\+|gcc|clang\+\+|clang|clang-cl)(-[\d.]+)?|c\+\+|cc|icp?[cx]|vs\d{4}(_\w+)?)$/

export function canonical(of: ItemClass, name: string): string {
  return of === 'standard' ? standardName(name) : (KNOWN[of].get(name.toLowerCase()) ?? name)
}

/** The kind of system that an item stands for: `linux` for `Linux` and for `ubuntu-24.04`. */
export const systemOf = (name: string) => hostedRunner(name)?.system ?? canonical('system', name)

export function isWellKnown(of: ItemClass, name: string): boolean {
  if (of === 'standard') return /^(c\+\+|c)?\d\d$/.test(name)
  if (of === 'system' && hostedRunner(name)) return true
  return KNOWN[of].has(name.toLowerCase()) || (of === 'compiler' && COMPILER_NAME.test(name))
}

/** The name of a compiler that may be given as a path. */
export function fileName(compiler: string): string {
  return compiler.replace(/^.*[/\\]/s, '').replace(/\.exe$/i, '')
}

/** A name becomes part of a folder's, a job's and an artifact's name on every system. */
export function isSafeName(name: string): boolean {
  // ASCII names are spared the cost of compiling the Unicode pattern, which as a literal would be paid on loading.
  if (/^[ -~]*$/.test(name)) return /^\w([\w.+=-]*[\w+=-])?$/.test(name)
  return RegExp(String.raw`^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.+=-]*$`, 'u').test(name) && !name.endsWith('.')
}

export function checkName(name: string, place: Place): void {
  if (name.length > LIMITS.nameLength) {
    throw new InputError(`a name has at most ${LIMITS.nameLength} characters. Shorten it.`, place)
  }
  if (isSafeName(name)) return
  let fix = 'Use letters, digits and _ . + - only, and start with a letter or a digit.'
  if (/^\S+:\S/.test(name)) fix = 'Put a space after the colon.'
  else if (/\s[-@]/.test(name)) fix = 'Put a colon between the name and its flags.'
  else if (/\s/.test(name))
    fix = 'Put commas between items, or one item on each line of a "|" block (">" joins lines).'
  throw new InputError(`"${name}" cannot be the name of an item. ${fix}`, place)
}
