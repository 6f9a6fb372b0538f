import { findAlias, type Aliases } from './aliases.js'
import { InputError, type Place } from './errors.js'
import { hostedRunner } from './labels.js'
import { canonical, isWellKnown } from './names.js'
import { findOption, requireOption } from './option-words.js'
import { ITEM_OPTIONS, OPTIONS, type ItemClass, type OptionName } from './options.js'
import { closingQuote, isComma, split, tidy, unwrap, words } from './tokens.js'

/** An option and its undecoded text: what the command line, the inputs and `cmany.yml` all boil down to. */
export interface Setting {
  option: OptionName
  text: string
  place: Place
  /** For an item written as a mapping: `text` is its name, and these are its flags. */
  parts?: Part[]
  /** For a row that is written as a mapping. */
  row?: Setting[]
}

export interface Reference {
  inherit: string
  place: Place
}

export type Part = Setting | Reference

/** An item as typed, before its references are followed. */
export interface Draft {
  typed: string
  parts: Part[]
  place: Place
}

/** The colon after a name is followed by a space, which tells it from a drive letter's. */
const endsName = (text: string, at: number) => text[at] === ':' && /^\s?$/.test(text[at + 1] ?? '')

const NAMED = /^\s*["']?((?:[A-Za-z]:[/\\][^,:"']*)|[^\s,:"'=-][^\s,:"']*):(\s|$)/
const BARE = /^\s*([^\s,"'=/@-][^\s,"'=]*)\s*(,|$)/

/** How far the reading of one item's flags has come. */
interface Reading {
  name: string
  /** The flag whose value is being read. */
  option?: OptionName
}

/** Whether a comma among an item's flags starts the next item. */
function startsItem(text: string, at: number, of: ItemClass, { name, option }: Reading, aliases: Aliases) {
  const rest = text.slice(at + 1, at + 500)
  if (NAMED.test(rest) || !rest.trim()) return true
  const word = BARE.exec(rest)?.[1]
  if (!word) return false
  // A switch has no value that could go on.
  if (option && OPTIONS[option].kind === 'switch') return true
  if (/["']/.test(text[at - 1]!) && !findAlias(word, aliases)) return true
  // In "linux: --runner self-hosted,linux" the word is a label, since the item cannot come twice.
  if (option === 'runner' && (canonical(of, word) === canonical(of, name) || hostedRunner(word))) return false
  if (of === 'standard' && findAlias(word, aliases) && /^c(xx)?flags$/.test(option ?? '')) return false
  return isWellKnown(of, word) && (!option || OPTIONS[option].of !== of)
}

function splitItems(text: string, of: ItemClass, place: Place, aliases: Aliases): string[] {
  let reading: Reading | undefined
  const tokens = split(text, place, (at, start) => {
    if (endsName(text, at)) reading ??= { name: text.slice(start, at).trim() }
    if (reading && text[at] === '-' && /\s/.test(text[at - 1]!)) {
      const word = /^\S+/.exec(text.slice(at, at + 100))![0]
      reading.option = findOption(word, ITEM_OPTIONS)?.option ?? reading.option
    }
    if (!isComma(text, at) || (reading && !startsItem(text, at, of, reading, aliases))) return false
    reading = undefined
    return true
  })
  return tokens.map((token) => token.text)
}

const CPACK_GENERATORS = /^(([A-Z7]\w*|tgz|txz|tbz2|deb|productbuild)(,\s*|$))+$/

/** On an item, `--run` and `--package` are also short for `--runner` and `--packages`. The value tells which is meant. */
function optionMeant(option: OptionName, value: string, of?: ItemClass): OptionName {
  if (option === 'package') return CPACK_GENERATORS.test(unwrap(value) ?? value) ? option : 'packages'
  if (option !== 'run' || !/^\w[\w.,-]*$/.test(value)) return option
  const isLabel = (word: string) => word === 'self-hosted' || hostedRunner(word)
  return of === 'system' || of === 'architecture' || value.split(',').some(isLabel) ? 'runner' : option
}

/** Reads the flags, rules and references that follow an item's name. */
export function parseParts(text: string, place: Place, of?: ItemClass): Part[] {
  const tokens = words(tidy(text, place), place).map((token) => token.text)
  const parts: Part[] = []
  for (let at = 0; at < tokens.length; at++) {
    const word = tokens[at]!
    if (word.startsWith('@')) {
      parts.push({ inherit: word.slice(1), place })
      continue
    }
    if (!word.startsWith('-')) {
      const fix = word.endsWith(':')
        ? 'It looks like a second item: put each on its own line of a "|" block (">" joins lines), or after a comma.'
        : 'Put commas between the values of a flag, and quotes around a value with spaces.'
      throw new InputError(`"${word}" belongs to no flag. ${fix}`, place)
    }
    const { option, attached } = requireOption(word, ITEM_OPTIONS, place)
    const standsAlone = OPTIONS[option].kind === 'switch' && !/^\w+$/.test(tokens[at + 1] ?? '')
    let value = attached ?? (standsAlone ? 'true' : tokens[++at])
    if (value === undefined) throw new InputError(`"${word}" needs a value.`, place)
    // A space after a comma does not end a list.
    const continues = (next?: string) => next && !next.startsWith('@') && !findOption(next, ITEM_OPTIONS)
    while (isComma(value, value.length - 1) && continues(tokens[at + 1])) value += ` ${tokens[++at]}`
    const meant = optionMeant(option, value, of)
    parts.push({
      option: meant,
      text: OPTIONS[meant].kind === 'shell' ? (unwrap(value) ?? value) : value,
      place,
    })
  }
  return parts
}

function parseItem(text: string, of: ItemClass, outer: Place): Draft {
  const place = { ...outer, text }
  const quoted = /^["']/.test(text) ? closingQuote(text, 0) : 0
  const colon = text.slice(quoted).search(/:(\s|$)/)
  if (colon < 0) return { typed: text, parts: [], place }
  const typed = text.slice(0, quoted + colon).trim()
  return {
    typed: unwrap(typed) ?? typed,
    parts: parseParts(text.slice(quoted + colon + 1), place, of),
    place,
  }
}

/** Reads a comma-separated list of items. An item in outer quotes, as pasted from a shell, works too. */
export function parseItems(text: string, of: ItemClass, place: Place, aliases: Aliases): Draft[] {
  return splitItems(tidy(text, place), of, place, aliases).flatMap((item) => {
    const inner = unwrap(item)
    return inner === undefined ? [parseItem(item, of, place)] : parseItems(inner, of, place, aliases)
  })
}
