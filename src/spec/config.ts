import { ALIAS_COMPILERS, type Alias, type AliasCompiler, type Aliases } from './aliases.js'
import { InputError, suggest, type Place } from './errors.js'
import { parseParts, type Part, type Setting } from './items.js'
import { optionOfKey } from './option-words.js'
import {
  FILE_OPTIONS,
  isSingle,
  ITEM_OPTIONS,
  OPTIONS,
  ROW_OPTIONS,
  type ItemClass,
  type OptionName,
} from './options.js'
import type { Layer } from './spec.js'
import { quote, words } from './tokens.js'
import { readValues } from './values.js'
import { parseTree, type Entry, type Tree } from './yaml-tree.js'

export const CONFIG_VERSION = 1

const isEmpty = (tree: Tree) => 'text' in tree && ['', '~', 'null'].includes(tree.text)

function entriesOf(tree: Tree, what: string): Entry[] {
  if ('entries' in tree) return tree.entries
  if (isEmpty(tree)) return []
  throw new InputError(`${what} must be a mapping, with "key: value" on each line.`, tree.place)
}

function textOf(tree: Tree): string {
  if ('text' in tree) return tree.text
  throw new InputError(
    'expected one value here, not a list or a mapping. If it is text, put quotes around it.',
    tree.place,
  )
}

function optionOf({ key, place }: Entry, among: readonly OptionName[]): OptionName {
  const option = optionOfKey(key, among)
  if (option) return option
  const keys = among.map((name) => name.replaceAll('-', '_'))
  throw new InputError(`"${key}" is not a key here.${suggest(key, keys)}`, place)
}

/** An item's flags: text as on the command line, or a mapping of options. */
function partsOf(tree: Tree, place: Place, of?: ItemClass): Part[] {
  if (isEmpty(tree)) return []
  if ('text' in tree) return parseParts(tree.text, { ...place, text: `${place.text}: ${tree.text}` }, of)
  if ('list' in tree) return tree.list.flatMap((each) => partsOf(each, place, of))
  return tree.entries.flatMap((entry) => settingsOf(optionOf(entry, ITEM_OPTIONS), entry.value))
}

/** cmany's `create_proj` joins variables and macros with spaces. */
function spaceSeparated(option: OptionName, line: string, place: Place): string[] {
  const shape = { 'cmake-vars': /^[A-Za-z_][\w:]*=.*[^,]$/, defines: /^[A-Za-z_]\w*(=.*[^,])?$/ }[
    option as string
  ]
  const tokens = shape ? words(line, { ...place, text: line }).map((token) => token.text) : []
  return tokens.length > 1 && tokens.every((token) => shape?.test(token)) ? tokens : [line]
}

const DEFAULT_ITEMS = { compiler: 'default', build_type: 'Release', standard: 'default', variant: 'none' }

/** What an empty list in a row means: none of the items that the rest of the file has. */
function defaultItem(of: ItemClass, place: Place): Tree {
  if (of !== 'system' && of !== 'architecture') return { text: DEFAULT_ITEMS[of], place }
  throw new InputError(`a sub-matrix needs at least one ${of}. List one, or leave the key out.`, place)
}

/** One entry of `builds`: a command line, or a mapping of options. */
function rowOf(tree: Tree): Setting {
  const row = (text: string): Setting => ({ option: 'builds', text, place: { ...tree.place, text } })
  if (!('entries' in tree)) return row(isEmpty(tree) ? '' : textOf(tree))
  const [first] = tree.entries
  // YAML cuts a command line in two at the colon of an item.
  if (first?.key.startsWith('-') && tree.entries.length === 1)
    return row(`${first.key}: ${textOf(first.value)}`)
  return {
    ...row(''),
    row: tree.entries.flatMap((entry) => {
      const option = optionOf(entry, ROW_OPTIONS)
      const { of, kind } = OPTIONS[option]
      const isCleared = kind === 'items' && 'list' in entry.value && entry.value.list.length === 0
      return settingsOf(option, isCleared ? defaultItem(of!, entry.place) : entry.value)
    }),
  }
}

/** Reads a row that an input or an argument gives as a mapping in braces. */
export function parseRow({ text, place }: Setting): Setting {
  const lines = '\n'.repeat((place.line ?? 1) - 1)
  return { ...rowOf(parseTree(lines + text, { source: place.source, base: place.base })), place }
}

