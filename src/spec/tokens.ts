import { shorten } from '../util/text.js'
import { InputError, type Place } from './errors.js'

/** A stretch of the user's text, quotes included, and the offset that it starts at. */
export interface Token {
  text: string
  start: number
}

const isQuote = (character?: string) => character === '"' || character === "'"

/** The offset after the quote that closes the one at `open`, or -1. */
export function closingQuote(text: string, open: number): number {
  for (let at = open + 1; at < text.length; at++) {
    if (text[at] === '\\') at++
    else if (text[at] === text[open]) return at + 1
  }
  return -1
}

/** The offset after the quoted run that opens at `at`, or `at` itself if none does. */
function skipQuoted(text: string, at: number, place: Place): number {
  if (!isQuote(text[at]) || text[at - 1] === '\\') return at
  const end = closingQuote(text, at)
  if (end >= 0) return end
  if (text[at] === "'" && /\w/.test(text[at - 1] ?? '')) return at // an apostrophe
  const opened = `the quote that opens ${shorten(text.slice(at), 30)} (column ${at + 1})`
  throw new InputError(`${opened} is never closed. Add the closing ${text[at]}.`, place)
}

/** Cuts text at each unquoted offset that `cuts` accepts. Tokens are trimmed, and empty ones left out. */
export function split(text: string, place: Place, cuts: (at: number, start: number) => boolean): Token[] {
  const tokens: Token[] = []
  let start = 0
  const close = (end: number) => {
    const piece = text.slice(start, end)
    if (piece.trim()) tokens.push({ text: piece.trim(), start: end - piece.trimStart().length })
    start = end + 1
  }
  for (let at = 0; at < text.length; at++) {
    const end = skipQuoted(text, at, place)
    if (end > at) at = end - 1
    else if (cuts(at, start)) close(at)
  }
  close(text.length)
  return tokens
}

export const isComma = (text: string, at: number) => text[at] === ',' && text[at - 1] !== '\\'

export function words(text: string, place: Place): Token[] {
  return split(text, place, (at) => /\s/.test(text[at]!))
}

/** Rewrites the unquoted and the quoted stretches of a text, each with its own function. */
export function mapQuoted(
  text: string,
  place: Place,
  outside: (stretch: string) => string,
  inside: (run: string) => string = (run) => run,
): string {
  let result = ''
  let start = 0
  for (let at = 0; at < text.length; at++) {
    const end = skipQuoted(text, at, place)
    if (end === at) continue
    result += outside(text.slice(start, at)) + inside(text.slice(at, end))
    start = end
    at = end - 1
  }
  return result + outside(text.slice(start))
}

/** Backslashes are plain text, as Windows paths need, except in a run that leads up to the quote. */
function contentOf(run: string): string {
  return run.slice(1, -1).replace(/\\+/g, (slashes: string, at: number, content: string) => {
    const next = content[at + slashes.length]
    return next === undefined || next === run[0] ? slashes.slice(Math.ceil(slashes.length / 2)) : slashes
  })
}

/** The inverse of `unwrap`. */
export function quote(text: string): string {
  const doubled = text.replace(/\\+/g, (slashes: string, at: number) =>
    (text[at + slashes.length] ?? '"') === '"' ? slashes + slashes : slashes,
  )
  return `"${doubled.replaceAll('"', '\\"')}"`
}

/** The content of a text that is one quoted run from end to end; otherwise undefined. */
export function unwrap(text: string): string | undefined {
  return isQuote(text[0]) && closingQuote(text, 0) === text.length ? contentOf(text) : undefined
}

/** Removes every quote, and the backslash before a comma or a quote. */
export function dequote(text: string, place: Place): string {
  return mapQuoted(text, place, (stretch) => stretch.replace(/\\([,"'])/g, '$1'), contentOf)
}

/** Undoes what editors and web pages do to quotes, dashes and spaces. Text in plain quotes is kept. */
export function straighten(text: string): string {
  const found = /\\"|"(?:[^"\\]|\\.)*"?|[“”„]|‘([^‘’]*)’|\u00a0|(?<=^|[\s,'“‘])[–−—]/gs
  const plain: Record<string, string> = { '\u00a0': ' ', '–': '-', '−': '-', '—': '--' }
  return text.replace(found, (match: string, single?: string) => {
    if (/^\\?"/.test(match)) return match
    return single === undefined ? (plain[match] ?? '"') : `'${straighten(single)}'`
  })
}

/** Quotes that were escaped for a shell that never saw them (`-X \"-Wall\"`) are ordinary quotes. */
export function tidy(text: string, place: Place): string {
  return mapQuoted(straighten(text), place, (stretch) => stretch.replace(/\\(["'])(.*?)\\\1/g, '$1$2$1'))
}

/** Splits text into arguments as a shell would, without any expansion. */
export function shellWords(text: string, place: Place): Token[] {
  const joined = straighten(text).replace(/\\\r?\n/g, (continuation) => ' '.repeat(continuation.length))
  const unescape = (stretch: string) => stretch.replace(/\\([ "'])/g, '$1')
  return split(joined, place, (at) => /\s/.test(joined[at]!) && joined[at - 1] !== '\\').map((word) => ({
    text: mapQuoted(word.text, place, unescape, contentOf),
    start: word.start,
  }))
}

/** One argument as a POSIX shell needs it. */
export function shellQuote(argument: string): string {
  return /^[\w@%+=:,./-]+$/.test(argument) ? argument : `'${argument.replaceAll("'", `'\\''`)}'`
}
