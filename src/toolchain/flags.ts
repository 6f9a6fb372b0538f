import {
  findAlias,
  instrumentError,
  INSTRUMENTS,
  lacksInstrument,
  unknownAliasError,
  type AliasCompiler,
  type Aliases,
} from '../spec/aliases.js'
import { InputError } from '../spec/errors.js'
import type { Values } from '../spec/options.js'
import { nameOf, VARIABLE } from '../spec/values.js'
import type { Family, Identity } from './identify.js'

/** The keys of an alias that apply to a compiler, the most specific first. */
const KEYS: Record<Family, AliasCompiler[]> = {
  gcc: ['gcc', 'gnu'],
  clang: ['clang', 'gnu'],
  'apple-clang': ['clang', 'gnu'],
  intel: ['intel', 'gnu'],
  msvc: ['msvc'],
  'clang-cl': ['msvc'],
  other: ['gnu'],
}

/** Standards that older compilers know only by their draft names, and the versions that know the final ones. */
const DRAFTS: Record<string, { draft: string; since: Partial<Record<Family, number>> }> = {
  '-std=c++20': { draft: '-std=c++2a', since: { gcc: 10, clang: 10, 'apple-clang': 12 } },
  '-std=c++23': { draft: '-std=c++2b', since: { gcc: 11, clang: 17, 'apple-clang': 16 } },
  '-std=c23': { draft: '-std=c2x', since: { gcc: 14, clang: 18, 'apple-clang': 17 } },
}

/** From these versions on, coverage can count rightly in threads. */
const ATOMIC_COUNTS: Partial<Record<Family, number>> = { gcc: 7, clang: 12, 'apple-clang': 13 }

/** Where clang-cl takes a flag of cl's in another sense, or ignores it. */
const CLANG_CL: Record<string, string> = { '/Wall': '/clang:-Wall', '/GL': '-flto' }

/** Apple's linker makes no static programs, and has a static C++ library only from gcc. */
const isUnusable = (flag: string, { family, target }: Identity) =>
  target.system === 'mac' && flag.startsWith('-static') && (flag === '-static' || family !== 'gcc')

/** The flags that a word stands for: an alias's, or the word itself. */
export function expandAlias(word: string, compiler: Identity, own: Aliases): string[] {
  const alias = findAlias(word, own)
  if (!alias) return [word.replace(/^--(?=W[a-z])/, '-')] // cmany's manual writes --Wall
  const flags = KEYS[compiler.family].map((key) => alias[key]).find(Boolean) ?? []
  if (Object.hasOwn(own, word)) return flags.flatMap((flag) => expandAlias(flag, compiler, {}))
  if (INSTRUMENTS.includes(word) && lacksInstrument(word, compiler.family, compiler.target.system))
    throw new InputError(instrumentError(word, compiler.family, compiler.target.system))
  if (word === 'coverage' && compiler.version[0] >= (ATOMIC_COUNTS[compiler.family] ?? Infinity))
    return [...flags, '-fprofile-update=prefer-atomic']
  return flags
    .filter((flag) => !isUnusable(flag, compiler))
    .map((flag) => {
      if (compiler.family === 'clang-cl') return CLANG_CL[flag] ?? flag
      const standard = DRAFTS[flag]
      return standard && compiler.version[0] < (standard.since[compiler.family] ?? 0) ? standard.draft : flag
    })
}

/** Of several values for one name, the last is left. */
function lastOfEach(assignments: string[] = []): string[] {
  return [...new Map(assignments.map((each) => [nameOf(each), each])).values()]
}

export interface Variable {
  name: string
  type: string
  value: string
}

function guessType(name: string, value: string): string {
  if (/^(ON|OFF|TRUE|FALSE|YES|NO)$/i.test(value)) return 'BOOL'
  if (value.includes(';')) return 'STRING'
  if (/_(FILE|FILEPATH|EXECUTABLE|PROGRAM|COMPILER)$/.test(name)) return 'FILEPATH'
  return /(DIR|DIRECTORY|_PATH|_PREFIX|_ROOT)$/.test(name) ? 'PATH' : 'STRING'
}

export interface Flags {
  variables: Variable[]
  defines: string[]
  cflags: string[]
  cxxflags: string[]
  ldflags: string[]
  linkFeatures: string[]
}

/** What a build's flags come to with its compiler. */
export function resolveFlags(values: Values, compiler: Identity, own: Aliases): Flags {
  const { cflags = [], cxxflags = [] } = values
  const namedBy = (word: string) =>
    Object.hasOwn(own, word)
      ? (KEYS[compiler.family].map((key) => own[word]![key]).find(Boolean) ?? [])
      : [word]
  const expand = (words: string[], others: string[]) => {
    const unknown = unknownAliasError(words, own)
    if (unknown) throw new InputError(unknown)
    const present = words.flatMap(namedBy)
    const shared = others
      .flatMap(namedBy)
      .filter((word) => INSTRUMENTS.includes(word) && !present.includes(word))
    return [...new Set(shared), ...words].flatMap((word) => expandAlias(word, compiler, own))
  }
  return {
    variables: lastOfEach(values['cmake-vars']).map((variable) => {
      const [, name = '', type, value = ''] = VARIABLE.exec(variable) ?? []
      return { name, type: type ?? guessType(name, value), value }
    }),
    defines: lastOfEach(values.defines),
    cflags: expand(cflags, cxxflags),
    cxxflags: expand(cxxflags, cflags),
    ldflags: values.ldflags ?? [],
    linkFeatures: lastOfEach(values['link-features']),
  }
}
