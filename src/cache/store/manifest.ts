import { createHash } from 'node:crypto'
import { attempt } from '../../host/files.js'
import { memo } from '../../spec/memo.js'
import type { FileState } from '../inputs/files.js'

export const MANIFEST_VERSION = 3

/** The name of a file in the store. */
export type Blob = string

/** The headers of a compile. Many objects share one. */
export interface Headers {
  read: FileState[]
  /** Files that its `#include` lines could have found, and did not. They are no news when they are seen again. */
  unread: string[]
}

/** "This command made these files from these inputs." That stays true, whatever happens to the project. */
export interface ObjectRecord {
  /** A fingerprint of the command and the compiler. */
  signature: string
  source: FileState
  headers: Headers
  /** The object, and what the compiler wrote beside it, by their file names. */
  files: Record<string, Blob>
  /** The debug database that it shares with the other objects of its target, for MSVC. */
  database?: string
  receipt?: string
}

export interface CheckRecord {
  /** A fingerprint of the compiler, and of the headers and libraries within reach. */
  reach: string
  passed: boolean
  commands: string[]
  /** What CMake printed. */
  output: string
  /** What it produced, by file name. */
  files: Record<string, Blob>
}

/** A file, a link or an empty folder that external projects wrote. */
export interface Written {
  path: string
  blob?: Blob
  link?: string
}

export interface ExternalRecord {
  signature: string
  written: Written[]
  /** By the name of each step. */
  receipts: Record<string, string | undefined>
}

/** All that the store holds. docs/formats.md describes it. */
export interface Manifest {
  /** By the object's path. */
  objects: Map<string, ObjectRecord>
  /** By a fingerprint of the question. */
  checks: Map<string, CheckRecord>
  /** Archives, by a fingerprint of what was asked for. */
  downloads: Map<string, Blob>
  /** The pinned external projects of each build tree, by its path. */
  external: Map<string, ExternalRecord>
  /** Fingerprints of external projects whose `GIT_TAG` turned out to be a branch. */
  branches: Set<string>
  /** Debug databases, by their paths. */
  databases: Map<string, Blob>
  /** The texts of the project's headers, by their hashes: where each starts and ends in `blob`. */
  texts?: { blob: Blob; spans: Record<string, [start: number, end: number]> }
  /** The times of files whose time ends up in an output, by their paths. */
  times: Map<string, [hash: string, time: number]>
}

export const emptyManifest = (): Manifest => ({
  objects: new Map(),
  checks: new Map(),
  downloads: new Map(),
  external: new Map(),
  branches: new Set(),
  databases: new Map(),
  times: new Map(),
})

export function blobsOf({ objects, checks, downloads, external, databases, texts }: Manifest): Set<Blob> {
  const blobs = new Set([...downloads.values(), ...databases.values(), ...(texts ? [texts.blob] : [])])
  for (const records of [objects, checks])
    for (const { files } of records.values()) for (const blob of Object.values(files)) blobs.add(blob)
  for (const { written } of external.values()) for (const { blob } of written) if (blob) blobs.add(blob)
  return blobs
}

/** The sources and headers of all objects, each once. */
export function* filesReadBy({ objects }: Manifest): Generator<string> {
  const headers = new Set<string>()
  for (const { read } of new Set([...objects.values()].map((record) => record.headers)))
    for (const { path } of read) headers.add(path)
  yield* headers
  for (const { source } of objects.values()) yield source.path
}

/** On disk, files and lists of headers stand once each, and objects refer to them by number. */
interface Stored extends Pick<Manifest, 'texts'> {
  key: string
  sizes: Record<Blob, number>
  files: [path: string, hash: string][]
  headers: [read: number[], unread: number[]][]
  objects: [string, Omit<ObjectRecord, 'source' | 'headers'> & { source: number; headers: number }][]
  checks: [string, CheckRecord][]
  downloads: [string, Blob][]
  external: [string, ExternalRecord][]
  branches: string[]
  databases: [string, Blob][]
  times: [string, [string, number]][]
}

function checksumOf(pieces: (string | Buffer)[]): string {
  const hash = createHash('sha1')
  for (const piece of pieces) hash.update(piece)
  return hash.digest('hex')
}

