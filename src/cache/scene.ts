import path from 'node:path'
import { detected } from '../cmake/cache-file.js'
import { configOf } from '../cmake/commands.js'
import { keyOf, workingFolder, type Graph, type Step } from '../cmake/graph/graph.js'
import { readGraph } from '../cmake/graph/read.js'
import type { Job } from '../cmake/job.js'
import { which } from '../host/environment.js'
import { digest } from '../host/digest.js'
import { isInside, statOf } from '../host/files.js'
import { capture } from '../host/process.js'
import type { Contents } from './contents.js'
import { libraryCandidates, mentionsIn, type Mentions } from './mentions.js'

/** A configured tree and its graph, with what each step depends on besides what the build system knows. */
export interface Scene {
  /** The keys of the build tree and of the workspace. */
  tree: string
  workspace: string
  graph: Graph
  /** The outputs of real steps. */
  produced: Set<string>
  /** Equal for two steps that do the same thing. */
  signatureOf: (step: Step) => string
  /** The files and folders that a step's commands name, whether or not they exist. */
  namedBy: (step: Step) => string[]
  /** The same, for the libraries that a link searches for. */
  searchedBy: (step: Step) => string[]
  includeFoldersOf: (step: Step) => string[]
}

const NATIVE = /-m(arch|cpu|tune)=native|[-/]Q?xHost/

/** What "native" means on this processor, in the compiler's own words. */
export async function nativeFingerprint({ build }: Job): Promise<string> {
  const { cxx, c, args } = build.compiler
  const ask = (...more: string[]) =>
    capture({
      tool: cxx ?? c ?? 'cc',
      args: [...args, ...more, '-x', 'c', '-E', '-'],
      base: build.environment,
    })
  return digest(
    await Promise.all([
      ask('-march=native', '-###'),
      ask('-march=native', '-dM'),
      ask('-mcpu=native', '-###'),
    ]),
  )
}

export const usesNative = (text: string) => NATIVE.test(text)

function memo<K, V>(make: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>()
  return (key) => (known.has(key) ? known : known.set(key, make(key))).get(key) as V
}

export async function readScene(
  job: Job,
  workspaceDir: string,
  contents: Contents,
  buildDir = job.build.buildDir,
): Promise<Scene | undefined> {
  const { build, cmake } = job
  const graph = readGraph(
    buildDir,
    configOf(build),
    buildDir === build.buildDir ? build.options.targets : undefined,
  )
  if (!graph) return undefined
  const [tree, workspace, project] = [buildDir, workspaceDir, build.projectDir].map((folder) =>
    keyOf(folder, '.'),
  ) as [string, string, string]
  const implicit = (variable: string) =>
    detected(buildDir, cmake.version, variable).map((folder) => keyOf(tree, folder))
  const [includeFolders, linkFolders] = [
    implicit('IMPLICIT_INCLUDE_DIRECTORIES'),
    implicit('IMPLICIT_LINK_DIRECTORIES'),
  ]
  const produced = new Set(graph.steps.flatMap((step) => (step.kind === 'alias' ? [] : step.outputs)))

  const native = graph.steps.some((step) => usesNative(step.command + (step.script ?? '')))
    ? await nativeFingerprint(job)
    : ''
  // Every link reads the C library and start-up files without naming them.
  const systemLibraries = digest(linkFolders.map((folder) => contents.system.of(folder, false)))
  const commandDigest = memo((command: string) => digest(command, usesNative(command) && native))

  // The cache key vouches for these, and they are large.
  const tools = new Set(
    [cmake.path, build.compiler.cxx, build.compiler.c].map((tool) => tool && keyOf(tree, tool)),
  )
  const mentions = memo((command: string): Mentions => mentionsIn(command, tree))
  const named = memo((command: string) => {
    const { paths, programs } = mentions(command)
    const found = programs
      .flatMap((program) => which(program, build.environment) ?? [])
      .map((file) => keyOf(tree, file))
    return [...paths, ...found].filter((file) => !tools.has(file) && !produced.has(file))
  })

  /** A source folder that a script names is read as a whole, as by `copy_directory` or an ExternalProject. */
  const scriptFolders = memo((step: Step) => {
    const external = step.outputs.some((output) => /-stamp\/.*-(configure|build)$/.test(output))
    const candidates = [...named(step.script!), ...(external ? [workingFolder(step.script!, tree)] : [])]
    const isSource = (folder: string) =>
      (isInside(workspace, folder) || isInside(project, folder)) &&
      !isInside(folder, project) &&
      !isInside(folder, tree) &&
      !isInside(path.posix.dirname(tree), folder) &&
      !isInside(path.dirname(build.installDir), folder)
    return candidates
      .filter((folder) => isSource(folder) && statOf(folder)?.isDirectory())
      .map((folder) => `${folder}/`)
  })

  const searched = memo((command: string) =>
    libraryCandidates(mentions(command), linkFolders).filter((file) => !produced.has(file)),
  )
  const includes = memo((command: string) => [...mentions(command).includeFolders, ...includeFolders])
  return {
    tree,
    workspace,
    graph,
    produced,
    signatureOf: (step) =>
      digest(
        commandDigest(step.command),
        step.script && commandDigest(step.script),
        step.inputs,
        step.outputs,
        step.kind === 'link' && systemLibraries,
      ),
    namedBy: (step) =>
      step.script
        ? [...named(step.command), ...named(step.script), ...scriptFolders(step)]
        : named(step.command),
    searchedBy: (step) => (step.kind === 'link' ? searched(step.command) : []),
    includeFoldersOf: (step) => includes(step.command),
  }
}
