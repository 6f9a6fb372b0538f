import os from 'node:os'
import path from 'node:path'
import { HOST, inheritedEnvironment, mergeEnvironments, type Environment } from '../host/environment.js'
import { expandEnv, expandValues } from '../host/expand.js'
import { projectDirOf } from '../host/project.js'
import { buildName, optionsOfBuild, type Combination } from '../plan/combine.js'
import type { PhasePreset } from '../plan/phase-presets.js'
import { ENV_REFERENCE, refersToEnv } from '../spec/env-references.js'
import { InputError } from '../spec/errors.js'
import { hostedRunner } from '../spec/labels.js'
import { canonical, systemOf } from '../spec/names.js'
import {
  isOn,
  numberOf,
  omitValues,
  OPTIONS,
  optionsWith,
  pickValues,
  type OptionName,
  type Values,
} from '../spec/options.js'
import type { Spec } from '../spec/spec.js'
import { variableIn } from '../spec/values.js'
import { folderVariables, plannedVariables, refersToFolders, rootOf } from './build-variables.js'
import { MissingCompiler } from './compiler.js'
import { resolveFlags, type Flags } from './flags.js'
import { gccInstallationFlags } from './gcc-installation.js'
import { tripletOf } from './identify.js'
import { foreignTo, planTarget, type Target, type Wanted } from './target.js'
import { ownEnvironment, toolsFor, unpreparedTools, type Tools } from './tools.js'

/** What a planned build means on this machine. */
export interface Build extends Tools, Flags {
  /** The full name. */
  name: string
  planned: Combination
  /** The spec that it came from. */
  spec: Spec
  /** The command's options with the row's and the items' on top, and with `$env{}` expanded. */
  options: Values
  /** The same as they were written, which is how they are shown. */
  written: Values
  target: Target
  projectDir: string
  buildDir: string
  installDir: string
  /** For a project that is built on behalf of another: where it finds packages. */
  prefixes?: string[]
  /** Where a phase has several presets: the one whose turn it is, if not the first. */
  phasePreset?: PhasePreset
}

export const parallelLevelIn = (env: Environment) =>
  Number(/^[1-9]\d*$/.exec(env.CMAKE_BUILD_PARALLEL_LEVEL ?? '')?.[0]) || undefined

export const jobsOf = (options: Values) =>
  numberOf(expandValues(pickValues(options, ['jobs']), inheritedEnvironment()), 'jobs') ??
  parallelLevelIn(inheritedEnvironment()) ??
  os.availableParallelism()

/** A build that only needs its tree, and is not there to test, package or run what `cmany.yml` may ask for. */
export const withoutExtras = (build: Build): Build => ({
  ...build,
  options: omitValues(build.options, optionsWith('extraPhase')),
})

/** How a combination is looked at. */
export interface Circumstances {
  /** It was asked for by name or by a matrix entry. */
  requested: boolean
  /** It is only described, so it needs no Visual Studio. */
  exported?: boolean
  /** The variables that its `prepare` has set; absent before that has run. */
  prepared?: Environment
  /** The full name that its values are to see, where that has been settled. */
  fullName?: string
}

/** A combination whose compiler is known. */
export interface Found extends Pick<Build, 'name' | 'options' | 'written' | 'target'> {
  tools: Tools
  fullNames: string[]
}

function wantedBy({ items }: Combination, options: Values, requested: boolean, tools?: Tools): Wanted {
  const variables = [...(tools?.preset?.variables ?? []), ...(options['cmake-vars'] ?? [])]
  const ownTarget = [options.cxxflags, options.cflags]
    .flat()
    .some((flag) => /^--?target(=|$)/.test(flag ?? ''))
  return {
    system: systemOf(items.system.name),
    architecture: canonical('architecture', items.architecture.name),
    crossing: Boolean(
      tools?.toolchain?.crossCompiling || variableIn(variables, 'CMAKE_SYSTEM_NAME') || ownTarget,
    ),
    atHome:
      requested &&
      Boolean(
        options.runner ??
        options.container?.find((name) => name !== 'auto') ??
        hostedRunner(items.system.name),
      ),
  }
}

/** Where the user named no system or architecture, a cross compiler decides. */
function targetOf({ implied }: Combination, wanted: Wanted, { compiler, studio }: Tools): Target | string {
  const isNative =
    compiler.target.system === HOST.system && compiler.target.architecture === HOST.architecture
  const decided = implied
    .filter((of) => of === 'system' || of === 'architecture')
    .map((of) => [of, compiler.target[of]] as const)
  const target = planTarget(isNative ? wanted : { ...wanted, ...Object.fromEntries(decided) }, compiler, HOST)
  // Visual Studio's platform does all that the variables would.
  return studio && typeof target !== 'string' ? { ...target, variables: [] } : target
}

