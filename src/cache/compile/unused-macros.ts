import fs from 'node:fs'
import { memo } from '../../spec/memo.js'
import { withoutComments } from '../inputs/directives.js'

/** A whole definition on one line, without a comment that could go on. */
const DEFINITION =
  /^[ \t]*#[ \t]*define[ \t]+([A-Za-z]\w*)(\([\w ,.]*\))?([ \t]+("[^"\\?]*"|[\w ()|+<.,-])*)?\r?$/

/** The macros whose values are all that differs between two texts of a header; undefined if more differs. */
export function redefinedMacros(before: string, after: string): string[] | undefined {
  const [old, now] = [before.split('\n'), after.split('\n')]
  if (old.length !== now.length || /R"\S*\(/.test(after)) return undefined
  const names = []
  for (const [at, line] of now.entries()) {
    if (line === old[at]) continue
    const [was, is] = [DEFINITION.exec(old[at]!), DEFINITION.exec(line)]
    if (!was || !is || was[1] !== is[1] || was[2] !== is[2] || /\\\s*$/.test(now[at - 1] ?? ''))
      return undefined
    names.push(is[1]!)
  }
  return names
}

/** Whether `##` could make a name out of some words. */
function canBePasted(name: string, pieces: Set<string>): boolean {
  const reached = [0]
  for (let end = 1; end <= name.length; end++)
    if (reached.some((start) => pieces.has(name.slice(start, end)))) reached.push(end)
  return reached.at(-1) === name.length
}

/** The words of a text that are a name or part of it, and how often the name itself stands there. */
function traces(name: string, text: string) {
  const pieces = new Set<string>()
  let count = 0
  for (const [word] of text.matchAll(/\w+/g)) {
    if (word === name) count++
    else if (word.length < name.length && name.includes(word)) pieces.add(word)
  }
  return { count, pieces: [...pieces] }
}

/**
 * Tells without running the preprocessor that a compile cannot expand a macro: its name stands nowhere but in its one
 * definition, and cannot be pasted together.
 */
export class MacroSearch {
  private readonly code = memo((file: string) => {
    const text = fs.readFileSync(file, 'latin1').replaceAll('\0', '')
    // In a raw string, what looks like a comment is none.
    return /R"\S*\(/.test(text) ? text.replace(/\\\r?\n/g, '') : withoutComments(text)
  })
  private readonly inFile = memo((name: string) => memo((file: string) => traces(name, this.code(file))))

  isUnused(name: string, files: string[], commandLine: string): boolean {
    const found = [traces(name, commandLine), ...files.map(this.inFile(name))]
    if (found.reduce((sum, { count }) => sum + count, 0) > 1) return false
    // __LINE__ and __COUNTER__ can supply any number.
    const pieces = new Set([...'0123456789', ...found.flatMap((each) => each.pieces)])
    return !canBePasted(name, pieces)
  }
}
