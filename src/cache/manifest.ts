import { createHash } from 'node:crypto'
import { ownFile } from '../cmake/commands.js'
import { attempt, readText, statOf, writeFile } from '../host/files.js'
import type { Download } from './downloads.js'
import type { Seed } from './seed.js'
import type { Survey } from './survey.js'

export const MANIFEST_VERSION = 1

/** What a saved tree was built from. docs/formats.md describes it. */
export interface Manifest extends Survey {
  /** The start of the cache key: a tree made under another is foreign. */
  key: string
  /** The size of each file of the tree, by its relative path. */
  sizes: Record<string, number>
  /** The signature of each step whose outputs are there, by its first output. */
  steps: Record<string, string>
  /** Fingerprints of the project's own commands. */
  scripts: string[]
  /** Files that the build made without declaring them, by their relative paths. */
  strays: string[]
  /** Inputs that only an undeclared part of the build reads or writes. A change to one runs every script again. */
  triggers: string[]
  /** The time of the newest file in the tree. */
  newest: number
  seed?: Seed
  downloads: Record<string, Download>
}

export const manifestFile = (buildDir: string) => ownFile({ buildDir }, 'manifest.json')

const checksumOf = (body: string) => createHash('sha256').update(body).digest('hex')

/** A line with the version and a checksum, then the manifest. */
export function writeManifest(buildDir: string, manifest: Manifest): void {
  const body = JSON.stringify(manifest)
  writeFile(
    manifestFile(buildDir),
    `${JSON.stringify({ version: MANIFEST_VERSION, checksum: checksumOf(body) })}\n${body}`,
  )
}

const isText = (value: unknown) => typeof value === 'string'
const isTexts = (value: unknown) => Array.isArray(value) && value.every(isText)
const isMapOf = <T>(map: Record<string, T>, holds: (value: T) => boolean) => Object.values(map).every(holds)

function isWellFormed(manifest: Manifest): boolean {
  const { inputs, probes, sizes, steps, downloads, seed } = manifest
  const check = () =>
    [inputs, probes, sizes, steps, downloads].every((map) => typeof map === 'object') &&
    [manifest.folders, manifest.namesakes, manifest.scripts, manifest.strays, manifest.triggers].every(
      isTexts,
    ) &&
    Number.isFinite(manifest.newest) &&
    isMapOf(inputs, ([hash, time]) => isText(hash) && Number.isFinite(time)) &&
    isMapOf(probes, isTexts) &&
    isMapOf(sizes, Number.isFinite) &&
    isMapOf(steps, isText) &&
    isMapOf(
      downloads,
      ({ files, folders }) => isMapOf(files, isText) && isTexts(folders) && folders.length > 0,
    ) &&
    (!seed ||
      ([seed.headerFolders, seed.libraryFolders, seed.paths].every(isTexts) &&
        isMapOf(seed.entries, ({ value }) => isText(value))))
  return attempt(check) ?? false
}

/** The manifest of a tree, or the reason why the tree cannot be trusted. */
export function readManifest(buildDir: string, key: string): Manifest | string {
  const text = readText(manifestFile(buildDir))
  if (text === undefined) return 'it has no manifest'
  const body = text.slice(text.indexOf('\n') + 1)
  const head = attempt(() => JSON.parse(text.split('\n', 1)[0]!) as { version?: unknown; checksum?: unknown })
  if (head?.version !== undefined && head.version !== MANIFEST_VERSION)
    return 'its manifest is of another version'
  const manifest =
    head?.checksum === checksumOf(body) ? attempt(() => JSON.parse(body) as Manifest) : undefined
  if (!manifest || !isWellFormed(manifest)) return 'its manifest is damaged'
  return manifest.key === key ? manifest : 'it was made for another build or machine'
}

/** The manifest of a tree that has just been found or fetched, if every file is as it says; else the reason. */
export function trustTree(buildDir: string, key: string): Manifest | string {
  const folders = [buildDir, ownFile({ buildDir }), ownFile({ buildDir }, 'deps')]
  if (folders.some((folder) => statOf(folder, false)?.isSymbolicLink()))
    return 'it has a link in place of a folder'
  const manifest = readManifest(buildDir, key)
  if (typeof manifest === 'string') return manifest
  const damaged = Object.keys(manifest.sizes).find((file) => {
    const stats = statOf(`${buildDir}/${file}`, false)
    return !stats || (stats.isFile() && stats.size !== manifest.sizes[file])
  })
  return damaged ? `it is incomplete (${damaged})` : manifest
}
