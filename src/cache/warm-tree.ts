import path from 'node:path'
import { keyOf, type Step } from '../cmake/graph/graph.js'
import { BuildError, type Job } from '../cmake/job.js'
import { isInside, OWN_FOLDER, remove, statOf, walk, withSlashes } from '../host/files.js'
import { empty } from '../host/folders.js'
import { listSome, plural } from '../spec/errors.js'
import { carry, dropStrays, isStray, owners, scriptsOf } from './carry.js'
import { Contents } from './contents.js'
import { manifestFile, writeManifest, type Manifest } from './manifest.js'
import { configureAfresh, type Spared } from './reconfigure.js'
import { readScene, type Scene } from './scene.js'
import { compareNamesakes, findStale, invalidate, type Changes } from './stale.js'
import { Stash } from './stash.js'
import { findNamesakes, nestedInputs, survey, type Survey } from './survey.js'
import { clockIsBehind, freshen, restoreTimes, touchableIn } from './times.js'

/** The size and time of each file in a tree, by its relative path. */
type Listing = Map<string, { size: number; time: number }>

function list(buildDir: string): Listing {
  const listing: Listing = new Map()
  for (const file of walk(buildDir, (each) => each === OWN_FOLDER)) {
    const stats = statOf(`${buildDir}/${file}`, false)
    if (stats) listing.set(file, { size: stats.size, time: stats.mtimeMs })
  }
  return listing
}

const MOST_ROUNDS = 2

/**
 * Configures and builds a tree so that the result is a cold build's, whatever an earlier run left in it, and
 * records what the next run needs to do the same. docs/cache.md tells the whole story.
 */
export class WarmTree {
  /** The inputs that are not as they were, for people. */
  changed: string[] = []
  /** The last build wrote an output. */
  rebuilt = false

  private readonly contents = new Contents()
  private spared: Spared = { downloads: {} }
  private scene?: Scene
  private strays: string[] = []
  private triggers: string[] = []
  /** The inputs as they are when the build starts. A cold tree has none on record. */
  private before?: Survey

  constructor(
    private readonly job: Job,
    private readonly workspace: string,
    private readonly key: string,
  ) {}

  /** Does, while a tree is being fetched, the slowest part of judging it. */
  prefetch(): void {
    this.contents.ofSystemFolder('/usr/include', true)
  }

  /** Configures the tree, and tells whether what it held, as described by `manifest`, was of use. */
  async configure(manifest?: Manifest): Promise<boolean> {
    const { build, log } = this.job
    remove(manifestFile(build.buildDir))
    if (manifest) {
      const stash = new Stash(build.buildDir)
      try {
        await this.configureWarm(manifest, stash)
        return true
      } catch (error) {
        if (!(error instanceof BuildError)) throw error
        log.notice('Configuring the restored tree failed; trying once from nothing.')
        log.forget?.()
        empty(build.buildDir, OWN_FOLDER)
      } finally {
        stash.discard()
      }
    }
    this.spared = await configureAfresh(this.job, this.contents)
    return false
  }

  /** Takes up a tree that an earlier step of the same job configured. */
  resume(manifest: Manifest): void {
    this.spared = { seed: manifest.seed, downloads: manifest.downloads }
    this.strays = manifest.strays
    this.triggers = manifest.triggers
    this.before = manifest
  }

  /** Runs the build, if one is given, and writes the manifest. */
  async build(run?: () => Promise<unknown>): Promise<void> {
    const { buildDir } = this.job.build
    remove(manifestFile(buildDir))
    const started = Date.now()
    const first = list(buildDir)
    const written = (listing: Listing, since: Listing) =>
      [...listing].filter(([file, { time }]) => since.get(file)?.time !== time).map(([file]) => file)

    await run?.()
    let listing = list(buildDir)
    // A build may have run CMake again, and a cold tree has not been read yet.
    const regenerated = written(listing, first).some((file) =>
      /^(build.*\.ninja|CMakeFiles\/Makefile2)$/.test(file),
    )
    const scene = (!regenerated && this.scene) || (await readScene(this.job, this.workspace, this.contents))
    if (!scene) return
    const ownerOf = owners(scene)
    const look = () => {
      scene.graph.reload()
      return survey(scene, this.contents, this.triggers)
    }

    let after = look()
    for (let round = 0; run && this.before && round < MOST_ROUNDS; round++) {
      const missed = this.missedSteps(scene, this.before, after, written(listing, first))
      if (missed.size === 0) break
      this.job.log.note(
        `Building again: ${plural(missed.size, 'step')} read files that this build itself changed.`,
      )
      invalidate(scene, missed)
      await run()
      listing = list(buildDir)
      this.before = after
      after = look()
    }

    const made = written(listing, first)
    this.rebuilt = made.some((file) => ownerOf(file))
    const strays = [...new Set([...this.strays, ...made])].filter(
      (file) => listing.has(file) && isStray(file, scene, ownerOf),
    )
    const madeOutside = Object.entries(after.inputs)
      .filter(
        ([file, [, time]]) =>
          time >= started &&
          time <= Date.now() &&
          !file.startsWith(`${scene.tree}/`) &&
          !scene.produced.has(file),
      )
      .map(([file]) => file)
    const nested = await nestedInputs(this.job, this.workspace, this.contents, strays)
    for (const file of nested) after.inputs[file] = [this.contents.of(file).hash, this.contents.of(file).time]
    this.record(scene, after, listing, strays, [...new Set([...this.triggers, ...madeOutside, ...nested])])
  }

