import type { Owner } from '../../cmake/job.js'
import { digest } from '../../host/digest.js'
import { HOST } from '../../host/environment.js'
import { remove, statOf } from '../../host/files.js'
import { textOf } from '../../spec/options.js'
import { jobNote } from '../job-notes.js'
import { modeOf, readTrigger, whyNeverSave, whyNotRestore } from './policy.js'
import type { CacheService } from './service.js'

/** A folder that travels as a cache entry of its own. What it holds is another tool's business. */
export interface CachedFolder {
  /** For people. */
  name: string
  /** For its key: a word, and whatever else no entry can survive. */
  kind: string
  key?: unknown
  folder: string
  /** A fingerprint of what is worth saving in it; empty if nothing is. */
  contents: () => string
}

/** What the first build of this job that used a folder found. */
const noteOn = ({ folder }: CachedFolder) => jobNote<{ prefix: string; contents: string }>('folder', folder)

/** Restores a folder once in a job, and says what happened if it did. */
export async function restoreFolder(
  cached: CachedFolder,
  owner: Owner,
  service: CacheService,
): Promise<string | undefined> {
  const { planned, options } = owner.build
  const { kind, key, folder, contents } = cached
  const note = noteOn(cached)
  if (note.read() || modeOf(options) === 'off' || service.unavailable) return undefined
  const machine = digest(HOST, key, textOf(options, 'container'), textOf(options, 'cache-key'))
  const prefix = `cmany-${kind}-v1-${planned.name.slice(0, 200)}-${machine}-`
  const existed = statOf(folder) !== undefined
  const found = whyNotRestore(modeOf(options), readTrigger())
    ? {}
    : await service.fetch(owner, folder, [prefix])
  // A transfer that failed may have left half of it.
  if (found.problem && !existed) remove(folder)
  note.write({ prefix, contents: found.key ? contents() : '' })
  return `Cache of ${cached.name}: ${found.key ? `restored ${found.key}` : (found.problem ?? 'nothing is saved')}.`
}

/** Saves a restored folder if its contents changed. */
export async function saveFolder(cached: CachedFolder, owner: Owner, service: CacheService): Promise<void> {
  const { build, log } = owner
  const note = noteOn(cached)
  const known = note.read()
  const contents = known && cached.contents()
  if (!known || !contents || contents === known.contents) return
  const reason = whyNeverSave(modeOf(build.options), readTrigger()) ?? service.unavailable
  const { key, problem } = reason
    ? { problem: reason }
    : await log.phase('save', () => service.store(owner, cached.folder, known.prefix))
  if (key) note.write({ ...known, contents })
  log.note(`Cache of ${cached.name}: ${key ? `saved ${key}` : `not saved: ${problem}`}.`)
}

/** Restores some folders in a phase of their own. */
export async function restoreFolders(
  folders: CachedFolder[],
  owner: Owner,
  service: CacheService,
): Promise<void> {
  for (const cached of modeOf(owner.build.options) === 'off' ? [] : folders) {
    const outcome = await owner.log.phase('restore', () => restoreFolder(cached, owner, service))
    if (outcome) owner.log.note(outcome)
  }
}
