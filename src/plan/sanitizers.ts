import type { Aliases } from '../spec/aliases.js'
import type { Values } from '../spec/options.js'

/** A build's flags, with those of its own aliases, and its variables and preset, which may name a sanitizer. */
function wordsOf(options: Values, aliases: Aliases): string {
  const flags = [options.cflags ?? [], options.cxxflags ?? []].flat()
  const expanded = flags.flatMap((flag) =>
    Object.hasOwn(aliases, flag) ? Object.values(aliases[flag]!).flat() : flag,
  )
  return [...expanded, ...(options['cmake-vars'] ?? []), ...(options.preset ?? [])]
    .filter((word) => !/=(OFF|FALSE|NO|0)$/i.test(word))
    .join('\n')
}

export const usesSanitizer = (options: Values, aliases: Aliases) =>
  /(?<![a-z])[atml]san(?![a-z])|saniti[sz]e/i.test(wordsOf(options, aliases))

/**
 * The options that a container needs for a build's sanitizer. TSan and MSan turn address randomisation off for
 * themselves, and the default seccomp profile forbids that.
 */
export const containerOptionsFor = (options: Values, aliases: Aliases): string[] =>
  /(?<![a-z])[tm]san(?![a-z])|saniti[sz].*(thread|memory)|(thread|memory).*saniti[sz]/i.test(
    wordsOf(options, aliases),
  )
    ? ['--security-opt', 'seccomp=unconfined']
    : []
