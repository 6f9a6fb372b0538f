import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { keyOf, type Step } from '../../cmake/graph/graph.js'

/** In a staged build, Make counts no progress. */
const TITLE = /^(?:\[ *\d+(?:\/\d+|%)\] |(?=Building \S+ object |Linking \S+ |Generating ))(.*)/
const OBJECT = /^Building \S+ object (.*)|(?: -o | \/Fo)(?:"([^"]*)"|'([^']*)'|(\S+))/
const OF_THE_BUILD_TOOL = /^(ninja|(\S*[-/]|g)?make(\.exe)?(\[\d+\])?): /
/** Make's and CMake's own lines between the steps. */
const OF_CMAKE =
  /^(Built target |Scanning dependencies |Consolidate compiler generated |Dependencies file |Dependee |Re-checking globbed|Change Dir: |Run Build Command|\S*cmake(\.exe)?"? -[ES]|cd .* && |\S*make(\.exe)? +(-s +)?-f |\s*$)/

/** Tells what each compile printed, from the output of one run of a build system. */
export class Printed {
  private readonly byObject = new Map<string, string[]>()
  /** The lines that cannot be told to be any step's. */
  private readonly stray: string[] = []
  private readonly failures: string[] = []
  private current: string[] | undefined = this.stray

  constructor(
    private readonly tree: string,
    /** Ninja prints each step's output under its line. Make does so at best, and has steps without a line. */
    private readonly grouping: 'exact' | 'by target' | 'none',
    /** A step without a line may have run, so what follows a compile's line need not be the compile's. */
    private readonly hasSilentSteps: boolean,
  ) {}

  feed(text: string): void {
    for (const line of text.trimEnd().split(/\r?\n/)) {
      const title = TITLE.exec(line.includes('\x1b') ? stripVTControlCharacters(line) : line)?.[1]
      if (title === undefined) {
        if (/^FAILED: |: \*\*\* /.test(line)) this.failures.push(line)
        if (!OF_THE_BUILD_TOOL.test(line)) this.current?.push(line)
      } else if (this.grouping !== 'none') {
        const object = OBJECT.exec(title)?.slice(1).find(Boolean)
        this.current = object ? [] : undefined
        if (object) this.byObject.set(keyOf(this.tree, object), this.current!)
      }
    }
  }

  /** Whether the build system has shown that a compile came to its end, and has not called it failed. */
  hasPassed({ outputs: [object] }: Step): boolean {
    const name = path.basename(object!)
    return (
      this.byObject.has(object!) &&
      !this.failures.some((line) => line.toLowerCase().includes(name.toLowerCase()))
    )
  }

  /** Undefined if it may have printed something, and we cannot tell what. */
  of({ outputs: [object] }: Step): string | undefined {
    // A verbose Make shows the commands too.
    const isMessage = (line: string) =>
      this.grouping === 'exact' || !(/ -o .* -c /.test(line) || OF_CMAKE.test(line))
    const lines = this.byObject.get(object!)?.filter(isMessage)
    if (!lines) return this.stray.some(isMessage) ? undefined : ''
    if (lines.length > 0 && this.grouping === 'by target' && this.hasSilentSteps) return undefined
    return lines.map((line) => `${line}\n`).join('')
  }
}
