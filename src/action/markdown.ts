import fs from 'node:fs'
import { stripVTControlCharacters } from 'node:util'
import { messageOf } from '../spec/errors.js'
import { say } from './log.js'

// The runner masks a secret only where it stands verbatim. So nothing is ever escaped here: text that Markdown or HTML
// would act on goes into a code span instead.

const SPECIAL =
  /[&<>\\`*[\]|~$#@]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|\w:\/\/|www\.|:\w+:|^[-+=]\s|^\d+[.)]\s/u

const oneLine = (raw: string) => stripVTControlCharacters(raw).replace(/\s*[\r\n]\s*/g, ' ')

/** More backticks than a text has in a row. */
const fenceFor = (content: string, least: number) =>
  '`'.repeat((content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least))

function span(line: string): string {
  const [fence, pad] = [fenceFor(line, 1), /^[` ]|[` ]$/.test(line) ? ' ' : '']
  return fence + pad + line + pad + fence
}

export function text(raw: string): string {
  const line = oneLine(raw)
  return SPECIAL.test(line) ? span(line) : line
}

export function code(raw: string): string {
  const line = oneLine(raw)
  return SPECIAL.test(line) ? span(line) : `<code>${line}</code>`
}

export function block(raw: string, language = ''): string {
  const content = stripVTControlCharacters(raw).trimEnd()
  const fence = fenceFor(content, 3)
  return `${fence}${language}\n${content}\n${fence}`
}

/** The cells are Markdown already. No cell can hold a `|` as it is, so a row with one follows the table as a list item. */
export function table(header: string[], rows: string[][]): string {
  const fits = (cells: string[]) => !cells.some((cell) => cell.includes('|'))
  const lines = [header, header.map(() => '---'), ...rows.filter(fits)].map(
    (cells) => `| ${cells.join(' | ')} |`,
  )
  const others = rows
    .filter((cells) => !fits(cells))
    .map(([first, ...rest]) => `- ${first}: ${rest.filter(Boolean).join(', ')}`)
  return [lines.join('\n'), others.join('\n')].filter(Boolean).join('\n\n')
}

export function details(title: string, body: string, open = false): string {
  // Markdown counts inside HTML only between blank lines.
  const gap = title.includes('`') ? '\n\n' : ''
  return `<details${open ? ' open' : ''}><summary>${gap}${title}${gap}</summary>\n\n${body}\n\n</details>`
}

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