function settingsOf(option: OptionName, tree: Tree): Setting[] {
  if (isEmpty(tree)) return []
  const { kind } = OPTIONS[option]
  if (kind === 'rows' && !('text' in tree)) return ('list' in tree ? tree.list : [tree]).map(rowOf)
  const setting = (text: string, place: Place) => ({ option, text, place: { ...place, text } })
  if (isSingle(option)) return [setting(textOf(tree), tree.place)]
  if ('text' in tree) {
    const lines = tree.text.split('\n').filter((line) => !/^\s*(#|$)/.test(line))
    return lines
      .flatMap((line) => spaceSeparated(option, line, tree.place))
      .map((text) => setting(text, tree.place))
      .map((each) => (kind === 'rows' && each.text.trim().startsWith('{') ? parseRow(each) : each))
  }
  if ('list' in tree) {
    const plain = tree.list.every((each) => 'text' in each)
    // The labels of a runner are one value, which a later one replaces.
    if (plain && OPTIONS[option].replaces) return [setting(tree.list.map(textOf).join(','), tree.place)]
    return tree.list.flatMap((each) => settingsOf(option, each))
  }
  return tree.entries.map(({ key, value, place }) => {
    if (kind === 'items')
      return { ...setting(key, place), parts: partsOf(value, { ...place, text: key }, OPTIONS[option].of) }
    if (kind === 'variables' || kind === 'pairs') return setting(`${key}=${quote(textOf(value))}`, place)
    if (kind === 'macros') return setting(isEmpty(value) ? key : `${key}=${textOf(value)}`, place)
    throw new InputError(
      `${option} takes a list, not a mapping. If this is text, put quotes around it.`,
      place,
    )
  })
}

const COMPILER_KEYS: Record<string, AliasCompiler> = {
  ...Object.fromEntries(ALIAS_COMPILERS.map((name) => [name, name])),
  'g++': 'gcc',
  'clang++': 'clang',
  icc: 'intel',
  vs: 'msvc',
}

function flagsOf(tree: Tree): string[] {
  return settingsOf('cxxflags', tree).flatMap(({ text, place }) => readValues('cxxflags', text, place))
}

function aliasOf({ key: name, value }: Entry): Alias {
  if (!('entries' in value)) return { gnu: flagsOf(value), msvc: flagsOf(value) }
  const alias: Alias = {}
  for (const { key, value: flags, place } of value.entries) {
    if (/^desc(ription)?$/i.test(key)) continue
    for (const compiler of key.toLowerCase().split(/\s*,\s*/)) {
      const known = Object.keys(COMPILER_KEYS)
      if (!known.includes(compiler)) {
        throw new InputError(
          `"${compiler}" in alias ${name} is not a compiler.${suggest(compiler, known)}`,
          place,
        )
      }
      alias[COMPILER_KEYS[compiler]!] = flagsOf(flags)
    }
  }
  return alias
}

/** Reads a `cmany.yml`. `origin.base` is the folder that its relative paths start from. */
export function parseConfig(text: string, origin: Place): Layer {
  let settings: Setting[] = []
  let aliases: Aliases = {}
  for (const { key, value, place } of entriesOf(parseTree(text, origin), 'the file')) {
    const section = key.toLowerCase().replaceAll('-', '_')
    if (section === 'project') {
      const given = entriesOf(value, key).flatMap((entry) =>
        settingsOf(optionOf(entry, FILE_OPTIONS), entry.value),
      )
      settings = settings.concat(given)
    } else if (section === 'flag_aliases') {
      aliases = {
        ...aliases,
        ...Object.fromEntries(entriesOf(value, key).map((each) => [each.key, aliasOf(each)])),
      }
    } else if (section === 'version') {
      if (textOf(value) === String(CONFIG_VERSION)) continue
      throw new InputError(`this release reads version ${CONFIG_VERSION} of the file. Update cmany.`, place)
    } else if (section === 'config') {
      // The original cmany writes this key, and gives it no meaning.
      if (entriesOf(value, key).length > 0)
        throw new InputError('"config" takes no keys. Put options under "project:".', place)
    } else if (!section.startsWith('x_')) {
      const sections = ['project', 'flag_aliases', 'version']
      const fix = optionOfKey(key, FILE_OPTIONS) ? ' Indent it under "project:".' : suggest(key, sections)
      throw new InputError(`"${key}" is not a top-level key.${fix}`, place)
    }
  }
  return { settings, aliases }
}

/** Reads an action input that holds a YAML or JSON list. */
export function parseList(option: OptionName, text: string): Setting[] {
  // A dashed list is taken line by line: unlike YAML, that allows "- b: @a".
  const lines = text.split(/\r?\n/)
  if (!lines.every((line) => /^\s*(#|$|-\s[^{]*$)/.test(line))) {
    return settingsOf(option, parseTree(text, { source: option }))
  }
  return lines.flatMap((line, at) => {
    const content = /^\s*-\s+(.*\S)/.exec(line)?.[1]
    return content ? [{ option, text: content, place: { source: option, line: at + 1, text: content } }] : []
  })
}
