import fs from 'node:fs'
import path from 'node:path'
import { readCache } from '../../cmake/cache-file.js'
import type { Job } from '../../cmake/job.js'
import { digest } from '../../host/digest.js'
import { HOST, lookUp, which } from '../../host/environment.js'
import { readText, remove, statOf, walk } from '../../host/files.js'
import { besideFolder } from '../../host/folders.js'
import { capture } from '../../host/process.js'
import { textOf } from '../../spec/options.js'
import type { Build } from '../../toolchain/build.js'
import type { CacheService } from './service.js'
import { jobNote } from '../job-notes.js'
import { whyNeverSave, whyNotRestore, type CacheMode, type Trigger } from './policy.js'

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
const contentsOf = (folder: string) =>
  digest(
    [...walk(folder)].filter((file) => /[0-9a-z]{20}/.test(file) && !/(^|\/)(tmp|lock)\//.test(file)).sort(),
  )

/** Keeps the folders of vcpkg's binary cache and of a launcher, each as a cache entry of its own. */
export class ToolCaches {
  private readonly folders: { tool: Tool; folder: string; prefix: string }[] = []

  constructor(
    private readonly job: Job,
    private readonly service: CacheService,
    private readonly mode: CacheMode,
    private readonly trigger: Trigger,
  ) {}

  /** `withLauncher`: the objects are not cached by us. `resumed`: an earlier step has restored the folders. */
  async open(withLauncher: boolean, resumed: boolean): Promise<void> {
    const { job, service, mode } = this
    const { build, log } = job
    if (mode === 'off' || service.unavailable) return
    const launcher = withLauncher ? LAUNCHERS[textOf(build.options, 'launcher') ?? ''] : undefined
    for (const tool of [usesVcpkg(build) ? VCPKG : undefined, launcher]) {
      if (
        !tool ||
        Object.keys(build.environment).some(
          (name) => tool.theirs.test(name) && lookUp(build.environment, name),
        )
      )
        continue
      const folder = besideFolder(build.buildDir, tool.name)
      const machine = digest(
        HOST,
        build.compiler.name,
        textOf(build.options, 'container'),
        textOf(build.options, 'cache-key'),
      )
      const prefix = `cmany-${tool.name}-v1-${build.planned.name.slice(0, 200)}-${machine}-`
      if (!resumed) {
        remove(folder)
        const found = whyNotRestore(mode, this.trigger)
          ? {}
          : await log.phase('restore', () => service.fetch(job, folder, [prefix]))
        if (found.problem) remove(folder)
        log.note(
          `Cache of ${tool.name}: ${found.key ? `restored ${found.key}` : (found.problem ?? 'starts empty')}.`,
        )
        jobNote<string>('tool', folder).write(contentsOf(folder))
      }
      fs.mkdirSync(folder, { recursive: true })
      build.environment = { ...build.environment, [tool.variable]: folder }
      this.folders.push({ tool, folder, prefix })
    }
  }

  /** What vcpkg built is worth saving even if the project then fails to compile. */
  async close(built: boolean): Promise<void> {
    const { job, service } = this
    for (const { tool, folder, prefix } of this.folders) {
      await tool.tidy?.(folder, job.build)
      const [note, contents] = [jobNote<string>('tool', folder), contentsOf(folder)]
      if (contents === note.read() || (!built && tool !== VCPKG)) continue
      const reason = whyNeverSave(this.mode, this.trigger) ?? service.unavailable
      const { key, problem } = reason
        ? { problem: reason }
        : await job.log.phase('save', () => service.store(job, folder, prefix))
      if (key) note.write(contents)
      job.log.note(`Cache of ${tool.name}: ${key ? `saved ${key}` : `not saved: ${problem}`}.`)
    }
  }
}
