import { statOf, walk } from '../host/files.js'

/** Detection and checks compile too, but not the project's sources. */
const SCRATCH =
  /(^|\/)(CMakeFiles\/(\d[^/]*|CMakeScratch|CMakeTmp|_CMake\w+|ShowIncludes)|\.git|\.cmany\/deps\/(install|copy))$/

/** The time of each object file in a tree. Comparing two of these counts the compiled sources, with any generator. */
export function objectsIn(buildDir: string): Map<string, number> {
  const objects = new Map<string, number>()
  for (const file of walk(buildDir, (folder) => SCRATCH.test(folder))) {
    if (/\.(dir|build)\/.*\.(o|obj|gch|pch)$/.test(file))
      objects.set(file, statOf(`${buildDir}/${file}`)?.mtimeMs ?? 0)
  }
  return objects
}
