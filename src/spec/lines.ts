import { InputError } from './errors.js'
import type { Setting } from './items.js'
import { isSingle, OPTIONS, type OptionName } from './options.js'
import { words } from './tokens.js'
import { checkText } from './values.js'

/** Whether an input holds a YAML or JSON list as text. */
export function looksLikeList(option: OptionName, text: string): boolean {
  if (isSingle(option)) return false
  const content = text.replace(/^[ \t]*#.*/gm, '').trim()
  // A pattern may well start with a character class.
  const opening = OPTIONS[option].kind === 'patterns' ? /^\[\s*["'\]]/ : /^\[/
  return /^-\s/.test(content) || (opening.test(content) && content.endsWith(']'))
}

/** Reads an action input: one item or value a line, with `#` comment lines and `\` continuations. */
export function readLines(option: OptionName, text: string): Setting[] {
  checkText(text, { source: option })
  if (isSingle(option)) return [{ option, text, place: { source: option } }]
  const settings: Setting[] = []
  const lines = text.split(/\r\n|\r|\n/)
  for (let at = 0; at < lines.length; at++) {
    const line = at + 1
    let content = lines[at]!.trim()
    if (content.startsWith('#')) continue
    while (/(^|[\s,'"])\\$/.test(content)) content = `${content.slice(0, -1)} ${lines[++at] ?? ''}`.trim()
    if (!content) continue
    const setting = { option, text: content, place: { source: option, line, text: content } }
    refuseJoinedLines(setting)
    settings.push(setting)
  }
  return settings
}

/** `A=1 B=2` is nearly always two lines that a folded block joined, but it would read as one value. */
function refuseJoinedLines({ option, text, place }: Setting): void {
  if (option !== 'cmake-vars' && option !== 'defines') return
  const tokens = words(text, place)
  const assignment = text.startsWith('-D') ? /^-D\w+(:\w+)?=/ : /^[A-Za-z_]\w*(:\w+)?=/
  const second = tokens.find(
    (token, at) => at > 0 && assignment.test(token.text) && !/,$|^-D$/.test(tokens[at - 1]!.text),
  )
  if (!second) return
  const fix = 'Put it after a comma or on its own line of a "|" block, or put quotes around the whole value.'
  throw new InputError(`"${second.text}" would become part of the value before it. ${fix}`, place)
}
