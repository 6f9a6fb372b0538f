import path from 'node:path'
import { configureInputs } from '../cmake/graph/read.js'
import { keyOf } from '../cmake/graph/graph.js'
import type { Job } from '../cmake/job.js'
import { ON_WINDOWS } from '../host/environment.js'
import { entriesOf, statOf } from '../host/files.js'
import type { Contents } from './contents.js'
import { readScene, type Scene } from './scene.js'

/** What a build read, wherever it is. Paths are keys. */
export interface Survey {
  /** The hash and the time of each file that no step produces. */
  inputs: Record<string, [hash: string, time: number]>
  /** For each header that uses `__has_include`, the names that it tests. */
  probes: Record<string, string[]>
  /** The folders that `#include` searches. */
  folders: string[]
  /** The files in those folders with the name of a header that was read or tested for. A new one may shadow it. */
  namesakes: string[]
}

export const nameOfFile = (file: string) => file.slice(file.lastIndexOf('/') + 1)
export const folderOfFile = (file: string) => file.slice(0, file.lastIndexOf('/'))

export const probedFiles = (probes: Survey['probes']) =>
  Object.values(probes)
    .flat()
    .map((name) => `/${name}`)

const fold = (name: string) => (ON_WINDOWS ? name.toLowerCase() : name)

/** Looks for the files that could answer the same `#include` as one of the given files. */
export function findNamesakes(folders: Iterable<string>, files: Iterable<string>): string[] {
  const names = new Set<string>()
  const parents = new Set<string>()
  for (const file of files) {
    names.add(fold(nameOfFile(file)))
    parents.add(folderOfFile(file))
  }
  const subfolders = new Set([...parents].flatMap((parent) => parent.split('/').map(fold)))
  const namesakes: string[] = []
  const visited = new Set<string>()
  function visit(folder: string, links: number): void {
    if (visited.has(folder)) return
    visited.add(folder)
    for (const entry of entriesOf(folder)) {
      const name = fold(entry.name)
      if (!entry.isDirectory() && names.has(name)) namesakes.push(`${folder}/${name}`)
      if (entry.isDirectory() && subfolders.has(name)) visit(`${folder}/${name}`, links)
      // Links may form a loop.
      else if (entry.isSymbolicLink() && subfolders.has(name) && links < 2)
        visit(`${folder}/${name}`, links + 1)
    }
  }
  for (const folder of folders) visit(folder, 0)
  return namesakes
}

/** The files that a scene's steps depend on, and among them those that a compiler read. */
export function filesOf(scene: Scene): { files: Set<string>; headers: Set<string>; folders: Set<string> } {
  const files = new Set<string>()
  const headers = new Set<string>()
  const folders = new Set<string>()
  const commands = new Set<string>()
  for (const step of scene.graph.steps) {
    for (const file of step.inputs) files.add(file)
    for (const file of scene.graph.readsOf(step) ?? []) (step.kind === 'compile' ? headers : files).add(file)
    // MSVC does not count the source among the files that it read.
    if (step.kind === 'compile' && step.inputs[0]) folders.add(folderOfFile(step.inputs[0]))
    if (!step.script && commands.has(step.command)) continue
    commands.add(step.command)
    for (const file of scene.namedBy(step)) if (file.endsWith('/') || statOf(file)?.isFile()) files.add(file)
    for (const file of scene.searchedBy(step)) files.add(file)
    if (step.kind === 'compile') for (const folder of scene.includeFoldersOf(step)) folders.add(folder)
  }
  for (const file of headers) {
    files.add(file)
    folders.add(folderOfFile(file))
  }
  return { files, headers, folders }
}

export function survey(scene: Scene, contents: Contents, more: Iterable<string> = []): Survey {
  scene.graph.reload()
  const { files, headers, folders } = filesOf(scene)
  for (const file of more) files.add(file)
  const inputs: Survey['inputs'] = {}
  const probes: Survey['probes'] = {}
  for (const file of files) {
    // An output among the sources is not in the cache, so it is watched like a source.
    if (scene.produced.has(file) && file.startsWith(`${scene.tree}/`)) continue
    const content = contents.of(file)
    inputs[file] = [content.hash, content.time]
    if (content.probes && headers.has(file)) probes[file] = content.probes
  }
  const namesakes = findNamesakes(folders, [...headers, ...probedFiles(probes)])
  return { inputs, probes, folders: [...folders], namesakes }
}

/** What the CMake projects inside a tree read from outside it. An ExternalProject never looks at these again. */
export async function nestedInputs(
  job: Job,
  workspace: string,
  contents: Contents,
  files: Iterable<string>,
): Promise<string[]> {
  const tree = keyOf(job.build.buildDir, '.')
  const found = new Set<string>()
  for (const file of files) {
    if (fold(nameOfFile(file)) !== fold('CMakeCache.txt') || file.includes('-subbuild/')) continue
    const folder = path.resolve(job.build.buildDir, path.dirname(file))
    const scene = await readScene(job, workspace, contents, folder)
    for (const input of [...configureInputs(folder), ...(scene ? filesOf(scene).files : [])]) {
      if (!input.startsWith(`${tree}/`) && !/\/share\/cmake-[\d.]+\//.test(input)) found.add(input)
    }
  }
  return [...found]
}
