import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import { keyOf } from '../../cmake/graph/graph.js'
import { digest } from '../../host/digest.js'
import { ON_WINDOWS } from '../../host/environment.js'
import { attempt, realPath, statOf } from '../../host/files.js'
import { memo } from '../../util/memo.js'
import { readDirectives, type Directives } from './directives.js'

/** A file at one moment. `hash` covers its content and, where links lead to it, what they resolve to. */
export interface FileState {
  path: string
  hash: string
}

export interface FileInfo extends FileState {
  /** When it was last written. */
  modified: number
  /** When anything about it last changed. Unlike `modified`, no program can set this. */
  changed: number
  /** Absent for a binary file. */
  directives?: Directives
}

export const folderOf = (file: string) => file.slice(0, file.lastIndexOf('/'))

/** The key of the file that the system opens for a name. After a link, `..` leads to the parent of its target. */
export function fileIn(folder: string, name: string): string {
  const key = keyOf(folder, name)
  if (ON_WINDOWS || !name.includes('..')) return key
  const [, up, rest = ''] =
    /^(.*\/\.\.)(\/.*|)$/.exec(name.startsWith('/') ? name : `${folder}/${name}`) ?? []
  const real = up && realPath(up)
  return !real || real === realPath(keyOf(folder, up)) ? key : keyOf('/', real + rest)
}

const chunk = Buffer.allocUnsafe(1 << 22)

function read(file: string): Pick<FileInfo, 'hash' | 'directives'> {
  const hash = createHash('sha1')
  const descriptor = fs.openSync(file, 'r')
  try {
    let size = fs.readSync(descriptor, chunk)
    const isText = /^(?!!<arch>)(\xff\xfe|\xfe\xff|[^\0]*$)/.test(
      chunk.toString('latin1', 0, Math.min(size, 64)),
    )
    if (isText) {
      const bytes = size < chunk.length ? chunk.subarray(0, size) : fs.readFileSync(file)
      const text = bytes.toString('latin1')
      // Without its zeros, UTF-16 reads like ASCII.
      const directives = readDirectives(bytes[0]! >= 0xfe ? text.slice(2).replaceAll('\0', '') : text)
      return { hash: hash.update(bytes).digest('base64url'), directives }
    }
    for (; size > 0; size = fs.readSync(descriptor, chunk)) hash.update(chunk.subarray(0, size))
    return { hash: hash.digest('base64url') }
  } finally {
    fs.closeSync(descriptor)
  }
}

const isFile = (file: string) => statOf(file)?.isFile() ?? false

/** In lower case. Undefined if the folder is large, or cannot be read. */
function namesIn(folder: string): Set<string> | undefined {
  const stats = statOf(`${folder}/`)
  if (!stats) return new Set()
  const names = stats.size <= 1 << 15 ? attempt(() => fs.readdirSync(`${folder}/`)) : undefined
  return names && new Set(names.map((each) => each.toLowerCase()))
}

/** Two writes within one tick of the file system's clock leave the same time, so a recent time proves nothing. */
const isSettled = ({ ctimeMs }: fs.Stats) => Date.now() - ctimeMs > (ctimeMs % 1000 === 0 ? 2000 : 30)

const SYSTEM = /^\/(usr\/(?!local\/|src\/)|lib|Applications\/|Library\/)|^[a-z]:\/program files/

export const isSystemPath = (file: string) => SYSTEM.test(file)

/**
 * Knows what files hold. It looks at each path once, until `refresh` says that files may have changed; and it reads a
 * file again only if the file system reports a change to it.
 */
export class Files {
  /** Rises whenever an answer may have changed, for those who remember answers of their own. */
  epoch = 0
  systemEpoch = 0

  private readonly seen = new Map<string, FileInfo | boolean>()
  private readonly seenInSystem = new Map<string, FileInfo | boolean>()
  private readonly listings = new Map<string, Set<string> | undefined>()
  private readonly known = new Map<string, { size: number; link: string; settled: boolean; info: FileInfo }>()

  private readonly realFolder = memo((folder: string) => keyOf('/', realPath(folder) ?? folder))

  /** `own` are folders of the build, which count as such even if they lie among the system's. */
  constructor(private readonly own: string[] = []) {}

