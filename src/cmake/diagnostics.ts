import { stripVTControlCharacters } from 'node:util'

export interface Diagnostic {
  severity: 'error' | 'warning'
  message: string
  /** As the tool wrote it. */
  file?: string
  line?: number
  column?: number
  /** CMake's paths start from the project, and a compiler's from the build tree. Our own messages have none. */
  from: 'cmake' | 'compiler' | 'cmany'
}

/** `main.c:3`. CMake names some files without a line. */
export const fileAndLine = ({ file, line }: Pick<Diagnostic, 'file' | 'line'>) =>
  [file, line].filter(Boolean).join(':')

const GNU = /^((?:[A-Za-z]:)?[^:]+):(\d+)(?::(\d+))?: (?:fatal )?(error|warning): (.*)$/
const MSVC =
  /^\s*(?:\d+>)?(.+?)\((\d+)(?:,(\d+))?\) ?: (?:fatal )?(error|warning) ?((?:[A-Z]+\d+)?: .*?)(?: \[[^\]]*proj\])?$/
const LINKER =
  /(?:: (undefined reference to .*|multiple definition of .*)|: (?:fatal )?error (LNK\d+: .*)|^ld(?:\.lld)?: error: (.*))$/
const CMAKE =
  /^CMake (Error|Warning|Deprecation Warning|Deprecation Error)(?: \(\w+\))?(?: (?:at|in) (.+?)(?::(\d+))?(?: \(\w+\))?)?:(?: (.*))?$/

const MOST = 500
const LONGEST = 2000

/** Finds the messages of gcc, clang, MSVC and CMake in a stream of output, each only once. */
export class DiagnosticCollector {
  private readonly found = { error: new Map<string, Diagnostic>(), warning: new Map<string, Diagnostic>() }
  /** A CMake message, which goes on for as long as its lines are indented. */
  private open?: Diagnostic

  feed(text: string): void {
    if (!this.open && !/error|warning|undefined ref|multiple def/i.test(text)) return
    for (const line of stripVTControlCharacters(text).split(/\r?\n/)) this.read(line.slice(0, LONGEST))
  }

  /** The errors, then the warnings. */
  all(): Diagnostic[] {
    this.close()
    return [...this.found.error.values(), ...this.found.warning.values()]
  }

  private read(line: string): void {
    if (this.open && /^( {2}|$)/.test(line)) {
      if (line.trim() && this.open.message.length < LONGEST)
        this.open.message += `${this.open.message && '\n'}${line.trim()}`
      return
    }
    this.close()
    const cmake = CMAKE.exec(line)
    if (cmake) {
      const severity = cmake[1]!.endsWith('Error') ? 'error' : 'warning'
      this.open = {
        severity,
        file: cmake[2],
        line: Number(cmake[3]) || undefined,
        message: cmake[4] ?? '',
        from: 'cmake',
      }
      return
    }
    const [, file, row, column, severity, message = ''] = GNU.exec(line) ?? MSVC.exec(line) ?? []
    if (severity === 'error' || severity === 'warning') {
      const place = { file, line: Number(row), column: Number(column) || undefined }
      return this.add({ severity, ...place, message: message.replace(/^: /, ''), from: 'compiler' })
    }
    const linker = LINKER.exec(line)?.slice(1).find(Boolean)
    if (linker) this.add({ severity: 'error', message: linker, from: 'compiler' })
  }

  private close(): void {
    // unused-variables.ts says that better.
    if (this.open && !this.open.message.startsWith('Manually-specified variables')) this.add(this.open)
    this.open = undefined
  }

  add(diagnostic: Diagnostic): void {
    const { severity, file, line, column, message } = diagnostic
    if (this.found[severity].size < MOST)
      this.found[severity].set([file, line, column, message].join('\n'), diagnostic)
  }
}
