import { InputError } from '../spec/errors.js'
import { LIMITS } from '../spec/limits.js'
import { systemOf } from '../spec/names.js'
import { ITEM_CLASSES, numberOf, textOf, type ItemClass } from '../spec/options.js'
import type { Spec } from '../spec/spec.js'
import { plural } from '../util/text.js'
import { cannotPass } from './cannot-pass.js'
import { NO_CHECKOUT } from './checkout.js'
import { combine, itemFlags, optionsOfBuild, type Combination, type Dropped } from './combine.js'
import { itemNamesOf, storeBuilds, type ItemNames, type StoredBuilds } from './entry.js'
import { whyRangeDrops, withNewEnoughCMake } from './images.js'
import { jobsFor, pack, type MatrixJob } from './jobs.js'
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
import { containerOptionsFor } from './sanitizers.js'

export type MatrixEntry = ItemNames & {
  name: string
  runner: string | string[]
  container?: string
  /** For `jobs.<id>.container`, where the image's name is not enough. */
  container_with_options?: { image: string; options: string }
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

export function headlineOf({
  matrix,
  builds,
  uncovered,
}: Pick<Plan, 'matrix' | 'builds' | 'uncovered'>): string {
  const left = uncovered > 0 ? `; cover: pairs left out ${uncovered} of ${uncovered + builds.length}` : ''
  return `${plural(builds.length, 'build')} in ${plural(matrix.include.length, 'job')}${left}`
}

function entryOf({ name, builds }: MatrixJob, spec: Spec): MatrixEntry {
  const combinations = builds.map((build) => build.combination)
  const { combination, runner, container } = builds[0]!
  const namesIn = (of: ItemClass) => [...new Set(combinations.map(({ items }) => items[of].name))].join(',')
  const optionsOf = (each: Combination) => containerOptionsFor(optionsOfBuild(spec, each), spec.aliases)
  const needed = container && combinations.map(optionsOf).find((options) => options.length > 0)
  const entry = {
    name,
    runner: runner.length > 1 ? runner : runner[0]!,
    ...itemNamesOf(namesIn),
    container,
    container_with_options: needed ? { image: container, options: needed.join(' ') } : undefined,
    cmany: storeBuilds({ options: spec.options, aliases: spec.aliases, combinations }),
  }
  const onWindows = systemOf(combination.items.system.name) === 'windows' || /windows/i.test(runner.join())
  const limit = LIMITS.entryCharacters[onWindows ? 'windows' : 'other']
  const size = JSON.stringify(entry, null, 2).length // as toJSON() lays it out
  if (size <= limit) return entry
  const fix =
    'Move long flags into a toolchain file or a preset, or put fewer builds in a job (max-jobs, job-per).'
  throw new InputError(
    `the matrix job ${entry.name} has ${size} characters, and its job can take ${limit}. ${fix}`,
  )
}

/** Expands a spec into the matrix of a workflow. It runs no compiler and no CMake. */
export function planMatrix(spec: Spec, presets: PresetSource, checkout = NO_CHECKOUT): Plan {
  const combinations = combine(spec, { system: 'linux', architecture: defaultArchitecture, presets })
  const selection = applyRules(
    spec,
    combinations.map((combination) => ({ combination })),
  )
  const optionsOf = (combination: Combination) => optionsOfBuild(spec, combination)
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
  const isJobPerBuild = maxJobs === undefined && textOf(spec.options, 'job-per') !== 'compiler'
  if (isJobPerBuild && kept.length > LIMITS.jobs) {
    const cause = `the items make ${kept.length} builds, and a matrix holds ${LIMITS.jobs} jobs`
    const pairs = textOf(spec.options, 'cover') === 'pairs' ? '' : ' set cover: pairs,'
    throw new InputError(
      `${cause}. Set max-jobs to put several builds in a job,${pairs} or drop some with filters.`,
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
  const jobs = pack(jobsFor(builds, spec.options), Math.min(maxJobs ?? LIMITS.jobs, LIMITS.jobs))
  const matrix = { include: jobs.map((job) => entryOf(job, spec)) }
  if (JSON.stringify([matrix, kept.map((each) => each.name)]).length > LIMITS.outputCharacters) throw tooLarge
  return { matrix, builds, dropped: selection.dropped, uncovered, warnings }
}
