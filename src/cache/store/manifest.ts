import { createHash } from 'node:crypto'
import { attempt } from '../../host/files.js'
import { memo } from '../../util/memo.js'
import type { FileState } from '../inputs/files.js'

export const MANIFEST_VERSION = 6

/** The name of a file in the store. */
export type Blob = string

/** The files, links and empty folders below a folder. */
export type Folder = { name: string; blob?: Blob; link?: string }[]

/** The headers of a compile. Many objects share one. */
export interface Headers {
  read: FileState[]
  /** The other files that its `#include` and `__has_include` lines could have found. */
  nearby: FileState[]
}

export interface Reads {
  source: FileState
  headers: Headers
}

/** What the preprocessor read, and what came of it. */
export interface Preprocessed extends Reads {
  /** A fingerprint of the preprocessed text, and of all else that the compiler sees of these files. */
  text: string
  /** The text holds the date, so the same files do not give the same object. */
  dated?: boolean
}

/** "This command made these files from these inputs." That stays true, whatever happens to the project. */
export interface ObjectRecord extends Preprocessed {
  /** Fingerprints of all that the text cannot stand in for, and of all the flags. */
  signature: string
  allFlags: string
  /** The files in the signature. They are listed to be checked against a trace, and decide nothing. */
  otherInputs?: string[]
  /** The object, and what the table of flags says is written beside it. */
  blobs: Blob[]
  /** The compiler's warnings. */
  printed?: string
  /** The debug database that it shares with the other objects of its target, for MSVC. */
  database?: string
  /** A fingerprint of the command's text, and what the build system remembers of it. */
  commandLine: string
  commandHash?: string
}

/** A run of clang-tidy that passed. */
export interface FindingsRecord extends Reads {
  /** Fingerprints of its program and command, and of its `.clang-tidy` files. */
  signature: string
  configs: string
  /** More folders in which it looked for those. */
  detours: string[]
  printed: string
}

export interface CheckRecord {
  /** A fingerprint of the commands, the compiler, and the headers and libraries on the search paths. */
  inputs: string
  /** Those of them that are not the system's. They are listed to be checked against a trace, and decide nothing. */
  covers: string[]
  passed: boolean
  commands: string[]
  /** What CMake printed. */
  output: string
  /** What it produced, by file name. */
  files: Record<string, Blob>
}

/** A repository as it was cloned. */
export interface Clone {
  url: string
  /** Its git folder, from the sources. */
  gitDir: string
  objects: Folder
  /** The texts of `HEAD`, `packed-refs` and `shallow`. */
  texts: Record<'HEAD' | 'packed-refs' | 'shallow', string | undefined>
}

/** An archive and where CMake looks for it, or a repository and its submodules. */
export interface DownloadRecord {
  archive?: { file: string; blob: Blob }
  clones: Clone[]
}

/** What the project that `deps` names has installed. */
export interface DepsRecord {
  signature: string
  /** The files outside its folder that building it is known to have read. */
  inputs: [path: string, hash: string][]
  installed: Folder
  /** The checks and downloads that building it asked for. */
  asked: string[]
}

/** All that the store holds. docs/formats.md describes it. */
export interface Manifest {
  /** These two are by the object's path. */
  objects: Map<string, ObjectRecord>
  findings: Map<string, FindingsRecord>
  /** By a fingerprint of the question. */
  checks: Map<string, CheckRecord>
  /** By a fingerprint of what was asked for. */
  downloads: Map<string, DownloadRecord>
  /** Debug databases, by their paths. */
  databases: Map<string, Blob>
  /** The times of files whose time ends up in an output, by their paths. */
  times: Map<string, [hash: string, time: number]>
  deps?: DepsRecord
}

export const emptyManifest = (): Manifest => ({
  objects: new Map(),
  findings: new Map(),
  checks: new Map(),
  downloads: new Map(),
  databases: new Map(),
  times: new Map(),
})

const foldersOf = ({ downloads, deps }: Manifest) => [
  deps?.installed ?? [],
  ...[...downloads.values()].flatMap(({ clones }) => clones.map(({ objects }) => objects)),
]

