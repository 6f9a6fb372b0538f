import path from 'node:path'
import { InputError, messageOf, suggest } from '../errors.js'
import { LIMITS } from '../limits.js'
import { expandMacros, type Preset, type PresetScope } from './macros.js'

export const PRESET_FILES = ['CMakePresets.json', 'CMakeUserPresets.json']

const KINDS = ['configure', 'build', 'test', 'package', 'workflow'] as const
type PresetKind = (typeof KINDS)[number]
export type PhaseKind = Exclude<PresetKind, 'configure' | 'workflow'>

/** A project's presets of each kind, by name. */
export type Presets = Record<PresetKind, Map<string, Preset>>

const forEachKind = <T>(make: (kind: PresetKind) => T) =>
  Object.fromEntries(KINDS.map((kind) => [kind, make(kind)])) as Record<PresetKind, T>

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value && !Array.isArray(value)

/** Some releases of CMake take comments. One that does not will say so itself. */
const withoutComments = (text: string) =>
  text.replace(
    /"(?:[^"\\]|\\.)*"|(\/\/.*|\/\*[^]*?\*\/)/g,
    (all, comment?: string) => comment?.replace(/./g, ' ') ?? all,
  )

/**
 * From version 12 on, `${fileDir}` means the file that it stands in, whoever inherits it. CMake 4.5 does that only outside
 * `environment`, and for a text without other macros.
 */
function withFileDir(value: unknown, folder: string): unknown {
  if (typeof value === 'string')
    return /\$\w*\{(?!fileDir\})/.test(value) ? value : value.replaceAll('${fileDir}', () => folder)
  if (Array.isArray(value)) return value.map((each) => withFileDir(each, folder))
  if (!isObject(value)) return value
  const pairs = Object.entries(value)
  return Object.fromEntries(
    pairs.map(([key, each]) => [key, key === 'environment' ? each : withFileDir(each, folder)]),
  )
}

function parseFile(text: string, file: string) {
  const fail: (cause: string, line?: number) => never = (cause, line) => {
    throw new InputError(cause, { source: path.basename(file), line })
  }
  if (!text.trim()) fail('the file is empty. Delete it, or write {"version": 3} in it.')
  let json: unknown
  try {
    json = JSON.parse(withoutComments(text), (key, value: unknown) =>
      key === '$comment' ? undefined : value,
    )
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1]
    const line = position ? text.slice(0, Number(position)).split('\n').length : undefined
    fail(`this is not valid JSON (${messageOf(error)}). Presets allow no trailing commas.`, line)
  }
  if (!isObject(json)) fail('expected a JSON object.')
  const root = (Number(json.version) >= 12 ? withFileDir(json, path.dirname(file)) : json) as Record<
    string,
    unknown
  >

  const checkCase = (object: object, keys: string[]) => {
    for (const key of Object.keys(object)) {
      const meant = keys.find((each) => each !== key && each.toLowerCase() === key.toLowerCase())
      if (meant) fail(`CMake does not accept the key "${key}". Write "${meant}".`)
    }
  }
  checkCase(root, ['version', 'include', ...KINDS.map((kind) => `${kind}Presets`)])
  const { include = [] } = root
  if (!Array.isArray(include) || include.some((each) => typeof each !== 'string'))
    fail('"include" must list files.')
  const presets = forEachKind((kind) => {
    const list = root[`${kind}Presets`] ?? []
    if (!Array.isArray(list)) fail(`"${kind}Presets" must be a list.`)
    return list.map((preset: unknown): Preset => {
      if (isObject(preset)) checkCase(preset, ['name', 'hidden', 'inherits', 'generator', 'cacheVariables'])
      if (!isObject(preset) || typeof preset.name !== 'string') fail('each preset needs a "name".')
      return { ...preset, name: preset.name, file }
    })
  })
  return { include: include as string[], presets }
}

/** The fields that are inherited as a whole, although they are objects. */
const WHOLE = /^(condition|index|repeat|fixtures)$/

