import { statOf, walk } from './files.js'

/** Files, links and empty folders, each with a text that changes whenever it is written. */
export type Listing = Map<string, string>

export const EMPTY_FOLDER = 'folder'

/** Lists what lies below some folders, except for what `skip` names. Paths are absolute. */
export function listBelow(roots: string[], skip: (file: string) => boolean = () => false): Listing {
  const listing: Listing = new Map()
  for (const root of roots) {
    for (const relative of walk(root, (each) => skip(`${root}/${each}`))) {
      const stats = statOf(`${root}/${relative}`, false)
      const stamp = stats?.isDirectory() ? EMPTY_FOLDER : `${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`
      listing.set(`${root}/${relative}`, stamp)
    }
  }
  return listing
}

/** What is new or was written between two listings. */
export const writtenBetween = (before: Listing, after: Listing) =>
  [...after].flatMap(([file, stamp]) => (before.get(file) === stamp ? [] : [file]))

/** Whether a path is a folder or lies below it. Both are absolute, and spelt alike. */
export const isBelow = (folder: string, file: string) =>
  file.startsWith(folder) && (file.length === folder.length || file[folder.length] === '/')
