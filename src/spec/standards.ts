import { InputError, type Place } from './errors.js'

// prettier-ignore
export const STANDARDS = [
  'c++98', 'c++11', 'c++14', 'c++17', 'c++20', 'c++23', 'c++26', 'c90', 'c99', 'c11', 'c17', 'c23',
]

/** Other numbers and the drafts' names, as items and in `-std=`. */
// prettier-ignore
const SPELLINGS: Record<string, string> = {
  'c++03': 'c++98', 'c++0x': 'c++11', 'c++1y': 'c++14', 'c++1z': 'c++17', 'c++2a': 'c++20', 'c++2b': 'c++23',
  'c++2c': 'c++26', c89: 'c90', c9x: 'c99', c1x: 'c11', c18: 'c17', c2x: 'c23', none: 'default',
}

/** One spelling for each standard. A bare number is C++'s. */
export function standardName(typed: string): string {
  const name = typed.toLowerCase().replace(/^(cxx|cpp|(?=\d))/, 'c++')
  return Object.hasOwn(SPELLINGS, name) ? SPELLINGS[name]! : name
}

export function requireStandard(typed: string, place?: Place): string {
  const name = standardName(typed)
  if (name === 'default' || STANDARDS.includes(name)) return name
  const hint = STANDARDS.includes(`c${typed}`) ? ` For C, write c${typed}.` : ''
  throw new InputError(`"${typed}" is not a standard. The choices are ${STANDARDS.join(', ')}.${hint}`, place)
}

/** A standard as CMake's variables have it; undefined for `default`. */
export function splitStandard(name: string): { language: 'C' | 'CXX'; year: string } | undefined {
  const [, plus, year] = /^c(\+\+)?(\d+)$/.exec(name) ?? []
  return year ? { language: plus ? 'CXX' : 'C', year } : undefined
}
