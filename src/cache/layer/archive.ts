// A layer on disk: a manifest, and compressed tar files that are written and read side by side.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { Transform } from 'node:stream'
import zlib from 'node:zlib'
import { digest } from '../../host/digest.js'
import { attempt, readText, remove, statOf } from '../../host/files.js'
import { runPiped } from '../../host/piped.js'
import { groupBy } from '../../util/group.js'
import type { Changes } from './changes.js'

export const LAYER_VERSION = 1

export interface LayerManifest extends Changes {
  /** The size of each tar file. The last holds the folders, whose times must be set last. */
  parts: number[]
}

/** Node has these from 22.15 on. A bare image has no zstd program. */
const zstd = zlib as unknown as Record<
  'createZstdCompress' | 'createZstdDecompress',
  ((options: object) => Transform) | undefined
>
const ZSTD_LEVEL = 100
const ZSTD_CHECKSUM = 201
const chunkSize = 1 << 20

/** Both formats carry a checksum, so a damaged file fails to unpack. */
export const COMPRESSION = zstd.createZstdCompress ? 'zstd' : 'gzip'
const compressor = () =>
  zstd.createZstdCompress?.({ chunkSize, params: { [ZSTD_LEVEL]: 1, [ZSTD_CHECKSUM]: 1 } }) ??
  zlib.createGzip({ chunkSize, level: 1 })
const decompressor = () => zstd.createZstdDecompress?.({ chunkSize }) ?? zlib.createGunzip({ chunkSize })

const TAR_OPTIONS = ['--numeric-owner', '--xattrs', '--xattrs-include=*', '--blocking-factor=128', '--file=-']
const MOST_PARTS = 4

const partFile = (folder: string, at: number) => path.join(folder, `${at}.tar.${COMPRESSION}`)

/** Shares paths out evenly by size. Hard links to one file stay together, and the folders come last. */
function splitUp(root: string, names: string[]): string[][] {
  const all = names.map((name) => ({ name, stats: fs.lstatSync(path.join(root, name)) }))
  const files = groupBy(
    all.filter(({ stats }) => !stats.isDirectory()),
    ({ stats }) => stats.ino,
  )
  const parts = Array.from({ length: Math.min(os.availableParallelism(), MOST_PARTS) }, () => ({
    names: [] as string[],
    bytes: 0,
  }))
  for (const links of files.values()) {
    const smallest = parts.reduce((least, part) => (part.bytes < least.bytes ? part : least))
    smallest.names.push(...links.map(({ name }) => name))
    smallest.bytes += links[0]!.stats.size
  }
  return [
    ...parts.map((part) => part.names),
    all.flatMap(({ name, stats }) => (stats.isDirectory() ? name : [])),
  ]
}

/** Waits for all of the work, so that none goes on writing after a failure. */
async function allOf(work: Promise<void>[]): Promise<void> {
  await Promise.allSettled(work)
  await Promise.all(work)
}

/** Writes the changes below `root` into `folder`, and gives the size in bytes. */
export async function writeLayer(root: string, changes: Changes, folder: string): Promise<number> {
  fs.mkdirSync(folder, { recursive: true })
  const lists = splitUp(root, changes.written)
  await allOf(
    lists.map(async (names, at) => {
      const list = path.join(folder, `${at}.list`)
      fs.writeFileSync(list, names.map((name) => `./${name}\0`).join(''))
      const args = [
        '--create',
        '--format=posix',
        ...TAR_OPTIONS,
        '--directory',
        root,
        '--no-recursion',
        '--null',
        '--files-from',
        list,
      ]
      await runPiped(
        { tool: 'tar', args },
        { into: [compressor(), fs.createWriteStream(partFile(folder, at))] },
      )
      remove(list)
    }),
  )
  const manifest: LayerManifest = {
    ...changes,
    parts: lists.map((_, at) => fs.statSync(partFile(folder, at)).size),
  }
  const body = JSON.stringify(manifest)
  fs.writeFileSync(path.join(folder, 'manifest'), `${digest(LAYER_VERSION, body)}\n${body}`)
  return manifest.parts.reduce((sum, size) => sum + size)
}

/** The manifest of a layer that seems whole. */
export function readLayer(folder: string): LayerManifest | undefined {
  const [checksum, body = ''] = readText(path.join(folder, 'manifest'))?.split('\n') ?? []
  const manifest =
    checksum === digest(LAYER_VERSION, body) ? attempt(() => JSON.parse(body) as LayerManifest) : undefined
  return manifest?.parts.every((size, at) => statOf(partFile(folder, at))?.size === size)
    ? manifest
    : undefined
}

export async function unpackLayer(folder: string, { parts }: LayerManifest, into: string): Promise<void> {
  fs.mkdirSync(into, { recursive: true })
  const unpack = (at: number) =>
    runPiped(
      {
        tool: 'tar',
        args: [
          '--extract',
          '--same-permissions',
          '--read-full-records',
          '--ignore-zeros',
          ...TAR_OPTIONS,
          '--directory',
          into,
        ],
      },
      { from: [fs.createReadStream(partFile(folder, at), { highWaterMark: chunkSize }), decompressor()] },
    )
  await allOf(parts.slice(0, -1).map((_, at) => unpack(at)))
  await unpack(parts.length - 1)
}