  /** With `project`, the system's own headers and libraries are taken to be as they were. */
  refresh(scope: 'project' | 'all' = 'all'): void {
    if (scope === 'project' && this.isAsSeen()) return
    this.epoch++
    this.seen.clear()
    this.listings.clear()
    if (scope === 'project') return
    this.systemEpoch++
    this.seenInSystem.clear()
  }

  exists(file: string): boolean {
    const seen = this.seen.get(file) ?? this.seenInSystem.get(file)
    if (seen !== undefined) return Boolean(seen)
    const folder = folderOf(file)
    return this.mayHold(folder, file.slice(folder.length + 1)) && this.note(file, isFile(file))
  }

  /** Undefined if there is no such file, or it cannot be read. */
  info(file: string): FileInfo | undefined {
    const seen = this.seen.get(file) ?? this.seenInSystem.get(file)
    if (seen !== undefined && seen !== true) return seen || undefined
    return this.note(file, this.look(file) ?? false) || undefined
  }

  /** Empty if there is no such file. */
  hash(file: string): string {
    return this.info(file)?.hash ?? ''
  }

  /** Undefined if one of them cannot be read. */
  states(paths: Iterable<string>): FileInfo[] | undefined {
    const infos = [...paths].map((file) => this.info(file))
    return infos.every((info) => info !== undefined) ? infos : undefined
  }

  /** Whether anything about one of some files changed after a time. */
  changedAfter(paths: string[], time: number): boolean {
    return paths.some((file) => (this.info(file)?.changed ?? 0) > time)
  }

  /** Reads a file now, so that later a look at its times is enough. */
  preload(file: string): void {
    if (!this.known.has(file)) this.look(file)
  }

  isInSystem(file: string): boolean {
    return isSystemPath(file) && !this.own.some((folder) => file.startsWith(folder))
  }

  /** Most searches find nothing, and one look at a small folder answers them all. */
  mayHold(folder: string, name: string): boolean {
    if (!folder || isSystemPath(folder) || !/^\w[\w.+-]*$/.test(name)) return true
    if (!this.listings.has(folder)) this.listings.set(folder, namesIn(folder))
    return this.listings.get(folder)?.has(name.toLowerCase()) ?? true
  }

  /** Whether every answer about the project would be given again. */
  private isAsSeen(): boolean {
    return (
      [...this.listings].every(([folder, names]) => isDeepStrictEqual(namesIn(folder), names)) &&
      [...this.seen].every(
        ([file, seen]) => seen === (typeof seen === 'boolean' ? isFile(file) : this.look(file)),
      )
    )
  }

  private note<T extends FileInfo | boolean>(file: string, seen: T): T {
    const known = this.isInSystem(file) ? this.seenInSystem : this.seen
    known.set(file, seen)
    return seen
  }

  /**
   * Two files with one content differ to a compiler if they lie in other folders, or if one of them is a third file
   * too. A link above the workspace changes neither.
   */
  private linkOf(file: string, { nlink }: fs.Stats): string {
    const real = keyOf('/', realPath(file) ?? file)
    const named = this.own.find((folder) => real.startsWith(`${this.realFolder(folder)}/`)) ?? ''
    const resolved = named && this.realFolder(named)
    const below = real.slice(resolved.length)
    // A link from outside to the whole workspace is one more name for it.
    const above =
      named && file.endsWith(below) && !file.startsWith(`${named}/`) && file.slice(0, -below.length)
    const target = (above && this.realFolder(above) === resolved ? above : named) + below
    const isShared = nlink > 1 && !this.isInSystem(file)
    return target === file && !isShared ? '' : `@${digest(target, isShared).slice(0, 12)}`
  }

  private look(file: string): FileInfo | undefined {
    const stats = statOf(file)
    if (!stats?.isFile()) return undefined
    const { size, mtimeMs: modified, ctimeMs: changed } = stats
    const known = this.known.get(file)
    const link = this.linkOf(file, stats)
    if (
      known?.settled &&
      known.link === link &&
      known.size === size &&
      known.info.modified === modified &&
      known.info.changed === changed
    )
      return known.info
    const settled = isSettled(stats)
    const content = attempt(() => read(file))
    const info = content && { path: file, modified, changed, ...content, hash: content.hash + link }
    if (info) this.known.set(file, { size, link, settled, info })
    return info
  }
}
