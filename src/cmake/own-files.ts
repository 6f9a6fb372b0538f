import fs from 'node:fs'
import path from 'node:path'
import { isInside, OWN_FOLDER, readText, statOf, walk, withSlashes } from '../host/files.js'
import type { Build } from '../toolchain/build.js'
import { memo } from '../util/memo.js'
import type { GeneratedCompile } from './generated.js'

/** Gives a function that finds the project's file for a name in a message, which may lack some folders or all. */
export function sourceFinder({ projectDir, buildDir }: Build): (name: string) => string | undefined {
  const isElsewhere = (name: string, entry: fs.Dirent) =>
    entry.name === '.git' || (entry.isDirectory() && fs.existsSync(path.join(projectDir, name, OWN_FOLDER)))
  let files: string[] | undefined
  return memo((name: string) => {
    const whole = path.resolve(buildDir, name)
    if (path.isAbsolute(name) || statOf(whole)) return isInside(projectDir, whole) ? whole : undefined
    files ??= [...walk(projectDir, isElsewhere)]
    const end = `/${withSlashes(path.normalize(name))}`
    const [file, other] = files.filter((each) => `/${each}`.endsWith(end))
    return file && !other ? path.join(projectDir, file) : undefined
  })
}

const THIRD_PARTY = /^(_?deps|third[-_]?party|3rd[-_]?party|extern(al)?s?|vendor(ed)?|bundled|submodules)$/i

/** Whether a folder's CMakeLists.txt calls `project()`. */
export const isProject = (folder: string) =>
  /^\s*project\s*\(/im.test(readText(path.join(folder, 'CMakeLists.txt')) ?? '')

/** Gives a test of whether a folder belongs to a library that the project bundles or downloads. */
export function bundledIn({ projectDir, buildDir }: Build): (folder: string) => boolean {
  const isBundled = memo((folder: string): boolean => {
    if ([projectDir, buildDir].some((root) => path.relative(root, folder) === '')) return false
    if (![projectDir, buildDir].some((root) => isInside(root, folder))) return true
    return isProject(folder) || THIRD_PARTY.test(path.basename(folder)) || isBundled(path.dirname(folder))
  })
  return isBundled
}

/** Leaves out the compiles of bundled libraries, unless the project has no others. */
export function withoutBundled(build: Build, compiles: GeneratedCompile[]): GeneratedCompile[] {
  const isBundled = bundledIn(build)
  const own = compiles.filter(({ source }) => !isBundled(path.dirname(source)))
  return own.length > 0 ? own : compiles
}
