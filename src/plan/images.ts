// What the Linux of a planned job lacks, beside the compiler.
import {
  clashesWithLibstdcxx,
  FIRST_WITH_STANDARD,
  isBefore,
  seriesOf,
  versionedOf,
} from '../spec/compiler-table.js'
import { textOf, type Values } from '../spec/options.js'
import type { Checkout } from './checkout.js'
import type { Combination } from './combine.js'
import { distributionOf, place, type Placed } from './runners.js'

const FIRST_WITH_PRESETS = '3.21'
/** The last series that takes projects which ask for less than 3.5. */
const LAST_OF_3 = '3.31'

/** The CMake that set-up installs in a build's image, unless the build brings its own. */
const cmakeOfImage = (placed: Placed, options: Values) =>
  placed.container && !options['cmake-version'] && !options.prepare
    ? distributionOf(placed)?.cmake
    : undefined

/** Says so if a build's image has a CMake that is too old for its standard. */
export function imageLacksStandard(placed: Placed, options: Values): string | undefined {
  const standard = placed.combination.items.standard.name
  const cmake = cmakeOfImage(placed, options)
  const isLacking = cmake && isBefore(cmake, FIRST_WITH_STANDARD[standard]?.cmake ?? '0')
  return isLacking ? `CMake ${seriesOf(cmake)} of ${placed.container} has no ${standard}` : undefined
}

/** If a build's image has a CMake that is too old for the project: why, and a `cmake-version` that will do. */
export function imageLacksCMake(placed: Placed, options: Values, checkout: Checkout) {
  const cmake = cmakeOfImage(placed, options)
  if (!cmake) return undefined
  const needed = [checkout.minimumCMake(options), options.preset && FIRST_WITH_PRESETS].find(
    (version) => version && isBefore(cmake, version),
  )
  if (!needed) return undefined
  return {
    reason: `${placed.container} has CMake ${seriesOf(cmake)}, and the project needs ${needed}`,
    version: isBefore(needed, '4') ? LAST_OF_3 : seriesOf(needed),
  }
}

/** A build whose image the plan chooses gets a CMake that will do there. The item's flags take it to the job. */
export function withNewEnoughCMake(
  combination: Combination,
  options: Values,
  checkout: Checkout,
): Combination {
  const { compiler } = combination.items
  if ((textOf(options, 'container') ?? (compiler.range && 'auto')) !== 'auto') return combination
  const version = imageLacksCMake(place(combination, options), options, checkout)?.version
  if (!version) return combination
  const flags = { ...compiler.flags, 'cmake-version': [version] }
  return { ...combination, items: { ...combination.items, compiler: { ...compiler, flags } } }
}

/** Says so if a build's clang cannot compile the standard library that it finds there. */
export function libraryClash(placed: Placed, options: Values): string | undefined {
  const { compiler: item, standard } = placed.combination.items
  const compiler = versionedOf(item.value)
  const choosesLibrary = options.cxxflags?.some((flag) =>
    /libc\+\+$|^--gcc-(toolchain|install-dir)/.test(flag),
  )
  if (compiler?.family !== 'clang' || choosesLibrary || options.toolchain) return undefined
  const distribution = distributionOf(placed)
  if (!distribution?.clang.includes(compiler.version)) return undefined
  const library = Math.max(distribution.libstdcxx, placed.container ? 0 : (distribution.runnerLibstdcxx ?? 0))
  return clashesWithLibstdcxx(compiler.version, library, standard.name)
    ? `${item.name} cannot compile the headers of libstdc++ ${library} as ${standard.name}`
    : undefined
}

/** A range leaves out the builds that cannot pass on the Linux that it chooses. */
export function whyRangeDrops(combination: Combination, options: Values): string | undefined {
  const placed = place(combination, options)
  return imageLacksStandard(placed, options) ?? libraryClash(placed, options)
}
