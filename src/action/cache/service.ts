import { randomBytes } from 'node:crypto'
import type { Owner } from '../../cmake/job.js'
import { messageOf } from '../../spec/errors.js'
import { numberOf } from '../../spec/options.js'
import { hasCacheService, TransferTimeout, type Transfers } from '../transfers.js'

/** The key that a folder came from or went to, or why there is none. Both are absent for a plain miss. */
export interface Answer {
  key?: string
  problem?: string
}

/** GitHub's cache, for all the builds of a step. It never throws, and after one stall it is not asked again. */
export class CacheService {
  private stalled = false

  constructor(private readonly transfers: Transfers) {}

  /** Why it cannot be used; undefined if it can. */
  get unavailable(): string | undefined {
    if (!hasCacheService()) return 'there is no cache service'
    return this.stalled ? 'the cache service stalled' : undefined
  }

  fetch({ build, log }: Owner, folder: string, keys: string[]): Promise<Answer> {
    return this.guarded(async () => {
      const { result, problems } = await this.transfers.call('restore', [folder, keys], timeoutOf(build), log)
      return result ? { key: result } : { problem: problems[0] }
    })
  }

  store({ build, log }: Owner, folder: string, prefix: string): Promise<Answer> {
    // Entries never change, so each save has a key of its own; a restore takes the newest.
    const unique = [process.env.GITHUB_SHA?.slice(0, 12), randomBytes(4).toString('hex')]
    const key = prefix + unique.filter(Boolean).join('-')
    return this.guarded(async () => {
      const { result, problems } = await this.transfers.call('save', [folder, key], timeoutOf(build), log)
      if (result >= 0) return { key }
      // The library blames another job for every refusal, but no other job has this key.
      const refused = ': the service refused; it may be over its quota or read-only'
      const problem = problems[0]?.replace(/, another job may be .*/, refused)
      return { problem: problem ?? 'this job may not write to the cache' }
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

const timeoutOf = ({ options }: Owner['build']) => numberOf(options, 'transfer-timeout') ?? 300
