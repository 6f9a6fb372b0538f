import { ITEM_CLASSES, type ItemClass } from '../spec/options.js'
import type { Combination } from './combine.js'

/** The first thing that went wrong in a build. */
export interface Cause {
  /** Equal for builds that failed alike. */
  key: string
  title: string
  /** The title is a tool's message, which the build's own error does not hold. */
  isDiagnostic?: boolean
}

/** An error, with the line that caused it. */
export const withCause = (message: string, cause?: Cause) =>
  cause?.isDiagnostic ? `${message} The first error: ${cause.title}` : message

export interface FailureGroup<T> {
  title: string
  builds: T[]
  /** What tells these builds from those that passed: "all 6 have clang++-15 and c++20". */
  pattern: string
}

const UNNAMED: Partial<Record<ItemClass, Record<string, string>>> = {
  compiler: { default: 'the default compiler' },
  standard: { default: 'the default standard' },
  variant: { none: 'no variant' },
}

/** The fewest items that all the failed builds have and no passed one has. Of one class, each has any of a few. */
function patternOf(failed: Combination[], passed: Combination[]): string {
  if (passed.length === 0) return 'no build passed, so no item stands out'
  const names = ITEM_CLASSES.map((of) => new Set(failed.map(({ items }) => items[of].name)))
  // For each build that passed, the classes in which it is like the failed ones, as bits.
  const alike = [
    ...new Set(
      passed.map(({ items }) =>
        ITEM_CLASSES.reduce((bits, of, at) => bits | (Number(names[at]!.has(items[of].name)) << at), 0),
      ),
    ),
  ]
  const classesIn = (bits: number) => ITEM_CLASSES.flatMap((_, at) => (bits & (1 << at) ? [at] : []))
  const size = (bits: number) => classesIn(bits).reduce((sum, at) => sum + names[at]!.size, 0)
  const [best] = Array.from({ length: 2 ** ITEM_CLASSES.length }, (_, bits) => bits)
    .filter((bits) => alike.every((same) => (same & bits) !== bits))
    .sort((a, b) => size(a) - size(b))
  if (best === undefined || size(best) > 8) return 'no few items tell them from the builds that passed'

  const parts = classesIn(best).map((at, _, all) => {
    const choices = [...names[at]!].map((name) => UNNAMED[ITEM_CLASSES[at]!]?.[name] ?? name)
    return choices.length > 1 && all.length > 1 ? `(${choices.join(' or ')})` : choices.join(' or ')
  })
  const list = parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts[0]
  return `${failed.length === 1 ? 'it has' : `all ${failed.length} have`} ${list}`
}

/** Groups failed builds by their causes, the largest group first. */
export function groupFailures<T extends { planned: Combination; cause: Cause }>(
  failed: T[],
  passed: Combination[],
): FailureGroup<T>[] {
  const groups = new Map<string, T[]>()
  for (const build of failed) groups.set(build.cause.key, [...(groups.get(build.cause.key) ?? []), build])
  return [...groups.values()]
    .sort((a, b) => b.length - a.length)
    .map((builds) => ({
      title: builds[0]!.cause.title,
      builds,
      pattern: patternOf(
        builds.map(({ planned }) => planned),
        passed,
      ),
    }))
}
