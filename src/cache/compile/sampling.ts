import { groupBy } from '../../util/group.js'
import type { Compile } from './records.js'

/** If the preprocessed text of so many sources has changed with a file, that of the others is not compared. */
const SAMPLES = 4

/** A compile that missed, and the changed files that are the reason, if any are. */
export interface MissedCompile {
  compile: Compile
  changes: string[]
}

/** Groups the compiles that miss by the same files, and picks a few from all over each group. */
export function sampled(missed: MissedCompile[], standsAlone: (compile: Compile) => boolean) {
  const groups = groupBy(
    missed,
    ({ compile, changes }) => (standsAlone(compile) ? '' : changes.join()) || compile,
  )
  return [...groups.values()].map((group) => {
    const all = group.map(({ compile }) => compile)
    const stride = Math.max(Math.floor(all.length / SAMPLES), 1)
    return {
      samples: all.filter((_, at) => at % stride === 0),
      rest: all.filter((_, at) => at % stride > 0),
    }
  })
}
