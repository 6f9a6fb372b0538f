import { CompileCount } from '../../cache/compile/count.js'
import { CachedBuild } from '../../cache/cached-build.js'
import { inputsOf, probeAhead } from '../../cache/inputs/inputs.js'
import { cacheKeyOf, type CacheKey } from '../../cache/store/key.js'
import { configureFingerprint, runConfigure, toolsFingerprint } from '../../cmake/configure.js'
import { whyOpaque } from '../../cmake/graph/read.js'
import type { Job } from '../../cmake/job.js'
import { readTreeState, writeTreeState } from '../../cmake/tree.js'
import { digest } from '../../host/digest.js'
import { OWN_FOLDER, remove } from '../../host/files.js'
import { empty, isOurs, markOurs, requireOurs } from '../../host/folders.js'
import { buildDeps, installDeps } from '../../pipeline/deps.js'
import { runBuild, type Keeper } from '../../pipeline/pipeline.js'
import { listSome, plural } from '../../spec/errors.js'
import { CacheEntry } from './entry.js'
import type { CacheService } from './service.js'
import { jobNote } from '../job-notes.js'
import {
  readTrigger,
  whyNeverSave,
  whyNotRestore,
  whyNotWorthSaving,
  type CacheMode,
  type Gain,
} from './policy.js'
import { ToolCaches } from './tool-caches.js'

/** What happened with the cache, for the log, the summary and the outputs. */
export interface CacheReport {
  hit: boolean
  restore: string
  save?: string
  changed: string[]
  /** For each kind of work: how much was kept, and why the rest was not. */
  kept: [kind: string, account: string][]
  /** The objects and the checks that did not have to be made. */
  spared: { objects: number; checks: number }
  /** On a miss: what the key is made of. */
  key?: CacheKey['parts']
  compiled: number
  sources: number
}

export const emptyReport = (): CacheReport => ({
  hit: false,
  restore: '',
  changed: [],
  kept: [],
  spared: { objects: 0, checks: 0 },
  compiled: 0,
  sources: 0,
})

/** What an earlier step of this job did with the tree. */
interface Earlier extends Pick<CacheReport, 'hit' | 'restore'> {
  /** What it added to the store and did not save. */
  unsaved?: Gain
  deps?: string
}

const KINDS = {
  checks: 'Checks',
  downloads: 'Downloads',
  external: 'External projects',
  objects: 'Objects',
} as const

/** Builds in an empty tree, with what the cache service holds. Whatever goes wrong with the service, the build goes on. */
export class CachedTree implements Keeper {
  readonly report = emptyReport()

  private readonly trigger = readTrigger()
  private readonly note
  private readonly count
  private readonly toolCaches
  private earlier?: Earlier
  /** Both are absent if this tree is not cached. */
  private entry?: CacheEntry
  private cached?: CachedBuild
  private depsSetup?: string
  private built = false

  constructor(
    private readonly job: Job,
    private readonly workspace: string,
    private readonly service: CacheService,
    private readonly mode: CacheMode,
    /** Not to go on in the tree of an earlier step. */
    private readonly afresh = false,
  ) {
    this.note = jobNote<Earlier>('tree', job.build.buildDir)
    this.count = new CompileCount(job.build.buildDir)
    this.toolCaches = new ToolCaches(job, service, mode, this.trigger)
  }

  async open(): Promise<void> {
    const { job, report } = this
    const { build, log } = job
    const opaque = whyOpaque(build.generator.name, job.cmake)
    if (this.mode !== 'off' && !opaque) this.entry = new CacheEntry(job, await cacheKeyOf(job), this.service)
    const { entry } = this
    const inputs = inputsOf(build, this.workspace)
    // The check that needs the answer meets the same failure.
    if (entry) probeAhead(inputs, build).catch(() => undefined)
    const earlier = this.afresh ? undefined : this.note.read()
    if (earlier && readTreeState(build.buildDir)?.tools === toolsFingerprint(job)) {
      this.earlier = earlier
      Object.assign(report, { hit: earlier.hit, restore: earlier.restore })
      entry?.take(true)
      log.note(`Cache: ${build.name} goes on in the tree of an earlier step.`)
    } else {
      remove(build.buildDir)
      markOurs(build.buildDir)
      if (isOurs(build.installDir)) empty(build.installDir)
      const reason =
        whyNotRestore(this.mode, this.trigger) ??
        (opaque && `${opaque}, so no object can be proved (those of Ninja can)`)
      report.restore = reason ? `cold build: ${reason}` : await log.phase('restore', () => entry!.restore())
      report.hit = entry?.found ?? false
      if (entry?.missed) this.showKey(entry.key)
      log.note(`Cache: ${report.restore}.`)
    }
    const { restored } = this.count
    if (entry)
      this.cached = new CachedBuild(job, {
        ...inputs,
        store: entry.store,
        restored,
        resumed: Boolean(this.earlier),
      })
    await this.toolCaches.open(Boolean(opaque), Boolean(this.earlier))
  }

