import fs from 'node:fs'
import path from 'node:path'
import type { Job } from '../../cmake/job.js'
import { commandWords } from '../../host/command-words.js'
import { ON_WINDOWS } from '../../host/environment.js'
import { attempt, readText, remove } from '../../host/files.js'
import { shellQuote } from '../../spec/tokens.js'
import { atLeast } from '../../toolchain/cmake-tool.js'

/**
 * Before CMake 3.27, the output of a check does not show Ninja's commands. This gives a script to run in Ninja's
 * place that writes them down, if one is needed.
 */
export function listingNinja({ build, cmake }: Job, ninja: string | undefined, channel: string): string[] {
  if (ON_WINDOWS || atLeast(cmake, '3.27') || !build.generator.name.startsWith('Ninja') || !ninja) return []
  const [script, program] = [path.join(channel, 'ninja'), shellQuote(ninja)]
  const list = `${program} -t commands "$@" > ${shellQuote(path.join(channel, 'commands'))}`
  const text = `#!/bin/sh
case "$1" in cmTC_*) ;; *) exec ${program} "$@" ;; esac
${list} &
${program} "$@"; status=$?; wait; exit $status
`
  if (readText(script) !== text) fs.writeFileSync(script, text, { mode: 0o755 })
  // A temporary folder may forbid programs.
  return attempt(() => (fs.accessSync(script, fs.constants.X_OK), [script])) ?? []
}

/** The compiles and links of the check that has just run. */
export function commandsOfCheck(output: string, channel: string): string[] {
  const file = path.join(channel, 'commands')
  const listed = readText(file)
  remove(file)
  // With `-v`, a driver shows its own programs after a space, and the linker shows its command.
  const lines = (listed ?? output)
    .split(/\r?\n/)
    .filter(
      (line) => /^\S.*(-o |[-/]Fo|[-/]out:)\S*cmTC_/.test(line) && !/^\S*ld\S* -plugin|^COLLECT_/.test(line),
    )
  return [...new Set(lines.map((line) => line.replace(/^(Run Build Command.*? && )?\[.*?\] /, '')))]
}

/** The words of the tool in one of those commands. Undefined if it also runs something else. */
export function toolIn(line: string): string[] | undefined {
  const parts: string[][] = [[]]
  for (const word of commandWords(line)) {
    if (word === '&&') parts.push([])
    else parts.at(-1)!.push(word)
  }
  const [tool, ...others] = parts.filter((words) => !/^(:|cd \.)$/.test(words.join(' ')))
  if (!tool || others.length > 0 || /`|\$[({\w]/.test(line)) return undefined
  // CMake runs Microsoft's linker through itself, to add the manifest.
  return tool[2]?.startsWith('vs_link_') ? tool.slice(tool.indexOf('--') + 1) : tool
}

const COMPLAINT = /\berror\b.*: |undefined (reference|symbol)|cannot find|\bLNK\d+/i
const ACCIDENT =
  /Killed|No space left|internal compiler error|Cannot allocate memory|Resource temporarily|No rule to make|no known rule|try using -rpath|Permission denied|cannot execute|unable to execute|error while loading|licen[cs]e|s?ccache: error/i

/** Whether a check failed because a compiler or a linker refused it. A failure of the machine is no answer. */
export const isRefusal = (output: string) => COMPLAINT.test(output) && !ACCIDENT.test(output)
