import path from 'node:path'
import { InputError } from '../errors.js'

export type Condition = boolean | null | { type: string; [field: string]: unknown }
type Variable = string | boolean | null | { value: string | boolean }

/** A preset of any kind, as far as we need to understand it. */
export interface Preset {
  name: string
  /** The file that declares it. */
  file: string
  hidden?: boolean
  inherits?: string | string[]
  condition?: Condition
  environment?: Record<string, string | null>

  generator?: string
  architecture?: string | { value?: string }
  binaryDir?: string
  toolchainFile?: string
  cacheVariables?: Record<string, Variable>

  /** These are in build, test and package presets, beside the fields that become arguments. */
  configurePreset?: string
  inheritConfigureEnvironment?: boolean
  configuration?: string
  /** Of a workflow preset. */
  steps?: { type?: string; name?: string }[]
  [field: string]: unknown
}

/** What the macros in a preset refer to. */
export interface PresetScope {
  sourceDir: string
  /** As `CMAKE_HOST_SYSTEM_NAME` spells it. */
  hostSystemName: string
  env: Record<string, string | undefined>
}

/** Replaces `${sourceDir}`, `$env{X}` and the other macros. */
export function expandMacros(
  text: string,
  scope: PresetScope,
  preset: Preset,
  budget = { left: 10_000 },
): string {
  const onWindows = scope.hostSystemName === 'Windows'
  const macros: Record<string, string | undefined> = {
    sourceDir: scope.sourceDir,
    sourceParentDir: path.dirname(scope.sourceDir),
    sourceDirName: path.basename(scope.sourceDir),
    presetName: preset.name,
    configurePresetName: preset.configurePreset ?? preset.name,
    generator: preset.generator ?? '',
    hostSystemName: scope.hostSystemName,
    fileDir: path.dirname(preset.file),
    dollar: '$',
    pathListSep: onWindows ? ';' : ':',
  }
  const outer = (name: string) =>
    scope.env[name] ??
    (onWindows
      ? Object.entries(scope.env).find(([key]) => key.toUpperCase() === name.toUpperCase())?.[1]
      : '')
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
      return typeof own === 'string' ? expand(own, [...open, name]) : (outer(name) ?? '')
    })
  return expand(text, [])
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
