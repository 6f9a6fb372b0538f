import type { ChildProcess } from 'node:child_process'
import { subscribe } from 'node:diagnostics_channel'
import fs from 'node:fs'
import path from 'node:path'
import { parentPort } from 'node:worker_threads'
import pMap from 'p-map'
import { inTemporaryFolder } from '../host/files.js'
import { messageOf } from '../spec/errors.js'

/** The cache library takes paths as globs. */
const literalGlob = (file: string) =>
  file.replace(/[[*?]/g, '[$&]').replace(path.sep === '/' ? /\\/g : /$^/, '\\\\')

/** The library puts the workspace unquoted on tar's command line, so it is given one without spaces. */
function avoidSpaces(): void {
  const workspace = process.env.GITHUB_WORKSPACE ?? process.cwd()
  if (/[\s"]/.test(workspace)) process.env.GITHUB_WORKSPACE = path.parse(workspace).root
}

export interface Packing {
  /** The folder's files are compressed already. Only on Linux. */
  isCompressed?: boolean
}

/**
 * The cache library always compresses: with zstd, or in a bare image with gzip, which takes longer than apt does. For
 * files that are compressed already, it finds a zstd on `PATH` that only copies.
 */
async function packed<T>({ isCompressed }: Packing, transfer: () => Promise<T>): Promise<T> {
  if (!isCompressed) return transfer()
  return inTemporaryFolder((folder) => {
    const script = '#!/bin/sh\ncase "$*" in *--version) echo 1.5.0 ;; *) exec cat ;; esac\n'
    for (const name of ['zstd', 'zstdmt', 'unzstd'])
      fs.writeFileSync(path.join(folder, name), script, { mode: 0o755 })
    const { PATH } = process.env
    process.env.PATH = `${folder}:${PATH}`
    return transfer().finally(() => (process.env.PATH = PATH))
  })
}

export interface Upload {
  name: string
  files: string[]
  root: string
  retentionDays?: number
  /** An artifact of this name may be deleted first. */
  replace: boolean
}

/** What the worker does. Each library is loaded when it is first needed. */
export const TRANSFERS = {
  async loadCache() {
    await import('@actions/cache')
  },
  async restore(folder: string, keys: string[], how: Packing) {
    const { restoreCache } = await import('@actions/cache')
    return packed(how, () => restoreCache([literalGlob(folder)], keys[0]!, keys.slice(1)))
  },
  async save(folder: string, key: string, how: Packing) {
    const { saveCache } = await import('@actions/cache')
    return packed(how, () => saveCache([literalGlob(folder)], key))
  },
  async list() {
    const { default: client } = await import('@actions/artifact')
    return (await client.listArtifacts()).artifacts.map(({ id, name, size }) => ({ id, name, size }))
  },
  /** Gives, for each, what went wrong if anything did. */
  async download(wanted: { id: number; folder: string }[]) {
    const { default: client } = await import('@actions/artifact')
    const problems: (string | undefined)[] = []
    await pMap(
      [...wanted.entries()],
      async ([at, { id, folder }]) => {
        problems[at] = await client.downloadArtifact(id, { path: folder }).then(() => undefined, messageOf)
      },
      { concurrency: 8 },
    )
    return problems
  },
  async upload({ name, files, root, retentionDays, replace }: Upload) {
    const { default: client } = await import('@actions/artifact')
    // The files are compressed already.
    const upload = () => client.uploadArtifact(name, files, root, { retentionDays, compressionLevel: 0 })
    try {
      return await upload()
    } catch (error) {
      if (!replace || !messageOf(error).includes('(409)')) throw error
      await client.deleteArtifact(name)
      return upload()
    }
  },
}

export type Request = { method: keyof typeof TRANSFERS; args: unknown[] }
export type Reply = { output: string } | { children: number[] } | { result: unknown } | { error: string }

export function serveTransfers(): void {
  const port = parentPort!
  const reply = (message: Reply) => port.postMessage(message)
  avoidSpaces()
  // Azure's client asks whether this exists, and to answer Node loads all of `fetch`. No transfer sends a form.
  Reflect.deleteProperty(globalThis, 'FormData')
  // The libraries report through workflow commands; the main thread decides what becomes of those.
  process.stdout.write = process.stderr.write = (chunk: string | Uint8Array) => {
    reply({ output: Buffer.from(chunk).toString() })
    return true
  }
  const children = new Set<ChildProcess>()
  const report = () => reply({ children: [...children].flatMap((child) => child.pid ?? []) })
  subscribe('child_process', (message) => {
    const child = (message as { process: ChildProcess }).process
    children.add(child)
    child.once('spawn', report).once('exit', () => children.delete(child) && report())
  })
  port.on('message', ({ method, args }: Request) => {
    const methods = TRANSFERS as Record<Request['method'], (...args: unknown[]) => Promise<unknown>>
    methods[method](...args).then(
      (result) => reply({ result }),
      (error: unknown) => reply({ error: messageOf(error) }),
    )
  })
}