/** Leaves out the values that cannot be expanded yet. */
function knownOf(written: Values, env: Environment): Values {
  const isKnown = (value: string) =>
    [...value.matchAll(ENV_REFERENCE)].every(([, name]) => Object.hasOwn(env, name!))
  const lists = (Object.entries(written) as [OptionName, string[]][]).map(
    ([name, list]) => [name, OPTIONS[name].kind === 'shell' ? list : list.filter(isKnown)] as const,
  )
  return Object.fromEntries(lists.filter(([name, list]) => list.length > 0 || written[name]!.length === 0))
}

/**
 * A build's options and compiler with `$env{}` expanded. Like a preset's, they see what `--env` sets. With `isEarly`,
 * those that name a variable which is not set yet are left out.
 */
function expanded(
  combination: Combination,
  written: Values,
  { prepared, fullName }: Circumstances,
  isEarly: boolean,
): [Values, string] {
  const compiler = combination.items.compiler.value
  if (!refersToEnv(compiler) && !Object.values(written).some((list) => list.some(refersToEnv)))
    return [written, compiler]
  let env = mergeEnvironments([inheritedEnvironment(), prepared, plannedVariables(combination)])
  const expand = (values: Values) => expandValues(isEarly ? knownOf(values, env) : values, env)
  env.CMANY_PROJECT_DIR = projectDirOf(expand(pickValues(written, ['project-dir'])))
  if (fullName) {
    const roots = knownOf(pickValues(written, ['build-dir', 'install-dir']), env)
    const folder = (kind: 'build' | 'install') => path.join(rootOf(roots, kind, env), fullName)
    Object.assign(env, folderVariables(fullName, folder('build'), folder('install')))
  }
  const own = expand(pickValues(written, ['env']))
  env = mergeEnvironments([env, ownEnvironment(own)])
  return [
    { ...expand(written), ...own },
    isEarly && refersToEnv(compiler) ? compiler : expandEnv(compiler, '--compilers', env),
  ]
}

async function findTools(
  combination: Combination,
  written: Values,
  circumstances: Circumstances,
  isEarly: boolean,
): Promise<Pick<Found, 'tools' | 'target' | 'options'> | string> {
  const { requested, exported, prepared } = circumstances
  const { compiler, architecture: named } = combination.items
  const architecture = canonical('architecture', named.name)
  try {
    const [options, item] = expanded(combination, written, circumstances, isEarly)
    const tools = await toolsFor(item, architecture, options, prepared)
    if (tools.studio && HOST.system !== 'windows' && !exported) return 'Visual Studio runs only on Windows'
    const target = targetOf(combination, wantedBy(combination, options, requested, tools), tools)
    return typeof target === 'string' ? target : { tools, target, options }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    // A machine is not expected to have another system's native compiler.
    const isCross = written.toolchain ?? tripletOf(compiler.name)
    const foreign = !isCross && foreignTo(HOST, wantedBy(combination, written, requested))
    if (foreign) return foreign
    if (written.prepare && !prepared) {
      // What is missing may be just what `prepare` brings.
      const [options] = expanded(combination, written, circumstances, true)
      const tools = await unpreparedTools(compiler, architecture, options)
      return { tools, options, target: { flags: [], variables: [], runnable: true } }
    }
    if (error instanceof MissingCompiler && compiler.range && !requested)
      return `this machine has no ${compiler.name}`
    throw error
  }
}

/** Finds a combination's tools. Gives a text if it is not for this machine, and throws if the machine lacks something. */
export async function find(
  combination: Combination,
  spec: Spec,
  circumstances: Circumstances,
): Promise<Found | string> {
  if (combination.impossible) return combination.impossible
  const written = optionsOfBuild(spec, combination)
  // The folders are named by the compiler, so that is found without the values that name them.
  const isEarly = !circumstances.fullName && Object.values(written).some((list) => list.some(refersToFolders))
  const found = await findTools(combination, written, circumstances, isEarly)
  if (typeof found === 'string') return found
  const { compiler } = found.tools
  const fullNames = [compiler.name, compiler.plainName].map((each) => buildName(combination.items, each))
  const name = isOn(found.options, 'plain-names') ? fullNames[1]!.replaceAll('+', 'x') : fullNames[0]!
  return isEarly
    ? find(combination, spec, { ...circumstances, fullName: name })
    : { ...found, name, fullNames, written }
}

export function buildOf(
  planned: Combination,
  spec: Spec,
  { tools, target, name, options, written }: Found,
): Build {
  const [buildDir, installDir] = [
    path.join(rootOf(options, 'build'), name),
    path.join(rootOf(options, 'install'), name),
  ]
  if (buildDir === installDir)
    throw new InputError('build-dir and install-dir are the same folder. Choose two.')
  try {
    const flags = resolveFlags(options, tools.compiler, spec.aliases)
    const given = [...target.flags, ...flags.cxxflags]
    const forLibrary = tools.toolchain ? [] : gccInstallationFlags(tools.compiler, given)
    return {
      ...tools,
      ...flags,
      cflags: [...forLibrary, ...flags.cflags],
      cxxflags: [...forLibrary, ...flags.cxxflags],
      name,
      planned,
      spec,
      options,
      written,
      target,
      projectDir: projectDirOf(options),
      buildDir,
      installDir,
    }
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, { source: planned.name }) : error
  }
}
