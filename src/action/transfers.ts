import { Worker } from 'node:worker_threads'
import type { Log } from '../cmake/job.js'
import { killFamilies, secondsLeft } from '../host/signals.js'
import type { Reply, Request, TRANSFERS } from './transfer-worker.js'

type Methods = typeof TRANSFERS

const onEnterpriseServer = () =>
  !/^(github\.com|.*\.ghe\.com|.*\.localhost)$/i.test(
    new URL(process.env.GITHUB_SERVER_URL || 'https://github.com').hostname,
  )

/** The same tests as the libraries make, which would take a third of a second to load. */
export function hasCacheService(): boolean {
  const { ACTIONS_CACHE_SERVICE_V2, ACTIONS_RESULTS_URL, ACTIONS_CACHE_URL } = process.env
  return Boolean(ACTIONS_CACHE_SERVICE_V2 && !onEnterpriseServer() ? ACTIONS_RESULTS_URL : ACTIONS_CACHE_URL)
}

export function hasArtifactService(): boolean {
  return (
    Boolean(process.env.ACTIONS_RESULTS_URL && process.env.ACTIONS_RUNTIME_TOKEN) && !onEnterpriseServer()
  )
}

/** In a worker, names are case-sensitive even on Windows, and the libraries ask for `PATH`, not `Path`. */
function workerEnvironment(): NodeJS.ProcessEnv {
  if (process.platform !== 'win32') return process.env
  return Object.fromEntries(Object.entries(process.env).map(([name, value]) => [name.toUpperCase(), value]))
}

export class TransferTimeout extends Error {}

/**
 * Runs the cache and artifact libraries in a thread of their own. They load there while we probe the compiler, and
 * a transfer that stalls can be ended, which the libraries themselves do not offer.
 */
export class Transfers {
  private worker?: Worker
  private queue: Promise<unknown> = Promise.resolve()

  /** Starts loading the cache library, unless the inputs already show that the step will not need it. */
  constructor() {
    const says = (input: string, value: string) => process.env[input]?.trim().toLowerCase() === value
    if (
      says('INPUT_COMMAND', 'plan') ||
      says('INPUT_COMMAND', 'report') ||
      says('INPUT_CACHE', 'off') ||
      !hasCacheService()
    )
      return
    this.call('loadCache', [], 60).catch(() => undefined) // the transfer that follows meets the same failure
  }

  /** Gives the result, and the problems that the library reported instead of throwing. */
  call<M extends keyof Methods>(method: M, args: Parameters<Methods[M]>, seconds: number, log?: Log) {
    const next = this.queue.then(() => this.send({ method, args }, seconds, log))
    this.queue = next.catch(() => undefined)
    return next as Promise<{ result: Awaited<ReturnType<Methods[M]>>; problems: string[] }>
  }

  /** Waits for what has been asked so far. */
  idle(): Promise<unknown> {
    return this.queue
  }

  async close(): Promise<void> {
    const worker = this.worker
    this.worker = undefined
    await worker?.terminate()
  }

  private async send(request: Request, allowed: number, log?: Log) {
    // A cancelled step must still write its summary.
    const seconds = Math.min(allowed, Math.max(Math.floor(secondsLeft() * 6) / 10, 0.1))
    const worker = (this.worker ??= new Worker(process.argv[1]!, { env: workerEnvironment() }))
    const problems: string[] = []
    let children: number[] = []
    let timer: NodeJS.Timeout | undefined
    try {
      const result = await new Promise((resolve, reject) => {
        timer = setTimeout(
          () => reject(new TransferTimeout(`no answer within ${seconds} s (transfer-timeout)`)),
          seconds * 1000,
        )
        worker.on('error', reject).on('exit', () => reject(new Error('the transfer was ended')))
        worker.on('message', (reply: Reply) => {
          if ('result' in reply) resolve(reply.result)
          else if ('error' in reply) reject(new Error(reply.error))
          else if ('children' in reply) children = reply.children
          else relay(reply.output, problems, log)
        })
        worker.postMessage(request)
      })
      return { result, problems }
    } catch (error) {
      await this.close()
      // A tar that went on unpacking would write into the cold build that follows.
      if (children.length > 0) killFamilies(children)
      throw error
    } finally {
      clearTimeout(timer)
      for (const event of ['message', 'error', 'exit']) worker.removeAllListeners(event)
    }
  }
}

/** Masks and debug lines go to the runner as they are. A warning or an error becomes a plain line and a reason. */
function relay(output: string, problems: string[], log?: Log): void {
  if (/^::(add-mask|debug)::/.test(output)) return void process.stdout.write(output)
  const text = output.replace(/^::(warning|error)::/, '')
  if (text !== output || text.startsWith('Failed to ')) problems.push(text.trim())
  log?.output(text.endsWith('\n') ? text : `${text}\n`)
}
