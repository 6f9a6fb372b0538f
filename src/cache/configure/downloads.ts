import fs from 'node:fs'
import { digest } from '../../host/digest.js'
import { withSlashes } from '../../host/files.js'
import type { CacheContext } from '../context.js'
import type { Blob } from '../store/manifest.js'
import { valueIn, type Fields } from './channel.js'

/** Whether a download names what it gets. A `GIT_TAG` may yet turn out to be a branch. */
export function mayBePinned(option: (name: string) => string | undefined): boolean {
  if (option('DOWNLOAD_COMMAND') !== undefined || option('UPDATE_COMMAND')) return false
  const url = option('URL')
  if (url) return Boolean(option('URL_HASH') ?? option('URL_MD5')) || /^\w+:\/\/.*[0-9a-f]{40}/.test(url)
  return (
    Boolean(option('GIT_REPOSITORY')) && /^(?!origin\/|(main|master|HEAD)$)./.test(option('GIT_TAG') ?? '')
  )
}

/** The options of FetchContent that do not change what arrives. */
const AFTERWARDS = /^(PATCH_COMMAND|SOURCE_SUBDIR|BINARY_DIR|SYSTEM|EXCLUDE_FROM_ALL|OVERRIDE_FIND_PACKAGE)$/
const DOWNLOADING = /^(URL|URL_[A-Z5]+|(DOWNLOAD|GIT|TLS|HTTP)_[A-Z_]+|SOURCE_DIR)$/

/** Keeps the pinned downloads of FetchContent as they arrived. Patches and the project's edits come afterwards. */
export class Downloads {
  /** Those of this run. The others are of no more use. */
  readonly asked = new Set<string>()
  readonly kept: string[] = []

  private readonly arriving = new Map<string, Blob>()

  constructor(private readonly context: CacheContext) {}

  /** The answer holds the arguments for download.cmake. */
  ask(fields: Fields): string[] {
    const { store, tallies } = this.context
    const details = valueIn(fields, 'details')!.split(';')
    const option = (name: string) =>
      details.includes(name) ? (details[details.indexOf(name) + 1] ?? '') : undefined
    if (option('URL') === undefined && option('GIT_REPOSITORY') === undefined) return ['plain']
    const simple =
      option('UPDATE_COMMAND') === undefined && option('PATCH_COMMAND') !== '' && !/[;<>]/.test(store.folder)
    if (!simple || !mayBePinned(option)) {
      tallies.downloads.miss('not pinned')
      return ['plain']
    }
    let counts = true
    const pin = digest(
      details.filter((word) => (counts = DOWNLOADING.test(word) || (counts && !AFTERWARDS.test(word)))),
    )
    this.asked.add(pin)
    const archive = store.manifest.downloads.get(pin)
    if (archive) {
      tallies.downloads.kept++
      this.kept.push(valueIn(fields, 'name')!)
      return ['kept', `-DRESTORE=${withSlashes(store.pathOf(archive))}`, '-DSOURCES=<SOURCE_DIR>']
    }
    this.arriving.set(pin, store.reserve())
    const tag = option('URL') ? [] : [`-DTAG=${option('GIT_TAG')}`]
    return ['run', `-DSAVE=${withSlashes(store.pathOf(this.arriving.get(pin)!))}`, ...tag]
  }

  /** Takes in the archives that download.cmake made. */
  collect(): void {
    const { store, tallies } = this.context
    for (const [pin, blob] of this.arriving) {
      const arrived = fs.existsSync(store.pathOf(blob))
      tallies.downloads.miss(arrived ? 'not downloaded before' : 'not pinned')
      if (!arrived) continue
      store.manifest.downloads.set(pin, blob)
      tallies.downloads.add(0)
    }
    this.arriving.clear()
  }
}
