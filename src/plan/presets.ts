import { InputError } from '../spec/errors.js'
import { canonical, checkName, isSafeName } from '../spec/names.js'
import { requirePreset, visiblePresets, type Presets } from '../spec/presets/load.js'
import {
  expandMacros,
  presetEnvironment,
  presetVariables,
  type Condition,
  type Preset,
  type PresetScope,
} from '../spec/presets/macros.js'
import type { Item, Spec } from '../spec/spec.js'
import { search } from './pattern.js'

/** The project's presets, read only if something names one. */
export interface PresetSource {
  load: () => Presets
  /** The scope of a machine that runs the given system. */
  scope: (system: string) => PresetScope
}

/** What a preset decides about a build's name. */
export interface PresetFacts {
  enabled: boolean
  /** Its condition may hold on another machine, or after `prepare`. */
  mayBeEnabled: boolean
  buildType?: string
  compiler?: string
  architecture?: string
  generator?: string
  toolchain: boolean
}

export function holds(condition: Condition | undefined, scope: PresetScope, preset: Preset): boolean {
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

/** Whether some environment could make a condition hold. In an `allOf`, a part about the system can rule that out. */
function mayHoldElsewhere(condition: Condition | undefined, scope: PresetScope, preset: Preset): boolean {
  const isAll =
    typeof condition === 'object' && condition?.type === 'allOf' && Array.isArray(condition.conditions)
  const parts = isAll ? (condition.conditions as Condition[]) : [condition]
  return parts.every((part) => /\$p?env\{/.test(JSON.stringify(part ?? true)) || holds(part, scope, preset))
}

/** The architecture that a value of `cmake -A` stands for. */
export function architectureOfPlatform(platform = ''): string | undefined {
  const name = platform.split(',')[0]!
  return isSafeName(name) && !name.includes('=') ? canonical('architecture', name) : undefined
}

export function appleArchitecture(system: string, list?: string): string | undefined {
  if (!list || (system !== 'mac' && system !== 'ios')) return undefined
  return list.includes(';') ? 'universal' : architectureOfPlatform(list)
}

export function presetFacts(source: PresetSource, name: string, system: string): PresetFacts {
  const preset = requirePreset(source.load(), name)
  const scope = source.scope(system)
  const variables = presetVariables(preset, scope)
  const environment = presetEnvironment(preset, scope)
  const buildType = variables.get('CMAKE_BUILD_TYPE') ?? variables.get('CMAKE_DEFAULT_BUILD_TYPE')
  const platform = typeof preset.architecture === 'object' ? preset.architecture.value : preset.architecture
  return {
    enabled: holds(preset.condition, scope, preset),
    mayBeEnabled: mayHoldElsewhere(preset.condition, scope, preset),
    buildType: buildType && isSafeName(buildType) ? canonical('build_type', buildType) : undefined,
    compiler: variables.get('CMAKE_CXX_COMPILER') ?? environment.CXX ?? variables.get('CMAKE_C_COMPILER'),
    architecture:
      appleArchitecture(system, variables.get('CMAKE_OSX_ARCHITECTURES')) ?? architectureOfPlatform(platform),
    generator: preset.generator,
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
