import { HOST } from '../host/environment.js'
import { realPath } from '../host/files.js'
import { presetsOf, projectDirOf } from '../host/project.js'
import { combine, type Combination, type Dropped } from '../plan/combine.js'
import { lint } from '../plan/lint.js'
import {
  applyCover,
  applyRules,
  optionsMeant,
  pickByName,
  refuseEmpty,
  uniqueNames,
  type Candidate,
  type Selection,
} from '../plan/rules.js'
import { defaultArchitecture } from '../plan/runners.js'
import { InputError } from '../spec/errors.js'
import { textOf } from '../spec/options.js'
import type { Spec } from '../spec/spec.js'
import { buildOf, find, type Build, type Circumstances, type Found } from './build.js'
import { isOptional } from './optional.js'

/** Builds come from `items` or from an `entry`; an `export` only describes them. */
export type Purpose = 'items' | 'entry' | 'export'

export interface Resolved extends Selection<Build> {
  /** The builds for other platforms. */
  skipped: (Dropped & { planned: Combination })[]
  /** The builds that were chosen among those that run elsewhere. */
  elsewhere: Combination[]
  /** The builds that cannot start and do not stop the others: optional ones, and those that share a matrix job. */
  unable: { planned: Combination; error: InputError }[]
}

/** A combination once its compiler was looked for. A failure waits here, because a rule may yet drop the build. */
interface Probed extends Candidate {
  outcome: Found | string | InputError
}

async function probe(combination: Combination, spec: Spec, circumstances: Circumstances): Promise<Probed> {
  try {
    const outcome = await find(combination, spec, circumstances)
    if (typeof outcome === 'string') return { combination, outcome }
    const { name, plainName, stem } = outcome.tools.compiler
    return { combination, outcome, fullNames: outcome.fullNames, compilerNames: [name, plainName, stem] }
  } catch (error) {
    if (error instanceof InputError) return { combination, outcome: error }
    throw error
  }
}

export const cannotBuildHere = ({ name }: Combination, reason: string) =>
  new InputError(`${name} cannot be built on this machine: ${reason}.`)

/** With a planned name, the other combinations need no probing. */
export function narrowByName(combinations: Combination[], name: string | undefined): Combination[] {
  const named = combinations.filter((combination) => combination.name === name)
  return named.length > 0 ? named : combinations
}

/**
 * The builds that this machine makes of some combinations. One for another platform is skipped, unless it was
 * asked for by name or by a matrix entry.
 */
export async function resolveBuilds(
  spec: Spec,
  all: Combination[],
  purpose: Purpose = 'items',
  runsElsewhere: (combination: Combination) => boolean = () => false,
): Promise<Resolved> {
  const name = textOf(spec.options, 'name')
  const circumstances = {
    requested: purpose === 'entry' || name !== undefined,
    exported: purpose === 'export',
  }
  const combinations = narrowByName(all, name)
  const probed: Probed[] = []
  // In batches: different compilers are probed side by side, and a large matrix does not pile up.
  for (let at = 0; at < combinations.length; at += 500)
    probed.push(
      ...(await Promise.all(
        combinations
          .slice(at, at + 500)
          .map(async (combination) =>
            runsElsewhere(combination)
              ? { combination, outcome: '' }
              : probe(combination, spec, circumstances),
          ),
      )),
    )
  const selection = applyRules(spec, probed)
  applyCover(selection, spec.options)
  const chosen = name ? pickByName(selection, name) : selection.kept

  const [builds, skipped, unable]: [Build[], Resolved['skipped'], Resolved['unable']] = [[], [], []]
  const elsewhere = uniqueNames(
    chosen.map(({ combination }) => combination).filter(runsElsewhere),
    (each) => each.name,
    (each) => optionsMeant(spec, each),
    (each) => each.row?.place,
  )
  for (const { combination, outcome } of chosen.filter((each) => !runsElsewhere(each.combination))) {
    try {
      if (outcome instanceof InputError) throw outcome
      if (typeof outcome !== 'string') builds.push(buildOf(combination, spec, outcome))
      else if (circumstances.requested) throw cannotBuildHere(combination, outcome)
      else skipped.push({ name: combination.name, reason: outcome, planned: combination })
    } catch (error) {
      const sharesJob = purpose === 'entry' && chosen.length > 1
      if (!(error instanceof InputError) || !(sharesJob || isOptional({ spec, planned: combination })))
        throw error
      unable.push({ planned: combination, error })
    }
  }
  const kept = uniqueNames(
    builds,
    (build) => build.name,
    ({ planned, compiler }) => [
      optionsMeant(spec, planned),
      compiler.macros,
      realPath(compiler.cxx ?? compiler.c ?? '.'),
    ],
    (build) => build.planned.row?.place,
  )
  refuseEmpty(
    { kept: [...kept, ...unable, ...elsewhere], dropped: [...selection.dropped, ...skipped], warnings: [] },
    spec.options,
  )
  // The planning step has already said what there is to say about an entry.
  const warnings =
    purpose === 'entry'
      ? []
      : lint(
          spec,
          chosen.map(({ combination }) => combination),
          combinations,
        )
  return {
    kept,
    dropped: selection.dropped,
    skipped,
    elsewhere,
    unable,
    warnings: [...(combinations === all && purpose !== 'entry' ? selection.warnings : []), ...warnings],
  }
}

/** Every combination of a spec, with this machine's system and processor for the omitted items. */
export function combineHere(spec: Spec): Combination[] {
  const presets = presetsOf(() => projectDirOf(spec.options))
  const architecture = (system: string) =>
    system === HOST.system ? HOST.architecture : defaultArchitecture(system)
  return combine(spec, { system: HOST.system, architecture, presets, buildsHere: true })
}
