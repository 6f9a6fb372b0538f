import fs from 'node:fs'
import { BuildError, execute, type Log } from '../../cmake/job.js'
import { HOST, inheritedEnvironment, which } from '../../host/environment.js'
import { expandEnv } from '../../host/expand.js'
import { remove } from '../../host/files.js'
import type { Command } from '../../host/process.js'
import { itemFlags, type Combination } from '../../plan/combine.js'
import { applyCover, applyRules } from '../../plan/rules.js'
import { InputError } from '../../spec/errors.js'
import { isWellKnown, systemOf } from '../../spec/names.js'
import { isOn, mergeValues, textOf } from '../../spec/options.js'
import type { Spec } from '../../spec/spec.js'
import { findCMake } from '../../toolchain/cmake-tool.js'
import { fetchCommand, folderOfCMake, hasCMake, isVersion } from '../../toolchain/cmake-version.js'
import { tripletOf } from '../../toolchain/identify.js'
import { isOptional } from '../../toolchain/optional.js'
import { compilerPackage, containerHint } from '../../toolchain/packages.js'
import { narrowByName } from '../../toolchain/resolve.js'
import { planSetup } from './missing-packages.js'

/** How set-up goes about its work. */
export interface SetupMode {
  log: Log
  /** Whether packages may be installed where `setup` does not say. */
  byDefault?: boolean
  /** The builds were asked for by a matrix entry, so each needs its compiler. */
  requested?: boolean
  /** For a dry run: takes the commands, none of which is run. */
  dryRun?: (command: Command) => void
}

async function installPackages(
  spec: Spec,
  builds: Combination[],
  { log, dryRun }: SetupMode,
  withCompiler?: (build: Combination) => boolean,
): Promise<void> {
  const setup = await planSetup(builds, spec.options, withCompiler)
  if (!setup && withCompiler && builds.some((build) => spec.options.packages ?? itemFlags(build).packages))
    log.notice('Set-up needs apt or Homebrew, so --packages were not installed.')
  if (!setup?.packages.length) return
  if (dryRun) return setup.commands.forEach(dryRun)

  await log.phase('setup', async () => {
    for (const command of setup.commands) {
      try {
        await execute(log, `installing ${setup.packages.join(', ')}`, command)
      } catch (error) {
        if (!(error instanceof BuildError)) throw error
        // One unreachable package source need not stop what the others offer.
        if (command !== setup.commands.at(-1)) continue
        const isMissing = (name = '') =>
          setup.packages.includes(name) && (error.tail.includes(name) || setup.packages.length === 1)
        const compiler = builds
          .map(({ items }) => items.compiler.name)
          .find((name) => isMissing(compilerPackage(name, setup.manager)))
        const hint = compiler
          ? ` Set-up cannot get ${compiler}: this system's packages do not have it.${containerHint(compiler)}`
          : ''
        throw new BuildError(error.message + hint, error.tail)
      }
    }
  })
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
  const versionOf = (build: Combination) =>
    textOf(mergeValues(spec.options, itemFlags(build)), 'cmake-version')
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
  async function tolerating(what: string, work: () => Promise<void>): Promise<void> {
    try {
      await work()
    } catch (error) {
      if (!(error instanceof BuildError || error instanceof InputError)) throw error
      log.notice(`Set-up failed for ${what}: ${error.message}`)
    }
  }
  async function provide(group: Combination[]): Promise<void> {
    if (installs && group.length > 0)
      await installPackages(spec, group, mode, (build) => !mayLackCompiler(build))
    for (const version of new Set(group.flatMap((build) => versionOf(build) ?? [])))
      await fetchCMake(expandEnv(version, '--cmake-version'), mode)
  }
  await provide(builds.filter((planned) => !isOptional({ spec, planned })))
  await tolerating('an optional build', () =>
    provide(builds.filter((planned) => isOptional({ spec, planned }))),
  )
  const lacking = installs ? builds.filter(mayLackCompiler) : []
  for (const compiler of new Set(lacking.map(({ items }) => items.compiler.value))) {
    const group = lacking.filter(({ items }) => items.compiler.value === compiler)
    await tolerating(compiler, () => installPackages(spec, group, mode))
  }
}
