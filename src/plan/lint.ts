import { distance } from 'fastest-levenshtein'
import { findAlias } from '../spec/aliases.js'
import { nearest } from '../spec/errors.js'
import { isWellKnown } from '../spec/names.js'
import { ITEM_CLASSES, type Values } from '../spec/options.js'
import type { Item, Spec } from '../spec/spec.js'
import { nameOf } from '../spec/values.js'
import { itemFlags, type Combination } from './combine.js'

const CMAKE_VARIABLE = /^(CMAKE_\w+|BUILD_SHARED_LIBS|BUILD_TESTING)$/

export const isCMakeVariable = (macro: string) => CMAKE_VARIABLE.test(nameOf(macro))

export const macroWarning = (macro: string, what: string) =>
  `-D ${macro} defines a preprocessor macro, and ${nameOf(macro)} is ${what}. To set that, write -V ${macro}${macro.includes('=') ? '' : '=ON'}.`

export const LIBCXX_WARNING =
  'only clang can use libc++, so -X libc++ does nothing here. Keep it to clang with -ic or a compiler item.'

const macroWarnings = ({ defines = [] }: Values) =>
  defines.filter(isCMakeVariable).map((macro) => macroWarning(macro, "one of CMake's variables"))

function itemWarnings(of: string, { name, flags }: Item, spec: Spec): string[] {
  const warnings = macroWarnings(flags).map((warning) => `${name}: ${warning}`)
  if (Object.keys(flags).length > 0) return warnings
  const known = nearest(name, ['Debug', 'Release', 'RelWithDebInfo', 'MinSizeRel'])!
  if (of === 'build_type' && !isWellKnown(of, name) && distance(name.toLowerCase(), known.toLowerCase()) <= 2)
    warnings.push(`CMake has no flags for the build type "${name}". Did you mean "${known}"?`)
  if (of === 'variant' && findAlias(name, spec.aliases))
    warnings.push(
      `the variant "${name}" has no flags, so it is a plain build. For the alias, write "${name}: -X ${name}".`,
    )
  return warnings
}

/** What is allowed, and most likely does not mean what the user thinks. `all` includes the dropped combinations. */
export function lint(spec: Spec, kept: Combination[], all: Combination[]): string[] {
  const warnings = [spec.options, ...spec.rows.map((row) => row.options)].flatMap(macroWarnings)
  // A row's own flags may be what gives a bare name its meaning.
  const plain = kept.filter(
    ({ row }) => !row?.options.cxxflags && !row?.options.cflags && !row?.options['cmake-vars'],
  )
  for (const of of ITEM_CLASSES) {
    const bare = new Set(plain.map(({ items }) => items[of]))
    for (const item of new Set(kept.map(({ items }) => items[of])))
      if (bare.has(item) || item.flags.defines) warnings.push(...itemWarnings(of, item, spec))
  }
  for (const combination of kept) {
    const { name } = combination.items.compiler
    if (
      /(^|-)(g\+\+|gcc)(-|$)/.test(name) &&
      [spec.options, itemFlags(combination)].some(({ cxxflags }) => cxxflags?.includes('libc++'))
    )
      warnings.push(`${name}: ${LIBCXX_WARNING}`)
  }
  // An item that nothing can be built with would vanish from the matrix without a word.
  for (const of of all.some(({ impossible }) => impossible)
    ? (['system', 'architecture', 'compiler'] as const)
    : []) {
    const possible = new Set(all.flatMap(({ items, impossible }) => (impossible ? [] : items[of].value)))
    for (const { items, impossible, implied } of all) {
      if (implied.includes(of) || possible.has(items[of].value) || impossible?.includes('preset')) continue
      possible.add(items[of].value)
      warnings.push(`no build has the ${of} "${items[of].value}": ${impossible}.`)
    }
  }
  const presets = [spec, ...spec.rows.map((row) => row.spec)].flatMap(({ options }) => options.presets ?? [])
  for (const name of presets.filter((each) => each !== 'all')) {
    const own = all.filter(({ items }) => items.variant.flags.preset?.[0] === name)
    if (own.length > 0 && own.every(({ impossible }) => impossible))
      warnings.push(`no build has the preset "${name}": ${own[0]!.impossible}.`)
  }
  return [...new Set(warnings)]
}
