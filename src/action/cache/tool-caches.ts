import fs from 'node:fs'
import path from 'node:path'
import { readCache } from '../../cmake/cache-file.js'
import { digest } from '../../host/digest.js'
import { lookUp, which } from '../../host/environment.js'
import { readText, remove, statOf, walk } from '../../host/files.js'
import { besideFolder } from '../../host/folders.js'
import { capture } from '../../host/process.js'
import { textOf } from '../../spec/options.js'
import type { Build } from '../../toolchain/build.js'
import type { CachedFolder } from './cached-folder.js'

/** A tool with a cache of its own, whose entries it checks itself. */
interface Tool {
  name: string
  /** Names its folder. */
  variable: string
  /** Variables that show that the user has set its cache up. */
  theirs: RegExp
  /** Runs before the folder is saved. */
  tidy?: (folder: string, build: Build) => unknown
}

/** Drops the archives of packages that are no longer installed. Each is named by its ABI hash. */
function dropUnusedPackages(folder: string, { buildDir }: Build): void {
  const installed =
    readCache(buildDir).get('VCPKG_INSTALLED_DIR')?.value ?? path.join(buildDir, 'vcpkg_installed')
  const records = [...walk(path.join(installed, 'vcpkg'))].filter((file) => /^(status$|updates\/)/.test(file))
  const status = records.map((file) => readText(path.join(installed, 'vcpkg', file))).join('\n')
  if (!/^Abi: /m.test(status)) return
  for (const file of [...walk(folder)])
    if (file.endsWith('.zip') && !status.includes(`Abi: ${path.basename(file, '.zip')}`))
      remove(path.join(folder, file))
}

const VCPKG: Tool = {
  name: 'vcpkg',
  variable: 'VCPKG_DEFAULT_BINARY_CACHE',
  theirs: /^VCPKG_(BINARY_SOURCES|DEFAULT_BINARY_CACHE|USE_NUGET_CACHE)$/i,
  tidy: dropUnusedPackages,
}

const LAUNCHERS: Record<string, Tool> = {
  ccache: {
    name: 'ccache',
    variable: 'CCACHE_DIR',
    theirs: /^CCACHE_(DIR|CONFIGPATH|REMOTE_STORAGE|SECONDARY_STORAGE)$/i,
  },
  sccache: {
    name: 'sccache',
    variable: 'SCCACHE_DIR',
    theirs: /^SCCACHE_(DIR|CONF|GHA_\w+|BUCKET|REDIS\w*|MEMCACHED\w*|GCS_\w+|AZURE_\w+|WEBDAV_\w+)$/i,
    // Its server writes in the background, and would keep this folder for the next build.
    tidy: (_, { environment: base }) =>
      capture({ tool: which('sccache', base) ?? 'sccache', args: ['--stop-server'], base }),
  },
}

function usesVcpkg({ toolchain, projectDir, variables, preset }: Build): boolean {
  const settings = [...variables.map(({ value }) => value), ...(preset?.variables ?? [])]
  if (settings.some((value) => value.includes('--binarysource'))) return false
  if (toolchain && /vcpkg\.cmake/.test(`${toolchain.file} ${readText(toolchain.file)}`)) return true
  // The project may choose the toolchain itself.
  return Boolean(
    statOf(path.join(projectDir, 'vcpkg.json')) &&
    /vcpkg/i.test(readText(path.join(projectDir, 'CMakeLists.txt')) ?? ''),
  )
}

/** The entries of a tool's folder. Its statistics change with every use, and are not worth saving. */
function contentsOf(folder: string): string {
  const entries = [...walk(folder)].filter(
    (file) => /[0-9a-z]{20}/.test(file) && !/(^|\/)(tmp|lock)\//.test(file),
  )
  return entries.length > 0 ? digest(entries.sort()) : ''
}

/** A tool's folder, and what must happen before it is saved. */
export interface ToolFolder extends CachedFolder {
  tidy: () => unknown
}

/**
 * Gives vcpkg, and a launcher whose objects we do not keep, each a folder for its cache. A tool that the user has set
 * up is left alone.
 */
export function redirectTools(build: Build, withLauncher: boolean): ToolFolder[] {
  const launcher = withLauncher ? LAUNCHERS[textOf(build.options, 'launcher') ?? ''] : undefined
  const isTheirs = ({ theirs }: Tool) =>
    Object.keys(build.environment).some((name) => theirs.test(name) && lookUp(build.environment, name))
  const tools = [...(usesVcpkg(build) ? [VCPKG] : []), ...(launcher ? [launcher] : [])]
  return tools
    .filter((tool) => !isTheirs(tool))
    .map(({ name, variable, tidy }) => {
      const folder = besideFolder(build.buildDir, name)
      fs.mkdirSync(folder, { recursive: true })
      build.environment = { ...build.environment, [variable]: folder }
      const key = build.compiler.name
      return {
        name,
        kind: name,
        key,
        folder,
        contents: () => contentsOf(folder),
        tidy: () => tidy?.(folder, build),
      }
    })
}
