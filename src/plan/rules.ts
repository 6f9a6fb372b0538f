import { describePlace, InputError, nearest, suggest, type Place } from '../spec/errors.js'
import { canonical, systemOf } from '../spec/names.js'
import { isOn, ITEM_CLASSES, OPTIONS, textOf, type ItemClass, type Values } from '../spec/options.js'
import { rangeTest } from '../spec/ranges.js'
import type { Rule, Spec } from '../spec/spec.js'
import { optionsOfBuild, type Combination, type Dropped } from './combine.js'
import { coverPairs } from './cover.js'
import { search } from './pattern.js'

/** A combination, with the names that probing its compiler added. */
export interface Candidate {
  combination: Combination
  /** The full name, in its ordinary and its plain spelling. */
  fullNames?: string[]
  compilerNames?: string[]
}

export interface Selection<T> {
  kept: T[]
  dropped: Dropped[]
  warnings: string[]
}

function itemNames({ combination, compilerNames = [] }: Candidate, of: ItemClass): string[] {
  const { name, value } = combination.items[of]
  if (of === 'system') return [name, systemOf(name)]
  return of === 'compiler' ? [name, value, ...compilerNames] : [name]
}

function spellings({ combination, fullNames = [] }: Candidate): string[] {
  return [combination.name, ...fullNames].flatMap((name) =>
    name.includes('+') ? [name, name.replaceAll('+', 'x')] : [name],
  )
}

/** For each candidate, whether one value of a rule matches it. */
function matching(rule: Rule, value: string, candidates: Candidate[]): boolean[] {
  const { of } = OPTIONS[rule.option]
  if (!of) return search(value, candidates.map(spellings), rule.place)
  const inRange = of === 'compiler' ? rangeTest(value, rule.place) : undefined
  if (inRange) return candidates.map((each) => itemNames(each, of).some(inRange))
  const wanted = canonical(of, value)
  return candidates.map((each) => itemNames(each, of).some((name) => canonical(of, name) === wanted))
}

/** The command's rules, which apply to every candidate, then those of each sub-matrix and item, which apply to their own. */
function scopes<T extends Candidate>(
  spec: Spec,
  candidates: T[],
): Map<Rule, { owner?: string; subjects: T[] }> {
  const scoped = new Map<Rule, { owner?: string; subjects: T[] }>(
    spec.rules.map((rule) => [rule, { subjects: candidates }]),
  )
  function add(rule: Rule, owner: string, candidate: T): void {
    if (!scoped.has(rule)) scoped.set(rule, { owner, subjects: [] })
    scoped.get(rule)!.subjects.push(candidate)
  }
  for (const candidate of candidates) {
    const { items, row } = candidate.combination
    for (const rule of row?.rules ?? []) add(rule, 'its sub-matrix', candidate)
    for (const of of ITEM_CLASSES) for (const rule of items[of].rules) add(rule, items[of].name, candidate)
  }
  return scoped
}

/** Keeps the candidates that pass every rule. The first rule that a candidate fails is its reason. */
export function applyRules<T extends Candidate>(spec: Spec, candidates: T[]): Selection<T> {
  const reasons = new Map<T, string>()
  const warnings: string[] = []
  for (const [rule, { owner, subjects }] of scopes(spec, candidates)) {
    const { short, of } = OPTIONS[rule.option]
    const needed = rule.option.endsWith('-all') ? rule.values.length : 1
    const hits = new Uint32Array(subjects.length)
    for (const value of rule.values) {
      const matches = matching(rule, value, subjects)
      matches.forEach((match, at) => (hits[at]! += Number(match)))
      if (matches.includes(true) || spec.replaced.includes(value)) continue
      if (owner && matching(rule, value, candidates).includes(true)) continue
      const names = candidates
        .slice(0, 5000)
        .flatMap((each) => (of ? itemNames(each, of) : [each.combination.name]))
      const closest = nearest(value, new Set(names))
      warnings.push(
        `${describePlace(rule.place)}: "${value}" matches nothing. The nearest name is "${closest}".`,
      )
    }
    const reason = `${owner ? `${owner}: ` : ''}${short ? `-${short}` : `--${rule.option}`} ${rule.values.join(',')}`
    const excludes = rule.option.startsWith('exclude')
    subjects.forEach((subject, at) => {
      const matched = hits[at]! >= needed
      if (matched === excludes && rule.values.length > 0 && !reasons.has(subject))
        reasons.set(subject, `the filter "${reason}"`)
    })
  }
  const selection: Selection<T> = { kept: [], dropped: [], warnings: [...new Set(warnings)] }
  for (const candidate of candidates) {
    const reason = reasons.get(candidate) ?? candidate.combination.impossible
    if (reason)
      selection.dropped.push({ name: candidate.fullNames?.[0] ?? candidate.combination.name, reason })
    else selection.kept.push(candidate)
  }
  return selection
}

