import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { attempt, entriesOf, readText, remove, statOf, walk } from '../../host/files.js'
import {
  blobsOf,
  emptyManifest,
  parseManifest,
  printManifest,
  type Blob,
  type Folder,
  type Manifest,
} from './manifest.js'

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

/** The manifest of a folder that was fetched or found, if every file is as it says; else the reason. */
export function readStore(folder: string, key: string): Manifest | string {
  if (statOf(folder, false)?.isSymbolicLink()) return 'it has a link in place of a folder'
  const file = path.join(folder, MANIFEST)
  const text = readText(file)
  const parsed = text === undefined ? 'it has no manifest' : parseManifest(text, key)
  if (typeof parsed === 'string') return parsed
  const isWhole = Object.entries(parsed.sizes).every(([blob, size]) => {
    const stats = statOf(`${folder}/${blob}`, false)
    return stats?.isFile() && stats.size === size
  })
  return isWhole ? parsed.manifest : 'it is incomplete'
}

/** What is cached for one build: a flat folder of files without telling names, and a manifest that says what they are. */
export class Store {
  private readonly prefix = randomBytes(3).toString('hex')
  private count = 0
  private readonly copied = new Set<Blob>()

  constructor(
    readonly folder: string,
    readonly manifest: Manifest = emptyManifest(),
  ) {
    fs.mkdirSync(folder, { recursive: true })
  }

  /** It is a copy, since the build may write to its own files. */
  add(file: string): Blob {
    const blob = this.prefix + (this.count++).toString(36)
    fs.copyFileSync(file, this.pathOf(blob), fs.constants.COPYFILE_FICLONE)
    return blob
  }

  /** Makes the copy that `restore` will need, for when there is time to spare. */
  copyAhead(blob: Blob): void {
    if (!this.copied.has(blob)) this.copy(blob, `${this.pathOf(blob)}.copy`)
    this.copied.add(blob)
  }

  /** Puts a file in place as if it had just been made. */
  restore(blob: Blob, target: string): void {
    try {
      if (this.copied.delete(blob)) fs.renameSync(`${this.pathOf(blob)}.copy`, target)
      else this.copy(blob, target)
    } catch {
      fs.mkdirSync(path.dirname(target), { recursive: true })
      fs.rmSync(target, { force: true })
      this.copy(blob, target)
    }
    const seconds = (Date.now() + 1) / 1000
    fs.utimesSync(target, seconds, seconds)
  }

  addFolder(root: string): Folder {
    return [...walk(root)].map((name) => {
      const link = attempt(() => fs.readlinkSync(`${root}/${name}`))
      if (link !== undefined) return { name, link }
      return statOf(`${root}/${name}`)?.isFile() ? { name, blob: this.add(`${root}/${name}`) } : { name }
    })
  }

  /** Fills an empty folder. */
  restoreFolder(entries: Folder, root: string): void {
    for (const { name, blob, link } of entries) {
      const file = `${root}/${name}`
      fs.mkdirSync(blob || link !== undefined ? path.dirname(file) : file, { recursive: true })
      if (blob) this.restore(blob, file)
      else if (link !== undefined) fs.symlinkSync(link, file)
    }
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

  private copy(blob: Blob, target: string): void {
    fs.copyFileSync(this.pathOf(blob), target, fs.constants.COPYFILE_FICLONE)
  }

  private pathOf(blob: Blob): string {
    return `${this.folder}/${blob}`
  }
}
