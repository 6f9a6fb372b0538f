import fs from 'node:fs'
import path from 'node:path'
import { readText } from '../host/files.js'
import { folderOfProject, loadSpec } from '../host/project.js'
import { parseArguments, splitArguments } from '../spec/argv.js'
import { InputError } from '../spec/errors.js'
import type { Setting } from '../spec/items.js'
import { buildSpec, type Spec } from '../spec/spec.js'
import type { CommandInfo } from './table.js'

export interface Invocation {
  spec: Spec
  /** The words that are neither options nor the project. */
  operands: string[]
  /** What was typed, without `cmany.yml`. */
  settings: Setting[]
}

/** Reads `cmany $CMANY_PFX_ARGS <command> $CMANY_ARGS <arguments>`. */
export function readCommandLine(argv: string[], env = process.env) {
  const ofVariable = (name: string) => parseArguments(splitArguments(env[name] ?? '', name))
  const [prefix, session] = [ofVariable('CMANY_PFX_ARGS'), ofVariable('CMANY_ARGS')]
  const typed = parseArguments(argv.map((text) => ({ text })))
  const [word, ...rest] = [...prefix.positionals, ...typed.positionals]
  return {
    word,
    sessionOperands: session.positionals,
    operands: rest,
    settings: [...prefix.settings, ...session.settings, ...typed.settings],
  }
}

/** Whether the first operand is the project. In `cmany build tests`, a subfolder without `project()` is a target. */
function namesProject(word: string, command: CommandInfo, others: number): boolean {
  if (!command.operands) return true
  if (command.operands === 'command...' && others === 0) return false
  const listFile = readText(path.join(folderOfProject(word), 'CMakeLists.txt'))
  const isPath = /^(\.{0,2}|~)\/|\/$|CMakeLists\.txt$/.test(word) || !fs.existsSync('CMakeLists.txt')
  if (listFile === undefined) return command.operands === '[target...]' && isPath
  return isPath || /^\s*project\s*\(/im.test(listFile)
}

export async function prepare(
  command: CommandInfo,
  line: ReturnType<typeof readCommandLine>,
): Promise<Invocation> {
  let { settings, operands } = line
  if (command.standalone) return { spec: buildSpec([]), operands, settings }
  operands = [...line.sessionOperands, ...operands]
  const [first, ...rest] = operands
  if (
    first !== undefined &&
    !settings.some(({ option }) => option === 'project-dir') &&
    namesProject(first, command, rest.length)
  ) {
    settings = [...settings, { option: 'project-dir', text: first, place: { source: 'the project folder' } }]
    operands = rest
  }
  if (operands.length > 0 && !command.operands) {
    throw new InputError(
      `"${operands[0]}" belongs to no option. Put commas between items, and quotes around an item with flags.`,
    )
  }
  if (command.operands === '[target...]' && operands.length > 0) {
    settings = [
      ...settings,
      { option: 'targets', text: operands.join(','), place: { source: 'the targets' } },
    ]
  }
  return { spec: await loadSpec(settings), operands, settings }
}
