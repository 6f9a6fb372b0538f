import path from 'node:path'
import { findAlias, type Aliases } from './aliases.js'
import { refersToEnv } from './env-references.js'
import { InputError, suggest, type Place } from './errors.js'
import { LIMITS } from './limits.js'
import { OPTIONS, type ListKind, type OptionName } from './options.js'
import { dequote, isComma, mapQuoted, shellWords, split, tidy, unwrap, words } from './tokens.js'

type Reader = (text: string, place: Place, aliases: Aliases) => string[]

export const VARIABLE = /^([\w.+/()-]+)(?::([A-Za-z]+))?=(.*)$/s
const VARIABLE_TYPES = ['BOOL', 'STRING', 'PATH', 'FILEPATH', 'INTERNAL']

/** The name in `NAME`, `NAME=value`, `NAME:TYPE=value` or `NAME(x)=value`. */
export const nameOf = (assignment: string) => /^[^=:(]*/.exec(assignment)![0]

export function splitPair(pair: string): [name: string, value: string] {
  const equals = pair.indexOf('=')
  return [pair.slice(0, equals), pair.slice(equals + 1)]
}

/** The value that a list of `NAME=value` leaves for one name. */
export function variableIn(variables: string[] | undefined, name: string): string | undefined {
  const last = variables?.findLast((variable) => nameOf(variable) === name)
  return last && splitPair(last)[1]
}

function commaList(text: string, place: Place, cuts: (at: number, start: number) => boolean = () => true) {
  return split(text, place, (at, start) => isComma(text, at) && cuts(at, start)).map((token) => token.text)
}

/** Cuts at commas, except those inside brackets. */
function bracketedList(text: string, place: Place): string[] {
  let depth = 0
  const tokens = split(text, place, (at) => {
    if (text[at - 1] === '\\') return false
    if ('([{'.includes(text[at]!)) depth++
    if (')]}'.includes(text[at]!) && depth > 0) depth--
    return text[at] === ',' && depth === 0
  })
  return tokens.map((token) => token.text)
}

const unescapeCommas = (text: string, place: Place) =>
  mapQuoted(text, place, (stretch) => stretch.replaceAll('\\,', ','))

const names: Reader = (text, place) =>
  commaList(text, place).flatMap((piece) => {
    const inner = unwrap(piece)
    return (inner === undefined ? [piece] : commaList(inner, place)).map((name) => dequote(name, place))
  })

const patterns: Reader = (text, place) =>
  bracketedList(text, place).flatMap((piece) => {
    const inner = unwrap(piece)
    return inner === undefined ? [piece] : bracketedList(inner, place).map((each) => unwrap(each) ?? each)
  })

function assignments(text: string, place: Place, prefix: RegExp): string[] {
  const pieces = commaList(text, place).flatMap((piece) => {
    const inner = unwrap(piece)
    if (inner === undefined) return [piece]
    return commaList(inner, place, (at) => /^\s*[\w:-]+=/.test(inner.slice(at + 1, at + 200)))
  })
  return pieces.map((piece) => {
    const [, name, type, value = ''] = VARIABLE.exec(piece.replace(prefix, '')) ?? []
    if (!name || name.startsWith('-')) {
      throw new InputError(
        `"${piece}" is not NAME=value. To keep a comma in a value, write \\, instead.`,
        place,
      )
    }
    if (type && !VARIABLE_TYPES.includes(type.toUpperCase())) {
      throw new InputError(`"${type}" is not a variable type.${suggest(type, VARIABLE_TYPES)}`, place)
    }
    const decoded = unwrap(value) ?? unescapeCommas(value, place)
    return `${name}${type ? `:${type.toUpperCase()}` : ''}=${decoded}`
  })
}

const macros: Reader = (text, place) =>
  bracketedList(text, place)
    .flatMap((piece) => bracketedList(unwrap(piece) ?? piece, place))
    .map((piece) => {
      const macro = unescapeCommas(piece.replace(/^[-/]D\s*/, ''), place)
      if (/^[A-Za-z_]\w*(\([\w\s,.]*\))?(=|$)/.test(macro)) return macro
      const fix = 'Write NAME or NAME=value, with commas between macros and \\, for a comma in a value.'
      throw new InputError(`"${piece}" is not a macro. ${fix}`, place)
    })

const PASS_THROUGH = /^(-W[lap],|LINKER:|SHELL:)/

/** Whether the comma between `flag` and `rest` is part of the flag. */
function keepsComma(flag: string, rest: string, aliases: Aliases): boolean {
  if (/^(\s|$)/.test(rest) || /["']$/.test(flag) || PASS_THROUGH.test(rest)) return false
  if (PASS_THROUGH.test(`${flag},`)) return true
  if (!/^[-/][^=]*=/.test(flag) || /^[-/"']/.test(rest)) return false
  const next = /^[^,\s]*/.exec(rest)![0]
  return next === 'thread' ? flag.includes('sanitize') : !findAlias(next, aliases)
}

function flagPieces(text: string, place: Place, aliases: Aliases): string[] {
  let wordStart = 0
  const tokens = split(text, place, (at, start) => {
    if (/\s/.test(text[at]!)) wordStart = at + 1
    if (!isComma(text, at)) return false
    const flag = text.slice(Math.max(start, wordStart), at)
    return !keepsComma(flag, text.slice(at + 1, at + 100), aliases)
  })
  return tokens.map((token) => token.text)
}

/** The pieces of a flag list. Quotes around a whole piece only shield it from a shell, and are dropped. */
function unwrappedFlags(text: string, place: Place, aliases: Aliases): string[] {
  return flagPieces(text, place, aliases).flatMap((piece) => {
    const inner = unwrap(piece)
    return inner === undefined ? [piece] : flagPieces(inner, place, aliases)
  })
}

const flags: Reader = (text, place, aliases) =>
  unwrappedFlags(text, place, aliases).flatMap((piece) =>
    words(piece, place).map((word) => dequote(word.text, place)),
  )

/** CMake drops repeated link options, so a group such as `-framework Foo` stays one `SHELL:` option. */
const link: Reader = (text, place, aliases) =>
  unwrappedFlags(text, place, aliases).flatMap((piece) => {
    if (/^(LINKER:)?SHELL:/.test(piece)) return [piece]
    const parts = words(piece, place).map((word) => dequote(word.text, place))
    return parts.every((part) => /^([-/]|LINKER:)/.test(part)) ? parts : [`SHELL:${piece}`]
  })

const plainWords: Reader = (text, place) =>
  shellWords(text, place).flatMap((word) =>
    /^-[\w-]+(,-[\w-]+)+$/.test(word.text) ? word.text.split(',') : [word.text],
  )

const READERS: Record<ListKind, Reader> = {
  names,
  patterns,
  macros,
  flags,
  link,
  words: plainWords,
  variables: (text, place) => assignments(text, place, /^-D\s*/),
  pairs: (text, place) => assignments(text, place, /^/),
}

export function relativeToPlace(file: string, { base }: Place): string {
  const absolute = path.win32.isAbsolute(file) || /^(~[/\\]|\$env\{)/.test(file)
  return base && !absolute ? path.posix.join(base, file) : file
}

function single(name: OptionName, text: string, place: Place): string {
  const { kind, choices, form } = OPTIONS[name]
  const value = kind === 'shell' ? text : (unwrap(text) ?? text)
  if (!value) throw new InputError(`--${name} needs a value.`, place)
  if (refersToEnv(value) && kind !== 'path' && OPTIONS[name].group !== 'selection') return value // it is read again once it is expanded
  if (form && !form[0].test(value)) throw new InputError(`write ${form[1]}, not "${value}".`, place)
  const truth =
    /^(true|yes|on|y|1)$/i.test(value) || (/^(false|no|off|n|0)$/i.test(value) ? false : undefined)
  if (kind === 'switch') {
    if (truth === undefined) throw new InputError(`write true or false, not "${value}".`, place)
    return String(truth)
  }
  if (kind === 'number' && !/^[1-9]\d{0,5}$/.test(value)) {
    throw new InputError(`write a whole number from 1 to 999999, not "${value}".`, place)
  }
  if (!choices) return kind === 'path' ? relativeToPlace(value, place) : value
  // The first choice is what "true" means, and the last what "false" does.
  const choice = truth === undefined ? value.toLowerCase() : choices.at(truth ? 0 : -1)!
  if (choices.includes(choice)) return choice
  throw new InputError(`"${value}" is not one of ${choices.join(', ')}.${suggest(value, choices, '')}`, place)
}

export function checkText(text: string, place: Place): void {
  if (text.includes('\0')) throw new InputError('the text holds a NUL character. Remove it.', place)
  if (text.length > LIMITS.fileBytes) {
    throw new InputError(`the text is longer than ${LIMITS.fileBytes} characters. Shorten it.`, place)
  }
}

/** The values that an option's text stands for. */
export function readValues(name: OptionName, text: string, place: Place, aliases: Aliases = {}): string[] {
  checkText(text, place)
  const { kind } = OPTIONS[name]
  if (!(kind in READERS)) return [single(name, text.trim(), place)]
  // Quotes around all of the words of an item's flag group them; they are not part of an argument.
  const cleaned = kind === 'words' ? (unwrap(text) ?? text) : tidy(text, place)
  const values = READERS[kind as ListKind](cleaned, place, aliases).filter(Boolean)
  if (values.some((value) => /[\r\n]/.test(value))) {
    throw new InputError('a value holds a line break, which CMake cannot store. Keep it on one line.', place)
  }
  return values
}
