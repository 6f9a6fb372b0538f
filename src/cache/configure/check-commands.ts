import fs from 'node:fs'
import path from 'node:path'
import type { Job } from '../../cmake/job.js'
import { ON_WINDOWS } from '../../host/environment.js'
import { attempt, readText, remove } from '../../host/files.js'
import { shellQuote } from '../../spec/tokens.js'
import { atLeast } from '../../toolchain/cmake-tool.js'

/** Whether programs can be started from a folder; a temporary one may forbid it. */
export function canRunFrom(folder: string): boolean {
  const file = path.join(folder, 'ninja')
  if (!fs.existsSync(file)) fs.writeFileSync(file, '', { mode: 0o755 })
  return !ON_WINDOWS && Boolean(attempt(() => (fs.accessSync(file, fs.constants.X_OK), true)))
}

/**
 * Before CMake 3.27, the output of a check does not show Ninja's commands. This gives a script to run in Ninja's
 * place that writes them down, if one is needed.
 */
export function listingNinja({ build, cmake }: Job, ninja: string | undefined, channel: string): string[] {
  if (atLeast(cmake, '3.27') || !build.generator.name.startsWith('Ninja') || !ninja || !canRunFrom(channel))
    return []
  const [script, program] = [path.join(channel, 'ninja'), shellQuote(ninja)]
  const list = `${program} -t commands "$@" > ${shellQuote(path.join(channel, 'commands'))}`
  const text = `#!/bin/sh\ncase "$1" in cmTC_*) ${list} ;; esac\nexec ${program} "$@"\n`
  if (readText(script) !== text) fs.writeFileSync(script, text)
  return [script]
}

/** The compiles and links of the check that has just run. */
export function commandsOfCheck(output: string, channel: string): string[] {
  const file = path.join(channel, 'commands')
  const listed = readText(file) ?? ''
  remove(file)
  const lines = `${listed}\n${output}`
    .split(/\r?\n/)
    .filter((line) => /(-o |[-/]Fo|[-/]out:)\S*cmTC_/.test(line))
  return [...new Set(lines.map((line) => line.replace(/^(Run Build Command.*? && )?\[.*?\] /, '')))]
}
