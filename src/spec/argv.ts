import { InputError, type Place } from './errors.js'
import type { Setting } from './items.js'
import { requireOption } from './option-words.js'
import { OPTION_NAMES, OPTIONS, type OptionName } from './options.js'
import { shellWords, straighten } from './tokens.js'
import { checkText } from './values.js'

/** An argument, and its place if it did not come from the command line itself. */
export interface Argument {
  text: string
  place?: Place
}

/** The arguments in `CMANY_ARGS` or in the `args` input. */
export function splitArguments(text: string, source: string): Argument[] {
  checkText(text, { source })
  const uncommented = text.replace(/^[ \t]*#.*/gm, '')
  let line = 1
  let counted = 0
  return shellWords(uncommented, { source }).map(({ text: word, start }) => {
    for (; counted < start; counted++) if (uncommented[counted] === '\n') line++
    return { text: word, place: { source, line } }
  })
}

export function parseArguments(args: Argument[], among: readonly OptionName[] = OPTION_NAMES) {
  const settings: Setting[] = []
  const positionals: string[] = []
  for (let at = 0; at < args.length; at++) {
    const { text: typed, place } = args[at]!
    if (typed === '--') {
      positionals.push(...args.slice(at + 1).map((argument) => argument.text))
      break
    }
    const word = straighten(typed.slice(0, 1)) + typed.slice(1)
    if (!/^-./.test(word)) {
      positionals.push(typed)
      continue
    }
    const { option, attached } = requireOption(word, among, place)
    const text = attached ?? (OPTIONS[option].kind === 'switch' ? 'true' : args[++at]?.text)
    if (text === undefined) throw new InputError(`"${word}" needs a value.`, place)
    settings.push({ option, text, place: { source: `--${option}`, ...place, text } })
  }
  return { settings, positionals }
}

/** Options alone, for the places that take no project folder or target. */
export function parseOptions(text: string, source: string, among: readonly OptionName[]): Setting[] {
  const { settings, positionals } = parseArguments(splitArguments(text, source), among)
  if (positionals.length === 0) return settings
  const fix = 'Put commas between values, and quotes around a value with spaces.'
  throw new InputError(`"${positionals[0]}" belongs to no option. ${fix}`, { source })
}
