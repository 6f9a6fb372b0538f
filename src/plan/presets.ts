import { InputError } from '../spec/errors.js'
import { canonical, checkName, isSafeName } from '../spec/names.js'
import {
  expandMacros,
  presetEnvironment,
  presetVariables,
  requirePreset,
  visiblePresets,
  type Condition,
  type Preset,
  type PresetScope,
} from '../spec/presets.js'
import type { Item, Spec } from '../spec/spec.js'
import { search } from './pattern.js'

/** The project's presets, read only if something names one. */
export interface PresetSource {
  load: () => Map<string, Preset>
  /** The scope of a machine that runs the given system. */
  scope: (system: string) => PresetScope
}

/** What a preset decides about a build's name. */
export interface PresetFacts {
  enabled: boolean
  buildType?: string
  compiler?: string
  toolchain: boolean
}

function holds(condition: Condition | undefined, scope: PresetScope, preset: Preset): boolean {
  if (condition === undefined || condition === null) return true
  if (typeof condition === 'boolean') return condition
  const place = { source: 'CMakePresets.json', text: preset.name }
  const text = (value: unknown) => expandMacros(String(value), scope, preset)
  const list = (value: unknown) => (Array.isArray(value) ? (value as unknown[]) : [])
  const nested = (inner: unknown) => holds(inner as Condition, scope, preset)
  const { type } = condition
  switch (type) {
    case 'const':
      return condition.value === true
    case 'equals':
    case 'notEquals':
      return (text(condition.lhs) === text(condition.rhs)) === (type === 'equals')
    case 'inList':
    case 'notInList':
      return list(condition.list).map(text).includes(text(condition.string)) === (type === 'inList')
    case 'matches':
    case 'notMatches':
      return search(text(condition.regex), [[text(condition.string)]], place)[0] === (type === 'matches')
    case 'anyOf':
      return list(condition.conditions).some(nested)
    case 'allOf':
      return list(condition.conditions).every(nested)
    case 'not':
      return !nested(condition.condition)
    default:
      throw new InputError(`"${type}" is not a type of condition. See cmake-presets(7).`, place)
  }
}

export function presetFacts(source: PresetSource, name: string, system: string): PresetFacts {
  const preset = requirePreset(source.load(), name)
  const scope = source.scope(system)
  const variables = presetVariables(preset, scope)
  const environment = presetEnvironment(preset, scope)
  const buildType = variables.get('CMAKE_BUILD_TYPE')
  return {
    enabled: holds(preset.condition, scope, preset),
    buildType: buildType && isSafeName(buildType) ? canonical('build_type', buildType) : undefined,
    compiler: variables.get('CMAKE_CXX_COMPILER') ?? environment.CXX ?? variables.get('CMAKE_C_COMPILER'),
    toolchain: variables.has('CMAKE_TOOLCHAIN_FILE'),
  }
}

/** The spec's variants, followed by one for each preset that `presets` names. */
export function variantsWithPresets(spec: Spec, source: PresetSource): Item[] {
  const wanted = spec.options.presets
  if (!wanted) return spec.items.variant
  const all = wanted.length === 1 && wanted[0] === 'all'
  const names = all ? visiblePresets(source.load()) : [...new Set(wanted)]
  if (names.length === 0) requirePreset(source.load(), 'all')
  const variants = names.map((preset): Item => {
    const name = preset.replace(/[^\p{L}\p{M}\p{N}_.+-]+/gu, '_')
    checkName(name, { source: 'presets', text: preset })
    return { value: name, name, flags: { preset: [preset] }, rules: [] }
  })
  return [...spec.items.variant, ...variants]
}