/** A line with the version and a checksum, then the manifest. A large one is never in memory as one text. */
export function printManifest(manifest: Manifest, key: string, sizes: Record<Blob, number>): Buffer[] {
  const [files, headers]: [Stored['files'], Stored['headers']] = [[], []]
  const numbers = new Map<string, number>()
  function fileNumber({ path, hash }: FileState): number {
    // Objects of different ages may have read two contents of one file.
    const first = numbers.get(path)
    const key = first === undefined || files[first]![1] === hash ? path : `${path}\0${hash}`
    if (!numbers.has(key)) numbers.set(key, files.push([path, hash]) - 1)
    return numbers.get(key)!
  }
  const headersNumber = memo(
    ({ read, unread }: Headers) =>
      headers.push([read.map(fileNumber), unread.map((path) => fileNumber({ path, hash: '' }))]) - 1,
  )
  const body = [Buffer.from('{"objects":[')]
  const records = [...manifest.objects]
  for (let at = 0; at < records.length; at += 1000) {
    const objects: Stored['objects'] = records
      .slice(at, at + 1000)
      .map(([path, record]) => [
        path,
        { ...record, source: fileNumber(record.source), headers: headersNumber(record.headers) },
      ])
    body.push(Buffer.from((at > 0 ? ',' : '') + JSON.stringify(objects).slice(1, -1)))
  }
  const rest = JSON.stringify({
    key,
    sizes,
    files,
    headers,
    checks: [...manifest.checks],
    downloads: [...manifest.downloads],
    external: [...manifest.external],
    branches: [...manifest.branches],
    databases: [...manifest.databases],
    texts: manifest.texts,
    times: [...manifest.times],
  } satisfies Omit<Stored, 'objects'>)
  body.push(Buffer.from('],'), Buffer.from(rest).subarray(1))
  return [
    Buffer.from(`${JSON.stringify({ version: MANIFEST_VERSION, checksum: checksumOf(body) })}\n`),
    ...body,
  ]
}

function load(stored: Stored): Manifest {
  const files = stored.files.map(([path, hash]) => ({ path, hash }))
  const fileAt = (number: number) => files[number]!
  const headers = stored.headers.map(([read, unread]) => ({
    read: read.map(fileAt),
    unread: unread.map((number) => fileAt(number).path),
  }))
  return {
    objects: new Map(
      stored.objects.map(([path, record]) => [
        path,
        { ...record, source: fileAt(record.source), headers: headers[record.headers]! },
      ]),
    ),
    checks: new Map(stored.checks),
    downloads: new Map(stored.downloads),
    external: new Map(stored.external),
    branches: new Set(stored.branches),
    databases: new Map(stored.databases),
    texts: stored.texts,
    times: new Map(stored.times),
  }
}

/** The manifest and the sizes of its blobs, or the reason why the text cannot be trusted. */
export function parseManifest(
  text: string,
  key: string,
): { manifest: Manifest; sizes: Stored['sizes'] } | string {
  const body = text.slice(text.indexOf('\n') + 1)
  const head = attempt(() => JSON.parse(text.split('\n', 1)[0]!) as { version?: unknown; checksum?: unknown })
  if (head?.version !== undefined && head.version !== MANIFEST_VERSION)
    return 'its manifest is of another version'
  const parsed = attempt(() => {
    if (head?.checksum !== checksumOf([body])) return undefined
    const stored = JSON.parse(body) as Stored
    const manifest = load(stored)
    const isWhole = [...blobsOf(manifest)].every((blob) => /^\w+$/.test(blob) && blob in stored.sizes)
    // These names become parts of paths.
    const staysInside = [...manifest.objects.values(), ...manifest.checks.values()].every(({ files }) =>
      Object.keys(files).every((name) => !/[/\\]|^\.\.?$/.test(name)),
    )
    return isWhole && staysInside ? { key: stored.key, manifest, sizes: stored.sizes } : undefined
  })
  if (!parsed) return 'its manifest is damaged'
  return parsed.key === key ? parsed : 'it was made for another build or machine'
}
