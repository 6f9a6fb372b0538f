import { createHash } from 'node:crypto'
import fs from 'node:fs'
import pMap from 'p-map'
import { readDepfile } from '../../cmake/graph/graph.js'
import { runInTurn } from '../../host/batch.js'
import { digest } from '../../host/digest.js'
import { lookUp } from '../../host/environment.js'
import { attempt } from '../../host/files.js'
import type { Command } from '../../host/process.js'
import { memo } from '../../util/memo.js'
import { valuesOf, type Flag } from '../inputs/command-line.js'
import { CLOCK, INCBIN } from '../inputs/directives.js'
import { fileIn, isSystemPath, type FileInfo, type Files } from '../inputs/files.js'
import { Miss, type MissReason } from '../misses.js'
import type { Preprocessed } from '../store/manifest.js'
import type { CompileCommand } from './compile-command.js'
import { definesMacros, isPlain } from './pragmas.js'
import type { ReadsNow } from './reads.js'
import type { Compile } from './records.js'
import { blocksAt, definitionsUsedBy, layoutOf } from './source-layout.js'

/** Flags that would have the preprocessor write the compile's files, or that it is given in another way. */
const LEFT_OUT: Flag['role'][] = ['own file', 'mode', 'architecture', 'makes pch', 'uses pch', 'pch file']

/** As a warning, since the preprocessor may not know of a pragma that spares the compile. Its messages are compared. */
const withoutFailing = ({ role, text, words }: Flag) =>
  role !== 'fatal'
    ? words
    : /=|pedantic/.test(text)
      ? words.map((word) => word.replace(/error=|-errors$/, ''))
      : []

const MARKER = /^[ \t]*#(?:line)? (\d+) "(.*)".*\n/gm
const TIME = /\d\d:\d\d:\d\d/
const DATE = /[A-Z][a-z]{2} [ \d]\d \d{4}/

const unescape = (name: string) =>
  Buffer.from(
    name.replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
      code[1] ? String.fromCharCode(parseInt(code, 8)) : code,
    ),
    'latin1',
  ).toString()

/** One that runs at a low priority is small, since it may be waited for. */
const LARGEST_BATCH = { usual: 24, idle: 6 }

/** One run of the preprocessor. */
interface Run {
  text: string
  hash: string
  reads: string[]
  /** For each file that the text names, its lines that are not blank. Those of the system's files are not listed. */
  lines: Map<string, number[]>
  /** Those of the lines that are pragmas, from their first word on. */
  pragmas: string[]
}

/** Takes fingerprints of what compiles see, by running their own preprocessor. One serves while no file changes. */
export class Preprocessor {
  private count = 0
  private readonly layoutOf = memo(layoutOf)
  private readonly fileOf = memo((cwd: string) => memo((name: string) => fileIn(cwd, unescape(name))))

  constructor(
    private readonly files: Files,
    private readonly readsNow: ReadsNow,
    /** An empty folder. */
    private readonly folder: string,
  ) {}

  /**
   * Hands each compile what it sees, or the reason why it cannot be cached. With `during`, it takes only the time that
   * this other work leaves, and stops with it.
   */
  async describeAll(
    all: Compile[],
    parallel: number,
    take: (compile: Compile, seen: Preprocessed | MissReason) => void,
    during?: Promise<unknown>,
  ) {
    let isOver = false
    const stop = () => (isOver = true)
    during?.then(stop, stop)
    const size = Math.min(LARGEST_BATCH[during ? 'idle' : 'usual'], Math.ceil(all.length / parallel / 4))
    const batches = Array.from({ length: Math.ceil(all.length / size) || 0 }, (_, at) =>
      all.slice(at * size, (at + 1) * size),
    )
    await pMap(
      batches,
      async (batch) => {
        if (isOver) return
        const starts = batch.map((compile) => this.startsOf(compile))
        const messages = await runInTurn(starts.flat(), `${this.folder}/${this.count++}.sh`, Boolean(during))
        for (const [at, compile] of batch.entries()) {
          const runs = starts[at]!.map(({ output }) => this.read(compile, output, messages.shift()))
          const isWhole = runs.every((run) => run !== undefined)
          take(compile, isWhole ? this.describe(compile, runs) : Miss.UnknownTool)
        }
      },
      { concurrency: parallel },
    )
  }

