// Finds out how a POSIX shell would read each `$env{NAME}` of a script, and puts the shell's own reference there.

/** `text`: a variable gives its value as it is. `number`: the shell would evaluate the value. */
export type Use = 'text' | 'number'

const REFERENCE = /\$env\{([^{}]+)\}/y
const HERE_DOCUMENT = /<<(-?)[ \t]*((?:'[^']*'|"[^"]*"|\\.|[^\s;&|<>()'"\\])+)/y
const WORD = /[a-z]+(?=[\s;)]|$)/y

class Rewriter {
  private at = 0
  /** The here-documents whose bodies start on the next line. */
  private readonly pending: { end: string; stripsTabs: boolean; isQuoted: boolean }[] = []

  constructor(
    private readonly script: string,
    private readonly onReference: (name: string, use: Use) => void,
  ) {}

  /** Commands, up to the `closer` of a substitution. */
  commands(closer?: ')' | '`' | '}'): string {
    let out = ''
    let depth = 0
    let openCases = 0
    while (this.at < this.script.length) {
      const next = this.script[this.at]!
      if (next === closer && (closer !== ')' || depth + openCases === 0)) break
      const startsWord = closer !== '}' && (out === '' || /[\s;&|()]$/.test(out)) && !/\\.$/.test(out)
      const word = startsWord ? this.peek(WORD)?.[0] : undefined
      // The patterns of `case` end in a parenthesis that closes nothing.
      if (/(^|[\n;&|(]|\b(then|do|else))\s*$/.test(out.slice(-20)))
        openCases += Number(word === 'case') - Number(word === 'esac')
      if (next === '(') depth++
      if (next === ')' && depth > 0) depth--
      if (next === '#' && startsWord) out += this.take(closer === '`' ? /[^\n`]*/y : /.*/y)
      else if (next === "'") out += this.singleQuoted()
      else if (next === '"') out += this.take(/"/y) + this.expanding('"') + this.take(/"/y)
      else if (next === '\n') out += this.take(/\n/y) + this.bodies()
      else out += this.reference('"', '"') ?? this.substitution(false) ?? this.hereDocument() ?? this.plain()
    }
    return out
  }

  /** The inside of double quotes, or of a here-document. */
  expanding(closer?: '"' | '}'): string {
    let out = ''
    while (this.at < this.script.length && this.script[this.at] !== closer)
      out += this.reference('', '') ?? this.substitution(true) ?? this.plain()
    return out
  }

  private singleQuoted(): string {
    let out = this.take(/'/y)
    while (this.at < this.script.length && this.script[this.at] !== "'")
      out += this.reference(`'"`, `"'`) ?? this.take(/[^]/y)
    return out + this.take(/'/y)
  }

  private substitution(inQuotes: boolean): string | undefined {
    if (this.peek(/\$\(\(/y)) return this.arithmetic()
    if (this.peek(/\$\(/y)) return this.take(/../y) + this.commands(')') + this.take(/\)/y)
    if (this.peek(/`/y)) return this.take(/./y) + this.commands('`') + this.take(/`/y)
    if (this.peek(/\$\{/y))
      return this.take(/../y) + (inQuotes ? this.expanding('}') : this.commands('}')) + this.take(/\}/y)
    return undefined
  }

  private arithmetic(): string {
    let out = this.take(/\$\(\(/y)
    for (let depth = 2; depth > 0 && this.at < this.script.length;) {
      const piece = this.reference('', '', 'number') ?? this.plain()
      depth += Number(piece === '(') - Number(piece === ')')
      out += piece
    }
    return out
  }

  /** A quoted delimiter would keep every variable from expanding, so it loses its quotes, and the body is escaped. */
  private hereDocument(): string | undefined {
    if (this.peek(/<<</y)) return this.take(/<<</y)
    const [all, dash, word] = this.peek(HERE_DOCUMENT) ?? []
    if (!all) return undefined
    this.at += all.length
    const end = word!.replace(/['"\\]/g, '')
    const isQuoted = end !== word
    this.pending.push({ end, stripsTabs: dash === '-', isQuoted })
    return isQuoted ? `<<${dash}${this.delimiterFor(end)}` : all
  }

  private delimiterFor(end: string): string {
    let word = end.replace(/\W/g, '_') || 'END'
    while (word !== end && this.script.includes(word)) word += '_'
    return word
  }

  private bodies(): string {
    let out = ''
    for (const { end, stripsTabs, isQuoted } of this.pending.splice(0)) {
      let body = ''
      while (this.at < this.script.length) {
        const line = this.take(/[^\n]*\n?/y)
        if (line.replace(stripsTabs ? /^\t+|\n$/g : /\n$/, '') === end) break
        body += line
      }
      const text = isQuoted ? body.replace(/\\|`|\$(?!env\{[^{}]+\})/g, '\\$&') : body
      out += `${new Rewriter(text.replace(/(?<!^|\n)$/, '\n'), this.onReference).expanding()}${isQuoted ? this.delimiterFor(end) : end}\n`
    }
    return out
  }

  private reference(before: string, after: string, use: Use = 'text'): string | undefined {
    const [all, name] = this.peek(REFERENCE) ?? []
    if (!all) return undefined
    this.at += all.length
    this.onReference(name!, use)
    return `${before}\${${name}}${after}`
  }

  /** One character, or one that is escaped. A backslash before a reference is part of a path. */
  private plain(): string {
    if (!this.peek(/\\\$env\{[^{}]+\}/y)) return this.take(/\\?[^]/y)
    this.at++
    return '\\\\'
  }

  private peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at
    return pattern.exec(this.script)
  }

  private take(pattern: RegExp): string {
    const text = this.peek(pattern)?.[0] ?? ''
    this.at += text.length
    return text
  }
}

/** The script with each reference as a variable that gives one word. Comments stay as they are. */
export const withShellVariables = (script: string, onReference: (name: string, use: Use) => void) =>
  script.includes('$env{') ? new Rewriter(script, onReference).commands() : script
