import { cacheKeyOf, type CacheKey } from '../cache/key.js'
import { listObjects, writtenSince, type Listing } from '../cache/listing.js'
import { readManifest, trustTree, type Manifest } from '../cache/manifest.js'
import { WarmTree } from '../cache/warm-tree.js'
import { ownFile } from '../cmake/commands.js'
import { configureFingerprint, runConfigure, toolsFingerprint } from '../cmake/configure.js'
import { whyOpaque } from '../cmake/graph/read.js'
import type { Job } from '../cmake/job.js'
import { readTreeState, writeTreeState } from '../cmake/tree.js'
import { digest } from '../host/digest.js'
import { OWN_FOLDER, remove } from '../host/files.js'
import { empty, markOurs } from '../host/folders.js'
import type { BuiltDeps } from '../pipeline/deps.js'
import { runBuild, type Keeper } from '../pipeline/pipeline.js'
import { plural } from '../spec/errors.js'
import { textOf } from '../spec/options.js'
import type { CacheService } from './cache-service.js'
import { jobNote } from './job-notes.js'
import { readTrigger, whyNotRestore, whyNotSave, type CacheMode } from './policy.js'

/** What happened with the cache, for the log, the summary and the outputs. */
export interface CacheReport {
  hit: boolean
  restore: string
  save?: string
  changed: string[]
  /** On a miss: what the key is made of. */
  key?: CacheKey['parts']
  compiled: number
  sources: number
}

/** What an earlier step of this job did with the tree. */
interface Earlier extends Pick<CacheReport, 'hit' | 'restore'> {
  saved: boolean
  rebuiltDeps: boolean
}

/** Keeps a build tree through the cache service. Whatever goes wrong with the service, the build goes on cold. */
export class CachedTree implements Keeper {
  readonly report: CacheReport = { hit: false, restore: '', changed: [], compiled: 0, sources: 0 }

  private readonly mode: CacheMode
  private readonly trigger = readTrigger()
  private readonly note
  private earlier?: Earlier
  /** Absent if this tree is not cached at all. */
  private cached?: { key: CacheKey; tree: WarmTree }
  private manifest?: Manifest
  private objects: Listing = new Map()
  private rebuiltDeps = false
  private built = false

  constructor(
    private readonly job: Job,
    private readonly workspace: string,
    private readonly service: CacheService,
  ) {
    this.mode = (textOf(job.build.options, 'cache') ?? 'auto') as CacheMode
    this.note = jobNote<Earlier>('tree', job.build.buildDir)
  }

  async open(): Promise<void> {
    const { job } = this
    const { build, log } = job
    const opaque = whyOpaque(build.generator.name, job.cmake)
    if (this.mode !== 'off' && !opaque) {
      const key = await cacheKeyOf(job)
      this.cached = { key, tree: new WarmTree(job, this.workspace, key.prefix) }
    }
    const earlier = this.note.read()
    if (earlier && readTreeState(build.buildDir)?.tools === toolsFingerprint(job)) {
      this.earlier = earlier
      Object.assign(this.report, { hit: earlier.hit, restore: earlier.restore })
      if (this.cached) this.take(readManifest(build.buildDir, this.cached.key.prefix))
      log.note(`Cache: ${build.name} goes on in the tree of an earlier step.`)
    } else {
      const reason =
        whyNotRestore(this.mode, this.trigger) ??
        (opaque && `${opaque}, so no restored tree is known to be safe (those of Ninja are cached)`)
      this.report.restore = reason
        ? `cold build: ${reason}`
        : await log.phase('restore', () => this.restore())
      if (!this.manifest) this.clear()
      log.note(`Cache: ${this.report.restore}.`)
    }
    this.objects = listObjects(build.buildDir)
  }