function inherit(
  own: Record<string, unknown>,
  parent: Record<string, unknown>,
  deep = true,
): Record<string, unknown> {
  const merged = { ...parent, ...own }
  for (const [field, value] of deep ? Object.entries(own) : []) {
    const inherited = parent[field]
    if (isObject(value) && isObject(inherited) && !WHOLE.test(field))
      merged[field] = inherit(value, inherited, field !== 'cacheVariables')
  }
  return merged
}

function resolveAll(declared: Map<string, Preset>): Map<string, Preset> {
  const resolved = new Map<string, Preset>()
  function resolve(preset: Preset, chain: string[]): Preset {
    const known = resolved.get(preset.name)
    if (known) return known
    const place = { source: path.basename(preset.file), text: preset.name }
    if (chain.includes(preset.name) || chain.length > LIMITS.inheritanceDepth) {
      throw new InputError('"inherits" forms a cycle. Remove one of its links.', place)
    }
    const parents = [preset.inherits ?? []].flat().map((name) => {
      const parent = declared.get(name)
      if (parent) return resolve(parent, [...chain, preset.name])
      throw new InputError(
        `no preset is named "${name}".${suggest(String(name), [...declared.keys()])}`,
        place,
      )
    })
    // The preset wins over its parents, and an earlier parent over a later one. A null condition is not inherited.
    const result = {
      ...parents.reduce<Record<string, unknown>>((all, parent) => inherit(all, parent), preset),
      hidden: preset.hidden,
      condition:
        preset.condition === undefined
          ? parents.find((each) => each.condition != null)?.condition
          : preset.condition,
    } as Preset
    resolved.set(preset.name, result)
    return result
  }
  return new Map([...declared].map(([name, preset]) => [name, resolve(preset, [])]))
}

/** Reads a project's presets, following `include` and `inherits`. `read` gives undefined for no file. */
export function loadPresets(scope: PresetScope, read: (file: string) => string | undefined): Presets {
  const declared = forEachKind(() => new Map<string, Preset>())
  const seen = new Set<string>()
  function visit(file: string, includer?: string): void {
    if (seen.has(file)) return
    seen.add(file)
    const text = read(file)
    if (text === undefined) {
      if (includer) throw new InputError(`the included file ${file} does not exist.`, { source: includer })
      return
    }
    const { include, presets } = parseFile(text, file)
    for (const other of include) {
      const expanded = expandMacros(other, scope, { name: '', file })
      visit(path.resolve(path.dirname(file), expanded), path.basename(file))
    }
    for (const kind of KINDS) for (const preset of presets[kind]) declared[kind].set(preset.name, preset)
  }
  for (const name of PRESET_FILES) visit(path.join(scope.sourceDir, name))
  return forEachKind((kind) => resolveAll(declared[kind]))
}

/** CMake cannot use a preset with a macro that only an IDE knows. */
const isForAnIde = (preset: Preset) =>
  JSON.stringify({ ...preset, vendor: undefined, displayName: undefined, description: undefined }).includes(
    '$vendor{',
  )

export const isVisible = (preset: Preset) => !preset.hidden && !isForAnIde(preset)

export function visiblePresets({ configure }: Presets): string[] {
  return [...configure.values()].filter(isVisible).map((preset) => preset.name)
}

export function requirePreset(presets: Presets, name: string): Preset {
  const preset = presets.configure.get(name)
  if (preset && isVisible(preset)) return preset
  const place = { source: PRESET_FILES[0]! }
  if (preset && !preset.hidden)
    throw new InputError(
      `the preset "${name}" has a $vendor{} macro, which CMake cannot expand. Name another.`,
      place,
    )
  const none = ' The project has none: check it out first, and check project-dir.'
  const visible = visiblePresets(presets)
  const hint = visible.length > 0 ? suggest(name, visible) : none
  throw new InputError(`there is no visible configure preset "${name}".${hint}`, place)
}
