import path from 'node:path'
import type { CachedBuild } from '../../cache/cached-build.js'
import { isOwn } from '../../cache/context.js'
import { readCache } from '../../cmake/cache-file.js'
import { configureCommand } from '../../cmake/commands.js'
import { configureFingerprint, toolsFingerprint } from '../../cmake/configure.js'
import { keyOf } from '../../cmake/graph/graph.js'
import type { Job } from '../../cmake/job.js'
import { digest } from '../../host/digest.js'
import { lookUp } from '../../host/environment.js'
import { readText, realPath, statOf, walk } from '../../host/files.js'
import { isBelow, listBelow, writtenBetween } from '../../host/listing.js'
import { hashOf, inputsOf } from '../../phases/deps/inputs.js'

/** What lets a script reach out of its folder, or fetch what nothing pins. */
const REACHES_OUT =
  /(?<!\.)\.\.(?![.\d])|get_filename_component|PARENT_PATH|execute_process|file\s*\(\s*DOWNLOAD|ENV\{(?!\w+\})|WORKSPACE|CMANY_PROJECT_DIR|https?:\/\/\S+\s*\||\b(curl|wget)\s+-/i

const isScript = (file: string) => /(CMakeLists\.txt|Makefile|\.(cmake|sh|py|bat|ps1))$/.test(file)

/**
 * Caches what the project that `deps` names has installed, as a whole. Its inputs are not tracked: its key is every
 * file of its folder, its options, and the tools and outside files that it is known to use.
 */
export class CachedDeps {
  private readonly folder
  private readonly tree
  private readonly prefix
  private readonly scripts
  private readonly signature

  constructor(
    private readonly cached: CachedBuild,
    private readonly main: Job,
    private readonly deps: Job,
  ) {
    const { projectDir, buildDir, installDir, environment } = deps.build
    this.folder = keyOf(projectDir, '.')
    this.tree = keyOf(buildDir, '.')
    this.prefix = keyOf(installDir, '.')
    const names = isBelow(this.folder, this.tree) ? [] : [...walk(this.folder)].sort()
    this.scripts = names
      .filter(isScript)
      .map((name) => readText(`${this.folder}/${name}`)?.replace(/#.*/g, ''))
      .join('\n')
    this.signature = digest(
      configureFingerprint(deps),
      toolsFingerprint(deps),
      names.map((name) => [
        name,
        cached.context.files.hash(`${this.folder}/${name}`),
        statOf(`${this.folder}/${name}`)?.mode,
      ]),
      [...this.scripts.matchAll(/ENV\{(\w+)\}/g)].map(([, name]) => lookUp(environment, name!)),
    )
  }

  /** Fills the empty prefix, from the store or by `build`. Tells whether the store gained or saved anything by that. */
  async provide(build: () => Promise<void>): Promise<'restored' | 'added' | 'built'> {
    const { store, files, asked, workspace } = this.cached.context
    const { log } = this.main
    const record = store.manifest.deps
    if (
      record?.signature === this.signature &&
      record.inputs.every(([file, hash]) => hashOf(file, files) === hash)
    ) {
      store.restoreFolder(record.installed, this.prefix)
      for (const key of record.asked) asked.add(key)
      log.note('The dependencies are cached as a whole.')
      return 'restored'
    }
    store.manifest.deps = undefined
    const list = () =>
      listBelow([workspace], (file) => file.endsWith('/.git') || file === this.tree || file === this.prefix)
    const before = list()
    await build()
    files.refresh()
    const inputs = [...inputsOf(this.deps, this.main), ...this.foundFiles()].filter(
      (file) => !this.isWithin(file),
    )
    const isWritten = writtenBetween(before, list()).some((file) => statOf(file)?.isFile())
    const reason = isWritten ? 'they write outside their prefix' : this.whyNotWhole(inputs)
    if (reason) {
      log.note(`The dependencies are built at every run, with their objects cached: ${reason}.`)
      return 'built'
    }
    store.manifest.deps = {
      signature: this.signature,
      inputs: [...new Set(inputs)].map((file) => [file, hashOf(file, files)]),
      installed: store.addFolder(this.prefix),
      asked: [...asked],
    }
    return 'added'
  }

  private isWithin(file: string): boolean {
    return [this.folder, this.tree, this.prefix].some((folder) => isBelow(folder, keyOf('/', file)))
  }

  private inTree(name: string): string[] {
    return [...walk(this.tree)].flatMap((file) =>
      path.basename(file) === name ? `${this.tree}/${file}` : [],
    )
  }

  /** The programs and libraries that CMake found. */
  private foundFiles(): string[] {
    const entries = this.inTree('CMakeCache.txt').flatMap((file) => [
      ...readCache(path.dirname(file)).values(),
    ])
    return entries.flatMap(({ type, value }) =>
      type === 'FILEPATH' && statOf(value)?.isFile() ? keyOf('/', value) : [],
    )
  }

  private whyNotWhole(inputs: string[]): string | undefined {
    const { context, downloads, nameOf } = this.cached
    const { toolchain, buildDir, projectDir } = this.main.build
    const loose = downloads.all.find(({ pin = '', isRemote, local }) =>
      isRemote ? !context.store.manifest.downloads.has(pin) : local && !this.isWithin(local),
    )
    if (loose) return `${loose.name} is not pinned`

    const isOurs = (file: string) =>
      isBelow(keyOf(buildDir, '.'), file) || file === keyOf('/', toolchain?.file ?? '/')
    const { args, env = {} } = configureCommand(this.deps)
    const given = [...args, ...Object.values(env)].flatMap(
      (text) => text.match(/(?:[A-Za-z]:)?\/[^\s;"']+/g) ?? [],
    )
    const elsewhere = [...inputs, ...given.map((file) => keyOf('/', file))].find(
      (file) => isOwn(context, file) && !this.isWithin(file) && !isOurs(file),
    )
    if (elsewhere) return `they use ${nameOf(elsewhere)}`
    const hasLink = [...walk(this.folder)].some((name) =>
      statOf(`${this.folder}/${name}`, false)?.isSymbolicLink(),
    )
    if (
      isBelow(this.folder, keyOf(projectDir, '.')) ||
      isBelow(this.folder, this.tree) ||
      hasLink ||
      REACHES_OUT.test(this.scripts)
    )
      return 'they may read files outside their folder'

    const installed = this.inTree('install_manifest.txt').flatMap(
      (file) => readText(file)?.match(/.+/g) ?? [],
    )
    if (!installed.every((file) => this.isWithin(file))) return 'they write outside their prefix'
    const needsTree = [...walk(this.prefix)].some((name) => {
      const file = `${this.prefix}/${name}`
      const text = /\.(cmake|pc|la)$/.test(name) ? readText(file) : undefined
      return (
        isBelow(this.tree, keyOf('/', realPath(file) ?? file)) ||
        text?.toLowerCase().includes(this.tree.toLowerCase())
      )
    })
    return needsTree ? 'what they install points into their build directory' : undefined
  }
}
