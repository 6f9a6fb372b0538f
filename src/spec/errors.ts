import { distance } from 'fastest-levenshtein'
import { listSome, shorten } from '../util/text.js'

/** Where a piece of the user's text came from. */
export interface Place {
  /** An input, an option or a file. */
  source: string
  line?: number
  /** The item or value, as typed. */
  text?: string
  /** The folder that relative paths start from, if it is not the working directory. */
  base?: string
}

/** A failure that the user can act on, as opposed to a bug of ours. It is shown without a stack. */
export class UserError extends Error {}

/** Bad input, or a machine that lacks what the input asks for. */
export class InputError extends UserError {
  constructor(message: string, place?: Place) {
    super(place ? `${describePlace(place)}: ${message}` : message)
  }
}

export function describePlace({ source, line, text }: Place): string {
  const where = line === undefined ? source : `${source}, line ${line}`
  return text ? `${where}: "${shorten(text)}"` : where
}

export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.slice(0, 200).toLowerCase()
  let best: string | undefined
  let least = Infinity
  for (const candidate of candidates) {
    const edits = distance(wanted, candidate.toLowerCase())
    if (edits < least) [best, least] = [candidate, edits]
  }
  return best
}

/** A sentence to append to an error: the likely name if one is close, otherwise the choices. */
export function suggest(word: string, candidates: readonly string[], otherwise?: string): string {
  const best = nearest(word, candidates)
  if (best === undefined) return otherwise ?? ''
  const edits = distance(word.slice(0, 200).toLowerCase(), best.toLowerCase())
  if (edits <= Math.max(2, best.length / 3)) return ` Did you mean "${best}"?`
  return otherwise ?? ` The choices are ${listSome(candidates)}.`
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
