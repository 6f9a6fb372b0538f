import { randomBytes } from 'node:crypto'
import type { Owner } from '../../cmake/job.js'
import { messageOf } from '../../spec/errors.js'
import { numberOf } from '../../spec/options.js'
import type { Packing } from '../transfer-worker.js'
import { hasCacheService, TransferTimeout, type Transfers } from '../transfers.js'

/** The key that a folder came from or went to, or why there is none. Both are absent for a plain miss. */
export interface Answer {
  key?: string
  problem?: string
}

/** Who asks: a build, or set-up. */
type Client = Pick<Owner, 'log'> & { build: Pick<Owner['build'], 'options'> }

/** GitHub's cache, for all the builds of a step. It never throws, and after one stall it is not asked again. */
export class CacheService {
  private stalled = false

  constructor(private readonly transfers: Transfers) {}

  /** Why it cannot be used; undefined if it can. */
  get unavailable(): string | undefined {
    if (!hasCacheService()) return 'there is no cache service'
    return this.stalled ? 'the cache service stalled' : undefined
  }

  fetch({ build, log }: Client, folder: string, keys: string[], how: Packing = {}): Promise<Answer> {
    return this.guarded(async () => {
      const { result, problems } = await this.transfers.call(
        'restore',
        [folder, keys, how],
        timeoutOf(build),
        log,
      )
      return result ? { key: result } : { problem: problems[0] }
    })
  }

  /** Entries never change, so each save has a key of its own; a restore takes the newest. */
  async store(client: Client, folder: string, prefix: string): Promise<Answer> {
    const unique = [process.env.GITHUB_SHA?.slice(0, 12), randomBytes(4).toString('hex')]
    const { key, problem } = await this.storeAs(client, folder, prefix + unique.filter(Boolean).join('-'))
    // The library blames another job for every refusal, but no other job has this key.
    const refused = ': the service refused; it may be over its quota or read-only'
    return key ? { key } : { problem: problem?.replace(/, another job may be .*/, refused) }
  }

  storeAs({ build, log }: Client, folder: string, key: string, how: Packing = {}): Promise<Answer> {
    return this.guarded(async () => {
      const { result, problems } = await this.transfers.call(
        'save',
        [folder, key, how],
        timeoutOf(build),
        log,
      )
      return result >= 0 ? { key } : { problem: problems[0] ?? 'this job may not write to the cache' }
    })
  }

  private async guarded(transfer: () => Promise<Answer>): Promise<Answer> {
    try {
      return await transfer()
    } catch (error) {
      this.stalled ||= error instanceof TransferTimeout
      return { problem: messageOf(error) }
    }
  }
}

const timeoutOf = ({ options }: Client['build']) => numberOf(options, 'transfer-timeout') ?? 300