export function blobsOf(manifest: Manifest): Set<Blob> {
  const { objects, checks, downloads, databases } = manifest
  return new Set([
    ...[...objects.values()].flatMap(({ blobs }) => blobs),
    ...[...checks.values()].flatMap(({ files }) => Object.values(files)),
    ...[...downloads.values()].flatMap(({ archive }) => archive?.blob ?? []),
    ...foldersOf(manifest).flatMap((entries) => entries.flatMap(({ blob }) => blob ?? [])),
    ...databases.values(),
  ])
}

/** The sources and headers of all objects, each once. */
export function* filesReadBy({ objects, findings }: Manifest): Generator<string> {
  const paths = new Set<string>()
  for (const { read, nearby } of new Set(
    [...objects.values(), ...findings.values()].map(({ headers }) => headers),
  ))
    for (const { path } of [...read, ...nearby]) paths.add(path)
  yield* paths
  for (const { source } of objects.values()) yield source.path
}

type Numbered<T extends Reads> = [string, Omit<T, keyof Reads> & Record<keyof Reads, number>]

/** On disk, files and lists of headers stand once each, and records refer to them by number. */
interface Stored extends Pick<Manifest, 'deps'> {
  key: string
  sizes: Record<Blob, number>
  files: [path: string, hash: string][]
  headers: [read: number[], nearby: number[]][]
  objects: Numbered<ObjectRecord>[]
  findings: Numbered<FindingsRecord>[]
  checks: [string, CheckRecord][]
  downloads: [string, DownloadRecord][]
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
    ({ read, nearby }: Headers) => headers.push([read.map(fileNumber), nearby.map(fileNumber)]) - 1,
  )
  const numbered = <T extends Reads>([path, record]: [string, T]): Numbered<T> => [
    path,
    { ...record, source: fileNumber(record.source), headers: headersNumber(record.headers) },
  ]
  const body = [Buffer.from('{"objects":[')]
  const records = [...manifest.objects]
  for (let at = 0; at < records.length; at += 1000) {
    const objects = records.slice(at, at + 1000).map(numbered)
    body.push(Buffer.from((at > 0 ? ',' : '') + JSON.stringify(objects).slice(1, -1)))
  }
  const findings = [...manifest.findings].map(numbered)
  const rest = JSON.stringify({
    key,
    sizes,
    files,
    headers,
    checks: [...manifest.checks],
    downloads: [...manifest.downloads],
    findings,
    databases: [...manifest.databases],
    deps: manifest.deps,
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
  const headers = stored.headers.map(([read, nearby]) => ({
    read: read.map(fileAt),
    nearby: nearby.map(fileAt),
  }))
  const resolved = <T extends Reads>([path, record]: Numbered<T>) =>
    [path, { ...record, source: fileAt(record.source), headers: headers[record.headers]! }] as const
  return {
    objects: new Map(stored.objects.map(resolved)),
    findings: new Map(stored.findings.map(resolved)),
    checks: new Map(stored.checks),
    downloads: new Map(stored.downloads),
    databases: new Map(stored.databases),
    times: new Map(stored.times),
    deps: stored.deps,
  }
}

/** Whether the names that become parts of paths all stay in their folders. */
function staysInside(manifest: Manifest): boolean {
  const isInside = (entries: Folder) => {
    const links = new Set(entries.flatMap(({ name, link }) => (link === undefined ? [] : name)))
    return entries.every(({ name }) =>
      name
        .split(/[/\\]/)
        .every((part, at, parts) => part !== '..' && !links.has(parts.slice(0, at).join('/'))),
    )
  }
  const produced = [...manifest.checks.values()].map(({ files }) =>
    Object.keys(files).map((name) => ({ name })),
  )
  return [...foldersOf(manifest), ...produced].every(isInside)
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
    return isWhole && staysInside(manifest) ? { key: stored.key, manifest, sizes: stored.sizes } : undefined
  })
  if (!parsed) return 'its manifest is damaged'
  return parsed.key === key ? parsed : 'it was made for another build or machine'
}
