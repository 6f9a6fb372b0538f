import path from 'node:path'
import { inTemporaryFolder, readText, statOf } from '../../host/files.js'
import type { Combination } from '../../plan/combine.js'
import type { Order } from '../../plan/entry.js'
import { messageOf, UserError } from '../../spec/errors.js'
import { isOn } from '../../spec/options.js'
import { isOptional } from '../../toolchain/optional.js'
import { hasArtifactService, type Transfers } from '../transfers.js'
import { LARGEST_RECORD, parseRecord, RECORD_FILE, recordPrefix, type BuildRecord } from './record.js'

/** A planned build, with its record or the reason why there is none. */
export interface Reported {
  planned: Combination
  /** Equal for the builds of one job. */
  job: number
  optional: boolean
  record?: BuildRecord
  problem?: string
}

/** Without a token, the list of a run's artifacts is reported to end here. */
const MOST_LISTED = 1000

interface Listed {
  id: number
  name: string
  size: number
}

/** For each prefix, the newest attempt's record from each job that made the build. Mostly that is one job. */
function newestRecords(artifacts: Listed[]): Map<string, Listed[]> {
  const newest = new Map<string, Listed & { prefix: string; attempt: number }>()
  for (const artifact of artifacts) {
    const [, prefix, job, attempt] = /^(cmany-record-.*-)(\w+)-(\d+)$/.exec(artifact.name) ?? []
    const known = newest.get(`${prefix}${job}`)
    if (prefix && (!known || (Number(attempt) - known.attempt || artifact.id - known.id) > 0))
      newest.set(prefix + job!, { ...artifact, prefix, attempt: Number(attempt) })
  }
  const byPrefix = new Map<string, Listed[]>()
  for (const each of newest.values()) byPrefix.set(each.prefix, [...(byPrefix.get(each.prefix) ?? []), each])
  return byPrefix
}

/** Reads this run's records of all the planned builds. */
export async function collect(orders: Order[], transfers: Transfers, seconds: number): Promise<Reported[]> {
  if (orders.length === 0) return []
  if (!orders.some(({ options }) => isOn(options, 'report')))
    throw new UserError('the builds of this matrix upload no results. Set report: true on the planning step.')
  if (!hasArtifactService())
    throw new UserError('there is no artifact service here, so no build result can be read.')
  const failed = (error: unknown): never => {
    throw new UserError(`the build results could not be read: ${messageOf(error)}. Run this job again.`)
  }
  const { result: listed } = await transfers.call('list', [], seconds).catch(failed)
  const byPrefix = newestRecords(listed)
  const noRecord =
    listed.length >= MOST_LISTED
      ? `its result was not found, but GitHub lists only ${MOST_LISTED} of a run's artifacts. Upload fewer, as with upload: false`
      : 'it left no result: it was cancelled, or its runner was lost'
  const builds = orders.flatMap((order, job) =>
    order.combinations.map((planned) => ({
      planned,
      job,
      optional: isOptional({ spec: order, planned }),
      artifacts: byPrefix.get(recordPrefix(order.options, planned)) ?? [],
    })),
  )

  return inTemporaryFolder(async (root) => {
    const folderOf = ({ id }: Listed) => path.join(root, String(id))
    const wanted = builds.flatMap(({ artifacts }) => artifacts).filter(({ size }) => size <= LARGEST_RECORD)
    const downloads = wanted.map((each) => ({ id: each.id, folder: folderOf(each) }))
    const { result: problems } = await transfers.call('download', [downloads], seconds).catch(failed)
    function read(artifact: Listed, name: string): BuildRecord | string {
      const file = path.join(folderOf(artifact), RECORD_FILE)
      const [stats, problem] = [statOf(file, false), problems[wanted.indexOf(artifact)]]
      const isHuge = Math.max(artifact.size, stats?.size ?? 0) > LARGEST_RECORD
      const record = isHuge
        ? 'is too large'
        : problem
          ? `could not be read (${problem})`
          : parseRecord(stats?.isFile() ? readText(file) : undefined, name)
      return typeof record === 'string' ? `its result ${artifact.name} ${record}` : record
    }
    return builds.map(({ artifacts, ...build }): Reported => {
      const records = artifacts.map((artifact) => read(artifact, build.planned.name))
      const worst = records.find((each) => typeof each === 'string' || each.cause) ?? records[0] ?? noRecord
      if (typeof worst === 'string') return { ...build, problem: worst }
      return { ...build, record: worst, optional: worst.optional ?? build.optional }
    })
  })
}
