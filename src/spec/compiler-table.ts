// Which Linux gives which gcc and clang, and which standards each of those has. docs/compilers.md gives the sources.

export type PackagedFamily = 'gcc' | 'clang'

export interface Distribution extends Record<PackagedFamily, number[]> {
  /** The official image. It has glibc 2.28 or later, which Node 24 needs. */
  image: string
  /** The versions in the labels of the hosted runners that it is. */
  runners: string[]
  /** The CMake of its packages. A runner has a newer one. */
  cmake: string
  /** The version of the libstdc++ that its clangs take. */
  libstdcxx: number
  /** The same on its runners, if they have a newer gcc installed. */
  runnerLibstdcxx?: number
  /** The versions that `container: auto` sends here. A clang is safest beside a C++ library of its own time. */
  picks: Partial<Record<PackagedFamily, number[]>>
}

const span = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, at) => first + at)

/** Each has these versions among its own packages, for x86_64 and for arm64. */
// prettier-ignore
export const DISTRIBUTIONS: Distribution[] = [
  { image: 'ubuntu:20.04', runners: [], cmake: '3.16.3', libstdcxx: 9, gcc: span(7, 10), clang: span(6, 10), picks: { gcc: [7, 8], clang: span(6, 10) } },
  { image: 'ubuntu:22.04', runners: ['22.04'], cmake: '3.22.1', libstdcxx: 12, gcc: span(9, 12), clang: span(11, 15), picks: { gcc: [9, 10], clang: [11, 12] } },
  { image: 'debian:12', runners: [], cmake: '3.25.1', libstdcxx: 12, gcc: [11, 12], clang: [...span(13, 16), 19], picks: { gcc: [11, 12], clang: span(13, 16) } },
  { image: 'ubuntu:24.04', runners: ['24.04'], cmake: '3.28.3', libstdcxx: 13, runnerLibstdcxx: 14, gcc: span(9, 14), clang: span(14, 20), picks: {} },
  { image: 'debian:13', runners: [], cmake: '3.31.6', libstdcxx: 14, gcc: span(12, 14), clang: span(17, 19), picks: { gcc: [13, 14], clang: span(17, 19) } },
  // Its gcc 16 is a snapshot from before the release, so no range reaches it by itself.
  { image: 'ubuntu:26.04', runners: ['26.04', 'latest'], cmake: '4.2.0', libstdcxx: 15, gcc: span(11, 16), clang: span(17, 22), picks: { gcc: [15], clang: span(20, 22) } },
]

/** For each of the later standards: the first gcc and clang that CMake gives it, and the first CMake that does. */
export const FIRST_WITH_STANDARD: Record<string, Record<PackagedFamily, number> & { cmake: string }> = {
  'c++14': { gcc: 5, clang: 4, cmake: '3.1' },
  'c++17': { gcc: 5, clang: 4, cmake: '3.8' },
  'c++20': { gcc: 8, clang: 5, cmake: '3.12' },
  'c++23': { gcc: 11, clang: 12, cmake: '3.20' },
  'c++26': { gcc: 14, clang: 17, cmake: '3.30' },
  c17: { gcc: 8, clang: 6, cmake: '3.21' },
  c23: { gcc: 9, clang: 9, cmake: '3.21' },
}

/** From this libstdc++ on, clang up to this version fails on ordinary code: in any standard, or in those listed. */
const LIBRARY_CLASHES = [
  { libstdcxx: 14, clang: 17, standards: ['c++23', 'c++26'] },
  { libstdcxx: 16, clang: 18 },
]

export const clashesWithLibstdcxx = (clang: number, libstdcxx: number, standard = 'default') =>
  LIBRARY_CLASHES.some(
    (clash) =>
      clang <= clash.clang && libstdcxx >= clash.libstdcxx && (clash.standards?.includes(standard) ?? true),
  )

/** A compiler that is named with its major version. */
export interface Versioned {
  family: PackagedFamily
  version: number
}

/** Reads `g++-12`, and `g++12.2` as a full name spells it. */
export function versionedOf(name: string): Versioned | undefined {
  const [, driver, version] = /^(g\+\+|gcc|clang\+\+|clang)-?(\d+)(?:\.\d+)?$/.exec(name) ?? []
  return driver ? { family: driver.startsWith('g') ? 'gcc' : 'clang', version: Number(version) } : undefined
}

/** The versions that an image is known for. */
export const versionsOf = (family: PackagedFamily) =>
  DISTRIBUTIONS.flatMap(({ picks }) => picks[family] ?? []).sort((a, b) => a - b)

export const imageFor = ({ family, version }: Versioned) =>
  DISTRIBUTIONS.find(({ picks }) => picks[family]?.includes(version)) ??
  DISTRIBUTIONS.find((each) => each[family].includes(version))

export const lacksStandard = ({ family, version }: Versioned, standard: string) =>
  version < (FIRST_WITH_STANDARD[standard]?.[family] ?? 0)

export const isBefore = (version: string, other: string) =>
  version.localeCompare(other, 'en', { numeric: true }) < 0

/** `3.22` of `3.22.1`. */
export const seriesOf = (version: string) => version.split('.').slice(0, 2).join('.')

/** What to do about a compiler that a machine's packages lack. */
export function adviceFor({ family, version }: Versioned): string {
  if (imageFor({ family, version }))
    return `In a workflow, --container auto builds it in ${imageFor({ family, version })!.image}; on a laptop, add --engine auto.`
  if (version < versionsOf(family)[0]!)
    return `The images with ${family} ${version} are too old for the action's Node, so bring it with prepare.`
  const [driver, image] = family === 'gcc' ? ['g++', 'gcc'] : ['clang++', 'silkeh/clang']
  return `Bring it with prepare, or give it a sub-matrix with an image that has it: "-c ${driver} -v ${family}${version} --container ${image}:${version}".`
}
