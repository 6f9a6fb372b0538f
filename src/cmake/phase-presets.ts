import type { PresetChoice } from '../plan/phase-presets.js'
import type { PhaseKind } from '../spec/presets/load.js'
import type { Build } from '../toolchain/build.js'
import type { Job } from './job.js'

/** Which presets a phase of a build runs with. */
export function presetChoiceOf({ preset, planned, options }: Build, kind: PhaseKind): PresetChoice {
  const named = kind === 'package' ? undefined : options[`${kind}-preset`]
  const choice = preset?.forPhase(kind, planned.items.build_type.name, named) ?? { presets: [] }
  // `targets` says all that is to be built.
  return kind === 'build' && options.targets ? { presets: choice.presets.slice(0, 1) } : choice
}

export const presetFor = (build: Build, kind: PhaseKind) =>
  build.phasePreset ?? presetChoiceOf(build, kind).presets[0]

/** The job of each run of a phase: one, or one for each of its presets. */
export function runsOf(job: Job, kind: PhaseKind): Job[] {
  const later = presetChoiceOf(job.build, kind).presets.slice(1)
  return [job, ...later.map((phasePreset) => ({ ...job, build: { ...job.build, phasePreset } }))]
}

/** Says which presets a phase leaves out, if any. */
export function remarkOnPresets({ build, log }: Job, kind: PhaseKind): void {
  const { remark } = presetChoiceOf(build, kind)
  if (remark) log.notice(remark)
}
