import { readEntry, readMatrix, type Order } from '../plan/entry.js'
import { loadSpec } from '../host/project.js'
import { GOALS, type Goal } from '../pipeline/pipeline.js'
import { parseOptions } from '../spec/argv.js'
import { InputError, suggest } from '../spec/errors.js'
import type { Setting } from '../spec/items.js'
import { looksLikeList, readLines } from '../spec/lines.js'
import { mergeValues, OPTION_NAMES, OPTIONS } from '../spec/options.js'
import { buildSpec, type Spec } from '../spec/spec.js'
import { checkText } from '../spec/values.js'
import { unpackMatrix } from './report/packed-matrix.js'

export interface Inputs {
  command: Goal | 'plan' | 'setup' | 'report'
  spec: Spec
  /** What the step itself gives. */
  settings: Setting[]
  /** The builds of the job's matrix entry, if the step is to make those. */
  entry?: Order
  /** That entry's image. */
  container?: string
  /** For a report: all that was planned. */
  planned?: Order[]
}

/** Unlike `core.getInput`, this keeps the first line's indentation, and so the line numbers. */
const input = (name: string) => process.env[`INPUT_${name.toUpperCase()}`] ?? ''

async function readSettings(): Promise<Setting[]> {
  const settings: Setting[] = []
  for (const option of OPTION_NAMES) {
    const text = OPTIONS[option].input ? input(option) : ''
    if (!text.trim()) continue
    checkText(text, { source: option })
    const given = looksLikeList(option, text)
      ? (await import('../spec/config.js')).parseList(option, text)
      : readLines(option, text)
    for (const setting of given) settings.push(setting)
  }
  const allowed = OPTION_NAMES.filter((name) => OPTIONS[name].group !== 'terminal' || name === 'explain')
  return settings.concat(parseOptions(input('args'), 'args', allowed))
}

export async function readInputs(): Promise<Inputs> {
  const commands = ['plan', 'setup', ...GOALS, 'report'] as const
  const typed = input('command').trim().toLowerCase() || 'install'
  const command = commands.find((each) => each === typed)
  if (!command) {
    const hint = typed === 'test' ? ' To run tests, set test: true.' : suggest(typed, commands)
    throw new InputError(`there is no such command.${hint}`, { source: 'command', text: typed })
  }
  const settings = await readSettings()
  if (command === 'report')
    return {
      command,
      settings,
      spec: await loadSpec(settings, false),
      planned: readMatrix(unpackMatrix(input('matrix').trim())),
    }
  const entry = command === 'plan' ? undefined : readEntry(input('matrix').trim())
  const items = settings.find(
    ({ option }) => OPTIONS[option].group === 'items' || option === 'presets' || option === 'builds',
  )
  if (entry && items && !settings.some(({ option }) => option === 'name')) {
    const fix = 'Move the items to the planning step; or, to build them here, add matrix: "{}" to this step.'
    throw new InputError(`this job's matrix already says what to build. ${fix}`, items.place)
  }
  if (entry && !items) {
    // The entry already holds what cmany.yml said.
    const own = settings.some(({ option }) => option === 'config-file')
      ? await loadSpec(settings, false)
      : buildSpec([{ settings, aliases: entry.aliases }])
    const spec = {
      ...own,
      options: mergeValues(entry.options, own.options),
      aliases: { ...entry.aliases, ...own.aliases },
    }
    const { container } = JSON.parse(input('matrix')) as { container?: unknown }
    return {
      command,
      settings,
      spec,
      entry,
      container: typeof container === 'string' ? container : undefined,
    }
  }
  // As on the command line, CMANY_ARGS comes between the file and the inputs.
  const session = parseOptions(process.env.CMANY_ARGS ?? '', 'CMANY_ARGS', OPTION_NAMES)
  return { command, settings, spec: await loadSpec([...session, ...settings]) }
}
