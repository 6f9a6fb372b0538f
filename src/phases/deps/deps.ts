import fs from 'node:fs'
import path from 'node:path'
import { Files } from '../../cache/inputs/files.js'
import { buildCommand, depsPrefixOf, ownFile } from '../../cmake/commands.js'
import { configureFingerprint, runConfigure, toolsFingerprint } from '../../cmake/configure.js'
import { execute, type Job } from '../../cmake/job.js'
import { nestedJob, projectNamedBy } from '../../cmake/nested.js'
import { digest } from '../../host/digest.js'
import { readJson, remove, walk, writeFile } from '../../host/files.js'
import { empty, requireOurs } from '../../host/folders.js'
import { installCommand } from '../install.js'
import { hashOf, inputsOf } from './inputs.js'

const DEPS_VERSION = 2

interface DepsState {
  version: number
  /** A fingerprint of the tools and flags. */
  setup: string
  /** The hash of each file and folder that building them read. */
  inputs: Record<string, string>
  /** The hash and the time of each installed file, by its path in the prefix. */
  installed: Record<string, [hash: string, time: number]>
}

/** The job that builds a build's dependencies with its flags and tools, if it has any. */
export function depsJobOf(job: Job): Job | undefined {
  const [projectDir, installDir] = [projectNamedBy(job.build, 'deps'), depsPrefixOf(job.build)]
  if (!projectDir || !installDir) return undefined
  return nestedJob(job, {
    projectDir,
    buildDir: ownFile(job.build, 'deps', 'build'),
    installDir,
    prefixes: [installDir],
  })
}

function listInstalled(prefix: string): DepsState['installed'] {
  const files = new Files()
  return Object.fromEntries(
    [...walk(prefix)].map((file) => {
      const { hash = '', modified = 0 } = files.info(path.join(prefix, file)) ?? {}
      return [file, [hash, modified]]
    }),
  )
}

const hashesOf = (installed: DepsState['installed']) =>
  digest(
    Object.entries(installed)
      .map(([file, [hash]]) => [file, hash])
      .sort(),
  )

export async function installDeps(deps: Job): Promise<void> {
  if (fs.existsSync(path.join(deps.build.buildDir, 'cmake_install.cmake')))
    await execute(deps.log, 'installing the dependencies', installCommand(deps))
}

/**
 * Builds and installs the dependencies of a tree that stays in place, unless nothing that they are made from changed.
 * They are then made from nothing, because an ExternalProject does not notice changes by itself. Gives a fingerprint
 * of the installed files.
 */
export async function buildDeps(main: Job, deps: Job): Promise<string> {
  const { log } = main
  const { buildDir, installDir } = deps.build
  const files = new Files()
  const stateFile = ownFile(main.build, 'deps', 'state.json')
  const stored = readJson(stateFile) as Partial<DepsState> | undefined
  const state =
    stored?.version === DEPS_VERSION && stored.inputs && stored.installed ? (stored as DepsState) : undefined
  const setup = digest(configureFingerprint(deps), toolsFingerprint(deps))
  requireOurs(installDir, 'deps-prefix')

  const changed = Object.entries(state?.inputs ?? {}).find(
    ([file, hash]) => hashOf(file, files) !== hash,
  )?.[0]
  if (
    state?.setup === setup &&
    !changed &&
    hashesOf(listInstalled(installDir)) === hashesOf(state.installed)
  ) {
    log.note('The dependencies are up to date.')
    return hashesOf(state.installed)
  }
  if (state)
    log.note(
      `Building the dependencies again: ${changed ?? 'their flags, tools or installed files'} changed.`,
    )

  for (const stale of [stateFile, buildDir]) remove(stale)
  empty(installDir)
  await runConfigure(deps)
  await execute(log, 'building the dependencies', buildCommand(deps))
  await installDeps(deps)

  // Installing keeps the times of the sources, which say nothing about what the main project must rebuild.
  for (const [file, [hash]] of Object.entries(listInstalled(installDir))) {
    const [before, time = 0] = state?.installed[file] ?? []
    const [full, seconds] = [path.join(installDir, file), (hash === before ? time : Date.now()) / 1000]
    if (hash && !fs.lstatSync(full).isSymbolicLink()) fs.utimesSync(full, seconds, seconds)
  }
  files.refresh()
  const installed = listInstalled(installDir)
  const inputs = Object.fromEntries(inputsOf(deps, main).map((file) => [file, hashOf(file, files)]))
  writeFile(
    stateFile,
    JSON.stringify({ version: DEPS_VERSION, setup, inputs, installed } satisfies DepsState),
  )
  return hashesOf(installed)
}
