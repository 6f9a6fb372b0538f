import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { digest } from '../host/digest.js'
import { attempt, statOf, walk } from '../host/files.js'
import { isOurs } from '../host/folders.js'
import { SystemFolders } from './system-folders.js'

export interface Content {
  /** Empty for a file that does not exist. */
  hash: string
  time: number
  /** The names of the headers whose existence it tests with `__has_include`. */
  probes?: string[]
}

const ABSENT: Content = { hash: '', time: 0 }
const chunk = Buffer.allocUnsafe(1 << 22)

function probesIn(bytes: Buffer): string[] | undefined {
  if (!bytes.includes('has_include') && !bytes.includes('HAS_INCLUDE')) return undefined
  const tests = bytes.toString('latin1').matchAll(/has_include\w*\s*\(\s*[<"]([^>"\n]+)[>"]/gi)
  const names = [...new Set([...tests].map((test) => test[1]!))]
  return names.length > 0 ? names : undefined
}

function read(file: string): Omit<Content, 'time'> {
  const hash = createHash('sha1')
  const descriptor = fs.openSync(file, 'r')
  let probes: string[] | undefined
  try {
    for (let size; (size = fs.readSync(descriptor, chunk)) > 0;) {
      hash.update(chunk.subarray(0, size))
      if (size < chunk.length) probes = probesIn(chunk.subarray(0, size))
    }
  } finally {
    fs.closeSync(descriptor)
  }
  return { hash: hash.digest('base64url'), probes }
}

/** The files of a source folder: all but version control and our own trees. */
export function sourceFiles(folder: string): Generator<string> {
  const skip = (relative: string) =>
    /(^|\/)\.(git|cmany)$/.test(relative) || (relative.includes('-') && isOurs(path.join(folder, relative)))
  return walk(folder, skip)
}

/** Knows what files hold. A file is read once for as long as the file system reports no change to it. */
export class Contents {
  readonly system = new SystemFolders()
  private readonly known = new Map<string, Content & { stamp: string }>()

  /** A path that ends in `/` stands for all that the folder holds. */
  of(file: string): Content {
    if (file.endsWith('/')) return { hash: this.ofFolder(file), time: 0 }
    const stats = statOf(file)
    if (!stats?.isFile()) return ABSENT
    const stamp = stampOf(stats)
    let content = this.known.get(file)
    if (content?.stamp !== stamp) {
      const { hash, probes } = attempt(() => read(file)) ?? { hash: `unreadable ${stamp}` }
      this.known.set(file, (content = { hash, probes, time: stats.mtimeMs, stamp }))
    }
    return content
  }

  /** Sets a file's time, and tells whether that was possible. */
  retime(file: string, time: number): boolean {
    try {
      fs.utimesSync(file, time / 1000, time / 1000)
    } catch {
      return false
    }
    const [content, stats] = [this.known.get(file), statOf(file)]
    if (content && stats) this.known.set(file, { ...content, time: stats.mtimeMs, stamp: stampOf(stats) })
    return true
  }

  private ofFolder(folder: string): string {
    return digest([...sourceFiles(folder)].sort().map((file) => [file, this.of(folder + file).hash]))
  }
}

const stampOf = ({ size, mtimeMs, ctimeMs }: fs.Stats) => `${size} ${mtimeMs} ${ctimeMs}`
