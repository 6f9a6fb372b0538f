import { InputError, suggest, type Place } from './errors.js'

/** What `<version>[_<architecture>][_<toolset>]` stands for. */
export interface VisualStudio {
  /** The alias without its architecture, as it appears in a build's name. */
  name: string
  year: number
  major: number
  generator: string
  /** The first CMake with that generator, where it is newer than the oldest that we support. */
  cmake?: string
  architecture?: string
  /** CMake's `-T`. */
  toolset: string
  defaultToolset: string
}

const VERSIONS = [
  { year: 2005, major: 8, toolset: 80 },
  { year: 2008, major: 9, toolset: 90 },
  { year: 2010, major: 10, toolset: 100 },
  { year: 2012, major: 11, toolset: 110 },
  { year: 2013, major: 12, toolset: 120 },
  { year: 2015, major: 14, toolset: 140 },
  { year: 2017, major: 15, toolset: 141 },
  { year: 2019, major: 16, toolset: 142 },
  { year: 2022, major: 17, toolset: 143, cmake: '3.21' },
  { year: 2026, major: 18, toolset: 145, cmake: '4.2' },
]

/** The architectures of Visual Studio: the word in an alias, CMake's `-A`, and the years that have it. */
const TARGETS = [
  { word: '32', architecture: 'x86', platform: 'Win32', from: 2005, to: Infinity },
  { word: '64', architecture: 'x86_64', platform: 'x64', from: 2005, to: Infinity },
  { word: 'arm', architecture: 'arm', platform: 'ARM', from: 2012, to: 2022 },
  { word: 'arm64', architecture: 'arm64', platform: 'ARM64', from: 2017, to: Infinity },
  { word: 'ia64', architecture: 'ia64', platform: 'Itanium', from: 2005, to: 2012 },
]

const GRAMMAR = /^vs(\d{4})(?:_(32|64|arm64|arm|ia64))?((?:_v(\d+))?(?:_(clang|clang_c2|xp))?)$/

/** CMake's `-A` for an architecture, or undefined if that year's Visual Studio cannot build for it. */
export function platformOf(year: number, architecture: string): string | undefined {
  return TARGETS.find((each) => each.architecture === architecture && each.from <= year && year <= each.to)
    ?.platform
}

/** Reads an alias. Any other compiler name gives undefined; an impossible alias is an error. */
export function parseVisualStudio(alias: string, place?: Place): VisualStudio | undefined {
  if (!/^vs\d/i.test(alias)) return undefined
  const fail: (why: string) => never = (why) => {
    throw new InputError(`"${alias}" is not a Visual Studio: ${why}`, place)
  }
  const [, year, word, suffix, number, flavour] = GRAMMAR.exec(alias.toLowerCase()) ?? []
  if (!year) fail('write <version>[_<architecture>][_<toolset>], in that order, as in vs2022_64_v142.')
  const version = VERSIONS.find((each) => each.year === Number(year))
  if (!version)
    fail(
      `there is no version ${year}.${suggest(
        '',
        VERSIONS.map((each) => `vs${each.year}`),
      )}`,
    )

  const target = TARGETS.find((each) => each.word === word)
  if (target && version.year < target.from) fail(`${word} needs vs${target.from} or later.`)
  if (target && version.year > target.to) fail(`${word} ended with vs${target.to}.`)

  const base = number ? Number(number) : version.toolset
  const known = VERSIONS.map((each) => `v${each.toolset}`)
  if (!known.includes(`v${base}`)) fail(`there is no toolset v${base}. The choices are ${known.join(', ')}.`)
  if (base > version.toolset)
    fail(`v${base} is newer than vs${year}, whose own toolset is v${version.toolset}.`)

  let toolset = `v${base}`
  if (flavour === 'xp') {
    if (base < 90 || base > 142) fail(`v${base} has no XP form. Name one that has, such as v141_xp.`)
    toolset += '_xp'
  } else if (flavour) {
    if (base < 140) fail('clang needs v140 (vs2015) or later.')
    toolset = base >= 142 ? 'ClangCL' : `${toolset}_clang_c2`
  }
  return {
    name: `vs${year}${suffix}`,
    year: version.year,
    major: version.major,
    generator: `Visual Studio ${version.major} ${year}`,
    cmake: version.cmake,
    architecture: target?.architecture,
    toolset,
    defaultToolset: `v${version.toolset}`,
  }
}

/** A Visual Studio is named by a compiler item, or by its generator. */
export function studioOf(compiler: string, generator = ''): VisualStudio | undefined {
  const year = /^Visual Studio \d+ (\d{4})/.exec(generator)?.[1]
  return (
    parseVisualStudio(compiler) ??
    parseVisualStudio(year ? `vs${year}${compiler === 'clang-cl' ? '_clang' : ''}` : '')
  )
}
