import vm from 'node:vm'
import { InputError, messageOf, type Place } from '../spec/errors.js'
import { LIMITS } from '../spec/limits.js'

const PYTHON: Record<string, string> = { '\\A': '^', '\\Z': '$', '(?P<': '(?<', '++': '\\+\\+', '{,': '{0,' }

/** Translates a Python regular expression, in which `++` is literal text, as in `g++`. */
export function compilePattern(pattern: string, place: Place): RegExp {
  if (pattern.length > LIMITS.patternLength) {
    throw new InputError(
      `a pattern has at most ${LIMITS.patternLength} characters. Split it with commas.`,
      place,
    )
  }
  const [prefix = '', flags = ''] = /^\(\?([aiLmsux]+)\)/.exec(pattern) ?? []
  const syntax = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?P<|\(\?P=(\w+)\)|\(\?#[^)]*\)|\+\+|\{,(?=\d)|\s|#.*/g
  const source = pattern.slice(prefix.length).replace(syntax, (token, group?: string) => {
    if (group) return `\\k<${group}>`
    if (token.startsWith('(?#') || (flags.includes('x') && /^[\s#]/.test(token))) return ''
    return PYTHON[token] ?? token.replace(/^(\[\^?)\]/, '$1\\]')
  })
  try {
    return new RegExp(source, flags.includes('i') ? 'i' : '')
  } catch (error) {
    const cause = messageOf(error).split(': ').at(-1)?.toLowerCase()
    const fix = pattern.startsWith('*')
      ? 'Write .* for "anything".'
      : 'Put \\ before a character meant literally.'
    throw new InputError(`"${pattern}" is not a regular expression: ${cause}. ${fix}`, place)
  }
}

const sandbox: { work?: () => unknown } = {}

/** For each subject, whether the pattern is found in one of its spellings. Endless backtracking is an error. */
export function search(pattern: string, subjects: string[][], place: Place): boolean[] {
  const regex = compilePattern(pattern, place)
  sandbox.work = () => subjects.map((spellings) => spellings.some((name) => regex.test(name)))
  // Only a script can be stopped in the middle of a match.
  const timeout = LIMITS.patternMilliseconds + Math.ceil(subjects.length / 500)
  try {
    return vm.runInContext('work()', vm.createContext(sandbox), { timeout }) as boolean[]
  } catch (error) {
    if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error
    throw new InputError(`"${pattern}" backtracks without end. Remove nested repeats such as (a+)*.`, place)
  }
}