  private async configureWarm(manifest: Manifest, stash: Stash): Promise<void> {
    const { job, contents } = this
    const { buildDir } = job.build
    const touchable = touchableIn([this.workspace, buildDir])
    const behind = await clockIsBehind(manifest.newest)
    // Sources first, since configuring may copy their times; then again, for what configuring wrote.
    freshen(restoreTimes(manifest, contents, touchable).files, manifest.newest, contents, touchable)
    this.spared = await configureAfresh(job, contents, {
      seed: manifest.seed,
      downloads: manifest.downloads,
      stash,
    })
    const scene = await readScene(job, this.workspace, contents)
    if (!scene) return

    const { changed, strays, collided } = carry(scene, manifest, stash, buildDir)
    const changes = restoreTimes(manifest, contents, touchable)
    // Outputs that are yet to be generated can shadow a header too.
    const sought = [
      ...manifest.namesakes,
      ...Object.values(manifest.probes)
        .flat()
        .map((name) => `/${name}`),
    ]
    const expected = manifest.namesakes.filter((file) => scene.produced.has(file))
    const coming = changed.flatMap((step) => (step.kind === 'custom' ? step.outputs : []))
    compareNamesakes(manifest, [...findNamesakes(manifest.folders, sought), ...expected, ...coming], changes)
    let stale = findStale(scene, changes, changed)

    // We cannot tell which script made a stray, so when any script may now do something else, all run again.
    const scripts = new Set(scriptsOf(scene))
    const differs = (step: Step) =>
      step.kind === 'custom'
        ? stale.affected.has(step) && step.outputs[0]! in manifest.steps
        : scene.namedBy(step).some((file) => changes.files.has(file))
    const doubt =
      collided ||
      manifest.scripts.some((script) => !scripts.has(script)) ||
      scene.graph.steps.some((step) => step.script && differs(step))
    const triggered = manifest.triggers.some((file) => changes.files.has(file))
    this.strays = strays
    this.triggers = manifest.triggers
    if (triggered || (doubt && manifest.strays.length > 0)) {
      job.log.note(
        'Running every custom command again: one of them may have changed, and some files are not declared as outputs.',
      )
      this.strays = dropStrays(buildDir, strays)
      this.triggers = []
      for (const file of manifest.strays)
        if (!this.strays.includes(file)) changes.files.add(keyOf(scene.tree, file))
      stale = findStale(scene, changes, [...changed, ...scene.graph.steps.filter((step) => step.script)])
    }

    // The build system finds what follows from a missing output by comparing times, which needs a sound clock.
    if (behind) job.log.note("This machine's clock is behind that of the machine that saved the tree.")
    const isNew = new Set(changed)
    invalidate(
      scene,
      [...(behind ? stale.affected : stale.direct)].filter((step) => !isNew.has(step)),
    )
    this.scene = scene
    this.before = {
      ...manifest,
      inputs: Object.fromEntries(
        Object.keys(manifest.inputs).map((file) => [file, [contents.of(file).hash, 0]]),
      ),
    }
    this.report(scene, changes, changed.filter((step) => step.outputs[0]! in manifest.steps).length)
  }

  /** The steps that did not run although the build changed their inputs, as an undeclared generated header does. */
  private missedSteps(scene: Scene, before: Survey, after: Survey, written: string[]): Set<Step> {
    const fresh = new Set(written.map((file) => keyOf(scene.tree, file)))
    const differing = Object.keys(after.inputs).filter(
      (file) => before.inputs[file] && before.inputs[file][0] !== after.inputs[file]![0],
    )
    const outputs = [...fresh].filter((file) => scene.produced.has(file))
    const changes: Changes = {
      files: new Set([...differing, ...outputs]),
      shadows: new Map(),
      retimed: new Set(),
    }
    compareNamesakes(before, after.namesakes, changes)
    const idle = (step: Step) =>
      (step.kind === 'compile' || step.kind === 'link') &&
      step.outputs[0]!.startsWith(`${scene.tree}/`) &&
      !step.outputs.some((file) => fresh.has(file)) &&
      statOf(step.outputs[0]!, false)?.isFile() === true
    return findStale(scene, changes, [], idle).affected
  }

  private report(scene: Scene, { files, shadows }: Changes, commands: number): void {
    const shown = (file: string) =>
      isInside(this.workspace, file) ? withSlashes(path.relative(this.workspace, file)) : file
    const isOwn = (file: string) => file.startsWith(`${scene.tree}/`) && file.includes('/CMakeFiles/')
    const added = [...shadows.values()].flat().filter((file) => !isOwn(file) && !scene.produced.has(file))
    this.changed = [...[...files].filter((file) => !isOwn(file)), ...added].map(shown).sort()
    if (commands > 0) this.changed.unshift(`the commands of ${plural(commands, 'step')}`)
    this.job.log.note(
      this.changed.length > 0
        ? `Changed since the tree was saved: ${listSome(this.changed, 20)}.`
        : 'No input changed since the tree was saved.',
    )
  }

  private record(
    scene: Scene,
    surveyed: Survey,
    listing: Listing,
    strays: string[],
    triggers: string[],
  ): void {
    const steps: Manifest['steps'] = {}
    for (const step of scene.graph.steps)
      if (step.kind !== 'alias') steps[step.outputs[0]!] = scene.signatureOf(step)
    const sizes: Manifest['sizes'] = {}
    let newest = 0
    const ownerOf = owners(scene)
    for (const [file, { size, time }] of listing) {
      sizes[file] = size
      if (ownerOf(file)) newest = Math.max(newest, time)
    }
    const manifest = {
      key: this.key,
      ...surveyed,
      sizes,
      steps,
      scripts: scriptsOf(scene),
      strays,
      triggers,
      newest,
      ...this.spared,
    }
    writeManifest(this.job.build.buildDir, manifest)
  }
}
