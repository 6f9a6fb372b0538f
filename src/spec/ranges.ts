import { versionedOf, versionsOf, type PackagedFamily } from './compiler-table.js'
import { InputError, type Place } from './errors.js'

/** `g++-9..15`, or `clang++-14..` without an end. */
interface Range {
  driver: string
  family: PackagedFamily
  first: number
  last?: number
}

function readRange(text: string, place: Place): Range | undefined {
  const [, driver, first, last] = /^([\w+]+)-(\d*)\.\.(\d*)$/.exec(text) ?? []
  if (!driver) return undefined
  const family = versionedOf(`${driver}-1`)?.family
  if (!family)
    throw new InputError(
      'only g++, gcc, clang++ and clang take a range. List the versions one by one.',
      place,
    )
  if (!first)
    throw new InputError(
      `a range needs its first version, as in ${driver}-${versionsOf(family)[0]}..${last}.`,
      place,
    )
  if (last && (Number(last) < Number(first) || Number(last) > 99))
    throw new InputError(
      `a range goes from a lower major version to a higher one, as in ${driver}-12..15.`,
      place,
    )
  return { driver, family, first: Number(first), last: last ? Number(last) : undefined }
}

/** The compilers that a range stands for; undefined if the text is no range. */
export function expandRange(text: string, place: Place): string[] | undefined {
  const range = readRange(text, place)
  if (!range) return undefined
  const { driver, family, first, last = versionsOf(family).at(-1)! } = range
  if (last < first)
    throw new InputError(
      `the newest ${family} that this release knows is ${last}. Name ${driver}-${first} by itself.`,
      place,
    )
  return Array.from({ length: last - first + 1 }, (_, at) => `${driver}-${first + at}`)
}

/** Tells whether a compiler's name lies in a rule's range; undefined if the text is no range. */
export function rangeTest(text: string, place: Place): ((name: string) => boolean) | undefined {
  const range = readRange(text, place)
  if (!range) return undefined
  return (name) => {
    const { family, version = 0 } = versionedOf(name) ?? {}
    return family === range.family && version >= range.first && version <= (range.last ?? Infinity)
  }
}
