import { ALIAS_COMPILERS, type Aliases } from '../spec/aliases.js'
import { InputError } from '../spec/errors.js'
import { LIMITS } from '../spec/limits.js'
import { isSafeName } from '../spec/names.js'
import { isSingle, ITEM_CLASSES, optionsIn, pickValues, OPTIONS } from '../spec/options.js'
import type { ItemClass, OptionName, Values } from '../spec/options.js'
import { STANDARDS } from '../spec/standards.js'
import { readValues, VARIABLE } from '../spec/values.js'
import { bareItem, buildName, itemFlags, type Combination } from './combine.js'

export const ENTRY_VERSION = 1

/** The name of each item; `standard` only where one was given. */
export type ItemNames = Record<Exclude<ItemClass, 'standard'>, string> & { standard?: string }

export function itemNamesOf(nameIn: (of: ItemClass) => string): ItemNames {
  const names = ITEM_CLASSES.map((of) => [of, nameIn(of)])
  return Object.fromEntries(
    names.filter(([of, name]) => of !== 'standard' || name !== 'default'),
  ) as ItemNames
}

type StoredBuild = ItemNames & {
  /** What to run, if it is not the compiler's name: a path, or an alias with an architecture. */
  compiler_value?: string
  implied?: readonly ItemClass[]
  flags?: Values
}

/** The `cmany` field of a matrix entry, also kept in each build directory. docs/formats.md describes it. */
export interface StoredBuilds {
  version: number
  options?: Values
  aliases?: Aliases
  builds: StoredBuild[]
}

/** Builds and everything that is needed to make them. */
export interface Order {
  options: Values
  aliases: Aliases
  combinations: Combination[]
}

const STORED_OPTIONS = optionsIn('flags', 'project', 'action')

const unlessEmpty = <T extends object>(value: T) => (Object.keys(value).length > 0 ? value : undefined)

export function storeBuilds({ options, aliases, combinations }: Order): StoredBuilds {
  const builds = combinations.map((combination): StoredBuild => {
    const { items, implied } = combination
    return {
      ...itemNamesOf((of) => items[of].name),
      compiler_value: items.compiler.value === items.compiler.name ? undefined : items.compiler.value,
      implied: unlessEmpty(implied.filter((of) => of !== 'variant' && of !== 'standard')),
      flags: unlessEmpty(itemFlags(combination)),
    }
  })
  const used = [options, ...builds.map((build) => build.flags)].flatMap((flags) =>
    [flags?.cflags, flags?.cxxflags].flat(),
  )
  return {
    version: ENTRY_VERSION,
    options: unlessEmpty(pickValues(options, STORED_OPTIONS)),
    aliases: unlessEmpty(Object.fromEntries(Object.entries(aliases).filter(([name]) => used.includes(name)))),
    builds,
  }
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((each) => typeof each === 'string' && !each.includes('\0'))

/** Checks and reads what `storeBuilds` wrote. Nothing in it is trusted: its names become folders. */
export function loadBuilds(stored: unknown, source: string): Order {
  const damaged: (what: string) => never = (what) => {
    throw new InputError(
      `the description of the builds is damaged (${what}). Use it just as cmany wrote it.`,
      { source },
    )
  }
  const record = (value: unknown, what: string) => (isRecord(value) ? value : damaged(what))

  function valuesOf(value: unknown, among: OptionName[]): Values {
    const values = record(value ?? {}, 'options')
    for (const [key, list] of Object.entries(values)) {
      const option = among.find((name) => name === key) ?? damaged(`unknown option "${key}"`)
      const { kind, choices, form } = OPTIONS[option]
      if (!isTexts(list) || (isSingle(option) && (list.length !== 1 || !list[0]))) damaged(option)
      if ((kind === 'variables' || kind === 'pairs') && !list.every((each) => VARIABLE.test(each)))
        damaged(option)
      if (choices || form || kind === 'number' || kind === 'switch')
        values[key] = readValues(option, list[0]!, { source })
    }
    return values
  }

  function combinationOf(value: unknown): Combination {
    const build = record(value, 'builds')
    const itemOf = (of: ItemClass) => {
      const name =
        of === 'standard'
          ? [...STANDARDS, 'default'].find((each) => each === (build[of] ?? 'default'))
          : build[of]
      return typeof name === 'string' && isSafeName(name) && name.length <= LIMITS.nameLength
        ? bareItem(name)
        : damaged(of)
    }
    const items = Object.fromEntries(ITEM_CLASSES.map((of) => [of, itemOf(of)])) as Combination['items']
    const compiler = [build.compiler_value ?? items.compiler.name]
    items.compiler.value = isTexts(compiler) ? compiler[0]! : damaged('compiler_value')
    items.variant.flags = valuesOf(build.flags, STORED_OPTIONS)
    const implied = build.implied ?? []
    if (!isTexts(implied)) damaged('implied')
    return { name: buildName(items), items, implied: ITEM_CLASSES.filter((of) => implied.includes(of)) }
  }

  const { version, options, aliases = {}, builds } = record(stored, 'not an object')
  if (typeof version === 'number' && version > ENTRY_VERSION) {
    throw new InputError(`a newer release wrote this (format ${version}). Use the same release everywhere.`, {
      source,
    })
  }
  if (version !== ENTRY_VERSION) damaged('version')
  if (!Array.isArray(builds) || builds.length === 0) damaged('builds')
  for (const alias of Object.values(record(aliases, 'aliases'))) {
    const isKnown = (compiler: string) => ALIAS_COMPILERS.some((each) => each === compiler)
    if (!Object.entries(record(alias, 'aliases')).every(([key, flags]) => isKnown(key) && isTexts(flags)))
      damaged('aliases')
  }
  return {
    options: valuesOf(options, STORED_OPTIONS),
    aliases: aliases as Aliases,
    combinations: builds.map(combinationOf),
  }
}

function parseMatrix(text: string, fix: string): unknown {
  try {
    return JSON.parse(text || 'null')
  } catch {
    throw new InputError(`this is not JSON. ${fix}`, { source: 'matrix', text })
  }
}

/** Reads the `matrix` input of a build. A matrix without the key `cmany` is somebody else's, and gives undefined. */
export function readEntry(text: string): Order | undefined {
  const entry = parseMatrix(text, 'Leave the input out, or pass ${{ toJSON(matrix) }}.')
  return isRecord(entry) && 'cmany' in entry ? loadBuilds(entry.cmany, 'matrix') : undefined
}

/** Reads the `matrix` input of a report: all that was planned. */
export function readMatrix(text: string): Order[] {
  const fix = "Pass the planning step's output, as in matrix: ${{ needs.plan.outputs.matrix }}."
  const matrix = parseMatrix(text, fix)
  const entries = isRecord(matrix) ? matrix.include : undefined
  if (!Array.isArray(entries))
    throw new InputError(`a report needs the whole matrix. ${fix}`, { source: 'matrix' })
  return entries.map((entry: unknown) => loadBuilds(isRecord(entry) && entry.cmany, 'matrix'))
}
