import { exec } from '@actions/exec'
import { AsyncLocalStorage } from 'node:async_hooks'
import type { ChildProcess } from 'node:child_process'
import { subscribe } from 'node:diagnostics_channel'
import type { Socket } from 'node:net'
import { StringDecoder } from 'node:string_decoder'
import { setImmediate } from 'node:timers/promises'
import { UserError } from '../spec/errors.js'
import { shellQuote } from '../spec/tokens.js'
import { inheritedEnvironment, mergeEnvironments, ON_WINDOWS, type Environment } from './environment.js'

export interface Command {
  tool: string
  args: string[]
  cwd?: string
  /** The environment to start from. Default: the inherited one. */
  base?: Environment
  /** Variables on top of it, which are shown with the command. */
  env?: Environment
  /** The arguments are already quoted for `cmd.exe`. */
  verbatim?: boolean
  /** Its errors go down the same pipe as its output, so that their order is certain. Not on Windows. */
  oneStream?: boolean
  /** Its output is data, so a line of any length stays whole. */
  longLines?: boolean
}

/** Work that was ended from outside. It is reported like a failure. */
export class Stopped extends UserError {
  constructor(
    message: string,
    /** What was going on. A phase that knows more replaces it. */
    public detail?: string,
  ) {
    super(message)
  }
}

export class Interrupted extends Stopped {}
export class TimedOut extends Stopped {}

/** The processes of some work that can be stopped; see deadline.ts. */
export interface Scope {
  /** Its processes hand this on in `SCOPE_VARIABLE`, by which an orphan can still be found. */
  id: string
  children: Set<ChildProcess>
  /** Set once it is stopped: makes the error that its commands end in. */
  stoppedBy?: () => Error
  /** It saves what it can of work that was stopped, so it may still start programs. */
  isWindingDown?: boolean
}

export const SCOPE_VARIABLE = 'CMANY_TIMEOUT_ID'

/** The scopes that some code runs in, the outermost first. */
export const scopes = new AsyncLocalStorage<Scope[]>()

let interruption: (() => Error) | undefined
const children = new Set<ChildProcess>()

// @actions/exec does not hand out its child processes, but Node announces each one here.
subscribe('child_process', (message) => {
  const child = (message as { process: ChildProcess }).process
  for (const set of [children, ...(scopes.getStore() ?? []).map((scope) => scope.children)]) {
    set.add(child)
    child.once('exit', () => set.delete(child))
  }
  // A server that it left in the background holds its pipes open, and must not keep us alive.
  child.once('exit', () => [child.stdout, child.stderr].forEach((pipe) => (pipe as Socket | null)?.unref()))
  // A quick program is gone before its standard input is closed, and exec leaves that error unhandled.
  process.nextTick(() => child.stdin?.on('error', () => undefined))
})

export const wasInterrupted = () => interruption !== undefined

export const runningChildren = () => [...children].flatMap((child) => child.pid ?? [])

/** From now on no process starts, and each running one ends in `Interrupted`. */
export function interrupt(detail?: string): void {
  interruption = () => new Interrupted('interrupted', detail)
}

/** Throws if we were interrupted, or if the work at hand was stopped. */
export function stopIfEnded(): void {
  if (interruption && !scopes.getStore()?.[0]?.isWindingDown) throw interruption()
  for (const { stoppedBy } of scopes.getStore() ?? []) if (stoppedBy) throw stoppedBy()
}

const LONGEST_LINE = 1 << 16

/** How long the pipes of a program that has ended are still read, if something else holds them open. */
const DRAIN_MILLISECONDS = 1000

/** Turns a stream of bytes into pieces of text that end at the end of a line. */
function wholeLines(emit: (text: string) => void, longest: number) {
  const decoder = new StringDecoder()
  let pending = ''
  let isOpen = true
  return {
    write: (chunk: Buffer) => {
      if (!isOpen) return
      pending += decoder.write(chunk)
      const end = pending.lastIndexOf('\n') + 1
      if (end > 0) emit(pending.slice(0, end))
      pending = pending.slice(end)
      if (pending.length <= longest) return
      emit(`${pending}\n`)
      pending = ''
    },
    end: () => {
      isOpen = false
      if (pending) emit(`${pending}\n`)
    },
  }
}

/** Runs a command and streams its output. Gives the exit status, or null if a signal ended it. */
export async function run(
  command: Command,
  onOutput: (text: string) => void,
  onError = onOutput,
): Promise<number | null> {
  stopIfEnded()
  const stdout = wholeLines(onOutput, command.longLines ? Infinity : LONGEST_LINE)
  const stderr = wholeLines(onError, LONGEST_LINE)
  const ids = scopes.getStore()?.map(({ id }) => id)
  const { tool, args } = command.oneStream
    ? { tool: '/bin/sh', args: ['-c', 'exec "$0" "$@" 2>&1', command.tool, ...command.args] }
    : command
  // exec splits its first argument at spaces unless it is quoted.
  const status: number | null = await exec(`"${tool.replaceAll('"', '\\"')}"`, args, {
    cwd: command.cwd,
    env: mergeEnvironments([
      command.base ?? inheritedEnvironment(),
      command.env,
      ids && { [SCOPE_VARIABLE]: ids.join() },
    ]),
    silent: true,
    delay: DRAIN_MILLISECONDS,
    ignoreReturnCode: true,
    windowsVerbatimArguments: command.verbatim,
    input: Buffer.alloc(0), // a program that asks a question gets end-of-file instead of waiting
    listeners: { stdout: stdout.write, stderr: stderr.write },
  })
  await setImmediate() // if we were busy for all that time, the pipes have not been read yet
  stdout.end()
  stderr.end()
  stopIfEnded()
  return status
}

/** Runs a command for its short output. A program that cannot start counts as failed. */
export async function capture(command: Command): Promise<{ ok: boolean; stdout: string; stderr: string }> {
  let stdout = ''
  let stderr = ''
  try {
    const status = await run(
      command,
      (text) => (stdout += text),
      (text) => (stderr += text),
    )
    return { ok: status === 0, stdout, stderr }
  } catch (error) {
    if (error instanceof Stopped) throw error
    return { ok: false, stdout, stderr: String(error) }
  }
}

export const CMD_COMMENT = /^\s*@?(rem\b|::)/i

/** Lines for the system's shell, which stops at the first that fails. Only the user's own commands and vcvarsall need one. */
export function inShell(lines: string): Command {
  if (!ON_WINDOWS) return { tool: '/bin/sh', args: ['-ec', lines] }
  // cmd.exe would run only the first, and a comment would swallow the rest.
  const line = lines
    .split(/\s*\n\s*/)
    .filter((each) => each && !CMD_COMMENT.test(each))
    .join('&& ')
  return { tool: process.env.ComSpec ?? 'cmd.exe', args: ['/d', '/s', '/c', `"${line}"`], verbatim: true }
}

/** A command as one would type it in a POSIX shell. */
export function describeCommand({ tool, args, cwd, env = {} }: Command): string {
  const assignments = Object.entries(env).map(([name, value]) => `${name}=${shellQuote(value)}`)
  const line = [...assignments, ...[tool, ...args].map(shellQuote)].join(' ')
  return cwd ? `(cd ${shellQuote(cwd)} && ${line})` : line
}
