import { CachedBuild } from '../../cache/cached-build.js'
import { CompileCount } from '../../cache/compile/count.js'
import { inputsOf, probeAhead } from '../../cache/inputs/inputs.js'
import { cacheKeyOf, type CacheKey } from '../../cache/store/key.js'
import { configureFingerprint, runConfigure, toolsFingerprint } from '../../cmake/configure.js'
import { whyOpaque } from '../../cmake/graph/read.js'
import type { Job } from '../../cmake/job.js'
import { emptyTree, notePrepared, preparedIn, readTreeState, writeTreeState } from '../../cmake/tree.js'
import { digest } from '../../host/digest.js'
import { remove } from '../../host/files.js'
import { empty, isOurs, markOurs, requireOurs } from '../../host/folders.js'
import { runBuild } from '../../phases/build.js'
import { buildDeps, installDeps } from '../../phases/deps/deps.js'
import type { Ending, BuildStrategy } from '../../pipeline/pipeline.js'
import { isOn } from '../../spec/options.js'
import { listSome, plural } from '../../util/text.js'
import { jobNote } from '../job-notes.js'
import { CacheArchive } from './entry.js'
import { CachedDeps } from './cached-deps.js'
import { restoreFolders, saveFolder } from './cached-folder.js'
import {
  readTrigger,
  whyNeverSave,
  whyNotRestore,
  whyNotWorthSaving,
  type CacheMode,
  type Gain,
} from './policy.js'
import type { CacheService } from './service.js'
import { TestTimes } from './test-times.js'
import { redirectTools, type ToolFolder } from './tool-caches.js'

/** What happened with the cache, for the log, the summary and the outputs. */
export interface CacheReport {
  hit: boolean
  restore: string
  save?: string
  changed: string[]
  /** For each kind of work: how much was reused, and why the rest was not. */
  accounts: [kind: string, account: string][]
  /** The objects and the checks that did not have to be made. */
  reused: { objects: number; checks: number }
  /** On a miss: what the key is made of. */
  key?: CacheKey['parts']
  /** The seconds that each source took to compile and lint, where that is known. */
  compileTimes?: Map<string, number>
  compiled: number
  sources: number
}

