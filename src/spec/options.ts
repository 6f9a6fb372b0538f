import { ITEM_CLASSES, OPTIONS, type ItemClass, type Kind, type Option } from './option-table.js'

export * from './option-table.js'

export type OptionName = keyof typeof OPTIONS
export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[]

export function optionsIn(...groups: Option['group'][]): OptionName[] {
  return OPTION_NAMES.filter((name) => groups.includes(OPTIONS[name].group))
}

/** The options that have a mark in one of the table's columns. */
export const optionsWith = (column: keyof Option) => OPTION_NAMES.filter((name) => OPTIONS[name][column])

/** An option's meaning in one line, for help texts. */
export function describeOption(name: OptionName): string {
  const { help, byDefault } = OPTIONS[name]
  return byDefault ? `${help}. Default: ${byDefault}` : help
}

/** The options that an item may carry. */
export const ITEM_OPTIONS = [...optionsIn('flags', 'rules'), ...optionsWith('onItem')]

/** The options that a row may hold: all that can differ between two builds. */
export const ROW_OPTIONS: OptionName[] = [
  ...optionsIn('items', 'rules', 'flags', 'project', 'action'),
  'presets' as const,
].filter((name) => !OPTIONS[name].global)

/** The options that `cmany.yml` may hold. */
export const FILE_OPTIONS = OPTION_NAMES.filter(
  (name) => OPTIONS[name].group !== 'terminal' && !OPTIONS[name].notInFile,
)

export function optionOfClass(of: ItemClass): OptionName {
  return optionsIn('items')[ITEM_CLASSES.indexOf(of)]!
}

/** Decoded option values. A single value is a list of one; a switch is `true` or `false`. */
export type Values = Partial<Record<OptionName, string[]>>

const SINGLE: Kind[] = ['text', 'shell', 'path', 'number', 'switch']

export const isSingle = (name: OptionName) => SINGLE.includes(OPTIONS[name].kind)

/** Later layers add to lists and replace single values. */
export function mergeValues(...layers: Values[]): Values {
  const merged: Values = {}
  for (const layer of layers) {
    for (const [name, values] of Object.entries(layer) as [OptionName, string[]][]) {
      if (isSingle(name) || OPTIONS[name].replaces) merged[name] = values
      else for (const value of values) (merged[name] ??= []).push(value)
    }
  }
  return merged
}

export function pickValues(values: Values, names: readonly OptionName[]): Values {
  return Object.fromEntries(names.flatMap((name) => (values[name] ? [[name, values[name]]] : [])))
}

export function omitValues(values: Values, names: readonly OptionName[]): Values {
  return Object.fromEntries(Object.entries(values).filter(([name]) => !names.includes(name as OptionName)))
}

export const textOf = (values: Values, name: OptionName): string | undefined => values[name]?.[0]

export function isOn(values: Values, name: OptionName, byDefault = false): boolean {
  return values[name] ? textOf(values, name) === 'true' : byDefault
}

export function numberOf(values: Values, name: OptionName): number | undefined {
  return values[name] && Number(textOf(values, name))
}
