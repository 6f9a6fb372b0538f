import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { attempt, entriesOf, readText, remove, statOf } from '../../host/files.js'
import { blobsOf, emptyManifest, parseManifest, printManifest, type Blob, type Manifest } from './manifest.js'

const MANIFEST = 'manifest'

/** Moves a folder, to another file system too. */
export function moveFolder(from: string, to: string): void {
  remove(to)
  fs.mkdirSync(path.dirname(to), { recursive: true })
  try {
    fs.renameSync(from, to)
  } catch {
    fs.cpSync(from, to, { recursive: true, preserveTimestamps: true })
    remove(from)
  }
}

/**
 * The manifest of a folder that was fetched or found, if every file is as it says; else the reason. Objects are hard
 * links to the files of a store that stayed on this machine, so there a later write to one shows as damage.
 */
export function readStore(folder: string, key: string, stayed: boolean): Manifest | string {
  if (statOf(folder, false)?.isSymbolicLink()) return 'it has a link in place of a folder'
  const file = path.join(folder, MANIFEST)
  const text = readText(file)
  const parsed = text === undefined ? 'it has no manifest' : parseManifest(text, key)
  if (typeof parsed === 'string') return parsed
  const sealed = stayed ? statOf(file)!.mtimeMs + 10 : Infinity
  const isWhole = Object.entries(parsed.sizes).every(([blob, size]) => {
    const stats = statOf(`${folder}/${blob}`, false)
    return stats?.isFile() && stats.size === size && stats.mtimeMs <= sealed
  })
  return isWhole ? parsed.manifest : 'it is incomplete'
}

/** What is cached for one build: a flat folder of files without telling names, and a manifest that says what they are. */
export class Store {
  private readonly prefix = randomBytes(3).toString('hex')
  private count = 0

  constructor(
    readonly folder: string,
    readonly manifest: Manifest = emptyManifest(),
  ) {
    fs.mkdirSync(folder, { recursive: true })
  }

  pathOf(blob: Blob): string {
    return `${this.folder}/${blob}`
  }

  /** The name for a file that somebody else will write. */
  reserve(): Blob {
    return this.prefix + (this.count++).toString(36)
  }

  /** With `link`, the caller must see to it that nothing writes to the file before the store is saved. */
  add(file: string, how: 'link' | 'copy'): Blob {
    const blob = this.reserve()
    transfer(file, this.pathOf(blob), how)
    return blob
  }

  /** Puts a file in place as if it had just been made, or with the given time. */
  restore(blob: Blob, target: string, how: 'link' | 'copy', time = Date.now() + 1): void {
    try {
      transfer(this.pathOf(blob), target, how)
    } catch {
      fs.mkdirSync(path.dirname(target), { recursive: true })
      transfer(this.pathOf(blob), target, how)
    }
    fs.utimesSync(target, time / 1000, time / 1000)
  }

  /** Drops the files that the manifest no longer refers to, and writes it. Gives the size in bytes. */
  seal(key: string): number {
    const wanted = blobsOf(this.manifest)
    const sizes: Record<Blob, number> = {}
    let bytes = 0
    for (const { name } of entriesOf(this.folder)) {
      if (wanted.has(name)) bytes += sizes[name] = fs.statSync(this.pathOf(name)).size
      else remove(this.pathOf(name))
    }
    for (const piece of printManifest(this.manifest, key, sizes))
      fs.appendFileSync(this.pathOf(MANIFEST), piece)
    return bytes
  }
}

function transfer(from: string, to: string, how: 'link' | 'copy'): void {
  const linked = how === 'link' && attempt(() => (fs.linkSync(from, to), true))
  if (linked) return
  fs.rmSync(to, { force: true })
  fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE)
}
