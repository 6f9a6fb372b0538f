// What a command changed in a file system, found by looking at all of it before and after.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { readText } from '../../host/files.js'

export const ABSENT = 'absent'

/** All paths start from the root, without a leading slash. */
export interface Changes {
  /** What is new or was written, each folder before its contents. */
  written: string[]
  deleted: string[]
  /** The state that each of those, and each folder above them, had before. */
  before: Record<string, string>
}

/** The kind, mode, owner and content of a path. Its times do not count. */
export function stateOf(file: string): string {
  let stats
  try {
    stats = fs.lstatSync(file)
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code!)) return ABSENT
    throw error
  }
  const content = stats.isFile()
    ? createHash('sha1').update(fs.readFileSync(file)).digest('base64')
    : stats.isSymbolicLink()
      ? fs.readlinkSync(file)
      : stats.rdev
  return `${stats.mode.toString(8)} ${stats.uid}:${stats.gid} ${content}`
}

/** Where other file systems are mounted. They are no part of an image. */
export function mountPoints(): string[] {
  const unescape = (name: string) =>
    name.replace(/\\([0-7]{3})/g, (_, code: string) => String.fromCharCode(parseInt(code, 8)))
  const lines = readText('/proc/self/mountinfo')?.trim().split('\n') ?? []
  return lines.map((line) => unescape(line.split(' ')[4]!)).filter((name) => name !== '/')
}

/** Each path with a text that changes whenever the path is written. Unlike `walk`, this throws if it cannot read. */
function stampsBelow(root: string, skipped: Set<string>, folder = '', stamps = new Map<string, string>()) {
  for (const name of fs.readdirSync(path.join(root, folder))) {
    const relative = path.join(folder, name)
    if (skipped.has(path.join(root, relative))) continue
    const stats = fs.lstatSync(path.join(root, relative), { bigint: true })
    if (!stats.isSocket())
      stamps.set(relative, `${stats.ino} ${stats.ctimeNs} ${stats.mtimeNs} ${stats.size}`)
    if (stats.isDirectory()) stampsBelow(root, skipped, relative, stamps)
  }
  return stamps
}

/** Looks at all below `root`, except for the `skipped` paths. Gives a function that tells what has changed since. */
export function watchChanges(root: string, skipped: string[]): () => Changes {
  const stamps = stampsBelow(root, new Set(skipped))
  const states = new Map([...stamps.keys()].map((name) => [name, stateOf(path.join(root, name))]))
  return () => {
    const now = stampsBelow(root, new Set(skipped))
    const written = [...now].flatMap(([name, stamp]) => (stamps.get(name) === stamp ? [] : name))
    const deleted = [...stamps.keys()].filter((name) => !now.has(name))
    const before = new Map<string, string>()
    for (let name of [...written, ...deleted])
      for (; name !== '.' && !before.has(name); name = path.dirname(name))
        before.set(name, states.get(name) ?? ABSENT)
    return { written, deleted, before: Object.fromEntries(before) }
  }
}

/** The first path that is not as it was before the changes were made. */
export function firstMismatch(root: string, { before }: Changes): string | undefined {
  const isInNewFolder = (name: string) => before[path.dirname(name)] === ABSENT
  // Below a link that becomes a folder, a path would be looked for at the link's target.
  const isBelowLink = (name: string) => before[path.dirname(name)]?.startsWith('120')
  return Object.keys(before).find(
    (name) => !isInNewFolder(name) && !isBelowLink(name) && stateOf(path.join(root, name)) !== before[name],
  )
}
