import { InputError, suggest } from '../spec/errors.js'
import { presetArguments } from '../spec/presets/arguments.js'
import { isObject, isVisible, type PhaseKind, type Presets } from '../spec/presets/load.js'
import { expandMacros, presetEnvironment, type Preset, type PresetScope } from '../spec/presets/macros.js'
import { listSome } from '../util/text.js'
import { holds } from './presets.js'

/** What a build, test or package preset adds to its phase. */
export interface PhasePreset {
  name: string
  args: string[]
  environment: Record<string, string>
  targets?: string[]
}

/** The presets that a phase runs with, one after another, and what the user should know of that choice. */
export interface PresetChoice {
  presets: PhasePreset[]
  remark?: string
}

/** The build that presets are chosen for. */
export interface PresetUse {
  presets: Presets
  configure: Preset
  buildType: string
  scope: PresetScope
}

const namesOf = (presets: Preset[]) => listSome(presets.map(({ name }) => `"${name}"`))

function apply(kind: PhaseKind, preset: Preset, scope: PresetScope): PhasePreset {
  const expand = (text: unknown) => expandMacros(String(text), scope, preset)
  const targets = [preset.targets ?? []].flat().map(expand)
  return {
    name: preset.name,
    args: presetArguments(kind, preset).map(expand),
    environment: presetEnvironment(preset, scope),
    targets: targets.length > 0 ? targets : undefined,
  }
}

/** The presets of a kind that belong to the configure preset, and whose conditions hold. */
function presetsOfKind(kind: PhaseKind, { presets, configure, scope }: PresetUse): Preset[] {
  return [...presets[kind].values()]
    .filter((each) => each.configurePreset === configure.name && isVisible(each))
    .map((each): Preset => {
      const inherited = each.inheritConfigureEnvironment === false ? {} : configure.environment
      return { ...each, generator: configure.generator, environment: { ...inherited, ...each.environment } }
    })
    .filter((each) => holds(each.condition, scope, each))
}

/** The steps of a kind in the configure preset's workflow. Of several that differ, only one of its own name counts. */
function workflowSteps(kind: PhaseKind, fitting: Preset[], { presets, configure }: PresetUse): Preset[] {
  const workflows = [...presets.workflow.values()].flatMap(({ name, steps }) => {
    const [first, ...others] = Array.isArray(steps) ? steps.filter(isObject) : []
    const own = others.flatMap((step) =>
      fitting.filter((each) => step.type === kind && step.name === each.name),
    )
    return first?.name === configure.name && own.length > 0 ? [{ name, own }] : []
  })
  const isUnanimous = new Set(workflows.map(({ own }) => JSON.stringify(own))).size === 1
  return workflows.find(({ name }) => isUnanimous || name === configure.name)?.own ?? []
}

/** The fields in which two presets agree. */
function agreed(one: Record<string, unknown>, other: Record<string, unknown>): Record<string, unknown> {
  const fields = Object.entries(one).flatMap(([field, value]): [string, unknown][] => {
    const theirs = other[field]
    if (JSON.stringify(value) === JSON.stringify(theirs)) return [[field, value]]
    const isWhole = /^(index|repeat)$/.test(field)
    return isObject(value) && isObject(theirs) && !isWhole ? [[field, agreed(value, theirs)]] : []
  })
  return Object.fromEntries(fields)
}

/** Where nothing says which presets are meant, none of them may narrow the phase. */
function withoutWorkflow(
  kind: PhaseKind,
  fitting: Preset[],
  { configure, buildType }: PresetUse,
): [Preset[], string?] {
  const [first, ...others] = fitting
  if (!first) return [[]]
  if (kind === 'package') {
    const rank = (each: Preset) =>
      2 * Number(typesOf(each).includes(buildType)) + Number(each.name === configure.name)
    const [best, ...rest] = fitting.toSorted((a, b) => rank(b) - rank(a))
    return [[best!], rest[0] && `The package preset "${best!.name}" applies. Left out: ${namesOf(rest)}.`]
  }
  const fix = `Choose with ${kind}-preset, or write a workflow preset.`
  if (others.length === 0 && (!first.targets || first.name === configure.name))
    return [
      [first],
      first.targets ? `The build preset "${first.name}" builds only its own targets.` : undefined,
    ]
  const common = {
    ...others.reduce<Record<string, unknown>>(agreed, first),
    name: first.name,
    file: first.file,
    targets: undefined,
  }
  const instead =
    kind === 'build' ? 'Everything is built' : 'CTest runs once, with the settings that they share'
  return [
    [common],
    `Left out: the ${kind} ${others[0] ? 'presets' : 'preset'} ${namesOf(fitting)}. ${instead}. ${fix}`,
  ]
}

const typesOf = (preset: Preset) => [preset.configuration ?? preset.configurations ?? []].flat()

/** Takes the presets that are `named`, or else those of a workflow preset. */
export function choosePresets(kind: PhaseKind, named: string[] | undefined, use: PresetUse): PresetChoice {
  const own = presetsOfKind(kind, use)
  const choice = (presets: Preset[], remark?: string) => ({
    presets: presets.map((each) => apply(kind, each, use.scope)),
    remark,
  })
  const byName = (name: string) => {
    const preset = own.find((each) => each.name === name)
    if (preset) return preset
    const hint =
      suggest(
        name,
        own.map((each) => each.name),
      ) || ' It has none here.'
    throw new InputError(`the configure preset "${use.configure.name}" has no such ${kind} preset.${hint}`, {
      source: `${kind}-preset`,
      text: name,
    })
  }
  if (named) return choice(named.map(byName))

  const fitting = own.filter((each) => typesOf(each).length === 0 || typesOf(each).includes(use.buildType))
  const steps = workflowSteps(kind, fitting, use).slice(0, kind === 'package' ? 1 : undefined)
  if (steps.length === 0) return choice(...withoutWorkflow(kind, fitting, use))
  const rest = fitting.filter((each) => !steps.includes(each))
  return choice(
    steps,
    rest[0] && `As in the workflow preset, ${kind} runs with ${namesOf(steps)}. Left out: ${namesOf(rest)}.`,
  )
}
