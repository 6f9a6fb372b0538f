import { parseArguments, splitArguments } from './argv.js'
import { InputError } from './errors.js'
import type { Setting } from './items.js'
import { ROW_OPTIONS } from './options.js'

/** The settings of one row of `builds`: those of its mapping, or its text read as a command line. */
export function settingsOfRow({ text, place, row }: Setting): Setting[] {
  if (row) return row
  if (text.trim() === '{}') return []
  const words = splitArguments(text, place.source).map((word) => ({ text: word.text, place }))
  if (words.length === 0)
    throw new InputError(
      'this sub-matrix is empty. Remove it, or write {} for the other options as they stand.',
      place,
    )
  const { settings, positionals } = parseArguments(words, ROW_OPTIONS)
  if (positionals.length === 0) return settings
  const fix = 'A sub-matrix is written like a command line, as in "-c g++ -t Debug", or as a mapping in { }.'
  throw new InputError(`"${positionals[0]}" belongs to no option. ${fix}`, place)
}
