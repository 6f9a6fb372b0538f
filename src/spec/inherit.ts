import { InputError, suggest, type Place } from './errors.js'
import type { Reference } from './items.js'
import { LIMITS } from './limits.js'
import { canonical } from './names.js'
import { mergeValues, type ItemClass, type Values } from './options.js'
import type { Item } from './spec.js'

/** An item with its values read and its references still open. */
export interface Declared extends Omit<Item, 'flags'> {
  of: ItemClass
  place: Place
  steps: (Values | Reference)[]
}

const sizeOf = (values: Values) => Object.values(values).reduce((sum, list) => sum + list.length, 0)

/** Returns the function that gives an item's flags, with each `@name` replaced by that item's flags. */
export function inheritance(active: Declared[], replaced: Declared[]): (item: Declared) => Values {
  const all = [...active, ...replaced]
  const byName = new Map<string, Declared[]>()
  for (const item of all) {
    for (const name of new Set([item.name, item.value])) byName.set(name, [...(byName.get(name) ?? []), item])
  }
  const resolved = new Map<Declared, Values>()
  let total = 0

  function find({ inherit: name, place }: Reference, from: Declared): Declared {
    const named =
      byName.get(name) ??
      byName.get(canonical('build_type', name)) ??
      byName.get(canonical('standard', name)) ??
      []
    // "fast: @fast -X g" on the command line extends the file's item of that name.
    const others = named.length > 1 ? named.filter((item) => item !== from) : named
    const found = others.find((item) => item.of === from.of) ?? others[0]
    if (!found) throw new InputError(`no item is named "${name}".${suggest(name, [...byName.keys()])}`, place)
    if (found.of !== from.of && others.some((item) => item.of !== found.of)) {
      throw new InputError(`items of several classes are named "${name}". Rename one.`, place)
    }
    return found
  }

  function flagsOf(item: Declared, chain: Declared[]): Values {
    const known = resolved.get(item)
    if (known) return known
    if (chain.includes(item)) {
      const cycle = [...chain.slice(chain.indexOf(item)), item].map((each) => each.name).join(' → ')
      throw new InputError(`the references form a cycle: ${cycle}. Remove one of them.`, item.place)
    }
    if (chain.length > LIMITS.inheritanceDepth) {
      throw new InputError(
        `references are nested more than ${LIMITS.inheritanceDepth} deep. Flatten them.`,
        item.place,
      )
    }
    let size = 0
    const layers = item.steps.map((step) => {
      const values = 'inherit' in step ? flagsOf(find(step, item), [...chain, item]) : step
      size += sizeOf(values)
      if (size <= LIMITS.itemValues) return values
      const cause = `"${item.name}" has more than ${LIMITS.itemValues} values once its references are followed`
      throw new InputError(`${cause}. Inherit from each item only once.`, item.place)
    })
    if ((total += size) > LIMITS.allItemValues) {
      const cause = `the items have more than ${LIMITS.allItemValues} values once their references are followed`
      throw new InputError(`${cause}. Give the flags that they share to the command.`, item.place)
    }
    const flags = mergeValues(...layers)
    resolved.set(item, flags)
    return flags
  }
  return (item) => flagsOf(item, [])
}
