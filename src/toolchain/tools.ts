import {
  HOST,
  inheritedEnvironment,
  lookUp,
  mergeEnvironments,
  ON_WINDOWS,
  which,
  type Environment,
} from '../host/environment.js'
import { capture } from '../host/process.js'
import { projectDirOf } from '../host/project.js'
import { isWindowsCompiler } from '../plan/combine.js'
import { InputError } from '../spec/errors.js'
import { canonical, fileName } from '../spec/names.js'
import { textOf, type Values } from '../spec/options.js'
import type { Item } from '../spec/spec.js'
import { splitPair, variableIn } from '../spec/values.js'
import { platformOf, studioOf, type VisualStudio } from '../spec/visual-studio.js'
import { applyPreset, type AppliedPreset } from './applied-preset.js'
import { withCMake } from './cmake-version.js'
import { defaultCompiler, probeCompiler, takesClFlags, type Compiler } from './compiler.js'
import { bundledClangCl, msvcEnvironment } from './msvc.js'
import { withMinor } from './packages.js'
import { findToolchain, probeToolchain, type Toolchain } from './toolchain-file.js'

export interface Generator {
  name: string
  platform?: string
  toolset?: string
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

/** The machine has changed. */
export const forgetProbes = () => probes.clear()

export const ownEnvironment = (values: Values): Environment =>
  Object.fromEntries((values.env ?? []).map(splitPair))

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

/** What a build's flags say about its tools, before any compiler is looked at. */
interface Setting extends Pick<Tools, 'environment' | 'preset' | 'toolchain'> {
  /** The preset's, then the user's. */
  variables: string[]
}

async function settingOf(values: Values, prepared?: Environment): Promise<Setting> {
  const projectDir = projectDirOf(values)
  const [inherited, own] = [mergeEnvironments([inheritedEnvironment(), prepared]), ownEnvironment(values)]
  const name = textOf(values, 'preset')
  const preset = name ? applyPreset(name, projectDir, mergeEnvironments([inherited, own])) : undefined
  const environment = withCMake(
    textOf(values, 'cmake-version'),
    mergeEnvironments([inherited, preset?.environment, own]),
  )
  const variables = [...(preset?.variables ?? []), ...(values['cmake-vars'] ?? [])]
  const file =
    textOf(values, 'toolchain') ??
    variableIn(variables, 'CMAKE_TOOLCHAIN_FILE') ??
    lookUp(environment, 'CMAKE_TOOLCHAIN_FILE')
  if (!file) return { environment, preset, variables }
  const toolchain = await probeToolchain(findToolchain(file, projectDir), projectDir, variables, environment)
  return { environment, preset, toolchain, variables }
}

/** Where a clang is that is not on `PATH` by its name: `clang++-6.0`, clang-cl inside Visual Studio, and `clang++-N` in Homebrew's `llvm@N`. */
async function offPath(program: string, base: Environment): Promise<string | undefined> {
  if (!program.startsWith('clang') || which(program, base)) return undefined
  if (withMinor(program) !== program) return which(withMinor(program), base)
  if (ON_WINDOWS && program === 'clang-cl') return bundledClangCl(base)
  const [tool, [, driver, version] = []] = [
    which('brew', base),
    /^(clang(?:\+\+)?)-(\d+)$/.exec(program) ?? undefined,
  ]
  if (!tool || !driver) return undefined
  const { stdout } = await capture({ tool, args: ['--prefix', `llvm@${version}`], base })
  return stdout.trim() ? which(`${stdout.trim()}/bin/${driver}`, base) : undefined
}

/** The compiler's program and arguments, and whether CMake has to be told of it. */
function chooseCompiler(item: string, { toolchain, variables, environment }: Setting, generator = '') {
  if (toolchain?.compiler) return { words: toolchain.compiler, namesCompiler: false }
  const known = canonical('compiler', item)
  if (known !== 'default') return { words: [known === 'msvc' ? 'cl' : item], namesCompiler: true }
  const given = variableIn(variables, 'CMAKE_CXX_COMPILER') ?? variableIn(variables, 'CMAKE_C_COMPILER')
  if (given) return { words: given.split(';'), namesCompiler: false }
  // On Windows the default is MSVC, whatever MinGW happens to be on PATH.
  const msvc = ON_WINDOWS && !lookUp(environment, 'CXX') && !/MinGW|MSYS/.test(generator)
  return { words: msvc ? ['cl'] : defaultCompiler(environment), namesCompiler: msvc }
}

async function chooseTools(
  item: string,
  architecture: string,
  values: Values,
  prepared?: Environment,
): Promise<Tools> {
  const setting = await settingOf(values, prepared)
  const { toolchain, preset } = setting
  let { environment } = setting
  const generator = textOf(values, 'generator') ?? preset?.generator ?? lookUp(environment, 'CMAKE_GENERATOR')
  const [platform, toolset] = [textOf(values, 'platform'), textOf(values, 'toolset')]

  const studio = studioOf(item, generator)
  if (studio) {
    const chosen = {
      name: studio.generator,
      platform: platform ?? platformOf(studio.year, architecture),
      toolset: toolset ?? (studio.toolset === studio.defaultToolset ? undefined : studio.toolset),
    }
    const compiler = studioCompiler(studio, architecture)
    return { environment, toolchain, preset, studio, compiler, namesCompiler: false, generator: chosen }
  }

  const { words, namesCompiler } = chooseCompiler(item, setting, generator)
  if (ON_WINDOWS && isWindowsCompiler(fileName(words[0]!))) {
    const outer = environment
    environment = await once(['msvc', architecture, outer], () => msvcEnvironment(architecture, outer))
  }
  const elsewhere = await offPath(words[0]!, environment)
  const asked = [elsewhere ? [elsewhere] : words, environment, Boolean(toolchain?.compiler)] as const
  const compiler = await once(['compiler', ...asked], () => probeCompiler(...asked))
  const name = generator ?? defaultGenerator(compiler, environment)
  return { environment, toolchain, preset, compiler, namesCompiler, generator: { name, platform, toolset } }
}

const CHOOSE_TOOLS = [
  'env',
  'preset',
  'toolchain',
  'generator',
  'platform',
  'toolset',
  'project-dir',
  'cmake-version',
] as const

/** The tools for a compiler item and a build's flags. */
export function toolsFor(
  item: string,
  architecture: string,
  values: Values,
  prepared?: Environment,
): Promise<Tools> {
  // A toolchain may read any variable. Without one, builds that differ only in variables share their tools.
  const variables = values['cmake-vars'] ?? []
  const matter =
    values.toolchain ??
    values.preset ??
    process.env.CMAKE_TOOLCHAIN_FILE ??
    variables.some((each) => /^CMAKE_(TOOLCHAIN_FILE|C_COMPILER|CXX_COMPILER)[:=]/.test(each))
  const question = [
    item,
    architecture,
    CHOOSE_TOOLS.map((name) => values[name]),
    matter && variables,
    prepared,
  ]
  return once(question, () => chooseTools(item, architecture, values, prepared))
}

/** What is known of a build's tools while its `prepare` has yet to bring some of them. */
export async function unpreparedTools(
  { name, value }: Item,
  architecture: string,
  values: Values,
): Promise<Tools> {
  const plain = {
    env: values.env,
    'cmake-version': values['cmake-version'],
  }
  try {
    return await toolsFor(value, architecture, plain)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const compiler: Compiler = {
      family: 'other',
      version: [0, 0],
      target: HOST,
      name,
      plainName: name,
      stem: name,
      args: [],
      macros: '',
    }
    return { ...(await settingOf(plain)), compiler, namesCompiler: false, generator: { name: 'Ninja' } }
  }
}
