import type { Counted } from './gcov.js'

export interface LineCounts {
  count: number
  branches: number[]
}

/** How often each line, branch and function of one file ran, over all the objects that hold it. */
export interface Counts {
  lines: Map<number, LineCounts>
  functions: Map<string, { line: number; count: number }>
}

/** Threads that count without atomics can leave a negative number, for something that did run. */
const atLeastOnce = (count: number) => (count < 0 || count >= 2 ** 63 ? 1 : count)

export function addCounts(sum: Counts, { lines, functions }: Counted): void {
  // clang puts the initialisers that it makes up at line 0, which lcov 2 rejects.
  for (const { name, line, count } of functions.filter((each) => each.line > 0))
    sum.functions.set(name, { line, count: (sum.functions.get(name)?.count ?? 0) + atLeastOnce(count) })
  for (const { line, count, branches } of lines.filter((each) => each.line > 0)) {
    const known = sum.lines.get(line) ?? { count: 0, branches: [] }
    known.count += atLeastOnce(count)
    for (const [at, taken] of branches.entries())
      known.branches[at] = (known.branches[at] ?? 0) + atLeastOnce(taken)
    sum.lines.set(line, known)
  }
}

/** Takes out what the source marks with `LCOV_EXCL_LINE`, `LCOV_EXCL_START` and their kin. */
export function applyMarkers({ lines, functions }: Counts, source: string): void {
  if (!source.includes('_EXCL_')) return
  const isOpen = { lines: false, branches: false }
  for (const [at, text] of source.split('\n').entries()) {
    const isExcluded = { lines: false, branches: false }
    for (const [, branch, marker] of text.matchAll(/\b(?:LCOV|GCOVR?)_EXCL_(BR_)?(LINE|START|STOP)\b/g)) {
      const what = branch ? 'branches' : 'lines'
      if (marker === 'LINE') isExcluded[what] = true
      else isOpen[what] = marker === 'START'
    }
    if (isOpen.branches || isExcluded.branches) lines.get(at + 1)?.branches.splice(0)
    if (!isOpen.lines && !isExcluded.lines) continue
    lines.delete(at + 1)
    for (const [name, { line }] of functions) if (line === at + 1) functions.delete(name)
  }
}

/** How many of some counts there are, and how many of them are not zero. */
export const tally = (counts: number[]) => ({ all: counts.length, run: counts.filter(Boolean).length })

export function lcovRecord(name: string, { lines, functions }: Counts): string {
  const named = [...functions].sort(([a], [b]) => (a < b ? -1 : 1))
  const numbered = [...lines].sort(([a], [b]) => a - b)
  function totals(prefix: string, counts: number[]): string {
    const { all, run } = tally(counts)
    return `${prefix}F:${all}\n${prefix}H:${run}`
  }
  return [
    `TN:\nSF:${name}`,
    ...named.map(([each, { line }]) => `FN:${line},${each}`),
    ...named.map(([each, { count }]) => `FNDA:${count},${each}`),
    totals(
      'FN',
      named.map(([, { count }]) => count),
    ),
    ...numbered.flatMap(([line, { count, branches }]) =>
      branches.map((taken, at) => `BRDA:${line},0,${at},${count > 0 || taken > 0 ? taken : '-'}`),
    ),
    totals(
      'BR',
      numbered.flatMap(([, { branches }]) => branches),
    ),
    ...numbered.map(([line, { count }]) => `DA:${line},${count}`),
    totals(
      'L',
      numbered.map(([, { count }]) => count),
    ),
    'end_of_record\n',
  ].join('\n')
}
