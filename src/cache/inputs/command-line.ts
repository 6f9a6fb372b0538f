import { keyOf, OWN_PATH } from '../../cmake/graph/graph.js'
import { commandWords } from '../../host/command-words.js'
import { readText } from '../../host/files.js'
import { memo } from '../../util/memo.js'
import { Miss, unknownFlag, type MissReason } from '../misses.js'
import { ASSEMBLER, LINKER } from './flags/binutils.js'
import { CL } from './flags/cl.js'
import { GNU_FEATURES } from './flags/gnu-features.js'
import { GNU_MACHINE } from './flags/gnu-machine.js'
import { GNU, GNU_PLAIN } from './flags/gnu.js'
import type { FlagRow, FlagTable, Tool } from './flags/row.js'

const FLAGS: Record<Tool, FlagTable> = {
  gnu: { ...GNU, ...GNU_PLAIN, ...GNU_FEATURES, ...GNU_MACHINE },
  cl: CL,
  assembler: ASSEMBLER,
  linker: LINKER,
}

/** Puts the words of each response file in its place. One that cannot be read stays as it is. */
export function withResponseFiles(words: string[], cwd: string, depth = 0): string[] {
  return words.flatMap((word) => {
    const text = word.startsWith('@') && depth < 10 ? readText(keyOf(cwd, word.slice(1))) : undefined
    return text === undefined ? word : withResponseFiles(commandWords(text), cwd, depth + 1)
  })
}

/** One flag of a command, with all that the table says of it. */
export interface Flag extends FlagRow {
  /** As they stand in the command, with the `-Xclang` or `-Wl,` that carries them. */
  words: string[]
  /** Its name and its value as one word. */
  text: string
  value: string
  tool: Tool
}

export interface Arguments {
  flags: Flag[]
  /** The words that are no flags. */
  inputs: string[]
  /** Why the command cannot be cached. */
  uncacheable?: MissReason
}

/** For each tool: its spellings, the longest first. */
const spellingsOf = memo((tool: Tool) =>
  Object.entries(FLAGS[tool])
    .map(([spelling, row]) => {
      const [, start = '', form = ''] = /^(.*?)(\*|<>|\[\])?$/.exec(spelling)!
      return { row, start, form }
    })
    .sort((a, b) => b.start.length - a.start.length || b.form.length - a.form.length),
)

/** No member of a family names a file, so one that seems to is a flag that we do not know. */
const NAMES_A_FILE = /[/\\]|=.*\.(txt|cfg|conf|list|lst|json|ya?ml|xml|ini|def|map|prof\w*|[ch])$/

const spellingIn = memo((tool: Tool) =>
  memo((word: string) =>
    spellingsOf(tool).find(({ start, form }) => {
      if (!word.startsWith(start)) return false
      return word === start || form === '<>' || (form === '*' && !NAMES_A_FILE.test(word))
    }),
  ),
)

function lookUp(word: string, tool: Tool) {
  const fits = spellingIn(tool)
  if (tool === 'linker') return fits(word) ?? fits(word.replace(/^\//, '-').toLowerCase())
  if (tool === 'cl') return fits(word.replace(/^\//, '-'))
  const opposite = tool === 'gnu' && /^-[fm]no-/.test(word) && fits(word.replace('no-', ''))
  if (!opposite) return fits(word)
  // To turn something off reads and writes nothing.
  const row: FlagRow = { target: opposite.row.target, links: opposite.row.links }
  return { row, start: word, form: '' }
}

/** The step's own files: CMake gives those of a check names with `cmTC_`. */
export const isOwnFile = (word: string) => word.includes(OWN_PATH) || word.includes('cmTC_')

/** A word of a command, and the words of the outer command that it came in. */
type Piece = { text: string; words: string[] }

function readPieces(pieces: Piece[], tool: Tool, into: Arguments, links = true): void {
  const passed: Partial<Record<Tool, Piece[]>> = {}
  const flush = (inner: Tool) => readPieces(passed[inner]!.splice(0), inner, into)
  for (let at = 0; at < pieces.length; at++) {
    const { text, words } = pieces[at]!
    const isInput = pieces[at - 1]?.text === '--'
    const found = isInput
      ? undefined
      : (lookUp(text, tool) ?? (tool === 'cl' ? lookUp(text, 'gnu') : undefined))
    if (!found) {
      if (text.startsWith('@') && !isOwnFile(text)) into.uncacheable ??= Miss.UnsupportedFlag
      else if (text.startsWith('-')) into.uncacheable ??= unknownFlag(text.split('=')[0]!)
      else into.inputs.push(text)
      continue
    }
    const { row, start, form } = found
    const next = form.length === 2 && text.length === start.length ? pieces[++at] : undefined
    const value = next?.text ?? text.slice(start.length)
    const all = [...words, ...(next?.words ?? [])]
    if (row.passesTo && (links || row.passesTo !== 'linker')) {
      const texts = start.endsWith(',') ? value.split(',') : [value]
      const inner = (passed[row.passesTo] ??= [])
      inner.push(...texts.map((each, index) => ({ text: each, words: index === 0 ? all : [] })))
      // The order of flags matters, so those that were passed on are read before the next of ours.
      if (lookUp(pieces[at + 1]?.text ?? '', tool)?.row.passesTo !== row.passesTo) flush(row.passesTo)
      continue
    }
    if (row.role === 'own file' && !isOwnFile(value)) into.uncacheable ??= Miss.UnsupportedFlag
    // The driver expands these signs to its sysroot.
    if (row.reads && /^(=|\$SYSROOT)/.test(value)) into.uncacheable ??= Miss.UnsupportedFlag
    into.uncacheable ??= row.uncacheable
    into.flags.push({ ...row, words: all, text: start + value, value, tool })
  }
}

/** Takes a tool's arguments apart by the table of flags. */
export function readArguments(words: string[], tool: Tool): Arguments {
  const read: Arguments = { flags: [], inputs: [] }
  readPieces(
    words.map((text) => ({ text, words: [text] })),
    tool,
    read,
    // A compile ignores what is for the linker.
    !words.includes('-c'),
  )
  return read
}

export const wordsOf = (flags: Flag[]) => flags.flatMap(({ words }) => words)

/** The values of the flags that read one kind of thing, or that have one role. */
export const valuesOf = (flags: Flag[], kind: NonNullable<FlagRow['reads'] | FlagRow['role']>) =>
  flags.flatMap(({ reads, role, value }) => (reads === kind || role === kind ? [value] : []))
