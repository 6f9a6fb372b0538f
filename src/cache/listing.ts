import { OWN_FOLDER, statOf, walk } from '../host/files.js'

/** The size and time of files in a tree, by their relative paths. Comparing two shows what a build wrote. */
export type Listing = Map<string, { size: number; time: number }>

function list(buildDir: string, skip: (file: string) => boolean, keep: (file: string) => boolean): Listing {
  const listing: Listing = new Map()
  for (const file of walk(buildDir, skip)) {
    const stats = keep(file) && statOf(`${buildDir}/${file}`, false)
    if (stats) listing.set(file, { size: stats.size, time: stats.mtimeMs })
  }
  return listing
}

/** All but our own files. */
export function listTree(buildDir: string): Listing {
  return list(
    buildDir,
    (file) => file === OWN_FOLDER,
    () => true,
  )
}

/** Detection and checks compile too, but not the project's sources. */
const SCRATCH =
  /(^|\/)(CMakeFiles\/(\d+\.\d+\.\d+[\w-]*|CMakeScratch|CMakeTmp|_CMake\w+|ShowIncludes)|\.git|\.cmany\/deps\/(install|copy))$/

/** The object files, of any generator, those of the dependencies included. */
export function listObjects(buildDir: string): Listing {
  return list(
    buildDir,
    (file) => SCRATCH.test(file),
    (file) => /\.(dir|build)\/.*\.(o|obj|gch|pch)$/.test(file),
  )
}

export function writtenSince(earlier: Listing, listing: Listing): string[] {
  return [...listing.keys()].filter((file) => earlier.get(file)?.time !== listing.get(file)!.time)
}
