import fs from 'node:fs'
import path from 'node:path'
import { ON_WINDOWS, type Environment } from '../../host/environment.js'
import { inTemporaryFolder } from '../../host/files.js'
import { forEachInParallel } from '../../host/parallel.js'
import { capture } from '../../host/process.js'
import { memo } from '../../spec/memo.js'
import { isOwn, type CacheContext } from '../context.js'
import { withoutComments } from '../inputs/directives.js'
import type { FileState } from '../inputs/files.js'
import type { ObjectRecord } from '../store/manifest.js'
import { preprocessorArguments, type CompileCommand } from './compile-command.js'
import { MacroSearch, redefinedMacros } from './unused-macros.js'

/** An object whose source and command are the same, and some of whose headers are not. */
export interface Doubt {
  record: ObjectRecord
  command: CompileCommand
  /** As they were. */
  changed: FileState[]
}

/** Flags that put macros or comments into the object or the diagnostics. */
const SEES_ALL =
  /^(-g(gdb)?3|-fdebug-macro|-fcoverage-mapping|-gembed-source|-Wdocumentation|-Weverything|-traditional|[-/]Z[i7I]$)/
const DEBUG = /^-g(?!0$)/
/** Flags that put lines and columns into the object. */
const SEES_POSITIONS = /^-(g(?!0$)|fsanitize|-?coverage|fprofile|ftest-coverage|flto|fstack-usage)/

/** After so many compiles in a row that an edit did reach, the preprocessor is not asked about it again. */
const PATIENCE = 4

const has = ({ args }: CompileCommand, flag: RegExp) => args.some((arg) => flag.test(arg))

/** The lines of preprocessed text that are not blank, each with the place that it comes from. */
function* placedLines(output: string): Generator<[file: string, line: number, text: string]> {
  let [file, line] = ['', 0]
  for (const text of output.split('\n')) {
    const marker = text.startsWith('# ') && /^# (\d+) "(.*)"/.exec(text)
    if (marker) [file, line] = [marker[2]!, Number(marker[1])]
    else if (line++ && text.trim()) yield [file, line - 1, text]
  }
}

/** Finds the objects that the changes in their headers cannot reach. */
export class SameText {
  private readonly search = new MacroSearch()
  private readonly now = memo((file: string) => fs.readFileSync(file, 'latin1'))
  private readonly redefined = memo(({ path: file, hash }: FileState) =>
    redefinedMacros(this.context.texts.get(hash)!, this.now(file)),
  )
  private readonly mirrored = new Map<string, string>()

  constructor(
    private readonly context: CacheContext,
    private readonly env: Environment,
  ) {}

  async filter<T extends Doubt>(doubts: T[], parallel: number): Promise<T[]> {
    const open = doubts.filter((doubt) => this.isComparable(doubt))
    const proved = new Set(open.filter((doubt) => this.onlyUnusedMacrosChanged(doubt)))
    const rest = ON_WINDOWS ? [] : open.filter((doubt) => !proved.has(doubt) && !doubt.command.cl)
    if (rest.length === 0) return [...proved]

    const failures = new Map<string, number>()
    const started = performance.now()
    await inTemporaryFolder((mirror) =>
      forEachInParallel(rest, parallel, async (doubt) => {
        const edit = doubt.changed.map(({ hash }) => hash).join()
        if ((failures.get(edit) ?? 0) >= PATIENCE) return
        const same = await this.preprocessesAlike(doubt, mirror)
        failures.set(edit, (failures.get(edit) ?? 0) + (same ? -PATIENCE : 1))
        if (same) proved.add(doubt)
      }),
    )
    this.context.tallies.objects.addedSeconds += ((performance.now() - started) / 1000) * parallel
    return [...proved]
  }

  private isComparable({ command, changed }: Doubt): boolean {
    if (command.precompiled || has(command, SEES_ALL)) return false
    return changed.every(({ path: file, hash }) => {
      const [before, directives] = [this.context.texts.get(hash), this.context.files.info(file)?.directives]
      if (before === undefined || !directives || directives.dated || directives.incbin) return false
      // Clang's debug information holds a checksum of each header that declares something.
      if (command.isClang && has(command, DEBUG) && /^\s*[^#\s]/m.test(withoutComments(this.now(file))))
        return false
      // gcc reads these comments.
      const fallthroughs = (text: string) => text.match(/.*fall[s -]*thr.*/gi)?.join()
      return fallthroughs(before) === fallthroughs(this.now(file))
    })
  }

  private onlyUnusedMacrosChanged({ record, command, changed }: Doubt): boolean {
    const files = [record.source, ...record.headers.read].map((file) => file.path)
    const line = `${command.args.join(' ').replace(/(^| )[-/][DU]/g, ' ')} ${command.probe.predefined}`
    return changed.every((file) =>
      this.redefined(file)?.every((name) => this.search.isUnused(name, files, line)),
    )
  }

  /** Runs the preprocessor on the files as they are, and on copies of them as they were. */
  private async preprocessesAlike({ record, command, changed }: Doubt, mirror: string): Promise<boolean> {
    const { context } = this
    const own = [record.source, ...record.headers.read].filter((file) => isOwn(context, file.path))
    for (const { path: file, hash } of own) {
      if (this.mirrored.has(file)) continue
      this.mirrored.set(file, hash)
      fs.mkdirSync(path.dirname(mirror + file), { recursive: true })
      if (context.files.hash(file) === hash) fs.copyFileSync(file, mirror + file)
      else fs.writeFileSync(mirror + file, context.texts.get(hash)!, 'latin1')
    }
    if (own.some(({ path: file, hash }) => this.mirrored.get(file) !== hash)) return false

    const args = preprocessorArguments(command, record.source.path)
    const run = (cwd: string, args: string[]) => capture({ tool: command.driver, args, cwd, base: this.env })
    const moved = (arg: string) =>
      arg.replace(/^(-I|-i\w+|--sysroot=)?(\/.*)/, (all, flag: string = '', file: string) =>
        isOwn(context, file) ? flag + mirror + file : all,
      )
    fs.mkdirSync(mirror + command.cwd, { recursive: true })
    const before = await run(mirror + command.cwd, args.map(moved))
    const after = await run(command.cwd, args)
    const back = (text: string) => text.replaceAll(mirror, '')
    if (!before.ok || !after.ok || back(before.stderr) !== after.stderr) return false

    // A header that is read only now would be missing from the record.
    const filesIn = (output: string) => [...new Set(output.match(/(?<=^# 1 ").*(?=" 1)/gm))].join()
    if (filesIn(back(before.stdout)) !== filesIn(after.stdout)) return false

    const positions =
      has(command, SEES_POSITIONS) || /__builtin_(LINE|COLUMN|source_location)/.test(after.stdout)
    const outline = (output: string, textOf: (file: FileState) => string) => {
      const sources = new Map(changed.map((file) => [file.path, textOf(file).split('\n')]))
      const linesOf = memo((file: string) => sources.get(path.resolve(command.cwd, file)))
      // The preprocessor evens out spaces, so only the header's own line shows the columns.
      return [...placedLines(output)]
        .map(([file, line, text]) =>
          positions ? [file, line, text, linesOf(file)?.[line - 1]].join() : file + text,
        )
        .join('\n')
    }
    return (
      outline(back(before.stdout), ({ hash }) => context.texts.get(hash)!) ===
      outline(after.stdout, (file) => this.now(file.path))
    )
  }
}
