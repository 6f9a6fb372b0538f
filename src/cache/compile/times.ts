import fs from 'node:fs'
import { keyOf, type Graph } from '../../cmake/graph/graph.js'
import { attempt, readText } from '../../host/files.js'
import { isOwn, type CacheContext } from '../context.js'
import { folderOf } from '../inputs/files.js'

// Two tools copy the time of a file into their output: Qt's rcc, and Clang in a precompiled header.

export function noteTimes({ files, store }: CacheContext, paths: string[]): void {
  for (const { path, hash, modified } of paths.flatMap((file) => files.info(file) ?? []))
    store.manifest.times.set(path, [hash, modified])
}

/** Gives the project's unchanged files their noted times back, and tells whether all files have them now. */
export function restoreTimes(context: CacheContext, paths: string[]): boolean {
  const restore = (file: string) => {
    const [info, [hash, time = 0] = []] = [context.files.info(file), context.store.manifest.times.get(file)]
    if (!info || info.hash !== hash) return false
    if (Math.abs(info.modified - time) < 0.01) return true
    return (
      isOwn(context, file) &&
      !fs.lstatSync(file).isSymbolicLink() &&
      attempt(() => (fs.utimesSync(file, time / 1000, time / 1000), true))
    )
  }
  return paths.filter(restore).length === paths.length
}

/** The files that Qt's resource lists name. */
export function qtResources({ steps }: Graph): string[] {
  const lists = new Set(
    steps.flatMap(({ kind, inputs }) =>
      kind === 'custom' ? inputs.filter((file) => file.endsWith('.qrc')) : [],
    ),
  )
  return [...lists].flatMap((list) =>
    [...(readText(list) ?? '').matchAll(/<file\b[^>]*>([^<]+)</g)].map((entry) =>
      keyOf(folderOf(list), entry[1]!.trim()),
    ),
  )
}
