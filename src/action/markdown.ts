import fs from 'node:fs'
import { stripVTControlCharacters } from 'node:util'
import { messageOf } from '../spec/errors.js'
import { say } from './log.js'

/** Text that Markdown and HTML leave as it is. */
export function text(raw: string): string {
  const special = /[&<>"\\`*[\]|~$#@!]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<=\w):(?=\/\/)|(?<=www)\./gu
  return stripVTControlCharacters(raw)
    .replace(special, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/\s*[\r\n]\s*/g, ' ')
}

export const code = (raw: string) => `<code>${text(raw)}</code>`

/** A block whose fence is longer than any inside it. */
export function block(raw: string, language = ''): string {
  const content = stripVTControlCharacters(raw).trimEnd()
  const longest = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = '`'.repeat(longest + 1)
  return `${fence}${language}\n${content}\n${fence}`
}

/** The cells are Markdown already. */
export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

export const details = (title: string, body: string, open = false) =>
  `<details${open ? ' open' : ''}><summary>${title}</summary>\n\n${body}\n\n</details>`

/** GitHub drops a summary over 1 MiB whole. */
const MOST_BYTES = 1_000_000

/** Adds as many of the sections as fit to the step's summary. A summary is never worth failing a job for. */
export function writeSummary(sections: string[]): void {
  const file = process.env.GITHUB_STEP_SUMMARY
  if (!file) return
  let bytes = 0
  const fitting = sections.filter((section) => (bytes += Buffer.byteLength(section) + 2) < MOST_BYTES)
  if (fitting.length < sections.length) fitting.push('The rest does not fit here; see the log.')
  try {
    fs.appendFileSync(file, `${fitting.join('\n\n')}\n`)
  } catch (error) {
    say(`The summary was not written: ${messageOf(error)}`)
  }
}
