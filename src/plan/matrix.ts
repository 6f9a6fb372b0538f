import { InputError } from '../spec/errors.js'
import { LIMITS } from '../spec/limits.js'
import { systemOf } from '../spec/names.js'
import { ITEM_CLASSES, mergeValues, numberOf, textOf, type ItemClass, type Values } from '../spec/options.js'
import type { Spec } from '../spec/spec.js'
import { plural } from '../util/text.js'
import { cannotPass } from './cannot-pass.js'
import { NO_CHECKOUT } from './checkout.js'
import { combine, itemFlags, type Combination, type Dropped } from './combine.js'
import { itemNamesOf, storeBuilds, type ItemNames, type StoredBuilds } from './entry.js'
import { imageLacksStandard, libraryClash, withNewEnoughCMake } from './images.js'
import { lint } from './lint.js'
import type { PresetSource } from './presets.js'
import {
  applyCover,
  applyRules,
  optionsMeant,
  pickByName,
  refuseEmpty,
  rowsWithoutBuilds,
  uniqueNames,
} from './rules.js'
import { defaultArchitecture, place, type Placed } from './runners.js'

export type MatrixEntry = ItemNames & {
  name: string
  runner: string | string[]
  container?: string
  cmany: StoredBuilds
}

export interface Plan {
  matrix: { include: MatrixEntry[] }
  builds: Placed[]
  dropped: Dropped[]
  /** How many of those `cover` left out. */
  uncovered: number
  warnings: string[]
}

export const machineOf = ({ runner, container }: Placed) =>
  runner.join(', ') + (container ? ` in ${container}` : '')

export function headlineOf({
  matrix,
  builds,
  uncovered,
}: Pick<Plan, 'matrix' | 'builds' | 'uncovered'>): string {
  const left = uncovered > 0 ? `; cover: pairs left out ${uncovered} of ${uncovered + builds.length}` : ''
  return `${plural(builds.length, 'build')} in ${plural(matrix.include.length, 'job')}${left}`
}

/** Shares at most `most` jobs among the groups, so that the longest job is as short as it can be. */
function pack(builds: Placed[], most: number): Placed[][] {
  if (builds.length <= most) return builds.map((build) => [build])
  const byMachine = new Map<string, Placed[]>()
  for (const build of builds) {
    const machine = JSON.stringify([build.runner, build.container])
    if (!byMachine.has(machine)) byMachine.set(machine, [])
    byMachine.get(machine)!.push(build)
  }
  const groups = [...byMachine.values()].map((members) => ({ members, jobs: 1 }))
  if (groups.length > most) {
    const cause = `the builds need ${groups.length} different runners or containers`
    throw new InputError(`${cause}, so they cannot fit ${most}. Raise it to ${groups.length}.`, {
      source: 'max-jobs',
    })
  }
  const load = ({ members, jobs }: (typeof groups)[number]) => members.length / jobs
  for (let spare = most - groups.length; spare > 0; spare--) {
    groups.reduce((busiest, group) => (load(group) > load(busiest) ? group : busiest)).jobs++
  }
  return groups.flatMap(({ members, jobs }) => {
    const start = (job: number) => Math.ceil((job * members.length) / jobs)
    return Array.from({ length: jobs }, (_, job) => members.slice(start(job), start(job + 1)))
  })
}

function entryOf(job: Placed[], spec: Spec): MatrixEntry {
  const combinations = job.map((build) => build.combination)
  const { combination, runner, container } = job[0]!
  const namesIn = (of: ItemClass) => [...new Set(combinations.map(({ items }) => items[of].name))].join(',')
  const entry = {
    name: job.length > 1 ? `${combination.name} +${job.length - 1}` : combination.name,
    runner: runner.length > 1 ? runner : runner[0]!,
    ...itemNamesOf(namesIn),
    container,
    cmany: storeBuilds({ options: spec.options, aliases: spec.aliases, combinations }),
  }
  const onWindows = systemOf(combination.items.system.name) === 'windows' || /windows/i.test(runner.join())
  const limit = LIMITS.entryCharacters[onWindows ? 'windows' : 'other']
  const size = JSON.stringify(entry, null, 2).length // as toJSON() lays it out
  if (size <= limit) return entry
  const fix = 'Move long flags into a toolchain file or a preset, or raise max-jobs.'
  throw new InputError(
    `the entry of ${entry.name} has ${size} characters, and its job can take ${limit}. ${fix}`,
  )
}

