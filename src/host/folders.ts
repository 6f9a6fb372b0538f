import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { InputError, UserError } from '../spec/errors.js'
import { attempt, entriesOf, OWN_FOLDER, readJson, readText, remove, statOf } from './files.js'

/**
 * We delete only folders that we made. The mark for that, and the lock, are kept beside the folder, in
 * `<root>/.cmany/`, so that neither is cached, installed or uploaded.
 */
export function besideFolder(folder: string, ending: string): string {
  return path.join(path.dirname(folder), OWN_FOLDER, `${path.basename(folder)}.${ending}`)
}

export function isOurs(folder: string): boolean {
  return statOf(folder, false)?.isDirectory() === true && fs.existsSync(besideFolder(folder, 'ours'))
}

/** Makes a folder ours if it is new or empty, and tells whether it is ours now. */
export function claim(folder: string): boolean {
  if (isOurs(folder)) return true
  const existing = statOf(folder, false)
  if (existing && (!existing.isDirectory() || entriesOf(folder).length > 0)) return false
  markOurs(folder)
  return true
}

export function markOurs(folder: string): void {
  const mark = besideFolder(folder, 'ours')
  fs.mkdirSync(path.dirname(mark), { recursive: true })
  fs.writeFileSync(mark, '')
  fs.mkdirSync(folder, { recursive: true })
  hideFromGit(folder)
}

const IGNORE_HEAD = `# Written by cmany.\n/.gitignore\n/${OWN_FOLDER}/\n`

/** Keeps our folders out of `git status`, unless the folder that holds them has rules or sources of its own. */
function hideFromGit(folder: string): void {
  const [root, line] = [path.dirname(folder), `/${path.basename(folder)}/\n`]
  const file = path.join(root, '.gitignore')
  const rules = readText(file)
  if (rules === undefined && ['.git', 'CMakeLists.txt'].some((name) => statOf(path.join(root, name)))) return
  if (rules === undefined) fs.writeFileSync(file, IGNORE_HEAD + line)
  else if (rules.startsWith(IGNORE_HEAD) && !rules.includes(`\n${line}`)) fs.appendFileSync(file, line)
}

/** A file such as `INSTALL` can stand where the trees are to go. */
export function requireRoot(folder: string, option: string): void {
  const root = path.dirname(folder)
  if (statOf(root)?.isDirectory() !== false) return
  const example = `_${path.basename(root).toLowerCase()}`
  throw new InputError(
    `${root} is a file, so it cannot hold a directory for each build. Set ${option} to another folder, such as ${example}.`,
  )
}

export function requireOurs(folder: string, option: string): void {
  if (claim(folder)) return
  const what = statOf(folder, false)?.isSymbolicLink()
    ? 'is a link'
    : 'holds files that cmany did not put there'
  throw new InputError(`${folder} ${what}. Move it away, or choose another ${option}.`)
}

/** Empties a folder of ours, except for the named entries. */
export function empty(folder: string, ...except: string[]): void {
  if (!isOurs(folder)) throw new Error(`refusing to empty ${folder}, which is not ours`)
  for (const { name } of entriesOf(folder)) if (!except.includes(name)) remove(path.join(folder, name))
}

/** Removes a folder if it is ours, and tells whether it was. */
export function discard(folder: string): boolean {
  const ours = isOurs(folder)
  if (ours) remove(folder)
  remove(besideFolder(folder, 'ours'))
  return ours
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/**
 * Does some work with a folder to ourselves. The lock of a process that died is taken over at once. proper-lockfile
 * goes by a lock's age instead: it would turn the next run away for seconds, and drop the lock of a suspended one.
 */
export async function withLock<T>(folder: string, work: () => Promise<T> | T): Promise<T> {
  const lock = besideFolder(folder, 'lock')
  fs.mkdirSync(path.dirname(lock), { recursive: true })
  const take = () =>
    fs.writeFileSync(lock, JSON.stringify({ pid: process.pid, host: os.hostname() }), { flag: 'wx' })
  try {
    take()
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') {
      attempt(() => remove(lock))
      throw error
    }
    const { pid, host } = (readJson(lock) ?? {}) as { pid?: number; host?: string }
    // A lock without a process is being written right now, unless it has been so for a while.
    const held = pid
      ? host === os.hostname() && pid !== process.pid && isRunning(pid)
      : Date.now() - (statOf(lock)?.mtimeMs ?? 0) < 2000
    if (held) {
      throw new UserError(
        `another cmany (process ${pid ?? 'starting'}) is using ${folder}. Wait for it, or if there is none, delete ${lock}.`,
      )
    }
    remove(lock)
    take()
  }
  try {
    return await work()
  } finally {
    remove(lock)
  }
}
