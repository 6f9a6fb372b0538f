import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { messageOf, UserError } from '../spec/errors.js'

/** The folder, in a build directory and beside it, that holds our own files. */
export const OWN_FOLDER = '.cmany'

/** Like `fs.stat`, with undefined for anything that cannot be looked at. */
export function statOf(file: string, follow = true): fs.Stats | undefined {
  try {
    return (follow ? fs.statSync : fs.lstatSync)(file, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

export function entriesOf(folder: string): fs.Dirent[] {
  return statOf(folder)?.isDirectory()
    ? (attempt(() => fs.readdirSync(folder, { withFileTypes: true })) ?? [])
    : []
}

export const readText = (file: string): string | undefined => attempt(() => fs.readFileSync(file, 'utf8'))

/** The first bytes of a file, as Latin-1. */
export const startOf = (file: string, count: number): string | undefined =>
  attempt(() => {
    const [descriptor, bytes] = [fs.openSync(file, 'r'), Buffer.alloc(count)]
    try {
      return bytes.toString('latin1', 0, fs.readSync(descriptor, bytes))
    } finally {
      fs.closeSync(descriptor)
    }
  })

export const readJson = (file: string): unknown =>
  attempt(() => JSON.parse(fs.readFileSync(file, 'utf8')) as unknown)

export const realPath = (file: string): string | undefined => attempt(() => fs.realpathSync.native(file))

/** For reads whose failure means "not there". */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

/** Writes a file whole or not at all. */
export function writeFile(file: string, content: string): void {
  fs.mkdirSync(path.dirname(file), { recursive: true })
  const draft = `${file}.${process.pid}.tmp`
  try {
    fs.writeFileSync(draft, content)
    fs.renameSync(draft, file)
  } finally {
    remove(draft)
  }
}

/** Removes a file or a folder. It never follows a link. */
export function remove(target: string): void {
  fs.rmSync(target, { recursive: true, force: true, maxRetries: 3 })
}

/** The lines of a file that may be too large for one string. */
export function* linesOf(file: string): Generator<string> {
  const descriptor = fs.openSync(file, 'r')
  try {
    const chunk = Buffer.allocUnsafe(1 << 20)
    let rest = Buffer.alloc(0)
    for (let size; (size = fs.readSync(descriptor, chunk)) > 0;) {
      const bytes = Buffer.concat([rest, chunk.subarray(0, size)])
      let start = 0
      for (let end; (end = bytes.indexOf(10, start)) >= 0; start = end + 1) {
        yield bytes.toString('utf8', start, bytes[end - 1] === 13 ? end - 1 : end)
      }
      rest = bytes.subarray(start)
    }
    if (rest.length > 0) yield rest.toString()
  } finally {
    fs.closeSync(descriptor)
  }
}

/** The files, links and empty folders below `root`, relative to it and with `/`. Links are not followed. */
export function* walk(
  root: string,
  skip: (relative: string, entry: fs.Dirent) => boolean = () => false,
  below = '',
): Generator<string> {
  const entries = entriesOf(below ? `${root}/${below}` : root)
  if (below && entries.length === 0) yield below
  for (const entry of entries) {
    const relative = below ? `${below}/${entry.name}` : entry.name
    if (skip(relative, entry)) continue
    if (entry.isDirectory()) yield* walk(root, skip, relative)
    else yield relative
  }
}

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file)
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative)
}

/** A path as CMake writes it. */
export const withSlashes = (file: string) => (path.sep === '/' ? file : file.replaceAll('\\', '/'))

export const expandHome = (file: string) => file.replace(/^~(?=[/\\])/, () => os.homedir())

export const temporaryFolder = () =>
  fs.mkdtempSync(path.join(process.env.RUNNER_TEMP ?? os.tmpdir(), 'cmany-'))

export async function inTemporaryFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = temporaryFolder()
  try {
    return await work(folder)
  } finally {
    remove(folder)
  }
}

const SYSTEM_ERRORS: Record<string, string> = {
  ENOSPC: 'The disk is full. Free some space and run again.',
  EDQUOT: 'The disk quota is used up. Free some space and run again.',
  EACCES: 'Check the permissions, or choose another folder.',
  EPERM: 'Check the permissions, or choose another folder.',
  EROFS: 'Choose a folder that can be written.',
  ENOTDIR: 'A file stands where a folder is needed. Choose another folder.',
  EEXIST: 'A file stands where a folder is needed. Choose another folder.',
  ENAMETOOLONG: 'Shorten the names of the items or the folder.',
}

/** An error as the user should read it: only a bug of ours shows its stack. */
export function explainError(error: unknown): string {
  if (error instanceof UserError) return error.message
  const fix = SYSTEM_ERRORS[(error as NodeJS.ErrnoException).code ?? '']
  if (fix) return `${messageOf(error)}. ${fix}`
  return `this is a bug in cmany; please report it.\n${error instanceof Error ? error.stack : String(error)}`
}
