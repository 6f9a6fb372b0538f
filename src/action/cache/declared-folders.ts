import os from 'node:os'
import path from 'node:path'
import { Files } from '../../cache/inputs/files.js'
import { digest } from '../../host/digest.js'
import { expandHome, isInside, statOf, walk } from '../../host/files.js'
import { capture } from '../../host/process.js'
import { InputError } from '../../spec/errors.js'
import type { Build } from '../../toolchain/build.js'
import type { CachedFolder } from './cached-folder.js'

/** Larger files are told apart by their size and their time. */
const LARGEST_HASHED = 1 << 20

/** What tools write at every use: locks, statistics, and Conan's record of when it used each package. */
const BOOKKEEPING = /(^|\/)(stats|cache\.sqlite3[\w-]*|[^/]*\.lock|tmp|locks?)$/

function contentsOf(folder: string, files: Files): string {
  files.refresh()
  const names = [...walk(folder, (name) => BOOKKEEPING.test(name))].sort()
  const describe = (file: string) => {
    const { size = 0, mtimeMs = 0 } = statOf(file) ?? {}
    return size > LARGEST_HASHED ? [size, Math.floor(mtimeMs / 1000)] : files.hash(file)
  }
  return names.length > 0 ? digest(names.map((name) => [name, describe(path.join(folder, name))])) : ''
}

/** Why restoring a folder would put old files in the place of new ones. */
async function whyUnsafe(folder: string, build: Build, workspace: string): Promise<string | undefined> {
  const trees = [build.buildDir, build.installDir]
  if ([workspace, build.projectDir, os.homedir(), ...trees].some((each) => isInside(folder, each)))
    return 'it holds the sources, the build directories or the home folder'
  if (trees.some((tree) => isInside(tree, folder))) return 'it lies in a directory that starts empty'
  if (!isInside(workspace, folder) || !statOf(folder)) return undefined
  const { stdout } = await capture({ tool: 'git', args: ['ls-files'], cwd: folder })
  return stdout ? 'it holds files of the repository' : undefined
}

/** The folders that `cache-folders` names. */
export function declaredFolders(build: Build, workspace: string): Promise<CachedFolder[]> {
  const files = new Files()
  return Promise.all(
    (build.options['cache-folders'] ?? []).map(async (name) => {
      const folder = path.resolve(workspace, expandHome(name))
      const reason = await whyUnsafe(folder, build, workspace)
      if (reason)
        throw new InputError(`${reason}. Name a folder that only another tool writes to.`, {
          source: 'cache-folders',
          text: name,
        })
      return { name, kind: 'folder', key: folder, folder, contents: () => contentsOf(folder, files) }
    }),
  )
}
