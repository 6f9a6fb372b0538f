import path from 'node:path'
import { InputError, messageOf, suggest } from './errors.js'
import { LIMITS } from './limits.js'

export type Condition = boolean | null | { type: string; [field: string]: unknown }
type Variable = string | boolean | null | { value: string | boolean }

/** A configure preset, as far as we need to understand it. CMake itself applies it. */
export interface Preset {
  name: string
  /** The file that declares it. */
  file: string
  hidden?: boolean
  inherits?: string | string[]
  condition?: Condition
  generator?: string
  toolchainFile?: string
  cacheVariables?: Record<string, Variable>
  environment?: Record<string, string | null>
}

/** What the macros in a preset refer to. */
export interface PresetScope {
  sourceDir: string
  /** As `CMAKE_HOST_SYSTEM_NAME` spells it. */
  hostSystemName: string
  env: Record<string, string | undefined>
}

export const PRESET_FILES = ['CMakePresets.json', 'CMakeUserPresets.json']

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !Array.isArray(value)

function parseFile(text: string, file: string): { include: string[]; presets: Preset[] } {
  const fail: (cause: string, line?: number) => never = (cause, line) => {
    throw new InputError(cause, { source: path.basename(file), line })
  }
  if (!text.trim()) fail('the file is empty. Delete it, or write {"version": 3} in it.')
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1]
    const line = position ? text.slice(0, Number(position)).split('\n').length : undefined
    fail(
      `this is not valid JSON (${messageOf(error)}). Presets allow no comments and no trailing commas.`,
      line,
    )
  }
  if (!isObject(json)) fail('expected a JSON object.')
  const checkCase = (object: object, keys: string[]) => {
    for (const key of Object.keys(object)) {
      const meant = keys.find((each) => each !== key && each.toLowerCase() === key.toLowerCase())
      if (meant) fail(`CMake does not accept the key "${key}". Write "${meant}".`)
    }
  }
  checkCase(json, ['version', 'include', 'configurePresets'])
  const { include = [], configurePresets = [] } = json as Record<string, unknown>
  if (!Array.isArray(include) || include.some((each) => typeof each !== 'string'))
    fail('"include" must list files.')
  if (!Array.isArray(configurePresets)) fail('"configurePresets" must be a list.')
  const presets = configurePresets.map((preset: unknown): Preset => {
    if (isObject(preset)) checkCase(preset, ['name', 'hidden', 'inherits', 'generator', 'cacheVariables'])
    if (!isObject(preset) || !('name' in preset) || typeof preset.name !== 'string')
      fail('each preset needs a "name".')
    return { ...preset, name: preset.name, file }
  })
  return { include: include as string[], presets }
}

/** Replaces `${sourceDir}`, `$env{X}` and the other macros. */
export function expandMacros(
  text: string,
  scope: PresetScope,
  preset: Preset,
  budget = { left: 10_000 },
): string {
  const macros: Record<string, string | undefined> = {
    sourceDir: scope.sourceDir,
    sourceParentDir: path.dirname(scope.sourceDir),
    sourceDirName: path.basename(scope.sourceDir),
    presetName: preset.name,
    generator: preset.generator ?? '',
    hostSystemName: scope.hostSystemName,
    fileDir: path.dirname(preset.file),
    dollar: '$',
    pathListSep: scope.hostSystemName === 'Windows' ? ';' : ':',
  }
  const expand = (value: string, open: string[]): string =>
    value.replace(/\$(env|penv|)\{([^}]*)\}/g, (macro, space: string, name: string) => {
      if (--budget.left < 0 || (space === 'env' && open.includes(name))) {
        const cause = `the environment of preset "${preset.name}" refers to itself`
        throw new InputError(`${cause}. Use $penv{${name}} for the outer value.`, {
          source: path.basename(preset.file),
        })
      }
      if (!space) return macros[name] ?? macro
      const own = space === 'env' ? preset.environment?.[name] : undefined
      return typeof own === 'string' ? expand(own, [...open, name]) : (scope.env[name] ?? '')
    })
  return expand(text, [])
}

/** Reads a project's presets, following `include` and `inherits`. `read` gives undefined for no file. */
export function loadPresets(
  scope: PresetScope,
  read: (file: string) => string | undefined,
): Map<string, Preset> {
  const declared = new Map<string, Preset>()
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
    for (const preset of presets) declared.set(preset.name, preset)
  }
  for (const name of PRESET_FILES) visit(path.join(scope.sourceDir, name))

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
    const order = [preset, ...parents]
    const result: Preset = {
      ...preset,
      condition:
        preset.condition === undefined
          ? parents.find((each) => each.condition != null)?.condition
          : preset.condition,
      generator: order.find((each) => each.generator)?.generator,
      toolchainFile: order.find((each) => each.toolchainFile)?.toolchainFile,
      cacheVariables: order.reduceRight((all, each) => ({ ...all, ...each.cacheVariables }), {}),
      environment: order.reduceRight((all, each) => ({ ...all, ...each.environment }), {}),
    }
    resolved.set(preset.name, result)
    return result
  }
  return new Map([...declared].map(([name, preset]) => [name, resolve(preset, [])]))
}

export function visiblePresets(presets: Map<string, Preset>): string[] {
  return [...presets.values()].filter((preset) => !preset.hidden).map((preset) => preset.name)
}

export function requirePreset(presets: Map<string, Preset>, name: string): Preset {
  const preset = presets.get(name)
  if (preset && !preset.hidden) return preset
  const none = ' The project has none: check it out first, and check project-dir.'
  const visible = visiblePresets(presets)
  const hint = visible.length > 0 ? suggest(name, visible) : none
  throw new InputError(`there is no visible configure preset "${name}".${hint}`, { source: PRESET_FILES[0]! })
}

/** A preset's cache variables, with their macros expanded. */
export function presetVariables(preset: Preset, scope: PresetScope): Map<string, string> {
  const variables = new Map<string, string>()
  for (const [name, variable] of Object.entries(preset.cacheVariables ?? {})) {
    if (variable === null) continue
    variables.set(
      name,
      expandMacros(String(typeof variable === 'object' ? variable.value : variable), scope, preset),
    )
  }
  if (preset.toolchainFile)
    variables.set('CMAKE_TOOLCHAIN_FILE', expandMacros(preset.toolchainFile, scope, preset))
  return variables
}

export function presetEnvironment(preset: Preset, scope: PresetScope): Record<string, string> {
  const set = Object.entries(preset.environment ?? {}).filter(([, value]) => value !== null)
  return Object.fromEntries(set.map(([name]) => [name, expandMacros(`$env{${name}}`, scope, preset)]))
}
