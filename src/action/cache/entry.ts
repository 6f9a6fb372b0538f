import fs from 'node:fs'
import path from 'node:path'
import type { CacheKey } from '../../cache/store/key.js'
import { moveFolder, readStore, Store } from '../../cache/store/store.js'
import type { Job } from '../../cmake/job.js'
import { remove, temporaryFolder } from '../../host/files.js'
import { besideFolder } from '../../host/folders.js'
import type { CacheService } from './service.js'

/**
 * A build's store on its way between the cache service and this machine. It travels as a folder beside the tree, and
 * waits there for the next step or job. During the build it is out of the project's sight, in a temporary folder.
 */
export class CacheArchive {
  /** A store was found. */
  found = false
  /** The service has none under the key. */
  missed = false

  private readonly folder: string
  private readonly hideout = temporaryFolder()
  private current?: Store

  constructor(
    private readonly job: Job,
    readonly key: CacheKey,
    private readonly service: CacheService,
  ) {
    this.folder = besideFolder(job.build.buildDir, 'cache')
  }

  /** The store that was found, or else an empty one. */
  get store(): Store {
    if (!this.current) remove(this.folder)
    return (this.current ??= new Store(path.join(this.hideout, 'store')))
  }

  /** Takes the store that is beside the tree, or gives the reason why it cannot be trusted. */
  take(): string | undefined {
    const manifest = readStore(this.folder, this.key.prefix)
    if (typeof manifest === 'string') return manifest
    moveFolder(this.folder, path.join(this.hideout, 'store'))
    this.current = new Store(path.join(this.hideout, 'store'), manifest)
    this.found = true
    return undefined
  }

  /** Says where the store came from, or why there is none. */
  async restore(): Promise<string> {
    const { job, key, service } = this
    if (!this.take()) return 'took up what an earlier job left on this machine'
    remove(this.folder)
    if (service.unavailable) return `cold build: ${service.unavailable}`
    const found = await service.fetch(job, this.folder, [key.preferred, key.prefix])
    if (found.problem) return `cold build: the cache archive could not be fetched (${found.problem})`
    if (found.key) {
      const reason = this.take()
      return reason ? `cold build: ${found.key} was not used, because ${reason}` : `restored ${found.key}`
    }
    this.missed = true
    return 'cold build: nothing is saved under this key'
  }

  /** Puts the store back beside the tree, and gives its size in bytes. */
  putBack(): number {
    const bytes = this.store.seal(this.key.prefix)
    moveFolder(this.store.folder, this.folder)
    return bytes
  }

  async save(): Promise<string> {
    const { key, problem } = await this.service.store(this.job, this.folder, this.key.preferred)
    return key ? `saved ${key}` : `not saved: ${problem}`
  }

  dispose(): void {
    fs.rmSync(this.hideout, { recursive: true, force: true })
  }
}
