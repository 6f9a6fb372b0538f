import fs from 'node:fs'
import type { Files, FileState } from '../inputs/files.js'
import type { Store } from './store.js'

const LARGEST_FILE = 1 << 20
const LARGEST_TOTAL = 32 << 20

/** The project's headers as they were when they were compiled, so that a later build can see what changed in them. */
export class Texts {
  private bytes?: Buffer

  constructor(private readonly store: Store) {}

  /** One character for each byte. */
  get(hash: string): string | undefined {
    const { texts } = this.store.manifest
    if (!texts || !Object.hasOwn(texts.spans, hash)) return undefined
    this.bytes ??= fs.readFileSync(this.store.pathOf(texts.blob))
    return this.bytes.toString('latin1', ...texts.spans[hash]!)
  }

  /** Keeps these texts, and no others. */
  keep(headers: Iterable<FileState>, files: Files): void {
    const spans: Record<string, [number, number]> = {}
    const pieces = []
    let size = 0
    for (const { path, hash } of headers) {
      if (Object.hasOwn(spans, hash) || size > LARGEST_TOTAL) continue
      const now = files.info(path)
      const text = now?.hash === hash && now.directives ? fs.readFileSync(path, 'latin1') : this.get(hash)
      if (text === undefined || text.length > LARGEST_FILE) continue
      spans[hash] = [size, (size += text.length)]
      pieces.push(text)
    }
    const blob = this.store.reserve()
    fs.writeFileSync(this.store.pathOf(blob), pieces.join(''), 'latin1')
    this.store.manifest.texts = { blob, spans }
    this.bytes = undefined
  }
}