/** With `cover: pairs`, moves the builds that are not needed to the dropped ones. Gives how many those are. */
export function applyCover<T extends Candidate>(selection: Selection<T>, options: Values): number {
  if (textOf(options, 'cover') !== 'pairs' || options.name) return 0
  const all = selection.kept
  const needed = coverPairs(all.map(({ combination }) => combination))
  selection.kept = all.filter(({ combination }) => needed.has(combination))
  for (const { combination } of all)
    if (!needed.has(combination))
      selection.dropped.push({
        name: combination.name,
        reason: 'cover: pairs, and other builds have its pairs',
      })
  return all.length - needed.size
}

/** Narrows a selection to the build of one name, planned or full. */
export function pickByName<T extends Candidate>({ kept, dropped }: Selection<T>, name: string): T[] {
  const picked = kept.filter((each) => spellings(each).includes(name))
  if (picked.length > 0) return picked
  const place = { source: 'name', text: name }
  const gone = dropped.find((each) => each.name === name)
  if (gone) throw new InputError(`this build is dropped: ${gone.reason}.`, place)
  const names = kept.map((each) => each.combination.name)
  throw new InputError(`the items make no build of this name.${suggest(name, names)}`, place)
}

/** Warns of each row whose builds were all dropped. */
export function rowsWithoutBuilds(
  { rows }: Spec,
  all: Combination[],
  { kept, dropped }: Selection<Candidate>,
): string[] {
  const used = new Set(kept.map(({ combination }) => combination.row))
  return rows
    .filter((row) => !used.has(row))
    .map((row) => {
      const { name } = all.find((combination) => combination.row === row)!
      const reason = dropped.find((each) => each.name === name)?.reason
      return `${describePlace(row.place)}: this sub-matrix gives no build. ${name} is dropped: ${reason}. Change that, or remove the row.`
    })
}

export function refuseEmpty({ kept, dropped }: Selection<unknown>, options: Values): void {
  if (kept.length > 0 || isOn(options, 'allow-empty')) return
  const counts = new Map<string, number>()
  for (const { reason } of dropped) counts.set(reason, (counts.get(reason) ?? 0) + 1)
  const lines = [...counts].slice(0, 10).map(([reason, count]) => `\n  ${count} dropped: ${reason}`)
  throw new InputError(
    `no build is left. Change the items or the filters, or set allow-empty.${lines.join('')}`,
  )
}

/** All the options of a combination, in a form that can be compared. */
export function optionsMeant(spec: Spec, combination: Combination): unknown {
  const options = Object.entries(optionsOfBuild(spec, combination))
  return options.filter(([name, [value]]) => value !== 'false' || name === 'upload').sort()
}

/** Drops repeats of one build, and refuses two different builds whose names a file system cannot tell apart. */
export function uniqueNames<T>(
  builds: T[],
  nameOf: (build: T) => string,
  meaningOf: (build: T) => unknown,
  placeOf: (build: T) => Place | undefined,
): T[] {
  const byName = new Map<string, T>()
  for (const build of builds) {
    const name = nameOf(build)
    const namesake = byName.get(name.toLowerCase())
    if (namesake === undefined) byName.set(name.toLowerCase(), build)
    else if (nameOf(namesake) !== name) {
      throw new InputError(
        `the builds ${nameOf(namesake)} and ${name} differ only in letter case. Rename one of the items.`,
        placeOf(build),
      )
    } else if (JSON.stringify(meaningOf(namesake)) !== JSON.stringify(meaningOf(build))) {
      const [first, second] = [placeOf(namesake), placeOf(build)]
      const fix =
        first && first !== second
          ? `The other comes from ${describePlace(first)}. Give one of the sub-matrices a variant of its own.`
          : 'Rename an item, or drop one with a filter.'
      throw new InputError(`two different builds are named ${name}. ${fix}`, second)
    }
  }
  return [...byName.values()]
}
