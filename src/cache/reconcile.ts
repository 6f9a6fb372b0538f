import path from 'node:path'
import { keyOf, type Step } from '../cmake/graph/graph.js'
import type { Log } from '../cmake/job.js'
import { isInside, statOf, withSlashes } from '../host/files.js'
import { plural } from '../spec/errors.js'
import { dropStrays, scriptsOf, type Carried } from './carry.js'
import type { Manifest } from './manifest.js'
import type { Scene } from './scene.js'
import { compareNamesakes, findStale, invalidate, noChanges, type Changes } from './stale.js'
import { findNamesakes, nameOfFile, probedFiles, type Survey } from './survey.js'

/** A newly configured tree, with what could be carried over from the saved one. */
export interface Restored {
  scene: Scene
  manifest: Manifest
  carried: Carried
  changes: Changes
  clockIsBehind: boolean
}

/** Headers that are yet to be generated count too: they can shadow another as well as any. */
function noteShadows({ scene, manifest, carried, changes }: Restored): void {
  const present = findNamesakes(manifest.folders, [...manifest.namesakes, ...probedFiles(manifest.probes)])
  const expected = manifest.namesakes.filter((file) => scene.produced.has(file))
  const coming = carried.changed.flatMap((step) => (step.kind === 'custom' ? step.outputs : []))
  compareNamesakes(manifest, [...present, ...expected, ...coming], changes)
}

/** What a command learns from git changes with each commit, even if `.git/HEAD` reads the same. */
function asksGit(scene: Scene, step: Step): boolean {
  if (step.kind !== 'custom' || !statOf(step.outputs[0]!)) return false
  return [...step.inputs, ...scene.namedBy(step)].some(
    (file) => file.includes('/.git/') || /^git(\.exe)?$/.test(nameOfFile(file)),
  )
}

/** We cannot tell which script made a stray, so none can be trusted once any script may do something else. */
function straysAreInDoubt({ scene, manifest, carried, changes }: Restored, affected: Set<Step>): boolean {
  if (manifest.triggers.some((file) => changes.files.has(file))) return true
  if (manifest.strays.length === 0) return false
  const scripts = new Set(scriptsOf(scene))
  const differs = (step: Step) =>
    step.kind === 'custom'
      ? affected.has(step) && step.outputs[0]! in manifest.steps
      : scene.namedBy(step).some((file) => changes.files.has(file))
  return (
    carried.collided ||
    manifest.scripts.some((script) => !scripts.has(script)) ||
    scene.graph.steps.some((step) => step.script && differs(step))
  )
}

/** Removes from a restored tree all that the changes make wrong. Gives the strays and triggers that still hold. */
export function reconcile(
  restored: Restored,
  buildDir: string,
  log: Log,
): Pick<Manifest, 'strays' | 'triggers'> {
  const { scene, manifest, carried, changes } = restored
  noteShadows(restored)
  const known = [...carried.changed, ...scene.graph.steps.filter((step) => asksGit(scene, step))]
  let stale = findStale(scene, changes, known)
  let kept = { strays: carried.strays, triggers: manifest.triggers }

  if (straysAreInDoubt(restored, stale.affected)) {
    log.note(
      'Running every custom command again: one may have changed, and not all of their outputs are declared.',
    )
    kept = { strays: dropStrays(buildDir, carried.strays), triggers: [] }
    const staying = new Set(kept.strays)
    const gone = manifest.strays.filter((file) => !staying.has(file)).map((file) => keyOf(scene.tree, file))
    const scripted = scene.graph.steps.filter((step) => step.script)
    stale = findStale(scene, { ...changes, files: new Set([...changes.files, ...gone]) }, [
      ...known,
      ...scripted,
    ])
  }

  // The build system finds what follows from a missing output by comparing times, which needs a sound clock.
  if (restored.clockIsBehind) log.note("This machine's clock is behind that of the one that saved the tree.")
  const absent = new Set(carried.changed)
  invalidate(
    scene,
    [...(restored.clockIsBehind ? stale.affected : stale.direct)].filter((step) => !absent.has(step)),
  )
  return kept
}

/** The changes, for people. */
export function describeChanges(
  { scene, manifest, carried, changes }: Restored,
  workspace: string,
): string[] {
  const added = [...changes.shadows.values()].flat().filter((file) => !scene.produced.has(file))
  const files = [...changes.files, ...added]
    .filter((file) => !(file.startsWith(`${scene.tree}/`) && file.includes('/CMakeFiles/')))
    .map((file) => (isInside(workspace, file) ? withSlashes(path.relative(workspace, file)) : file))
  const altered = carried.changed.filter((step) => step.outputs[0]! in manifest.steps).length
  const fresh = carried.changed.length - altered
  return [
    ...(altered > 0 ? [`the commands of ${plural(altered, 'step')}`] : []),
    ...(fresh > 0 ? [plural(fresh, 'new step')] : []),
    ...files.sort(),
  ]
}

/**
 * The steps that did not run although the build changed their inputs. A build system misses those when a command
 * writes a header without declaring it.
 */
export function missedSteps(scene: Scene, before: Survey, after: Survey, written: string[]): Set<Step> {
  const fresh = new Set(written.map((file) => keyOf(scene.tree, file)))
  const changes = noChanges()
  for (const file of fresh) if (scene.produced.has(file)) changes.files.add(file)
  for (const [file, [hash]] of Object.entries(after.inputs)) {
    if (before.inputs[file] && before.inputs[file][0] !== hash) changes.files.add(file)
  }
  compareNamesakes(before, after.namesakes, changes)
  const stoodStill = ({ kind, outputs }: Step) =>
    (kind === 'compile' || kind === 'link') &&
    outputs[0]!.startsWith(`${scene.tree}/`) &&
    !outputs.some((file) => fresh.has(file)) &&
    statOf(outputs[0]!, false)?.isFile() === true
  return findStale(scene, changes, [], stoodStill).affected
}
