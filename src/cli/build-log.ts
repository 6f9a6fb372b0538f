import fs from 'node:fs'
import path from 'node:path'
import { DiagnosticCollector, type Diagnostic } from '../cmake/diagnostics.js'
import { BuildError, type Log } from '../cmake/job.js'
import { atOwnLine } from '../cmake/own-line.js'
import { attempt } from '../host/files.js'
import { besideFolder } from '../host/folders.js'
import { describeCommand } from '../host/process.js'
import type { Build } from '../toolchain/build.js'
import { shorten } from '../util/text.js'
import type { Progress, BuildStatus } from './display.js'

const TAIL = 1 << 20
const MOST_WARNINGS = 10

export interface BuildLog extends Log {
  /** Ends the log, and shows what the user should see of it: what failed, or else the warnings. */
  end(failure?: unknown): void
  diagnostics(): Diagnostic[]
}

/** One build's output goes to a file of its own, so that builds that run side by side never mix. */
export function buildLog(
  build: Pick<Build, 'buildDir' | 'projectDir'>,
  row: BuildStatus,
  display: Progress,
  verbose: boolean,
): BuildLog {
  const file = besideFolder(build.buildDir, 'log')
  const diagnostics = new DiagnosticCollector()
  let descriptor: number | undefined
  let pieces: string[] = []
  let size = 0
  let cut = false
  // Before 3.21, CMake gives Ninja paths from the build directory, which an editor cannot open.
  const withWholePaths = (text: string) =>
    text.replace(/(?<=^|from )\.\.\/[^:\n]+(?=:)/gm, (name) => path.resolve(build.buildDir, name))
  const tagged = (text: string) => text.replace(/^(?=.)/gm, `${row.name}| `)

  function write(text: string): void {
    // A full disk must not cost us the message that says so.
    attempt(() => {
      if (descriptor === undefined) fs.mkdirSync(path.dirname(file), { recursive: true })
      fs.writeSync((descriptor ??= fs.openSync(file, 'w')), text)
    })
    if (verbose) return display.write(tagged(text))
    pieces.push(text)
    for (size += text.length; size > TAIL && pieces.length > 1; cut = true) size -= pieces.shift()!.length
  }

  return {
    async phase(phase, work) {
      Object.assign(row, { state: 'running', phase, progress: undefined })
      display.update(row)
      ;[pieces, size, cut] = [[], 0, false]
      const result = await work()
      // The user's own command is run for its output.
      if (phase === 'run' && !verbose) display.write(pieces.slice(1).join(''))
      return result
    },
    command(command) {
      diagnostics.begin(command)
      write(`$ ${describeCommand(command)}\n`)
    },
    output(text) {
      write(text)
      if (!['test', 'run', 'prepare'].includes(row.phase ?? '')) diagnostics.feed(text)
      row.progress = [...text.slice(-1000).matchAll(/^\[ *(\d+\/\d+|\d+%)\]/gm)].at(-1)?.[1] ?? row.progress
      display.advance?.(row)
    },
    note: (text) => write(`${text}\n`),
    notice: (text) => display.write(`${row.name}: ${text}\n`),
    warning: (text) => display.write(`${row.name}: warning: ${text}\n`, process.stderr),
    diagnostic: (diagnostic) => diagnostics.add(diagnostic),
    diagnostics: () => diagnostics.all(),
    end(failure) {
      if (descriptor !== undefined) fs.closeSync(descriptor)
      if (verbose) return
      if (failure instanceof BuildError && failure.tail && row.phase === 'build')
        return display.write(
          `\n--- ${row.name}: what failed, from ${file}\n${withWholePaths(failure.tail)}---\n`,
          process.stderr,
        )
      if (failure && pieces.length > 0) {
        return display.write(
          `\n--- ${row.name}: ${cut ? 'the end of ' : ''}${file}\n${pieces.join('')}---\n`,
          process.stderr,
        )
      }
      const warnings = diagnostics
        .all()
        .map((each) => atOwnLine(each, build, build.projectDir))
        .map(
          ({ file, line, message }) =>
            `${file ? `${file}:${line}: ` : ''}warning: ${shorten(message.replaceAll('\n', ' '), 300)}\n`,
        )
      if (warnings.length > MOST_WARNINGS)
        warnings.splice(MOST_WARNINGS, Infinity, `The other warnings are in ${file}\n`)
      if (warnings.length > 0) display.write(tagged(warnings.join('')), process.stderr)
    },
  }
}
