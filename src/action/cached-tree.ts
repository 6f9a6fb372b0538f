import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import { cacheKeyOf, type CacheKey } from '../cache/key.js'
import { firstDamaged, manifestFile, readManifest, type Manifest } from '../cache/manifest.js'
import { objectsIn } from '../cache/objects.js'
import { WarmTree } from '../cache/warm-tree.js'
import { ownFile } from '../cmake/commands.js'
import { configureFingerprint, runConfigure, toolsFingerprint } from '../cmake/configure.js'
import { whyOpaque } from '../cmake/graph/read.js'
import type { Job } from '../cmake/job.js'
import { readTreeState, writeTreeState } from '../cmake/tree.js'
import { digest } from '../host/digest.js'
import { OWN_FOLDER, readJson, remove, statOf, writeFile } from '../host/files.js'
import { besideFolder, empty, markOurs } from '../host/folders.js'
import { runBuild, type Keeper } from '../pipeline/pipeline.js'
import { messageOf, plural } from '../spec/errors.js'
import { numberOf, textOf } from '../spec/options.js'
import { readTrigger, whyNotRestore, whyNotSave, type CacheMode } from './policy.js'
import { hasCacheService, TransferTimeout, type Transfers } from './transfers.js'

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

/** What one step of a job leaves for the next, beside the tree. */
interface JobNote {
  job: string
  hit: boolean
  restore: string
  saved: boolean
  /** Work that an earlier step did and did not save. */
  rebuilt: boolean
}

/** The same in every step of one job. The runner empties its temporary folder between jobs. */
export function jobIdentity(): string {
  const { RUNNER_TEMP, GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, GITHUB_JOB } = process.env
  if (!RUNNER_TEMP) return randomBytes(8).toString('hex')
  const file = `${RUNNER_TEMP}/cmany-job`
  if (!fs.existsSync(file)) writeFile(file, JSON.stringify(randomBytes(8).toString('hex')))
  return digest(readJson(file), GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, GITHUB_JOB)
}

/** After one transfer has stalled, the step stops waiting for the cache. */
let stalled = false

/** Keeps a build tree through the cache service. Whatever goes wrong with the service, the build goes on cold. */
export class CachedTree implements Keeper {
  readonly installMode = () => 'afresh' as const
  readonly report: CacheReport = { hit: false, restore: '', changed: [], compiled: 0, sources: 0 }

  private readonly mode: CacheMode
  private readonly trigger = readTrigger()
  private readonly noteFile: string
  private note?: JobNote
  private key?: CacheKey
  private warm?: WarmTree
  private manifest?: Manifest
  private objects = new Map<string, number>()
  private rebuilt = false
  private built = false

  constructor(
    private readonly job: Job,
    private readonly workspace: string,
    private readonly transfers: Transfers,
  ) {
    this.mode = (textOf(job.build.options, 'cache') ?? 'auto') as CacheMode
    this.noteFile = besideFolder(job.build.buildDir, 'job')
  }

  async open(): Promise<void> {
    const { build, cmake, log } = this.job
    const opaque = whyOpaque(build.generator.name, cmake)
    if (this.mode !== 'off' && !opaque) {
      this.key = await cacheKeyOf(this.job)
      this.warm = new WarmTree(this.job, this.workspace, this.key.prefix)
    }
    const note = readJson(this.noteFile) as JobNote | undefined
    if (note?.job === jobIdentity() && readTreeState(build.buildDir)?.tools === toolsFingerprint(this.job)) {
      this.note = note
      Object.assign(this.report, { hit: note.hit, restore: note.restore })
      const manifest = this.key && readManifest(build.buildDir, this.key.prefix)
      if (typeof manifest === 'object') this.manifest = manifest
      log.note(`Cache: ${build.name} goes on in the tree of an earlier step.`)
    } else {
      const unsafe =
        opaque &&
        `${opaque}, so no restored tree is known to be safe (Ninja is cached; a launcher works with Makefiles)`
      const reason = whyNotRestore(this.mode, this.trigger) ?? unsafe
      this.report.restore = reason
        ? `cold build: ${reason}`
        : await log.phase('restore', () => this.restore(this.key!))
      if (!this.manifest) this.clear()
      log.note(`Cache: ${this.report.restore}.`)
    }
    this.objects = objectsIn(build.buildDir)
  }

  async configure(deps?: { fingerprint: string; rebuilt: boolean }): Promise<void> {
    const { job, warm, manifest } = this
    const { buildDir } = job.build
    const tools = toolsFingerprint(job)
    const configured = digest(configureFingerprint(job), deps?.fingerprint)
    this.rebuilt = Boolean(deps?.rebuilt || this.note?.rebuilt)
    if (this.note && readTreeState(buildDir)?.configured === configured && (manifest || !warm)) {
      if (manifest) warm?.resume(manifest)
      return job.log.note('An earlier step configured this tree.')
    }
    writeTreeState(job.build, { tools })
    if (!manifest) empty(buildDir, OWN_FOLDER)
    if (warm) {
      const used = await warm.configure(manifest)
      if (manifest && !used) this.report.restore = 'cold build: configuring the restored tree failed'
      this.report.hit = used && (this.note?.hit ?? true)
      this.report.changed = warm.changed
    } else await runConfigure(job)
    writeTreeState(job.build, { tools, configured })
  }

