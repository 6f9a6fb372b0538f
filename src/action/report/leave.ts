import path from 'node:path'
import { inTemporaryFolder, writeFile } from '../../host/files.js'
import type { Combination } from '../../plan/combine.js'
import { messageOf } from '../../spec/errors.js'
import { numberOf, type Values } from '../../spec/options.js'
import { jobIdentity } from '../artifacts.js'
import { jobNote } from '../job-notes.js'
import { say } from '../log.js'
import { hasArtifactService, type Transfers } from '../transfers.js'
import { printRecord, RECORD_FILE, recordPrefix, type BuildRecord } from './record.js'

function sumOf(
  first: Record<string, number> = {},
  second: Record<string, number> = {},
): Record<string, number> {
  const names = Object.keys({ ...first, ...second })
  return Object.fromEntries(names.map((name) => [name, (first[name] ?? 0) + (second[name] ?? 0)]))
}

/**
 * Uploads a build's record, and tells whether that worked; it fails no build. `planned` are the options of the plan, and
 * `options` those of this step.
 */
export async function leaveRecord(
  transfers: Transfers,
  { planned, options }: Record<'planned' | 'options', Values>,
  combination: Combination,
  record: BuildRecord,
): Promise<boolean> {
  const name = `${recordPrefix(planned, combination)}${jobIdentity().slice(0, 6)}-${Number(process.env.GITHUB_RUN_ATTEMPT) || 1}`
  // The steps of one job add up.
  const note = jobNote<BuildRecord>('record', name)
  const earlier = note.read()
  const whole: BuildRecord = {
    ...record,
    seconds: record.seconds + (earlier?.seconds ?? 0),
    phases: sumOf(earlier?.phases, record.phases),
    cause: earlier?.cause ?? record.cause,
    tests: record.tests ?? earlier?.tests,
    flaky: record.flaky ?? earlier?.flaky,
    cache: record.cache && {
      ...record.cache,
      objects: record.cache.objects + (earlier?.cache?.objects ?? 0),
      checks: record.cache.checks + (earlier?.cache?.checks ?? 0),
    },
    warnings: [...(earlier?.warnings ?? []), ...record.warnings],
  }
  try {
    if (!hasArtifactService()) throw new Error('there is no artifact service here')
    await inTemporaryFolder(async (root) => {
      const file = path.join(root, RECORD_FILE)
      writeFile(file, printRecord(whole))
      const request = {
        name,
        root,
        files: [file],
        retentionDays: numberOf(options, 'retention-days'),
        replace: Boolean(earlier),
      }
      await transfers.call('upload', [request], numberOf(options, 'transfer-timeout') ?? 120)
    })
    note.write(whole)
    return true
  } catch (error) {
    say(`The result of ${record.name} was not uploaded, so the report will lack it: ${messageOf(error)}`)
    return false
  }
}
