/** What the text of a source or a header says about other files, whatever conditions stand around it. */
export interface Directives {
  /** The names in `#include` and its kin, each after its opening `<` or `"`. */
  includes: string[]
  /** The same, for `__has_include`. */
  probes?: string[]
  /** The macros in lines such as `#include CONFIG_FILE`. */
  computed?: string[]
  /** It has the assembler read a file, which no compiler reports. */
  incbin?: boolean
  /** It mentions `__DATE__`, `__TIME__` or `__TIMESTAMP__`. */
  dated?: boolean
}

const INCLUDE =
  /#[ \t]*(?:include(?:_next)?|import|embed)(?:[ \t]|\\\r?\n|\/\*.*?\*\/)*(?:([<"][^>"\n]+)[>"]|\b([A-Za-z_]\w*)(?=[ \t]*(?:[(\r\n]|\/[/*]|$)))/g
const PROBE = /has_(?:include|embed)\w*\s*\(\s*([<"][^>"\n]+)[>"]/gi
const LITERAL_OR_COMMENT = /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\.){1,4}'|(\/\/.*|\/\*[^]*?\*\/)/g

/** C text without its comments, and with its continued lines joined. */
export const withoutComments = (text: string) =>
  text.replace(/\\\r?\n/g, '').replace(LITERAL_OR_COMMENT, (all, comment?: string) => (comment ? ' ' : all))

/** Decodes a name. That also copies it: a piece of a string would keep the whole text in memory. */
const own = (name: string) => Buffer.from(name, 'latin1').toString()

export function readDirectives(text: string): Directives {
  const directives: Directives = { includes: [] }
  for (const [, name, macro] of text.matchAll(INCLUDE)) {
    if (name) directives.includes.push(own(name))
    else (directives.computed ??= []).push(own(macro!))
  }
  if (/has_|HAS_/.test(text))
    for (const [, name] of text.matchAll(PROBE)) (directives.probes ??= []).push(own(name!))
  const isIn = (pattern: RegExp) => pattern.test(text) && pattern.test(withoutComments(text))
  if (isIn(/\.incbin\b|\.include\s*\\"/)) directives.incbin = true
  if (isIn(/__(DATE|TIME|TIMESTAMP)__/)) directives.dated = true
  return directives
}
