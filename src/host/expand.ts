import { ENV_REFERENCE, refersToEnv } from '../spec/env-references.js'
import { InputError } from '../spec/errors.js'
import { isSingle, OPTIONS, type OptionName, type Values } from '../spec/options.js'
import { withShellVariables } from '../spec/shell-script.js'
import { shellWords } from '../spec/tokens.js'
import { readValues } from '../spec/values.js'
import { inheritedEnvironment, lookUp, ON_WINDOWS, type Environment } from './environment.js'
import { CMD_COMMENT } from './process.js'

function valueOf(name: string, env: Environment, source: string, text: string): string {
  const value = Object.hasOwn(env, name) ? env[name] : ON_WINDOWS ? lookUp(env, name) : undefined
  if (value !== undefined) return value
  const fix = 'Set it on the machine that builds, in the env of the step, or with prepare.'
  throw new InputError(`the environment variable ${name} is not set. ${fix}`, { source, text })
}

/** Replaces each `$env{NAME}`. `source` names the option for an error. */
export function expandEnv(text: string, source: string, env?: Environment): string {
  return text.replace(ENV_REFERENCE, (_, name: string) =>
    valueOf(name, env ?? inheritedEnvironment(), source, text),
  )
}

/** Expands all values but shell commands, which are left to `forShell`. */
export function expandValues(values: Values, env: Environment): Values {
  const expanded = { ...values }
  for (const [option, list] of Object.entries(values) as [OptionName, string[]][]) {
    const { kind } = OPTIONS[option]
    if (kind === 'shell' || !list.some(refersToEnv)) continue
    const source = `--${option}`
    expanded[option] = list.flatMap((value) => {
      const text = expandEnv(value, source, env)
      if (/[\r\n]/.test(text))
        throw new InputError('its value holds a line break, which CMake cannot store.', {
          source,
          text: value,
        })
      if (isSingle(option))
        return kind === 'path' || (kind === 'text' && !OPTIONS[option].choices && !OPTIONS[option].form)
          ? [text]
          : readValues(option, text, { source, text: value })
      // A variable that stands alone among flags may hold several.
      const isList = /^(flags|link|words)$/.test(kind) && /^\$env\{[^{}]+\}$/.test(value)
      return isList ? shellWords(text, { source }).map((word) => word.text) : [text]
    })
  }
  return expanded
}

/** cmd.exe knows only double quotes, which end with the line. It reads a value as code once that closes them. */
function withCmdVariables(script: string, check: (name: string, forbidden: RegExp) => void): string {
  const rewrite = (line: string) =>
    line.replace(ENV_REFERENCE, (_, name: string, at: number) => {
      check(name, /["\r\n]/)
      return line.slice(0, at).split('"').length % 2 === 0 ? `%${name}%` : `"%${name}%"`
    })
  return script.replace(/^.*/gm, (line) => (CMD_COMMENT.test(line) ? line : rewrite(line)))
}

/** Turns each `$env{NAME}` of a script into the shell's own reference, so that its value stays one piece of text. */
export function forShell(script: string, source: string, env: Environment, windows = ON_WINDOWS): string {
  function check(name: string, forbidden?: RegExp): void {
    const value = valueOf(name, env, source, script)
    if (!windows && !/^[A-Za-z_]\w*$/.test(name))
      throw new InputError(`a shell cannot read a variable named ${name}. Use letters, digits and _.`, {
        source,
        text: script,
      })
    if (forbidden?.test(value)) {
      const cause = windows
        ? 'holds a quote or a line break, which cmd would read as code'
        : 'is not a whole number, as $(( )) needs'
      throw new InputError(`the value of ${name} ${cause}. Change it, or read it in a script of your own.`, {
        source,
        text: script,
      })
    }
  }
  if (windows) return withCmdVariables(script, check)
  return withShellVariables(script, (name, use) =>
    check(name, use === 'number' ? /^(?![-+]?\d+$)/ : undefined),
  )
}
