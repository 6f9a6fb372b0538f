import path from 'node:path'
import { detected, detectionFolder, readCache, type CacheEntry } from '../cmake/cache-file.js'
import { configureFingerprint, toolsFingerprint } from '../cmake/configure.js'
import type { Job } from '../cmake/job.js'
import { lookUp } from '../host/environment.js'
import { digest } from '../host/digest.js'
import { isInside, OWN_FOLDER, statOf, withSlashes } from '../host/files.js'
import { atLeast } from '../toolchain/cmake-tool.js'
import type { Contents } from './contents.js'
import { pathsIn, type Questions } from './questions.js'
import { nativeFingerprint, usesNative } from './scene.js'

/**
 * The only part of CMakeCache.txt that a restored tree keeps: compiler detection and the answers of checks.
 * Options, found packages and everything else are worked out anew, as in a cold build.
 */
export interface Seed {
  entries: Record<string, CacheEntry>
  /** The checkpoint that a run must pass for the entries to be its answers too; see questions.ts. */
  checkpoint: string
  /** What the checks could reach: the compiler's own folders, and what they were given. */
  headerFolders: string[]
  libraryFolders: string[]
  paths: string[]
  native: boolean
  /** A fingerprint of all that, and of the configure command. */
  world: string
}

const DETECTION =
  /^CMAKE_(AR|RANLIB|LINKER|NM|OBJCOPY|OBJDUMP|STRIP|READELF|DLLTOOL|ADDR2LINE|TAPI|MT|INSTALL_NAME_TOOL|UNAME|EXECUTABLE_FORMAT|PLATFORM_INFO_INITIALIZED|[A-Za-z_]+_COMPILER(_AR|_RANLIB|_ARG1|_CLANG_SCAN_DEPS|_WORKS)?)$/

/** The folders of a tree that belong with the entries. */
export const seedFolders = ({ cmake }: Job) => [detectionFolder(cmake.version), 'CMakeFiles/CheckTypeSize']

export async function worldOf(job: Job, seed: Omit<Seed, 'world'>, contents: Contents): Promise<string> {
  const { headerFolders, libraryFolders, paths } = seed
  const given = paths.map((each) => {
    if (!statOf(each)?.isDirectory()) return contents.of(each).hash
    // Only a folder of the system is judged by its listing; `/usr` as a prefix or sysroot says nothing more.
    if (headerFolders.some((folder) => isInside(each, folder) || isInside(folder, each))) return ''
    return libraryFolders.includes(each) || /^\/(usr\/(local\/)?)?lib/.test(each)
      ? contents.system.of(each, false)
      : contents.of(`${each}/`).hash
  })
  const outermost = headerFolders.filter(
    (folder) => !headerFolders.some((other) => other !== folder && isInside(other, folder)),
  )
  return digest(
    configureFingerprint(job),
    toolsFingerprint(job),
    seed.native && (await nativeFingerprint(job)),
    outermost.map((folder) => contents.system.of(folder, true)),
    libraryFolders.map((folder) => contents.system.of(folder, false)),
    given,
  )
}

/** What the run that just ended can hand to the next. `used` is the seed that it was given, if any. */
export async function harvestSeed(
  job: Job,
  questions: Questions,
  contents: Contents,
  used?: Seed,
): Promise<Seed | undefined> {
  const { buildDir, environment } = job.build
  if (!atLeast(job.cmake, '3.24') || !questions.last) return undefined
  const cache = readCache(buildDir)
  const detection = [...cache.keys()].filter((name) => DETECTION.test(name))
  if (detection.some((name) => questions.touched.has(name))) return undefined

  const flags = [...cache].filter(([name]) => /^CMAKE_\w+_FLAGS/.test(name)).map(([, { value }]) => value)
  const searched = [
    'CPATH',
    'C_INCLUDE_PATH',
    'CPLUS_INCLUDE_PATH',
    'LIBRARY_PATH',
    'INCLUDE',
    'LIB',
  ].flatMap((name) => lookUp(environment, name)?.split(path.delimiter).filter(Boolean).map(withSlashes) ?? [])
  const isSystem = (folder: string) =>
    /^\/(usr|lib|Library|Applications|opt\/homebrew)|program files/i.test(folder)
  const implicit = (variable: string) =>
    detected(buildDir, job.cmake.version, `IMPLICIT_${variable}_DIRECTORIES`)
  const [headers, libraries] = [[...implicit('INCLUDE'), ...searched], implicit('LINK')]
  const named = [
    ...questions.paths,
    ...flags.flatMap(pathsIn),
    ...(used?.paths ?? []),
    ...headers.filter((each) => !isSystem(each)),
  ]
  // A header may include its neighbours.
  const paths = [
    ...new Set(named.map((each) => (/\.(h\w*|inc)$/i.test(each) ? path.posix.dirname(each) : each))),
  ].sort()
  // A check that reads a generated file cannot be judged before that file is generated.
  const generated = (each: string) =>
    isInside(buildDir, each) && !isInside(path.join(buildDir, OWN_FOLDER), each)
  if (paths.some(generated)) return undefined

  const answers = questions.reusable(Object.keys(used?.entries ?? {}))
  const seed = {
    entries: Object.fromEntries(
      [...detection, ...answers].flatMap((name) => (cache.has(name) ? [[name, cache.get(name)!]] : [])),
    ),
    checkpoint: questions.last,
    headerFolders: [...new Set(headers.filter(isSystem))],
    libraryFolders: libraries,
    paths,
    native: Boolean(used?.native) || questions.native || flags.some(usesNative),
  }
  const reach = ({ headerFolders, libraryFolders, paths, native }: Omit<Seed, 'world'>) =>
    digest(headerFolders, libraryFolders, paths, native)
  return {
    ...seed,
    world: used && reach(used) === reach(seed) ? used.world : await worldOf(job, seed, contents),
  }
}
