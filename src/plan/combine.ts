import { lacksStandard, versionedOf } from '../spec/compiler-table.js'
import { refersToEnv } from '../spec/env-references.js'
import { InputError } from '../spec/errors.js'
import { hostedRunner, machineOf } from '../spec/labels.js'
import { LIMITS } from '../spec/limits.js'
import { canonical, fileName, isSafeName, isWellKnown, systemOf } from '../spec/names.js'
import { ITEM_CLASSES, mergeValues, type ItemClass, type OptionName, type Values } from '../spec/options.js'
import type { Item, SubMatrix, Spec } from '../spec/spec.js'
import { variableIn } from '../spec/values.js'
import { platformOf, studioOf, type VisualStudio } from '../spec/visual-studio.js'
import { memo } from '../util/memo.js'
import {
  appleArchitecture,
  architectureOfPlatform,
  presetFacts,
  variantsWithPresets,
  type PresetFacts,
  type PresetSource,
} from './presets.js'

/** One item of each class. */
export interface Combination {
  /** The planned name. */
  name: string
  items: Record<ItemClass, Item>
  /** The classes for which the user named no item. */
  implied: readonly ItemClass[]
  /** Why this combination can never be built. */
  impossible?: string
  preset?: PresetFacts
  /** The row of `builds` that it comes from. */
  row?: SubMatrix
}

export interface Dropped {
  name: string
  reason: string
}

/** What an omitted item means: the machine's own locally, the runner's in a plan. */
export interface Defaults {
  system: string
  architecture: (system: string) => string
  presets: PresetSource
  /** The builds are made in this very environment. */
  buildsHere?: boolean
}

export const bareItem = (value: string, name = value): Item => ({ value, name, flags: {}, rules: [] })

export function buildName(items: Record<ItemClass, Item>, compiler = items.compiler.name): string {
  const standard = items.standard.name === 'default' ? '' : `-${items.standard.name}`
  const variant = items.variant.name === 'none' ? '' : `-${items.variant.name}`
  return `${items.system.name}-${items.architecture.name}-${compiler}-${items.build_type.name}${standard}${variant}`
}

/** The row's options and the items' flags, in the order in which they apply. */
export function itemFlags({ items, row }: Combination): Values {
  const flags = mergeValues(row?.options ?? {}, ...ITEM_CLASSES.map((of) => items[of].flags))
  delete flags.presets
  return flags
}

/** A build's options: the command's, with its sub-matrix's and its items' on top. */
export const optionsOfBuild = (spec: Pick<Spec, 'options'>, combination: Combination): Values =>
  mergeValues(spec.options, itemFlags(combination))

/** The value of an option that a later item replaces, without merging all the flags. */
function lastValue(items: (Item | undefined)[], options: Values, name: OptionName): string[] | undefined {
  return items.findLast((item) => item?.flags[name])?.flags[name] ?? options[name]
}

export function isWindowsCompiler(compiler: string): boolean {
  return /^(vs\d{4}|(msvc|cl|clang-cl(-\d+)?)$)/i.test(compiler)
}

function checkCount(tables: Item[][][]): void {
  const sizes = tables.map((lists) => lists.map((list) => Math.max(list.length, 1)))
  const count = sizes.reduce((sum, each) => sum + each.reduce((product, size) => product * size), 0)
  if (count <= LIMITS.combinations) return
  const how =
    sizes.length > 1
      ? `in ${sizes.length} sub-matrices`
      : `(${sizes[0]!.filter((size, at) => size > 1 || ITEM_CLASSES[at] !== 'standard').join(' × ')})`
  const cause = `the items make ${count} combinations ${how}, and the limit is ${LIMITS.combinations}`
  throw new InputError(`${cause}. List fewer items; filters apply only after combining.`)
}

function* product(lists: Item[][], chosen: (Item | undefined)[] = []): Generator<(Item | undefined)[]> {
  const list = lists[chosen.length]
  if (!list) yield chosen
  else for (const item of list.length > 0 ? list : [undefined]) yield* product(lists, [...chosen, item])
}

