import type { Aliases } from './aliases.js'
import { ENV_REFERENCE } from './env-references.js'
import { describePlace, InputError, type Place } from './errors.js'
import { inheritance, type Declared } from './inherit.js'
import { parseItems, type Draft, type Part, type Setting } from './items.js'
import { LIMITS } from './limits.js'
import { canonical, checkName, fileName } from './names.js'
import {
  ITEM_CLASSES,
  mergeValues,
  OPTIONS,
  type ItemClass,
  type OptionName,
  type Values,
} from './options.js'
import { expandRange } from './ranges.js'
import { settingsOfRow } from './rows.js'
import { requireStandard } from './standards.js'
import { checkText, readValues, relativeToPlace } from './values.js'
import { parseVisualStudio } from './visual-studio.js'

/** One source of settings: a file, or the arguments and inputs together. */
export interface Layer {
  settings: Setting[]
  aliases?: Aliases
}

export interface Rule {
  option: OptionName
  values: string[]
  place: Place
}

export interface Item {
  /** The name as typed; for a compiler, its path if it was given as one. */
  value: string
  /** The item's part of a build's name. */
  name: string
  /** Its own flags and the inherited ones, in order. */
  flags: Values
  rules: Rule[]
  /** For a compiler: the range that it comes from, as typed. */
  range?: string
  /** Where the user wrote it. */
  place?: Place
}

/** One entry of `builds`. */
export interface SubMatrix {
  place: Place
  /** The rest, with this row read over it. */
  spec: Spec
  /** What the row itself gives. */
  classes: ItemClass[]
  options: Values
  rules: Rule[]
}

export interface Spec {
  /** If there are any, the builds are theirs. */
  rows: SubMatrix[]
  /** An empty list means the class's default. */
  items: Record<ItemClass, Item[]>
  /** The command's own flags, and every option that is not an item or a rule. */
  options: Values
  rules: Rule[]
  /** The user's own. */
  aliases: Aliases
  /** Names that a later layer replaced; a rule may still mention them. */
  replaced: string[]
}

const isRule = (part: Part): part is Setting => 'option' in part && OPTIONS[part.option].group === 'rules'

function declare(of: ItemClass, { typed, parts, place }: Draft, aliases: Aliases): Declared {
  let value =
    of === 'build_type' ? canonical(of, typed) : of === 'standard' ? requireStandard(typed, place) : typed
  let name = value
  if (of === 'compiler') {
    name = parseVisualStudio(typed, place)?.name ?? fileName(typed).replace(ENV_REFERENCE, '$1')
    if (/[/\\]/.test(typed)) value = relativeToPlace(typed, place)
  }
  checkName(name, place)
  const read = (setting: Setting) => readValues(setting.option, setting.text, setting.place, aliases)
  return {
    of,
    value,
    name,
    place,
    rules: parts
      .filter(isRule)
      .map((rule) => ({ option: rule.option, values: read(rule), place: rule.place })),
    steps: parts
      .filter((part) => !isRule(part))
      .map((part) => ('inherit' in part ? part : { [part.option]: read(part) })),
  }
}

const keyOf = (item: Declared) => `${item.of} ${canonical(item.of, item.value)}`

/** What an item means, apart from where it was written. */
function meaning({ steps, rules }: Declared): string {
  return JSON.stringify([steps, rules], (key, value: unknown) => (key === 'place' ? undefined : value))
}

function withRangeExpanded(draft: Draft, of: ItemClass): (Draft & { range?: string })[] {
  const names = of === 'compiler' ? expandRange(draft.typed, draft.place) : undefined
  return names?.map((typed) => ({ ...draft, typed, range: draft.typed })) ?? [draft]
}

const isInRange = ({ range, value }: Declared) => range !== undefined && range !== value

