import fs from 'node:fs'
import { detected } from '../../cmake/cache-file.js'
import { keyOf } from '../../cmake/graph/graph.js'
import type { Job } from '../../cmake/job.js'
import { digest } from '../../host/digest.js'
import { attempt, entriesOf, readText, statOf, walk } from '../../host/files.js'
import { isBelow } from '../../host/listing.js'
import { scriptFingerprint } from '../configure/check-settings.js'
import { isOwn, type CacheContext } from '../context.js'
import { programFingerprint } from '../inputs/compilers.js'
import { isSystemPath } from '../inputs/files.js'
import { folderOf } from '../inputs/include-path.js'
import type { ExternalProject } from './external-projects.js'

/** The variables that build systems take their tools and flags from. */
const VARIABLES = /^(PATH|CC|CXX|FC|AR|AS|LD|\w*FLAGS|CMAKE_\w+|PKG_CONFIG\w*|\w+_(ROOT|DIR))$/i
const OF_THE_RUN = /^(GITHUB_|RUNNER_|XDG_|S?CCACHE_)/i

/** A file that can hold commands, and so can read any other. */
const SCRIPT = /\.(cmake|sh|bash|py|pl|rb|js|bat|cmd|ps1|mk)$|makefile$|CMakeLists\.txt$/i

/** Folders that are too large to compare, or that hold what every process writes. */
const SHARED =
  /^(|\/(tmp|var|opt|home|Users|usr|usr\/local|opt\/homebrew|bin|etc)|\/(dev|proc|sys)\b.*|[a-z]:\/?)$/

/** What CMake writes into a tree changes with every edit of the project. */
const BUILD_SYSTEM =
  /\/(\.git|\.cmany|\.ninja_\w+|CMakeFiles\/.*|CMakeCache\.txt|Makefile|[\w-]+\.ninja|cmake_install\.cmake|CTestTestfile\.cmake|compile_commands\.json)$/i

/** The absolute paths in commands and scripts, and the relative ones that lead out of `folders`. */
function pathsIn(text: string, folders: string[]): string[] {
  const quoted = text.match(/(?<=["'=;[])(?:[A-Za-z]:)?[/\\][^"'\n;\]]+/g) ?? []
  const bare =
    text.match(/(?<=^|[\s"'=;,:[<>]|-[A-Za-z]+)(?:[A-Za-z]:[/\\]|\/|\.\.\/)[^\s"';,:()<>\]]+/g) ?? []
  return [...quoted, ...bare].flatMap((file) => folders.map((folder) => keyOf(folder, file)))
}

export interface PinnedInputs {
  signature: string
  /** The folders outside the workspace that their commands name. They may install there. */
  prefixes: string[]
}

/** All that pinned external projects are made from, beside their downloads. */
export function pinnedInputs(context: CacheContext, job: Job, projects: ExternalProject[]): PinnedInputs {
  const { files, workspace, roots } = context
  const { build, cmake } = job
  const tree = keyOf(build.buildDir, '.')
  const texts: string[] = []
  const named = new Set<string>()
  for (const { steps, folder, option } of projects) {
    const scripts = [folder('TMP_DIR'), folder('STAMP_DIR')].flatMap((each) =>
      [...walk(each)].sort().map((file) => `${each}/${file}`),
    )
    const own = [
      ...[...steps.values()].map((step) => step.script ?? ''),
      ...scripts.map((file) => readText(file) ?? ''),
    ]
    texts.push(...own)
    const origin = keyOf(tree, option('GIT_REPOSITORY') ?? '/')
    // A step changes to the folder of its CMakeLists.txt in the tree, which is no input.
    const commands = own
      .join('\n')
      .replace(/^#.*|\bcd (\/D )?("[^"]*"|\S+) &&/gm, (all) =>
        all.includes(build.name) || all.startsWith('#') ? '' : all,
      )
    for (const file of pathsIn(commands, [folder('SOURCE_DIR'), folder('BINARY_DIR')]))
      if (file !== origin) named.add(file)
    for (const step of steps.values()) for (const file of step.inputs) named.add(file)
  }

  const isNoInput = (file: string) =>
    roots.includes(file) || (isBelow(tree, file) ? BUILD_SYSTEM : /\/\.git$/).test(file)
  const contents = (folder: string) =>
    [...walk(folder, (file) => isNoInput(`${folder}/${file}`))]
      .sort()
      .map((file) => [
        file,
        files.hash(`${folder}/${file}`),
        statOf(`${folder}/${file}`)?.mode,
        attempt(() => fs.readlinkSync(`${folder}/${file}`)),
      ])
  const sizes = (folder: string, names: string[]) =>
    names.sort().map((name) => [name, statOf(`${folder}/${name}`)?.size])
  const toolchain = build.toolchain && keyOf(tree, build.toolchain.file)
  const prefixes: string[] = []
  const inputs = new Map<string, unknown>()
  for (const file of [...named].sort()) {
    const stats = statOf(file)
    if (file === toolchain) inputs.set(file, scriptFingerprint(file, files, build.environment))
    else if (stats?.isFile()) {
      inputs.set(file, isOwn(context, file) ? files.hash(file) : programFingerprint(file))
      const isTheirs = projects.some(
        ({ folder }) => isBelow(folder('STAMP_DIR'), file) || isBelow(folder('TMP_DIR'), file),
      )
      const isScript = isOwn(context, file) && !isTheirs && (SCRIPT.test(file) || stats.mode & 0o100)
      if (isScript && !inputs.has(workspace)) inputs.set(workspace, digest(contents(workspace)))
    } else if (
      file === workspace ||
      !(isSystemPath(`${file}/`) || SHARED.test(file) || isBelow(file, folderOf(tree)))
    ) {
      inputs.set(file, digest(contents(file)))
      if (!isOwn(context, file)) prefixes.push(file)
    }
  }
  const headers = detected(tree, cmake.version, 'IMPLICIT_INCLUDE_DIRECTORIES').map((folder) =>
    isSystemPath(`${keyOf(tree, folder)}/`)
      ? sizes(folder, [...walk(folder)])
      : contents(keyOf(tree, folder)),
  )
  const libraries = detected(tree, cmake.version, 'IMPLICIT_LINK_DIRECTORIES').map((folder) =>
    sizes(
      folder,
      entriesOf(folder).flatMap(({ name }) => (name.startsWith('lib') ? [name] : [])),
    ),
  )
  const env = Object.entries(build.environment)
    .filter(
      ([name]) =>
        (VARIABLES.test(name) && !OF_THE_RUN.test(name)) ||
        texts.some((text) => new RegExp(`(\\$\\{?|ENV\\{|%)${name.replace(/\W/g, '.')}\\b`).test(text)),
    )
    .sort()
  return { signature: digest(texts, [...inputs], headers, libraries, env), prefixes }
}
