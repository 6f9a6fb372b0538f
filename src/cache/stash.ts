import fs from 'node:fs'
import path from 'node:path'
import { entriesOf, isInside, OWN_FOLDER, realPath, remove, statOf, walk } from '../host/files.js'
import { besideFolder } from '../host/folders.js'

/**
 * A restored tree, set aside. CMake then configures in an empty folder, as in a cold build, and only what is known
 * to be right is moved back. Moving keeps the times of the files.
 */
export class Stash {
  private readonly folder: string
  private readonly made = new Set<string>()

  constructor(private readonly tree: string) {
    this.folder = besideFolder(tree, 'old')
    remove(this.folder)
    fs.mkdirSync(this.folder, { recursive: true })
    for (const { name } of entriesOf(tree)) {
      if (name !== OWN_FOLDER) fs.renameSync(path.join(tree, name), path.join(this.folder, name))
    }
  }

  /** What it holds. These paths come from the disk, so none leads through a link or out of the tree. */
  files(): Generator<string> {
    return walk(this.folder)
  }

  /** Moves one of `files()` into the tree. */
  takeFile(file: string): void {
    const target = path.join(this.tree, file)
    const parent = path.dirname(target)
    if (!this.made.has(parent)) fs.mkdirSync(parent, { recursive: true })
    this.made.add(parent)
    if (!statOf(target, false)?.isDirectory()) fs.renameSync(path.join(this.folder, file), target)
  }

  takeFolders(folders: string[]): void {
    for (const folder of folders) move(this.folder, this.tree, folder)
  }

  returnFolders(folders: string[]): void {
    for (const folder of folders) move(this.tree, this.folder, folder)
  }

  discard(): void {
    remove(this.folder)
  }
}

/** The names come from a manifest, so they are held to the inside of both roots. */
function move(from: string, to: string, folder: string): void {
  const source = path.join(from, folder)
  const [real, root] = [realPath(source), realPath(from)]
  if (!real || !root || real === root || !isInside(root, real) || real !== path.join(root, folder)) return
  const target = path.join(to, folder)
  if (!isInside(to, target)) return
  fs.mkdirSync(path.dirname(target), { recursive: true })
  fs.renameSync(source, target)
}
