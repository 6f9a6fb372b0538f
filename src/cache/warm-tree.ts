import { BuildError, type Job } from '../cmake/job.js'
import { OWN_FOLDER, remove } from '../host/files.js'
import { empty } from '../host/folders.js'
import { listSome, plural } from '../spec/errors.js'
import { carry, isStray, owners, scriptsOf } from './carry.js'
import { Contents } from './contents.js'
import { listTree, writtenSince, type Listing } from './listing.js'
import { manifestFile, writeManifest, type Manifest } from './manifest.js'
import { describeChanges, missedSteps, reconcile } from './reconcile.js'
import { configureAfresh, type Spared } from './reconfigure.js'
import { readScene, type Scene } from './scene.js'
import { invalidate } from './stale.js'
import { Stash } from './stash.js'
import { nestedInputs, survey, type Survey } from './survey.js'
import { clockIsBehind, freshen, restoreTimes, touchableIn } from './times.js'

/** A header that differs at every build would otherwise keep us building. */
const MOST_ROUNDS = 2

const BUILD_FILES = /^(build.*\.ninja|CMakeFiles\/Makefile2)$/

/**
 * Configures and builds a tree so that the result is a cold build's, whatever an earlier run left in it, and
 * records what the next run needs to do the same. docs/cache.md tells the whole story.
 */
export class WarmTree {
  /** What is not as it was when the tree was saved, for people. */
  changed: string[] = []
  /** The last build wrote an output. */
  rebuilt = false

  private readonly contents = new Contents()
  private spared: Spared = { downloads: {} }
  private undeclared: Pick<Manifest, 'strays' | 'triggers'> = { strays: [], triggers: [] }
  private scene?: Scene
  /** The inputs as they are when the build starts. A cold tree has none on record. */
  private before?: Survey

  constructor(
    private readonly job: Job,
    private readonly workspace: string,
    private readonly key: string,
  ) {}

  /** Starts the slowest part of judging a tree, which needs no tree. */
  prefetch(): void {
    this.contents.system.prefetch()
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
    this.undeclared = { strays: manifest.strays, triggers: manifest.triggers }
    this.before = manifest
  }

  /** Runs the build, if one is given, and writes the manifest. */
  async build(run?: () => Promise<unknown>): Promise<void> {
    const { job, contents } = this
    const { buildDir } = job.build
    remove(manifestFile(buildDir))
    const started = Date.now()
    const first = listTree(buildDir)
    await run?.()
    let listing = listTree(buildDir)

    // A build may have run CMake again, and a cold tree has not been read yet.
    const regenerated = writtenSince(first, listing).some((file) => BUILD_FILES.test(file))
    const scene = (!regenerated && this.scene) || (await readScene(job, this.workspace, contents))
    if (!scene) return
    let inputs = survey(scene, contents, this.undeclared.triggers)
    for (let round = 0; run && this.before && round < MOST_ROUNDS; round++) {
      const missed = missedSteps(scene, this.before, inputs, writtenSince(first, listing))
      if (missed.size === 0) break
      job.log.note(
        `Building again: ${plural(missed.size, 'step')} read files that this build itself changed.`,
      )
      invalidate(scene, missed)
      await run()
      listing = listTree(buildDir)
      this.before = inputs
      inputs = survey(scene, contents, this.undeclared.triggers)
    }
    this.before = undefined // it is as large as the manifest that is about to be made
    await this.record(scene, inputs, listing, writtenSince(first, listing), started)
  }

  private async configureWarm(manifest: Manifest, stash: Stash): Promise<void> {
    const { job, contents } = this
    const { buildDir } = job.build
    const touchable = touchableIn([this.workspace, buildDir])
    const behind = await clockIsBehind(manifest.newest)
    // Sources first, since configuring may copy their times; then again, for what configuring wrote.
    freshen(restoreTimes(manifest, contents, touchable).files, manifest.newest, contents, touchable)
    const { seed, downloads } = manifest
    this.spared = await configureAfresh(job, contents, { seed, downloads, stash })
    const scene = (this.scene = await readScene(job, this.workspace, contents))
    if (!scene) return

    const carried = carry(scene, manifest, stash, buildDir)
    const changes = restoreTimes(manifest, contents, touchable)
    const restored = { scene, manifest, carried, changes, clockIsBehind: behind }
    this.undeclared = reconcile(restored, buildDir, job.log)
    this.changed = describeChanges(restored, this.workspace)
    job.log.note(`Changed since the tree was saved: ${listSome(this.changed, 20) || 'nothing'}.`)

    const { inputs, probes, folders, namesakes } = manifest
    for (const file of changes.files) inputs[file] &&= [contents.of(file).hash, 0]
    this.before = { inputs, probes, folders, namesakes }
  }

  private async record(scene: Scene, surveyed: Survey, listing: Listing, written: string[], since: number) {
    const { job, contents, undeclared } = this
    const ownerOf = owners(scene)
    this.rebuilt = written.some((file) => ownerOf(file))
    const strays = [...new Set([...undeclared.strays, ...written])].filter(
      (file) => listing.has(file) && isStray(file, scene, ownerOf),
    )

    // Inputs that the build itself wrote among the sources, and those of the projects nested in it.
    const triggers = new Set(undeclared.triggers)
    const now = Date.now()
    for (const [file, [, time]] of Object.entries(surveyed.inputs)) {
      const isSource = !file.startsWith(`${scene.tree}/`) && !scene.produced.has(file)
      if (isSource && since <= time && time <= now) triggers.add(file)
    }
    for (const file of await nestedInputs(job, this.workspace, contents, strays)) {
      const { hash, time } = contents.of(file)
      surveyed.inputs[file] = [hash, time]
      triggers.add(file)
    }

    const steps: Manifest['steps'] = {}
    for (const step of scene.graph.steps) {
      if (step.kind !== 'alias') steps[step.outputs[0]!] = scene.signatureOf(step)
    }
    const sizes: Manifest['sizes'] = {}
    let newest = 0
    for (const [file, { size, time }] of listing) {
      sizes[file] = size
      if (ownerOf(file)) newest = Math.max(newest, time)
    }
    const made = { sizes, steps, scripts: scriptsOf(scene), strays, triggers: [...triggers], newest }
    writeManifest(job.build.buildDir, { key: this.key, ...surveyed, ...made, ...this.spared })
  }
}
