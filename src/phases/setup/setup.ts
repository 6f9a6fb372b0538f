import fs from 'node:fs'
import { BuildError, execute, type Log } from '../../cmake/job.js'
import { withDeadline } from '../../host/deadline.js'
import { HOST, inheritedEnvironment, which } from '../../host/environment.js'
import { expandEnv } from '../../host/expand.js'
import { remove } from '../../host/files.js'
import { TimedOut, type Command } from '../../host/process.js'
import { itemFlags, optionsOfBuild, type Combination } from '../../plan/combine.js'
import { applyCover, applyRules } from '../../plan/rules.js'
import { InputError } from '../../spec/errors.js'
import { isWellKnown, systemOf } from '../../spec/names.js'
import { isOn, numberOf, textOf } from '../../spec/options.js'
import type { Spec } from '../../spec/spec.js'
import { findCMake } from '../../toolchain/cmake-tool.js'
import { fetchCommand, folderOfCMake, hasCMake, isVersion } from '../../toolchain/cmake-version.js'
import { tripletOf } from '../../toolchain/identify.js'
import { isOptional } from '../../toolchain/optional.js'
import { containerHint } from '../../toolchain/packages.js'
import { narrowByName } from '../../toolchain/resolve.js'
import { groupBy } from '../../util/group.js'
import { findApt } from './apt/apt.js'
import { isClang } from './clang-needs.js'
import { findHomebrew } from './homebrew.js'
import {
  UnknownPackages,
  type Installation,
  type Need,
  type Package,
  type PackageManager,
} from './manager.js'
import { needsOf, type CompilerScope } from './needs.js'

/** How set-up goes about its work. */
export interface SetupMode {
  log: Log
  /** Whether packages may be installed where `setup` does not say. */
  byDefault?: boolean
  /** The builds were asked for by a matrix entry, so each needs its compiler. */
  requested?: boolean
  /** For a dry run: takes the commands, none of which is run. */
  dryRun?: (command: Command) => void
  /** A checkout follows, so git joins the transaction. */
  withGit?: boolean
  /** The compilers that set-up has installed in this job. It adds to them. */
  installed?: string[]
  /** Runs a transaction, or brings its result from elsewhere. */
  through?: (manager: PackageManager, installation: Installation) => Promise<void>
}

const MANAGERS = [findApt, findHomebrew]
const GIT: Need = { kind: 'tool', name: 'git' }

/** How long a download may go without progress, unless `transfer-timeout` is shorter. */
const STALL_SECONDS = 45

async function missingPackages(manager: PackageManager, needs: Need[]): Promise<Package[]> {
  const missing = new Map<string, Package>()
  for (const need of needs) {
    for (const each of manager.packagesFor(need)) {
      // For any other, the machine has been asked already.
      const isThere = (need.kind === 'package' || each.ifAvailable) && (await manager.isInstalled(each.name))
      if (!isThere && (!missing.has(each.name) || !each.ifAvailable)) missing.set(each.name, each)
    }
  }
  return [...missing.values()]
}

/** Installs, in one transaction, what some builds need. `counts` tells whose compilers are part of that. */
async function installPackages(
  spec: Spec,
  builds: Combination[],
  { log, dryRun, withGit, installed = [], through }: SetupMode,
  counts: CompilerScope['counts'] = () => true,
): Promise<void> {
  const manager = MANAGERS.map((find) => find()).find(Boolean)
  if (!manager) return
  const needs = [
    ...(withGit && !which('git', inheritedEnvironment()) ? [GIT] : []),
    ...(await needsOf(builds, spec.options, { counts, installed })),
  ]
  const packages = await missingPackages(manager, needs)
  if (packages.length === 0) return
  if (dryRun) return (await manager.commands(packages)).forEach(dryRun)
  const compilers = needs.filter((need) => need.kind === 'compiler')
  const stallSeconds = Math.min(numberOf(spec.options, 'transfer-timeout') || STALL_SECONDS, STALL_SECONDS)
  const installation = { packages, log, stallSeconds }
  try {
    await log.phase('setup', () => through?.(manager, installation) ?? manager.install(installation))
  } catch (error) {
    if (!(error instanceof UnknownPackages)) throw error
    const lacking = compilers.find((need) =>
      manager.packagesFor(need).some(({ name }) => error.names.includes(name)),
    )
    error.message += lacking
      ? `. Set-up cannot get ${lacking.name}: this system's packages do not have it.${containerHint(lacking.name)}`
      : `. Check the name in packages: it must be ${manager.name}'s.`
    throw error
  }
  installed.push(...compilers.map(({ name }) => name))
}

