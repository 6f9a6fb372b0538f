import fs from 'node:fs'
import { BuildError, execute, type Log } from '../cmake/job.js'
import { HOST, inheritedEnvironment, which } from '../host/environment.js'
import { expandEnv } from '../host/expand.js'
import { remove } from '../host/files.js'
import { itemFlags, type Combination } from '../plan/combine.js'
import { applyCover, applyRules } from '../plan/rules.js'
import { InputError } from '../spec/errors.js'
import { isWellKnown, systemOf } from '../spec/names.js'
import { isOn, mergeValues, textOf } from '../spec/options.js'
import type { Spec } from '../spec/spec.js'
import { findCMake } from '../toolchain/cmake-tool.js'
import { fetchCommand, folderOfCMake, hasCMake, isVersion } from '../toolchain/cmake-version.js'
import { tripletOf } from '../toolchain/identify.js'
import { compilerPackage, containerHint } from '../toolchain/packages.js'
import { isOptional, narrowByName } from '../toolchain/resolve.js'
import { planSetup } from '../toolchain/setup.js'

async function installPackages(spec: Spec, builds: Combination[], log: Log): Promise<void> {
  const setup = await planSetup(builds, spec.options)
  if (!setup && builds.some((build) => spec.options.packages ?? itemFlags(build).packages))
    log.notice('Set-up needs apt or Homebrew, so --packages were not installed.')
  if (!setup?.packages.length) return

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

async function fetchCMake(version: string, log: Log): Promise<void> {
  const env = inheritedEnvironment()
  if (
    hasCMake(version, env) ||
    (which('cmake', env) && isVersion((await findCMake(env).catch(() => undefined))?.version ?? '', version))
  )
    return
  const folder = folderOfCMake(version, env)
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
 * Gets what the builds that may run here need and the machine lacks. `byDefault` says whether packages may be installed.
 * A CMake from PyPI changes nothing on the machine, so only `setup: false` forbids that.
 */
export async function setUp(
  spec: Spec,
  combinations: Combination[],
  log: Log,
  byDefault = false,
): Promise<void> {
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
  for (const optional of [false, true]) {
    const group = builds.filter((build) => isOptional(spec, build) === optional)
    try {
      if (installs && group.length > 0) await installPackages(spec, group, log)
      for (const version of new Set(group.flatMap((build) => versionOf(build) ?? [])))
        await fetchCMake(expandEnv(version, '--cmake-version'), log)
    } catch (error) {
      if (!optional || !(error instanceof BuildError || error instanceof InputError)) throw error
      log.notice(`Set-up failed for an optional build: ${error.message}`)
    }
  }
}
