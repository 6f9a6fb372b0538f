import fs from 'node:fs'
import path from 'node:path'
import { Contents } from '../cache/contents.js'
import { nestedInputs } from '../cache/survey.js'
import { readCache } from '../cmake/cache-file.js'
import { buildCommand, configOf, depsPrefixOf, installCommand, ownFile } from '../cmake/commands.js'
import { configureFingerprint, runConfigure, toolsFingerprint } from '../cmake/configure.js'
import { flagVariables } from '../cmake/flag-variables.js'
import { execute, type Job } from '../cmake/job.js'
import { digest } from '../host/digest.js'
import { isInside, readJson, remove, walk, withSlashes, writeFile } from '../host/files.js'
import { empty, requireOurs } from '../host/folders.js'
import { folderOfProject, requireProject } from '../host/project.js'
import { textOf } from '../spec/options.js'
import { resolveFlags } from '../toolchain/flags.js'

const DEPS_VERSION = 1

interface DepsState {
  version: number
  /** A fingerprint of the tools and flags. */
  setup: string
  /** The hash of each file and folder that building them read. */
  inputs: Record<string, string>
  /** The hash and the time of each installed file, by its path in the prefix. */
  installed: Record<string, [hash: string, time: number]>
}

export interface BuiltDeps {
  /** Of the installed files. */
  fingerprint: string
  rebuilt: boolean
}

/** The job that builds a build's dependencies with its flags and tools, if it has any. */
export function depsJobOf(job: Job): Job | undefined {
  const { build } = job
  const [given, installDir] = [textOf(build.options, 'deps'), depsPrefixOf(build)]
  if (!given || !installDir) return undefined
  const candidates = [folderOfProject(given), folderOfProject(path.resolve(build.projectDir, given))]
  const projectDir =
    candidates.find((folder) => fs.existsSync(path.join(folder, 'CMakeLists.txt'))) ?? candidates[0]!
  requireProject(projectDir, 'deps')

  // An ExternalProject gets no variables from its parent, but it does get the environment.
  const { compiler, namesCompiler, toolchain, generator, preset } = build
  const handedDown = {
    CC: namesCompiler ? compiler.c : undefined,
    CXX: namesCompiler ? compiler.cxx : undefined,
    CMAKE_TOOLCHAIN_FILE: toolchain?.file,
    CMAKE_GENERATOR: generator.name,
    CMAKE_BUILD_TYPE: configOf(build),
    ...flagVariables(build).env,
  }
  const env = [
    ...(build.options.env ?? []),
    ...Object.entries(handedDown).flatMap(([name, value]) => (value ? [`${name}=${value}`] : [])),
  ]
  // A preset belongs to the main project, so its variables are passed one by one.
  const inherited = [...(preset?.variables ?? []), `CMAKE_PREFIX_PATH=${withSlashes(installDir)}`]
  const values = { 'cmake-vars': [...inherited, ...(build.options['cmake-vars'] ?? [])] }
  const variables = resolveFlags(values, compiler, {}).variables.filter(
    ({ name }) => !/^CMAKE_(INSTALL_PREFIX|BUILD_TYPE)$/.test(name),
  )
  const options = { ...build.options, env, deps: undefined, targets: undefined }
  const buildDir = ownFile(build, 'deps', 'build')
  return {
    ...job,
    build: {
      ...build,
      options,
      variables,
      preset: undefined,
      linkFeatures: [],
      projectDir,
      buildDir,
      installDir,
    },
  }
}

function listInstalled(prefix: string, contents: Contents): DepsState['installed'] {
  return Object.fromEntries(
    [...walk(prefix)].map((file) => {
      const { hash, time } = contents.of(path.join(prefix, file))
      return [file, [hash, time]]
    }),
  )
}

const hashesOf = (installed: DepsState['installed']) =>
  digest(
    Object.entries(installed)
      .map(([file, [hash]]) => [file, hash])
      .sort(),
  )

