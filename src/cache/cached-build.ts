import path from 'node:path'
import { targetsOf } from '../cmake/commands.js'
import type { Graph } from '../cmake/graph/graph.js'
import type { Job } from '../cmake/job.js'
import { withSlashes } from '../host/files.js'
import { isBelow } from '../host/listing.js'
import { buildWithCache } from './compile/build.js'
import { CachedConfigure } from './configure/configure.js'
import { isOwn, Tally, type CacheContext } from './context.js'
import type { FileState } from './inputs/files.js'
import { readDuring, type Inputs } from './inputs/inputs.js'
import { filesReadBy } from './store/manifest.js'
import { Texts } from './store/texts.js'

/**
 * A cold build, less the steps whose results a store proves. It starts from an empty tree, and adds to the store what
 * it had to do. One serves a build and its dependencies.
 */
export class CachedBuild {
  private readonly context: CacheContext
  private readonly configuring: CachedConfigure
  private readonly graphs: Graph[] = []

  constructor(
    private readonly job: Job,
    given: Inputs & Pick<CacheContext, 'store' | 'restored' | 'resumed'>,
  ) {
    this.context = {
      ...given,
      texts: new Texts(given.store),
      tallies: { checks: new Tally(), downloads: new Tally(), objects: new Tally(), external: new Tally() },
      changed: new Set(),
    }
    this.configuring = new CachedConfigure(this.context)
  }

  get tallies(): CacheContext['tallies'] {
    return this.context.tallies
  }

  /** The files that differ from when the store was saved, as the user would name them. */
  get changed(): string[] {
    const { changed, workspace } = this.context
    return [...changed]
      .map((file) => (isBelow(workspace, file) ? withSlashes(path.relative(workspace, file)) : file))
      .sort()
  }

  /** Tells whether the store could be used. */
  configure(job: Job): Promise<boolean> {
    const { context } = this
    context.files.refresh()
    return readDuring(context, this.configuring.run(job), filesReadBy(context.store.manifest))
  }

  async build(job: Job): Promise<void> {
    this.context.files.refresh()
    this.graphs.push(...(await buildWithCache(this.context, job)))
  }

  /** After a whole build, drops from the store what the project no longer has a use for. */
  prune(): void {
    const { context } = this
    const graphs = this.graphs.splice(0)
    const { objects, databases, times } = context.store.manifest
    this.configuring.prune()
    // A later step may build the other targets.
    if (!targetsOf(this.job.build))
      for (const file of objects.keys())
        if (!graphs.some((graph) => graph.producerOf(file))) objects.delete(file)
    const used = new Set([...objects.values()].map(({ database }) => database))
    for (const file of databases.keys()) if (!used.has(file)) databases.delete(file)
    for (const [file, [hash]] of times) if (context.files.hash(file) !== hash) times.delete(file)

    const headers = new Set<FileState>()
    for (const { read } of new Set([...objects.values()].map((record) => record.headers)))
      for (const file of read) if (isOwn(context, file.path)) headers.add(file)
    context.texts.keep(headers, context.files)
  }
}
