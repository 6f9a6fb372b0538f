import { stripVTControlCharacters } from 'node:util'
import { withSlashes } from '../host/files.js'
import type { Command } from '../host/process.js'

export interface SourceLine {
  /** As the tool wrote it. */
  file?: string
  line?: number
  column?: number
}

/** A line that led to a message: a use of a template, a macro or a function; or else an `#include` or a note. */
export interface Related extends SourceLine {
  isUse: boolean
}

export interface Diagnostic extends SourceLine {
  severity: 'error' | 'warning'
  message: string
  /** Our own messages have no file. */
  from: 'cmake' | 'compiler' | 'cmany'
  /** The folder that its relative paths start from; null if that is not known. Default: the build's own. */
  base?: string | null
  /** From the innermost on. */
  related?: Related[]
  notes?: string[]
}

/** `main.c:3`. CMake names some files without a line. */
export const fileAndLine = ({ file, line }: SourceLine) => [file, line].filter(Boolean).join(':')

const PLACE = String.raw`((?:[A-Za-z]:)?[^:]+):(\d+)(?::(\d+))?`
const GNU = new RegExp(`^${PLACE}: (?:fatal )?(error|warning|note): (.*)$`)
const MSVC =
  /^\s*(?:\d+>)?(.+?)\((\d+)(?:,(\d+))?\) ?: (?:fatal )?(error|warning|note) ?((?:[A-Z]+\d+)?: .*?)(?: \[[^\]]*proj\])?$/
/** gcc prints these before a message, and does not repeat them for the next one in the same function. */
const GCC_USE = new RegExp(
  `^\\s+inlined from .* at ${PLACE}[,:]$|^${PLACE}:\\s+(?:recursively )?(?:required|in .constexpr. expansion)`,
)
const GCC_SCOPE =
  /(^|: )(In (static |member |lambda )*(function|constructor|destructor|copy constructor|instantiation|substitution)|At (global scope|top level))/
const INCLUDED = new RegExp(`^(?:In file included|\\s+) from ${PLACE}[,:]$`)
const NOTE_OF_USE = /requested here|in expansion of macro|inlined into|see reference to|being compiled/
const OF_THE_LINKER = [
  /: (undefined reference to .*|multiple definition of .*)/,
  /: (?:fatal )?error (LNK\d+: .*)/,
  /^(?:\S*[-/\\])?(?:ld(?:64)?(?:\.\w+)?|lld(?:-link)?|mold)(?:\.exe)?: (?!.*(?:[Ww]arning|NOTE|note|[Ii]n function|first defined here))(?:error: )?(.*)/,
  /^ {2}(".*", referenced from):/,
  /^collect2: fatal error: (.*)/,
]
const OF_A_DRIVER =
  /^(?:\S*[-/\\])?(?:g\+\+|gcc|c\+\+|cc|cc1\w*|clang(?:\+\+)?|ninja)(?:-[\d.]+)?(?:\.exe)?: (?:fatal )?error: (?!linker command failed|unable to execute)(.*)/
const CMAKE =
  /^CMake (Error|Warning|Deprecation Warning|Deprecation Error)(?: \(\w+\))?(?: (?:at|in) (.+?)(?::(\d+))?(?: \(\w+\))?)?:(?: (.*))?$/
