import { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument, visit, type Alias } from 'yaml'
import { InputError, type Place } from './errors.js'
import { LIMITS } from './limits.js'

export interface Entry {
  key: string
  value: Tree
  place: Place
}

/** YAML with anchors followed and every scalar kept as written, so that `ON` and `1.10` stay themselves. */
export type Tree = { place: Place } & ({ text: string } | { list: Tree[] } | { entries: Entry[] })

const MAX_DEPTH = 30

/** What pasting from a web page leaves behind, and YAML's own messages do not name. */
const SLIPS: [RegExp, string][] = [
  [/\u00a0/, 'The line holds a no-break space; type a plain one instead.'],
  [/^\s*```/, "Remove Markdown's ``` lines."],
]

/** The line with the quotes that make it YAML, if some do. */
function quotingFor(line: string): string | undefined {
  const quoted = (text: string) => (text.includes("'") ? JSON.stringify(text) : `'${text}'`)
  const repairs = [
    // In [ ] and { }, the braces of a variable would open a mapping.
    line.replace(/(?<=[[,] *|\w: +)[^\s[\]{},'"]*(?:\$env\{\w+\}[^\s[\]{},'"]*)+/g, quoted),
    line.replace(/(?<=^\s*(?:- |\w+: ))\S.*/, quoted),
  ]
  const repair = repairs.find((each) => each !== line && parseDocument(each).errors.length === 0)
  const isAlone = parseDocument(line).errors.length > 0
  return repair && isAlone ? `Write it with quotes: ${repair.trim()}` : undefined
}

export function parseTree(text: string, origin: Place): Tree {
  const lineCounter = new LineCounter()
  const document = parseDocument(text, {
    schema: 'failsafe',
    lineCounter,
    uniqueKeys: false,
    prettyErrors: false,
  })
  const at = (offset = 0): Place => ({ ...origin, line: lineCounter.linePos(offset).line })
  const [error] = document.errors
  if (error) {
    const place = at(error.pos[0])
    const line = text.split('\n')[place.line! - 1] ?? ''
    const fix =
      SLIPS.find(([slip]) => slip.test(line))?.[1] ??
      quotingFor(line) ??
      'Check the indentation, and put quotes around text that starts with @ or holds ": ".'
    throw new InputError(`this is not valid YAML (${error.message}). ${fix}`, place)
  }

  const anchors = new Map<string, unknown>()
  const targets = new Map<Alias, unknown>()
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source))
      else if (node.anchor) anchors.set(node.anchor, node)
    },
  })

  let nodes = 0
  function convert(node: unknown, depth: number, outer: Place): Tree {
    if (++nodes > LIMITS.yamlNodes || depth > MAX_DEPTH) {
      const limit = `${LIMITS.yamlNodes} values or ${MAX_DEPTH} levels`
      throw new InputError(
        `this expands to more than ${limit}. Remove anchors that repeat one another.`,
        outer,
      )
    }
    if (isAlias(node)) {
      const target = targets.get(node)
      if (target) return convert(target, depth + 1, outer)
      throw new InputError(
        `there is no anchor &${node.source}. Put quotes around text that starts with *.`,
        outer,
      )
    }
    if (!isSeq(node) && !isMap(node)) {
      return isScalar(node)
        ? { text: String(node.value), place: at(node.range?.[0]) }
        : { text: '', place: outer }
    }
    const place = at(node.range?.[0])
    if (isSeq(node)) return { list: node.items.map((each) => convert(each, depth + 1, place)), place }
    const entries = node.items.map((pair): Entry => {
      const key = convert(pair.key, depth + 1, place)
      if (!('text' in key)) throw new InputError('a key must be plain text.', key.place)
      return { key: key.text, value: convert(pair.value, depth + 1, key.place), place: key.place }
    })
    return { entries: applyMerges(entries), place }
  }
  return convert(document.contents, 0, at())
}

/** Resolves `<<: *anchor`; a mapping's own keys win. */
function applyMerges(entries: Entry[]): Entry[] {
  const own = new Map<string, Entry>()
  for (const entry of entries.filter(({ key }) => key !== '<<')) {
    if (own.has(entry.key)) throw new InputError(`"${entry.key}" appears twice. Keep one.`, entry.place)
    own.set(entry.key, entry)
  }
  const merged = entries
    .filter(({ key }) => key === '<<')
    .flatMap(({ value }) => ('list' in value ? value.list : [value]))
    .flatMap((tree) => ('entries' in tree ? tree.entries : []))
  return [...merged.filter(({ key }) => !own.has(key)), ...own.values()]
}
