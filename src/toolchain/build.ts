import os from 'node:os'
import path from 'node:path'
import { HOST, inheritedEnvironment, mergeEnvironments, type Environment } from '../host/environment.js'
import { expandEnv, expandValues } from '../host/expand.js'
import { expandHome } from '../host/files.js'
import { projectDirOf } from '../host/project.js'
import { buildName, itemFlags, type Combination } from '../plan/combine.js'
import { refersToEnv } from '../spec/env-references.js'
import { InputError } from '../spec/errors.js'
import { hostedRunner } from '../spec/labels.js'
import { canonical, systemOf } from '../spec/names.js'
import { isOn, mergeValues, numberOf, pickValues, textOf, type Values } from '../spec/options.js'
import type { Spec } from '../spec/spec.js'
import { variableIn } from '../spec/values.js'
import { resolveFlags, type Flags } from './flags.js'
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
}

/** The folder that holds the build trees or the install trees. */
export function rootOf(options: Values, kind: 'build' | 'install'): string {
  return path.resolve(expandHome(expandEnv(textOf(options, `${kind}-dir`) ?? kind, `--${kind}-dir`)))
}

export const jobsOf = (options: Values) =>
  numberOf(expandValues(pickValues(options, ['jobs']), inheritedEnvironment()), 'jobs') ??
  os.availableParallelism()

/** A build that only needs its tree, and is not there to test, package or run what `cmany.yml` may ask for. */
export const withoutExtras = (build: Build): Build => ({
  ...build,
  options: { ...build.options, test: ['false'], package: [], run: undefined, consumer: undefined },
})

/** How a combination is looked at. */
export interface Circumstances {
  /** It was asked for by name or by a matrix entry. */
  requested: boolean
  /** It is only described, so it needs no Visual Studio. */
  exported?: boolean
  /** The variables that its `prepare` has set; absent before that has run. */
  prepared?: Environment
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
    atHome: requested && Boolean(options.runner ?? options.container ?? hostedRunner(items.system.name)),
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

/** A build's options and compiler with `$env{}` expanded. Like a preset's, they see what `--env` sets. */
function expanded(written: Values, compiler: string, prepared?: Environment): [Values, string] {
  if (!refersToEnv(compiler) && !Object.values(written).some((list) => list.some(refersToEnv)))
    return [written, compiler]
  const machine = mergeEnvironments([inheritedEnvironment(), prepared])
  const outer = {
    ...machine,
    CMANY_PROJECT_DIR: projectDirOf(expandValues(pickValues(written, ['project-dir']), machine)),
  }
  const own = expandValues(pickValues(written, ['env']), outer)
  const env = mergeEnvironments([outer, ownEnvironment(own)])
  return [{ ...expandValues(written, env), ...own }, expandEnv(compiler, '--compilers', env)]
}

/** Finds a combination's tools. Gives a text if it is for another platform, and throws if the machine lacks something. */
export async function find(
  combination: Combination,
  spec: Spec,
  { requested, exported, prepared }: Circumstances,
): Promise<Found | string> {
  if (combination.impossible) return combination.impossible
  const { items } = combination
  const architecture = canonical('architecture', items.architecture.name)
  const written = mergeValues(spec.options, itemFlags(combination))
  let [options, item] = [written, items.compiler.value]
  let tools: Tools
  let target: Target | string
  try {
    ;[options, item] = expanded(written, item, prepared)
    tools = await toolsFor(item, architecture, options, prepared)
    if (tools.studio && HOST.system !== 'windows' && !exported) return 'Visual Studio runs only on Windows'
    target = targetOf(combination, wantedBy(combination, options, requested, tools), tools)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    // A machine is not expected to have another system's native compiler.
    const isCross = options.toolchain ?? tripletOf(items.compiler.name)
    const foreign = !isCross && foreignTo(HOST, wantedBy(combination, options, requested))
    if (foreign) return foreign
    if (!written.prepare || prepared) throw error
    // What is missing may be just what `prepare` brings.
    tools = await unpreparedTools(items.compiler, architecture, options)
    target = { flags: [], variables: [], runnable: true }
  }
  if (typeof target === 'string') return target
  const fullNames = [tools.compiler.name, tools.compiler.plainName].map((compiler) =>
    buildName(items, compiler),
  )
  const name = isOn(options, 'plain-names') ? fullNames[1]!.replaceAll('+', 'x') : fullNames[0]!
  return { tools, target, name, fullNames, options, written }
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
    return {
      ...tools,
      ...flags,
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
