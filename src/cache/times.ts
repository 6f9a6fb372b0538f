import { setTimeout as sleep } from 'node:timers/promises'
import { isInside, realPath, statOf } from '../host/files.js'
import type { Contents } from './contents.js'
import { noChanges, type Changes } from './stale.js'
import { folderOfFile, type Survey } from './survey.js'

/** File systems round times by up to two seconds. */
const COARSEST = 2000

/** Waits out a small lead of the saving machine's clock. Tells whether its files are still in our future. */
export async function clockIsBehind(newest: number): Promise<boolean> {
  const lead = newest - Date.now()
  if (lead > COARSEST) return true
  if (lead > -10) await sleep(lead + 20)
  return false
}

/** Returns a test for the files whose times we may set: those that really are in one of the folders. */
export function touchableIn(folders: string[]): (file: string) => boolean {
  const roots = folders.flatMap((folder) => realPath(folder) ?? [])
  const inside = (real: string | undefined) =>
    real !== undefined && roots.some((root) => isInside(root, real))
  const known = new Map<string, boolean>()
  return (file) => {
    const stats = statOf(file, false)
    if (stats?.isSymbolicLink()) return inside(realPath(file))
    const folder = folderOfFile(file)
    if (!known.has(folder)) known.set(folder, inside(realPath(folder)))
    // A hard link may share its time with a file elsewhere.
    return known.get(folder)! && stats?.nlink === 1
  }
}

/**
 * Compares the recorded inputs with the disk, and gives each unchanged one its recorded time back. A time in the
 * future is not given, since CMake would then run again and again; any earlier time does as well.
 */
export function restoreTimes(
  { inputs }: Survey,
  contents: Contents,
  touchable: (file: string) => boolean,
): Changes {
  const changes = noChanges()
  const now = Date.now()
  for (const [file, [hash, time]] of Object.entries(inputs)) {
    const current = contents.of(file)
    if (current.hash !== hash) changes.files.add(file)
    else if (hash && Math.abs(current.time - time) >= 0.01) {
      const restored = time <= now && touchable(file) && contents.retime(file, time)
      if (!restored) changes.retimed.add(file)
    }
  }
  return changes
}

/** Makes changed files newer than every output, for the tools inside the build that go by time themselves. */
export function freshen(
  files: Iterable<string>,
  newest: number,
  contents: Contents,
  touchable: (file: string) => boolean,
): void {
  for (const file of files) {
    const { hash, time } = contents.of(file)
    if (hash && time <= newest && !file.endsWith('/') && touchable(file)) contents.retime(file, Date.now())
  }
}
