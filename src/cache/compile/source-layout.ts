import fs from 'node:fs'
import { digest } from '../../host/digest.js'
import { replaceComments } from '../inputs/directives.js'

/**
 * What a compiler sees of a file, and its preprocessed text does not show: columns, where macros are used, and the
 * comments that say "fall through". A block is what stands between two directives, so it is compiled whole or not at all.
 */
export interface Layout {
  /** For each line from 1 on, the number of its block. */
  blockAt: number[]
  /** A fingerprint of each block, in which the words of other comments do not count. */
  blocks: string[]
  /** `#line` hides which of its lines were compiled. */
  isRenumbered: boolean
}

const blank = (comment: string) =>
  /fall[s\s-]*thr/i.test(comment) ? comment : comment.replace(/[^\t\n]/g, ' ')

export function layoutOf(file: string): Layout {
  const text = replaceComments(fs.readFileSync(file, 'latin1'), blank)
  const blockAt = [0]
  const blocks: string[][] = [[]]
  let isDirective = false
  let continues = false
  for (const line of text.split('\n')) {
    if (!continues) isDirective = /^\s*#/.test(line)
    continues = /\\\s*$/.test(line)
    if (!isDirective) blocks.at(-1)!.push(line.trimEnd())
    else if (blocks.at(-1)!.length > 0) blocks.push([])
    // A `#pragma` is passed on, and belongs to no block.
    blockAt.push(isDirective ? -1 : blocks.length - 1)
  }
  return {
    blockAt,
    blocks: blocks.map((lines) => digest(lines.join('\n').trimEnd())),
    isRenumbered: /^\s*#\s*(line\b|\d)/m.test(text),
  }
}

/** The fingerprints of the blocks that some lines lie in. */
export function blocksAt({ blockAt, blocks, isRenumbered }: Layout, lines: number[]): unknown[] {
  return isRenumbered ? blocks : [...new Set(lines.map((line) => blocks[blockAt[line] ?? -1]))]
}
