/** What the text of a source or a header says about other files, whatever conditions stand around it. */
export interface Directives {
  /** The names in `#include`, `__has_include` and their kin, each after its opening `<` or `"`. */
  includes: string[]
  /** The macros in lines such as `#include CONFIG_FILE`. */
  computed?: string[]
  /** It has the assembler read a file, which no compiler reports. */
  incbin?: boolean
  /** It mentions `__DATE__`, `__TIME__` or `__TIMESTAMP__`. */
  dated?: boolean
}

const GAP = String.raw`(?:[ \t\f\v]|/\*(?:[^*]|\*(?!/))*\*/)*`
const INCLUDE = new RegExp(
  String.raw`(?:#|%:)${GAP}(?:include(?:_next)?|import|embed)${GAP}(?:([<"][^>"\n]+)[>"]|\b([A-Za-z_]\w*)(?=[ \t]*(?:[(\r\n]|/[/*]|$)))`,
  'g',
)
const PROBE = new RegExp(
  String.raw`has_(?:include|embed)\w*${GAP}\(${GAP}(?:([<"][^>"\n]+)[>"]|(\w{4,})${GAP}[()])`,
  'gi',
)
const LITERAL_OR_COMMENT =
  /R"([^\s(\\]{0,16})\([^]*?\)\1"|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\.){1,4}'|(\/\/(?:\\\r?\n|.)*|\/\*[^]*?\*\/)/g

/** A word in a string, which may be cut into several literals. */
const inLiterals = (word: string) => [...word].join('(?:"\\s*")?')
/** The assembler takes its directives in any letter case. A string that merely ends in `.include` is none. */
export const INCBIN = new RegExp(
  String.raw`\.(?:"\s*")?(?:${inLiterals('incbin')}\b|${inLiterals('include')}(?:(?:\s|\\t|"\s*")*\\"|(?:\s|\\t)+"))`,
  'i',
)
export const CLOCK = /__(DATE|TIME|TIMESTAMP)__/

export const replaceComments = (text: string, replace: (comment: string) => string) =>
  text.replace(LITERAL_OR_COMMENT, (all, _: string, comment?: string) => (comment ? replace(comment) : all))

const joinLines = (text: string) => text.replace(/\\[ \t]*\r?\n/g, '')

/** C text without its comments, and with its continued lines joined. */
const withoutComments = (text: string) => replaceComments(joinLines(text), () => ' ')

/** The macros that a text defines, as `NAME=value`. The value of one with parameters starts with those. */
export const definitionsIn = (text: string) =>
  [...withoutComments(text).matchAll(/^[ \t]*#[ \t]*define[ \t]+(\w+)(.*)/gm)].map(
    ([, name, value]) => `${name}=${value!.trim()}`,
  )

/** Decodes a name. That also copies it: a piece of a string would keep the whole text in memory. */
const own = (name: string) => Buffer.from(name, 'latin1').toString()

export function readDirectives(written: string): Directives {
  const text = joinLines(written)
  const directives: Directives = { includes: [] }
  const probes = /has_(include|embed)/i.test(text) ? text.matchAll(PROBE) : []
  for (const [, name, macro] of [...text.matchAll(INCLUDE), ...probes]) {
    if (name) directives.includes.push(own(name))
    else (directives.computed ??= []).push(own(macro!))
  }
  const isIn = (pattern: RegExp) => pattern.test(text) && pattern.test(withoutComments(text))
  if (isIn(INCBIN)) directives.incbin = true
  if (isIn(CLOCK)) directives.dated = true
  return directives
}
