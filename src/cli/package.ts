import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { readJson } from '../host/files.js'

/** A file of our own package. Both `src/cli` and `dist/cli` are two folders below its top. */
export function packageFile(name: string): string {
  return [path.dirname(fileURLToPath(import.meta.url)), '..', '..', name].join(path.sep)
}

export function version(): string {
  return (readJson(packageFile('package.json')) as { version?: string } | undefined)?.version ?? 'unknown'
}
