import { stripVTControlCharacters } from 'node:util'
import type { Diagnostic } from '../../cmake/diagnostics.js'
/** One report of a sanitizer. */
export interface Finding {
  diagnostic: Diagnostic
  /** All its lines. */
  text: string
  /** A stack or a summary follows its first line, so it is not just a line that a program printed. */
  isSigned: boolean
}

const UNDEFINED = /(\S.*?):(\d+):(?:(\d+):)? (runtime error: .*)/
const REPORT =
  /(?:==\d+==\s*(?:ERROR|WARNING)|^WARNING): (\w+Sanitizer: .*?)(?: on (?:unknown )?address.*| \(pid=\d+\))?$/
const SIGNATURE = /^\s*#0 (0x[\da-f]+ |.*\+0x[\da-f]+\))|^SUMMARY: \w+Sanitizer/
// On macOS the file has no folder.
const FRAME = /^\s*#\d+ .* ((?:[A-Za-z]:)?[/\\].*?|[^\s:()]+):(\d+)(?::(\d+))?(?: \(.*)?$/

const MOST = 20
const LONGEST_REPORT = 1 << 15

/** Reads a program's output, or a sanitizer's log, line by line. */
export class FindingsReader {
  readonly findings: Finding[] = []
  private open?: Finding

  /** `locate` gives the project's file that a name stands for, if there is one. */
  constructor(private readonly locate: (name: string) => string | undefined) {}

  read(text: string): void {
    const line = stripVTControlCharacters(text.slice(0, 2000))
    const [, file, row, column, message = REPORT.exec(line)?.[1]] =
      (line.includes('runtime error') && UNDEFINED.exec(line)) || (this.open && FRAME.exec(line)) || []
    const own = file && this.locate(file)
    const place = file ? { file: own ?? file, line: Number(row), column: Number(column) || undefined } : {}
    if (message) {
      // A program may print any number of lines that only look like findings.
      if (this.findings.length >= MOST && !this.findings.at(-1)!.isSigned) this.findings.pop()
      const diagnostic: Diagnostic = { severity: 'error', message, from: 'compiler', ...place }
      this.open = { diagnostic, text: '', isSigned: !file }
      if (this.findings.length < MOST) this.findings.push(this.open)
    }
    const { open } = this
    if (!open) return
    if (own && !open.diagnostic.file) Object.assign(open.diagnostic, place)
    open.text += `${line}\n`
    open.isSigned ||= SIGNATURE.test(line)
    if (line.startsWith('SUMMARY: ') || open.text.length > LONGEST_REPORT) this.open = undefined
  }
}
