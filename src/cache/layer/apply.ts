import fs from 'node:fs'
import path from 'node:path'
import { statOf } from '../../host/files.js'
import type { Changes } from './changes.js'

function setAttributes(folder: string, { mode, uid, gid, atimeMs, mtimeMs }: fs.Stats): void {
  fs.chownSync(folder, uid, gid)
  fs.chmodSync(folder, mode)
  fs.utimesSync(folder, atimeMs / 1000, mtimeMs / 1000)
}

/**
 * Moves an unpacked layer from `staged` into `root`, wholly or not at all. What it replaces goes into `aside`. All three
 * are on one file system.
 */
export function applyLayer(root: string, { written, deleted }: Changes, staged: string, aside: string): void {
  const incoming = new Map(written.map((name) => [name, fs.lstatSync(path.join(staged, name))]))
  const undo: (() => void)[] = []

  function move(from: string, to: string): void {
    fs.renameSync(from, to)
    undo.push(() => fs.renameSync(to, from))
  }

  // overlayfs cannot rename a folder of the image. It is empty by now.
  function takeAway(file: string): void {
    const stats = fs.lstatSync(file)
    if (!stats.isDirectory()) return move(file, path.join(aside, String(undo.length)))
    fs.rmdirSync(file)
    undo.push(() => {
      fs.mkdirSync(file)
      setAttributes(file, stats)
    })
  }

  try {
    fs.mkdirSync(aside, { recursive: true })
    for (const name of deleted.toReversed()) takeAway(path.join(root, name))
    const arrived = new Set<string>()
    const merged: [folder: string, before: fs.Stats, after: fs.Stats][] = []
    for (const [name, stats] of incoming) {
      const target = path.join(root, name)
      // A new folder brings its contents along.
      if (!arrived.has(path.dirname(name))) {
        const existing = statOf(target, false)
        if (existing?.isDirectory() && stats.isDirectory()) {
          merged.push([target, existing, stats])
          continue
        }
        if (existing) takeAway(target)
        move(path.join(staged, name), target)
      }
      arrived.add(name)
    }
    for (const [folder, before, after] of merged) {
      undo.push(() => setAttributes(folder, before))
      setAttributes(folder, after)
    }
  } catch (error) {
    for (const step of undo.reverse()) step()
    throw error
  }
}
