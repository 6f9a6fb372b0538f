// Which package a failed configure or build lacks.
import { describePackage, knownAmong, plainName } from '../toolchain/known-packages.js'
import type { CacheVariable } from './cache-file.js'
import { errorsIn } from './configure-log.js'

const NAMED_BY_CMAKE = /Could NOT find ([\w+.-]*[\w+])|configuration file provided by "([^"]+)"/
const NAMED_BY_PKG_CONFIG = /No package '([^']+)' found|Package '([^']+)'(?:, .*)? not found/g
/** `past-missing.cmake` goes by the same words. */
const SPEAKS_OF_ABSENCE = /found|find|missing|require|install/i
const RESULT_OF_SEARCH =
  /_(DIR|LIB(S|RARY|RARIES)?|INCLUDE(_DIRS?|_PATH)?|EXECUTABLE|PROGRAM|PATH|FOUND)(_DEBUG|_RELEASE)?$/i
const MISSING_FILE =
  /error: '?([\w+-]+)[\w+./-]*(?:: No such file|' file not found)|(?:cannot find|library not found for) -l([\w+-]+)/g

const namesIn = (matches: Iterable<RegExpMatchArray>) =>
  [...matches].map(([, ...names]) => names.find(Boolean)!)

/** What `find_package`, `find_library` and their kin looked for and did not find, whether or not it was needed. */
export function soughtInVain(cache: Map<string, CacheVariable>): string[] {
  // A find module often tries the package's own configuration file first.
  const keys = new Set([...cache.keys()].map((name) => name.toUpperCase()))
  return [...cache]
    .filter(([name, { value }]) => value.endsWith('-NOTFOUND') || (name.endsWith('_FOUND') && value === ''))
    .map(([name]) => name.replace(RESULT_OF_SEARCH, ''))
    .filter((name) => !keys.has(`FIND_PACKAGE_MESSAGE_DETAILS_${name.toUpperCase()}`))
}

/** A project's own message may name the package in any way, or not at all. */
function missingByOwnWords(error: string, cache: Map<string, CacheVariable>): string[] {
  const sought = knownAmong(soughtInVain(cache)).map(({ name }) => name)
  const words = error.split(/[^a-z\d+]+/i).map(plainName)
  const named = sought.filter((name) => words.includes(plainName(name)))
  return named.length > 0 || !/REQUIRED package\(s\) are missing/.test(error) ? named : sought
}

/** The packages whose absence CMake's errors are about, in their order. */
export function missingAtConfigure(output: string, cache: Map<string, CacheVariable>): string[] {
  const names = errorsIn(output).flatMap((text) => {
    const error = text.replace(/^.*/, '').replace(/\s+/g, ' ')
    if (/compatible with requested version|Found unsuitable version/.test(error)) return []
    const named = NAMED_BY_CMAKE.exec(error)
    if (named) return namesIn([named])
    if (/required packages? (was|were) not found/.test(error))
      return namesIn(output.matchAll(NAMED_BY_PKG_CONFIG))
    return SPEAKS_OF_ABSENCE.test(error) ? missingByOwnWords(error, cache) : []
  })
  return [...new Set(names)]
}

/** The known packages whose header or library a compiler or a linker did not find. */
export const missingAtBuild = (output: string): string[] =>
  knownAmong(namesIn(output.matchAll(MISSING_FILE))).map(({ name }) => name)

/** A sentence for each known package among some missing ones. */
export const adviceOnMissing = (names: string[]): string[] =>
  knownAmong(names).map(
    (known) => `${known.name} is missing: install it, or add it to packages (${describePackage(known)}).`,
  )
