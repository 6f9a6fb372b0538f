import fs from 'node:fs'
import { shellQuote } from '../spec/tokens.js'
import { ON_WINDOWS } from './environment.js'
import { capture, type Command } from './process.js'

/**
 * Runs short commands that share one environment. Gives the standard error of each that passed. A large process is slow
 * to start others, so a shell does that, from a script that is written to `file`. It can give them a `lowPriority`.
 */
export async function runInTurn(
  commands: Command[],
  file: string,
  lowPriority = false,
): Promise<(string | undefined)[]> {
  if (ON_WINDOWS || (commands.length === 1 && !lowPriority)) {
    const messages = []
    for (const command of commands) {
      const { ok, stderr } = await capture(command)
      messages.push(ok ? stderr : undefined)
    }
    return messages
  }
  const lines = commands.map(
    ({ cwd = '.', tool, args }) =>
      `cd ${shellQuote(cwd)} && ${[tool, ...args].map(shellQuote).join(' ')}; printf '\\0%d\\0\\n' $? >&2\n`,
  )
  fs.writeFileSync(file, lines.join(''))
  const shell = lowPriority ? { tool: 'nice', args: ['/bin/sh', file] } : { tool: '/bin/sh', args: [file] }
  const { stderr } = await capture({ ...commands[0]!, ...shell })
  const pieces = stderr.split(/\0(\d+)\0\n/)
  return commands.map((_, at) => (pieces[2 * at + 1] === '0' ? pieces[2 * at] : undefined))
}