export const emptyReport = (): CacheReport => ({
  hit: false,
  restore: '',
  changed: [],
  accounts: [],
  reused: { objects: 0, checks: 0 },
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
  objects: 'Objects',
  findings: 'Runs of clang-tidy',
} as const

/** Builds in an empty tree, with what the cache service holds. Whatever goes wrong with the service, the build goes on. */
export class CachedTree implements BuildStrategy {
  readonly report = emptyReport()

  private readonly trigger = readTrigger()
  private readonly note
  private readonly count
  private toolFolders: ToolFolder[] = []
  private testTimes?: TestTimes
  private earlier?: Earlier
  /** Both are absent if this tree is not cached. */
  private entry?: CacheArchive
  private cached?: CachedBuild
  private depsSetup?: string
  /** The tree of dependencies that did not have to be built. */
  private sparedTree?: string
  private addedDeps = false
  private progress?: 'building' | 'built'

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
  }

  async open(): Promise<void> {
    const { job, report } = this
    const { build, log } = job
    const opaque = whyOpaque(build.generator.name, job.cmake)
    if (this.mode !== 'off' && !opaque)
      this.entry = new CacheArchive(job, await cacheKeyOf(job), this.service)
    const { entry } = this
    const inputs = inputsOf(build, this.workspace)
    // The check that needs the answer meets the same failure.
    if (entry) probeAhead(inputs, build).catch(() => undefined)
    const earlier = this.afresh ? undefined : this.note.read()
    if (earlier && readTreeState(build.buildDir)?.tools === toolsFingerprint(job)) {
      this.earlier = earlier
      Object.assign(report, { hit: earlier.hit, restore: earlier.restore })
      entry?.take()
      log.note(`Cache: ${build.name} goes on in the build directory of an earlier step.`)
    } else {
      const prepared = build.options.prepare ? preparedIn(build) : []
      empty(build.buildDir, ...prepared)
      if (prepared.length > 0) notePrepared(build, prepared)
      if (isOurs(build.installDir)) empty(build.installDir)
      const reason =
        whyNotRestore(this.mode, this.trigger) ??
        (opaque && `${opaque}, so no object can be cached (those of Ninja can)`)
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
    if (this.mode === 'off' || this.service.unavailable) return
    this.toolFolders = redirectTools(build, Boolean(opaque))
    await restoreFolders(this.toolFolders, job, this.service)
    if (isOn(build.options, 'test')) this.testTimes = new TestTimes(job, this.service)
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
      const source = await new CachedDeps(cached, this.job, deps).provide(async () => {
        await cached.configure(deps)
        this.progress = 'building'
        await count.during(() => cached.build(deps))
        await installDeps(deps)
      })
      this.addedDeps = source === 'added'
      if (source === 'restored') this.sparedTree = deps.build.buildDir
    } else this.sparedTree = deps.build.buildDir
    return this.depsSetup
  }

  async configure(deps?: string): Promise<void> {
    const { job, cached, earlier, report } = this
    const { buildDir } = job.build
    const tools = toolsFingerprint(job)
    const configured = digest(configureFingerprint(job), deps)
    if (earlier && readTreeState(buildDir)?.configured === configured)
      return job.log.note('An earlier step configured this build directory.')
    writeTreeState(job.build, { tools })
    emptyTree(job.build)
    if (!cached) await runConfigure(job)
    else if (!(await cached.configure(job)))
      Object.assign(report, { hit: false, restore: 'cold build: configuring with the cache failed' })
    writeTreeState(job.build, { tools, configured })
  }

  async build(job: Job): Promise<void> {
    const { cached } = this
    this.progress = 'building'
    await this.count.during<unknown>(() => (cached ? cached.build(job) : runBuild(job)))
    this.progress = 'built'
  }

  async close(ending: Ending): Promise<void> {
    const { job, report, entry, cached } = this
    try {
      this.account()
      const built = this.progress === 'built'
      if (built) cached?.prune(this.sparedTree)
      let unsaved = cached && this.gain(cached)
      const bytes = entry?.putBack() ?? 0
      // What a build has compiled before it failed or was stopped is as good as any.
      if (this.progress) {
        const reason =
          whyNeverSave(this.mode, this.trigger) ??
          (unsaved
            ? (whyNotWorthSaving(this.trigger, unsaved, bytes) ?? this.service.unavailable)
            : 'this generator is not cached')
        report.save = reason ? `not saved: ${reason}` : await job.log.phase('save', () => entry!.save())
        if (!reason) unsaved = undefined
        job.log.note(`Cache: ${report.save}.`)
      }
      for (const folder of ending === 'stopped' ? [] : this.toolFolders) {
        await folder.tidy()
        await saveFolder(folder, job, this.service)
      }
      if (ending === 'passed')
        this.note.write({ hit: report.hit, restore: report.restore, unsaved, deps: this.depsSetup })
    } finally {
      entry?.dispose()
    }
  }

  test(run: () => Promise<void>): Promise<void> {
    return this.testTimes?.during(run) ?? run()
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
      changed: cached ? [...cached.context.changed].map(cached.nameOf).sort() : [],
      compileTimes: new Map(
        [...(cached?.context.compileTimes ?? [])].map(([file, seconds]) => [cached!.nameOf(file), seconds]),
      ),
    })
    if (report.changed.length > 0)
      log.note(`Changed since the cache was saved: ${listSome(report.changed, 10)}.`)
    for (const [kind, title] of Object.entries(KINDS) as [keyof typeof KINDS, string][]) {
      const account = cached?.context.tallies[kind].describe()
      if (!account) continue
      report.accounts.push([title, account])
      log.note(`${title}: ${account}.`)
    }
    const { objects, checks } = cached?.context.tallies ?? {}
    report.reused = { objects: objects?.hits ?? 0, checks: checks?.hits ?? 0 }
    if (this.progress === 'built')
      log.note(`Compiled ${report.compiled} of ${plural(report.sources, 'source file')}.`)
  }

  private gain({ context }: CachedBuild): Gain {
    const { checks, downloads, findings, objects } = context.tallies
    const before = this.earlier?.unsaved
    return {
      essential:
        (this.earlier ? Boolean(before?.essential) : !this.entry!.found) ||
        downloads.added > 0 ||
        this.addedDeps,
      count: objects.added + checks.added + findings.added + (before?.count ?? 0),
      seconds: objects.addedSeconds + checks.addedSeconds + findings.addedSeconds + (before?.seconds ?? 0),
      share: Math.max(
        objects.added / (objects.total || 1),
        findings.added / (findings.total || 1),
        before?.share ?? 0,
      ),
    }
  }
}
