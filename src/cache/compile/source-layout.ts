import fs from 'node:fs'
import { digest } from '../../host/digest.js'
import { replaceComments } from '../inputs/directives.js'

/** Some lines of a file. */
interface Passage {
  /** A fingerprint, in which the words of comments do not count unless they say "fall through". */
  hash: string
  identifiers: string[]
}

/**
 * What a compiler sees of a file, and its preprocessed text does not show: columns, where macros are used and how they
 * are written, and some comments. A block is what stands between two directives, so it is compiled whole or not at all.
 */
export interface Layout {
  file: string
  /** For each line from 1 on, the number of its block. */
  blockAt: number[]
  blocks: Passage[]
  /** Each `#define`, under whatever condition. */
  definitions: (Passage & { name: string })[]
  /** `#line` hides which of its lines were compiled. */
  isRenumbered: boolean
}

const blank = (comment: string) =>
  /fall[s\s-]*thr/i.test(comment) ? comment : comment.replace(/[^\t\n]/g, ' ')

function passageOf(lines: string[]): Passage {
  const text = lines.join('\n').trimEnd()
  return { hash: digest(text), identifiers: [...new Set(text.replaceAll('\\\n', '').match(/\w+/g))] }
}

export function layoutOf(file: string): Layout {
  const text = replaceComments(fs.readFileSync(file, 'latin1'), blank)
  const blockAt = [0]
  const blocks: string[][] = [[]]
  const directives: string[][] = []
  let isDirective = false
  let continues = false
  for (const line of text.split('\n')) {
    if (!continues) isDirective = /^\s*#/.test(line)
    if (isDirective && !continues) directives.push([])
    continues = /\\\s*$/.test(line)
    const passage = isDirective ? directives.at(-1)! : blocks.at(-1)!
    passage.push(line.trimEnd())
    if (isDirective && blocks.at(-1)!.length > 0) blocks.push([])
    // A `#pragma` is passed on, and belongs to no block.
    blockAt.push(isDirective ? -1 : blocks.length - 1)
  }
  const definitions = directives.flatMap((lines) => {
    const name = /^\s*#\s*define\s+(\w+)/.exec(lines.join('\n').replaceAll('\\\n', ''))?.[1]
    return name ? { name, ...passageOf(lines) } : []
  })
  return {
    file,
    blockAt,
    blocks: blocks.map(passageOf),
    definitions,
    isRenumbered: /^\s*#\s*(line\b|\d)/m.test(text),
  }
}

/** The blocks that some lines lie in. */
export function blocksAt({ blockAt, blocks, isRenumbered }: Layout, lines: number[]): Passage[] {
  return isRenumbered ? blocks : [...new Set(lines.flatMap((line) => blocks[blockAt[line] ?? -1] ?? []))]
}

/** Whether a name is among some words, or `##` could make it of them. */
function canBeSpelled(name: string, words: Set<string>): boolean {
  const ends = new Set([0])
  for (const start of ends)
    for (let end = start + 1; end <= name.length; end++) if (words.has(name.slice(start, end))) ends.add(end)
  return ends.has(name.length)
}

/**
 * Fingerprints of the definitions that some code may use, with their files. A warning can depend on how a macro is
 * written, and on whether it stands in a system header.
 */
export function definitionsUsedBy(code: Passage[], layouts: Layout[], commandWords: string[]): string[] {
  const words = new Set(commandWords)
  for (const { identifiers } of code) for (const word of identifiers) words.add(word)
  const used: string[] = []
  let unused = layouts.flatMap(({ file, definitions }) =>
    definitions.map((definition) => ({ file, definition })),
  )
  let count
  do {
    count = used.length
    unused = unused.filter(({ file, definition: { name, hash, identifiers } }) => {
      if (!canBeSpelled(name, words)) return true
      used.push(`${file} ${hash}`)
      for (const word of identifiers) words.add(word)
      return false
    })
  } while (used.length > count)
  return used.sort()
}
