import path from 'node:path'
import { HOST, type Environment } from '../host/environment.js'
import { statOf, withSlashes } from '../host/files.js'
import { presetsOf } from '../host/project.js'
import { choosePresets, type PresetChoice } from '../plan/phase-presets.js'
import { holds } from '../plan/presets.js'
import { requirePreset, type PhaseKind } from '../spec/presets/load.js'
import { expandMacros, presetEnvironment, presetVariables } from '../spec/presets/macros.js'

/** A configure preset on this machine. */
export interface AppliedPreset {
  name: string
  /** Its condition holds. */
  enabled: boolean
  /** As `NAME=value`. */
  variables: string[]
  environment: Environment
  /** The environment that it was applied to. */
  outer: Environment
  generator?: string
  fingerprint: string
  /** The build, test or package presets that go with it, for a build type. */
  forPhase: (kind: PhaseKind, buildType: string, named?: string[]) => PresetChoice
}

export function applyPreset(name: string, projectDir: string, outer: Environment): AppliedPreset {
  const source = presetsOf(() => projectDir)
  const preset = requirePreset(source.load(), name)
  const scope = { ...source.scope(HOST.system), env: outer }
  const values = presetVariables(preset, scope)
  // CMake looks for a relative toolchain file in the preset's own build directory first, where Conan puts it.
  const toolchain = values.get('CMAKE_TOOLCHAIN_FILE')
  const inTree =
    toolchain &&
    preset.binaryDir &&
    path.resolve(projectDir, expandMacros(preset.binaryDir, scope, preset), toolchain)
  if (inTree && statOf(inTree)) values.set('CMAKE_TOOLCHAIN_FILE', withSlashes(inTree))
  const variables = [...values].map((pair) => pair.join('='))
  const environment = presetEnvironment(preset, scope)
  return {
    name,
    enabled: holds(preset.condition, scope, preset),
    variables,
    environment,
    outer,
    generator: preset.generator,
    fingerprint: JSON.stringify([preset, variables, environment]),
    forPhase: (kind, buildType, named) =>
      choosePresets(kind, named, { presets: source.load(), configure: preset, buildType, scope }),
  }
}
