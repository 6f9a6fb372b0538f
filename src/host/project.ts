import fs from 'node:fs'
import path from 'node:path'
import type { PresetSource } from '../plan/presets.js'
import { InputError } from '../spec/errors.js'
import type { Setting } from '../spec/items.js'
import { LIMITS } from '../spec/limits.js'
import { isOn, textOf, type OptionName, type Values } from '../spec/options.js'
import { loadPresets, type Presets } from '../spec/presets/load.js'
import { buildSpec, type Layer, type Spec } from '../spec/spec.js'
import { readValues } from '../spec/values.js'
import { listSome } from '../util/text.js'
import { HOST, inheritedEnvironment } from './environment.js'
import { expandEnv } from './expand.js'
import { entriesOf, expandHome, statOf, withSlashes } from './files.js'

export const CONFIG_FILES = ['cmany.yml', 'cmany.yaml', '.cmany.yml']

function encodingOf(bytes: Buffer): string {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] && bytes[1] === 0)) return 'utf-16le'
  return (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1]) ? 'utf-16be' : 'utf-8'
}

/** Reads a file that a person wrote: UTF-8 or UTF-16, with or without a byte-order mark, and any line ends. */
export function readUserFile(file: string): string | undefined {
  const stats = statOf(file)
  if (!stats?.isFile()) return undefined
  const source = path.relative('.', file)
  if (stats.size > LIMITS.fileBytes) {
    throw new InputError(
      `the file has ${stats.size} bytes, and the limit is ${LIMITS.fileBytes}. Shorten it.`,
      { source },
    )
  }
  const bytes = fs.readFileSync(file)
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r+\n?/g, '\n')
  const lines = text.split('\n')
  const bad = lines.findIndex((line) => /^[^#]*[\ufffd\0]/.test(line))
  if (bad < 0) return text
  throw new InputError('this is not UTF-8 or UTF-16 text. Save the file as UTF-8.', {
    source,
    line: bad + 1,
    text: lines[bad],
  })
}

/** A project is named by its folder or by its CMakeLists.txt. */
export function folderOfProject(given: string): string {
  const full = path.resolve(expandHome(given))
  return path.basename(full) === 'CMakeLists.txt' ? path.dirname(full) : full
}

export const projectDirOf = (options: Values) =>
  folderOfProject(expandEnv(textOf(options, 'project-dir') ?? '.', '--project-dir'))

export function describeFolder(folder: string): string {
  if (!statOf(folder)?.isDirectory()) return `${folder} is not a folder.`
  const names = entriesOf(folder).map((entry) => entry.name)
  return names.length > 0 ? `${folder} holds ${listSome(names)}.` : `${folder} is empty.`
}

export function requireProject(folder: string, option: string): void {
  const isProject = (candidate: string) => fs.existsSync(path.join(candidate, 'CMakeLists.txt'))
  if (isProject(folder)) return
  const below = entriesOf(folder).find((entry) => isProject(path.join(folder, entry.name)))
  const fix = below
    ? `Did you mean ${option} ${path.relative('.', path.join(folder, below.name))}?`
    : `Check the sources out first, or set ${option}.`
  throw new InputError(`there is no CMakeLists.txt: ${describeFolder(folder)} ${fix}`)
}

/** The project's folder is looked for only if a preset is: `prepare` may set a variable that names it. */
export function presetsOf(projectDir: () => string): PresetSource {
  const scope = (system: string) => ({
    sourceDir: withSlashes(projectDir()),
    hostSystemName: { mac: 'Darwin', ios: 'Darwin', windows: 'Windows' }[system] ?? 'Linux',
    env: inheritedEnvironment(),
  })
  let presets: Presets | undefined
  return { scope, load: () => (presets ??= loadPresets(scope(HOST.system), readUserFile)) }
}

/** Most runs need no YAML parser, so a row in braces is read only here. */
async function withRowsRead(settings: Setting[]): Promise<Setting[]> {
  const isMapping = ({ option, text, row }: Setting) =>
    option === 'builds' && !row && text.trim().startsWith('{')
  if (!settings.some(isMapping)) return settings
  const { parseRow } = await import('../spec/config.js')
  return settings.map((setting) => (isMapping(setting) ? parseRow(setting) : setting))
}

/** The spec of the project's `cmany.yml`, then any `--config-file`, then the given settings. */
export async function loadSpec(typed: Setting[], useDefaultConfig = true): Promise<Spec> {
  const settings = await withRowsRead(typed)
  const given = (name: OptionName) =>
    settings
      .filter(({ option }) => option === name)
      .flatMap(({ text, place }) => readValues(name, text, place))
  const files = given('config-file').map(expandHome)
  if (
    useDefaultConfig &&
    !isOn({ 'no-default-config': given('no-default-config').slice(-1) }, 'no-default-config')
  ) {
    const folder = folderOfProject(given('project-dir').at(-1) ?? '.')
    const own = CONFIG_FILES.map((name) => path.join(folder, name)).find((file) => fs.existsSync(file))
    if (own && !files.some((file) => path.resolve(file) === own)) files.unshift(own)
  }

  const layers: Layer[] = []
  for (const file of files) {
    const text = readUserFile(file)
    if (text === undefined) {
      throw new InputError(`there is no such file: ${describeFolder(path.dirname(file))}`, {
        source: '--config-file',
        text: file,
      })
    }
    const { parseConfig } = await import('../spec/config.js')
    const source = withSlashes(path.relative('.', file))
    const base = path.posix.dirname(source)
    layers.push(parseConfig(text, { source, base: base === '.' ? undefined : base }))
  }
  return buildSpec([...layers, { settings }])
}
