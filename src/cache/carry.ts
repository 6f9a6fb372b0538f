import path from 'node:path'
import { keyOf, type Step } from '../cmake/graph/graph.js'
import { digest } from '../host/digest.js'
import { remove, statOf } from '../host/files.js'
import type { Manifest } from './manifest.js'
import type { Scene } from './scene.js'
import type { Stash } from './stash.js'

/** Files that a compiler or a linker writes beside its output. */
const COMPANION = /\.(d|gcno|dwo|su|ilk|exp|map|manifest|rsp|res|rc)$/

/** Make's own records, which CMake writes again from the depfiles. */
const BOOKKEEPING =
  /(^|\/)CMakeFiles\/(Progress\/|.*\.dir\/(compiler_depend|depend)\.(make|internal)$|cmake\.verify_globs$)/

/** MSVC's objects share a debug database, which stays for as long as any of them does. */
const SHARED = /\.(pdb|idb)$/i

/** Returns a function that gives the step that a file of the tree belongs to. */
export function owners({ graph, tree }: Scene): (file: string) => Step | undefined {
  const declared = new Map<string, Step>()
  const stems = new Map<string, Step>()
  for (const step of graph.steps) {
    if (step.kind === 'alias') continue
    for (const output of step.outputs) declared.set(output, step)
    if (step.depfile) declared.set(step.depfile, step)
    if (step.kind !== 'custom') stems.set(step.outputs[0]!.replace(/\.[^./]+$/, ''), step)
  }
  return (file) => {
    const key = keyOf(tree, file)
    const step = declared.get(key)
    if (step || !COMPANION.test(key)) return step
    const stem = key.replace(COMPANION, '')
    return declared.get(stem)?.kind === 'custom' ? undefined : (declared.get(stem) ?? stems.get(stem))
  }
}

export function isStray(file: string, scene: Scene, ownerOf: (file: string) => Step | undefined): boolean {
  return !ownerOf(file) && !BOOKKEEPING.test(file) && !scene.graph.logs.includes(keyOf(scene.tree, file))
}

export const scriptsOf = ({ graph }: Scene) =>
  graph.steps.flatMap(({ script }) => (script ? [digest(script)] : []))

export interface Carried {
  /** The steps whose outputs did not come back, because they are new or do something else now. */
  changed: Step[]
  strays: string[]
  /** A stray could not come back, because configuring made a file of its name. */
  collided: boolean
}

/** Moves back the outputs of the steps that are as they were, and the files that no step declares. */
export function carry(scene: Scene, manifest: Manifest, stash: Stash, buildDir: string): Carried {
  const ownerOf = owners(scene)
  const real = scene.graph.steps.filter((step) => step.kind !== 'alias')
  const same = new Set(real.filter((step) => manifest.steps[step.outputs[0]!] === scene.signatureOf(step)))
  const recorded = new Set(manifest.strays)
  const carried: Carried = { changed: real.filter((step) => !same.has(step)), strays: [], collided: false }

  for (const file of [...stash.files()]) {
    if (!Object.hasOwn(manifest.sizes, file)) continue
    const owner = ownerOf(file)
    if (owner ? same.has(owner) : scene.graph.logs.includes(keyOf(scene.tree, file))) stash.takeFile(file)
    else if (owner)
      remove(path.join(buildDir, file)) // a placeholder that configuring wrote would pass for the output
    else if (recorded.has(file)) {
      if (statOf(path.join(buildDir, file), false)?.isDirectory() === false) carried.collided = true
      else {
        stash.takeFile(file)
        carried.strays.push(file)
      }
    }
  }
  return carried
}

/** Removes the strays, and gives those that must stay. */
export function dropStrays(buildDir: string, strays: string[]): string[] {
  for (const file of strays) {
    const full = path.join(buildDir, file)
    if (!SHARED.test(file) && !statOf(full, false)?.isDirectory()) remove(full)
  }
  return strays.filter((file) => SHARED.test(file))
}
