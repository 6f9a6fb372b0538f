import type { Graph } from '../cmake/graph/graph.js'
import { isBelow } from '../host/listing.js'
import type { BuildInputs } from './inputs/inputs.js'
import type { MissReason } from './misses.js'
import type { Store } from './store/store.js'

/** How many things of one kind were reused, and why the others were not. */
export class Tally {
  hits = 0
  /** Those that were done again and can be cached from now on, and the time that they took. */
  added = 0
  addedSeconds = 0
  readonly reasons = new Map<MissReason, number>()

  miss(reason: MissReason, count = 1): void {
    if (count > 0) this.reasons.set(reason, (this.reasons.get(reason) ?? 0) + count)
  }

  add(seconds: number): void {
    this.added++
    this.addedSeconds += seconds
  }

  get total(): number {
    return [...this.reasons.values()].reduce((sum, count) => sum + count, this.hits)
  }

  /** "reused 7 of 9; the rest: its source changed (1), …", or nothing if there were none. */
  describe(): string | undefined {
    if (this.total === 0) return undefined
    const reasons = [...this.reasons]
      .sort((a, b) => b[1] - a[1])
      .map(([reason, count]) => `${reason} (${count})`)
    return `reused ${this.hits} of ${this.total}${reasons.length > 0 ? `; the rest: ${reasons.join(', ')}` : ''}`
  }
}

/** What the stages of one cached build share. */
export interface CacheContext extends BuildInputs {
  store: Store
  tallies: Record<'checks' | 'downloads' | 'objects' | 'findings', Tally>
  /** The files that differ from when the store was saved. */
  changed: Set<string>
  /** The files that were put in place, with the times that they were given. */
  restored: Map<string, number | undefined>
  /** The seconds that each source took to compile and lint, where that is known. */
  compileTimes: Map<string, number>
  /** The checks and downloads of this run, by their fingerprints. The others are of no more use. */
  asked: Set<string>
  /** The graphs of the trees that were built. */
  graphs: Graph[]
  /** An earlier step of the job left the tree. */
  resumed: boolean
}

/** Whether a file is the project's or the build's. */
export const isOwn = ({ workspace, roots }: CacheContext, file: string) =>
  isBelow(workspace, file) || roots.some((root) => isBelow(root, file))