/** The items of one layer. A bare name keeps what an earlier layer gave it, and a repeat counts once. */
function itemsOf(layer: Layer, earlier: Declared[], aliases: Aliases): Declared[] {
  const known = new Map(earlier.map((item) => [keyOf(item), item]))
  const items = new Map<string, Declared>()
  for (const { option, text, place, parts } of layer.settings) {
    const { kind, of } = OPTIONS[option]
    if (kind !== 'items' || !of) continue
    checkText(text, place)
    const drafts = parts ? [{ typed: text, parts, place }] : parseItems(text, of, place, aliases)
    for (const { range, ...draft } of drafts.flatMap((each) => withRangeExpanded(each, of))) {
      let item: Declared = { ...declare(of, draft, aliases), range }
      const before = known.get(keyOf(item))
      if (before && draft.parts.length === 0)
        item = {
          ...item,
          steps: before.steps,
          rules: before.rules,
          range: range ?? (before.range && item.value),
        }
      const key = `${of} ${item.value}`
      const namesake = items.get(key)
      if (namesake && meaning(namesake) !== meaning(item) && isInRange(namesake) === isInRange(item)) {
        const other = describePlace(namesake.place)
        throw new InputError(
          `"${item.name}" is already defined with other flags (${other}). Rename one.`,
          item.place,
        )
      }
      // A version that is also named by itself has the flags that it is given there.
      const own = namesake && [namesake, item].find((each) => !isInRange(each))
      items.set(
        key,
        own ? { ...own, range: (namesake.range ?? item.range) && own.value } : (namesake ?? item),
      )
    }
  }
  return [...items.values()]
}

/** Folds the layers into one spec: later items replace earlier ones of their class; flags and rules add up. */
function fold(layers: Layer[]): Spec {
  const aliases = layers.reduce<Aliases>((all, layer) => ({ ...all, ...layer.aliases }), {})
  let active: Declared[] = []
  let replaced: Declared[] = []
  const options: Values[] = []
  const rules: Rule[] = []
  for (const layer of layers) {
    const given = itemsOf(layer, active, aliases)
    const classes = new Set(given.map((item) => item.of))
    replaced = active.filter((item) => classes.has(item.of)).concat(replaced)
    active = active.filter((item) => !classes.has(item.of)).concat(given)

    const own: Values = {}
    for (const { option, text, place } of layer.settings) {
      if (OPTIONS[option].kind === 'items' || option === 'builds') continue
      const values = readValues(option, text, place, aliases)
      if (OPTIONS[option].group === 'rules') rules.push({ option, values, place })
      // Within a layer a repeated list always adds up, as `-tg a -tg b` should.
      else if (OPTIONS[option].replaces) own[option] = (own[option] ?? []).concat(values)
      else options.push({ [option]: values })
    }
    options.push(own)
  }

  const flagsOf = inheritance(active, replaced)
  const itemsIn = (of: ItemClass): Item[] =>
    active
      .filter((item) => item.of === of)
      .map((item) => {
        const { value, name, rules, range, place } = item
        return { value, name, flags: flagsOf(item), rules, range, place }
      })
  return {
    rows: [],
    items: Object.fromEntries(ITEM_CLASSES.map((of) => [of, itemsIn(of)])) as Spec['items'],
    options: mergeValues(...options),
    rules,
    aliases,
    replaced: replaced.map((item) => item.name),
  }
}

/** The spec of some layers. The rows are those of the last layer that has any. */
export function buildSpec(layers: Layer[]): Spec {
  const rest = fold(layers)
  const given =
    layers
      .map(({ settings }) => settings.filter(({ option }) => option === 'builds'))
      .findLast((each) => each.length > 0) ?? []
  if (given.length > LIMITS.rows)
    throw new InputError(
      `there are more than ${LIMITS.rows} sub-matrices. Give one several items.`,
      given[LIMITS.rows]!.place,
    )
  const rows = given.map((setting): SubMatrix => {
    const settings = settingsOfRow(setting)
    const isItem = ({ option }: Setting) => OPTIONS[option].kind === 'items'
    const { options, rules } = fold([
      { settings: settings.filter((each) => !isItem(each)), aliases: rest.aliases },
    ])
    const classes = ITEM_CLASSES.filter((of) =>
      settings.some((each) => isItem(each) && OPTIONS[each.option].of === of),
    )
    return { place: setting.place, spec: fold([...layers, { settings }]), classes, options, rules }
  })
  return {
    ...rest,
    rows,
    replaced: [...new Set([rest, ...rows.map(({ spec }) => spec)].flatMap((each) => each.replaced))],
  }
}