const CALLED_FROM = /^ {2}(.+):(\d+) \(\w+\)$/
const NEXT_STEP = /^\[ *\d+(\/\d+|%)\] /
/** The command that configures an external project. An older CMake ends it with the folder, without -S. */
const EXTERNAL_SOURCES = [
  /\bcmake(?:\.exe)?"? .* -S ?(?:"([^"]+)"|(\S+))/,
  / (?:"([^"]+)"|(\S+)) && \S*cmake(?:\.exe)? -E touch \S+-configure\b/,
]
const MAY_MATTER = /error|warning|note|ld|from|In |At |^\[|cmake|undefined|multiple/im

const MOST = 500
const MOST_RELATED = 100
const MOST_NOTES = 3
const LONGEST = 2000

const lineOf = ([file, line, column]: (string | undefined)[]): SourceLine => ({
  file,
  line: Number(line) || undefined,
  column: Number(column) || undefined,
})

/** Finds the messages of gcc, clang, MSVC, the linkers and CMake in a stream of output, each as a whole and only once. */
export class DiagnosticCollector {
  private readonly found = { error: new Map<string, Diagnostic>(), warning: new Map<string, Diagnostic>() }
  /** The message that further lines may belong to. */
  private open?: Diagnostic
  private inCallStack = false
  private uses: Related[] = []
  private includes: Related[] = []
  private readonly bases: Partial<Record<Diagnostic['from'], string | null>> = {}
  private readonly projects = new Map<string, string>()
  private ownProject?: string

  /** Notes which project the following output is about. */
  begin({ args }: Command): void {
    this.close()
    if (args[0] === '-S') {
      this.projects.set(args[3]!, args[1]!)
      Object.assign(this.bases, { compiler: undefined, cmake: args[1] })
    }
    if (args[0] !== '--build') return
    this.ownProject = this.projects.get(withSlashes(args[1]!))
    // A CMake that runs within a build is an external project's, or a script.
    Object.assign(this.bases, { compiler: args[1], cmake: null })
  }

  feed(text: string): void {
    if (!this.open && !MAY_MATTER.test(text)) return
    for (const line of stripVTControlCharacters(text).split(/\r?\n/)) this.read(line.slice(0, LONGEST))
  }

  /** The errors, then the warnings. */
  all(): Diagnostic[] {
    this.close()
    return [...this.found.error.values(), ...this.found.warning.values()]
  }

  add(diagnostic: Diagnostic): void {
    const { severity, file, line, column, message, related = [] } = diagnostic
    const key = [file, line, column, message, ...related.filter(({ isUse }) => isUse).map(fileAndLine)].join(
      '\n',
    )
    if (this.found[severity].size < MOST) this.found[severity].set(key, diagnostic)
  }

  private read(line: string): void {
    if (this.open?.from === 'cmake' && this.continueCMake(line, this.open)) return
    if (NEXT_STEP.test(line)) return this.nextStep(line)
    const [, kind, ...rest] = CMAKE.exec(line) ?? []
    if (kind)
      return this.start({
        severity: kind.endsWith('Error') ? 'error' : 'warning',
        ...lineOf(rest.slice(0, 2)),
        message: rest[2] ?? '',
        from: 'cmake',
      })
    if (!this.readCompiler(line) && !this.readContext(line)) this.readOther(line)
  }

  /** A message of CMake goes on for as long as its lines are indented, and then has its call stack. */
  private continueCMake(line: string, open: Diagnostic): boolean {
    if (line.startsWith('Call Stack (most recent call first)')) return (this.inCallStack = true)
    const caller = this.inCallStack && CALLED_FROM.exec(line)
    if (caller) open.related!.push({ ...lineOf(caller.slice(1)), isUse: true })
    else if (!/^( {2}|$)/.test(line)) this.close()
    else if (line.trim() && open.message.length < LONGEST)
      open.message += `${open.message && '\n'}${line.trim()}`
    return this.open !== undefined
  }

  private nextStep(line: string): void {
    this.close()
    this.uses = []
    this.includes = []
    if (this.bases.compiler) this.bases.cmake = line.includes('Re-running CMake') ? this.ownProject : null
  }

  private readCompiler(line: string): boolean {
    const [, file, row, column, severity, text = ''] = GNU.exec(line) ?? MSVC.exec(line) ?? []
    if (!severity) return false
    const [place, message] = [lineOf([file, row, column]), text.replace(/^: /, '')]
    if (severity !== 'note')
      this.start({ severity: severity as Diagnostic['severity'], ...place, message, from: 'compiler' })
    else if (this.open && this.open.related!.length < MOST_RELATED) {
      this.open.related!.push({ ...place, isUse: NOTE_OF_USE.test(message) })
      if (this.open.notes!.length < MOST_NOTES) this.open.notes!.push(message)
    }
    return true
  }

  private readContext(line: string): boolean {
    const [use, include] = [GCC_USE.exec(line), INCLUDED.exec(line)]
    if (line.startsWith('In file included from')) this.includes = []
    if (include) this.includes.push({ ...lineOf(include.slice(1)), isUse: false })
    else if (use) this.uses.push({ ...lineOf(use[1] ? use.slice(1) : use.slice(4)), isUse: true })
    else if (GCC_SCOPE.test(line)) this.uses = []
    return Boolean(use ?? include)
  }

  private readOther(line: string): void {
    // Ninja shows the command of a step that failed, and that names an external project's sources.
    const [, quoted, bare] = EXTERNAL_SOURCES.map((pattern) => pattern.exec(line)).find(Boolean) ?? []
    if (this.bases.compiler && (quoted ?? bare)) this.bases.cmake = quoted ?? bare
    const message = [...OF_THE_LINKER, OF_A_DRIVER].map((pattern) => pattern.exec(line)?.[1]).find(Boolean)
    if (!message) return
    const place =
      /((?:[A-Za-z]:)?[/\\][^:]+):(\d+):(?:\(.*\):)? (?:undefined|multiple)/.exec(line)?.slice(1) ?? []
    this.start({ severity: 'error', ...lineOf(place), message, from: 'compiler' })
  }

  private start(diagnostic: Diagnostic): void {
    this.close()
    const related = diagnostic.from === 'compiler' && diagnostic.file ? [...this.uses, ...this.includes] : []
    this.open = { ...diagnostic, base: this.bases[diagnostic.from], related, notes: [] }
  }

  private close(): void {
    // unused-variables.ts says that better.
    if (this.open && !this.open.message.startsWith('Manually-specified variables')) this.add(this.open)
    this.open = undefined
    this.inCallStack = false
  }
}