/** Why a compiler can never build for a system and a processor; undefined if it may. */
function whyImpossible(
  { architecture, compiler, standard }: Combination['items'],
  target: string,
  studio?: VisualStudio,
  platform?: string,
) {
  const processor = canonical('architecture', architecture.name)
  const versioned = compiler.range && versionedOf(compiler.name)
  if (versioned && lacksStandard(versioned, standard.name)) return `${compiler.name} has no ${standard.name}`
  // A system of the user's own naming may well be Windows.
  if ((studio ?? isWindowsCompiler(compiler.name)) && target !== 'windows' && isWellKnown('system', target))
    return `${studio && !isWindowsCompiler(compiler.name) ? studio.generator : compiler.name} builds only for windows`
  if (studio?.architecture && studio.architecture !== processor)
    return `${compiler.value} builds for ${studio.architecture}`
  return studio && !platformOf(studio.year, processor) && !platform
    ? `${studio.name} cannot build for ${architecture.name}`
    : undefined
}

/** Every combination of the items, in the order of the classes; with rows, those of each row in turn. */
export function combine(spec: Spec, defaults: Defaults): Combination[] {
  const bare = memo((name: string) => bareItem(name))
  const studios = memo((compiler: string) => memo((generator?: string) => studioOf(compiler, generator)))
  const factsOf = memo((system: string) =>
    memo((name: string) => presetFacts(defaults.presets, name, system)),
  )
  const kindOf = memo(systemOf)
  const hosted = memo(hostedRunner)

  /** `prepare` may write a preset, as Conan does, and a variable may name one. Then nothing is known of it yet. */
  function presetOf(system: string, name: string, isPrepared: boolean): PresetFacts | undefined {
    try {
      return refersToEnv(name) ? undefined : factsOf(system)(name)
    } catch (error) {
      if (isPrepared && error instanceof InputError) return undefined
      throw error
    }
  }

  function complete(given: (Item | undefined)[], { options }: Spec): Omit<Combination, 'implied'> {
    const [system, architecture, compiler, buildType, standard, variant] = given
    const option = (name: OptionName) => lastValue(given, options, name)
    const labels = option('runner')
    const machine = labels ? machineOf(labels) : (hosted(system?.name ?? '') ?? {})
    const [presetName, platform] = [option('preset')?.[0], option('platform')?.[0]]
    const studioWith = (preset?: PresetFacts) =>
      studios(compiler?.value ?? '')(option('generator')?.[0] ?? preset?.generator)

    const windowsOnly = isWindowsCompiler(compiler?.name ?? '') || studioWith()
    const systemItem = system ?? bare(windowsOnly ? 'windows' : (machine.system ?? defaults.system))
    const named = kindOf(systemItem.name)
    const target = isWellKnown('system', named) ? named : (machine.system ?? named)
    const preset = presetName ? presetOf(target, presetName, Boolean(option('prepare'))) : undefined
    const studio = studioWith(preset)
    const presetCompiler = fileName(preset?.compiler ?? '')
    const processor = () =>
      studio?.architecture ??
      (studio && architectureOfPlatform(platform)) ??
      appleArchitecture(target, variableIn(option('cmake-vars'), 'CMAKE_OSX_ARCHITECTURES')) ??
      preset?.architecture ??
      ((machine.system ?? target) === target ? machine.architecture : undefined) ??
      defaults.architecture(target)
    const items = {
      system: systemItem,
      architecture: architecture ?? bare(processor()),
      compiler:
        compiler ?? (isSafeName(presetCompiler) ? bareItem('default', presetCompiler) : bare('default')),
      build_type: buildType ?? bare(preset?.buildType ?? 'Release'),
      standard: standard ?? bare('default'),
      variant: variant ?? bare('none'),
    }
    const isSettled = defaults.buildsHere && !option('prepare') && !option('env')
    const impossible =
      preset && !(isSettled ? preset.enabled : preset.mayBeEnabled)
        ? `the condition of preset ${presetName} does not hold on ${systemItem.name}`
        : whyImpossible(items, target, studio, platform)
    return { name: buildName(items), items, impossible, preset }
  }

  const rows = spec.rows.length > 0 ? spec.rows : [undefined]
  const tables = rows.map((row) =>
    ITEM_CLASSES.map((of) =>
      of === 'variant'
        ? variantsWithPresets(row?.spec ?? spec, defaults.presets)
        : (row?.spec ?? spec).items[of],
    ),
  )
  checkCount(tables)
  const combinations: Combination[] = []
  for (const [at, row] of rows.entries()) {
    const lists = tables[at]!
    const implied = ITEM_CLASSES.filter((_, of) => lists[of]!.length === 0)
    for (const given of product(lists))
      combinations.push(Object.assign(complete(given, row?.spec ?? spec), { implied, row }))
  }
  return combinations
}