  async configure(deps?: BuiltDeps): Promise<void> {
    const { job, cached, manifest, earlier, report } = this
    const { buildDir } = job.build
    const tools = toolsFingerprint(job)
    const configured = digest(configureFingerprint(job), deps?.fingerprint)
    this.rebuiltDeps = Boolean(deps?.rebuilt || earlier?.rebuiltDeps)
    this.manifest = undefined // it is large, and the tree keeps what it needs of it
    if (earlier && readTreeState(buildDir)?.configured === configured && (manifest || !cached)) {
      if (manifest) cached?.tree.resume(manifest)
      return job.log.note('An earlier step configured this tree.')
    }
    writeTreeState(job.build, { tools })
    if (!manifest) empty(buildDir, OWN_FOLDER)
    if (cached) {
      const used = await cached.tree.configure(manifest)
      if (manifest && !used) report.restore = 'cold build: configuring the restored tree failed'
      report.hit = used && (earlier?.hit ?? true)
      report.changed = cached.tree.changed
    } else await runConfigure(job)
    writeTreeState(job.build, { tools, configured })
  }

  async build(): Promise<void> {
    const { job, cached } = this
    try {
      await (cached ? cached.tree.build(() => runBuild(job)) : runBuild(job))
      this.built = true
    } finally {
      const objects = listObjects(job.build.buildDir)
      this.report.sources = objects.size
      this.report.compiled = writtenSince(this.objects, objects).length
    }
  }

  async close(): Promise<void> {
    const { job, report, rebuiltDeps } = this
    let saved = this.earlier?.saved ?? false
    if (this.built) {
      job.log.note(`Compiled ${report.compiled} of ${plural(report.sources, 'source file')}.`)
      const reason = this.whyNotSave(saved)
      report.save = reason ? `not saved: ${reason}` : await job.log.phase('save', () => this.save())
      saved ||= !reason
      job.log.note(`Cache: ${report.save}.`)
    } else await this.cached?.tree.build()
    this.note.write({ hit: report.hit, restore: report.restore, saved, rebuiltDeps })
  }

  installMode() {
    return 'afresh' as const
  }

  private whyNotSave(savedEarlier: boolean): string | undefined {
    const { report, cached } = this
    // A later step saves again only if it compiled something, not for a command that always runs.
    const rebuilt = savedEarlier
      ? report.compiled > 0
      : !report.hit || this.rebuiltDeps || Boolean(cached?.tree.rebuilt)
    const byPolicy = whyNotSave(this.mode, this.trigger, { ...report, rebuilt })
    return byPolicy ?? (cached ? this.service.unavailable : 'this generator is not cached')
  }

  /** Leaves an empty folder, even if an archive put a link in its place. */
  private clear(): void {
    remove(this.job.build.buildDir)
    markOurs(this.job.build.buildDir)
  }

  /** Keeps a manifest, or gives the reason that stands in its place. */
  private take(manifest: Manifest | string): string | undefined {
    if (typeof manifest === 'string') return manifest
    this.manifest = manifest
    return undefined
  }

  private async restore(): Promise<string> {
    const { job, service } = this
    const { key, tree } = this.cached!
    const distrust = () => this.take(trustTree(job.build.buildDir, key.prefix))
    if (!distrust()) return 'took up the tree that an earlier job left on this machine'
    this.clear()
    if (service.unavailable) return `cold build: ${service.unavailable}`

    tree.prefetch()
    const found = await service.fetch(job, key)
    if (found.problem) return `cold build: the saved tree could not be fetched (${found.problem})`
    if (found.key) {
      const reason = distrust()
      return reason ? `cold build: ${found.key} was not used, because ${reason}` : `restored ${found.key}`
    }
    this.report.key = key.parts
    job.log.note(
      [`The key ${key.prefix} is made of:`, ...key.parts.map((part) => `  ${part.join(': ')}`)].join('\n'),
    )
    return 'cold build: no tree is saved under this key'
  }

  private async save(): Promise<string> {
    for (const name of ['packages', 'junit.xml']) remove(ownFile(this.job.build, name))
    const { key, problem } = await this.service.store(this.job, this.cached!.key)
    return key ? `saved ${key}` : `not saved: ${problem}`
  }
}
