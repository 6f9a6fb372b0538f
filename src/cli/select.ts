import { containerBuildOf, type ContainerBuild } from '../container/build.js'
import { usesEngine } from '../container/engine.js'
import { containerOf, placeInContainers, type Container } from '../container/placement.js'
import type { SetupMode } from '../phases/setup/setup.js'
import type { Combination, Dropped } from '../plan/combine.js'
import { isOn } from '../spec/options.js'
import type { Spec } from '../spec/spec.js'
import type { Build } from '../toolchain/build.js'
import { combineHere, resolveBuilds, type Purpose, type Resolved } from '../toolchain/resolve.js'
import type { Invocation } from './invocation.js'
import { complain } from './output.js'

const MOST_SKIPPED = 20

/** Reasons go to standard error, so that a list on standard output stays a list. */
export function explain(spec: Spec, warnings: string[], dropped: Dropped[], skipped: Dropped[] = []): void {
  const all = isOn(spec.options, 'explain')
  for (const warning of warnings) complain('warning', warning)
  for (const { name, reason } of all ? dropped : []) complain('note', `dropped ${name}: ${reason}.`)
  for (const { name, reason } of all ? skipped : skipped.slice(0, MOST_SKIPPED))
    complain('note', `skipped ${name}: ${reason}.`)
  if (!all && skipped.length > MOST_SKIPPED)
    complain('note', `skipped ${skipped.length - MOST_SKIPPED} more; --explain lists them.`)
}

/** The builds of a command: those for this machine, and with `--engine` those for containers. */
export interface Selected {
  builds: Build[]
  inContainers: ContainerBuild[]
}

/** The combinations of a command, and the containers of those that are to run in one. */
function placeBuilds({ spec, entry }: Pick<Invocation, 'spec' | 'entry'>) {
  const combinations = entry ?? combineHere(spec)
  return usesEngine(spec.options) && !entry
    ? placeInContainers(spec, combinations)
    : { combinations, containers: new Map<Combination, Container>() }
}

/** Without an engine: says which builds would have run in a container. */
function mentionEngine(spec: Spec, { kept, skipped }: Resolved): void {
  for (const each of skipped.slice(0, isOn(spec.options, 'explain') ? Infinity : MOST_SKIPPED)) {
    const image = containerOf(spec, each.planned)?.image
    if (image) each.reason += `; --engine auto builds it in ${image}`
  }
  for (const { planned, options } of kept.filter(
    ({ options, planned }) => options.container ?? planned.items.compiler.range,
  )) {
    const container = containerOf(spec, planned)
    const named = options.container?.find((name) => name !== 'auto')
    const image = named ?? (container?.isPlanned && container.image)
    if (image)
      complain(
        named ? 'warning' : 'note',
        `${planned.name} runs on this machine, not in ${image}. For that, add --engine auto.`,
      )
  }
}

export async function selectBuilds(
  invocation: Pick<Invocation, 'spec' | 'entry'>,
  purpose?: Purpose,
): Promise<Selected> {
  const { spec, entry } = invocation
  const { combinations, containers } = placeBuilds(invocation)
  const resolved = await resolveBuilds(spec, combinations, entry ? 'entry' : purpose, (each) =>
    containers.has(each),
  )
  const { kept, elsewhere, dropped, skipped, unable, warnings } = resolved
  if (!usesEngine(spec.options) && !entry && !purpose) mentionEngine(spec, resolved)
  explain(spec, warnings, dropped, skipped)
  for (const { planned, error } of unable) {
    if (entry) throw error
    complain('warning', `the optional build ${planned.name} cannot start: ${error.message}`)
  }
  return {
    builds: kept,
    inContainers: elsewhere.map((planned) => containerBuildOf(spec, planned, containers.get(planned)!)),
  }
}

/** Set-up for the builds that run on this machine. */
export async function setUpHost(invocation: Invocation, mode: SetupMode): Promise<void> {
  const { setUp } = await import('../phases/setup/setup.js')
  const { combinations, containers } = placeBuilds(invocation)
  await setUp(
    invocation.spec,
    combinations.filter((each) => !containers.has(each)),
    mode,
  )
}
