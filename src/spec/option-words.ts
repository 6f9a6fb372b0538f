import { InputError, suggest, type Place } from './errors.js'
import { ITEM_OPTIONS, OPTION_NAMES, OPTIONS, ROW_OPTIONS, type OptionName } from './options.js'

const longNames = (name: OptionName) => [name, ...(OPTIONS[name].aliases ?? [])]

function matches(bare: string, among: readonly OptionName[], prefixes: boolean): OptionName[] {
  const long = bare.toLowerCase().replaceAll('_', '-')
  const exact = among.find((name) => OPTIONS[name].short === bare || longNames(name).includes(long))
  if (exact) return [exact]
  const found =
    prefixes && long ? among.filter((name) => longNames(name).some((each) => each.startsWith(long))) : []
  // A prefix that meant one option goes on meaning it, whatever is added later.
  const since = (name: OptionName) =>
    Math.max(OPTIONS[name].since ?? 1, among === ITEM_OPTIONS && OPTIONS[name].onItem ? 2 : 1)
  const oldest = Math.min(...found.map(since))
  const meant = found.filter((name) => since(name) === oldest)
  return meant.length === 1 ? meant : found
}

/** The option that a key of `cmany.yml` names, in any letter case and with `-` or `_`. */
export function optionOfKey(key: string, among: readonly OptionName[]): OptionName | undefined {
  return key.length > 1 ? matches(key, among, false)[0] : undefined
}

export interface OptionWord {
  option: OptionName
  /** The value, if it is part of the same word: `--jobs=4`, `-j4`. */
  attached?: string
}

function candidates(word: string, among: readonly OptionName[]): OptionWord[] {
  const [, dashes, bare = '', attached] = /^(--?)([^=]*)(?:=(.*))?$/s.exec(word) ?? []
  if (!dashes) return []
  const found = matches(bare, among, dashes === '--')
  if (found.length > 0 || dashes === '--') return found.map((option) => ({ option, attached }))
  // Lower-case letters start the two-letter forms, so only -j and capitals take a joined value.
  if (!/^-([A-Z].|j\d)/.test(word)) return []
  return among
    .filter((name) => OPTIONS[name].short === word[1] && OPTIONS[name].kind !== 'switch')
    .map((option) => ({ option, attached: word.slice(2) }))
}

export function findOption(word: string, among: readonly OptionName[]): OptionWord | undefined {
  const found = candidates(word, among)
  return found.length === 1 ? found[0] : undefined
}

export function requireOption(word: string, among: readonly OptionName[], place?: Place): OptionWord {
  const found = candidates(word, among)
  if (found.length === 1) return found[0]!
  if (found.length > 1) {
    const choices = found.map(({ option }) => `--${option}`).join(', ')
    throw new InputError(`"${word}" is ambiguous. Write one of ${choices}.`, place)
  }
  if (findOption(word, OPTION_NAMES)) {
    const fix =
      among === ITEM_OPTIONS || among === ROW_OPTIONS ? 'Give it to the command instead.' : 'Remove it.'
    throw new InputError(`"${word}" cannot be used here. ${fix}`, place)
  }
  const hint = ' A compiler flag goes after -X or -C, with commas between flags.'
  const longForms = among.map((name) => `--${name}`)
  throw new InputError(`"${word}" is not an option.${suggest(word, longForms, hint)}`, place)
}
