import path from 'node:path'
import { targetsOf } from '../cmake/commands.js'
import { keyOf } from '../cmake/graph/graph.js'
import type { Job } from '../cmake/job.js'
import { withSlashes } from '../host/files.js'
import { isBelow } from '../host/listing.js'
import { whileWaiting } from '../host/parallel.js'
import { plural } from '../util/text.js'
import { buildWithCache } from './compile/build.js'
import { listExternalProjects } from './compile/external-projects.js'
import { Checks } from './configure/checks.js'
import { configureWithCache } from './configure/configure.js'
import { Downloads } from './configure/downloads.js'
import { Tally, type CacheContext } from './context.js'
import type { BuildInputs } from './inputs/inputs.js'
import { filesReadBy } from './store/manifest.js'

/**
 * A cold build, less the steps whose inputs are unchanged. It starts from an empty directory, and adds to the store what
 * it had to do. One serves a build and its dependencies.
 */
export class CachedBuild {
  readonly context: CacheContext
  readonly downloads: Downloads

  private readonly checks: Checks
  private isConfigured = false

  constructor(
    private readonly job: Job,
    given: BuildInputs & Pick<CacheContext, 'store' | 'restored' | 'resumed'>,
  ) {
    this.context = {
      ...given,
      tallies: { checks: new Tally(), downloads: new Tally(), objects: new Tally(), findings: new Tally() },
      changed: new Set(),
      compileTimes: new Map(),
      asked: new Set(),
      graphs: [],
    }
    this.checks = new Checks(this.context)
    this.downloads = new Downloads(this.context)
    job.build.environment = {
      ...job.build.environment,
      ...this.downloads.gitEnvironment(job.build.environment),
    }
  }

  /** A file as the user would name it. */
  readonly nameOf = (file: string) =>
    isBelow(this.context.workspace, file) ? withSlashes(path.relative(this.context.workspace, file)) : file

  /** Tells whether the store could be used. */
  configure(job: Job): Promise<boolean> {
    this.context.files.refresh()
    this.isConfigured = true
    const configuring = configureWithCache(job, this.checks, this.downloads)
    return this.downloading(job, whileWaiting(configuring, this.getReady()))
  }

  build(job: Job): Promise<void> {
    this.context.files.refresh()
    for (const options of listExternalProjects(job.build.buildDir)) this.downloads.offer(options)
    return this.downloading(job, buildWithCache(this.context, job))
  }

  /** After a whole build, drops from the store what the project no longer has a use for. Nothing below `exempt` goes. */
  prune(exempt?: string): void {
    const { store, files, graphs, asked } = this.context
    const { objects, findings, checks, downloads, databases, times } = store.manifest
    for (const records of this.isConfigured ? [checks, downloads] : [])
      for (const key of records.keys()) if (!asked.has(key)) records.delete(key)
    // A later step may build the other targets.
    const isWhole = !targetsOf(this.job.build)
    for (const records of [objects, findings]) {
      for (const [object, { source }] of records) {
        if (exempt && isBelow(keyOf(exempt, '.'), object)) continue
        if (isWhole ? !graphs.some((graph) => graph.producerOf(object)) : !files.exists(source.path))
          records.delete(object)
      }
    }
    const used = new Set([...objects.values()].map(({ database }) => database))
    for (const file of databases.keys()) if (!used.has(file)) databases.delete(file)
    for (const [file, [hash]] of times) if (files.hash(file) !== hash) times.delete(file)
  }

  /** Reads and copies what the build will need. That decides nothing: a file is looked at again when it matters. */
  private *getReady() {
    const { files, store } = this.context
    for (const file of filesReadBy(store.manifest)) yield files.preload(file)
    for (const { blobs } of store.manifest.objects.values()) yield store.copyAhead(blobs[0]!)
  }

  private async downloading<T>({ log }: Job, work: Promise<T>): Promise<T> {
    const result = await work
    const reused = this.downloads.collect()
    if (reused.length > 0) log.note(`Reused ${plural(reused.length, 'download')}: ${reused.join(', ')}.`)
    return result
  }
}
