import { ENV_REFERENCE, refersToEnv } from '../spec/env-references.js'
import { InputError } from '../spec/errors.js'
import { isSingle, OPTIONS, type OptionName, type Values } from '../spec/options.js'
import { shellWords } from '../spec/tokens.js'
import { readValues } from '../spec/values.js'
import { inheritedEnvironment, lookUp, ON_WINDOWS, type Environment } from './environment.js'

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

/** Turns each `$env{NAME}` of a command into the shell's own reference, so that its value stays one piece of text. */
export function forShell(line: string, source: string, env: Environment): string {
  let quote = ''
  return line.replace(/\$env\{([^{}]+)\}|\\[^$]|["']/g, (token, name?: string) => {
    if (!name) {
      if (token.length === 1 && (quote === '' || quote === token)) quote = quote ? '' : token
      return token
    }
    valueOf(name, env, source, line)
    if (ON_WINDOWS) return quote === '"' ? `%${name}%` : `"%${name}%"`
    return quote === '"' ? `\${${name}}` : `${quote}"\${${name}}"${quote}`
  })
}
