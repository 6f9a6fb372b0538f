import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { attempt, statOf, walk } from '../host/files.js'

/** Yields nothing after each file, so that the work can be put down, and from then on the fingerprint. */
function* listing(folder: string, deep: boolean): Generator<string | undefined, never> {
  const lines = []
  for (const file of deep ? walk(folder) : (attempt(() => fs.readdirSync(folder)) ?? [])) {
    const stats = statOf(`${folder}/${file}`)
    if (stats?.isFile()) lines.push(`${file} ${stats.size} ${stats.mtimeMs}\n`)
    yield
  }
  const fingerprint = createHash('sha1').update(lines.sort().join('')).digest('base64url')
  for (;;) yield fingerprint
}

/**
 * Fingerprints of the names, sizes and times in the system's folders. They are too large to read, and a package
 * manager gives a changed file another time. They do not change during a build, so each is listed once.
 */
export class SystemFolders {
  private readonly listings = new Map<string, ReturnType<typeof listing>>()

  of(folder: string, deep: boolean): string {
    return this.advance(folder, deep, Infinity)!
  }

  /** Lists the largest one bit by bit, while we wait for the cache service or for CMake. */
  prefetch(): void {
    if (!this.advance('/usr/include', true, 100)) setImmediate(() => this.prefetch())
  }

  private advance(folder: string, deep: boolean, files: number): string | undefined {
    const key = `${deep} ${folder}`
    const steps = this.listings.get(key) ?? listing(folder, deep)
    this.listings.set(key, steps)
    let fingerprint
    while (!fingerprint && files-- > 0) fingerprint = steps.next().value
    return fingerprint
  }
}