  async deps(deps: Job): Promise<string> {
    const { cached, count } = this
    if (!cached) return count.during(() => buildDeps(this.job, deps))
    this.depsSetup = configureFingerprint(deps)
    if (this.earlier?.deps !== this.depsSetup) {
      requireOurs(deps.build.installDir, 'deps-prefix')
      empty(deps.build.installDir)
      remove(deps.build.buildDir)
      markOurs(deps.build.buildDir)
      await cached.configure(deps)
      await count.during(() => cached.build(deps))
      await installDeps(deps)
    }
    return this.depsSetup
  }

  async configure(deps?: string): Promise<void> {
    const { job, cached, earlier, report } = this
    const { buildDir } = job.build
    const tools = toolsFingerprint(job)
    const configured = digest(configureFingerprint(job), deps)
    if (earlier && readTreeState(buildDir)?.configured === configured)
      return job.log.note('An earlier step configured this tree.')
    writeTreeState(job.build, { tools })
    empty(buildDir, OWN_FOLDER)
    if (!cached) await runConfigure(job)
    else if (!(await cached.configure(job)))
      Object.assign(report, { hit: false, restore: 'cold build: configuring with the cache failed' })
    writeTreeState(job.build, { tools, configured })
  }

  async build(): Promise<void> {
    const { job, cached } = this
    await this.count.during<unknown>(() => (cached ? cached.build(job) : runBuild(job)))
    this.built = true
  }

  async close(failed: boolean): Promise<void> {
    const { job, report, entry, cached } = this
    try {
      this.account()
      if (this.built) cached?.prune()
      let unsaved = cached && this.gain(cached)
      const bytes = entry?.putBack() ?? 0
      if (this.built) {
        const reason =
          whyNeverSave(this.mode, this.trigger) ??
          (unsaved
            ? (whyNotWorthSaving(this.trigger, unsaved, bytes) ?? this.service.unavailable)
            : 'this generator is not cached')
        report.save = reason ? `not saved: ${reason}` : await job.log.phase('save', () => entry!.save())
        if (!reason) unsaved = undefined
        job.log.note(`Cache: ${report.save}.`)
      }
      await this.toolCaches.close(this.built)
      if (!failed)
        this.note.write({ hit: report.hit, restore: report.restore, unsaved, deps: this.depsSetup })
    } finally {
      entry?.dispose()
    }
  }

  installMode() {
    return 'rebuilt' as const
  }

  private showKey({ prefix, parts }: CacheKey): void {
    this.report.key = parts
    this.job.log.note(
      [`The key ${prefix} is made of:`, ...parts.map((part) => `  ${part.join(': ')}`)].join('\n'),
    )
  }

  private account(): void {
    const { report, cached, count } = this
    const { log } = this.job
    Object.assign(report, {
      compiled: count.compiled,
      sources: count.sources,
      changed: cached?.changed ?? [],
    })
    if (report.changed.length > 0)
      log.note(`Changed since the tree was saved: ${listSome(report.changed, 10)}.`)
    for (const [kind, title] of Object.entries(KINDS) as [keyof typeof KINDS, string][]) {
      const account = cached?.tallies[kind].describe()
      if (!account) continue
      report.kept.push([title, account])
      log.note(`${title}: ${account}.`)
    }
    report.spared = { objects: cached?.tallies.objects.kept ?? 0, checks: cached?.tallies.checks.kept ?? 0 }
    if (this.built) log.note(`Compiled ${report.compiled} of ${plural(report.sources, 'source file')}.`)
  }

  private gain({ tallies: { checks, downloads, external, objects } }: CachedBuild): Gain {
    const before = this.earlier?.unsaved
    return {
      essential:
        (this.earlier ? Boolean(before?.essential) : !this.entry!.found) ||
        downloads.added + external.added > 0,
      count: objects.added + checks.added + (before?.count ?? 0),
      seconds: objects.addedSeconds + checks.addedSeconds + (before?.seconds ?? 0),
      share: Math.max(objects.added / (objects.total || 1), before?.share ?? 0),
    }
  }
}
