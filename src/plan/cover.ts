import { ITEM_CLASSES } from '../spec/options.js'
import type { Item } from '../spec/spec.js'
import { memo } from '../util/memo.js'
import type { Combination } from './combine.js'

/** How many builds all tries together may look at. It bounds the time without asking a clock. */
const EFFORT = 40_000
const MOST_TRIES = 100

/** For each build, the numbers of the things that it covers: its pairs of items, and its row's own options. */
function dutiesOf(builds: Combination[]): { duties: number[][]; count: number } {
  const numbering = () => {
    let next = 0
    return Object.assign(
      memo<string | number, number>(() => next++),
      { count: () => next },
    )
  }
  const [itemNumber, dutyNumber] = [numbering(), numbering()]
  const numberIn = ITEM_CLASSES.map((of) =>
    memo((item: Item) => itemNumber(JSON.stringify([of, item.value, item.name, item.flags]))),
  )
  const duties = builds.map(({ items, row }) => {
    const own = ITEM_CLASSES.map((of, at) => numberIn[at]!(items[of]))
    const pairs = own.flatMap((first, at) =>
      own.slice(at + 1).map((second) => dutyNumber(first * 2 ** 24 + second)),
    )
    return row ? [...pairs, dutyNumber(JSON.stringify(row.options))] : pairs
  })
  return { duties, count: dutyNumber.count() }
}

/** Again and again takes a build that covers the most that is still open, and then drops those that became needless. */
function greedy(duties: number[][], count: number, order: number[]): number[] {
  const covered = new Uint32Array(count)
  const chosen: number[] = []
  // What a build would gain only shrinks, so it waits with those that last had the same gain.
  const waiting = Array.from({ length: ITEM_CLASSES.length ** 2 }, (): number[] => [])
  for (const build of order) waiting[duties[build]!.length]!.push(build)
  for (let gain = waiting.length - 1; gain > 0; gain--) {
    for (const build of waiting[gain]!) {
      const now = duties[build]!.reduce((sum, duty) => sum + Number(covered[duty] === 0), 0)
      if (now < gain) waiting[now]!.push(build)
      else {
        chosen.push(build)
        for (const duty of duties[build]!) covered[duty]!++
      }
    }
  }
  return chosen.filter((build) => {
    if (duties[build]!.some((duty) => covered[duty] === 1)) return true
    for (const duty of duties[build]!) covered[duty]!--
    return false
  })
}

/** A few of the builds, in which every two items meet that meet in any of them. The same input gives the same few. */
export function coverPairs(builds: Combination[]): Set<Combination> {
  const { duties, count } = dutiesOf(builds)
  const order = builds.map((_, at) => at)
  let best = greedy(duties, count, order)
  let seed = 1
  for (let tries = Math.min(MOST_TRIES, EFFORT / builds.length); tries >= 1; tries--) {
    for (let at = order.length - 1; at > 0; at--) {
      const other = (seed = (seed * 48271) % 0x7fffffff) % (at + 1)
      ;[order[at], order[other]] = [order[other]!, order[at]!]
    }
    const chosen = greedy(duties, count, order)
    if (chosen.length < best.length) best = chosen
  }
  return new Set(best.map((at) => builds[at]!))
}