  private describe({ step, command, hasForeignPch }: Compile, runs: Run[]): Preprocessed | MissReason {
    const source = step.inputs[0]!
    const reads = this.readsNow.describe(
      source,
      runs.flatMap((run) => run.reads),
      command,
    )
    if (!reads) return Miss.WrittenByBuild

    const all = [reads.source, ...reads.headers.read].map(({ path }) => this.files.info(path)!)
    const holds = (pattern: RegExp) => runs.some(({ text }) => pattern.test(text))
    if (holds(INCBIN)) return Miss.Incbin
    const mentionsClock =
      all.some(({ directives }) => directives?.dated) || command.flags.some(({ text }) => CLOCK.test(text))
    const isTimed = mentionsClock && holds(TIME)
    if (isTimed && !lookUp(command.env, 'SOURCE_DATE_EPOCH')) return Miss.Dated
    const pragmas = runs.flatMap((run) => run.pragmas)
    if (!command.probe.isClang && /^(OBJ)?C$/.test(step.language!) && pragmas.some(definesMacros))
      return Miss.PragmaTarget
    const isWhole = pragmas.every((pragma) => isPlain(pragma, command.cl)) && !hasForeignPch
    const text = digest(
      runs.map((run) => [
        run.hash,
        all.map((file) => this.beyondText(file, run, command)),
        this.macrosIn(all, run, command),
      ]),
      // Where the text does not tell the whole, nothing may change.
      isWhole || [command.allFlags, [...all, ...reads.headers.nearby].map(({ hash }) => hash)],
    )
    return { ...reads, text, dated: isTimed || (mentionsClock && holds(DATE)) || undefined }
  }

  /** What a compile sees of a file besides the preprocessed text. */
  private beyondText({ path, hash }: FileInfo, run: Run, { sees }: CompileCommand): unknown {
    const lines = run.lines.get(path)
    if (!lines || isSystemPath(path) || sees.has('everything') || sees.has('comments')) return hash
    // Checksums are of the source, and of the headers that hold code.
    const layout = this.layoutOf(path)
    if (sees.has('checksums') && (lines.length > 0 || layout.isRenumbered || path === run.reads[0]))
      return hash
    return blocksAt(layout, lines).map((block) => block.hash)
  }

  /** The project's macros that the compiled lines may use. */
  private macrosIn(all: FileInfo[], { lines }: Run, { flags }: CompileCommand): string[] {
    const layouts = all.flatMap(({ path }) =>
      isSystemPath(path) || !lines.has(path) ? [] : this.layoutOf(path),
    )
    const code = layouts.flatMap((layout) => blocksAt(layout, lines.get(layout.file)!))
    const values = valuesOf(flags, 'macro').flatMap((macro) => macro.replace(/^\w+/, '').match(/\w+/g) ?? [])
    return definitionsUsedBy(code, layouts, values)
  }

  /** A universal build is preprocessed once for each of its architectures. */
  private startsOf({ step, command }: Compile): (Command & { output: string })[] {
    const { driver: tool, flags, cl, probe, cwd, env: base } = command
    const slices = flags.filter(({ role }) => role === 'architecture').map(({ words }) => words)
    return (slices.length > 0 ? slices : [[]]).map((slice) => {
      const output = `${this.folder}/${this.count++}.i`
      const args = [
        ...flags
          .filter(({ role, tool }) => !LEFT_OUT.includes(role) && tool !== 'assembler')
          .flatMap(withoutFailing),
        ...slice,
        ...(probe.isClang ? ['-Qunused-arguments'] : []),
        ...(cl ? ['-P', `-Fi${output}`] : ['-E', '-o', output, '-MD', '-MT', 'object', '-MF', `${output}.d`]),
        ...(cl && probe.isClang ? ['--'] : []),
        step.inputs[0]!,
      ]
      return { tool, args, cwd, base, output }
    })
  }

  /** `messages` are absent if it failed. */
  private read({ step, command: { cl, cwd } }: Compile, output: string, messages?: string): Run | undefined {
    const bytes = attempt(() => fs.readFileSync(output))
    const listed = cl ? undefined : readDepfile(`${output}.d`)
    fs.rmSync(output, { force: true })
    if (messages === undefined || !bytes || (!cl && !listed)) return undefined

    const text = bytes.toString('latin1')
    const { lines, pragmas } = this.linesIn(text, cwd)
    // cl writes no depfile. Its text also names what `#line` made up, and what its code page cannot spell.
    const named = listed?.map((name) => fileIn(cwd, name)) ?? [...lines.keys()]
    const reads = listed ? named : named.filter((file) => this.files.exists(file) || /[^ -~]|\?/.test(file))
    const hash = createHash('sha1').update(bytes).update(messages).digest('hex')
    return { text, hash, reads: [step.inputs[0]!, ...reads], lines, pragmas }
  }

  private linesIn(text: string, cwd: string): Pick<Run, 'lines' | 'pragmas'> {
    const lines: Run['lines'] = new Map()
    const pragmas = []
    const markers = [...text.matchAll(MARKER)]
    for (const [at, { 0: marker, 1: first, 2: name, index }] of markers.entries()) {
      const file = this.fileOf(cwd)(name!)
      if (!lines.has(file)) lines.set(file, [])
      if (isSystemPath(file)) continue
      const part = text.slice(index + marker.length, markers[at + 1]?.index)
      for (const [, pragma] of part.matchAll(/^[ \t]*#[ \t]*pragma(.*)/gm)) pragmas.push(pragma!.trim())
      for (const [offset, line] of part.split('\n').entries())
        if (line.trim()) lines.get(file)!.push(Number(first) + offset)
    }
    return { lines, pragmas }
  }
}
