import { InputError } from '../spec/errors.js'
import { LIMITS } from '../spec/limits.js'
import { memo } from '../spec/memo.js'
import { canonical, fileName, isSafeName } from '../spec/names.js'
import {
  ITEM_CLASSES,
  mergeValues,
  textOf,
  type ItemClass,
  type OptionName,
  type Values,
} from '../spec/options.js'
import type { Item, Spec } from '../spec/spec.js'
import { parseVisualStudio, platformOf } from '../spec/visual-studio.js'
import { presetFacts, variantsWithPresets, type PresetFacts, type PresetSource } from './presets.js'

/** One item of each class. */
export interface Combination {
  /** The planned name. */
  name: string
  items: Record<ItemClass, Item>
  /** The classes for which the user named no item. */
  implied: readonly ItemClass[]
  /** Why this combination can never be built. */
  impossible?: string
  /** Its preset has a toolchain file. */
  presetToolchain?: boolean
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
}

export const bareItem = (value: string, name = value): Item => ({ value, name, flags: {}, rules: [] })

export function buildName(items: Record<ItemClass, Item>, compiler = items.compiler.name): string {
  const variant = items.variant.name === 'none' ? '' : `-${items.variant.name}`
  return `${items.system.name}-${items.architecture.name}-${compiler}-${items.build_type.name}${variant}`
}

/** The items' flags, in the order in which they apply. */
export function itemFlags({ items }: Combination): Values {
  return mergeValues(...ITEM_CLASSES.map((of) => items[of].flags))
}

/** The value of an option that a later item replaces, without merging all the flags. */
export function lastValue(
  items: (Item | undefined)[],
  options: Values,
  name: OptionName,
): string[] | undefined {
  return items.findLast((item) => item?.flags[name])?.flags[name] ?? options[name]
}

export function isWindowsCompiler(compiler: string): boolean {
  return /^(vs\d{4}|(msvc|cl|clang-cl(-\d+)?)$)/i.test(compiler)
}

function checkCount(lists: Item[][]): void {
  const sizes = lists.map((list) => Math.max(list.length, 1))
  const count = sizes.reduce((product, size) => product * size)
  if (count <= LIMITS.combinations) return
  const cause = `the items make ${count} combinations (${sizes.join(' × ')}), and the limit is ${LIMITS.combinations}`
  throw new InputError(`${cause}. List fewer items; rules apply only after combining.`)
}

function* product(lists: Item[][], chosen: (Item | undefined)[] = []): Generator<(Item | undefined)[]> {
  const list = lists[chosen.length]
  if (!list) yield chosen
  else for (const item of list.length > 0 ? list : [undefined]) yield* product(lists, [...chosen, item])
}

/** Every combination of the spec's items, in the order system, architecture, compiler, build type, variant. */
export function combine(spec: Spec, defaults: Defaults): Combination[] {
  const lists = ITEM_CLASSES.map((of) =>
    of === 'variant' ? variantsWithPresets(spec, defaults.presets) : spec.items[of],
  )
  checkCount(lists)
  const implied = ITEM_CLASSES.filter((_, at) => lists[at]!.length === 0)
  const bare = memo((name: string) => bareItem(name))
  const visualStudio = memo((compiler: string) => parseVisualStudio(compiler))
  const factsOf = memo((system: string) =>
    memo((name: string) => presetFacts(defaults.presets, name, system)),
  )

  const combinations: Combination[] = []
  for (const given of product(lists)) {
    const [system, architecture, compiler, buildType, variant] = given
    const studio = visualStudio(compiler?.value ?? '')
    const windowsOnly = compiler !== undefined && isWindowsCompiler(compiler.name)
    const systemItem = system ?? bare(windowsOnly ? 'windows' : defaults.system)
    const target = canonical('system', systemItem.name)
    const presetName = textOf({ preset: lastValue(given, spec.options, 'preset') }, 'preset')
    const preset: PresetFacts | undefined = presetName ? factsOf(target)(presetName) : undefined
    const presetCompiler = fileName(preset?.compiler ?? '')
    const items = {
      system: systemItem,
      architecture: architecture ?? bare(studio?.architecture ?? defaults.architecture(target)),
      compiler:
        compiler ?? (isSafeName(presetCompiler) ? bareItem('default', presetCompiler) : bare('default')),
      build_type: buildType ?? bare(preset?.buildType ?? 'Release'),
      variant: variant ?? bare('none'),
    }
    const processor = canonical('architecture', items.architecture.name)
    let impossible: string | undefined
    if (preset && !preset.enabled) {
      impossible = `the condition of preset ${presetName} does not hold on ${systemItem.name}`
    } else if (windowsOnly && target !== 'windows' && (studio || /^(linux|mac|ios|android)$/.test(target))) {
      impossible = `${compiler.name} builds only for windows`
    } else if (studio?.architecture && studio.architecture !== processor) {
      impossible = `${compiler?.value} builds for ${studio.architecture}`
    } else if (studio && !platformOf(studio.year, processor) && !lastValue(given, spec.options, 'platform')) {
      impossible = `${studio.name} cannot build for ${items.architecture.name}`
    }
    combinations.push({
      name: buildName(items),
      items,
      implied,
      impossible,
      presetToolchain: preset?.toolchain,
    })
  }
  return combinations
}
