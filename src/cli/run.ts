import { explainError } from '../host/files.js'
import { version } from '../host/package.js'
import { stopChildrenOnSignal } from '../host/signals.js'
import { InputError, suggest } from '../spec/errors.js'
import { unusedOptions } from '../spec/unused.js'
import { HANDLERS } from './handlers.js'
import { prepare, readCommandLine } from './invocation.js'
import { complain, print } from './output.js'
import { COMMANDS, findCommand } from './table.js'

async function dispatch(argv: string[]): Promise<number | void> {
  const line = readCommandLine(argv)
  const has = (option: string) => line.settings.some((setting) => setting.option === option)
  if (has('version')) return print(`cmany ${version()}`)
  if (has('help') || line.word === undefined) return (await import('./help.js')).help(line.word)
  const name = findCommand(line.word)
  if (!name)
    throw new InputError(
      `"${line.word}" is not a command.${suggest(line.word, Object.keys(COMMANDS), ' See "cmany help".')}`,
    )
  const invocation = await prepare(COMMANDS[name], line)
  for (const warning of invocation.entry
    ? []
    : unusedOptions(invocation.settings, invocation.spec, { isAction: false, command: name }))
    complain('warning', warning)
  return HANDLERS[name](invocation)
}

/** Runs the command line. Gives 0, 1 for a failed build or test, or 2 for bad input. */
export async function run(argv: string[]): Promise<number> {
  const signalStatus = stopChildrenOnSignal(3)
  // A reader such as `head` may leave before we are done.
  process.stdout.on('error', () => undefined)
  try {
    const status = await dispatch(argv)
    return signalStatus() ?? status ?? 0
  } catch (error) {
    complain('error', explainError(error))
    return signalStatus() ?? (error instanceof InputError ? 2 : 1)
  }
}
