import path from 'node:path'
import { folderOf, type Files } from '../../cache/inputs/files.js'
import { configOf } from '../../cmake/commands.js'
import { keyOf } from '../../cmake/graph/graph.js'
import { configureInputs, readGraph } from '../../cmake/graph/read.js'
import type { Job } from '../../cmake/job.js'
import { digest } from '../../host/digest.js'
import { isInside, readText, statOf, walk } from '../../host/files.js'

/** The hash of a file, or of all that a folder holds. */
export function hashOf(file: string, files: Files): string {
  if (!statOf(file)?.isDirectory()) return files.hash(file)
  const names = [...walk(file, (name) => path.basename(name) === '.git')].sort()
  return digest(names.map((name) => [name, files.hash(`${file}/${name}`)]))
}

/** What a dependency project and the projects inside it read or installed, and the folders of their CMakeLists.txt. */
export function inputsOf({ build }: Job, main: Job): string[] {
  const inputs = new Set([keyOf(build.projectDir, '.')])
  for (const relative of walk(build.buildDir)) {
    const file = keyOf(build.buildDir, relative)
    if (path.basename(relative) === 'cmake_install.cmake') {
      for (const [, list = ''] of (readText(file) ?? '').matchAll(
        /file\(INSTALL .*? FILES((?:\s+"[^"]*")+)/g,
      ))
        for (const [, source] of list.matchAll(/"([^"]*)"/g)) inputs.add(keyOf(file, source!))
    }
    if (path.basename(relative) !== 'CMakeCache.txt') continue
    for (const script of configureInputs(folderOf(file)))
      inputs.add(/\/CMakeLists\.txt$/i.test(script) ? folderOf(script) : script).add(script)
    const graph = readGraph(folderOf(file), configOf(build))
    for (const step of graph?.steps ?? [])
      for (const read of [...step.inputs, ...(graph!.reportOf(step)?.reads ?? [])]) inputs.add(read)
  }
  const outputs = [main.build.buildDir, build.installDir]
  return [...inputs].filter(
    (file) =>
      !isInside(file, main.build.projectDir) &&
      !outputs.some((folder) => isInside(folder, file) || isInside(file, folder)),
  )
}
