import os from 'node:os'
import path from 'node:path'
import { HOST } from '../host/environment.js'
import { expandHome, realPath } from '../host/files.js'
import { presetsOf, projectDirOf } from '../host/project.js'
import { buildName, combine, itemFlags, type Combination, type Dropped } from '../plan/combine.js'
import {
  applyRules,
  pickByName,
  refuseEmpty,
  uniqueNames,
  type Candidate,
  type Selection,
} from '../plan/rules.js'
import { defaultArchitecture } from '../plan/runners.js'
import { InputError } from '../spec/errors.js'
import { canonical } from '../spec/names.js'
import { isOn, mergeValues, numberOf, textOf, type Values } from '../spec/options.js'
import type { Spec } from '../spec/spec.js'
import { variableIn } from '../spec/values.js'
import { resolveFlags, type Flags } from './flags.js'
import { tripletOf } from './identify.js'
import { foreignTo, planTarget, type Target, type Wanted } from './target.js'
import { toolsFor, type Tools } from './tools.js'

/** What a planned build means on this machine. */
export interface Build extends Tools, Flags {
  /** The full name. */
  name: string
  planned: Combination
  /** The spec that it came from. */
  spec: Spec
  /** The command's options with the items' flags on top. */
  options: Values
  target: Target
  projectDir: string
  buildDir: string
  installDir: string
}

/** The folder that holds the build trees or the install trees. */
export function rootOf(options: Values, kind: 'build' | 'install'): string {
  return path.resolve(expandHome(textOf(options, `${kind}-dir`) ?? kind))
}

export const jobsOf = (options: Values) => numberOf(options, 'jobs') ?? os.availableParallelism()

/** Builds come from `items` or from an `entry`; an `export` only describes them, so it needs no Visual Studio. */
export type Purpose = 'items' | 'entry' | 'export'

export interface Resolved extends Selection<Build> {
  /** The builds for other platforms. */
  skipped: Dropped[]
}

/** A combination once its compiler is known. A failure waits here, because a rule may yet drop the build. */
interface Probed extends Candidate {
  outcome: { tools: Tools; target: Target; name: string } | { foreign: string } | { error: InputError }
}

function wantedBy({ items }: Combination, options: Values, requested: boolean, tools?: Tools): Wanted {
  const variables = [...(tools?.preset?.variables ?? []), ...(options['cmake-vars'] ?? [])]
  const ownTarget = [options.cxxflags, options.cflags]
    .flat()
    .some((flag) => /^--?target(=|$)/.test(flag ?? ''))
  return {
    system: canonical('system', items.system.name),
    architecture: canonical('architecture', items.architecture.name),
    crossing: Boolean(
      tools?.toolchain?.crossCompiling || variableIn(variables, 'CMAKE_SYSTEM_NAME') || ownTarget,
    ),
    atHome: requested && Boolean(options.runner ?? options.container),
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

async function probe(
  combination: Combination,
  spec: Spec,
  requested: boolean,
  purpose: Purpose,
): Promise<Probed> {
  const skipped = (foreign: string): Probed => ({ combination, outcome: { foreign } })
  if (combination.impossible) return skipped(combination.impossible)
  const { items } = combination
  const options = mergeValues(spec.options, itemFlags(combination))
  let tools: Tools
  try {
    tools = await toolsFor(items.compiler.value, canonical('architecture', items.architecture.name), options)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    // A machine is not expected to have another system's native compiler.
    const isCross = options.toolchain ?? tripletOf(items.compiler.name)
    const foreign = !isCross && foreignTo(HOST, wantedBy(combination, options, requested))
    return foreign ? skipped(foreign) : { combination, outcome: { error } }
  }
  if (tools.studio && HOST.system !== 'windows' && purpose !== 'export')
    return skipped('Visual Studio runs only on Windows')
  const target = targetOf(combination, wantedBy(combination, options, requested, tools), tools)
  if (typeof target === 'string') return skipped(target)

  const { compiler } = tools
  const fullNames = [buildName(items, compiler.name), buildName(items, compiler.plainName)]
  const name = isOn(options, 'plain-names') ? fullNames[1]!.replaceAll('+', 'x') : fullNames[0]!
  const compilerNames = [compiler.name, compiler.plainName, compiler.stem]
  return { combination, fullNames, compilerNames, outcome: { tools, target, name } }
}

function finish(
  planned: Combination,
  spec: Spec,
  { tools, target, name }: { tools: Tools; target: Target; name: string },
): Build {
  const options = mergeValues(spec.options, itemFlags(planned))
  const buildDir = path.join(rootOf(options, 'build'), name)
  const installDir = path.join(rootOf(options, 'install'), name)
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
      target,
      projectDir: projectDirOf(options),
      buildDir,
      installDir,
    }
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, { source: planned.name }) : error
  }
}

/** With a planned name, the other combinations need no probing. */
export function narrowByName(combinations: Combination[], name: string | undefined): Combination[] {
  const named = combinations.filter((combination) => combination.name === name)
  return named.length > 0 ? named : combinations
}

/**
 * The builds that this machine makes of some combinations. One for another platform is skipped, unless it was
 * asked for by name or by a matrix entry.
 */
export async function resolveBuilds(
  spec: Spec,
  all: Combination[],
  purpose: Purpose = 'items',
): Promise<Resolved> {
  const name = textOf(spec.options, 'name')
  const requested = purpose === 'entry' || name !== undefined
  const combinations = narrowByName(all, name)
  const probed: Probed[] = []
  // In batches: different compilers are probed side by side, and a large matrix does not pile up.
  for (let at = 0; at < combinations.length; at += 500) {
    probed.push(
      ...(await Promise.all(
        combinations.slice(at, at + 500).map((each) => probe(each, spec, requested, purpose)),
      )),
    )
  }
  const selection = applyRules(spec, probed)
  const builds: Build[] = []
  const skipped = []
  for (const { combination, outcome } of name ? pickByName(selection, name) : selection.kept) {
    if ('error' in outcome) throw outcome.error
    if (!('foreign' in outcome)) builds.push(finish(combination, spec, outcome))
    else if (requested)
      throw new InputError(`${combination.name} cannot be built on this machine: ${outcome.foreign}.`)
    else skipped.push({ name: combination.name, reason: outcome.foreign })
  }
  const kept = uniqueNames(
    builds,
    (build) => build.name,
    (build) => [build.options, build.compiler.macros, realCompiler(build)],
  )
  refuseEmpty({ kept, dropped: [...selection.dropped, ...skipped], warnings: [] }, spec.options)
  return {
    kept,
    dropped: selection.dropped,
    skipped,
    warnings: combinations === all ? selection.warnings : [],
  }
}

const realCompiler = ({ compiler }: Build) => realPath(compiler.cxx ?? compiler.c ?? '.')

/** Every combination of a spec, with this machine's system and processor for the omitted items. */
export function combineHere(spec: Spec): Combination[] {
  const presets = presetsOf(projectDirOf(spec.options))
  const architecture = (system: string) =>
    system === HOST.system ? HOST.architecture : defaultArchitecture(system)
  return combine(spec, { system: HOST.system, architecture, presets })
}