/** A range leaves out the builds that cannot pass on the Linux that it chooses. */
function whyRangeDrops(combination: Combination, options: Values): string | undefined {
  const placed = place(combination, options)
  return imageLacksStandard(placed, options) ?? libraryClash(placed, options)
}

/** Expands a spec into the matrix of a workflow. It runs no compiler and no CMake. */
export function planMatrix(spec: Spec, presets: PresetSource, checkout = NO_CHECKOUT): Plan {
  const combinations = combine(spec, { system: 'linux', architecture: defaultArchitecture, presets })
  const selection = applyRules(
    spec,
    combinations.map((combination) => ({ combination })),
  )
  const optionsOf = (combination: Combination) => mergeValues(spec.options, itemFlags(combination))
  selection.kept = selection.kept.flatMap(({ combination: given }) => {
    const mayHaveImage = given.items.compiler.range ?? spec.options.container ?? itemFlags(given).container
    if (!mayHaveImage) return { combination: given }
    const combination = withNewEnoughCMake(given, optionsOf(given), checkout)
    const reason = combination.items.compiler.range && whyRangeDrops(combination, optionsOf(combination))
    if (!reason) return { combination }
    selection.dropped.push({ name: combination.name, reason })
    return []
  })
  const emptyRows = rowsWithoutBuilds(spec, combinations, selection)
  const name = textOf(spec.options, 'name')
  if (name) selection.kept = pickByName(selection, name)
  refuseEmpty(selection, spec.options)
  selection.kept = uniqueNames(
    selection.kept,
    ({ combination }) => combination.name,
    ({ combination }) => [
      ITEM_CLASSES.map((of) => combination.items[of].value),
      optionsMeant(spec, combination),
    ],
    ({ combination }) => combination.row?.place,
  )
  const uncovered = applyCover(selection, spec.options)
  const kept = selection.kept.map(({ combination }) => combination)
  const warnings = [...selection.warnings, ...emptyRows, ...lint(spec, kept, combinations)]

  const maxJobs = numberOf(spec.options, 'max-jobs')
  if (maxJobs === undefined && kept.length > LIMITS.jobs) {
    const cause = `the items make ${kept.length} builds, and a matrix holds ${LIMITS.jobs} jobs`
    const pairs = textOf(spec.options, 'cover') === 'pairs' ? '' : ' set cover: pairs,'
    throw new InputError(
      `${cause}. Set max-jobs to put several builds in a job,${pairs} or drop some with rules.`,
    )
  }
  const tooLarge = new InputError(
    `the matrix has more than the ${LIMITS.outputCharacters} characters that a job's outputs hold. ` +
      'Plan fewer builds, or move long flags into a toolchain file or a preset.',
  )
  if (kept.reduce((sum, combination) => sum + combination.name.length, 0) > LIMITS.outputCharacters)
    throw tooLarge
  const builds = kept.map((combination) => place(combination, optionsOf(combination)))
  warnings.push(...cannotPass(spec, builds, checkout))
  const jobs = pack(builds, Math.min(maxJobs ?? LIMITS.jobs, LIMITS.jobs))
  const matrix = { include: jobs.map((job) => entryOf(job, spec)) }
  if (JSON.stringify([matrix, kept.map((each) => each.name)]).length > LIMITS.outputCharacters) throw tooLarge
  return { matrix, builds, dropped: selection.dropped, uncovered, warnings }
}
