import type { Dropped } from '../plan/combine.js'
import { isOn } from '../spec/options.js'
import type { Spec } from '../spec/spec.js'
import type { Build } from '../toolchain/build.js'
import { combineHere, resolveBuilds, type Purpose } from '../toolchain/resolve.js'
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

/** The builds of a spec that this machine can make. */
export async function selectBuilds(spec: Spec, purpose?: Purpose): Promise<Build[]> {
  const { kept, dropped, skipped, unable, warnings } = await resolveBuilds(spec, combineHere(spec), purpose)
  explain(spec, warnings, dropped, skipped)
  for (const { planned, error } of unable)
    complain('warning', `the optional build ${planned.name} cannot start: ${error.message}`)
  return kept
}
