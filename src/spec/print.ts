import { isSingle, optionOfClass, OPTIONS, type ItemClass, type OptionName, type Values } from './options.js'
import type { Item, SubMatrix, Rule } from './spec.js'
import { mapQuoted, quote } from './tokens.js'
import { splitPair } from './values.js'

const isPlain = (text: string) => /^[\w@%+=:./^$*?|;-]+$/.test(text) && !/:$/.test(text)

/** Quotes after an empty pair are part of a value, where quotes around all of it would only group a list. */
const literal = (text: string) => (isPlain(text) ? text : `""${quote(text)}`)

function printValue(option: OptionName, value: string): string {
  switch (OPTIONS[option].kind) {
    case 'variables':
    case 'pairs': {
      const [name, content] = splitPair(value)
      return `${name}=${isPlain(content) ? content : quote(content)}`
    }
    case 'macros': {
      const escaped = mapQuoted(value, { source: option }, (stretch) => stretch.replaceAll(',', '\\,'))
      return isPlain(value) ? value : quote(escaped)
    }
    case 'patterns':
      return isPlain(value) ? value : quote(value)
    case 'link':
      if (isPlain(value)) return value
      return /^(LINKER:)?SHELL:/.test(value) ? quote(value) : literal(value)
    default:
      return literal(value)
  }
}

/** Text that `readValues` turns back into these values. */
export function printValues(option: OptionName, values: string[]): string {
  if (isSingle(option))
    return isPlain(values[0]!) || OPTIONS[option].kind === 'shell' ? values[0]! : quote(values[0]!)
  if (OPTIONS[option].kind === 'words') {
    const text = values.map(literal).join(' ')
    return isPlain(text) ? text : quote(text)
  }
  const list = values.map((value) => printValue(option, value)).join(',')
  // In outer quotes, no comma of a list can be taken for the start of an item.
  const isGrouped = ['names', 'patterns'].includes(OPTIONS[option].kind) && !isPlain(list)
  return isGrouped || !list ? quote(list) : list
}

/** Options as a list of arguments, in their short forms where they have one. */
export function printOptions(values: Values, rules: Rule[] = [], onItem = false): string[] {
  const given = Object.entries(values) as [OptionName, string[]][]
  return [...given, ...rules.map((rule) => [rule.option, rule.values] as const)].flatMap(([option, list]) => {
    const { short, kind, group, replaces } = OPTIONS[option]
    const word = short ? `-${short}` : `--${option}`
    if (kind === 'switch') return [list[0] === 'true' ? word : `--${option}=false`]
    // A list that adds up goes one value at a time, so that no comma has to be told from an item's.
    const separate = group === 'flags' && !replaces && !isSingle(option) && kind !== 'words'
    if (separate) return list.flatMap((value) => [word, printValues(option, [value])])
    if (onItem && kind === 'shell') return [word, quote(list[0]!)]
    // In lower case, these would be taken for system packages.
    if (onItem && option === 'package')
      return [word, list.map((name) => name.replace(/^(zip|rpm)$/, (all) => all.toUpperCase())).join(',')]
    return [word, printValues(option, list)]
  })
}

/** The items of one class, with each range as it was typed. */
export const printItems = (items: Item[]) => [
  ...new Set(items.map((item) => printItem({ ...item, value: item.range ?? item.value }))),
]

export function printItem({ value, flags, rules }: Item): string {
  const words = printOptions(flags, rules, true)
  const name = /[,'"]/.test(value) ? quote(value) : value
  return words.length > 0 ? `${name}: ${words.join(' ')}` : name
}

/** The word that introduces an item of a class. */
export function wordOfClass(of: ItemClass): string {
  const option = optionOfClass(of)
  return OPTIONS[option].short ? `-${OPTIONS[option].short}` : `--${option}`
}

export function printRow({ spec, classes, options, rules }: SubMatrix): string {
  const items = classes.flatMap((of) => printItems(spec.items[of]).flatMap((item) => [wordOfClass(of), item]))
  const words = [...items, ...printOptions(options, rules)]
  return words.map((word) => (/^[^\s"'\\]+$/.test(word) ? word : quote(word))).join(' ') || '{}'
}
