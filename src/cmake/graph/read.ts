import fs from 'node:fs'
import path from 'node:path'
import { readText } from '../../host/files.js'
import { atLeast, type CMake } from '../../toolchain/cmake-tool.js'
import { keyOf, type Graph } from './graph.js'
import { readMakeGraph } from './make.js'
import { readNinjaGraph } from './ninja.js'

const isMake = (generator: string) => /^(Unix|MinGW) Makefiles$/.test(generator)

/** Why we cannot know what the builds of a generator read; undefined if we can. */
export function whyOpaque(generator: string, cmake: CMake): string | undefined {
  if (generator.startsWith('Ninja')) return undefined
  if (!isMake(generator)) return `${generator} does not tell us which files each step read`
  return atLeast(cmake, '3.20')
    ? undefined
    : 'Makefiles of CMake before 3.20 do not list the system headers that were read'
}

const ninjaFileOf = (tree: string, config: string) =>
  [`build-${config}.ninja`, 'build.ninja'].find((file) => fs.existsSync(path.join(tree, file)))

export const usesNinja = (tree: string) => fs.existsSync(path.join(tree, 'build.ninja'))

/** The file that CMake writes for the build system, and the target that has it written again when it is out of date. */
export function regeneration(tree: string, config: string) {
  const ninjaFile = ninjaFileOf(tree, config)
  return {
    file: path.join(tree, ninjaFile ?? 'CMakeFiles/Makefile2'),
    target: ninjaFile ?? 'cmake_check_build_system',
    /** A glob can find a file that configuring wrote. */
    mayBeDue: fs.existsSync(path.join(tree, 'CMakeFiles/VerifyGlobs.cmake')),
  }
}

/** The graph of a configured tree, if its generator is one that we can read. */
export function readGraph(tree: string, config: string, targets: string[] = ['all']): Graph | undefined {
  if (!fs.existsSync(path.join(tree, 'CMakeCache.txt'))) return undefined
  const ninjaFile = ninjaFileOf(tree, config)
  if (ninjaFile) return readNinjaGraph(tree, ninjaFile, targets)
  return fs.existsSync(path.join(tree, 'CMakeFiles/Makefile2')) ? readMakeGraph(tree, targets) : undefined
}

/** The files that configuring a tree read. */
export function configureInputs(tree: string): string[] {
  const root = keyOf(tree, '.')
  if (usesNinja(tree)) {
    return readNinjaGraph(tree, 'build.ninja', ['build.ninja']).steps.at(-1)?.inputs ?? []
  }
  const list = /CMAKE_MAKEFILE_DEPENDS\r?\n([^]*?)^\s*\)/m.exec(
    readText(path.join(tree, 'CMakeFiles/Makefile.cmake')) ?? '',
  )?.[1]
  return [...(list ?? '').matchAll(/"(.*)"/g)].map((row) => keyOf(root, row[1]!))
}