async function fetchCMake(version: string, { log, dryRun }: SetupMode): Promise<void> {
  const env = inheritedEnvironment()
  if (
    hasCMake(version, env) ||
    (which('cmake', env) && isVersion((await findCMake(env).catch(() => undefined))?.version ?? '', version))
  )
    return
  const folder = folderOfCMake(version, env)
  if (dryRun) return dryRun(fetchCommand(version, folder, env))
  const draft = `${folder}.${process.pid}`
  try {
    await log.phase('setup', () =>
      execute(log, `fetching CMake ${version}`, fetchCommand(version, draft, env)),
    )
    remove(folder)
    fs.renameSync(draft, folder)
  } catch (error) {
    if (!(error instanceof BuildError)) throw error
    const fix = 'Check that pip works, and that pypi.org/project/cmake has that version for this machine.'
    throw new InputError(`${error.message} ${fix}`, { source: 'cmake-version', text: version })
  } finally {
    remove(draft)
  }
}

/**
 * Gets what the builds that may run here need and the machine lacks.
 * A CMake from PyPI changes nothing on the machine, so only `setup: false` forbids that.
 */
export async function setUp(spec: Spec, combinations: Combination[], mode: SetupMode): Promise<void> {
  const { log, byDefault, requested } = mode
  const optionsOf = (build: Combination) => optionsOfBuild(spec, build)
  const versionOf = (build: Combination) => textOf(optionsOf(build), 'cmake-version')
  const installs = isOn(spec.options, 'setup', byDefault)
  if (!isOn(spec.options, 'setup', true) || !(installs || combinations.some(versionOf))) return

  const fits = (build: Combination) => {
    const system = systemOf(build.items.system.name)
    return (
      system === HOST.system ||
      !isWellKnown('system', system) ||
      tripletOf(build.items.compiler.name) ||
      (itemFlags(build).toolchain ?? spec.options.toolchain)
    )
  }
  const selection = applyRules(
    spec,
    narrowByName(combinations, textOf(spec.options, 'name')).map((combination) => ({ combination })),
  )
  applyCover(selection, spec.options)
  const builds = selection.kept.map(({ combination }) => combination).filter(fits)
  // `prepare` may bring the compiler, and of a range a laptop builds the versions that it can get.
  const mayLackCompiler = (build: Combination) =>
    Boolean(spec.options.prepare ?? itemFlags(build).prepare ?? (!requested && build.items.compiler.range))
  /** Gives the work as long as the longest `timeout` of the builds that it is for. */
  async function inTime(group: Combination[], work: () => Promise<void>): Promise<void> {
    const minutes = Math.max(...group.map((build) => numberOf(optionsOf(build), 'timeout') || Infinity))
    await withDeadline(Number.isFinite(minutes) ? minutes : undefined, work).catch((error: unknown) => {
      throw error instanceof TimedOut
        ? new BuildError(`set-up ${error.message}. Raise timeout if that is too short.`)
        : error
    })
  }

  async function tolerating(what: string, work: Promise<void>): Promise<void> {
    try {
      await work
    } catch (error) {
      if (!(error instanceof BuildError || error instanceof InputError)) throw error
      log.notice(`Set-up failed for ${what}: ${error.message}`)
    }
  }

  const provide = (group: Combination[]) =>
    inTime(group, async () => {
      if (installs && group.length > 0)
        await installPackages(spec, group, mode, (build) => !mayLackCompiler(build))
      for (const version of new Set(group.flatMap((build) => versionOf(build) ?? [])))
        await fetchCMake(expandEnv(version, '--cmake-version'), mode)
    })

  if (installs && !MANAGERS.some((find) => find()) && builds.some((build) => optionsOf(build).packages))
    log.notice('Set-up needs apt or Homebrew, so --packages were not installed.')
  await provide(builds.filter((planned) => !isOptional({ spec, planned })))
  await tolerating('an optional build', provide(builds.filter((planned) => isOptional({ spec, planned }))))
  if (!installs) return
  for (const [compiler, group] of groupBy(
    builds.filter(mayLackCompiler),
    ({ items }) => items.compiler.value,
  ))
    await tolerating(
      compiler,
      inTime(group, () => installPackages(spec, group, mode)),
    )
  // One of `packages` may have brought half of a newer gcc.
  const withClang = builds.filter((build) => isClang(build.items.compiler.value) && optionsOf(build).packages)
  const present = withClang.filter(({ items }) => which(items.compiler.value, inheritedEnvironment()))
  if (present.length > 0 && !mode.dryRun)
    await tolerating(
      'clang',
      inTime(present, () => installPackages(spec, present, mode)),
    )
}
