import {
  HOST,
  inheritedEnvironment,
  lookUp,
  mergeEnvironments,
  ON_WINDOWS,
  which,
  type Environment,
} from '../host/environment.js'
import { presetsOf, projectDirOf } from '../host/project.js'
import { isWindowsCompiler } from '../plan/combine.js'
import { canonical } from '../spec/names.js'
import { textOf, type Values } from '../spec/options.js'
import { presetEnvironment, presetVariables, requirePreset } from '../spec/presets.js'
import { splitPair, variableIn } from '../spec/values.js'
import { parseVisualStudio, platformOf, type VisualStudio } from '../spec/visual-studio.js'
import { defaultCompiler, probeCompiler, takesClFlags, type Compiler } from './compiler.js'
import { bundledClangCl, msvcEnvironment } from './msvc.js'
import { findToolchain, probeToolchain, type Toolchain } from './toolchain-file.js'

export interface Generator {
  name: string
  platform?: string
  toolset?: string
}

export interface AppliedPreset {
  name: string
  /** As `NAME=value`. */
  variables: string[]
  environment: Environment
  generator?: string
  fingerprint: string
}

/** The programs that a build uses on this machine. Many builds share one set. */
export interface Tools {
  /** The whole environment of every phase. */
  environment: Environment
  compiler: Compiler
  /** We tell CMake the compiler; otherwise it is CMake's own choice, or the toolchain's, preset's or generator's. */
  namesCompiler: boolean
  toolchain?: Toolchain
  preset?: AppliedPreset
  generator: Generator
  studio?: VisualStudio
}

const probes = new Map<string, Promise<unknown>>()

/** Asks a question of this machine only once. */
function once<T>(question: unknown[], ask: () => Promise<T>): Promise<T> {
  const key = JSON.stringify(question)
  if (!probes.has(key)) probes.set(key, ask())
  return probes.get(key) as Promise<T>
}

export const ownEnvironment = (values: Values): Environment =>
  Object.fromEntries((values.env ?? []).map(splitPair))

function applyPreset(name: string, projectDir: string, env: Environment): AppliedPreset {
  const source = presetsOf(projectDir)
  const preset = requirePreset(source.load(), name)
  const scope = { ...source.scope(HOST.system), env }
  const variables = [...presetVariables(preset, scope)].map(([key, value]) => `${key}=${value}`)
  const environment = presetEnvironment(preset, scope)
  return {
    name,
    variables,
    environment,
    generator: preset.generator,
    fingerprint: JSON.stringify([preset, variables, environment]),
  }
}

function studioCompiler({ name, toolset, major }: VisualStudio, architecture: string): Compiler {
  const family = toolset.toLowerCase().includes('clang') ? 'clang-cl' : 'msvc'
  const target = { system: 'windows', architecture }
  return { family, version: [major, 0], target, name, plainName: name, stem: name, args: [], macros: toolset }
}

function defaultGenerator(compiler: Compiler, env: Environment): string {
  if (which('ninja', env) ?? which('ninja-build', env)) return 'Ninja'
  if (!ON_WINDOWS) return 'Unix Makefiles'
  return takesClFlags(compiler) ? 'NMake Makefiles' : 'MinGW Makefiles'
}

async function chooseTools(item: string, architecture: string, values: Values): Promise<Tools> {
  const projectDir = projectDirOf(values)
  const own = ownEnvironment(values)
  const presetName = textOf(values, 'preset')
  const preset = presetName
    ? applyPreset(presetName, projectDir, mergeEnvironments([inheritedEnvironment(), own]))
    : undefined
  let environment = mergeEnvironments([inheritedEnvironment(), preset?.environment, own])
  const variables = [...(preset?.variables ?? []), ...(values['cmake-vars'] ?? [])]

  const file =
    textOf(values, 'toolchain') ??
    variableIn(variables, 'CMAKE_TOOLCHAIN_FILE') ??
    lookUp(environment, 'CMAKE_TOOLCHAIN_FILE')
  const toolchain = file
    ? await probeToolchain(
        findToolchain(file, projectDir),
        projectDir,
        variables.filter((each) => !/^CMAKE_(C|CXX)_COMPILER[:=]/.test(each)),
        environment,
      )
    : undefined

  const isDefault = canonical('compiler', item) === 'default'
  let generator =
    textOf(values, 'generator') ??
    (isDefault || !parseVisualStudio(item)
      ? (preset?.generator ?? lookUp(environment, 'CMAKE_GENERATOR'))
      : undefined)
  const year = /^Visual Studio \d+ (\d{4})/.exec(generator ?? '')?.[1]
  const studio = parseVisualStudio(
    year && !parseVisualStudio(item) ? `vs${year}${item === 'clang-cl' ? '_clang' : ''}` : item,
  )
  const [platform, toolset] = [textOf(values, 'platform'), textOf(values, 'toolset')]
  if (studio) {
    const ownToolset = studio.toolset === studio.defaultToolset ? undefined : studio.toolset
    return {
      environment,
      toolchain,
      preset,
      studio,
      compiler: studioCompiler(studio, architecture),
      namesCompiler: false,
      generator: {
        name: studio.generator,
        platform: platform ?? platformOf(studio.year, architecture),
        toolset: toolset ?? ownToolset,
      },
    }
  }

  const inVariables = variableIn(variables, 'CMAKE_CXX_COMPILER') ?? variableIn(variables, 'CMAKE_C_COMPILER')
  let words = toolchain?.compiler ?? (isDefault ? inVariables?.split(';') : [item])
  let namesCompiler = !toolchain?.compiler && !isDefault
  // On Windows the default is MSVC, whatever MinGW happens to be on PATH.
  if (!words && ON_WINDOWS && !lookUp(environment, 'CXX') && !/MinGW|MSYS/.test(generator ?? '')) {
    words = ['cl']
    namesCompiler = true
  }
  words ??= defaultCompiler(environment)
  if (canonical('compiler', words[0]!) === 'msvc') words = ['cl']
  if (ON_WINDOWS && isWindowsCompiler(words[0]!.replace(/^.*[/\\]|\.exe$/gi, ''))) {
    const outer = environment
    environment = await once(['msvc', architecture, outer], () => msvcEnvironment(architecture, outer))
    if (words[0] === 'clang-cl' && !which('clang-cl', environment)) words = [bundledClangCl(environment)]
  }
  const asked = [words, environment, Boolean(toolchain?.compiler)] as const
  const compiler = await once(['compiler', ...asked], () => probeCompiler(...asked))
  generator ??= defaultGenerator(compiler, environment)
  return {
    environment,
    compiler,
    namesCompiler,
    toolchain,
    preset,
    generator: { name: generator, platform, toolset },
  }
}

/** The tools for a compiler item and a build's flags. */
export function toolsFor(item: string, architecture: string, values: Values): Promise<Tools> {
  const { env, preset, toolchain, generator, platform, toolset } = values
  const variables = values['cmake-vars']?.filter(
    (each) => toolchain ?? preset ?? /^CMAKE_(TOOLCHAIN_FILE|C_COMPILER|CXX_COMPILER)[:=]/.test(each),
  )
  const all = variableIn(variables, 'CMAKE_TOOLCHAIN_FILE') ? values['cmake-vars'] : variables
  const question = [
    item,
    architecture,
    env,
    preset,
    toolchain,
    generator,
    platform,
    toolset,
    all,
    values['project-dir'],
    process.cwd(),
  ]
  return once(question, () => chooseTools(item, architecture, values))
}
