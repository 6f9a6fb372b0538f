import { InputError } from '../spec/errors.js'
import { textOf, type Values } from '../spec/options.js'
import { groupBy } from '../util/group.js'
import type { Placed } from './runners.js'

/** One job of the matrix. Its builds share a machine. */
export interface MatrixJob {
  name: string
  builds: Placed[]
}

export const machineOf = ({ runner, container }: Placed) =>
  runner.join(', ') + (container ? ` in ${container}` : '')

/** The jobs that `job-per` asks for. */
export function jobsFor(builds: Placed[], options: Values): MatrixJob[] {
  if (textOf(options, 'job-per') !== 'compiler')
    return builds.map((build) => ({ name: build.combination.name, builds: [build] }))
  const nameOf = (build: Placed) => `${build.combination.items.compiler.name} on ${machineOf(build)}`
  return [...groupBy(builds, nameOf)].map(([name, members]) => ({ name, builds: members }))
}

const merged = (jobs: MatrixJob[]): MatrixJob => ({
  name: jobs[0]!.name + (jobs.length > 1 ? ` +${jobs.length - 1}` : ''),
  builds: jobs.flatMap(({ builds }) => builds),
})

/** Merges jobs of the same machine until there are at most `most`, so that the longest is as short as it can be. */
export function pack(jobs: MatrixJob[], most: number): MatrixJob[] {
  if (jobs.length <= most) return jobs
  const byMachine = groupBy(jobs, ({ builds }) => machineOf(builds[0]!))
  const groups = [...byMachine.values()].map((members) => ({ members, count: 1 }))
  if (groups.length > most) {
    const cause = `the builds need ${groups.length} different runners or containers`
    throw new InputError(`${cause}, so they cannot fit ${most}. Raise it to ${groups.length}.`, {
      source: 'max-jobs',
    })
  }
  const load = ({ members, count }: (typeof groups)[number]) => members.length / count
  for (let spare = most - groups.length; spare > 0; spare--) {
    groups.reduce((busiest, group) => (load(group) > load(busiest) ? group : busiest)).count++
  }
  return groups.flatMap(({ members, count }) => {
    const start = (at: number) => Math.ceil((at * members.length) / count)
    return Array.from({ length: count }, (_, at) => merged(members.slice(start(at), start(at + 1))))
  })
}
