import path from 'node:path'
import { readJson, realPath } from './files.js'

/** A file that is shipped with the running bundle, by its path from the bundle's folder. */
export function shippedFile(relative: string): string {
  const entry = process.argv[1]!
  return path.resolve(path.dirname(realPath(entry) ?? entry), relative)
}

/** The command line is bundled into `dist/cli`. */
export function version(): string {
  return (
    (readJson(shippedFile('../../package.json')) as { version?: string } | undefined)?.version ?? 'unknown'
  )
}