/** Everything that the dependency project and the projects inside it read, and their source folders. */
async function inputsOf(deps: Job, main: Job, contents: Contents): Promise<string[]> {
  const { buildDir, installDir, projectDir } = deps.build
  const files = [...walk(buildDir)]
  const homes = files
    .filter((file) => path.basename(file) === 'CMakeCache.txt')
    .flatMap(
      (file) => readCache(path.join(buildDir, path.dirname(file))).get('CMAKE_HOME_DIRECTORY')?.value ?? [],
    )
  const folders = [projectDir, ...homes]
    .filter((folder) => !isInside(folder, main.build.projectDir))
    .map((folder) => `${withSlashes(folder)}/`)
  const all = [...folders, ...(await nestedInputs(deps, process.cwd(), contents, files))]
  return all.filter((file) => !isInside(main.build.buildDir, file) && !isInside(installDir, file))
}

/**
 * Builds and installs the dependencies, unless nothing that they are made from changed. They are then made from
 * nothing, because an ExternalProject does not notice changes by itself.
 */
export async function buildDeps(main: Job, deps: Job): Promise<BuiltDeps> {
  const { log } = main
  const { buildDir, installDir } = deps.build
  const contents = new Contents()
  const stateFile = ownFile(main.build, 'deps', 'state.json')
  const stored = readJson(stateFile) as Partial<DepsState> | undefined
  const state =
    stored?.version === DEPS_VERSION && stored.inputs && stored.installed ? (stored as DepsState) : undefined
  const setup = digest(configureFingerprint(deps), toolsFingerprint(deps))
  // A prefix outside the tree is not cached with it, so the tree keeps a copy.
  const copy = isInside(main.build.buildDir, installDir) ? undefined : ownFile(main.build, 'deps', 'copy')
  const copyTree = (from: string, to: string) =>
    fs.cpSync(from, to, { recursive: true, preserveTimestamps: true, verbatimSymlinks: true })
  requireOurs(installDir, 'deps-prefix')

  const changed = Object.entries(state?.inputs ?? {}).find(
    ([file, hash]) => contents.of(file).hash !== hash,
  )?.[0]
  if (state?.setup === setup && !changed) {
    const isWhole = () => hashesOf(listInstalled(installDir, contents)) === hashesOf(state.installed)
    if (copy && fs.existsSync(copy) && !isWhole()) {
      empty(installDir)
      copyTree(copy, installDir)
    }
    if (isWhole()) {
      log.note('The dependencies are up to date.')
      return { fingerprint: hashesOf(state.installed), rebuilt: false }
    }
  }
  if (state)
    log.note(
      `Building the dependencies again: ${changed ?? 'their flags, tools or installed files'} changed.`,
    )

  for (const stale of [stateFile, buildDir, ...(copy ? [copy] : [])]) remove(stale)
  empty(installDir)
  await runConfigure(deps)
  await execute(log, 'building the dependencies', buildCommand(deps))
  if (fs.existsSync(path.join(buildDir, 'cmake_install.cmake')))
    await execute(log, 'installing the dependencies', installCommand(deps))

  // Installing keeps the times of the sources, which say nothing about what the main project must rebuild.
  for (const [file, [hash]] of Object.entries(listInstalled(installDir, contents))) {
    const [before, time = 0] = state?.installed[file] ?? []
    const full = path.join(installDir, file)
    if (hash && !fs.lstatSync(full).isSymbolicLink())
      contents.retime(full, hash === before ? time : Date.now())
  }
  const installed = listInstalled(installDir, contents)
  if (copy) copyTree(installDir, copy)
  const inputs = Object.fromEntries(
    (await inputsOf(deps, main, contents)).map((file) => [file, contents.of(file).hash]),
  )
  writeFile(
    stateFile,
    JSON.stringify({ version: DEPS_VERSION, setup, inputs, installed } satisfies DepsState),
  )
  return { fingerprint: hashesOf(installed), rebuilt: true }
}
