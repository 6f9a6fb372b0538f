import type { Step } from '../cmake/graph/graph.js'
import { remove } from '../host/files.js'
import type { Scene } from './scene.js'
import { folderOfFile, nameOfFile, type Survey } from './survey.js'

/** What is different from when some outputs were made. Paths are keys. */
export interface Changes {
  /** Files with other content, or gone. */
  files: Set<string>
  /** New files with the name of a header, by that name. */
  shadows: Map<string, string[]>
  /** Files with the same content and another time, which clang holds against a precompiled header. */
  retimed: Set<string>
}

export const noChanges = (): Changes => ({ files: new Set(), shadows: new Map(), retimed: new Set() })

/** Adds what follows from files having appeared in or gone from the include path. */
export function compareNamesakes(before: Survey, now: Iterable<string>, changes: Changes): void {
  const gone = new Set(before.namesakes)
  const added = [...new Set(now)].filter((file) => !gone.delete(file))
  for (const file of added)
    changes.shadows.set(nameOfFile(file), [...(changes.shadows.get(nameOfFile(file)) ?? []), file])
  const flipped = [...added, ...gone].map((file) => file.toLowerCase())
  for (const [header, names] of Object.entries(before.probes)) {
    const endings = names.map((name) => `/${name.toLowerCase().replace(/^(\.\.?\/)+/, '')}`)
    if (flipped.some((file) => endings.some((ending) => file.endsWith(ending)))) changes.files.add(header)
  }
}

/** Whether an `#include` that found one of `reads` could now find a new file. Search order is not considered. */
function isShadowed(scene: Scene, step: Step, reads: readonly string[], { shadows }: Changes): boolean {
  const contested = shadows.size > 0 ? reads.filter((file) => shadows.has(nameOfFile(file))) : []
  if (contested.length === 0) return false
  const folders = [
    ...new Set([...scene.includeFoldersOf(step), ...[...step.inputs, ...reads].map(folderOfFile)]),
  ]
  return contested.some((header) =>
    shadows
      .get(nameOfFile(header))!
      .some(
        (shadow) =>
          shadow !== header &&
          folders.some(
            (folder) => shadow.startsWith(`${folder}/`) && header.endsWith(shadow.slice(folder.length)),
          ),
      ),
  )
}

export interface Staleness {
  /** The steps that read something that changed. */
  direct: Set<Step>
  /** Those, and all that is built from them. */
  affected: Set<Step>
}

/** Finds the steps that the changes reach. `known` are stale already; only `suspect` steps are examined. */
export function findStale(
  scene: Scene,
  changes: Changes,
  known: Iterable<Step>,
  suspect: (step: Step) => boolean = () => true,
): Staleness {
  const direct = new Set(known)
  const changed = (file: string) => changes.files.has(file)
  const readers = new Map<string, Step[]>()
  const outputs = new Set(scene.graph.steps.flatMap((step) => step.outputs))

  for (const step of scene.graph.steps) {
    const reads = scene.graph.readsOf(step)
    const all = reads ? [...step.inputs, ...reads] : step.inputs
    for (const file of all) {
      if (!outputs.has(file)) continue
      if (!readers.has(file)) readers.set(file, [])
      readers.get(file)!.push(step)
    }
    if (!suspect(step)) continue
    const stale =
      (step.kind === 'compile' && (!reads || isShadowed(scene, step, reads, changes))) ||
      all.some(changed) ||
      scene.namedBy(step).some(changed) ||
      scene.searchedBy(step).some(changed) ||
      (step.outputs[0]!.endsWith('.pch') && all.some((file) => changes.retimed.has(file)))
    if (stale) direct.add(step)
  }

  const affected = new Set(direct)
  for (const step of affected) {
    for (const output of step.outputs) {
      for (const reader of readers.get(output) ?? []) {
        affected.add(reader)
        // An alias has no file of its own whose absence could make its readers run.
        if (step.kind === 'alias' && direct.has(step)) direct.add(reader)
      }
    }
  }
  return { direct, affected }
}

/** Makes steps run again by removing what they made. Nothing outside the tree is touched. */
export function invalidate(scene: Scene, steps: Iterable<Step>): void {
  for (const step of steps) {
    if (step.kind === 'alias') continue
    for (const file of [...step.outputs, step.depfile]) if (file?.startsWith(`${scene.tree}/`)) remove(file)
  }
}