  async build(): Promise<void> {
    const { job, warm } = this
    try {
      await (warm ? warm.build(() => runBuild(job)) : runBuild(job))
      this.built = true
    } finally {
      const objects = objectsIn(job.build.buildDir)
      this.report.sources = objects.size
      this.report.compiled = [...objects].filter(([file, time]) => this.objects.get(file) !== time).length
    }
  }

  async close(): Promise<void> {
    const { job, warm, report } = this
    let saved = this.note?.saved ?? false
    if (!this.built) await warm?.build()
    else {
      job.log.note(`Compiled ${report.compiled} of ${plural(report.sources, 'source file')}.`)
      // A second step saves again only if it compiled something, not for a command that always runs.
      const rebuilt = saved ? report.compiled > 0 : this.rebuilt || Boolean(warm?.rebuilt) || !report.hit
      const reason =
        whyNotSave(this.mode, this.trigger, { ...report, rebuilt }) ??
        (!warm
          ? 'this generator is not cached'
          : !hasCacheService()
            ? 'there is no cache service'
            : stalled
              ? 'the cache service stalled'
              : undefined)
      report.save = reason ? `not saved: ${reason}` : await job.log.phase('save', () => this.save(this.key!))
      saved ||= !reason
      job.log.note(`Cache: ${report.save}.`)
    }
    const note: JobNote = {
      job: jobIdentity(),
      hit: report.hit,
      restore: report.restore,
      saved,
      rebuilt: this.rebuilt && !saved,
    }
    writeFile(this.noteFile, JSON.stringify(note))
  }

  private get timeout(): number {
    return numberOf(this.job.build.options, 'transfer-timeout') ?? 300
  }

  /** Leaves an empty folder, even if an archive put a link in its place. */
  private clear(): void {
    const { buildDir } = this.job.build
    remove(buildDir)
    markOurs(buildDir)
  }

  /** Takes the tree on disk if it can be trusted; otherwise gives the reason. */
  private adopt({ prefix }: CacheKey): string | undefined {
    const { buildDir } = this.job.build
    const own = [[], ['deps']].map((parts) => statOf(ownFile({ buildDir }, ...parts), false))
    if ([statOf(buildDir, false), ...own].some((stats) => stats?.isSymbolicLink()))
      return 'it holds a link in place of a folder'
    const manifest = readManifest(buildDir, prefix)
    if (typeof manifest === 'string') return manifest
    const damaged = firstDamaged(buildDir, manifest)
    if (damaged) return `it is incomplete (${damaged})`
    this.manifest = manifest
    return undefined
  }

  private async restore(key: CacheKey): Promise<string> {
    const { build, log } = this.job
    if (fs.existsSync(manifestFile(build.buildDir)) && !this.adopt(key))
      return 'took up the tree that an earlier job left on this machine'
    this.clear()
    if (!hasCacheService()) return 'cold build: there is no cache service'
    if (stalled) return 'cold build: the cache service stalled'
    try {
      const fetching = this.transfers.call(
        'restore',
        [build.buildDir, [key.preferred, key.prefix]],
        this.timeout,
        log,
      )
      setImmediate(() => this.warm?.prefetch())
      const { result, problems } = await fetching
      if (problems.length > 0 && !result)
        return `cold build: the saved tree could not be fetched (${problems[0]})`
      const distrust = result && this.adopt(key)
      if (result)
        return distrust ? `cold build: ${result} was not used, because ${distrust}` : `restored ${result}`
    } catch (error) {
      stalled ||= error instanceof TransferTimeout
      return `cold build: the cache service failed (${messageOf(error)})`
    }
    this.report.key = key.parts
    log.note(
      `The key ${key.prefix} is made of:\n${key.parts.map(([name, value]) => `  ${name}: ${value}`).join('\n')}`,
    )
    return 'cold build: no tree is saved under this key'
  }

  private async save({ preferred }: CacheKey): Promise<string> {
    const { build, log } = this.job
    for (const name of ['packages', 'junit.xml']) remove(ownFile(build, name))
    // Entries never change, so each save has a key of its own; a restore takes the newest.
    const key = `${preferred}${(process.env.GITHUB_SHA ?? '').slice(0, 12)}-${randomBytes(4).toString('hex')}`
    try {
      const { result, problems } = await this.transfers.call('save', [build.buildDir, key], this.timeout, log)
      if (result >= 0) return `saved ${key}`
      // The library blames another job for every refusal, but no other job has this key.
      const said = problems[0]?.replace(
        /, another job may be .*/,
        ': the service refused; it may be over its quota or read-only',
      )
      return `not saved: ${said ?? 'this job may not write to the cache'}`
    } catch (error) {
      stalled ||= error instanceof TransferTimeout
      return `not saved: ${messageOf(error)}`
    }
  }
}
