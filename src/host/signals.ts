import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { listSome } from '../util/text.js'
import { ON_WINDOWS } from './environment.js'
import { attempt, readText } from './files.js'
import { interrupt, runningChildren } from './process.js'

/** How long a program may take to end by itself. */
const KILL_MILLISECONDS = 1500

/** When we will exit, after a signal. */
let exitTime = Infinity

export const secondsLeft = () => (exitTime - Date.now()) / 1000

/** Each running process, with its parent. It is synchronous, because it also runs as we exit. */
function processTable(): [pid: number, parent: number][] {
  if (process.platform !== 'linux') {
    const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).trim().split('\n')
    return lines.map((line) => line.trim().split(/\s+/).map(Number) as [number, number])
  }
  return fs.readdirSync('/proc').flatMap((pid): [number, number][] => {
    try {
      const status = /^\d+$/.test(pid) ? fs.readFileSync(`/proc/${pid}/stat`, 'utf8') : ''
      return status ? [[Number(pid), Number(status.slice(status.lastIndexOf(')')).split(' ')[2])]] : []
    } catch {
      return [] // it ended while we looked
    }
  })
}

/** The processes that have a text in their environment, whoever their parent is now. Windows does not tell. */
export function processesWith(text: string): number[] {
  if (ON_WINDOWS) return []
  if (process.platform === 'linux')
    return processTable().flatMap(([pid]) => (readText(`/proc/${pid}/environ`)?.includes(text) ? pid : []))
  const table = attempt(() =>
    execFileSync('ps', ['-AEww', '-o', 'pid=,command='], { encoding: 'utf8', maxBuffer: Infinity }),
  )
  return (table ?? '').split('\n').flatMap((line) => (line.includes(text) ? parseInt(line) : []))
}

function withDescendants(roots: Iterable<number>): Set<number> {
  const family = new Set(roots)
  if (ON_WINDOWS) return family // taskkill follows the tree itself
  const table = processTable()
  for (const member of family) for (const [pid, parent] of table) if (parent === member) family.add(pid)
  return family
}

function kill(pids: Iterable<number>, signal: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      if (ON_WINDOWS) execFileSync('taskkill', ['/t', '/f', '/pid', String(pid)], { stdio: 'ignore' })
      else process.kill(pid, signal)
    } catch (error) {
      // Most often it has already ended. What was started with sudo can only be ended with it.
      if ((error as NodeJS.ErrnoException).code === 'EPERM')
        attempt(() =>
          execFileSync('sudo', ['-n', 'kill', '-s', signal.slice(3), String(pid)], { stdio: 'ignore' }),
        )
    }
  }
}

/** Names the programs at the ends of some process trees, each with its source file. Other arguments may be secret. */
export function describeRunning(roots: number[]): string | undefined {
  if (process.platform !== 'linux') return undefined
  const parents = new Set(processTable().map(([, parent]) => parent))
  const names = [...withDescendants(roots)].flatMap((pid) => {
    const [program, ...args] = readText(`/proc/${pid}/cmdline`)?.split('\0') ?? []
    const source = args.findLast((arg) => /^[^-=][^=\s]*\.(c|cc|cpp|cxx|m|mm|cu|py|sh)$/.test(arg))
    return program && !parents.has(pid)
      ? [program, source].flatMap((word) => (word ? path.basename(word) : [])).join(' ')
      : []
  })
  return names.length > 0 ? `with this running: ${listSome([...new Set(names)], 8)}` : undefined
}

/** Ends processes and their descendants at once. */
export const killFamilies = (pids: Iterable<number>) => kill(withDescendants(pids), 'SIGKILL')

/**
 * On Ctrl-C or a cancelled job, ends every process that we started, and theirs: `cmake --build` does not pass a
 * signal on. Returns a function that gives the exit status for the signal, if there was one. We exit
 * `graceSeconds` after it at the latest.
 */
export function stopChildrenOnSignal(graceSeconds: number): () => number | undefined {
  let status: number | undefined
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      if (status !== undefined) process.exit(status)
      status = 128 + os.constants.signals[signal]
      exitTime = Date.now() + graceSeconds * 1000
      const family = withDescendants(runningChildren())
      interrupt(describeRunning(runningChildren()))
      kill(family, 'SIGTERM')
      process.once('exit', () => killFamilies([...family, ...runningChildren()]))
      setTimeout(() => killFamilies(family), KILL_MILLISECONDS).unref()
      setTimeout(() => process.exit(status), graceSeconds * 1000).unref()
    })
  }
  return () => status
}
