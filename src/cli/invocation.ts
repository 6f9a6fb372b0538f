import fs from 'node:fs'
import path from 'node:path'
import { attempt, readJson, readText } from '../host/files.js'
import { folderOfProject, loadSpec } from '../host/project.js'
import type { Combination } from '../plan/combine.js'
import { parseArguments, splitArguments } from '../spec/argv.js'
import { InputError } from '../spec/errors.js'
import type { Setting } from '../spec/items.js'
import { mergeValues } from '../spec/options.js'
import { buildSpec, type Spec } from '../spec/spec.js'
import type { CommandInfo } from './table.js'

export interface Invocation {
  spec: Spec
  /** The words that are neither options nor the project. */
  operands: string[]
  /** What was typed, without `cmany.yml`. */
  settings: Setting[]
  /** The command's own name. */
  word: string
  /** The one build to make, in a container that another cmany has started. */
  entry?: Combination[]
}

/** Reads `cmany $CMANY_PFX_ARGS <command> $CMANY_ARGS <arguments>`. */
export function readCommandLine(argv: string[], env = process.env) {
  const ofVariable = (name: string) => parseArguments(splitArguments(env[name] ?? '', name))
  const [prefix, session] = [ofVariable('CMANY_PFX_ARGS'), ofVariable('CMANY_ARGS')]
  const typed = parseArguments(argv.map((text) => ({ text })))
  const engine = env.CMANY_ENGINE && {
    option: 'engine' as const,
    text: env.CMANY_ENGINE,
    place: { source: 'CMANY_ENGINE' },
  }
  const [word, ...rest] = [...prefix.positionals, ...typed.positionals]
  return {
    word,
    sessionOperands: session.positionals,
    operands: rest,
    settings: [...(engine ? [engine] : []), ...prefix.settings, ...session.settings, ...typed.settings],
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

/** `CMANY_ENTRY` is the `cmany` field of a matrix entry, or a file with one. It takes the place of `cmany.yml`. */
async function withEntry(given: string, settings: Setting[]): Promise<Pick<Invocation, 'spec' | 'entry'>> {
  const { loadBuilds } = await import('../plan/entry.js')
  const stored = given.startsWith('{') ? attempt(() => JSON.parse(given) as unknown) : readJson(given)
  const { options, aliases, combinations } = loadBuilds(stored, 'CMANY_ENTRY')
  // The build's own commands may start a cmany too.
  delete process.env.CMANY_ENTRY
  const typed = buildSpec([{ settings, aliases }])
  return { spec: { ...typed, options: mergeValues(options, typed.options) }, entry: combinations }
}

export async function prepare(
  command: CommandInfo,
  line: ReturnType<typeof readCommandLine>,
): Promise<Invocation> {
  let { settings, operands } = line
  const word = line.word!
  if (command.standalone) return { spec: buildSpec([]), operands, settings, word }
  const given = process.env.CMANY_ENTRY
  if (given) return { ...(await withEntry(given, settings)), operands, settings, word }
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
  return { spec: await loadSpec(settings), operands, settings, word }
}
