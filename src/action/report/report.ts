import type { Order } from '../../plan/entry.js'
import { groupFailures } from '../../plan/failures.js'
import { UserError } from '../../spec/errors.js'
import { numberOf, type Values } from '../../spec/options.js'
import { listSome, plural } from '../../util/text.js'
import { annotate, identityOf } from '../annotations.js'
import { say } from '../log.js'
import { writeSummary } from '../markdown.js'
import type { Transfers } from '../transfers.js'
import { collect, type Reported } from './collect.js'
import { headlineOf, summarizeRun, type SharedWarning } from './summary.js'

/** Each warning once, with the builds that have it; the most widespread first. */
function shareWarnings(builds: Reported[]): SharedWarning[] {
  const shared = new Map<string, SharedWarning>()
  for (const { planned, record } of builds) {
    for (const { file, line, column, message } of record?.warnings ?? []) {
      const identity = identityOf({ severity: 'warning', file, line, message })
      if (!shared.has(identity)) shared.set(identity, { file, line, column, message, builds: [] })
      const names = shared.get(identity)!.builds
      if (names.at(-1) !== planned.name) names.push(planned.name)
    }
  }
  return [...shared.values()].sort((a, b) => b.builds.length - a.builds.length)
}

/** `command: report`: one answer for all the builds of a plan. */
export async function runReport(orders: Order[], options: Values, transfers: Transfers): Promise<void> {
  const builds = await collect(orders, transfers, numberOf(options, 'transfer-timeout') ?? 600)
  const failed = builds.flatMap((build) =>
    build.record?.cause ? [{ ...build, cause: build.record.cause }] : [],
  )
  const passed = builds.flatMap(({ planned, record }) => (record && !record.cause ? [planned] : []))
  const groups = groupFailures(failed, passed)
  const warnings = shareWarnings(builds)
  const lost = builds.filter(({ record }) => !record)

  const lines = [
    `${headlineOf(builds)}.`,
    ...groups.flatMap((group) => [
      `${group.title}: ${group.pattern}.`,
      ...group.builds.map(({ planned }) => `  ${planned.name}`),
    ]),
    ...lost.map(({ planned, problem }) => `${planned.name}: ${problem}.`),
    ...warnings.map(
      ({ file, line, message, builds: names }) =>
        `Warned in ${plural(names.length, 'build')}: ${file ? `${file}${line ? `, line ${line}` : ''}: ` : ''}${message}`,
    ),
  ]
  say(lines.join('\n'))
  writeSummary(summarizeRun(builds, groups, warnings))
  annotate(
    warnings.map(({ builds: names, message, ...place }) => ({
      ...place,
      severity: 'warning',
      title: `In ${names.length} of ${plural(builds.length, 'build')}`,
      message: `${message}\n\nIn ${listSome(names, 20)}.`,
    })),
    'the summary',
  )

  const fatal = groups.filter((group) => group.builds.some(({ optional }) => !optional))
  const reasons = [
    ...fatal.slice(0, 10).map(({ title, pattern }) => `${title}: ${pattern}.`),
    ...lost.slice(0, 10).map(({ planned, problem }) => `${planned.name}: ${problem}.`),
  ]
  if (reasons.length > 0) throw new UserError([`${headlineOf(builds)}.`, ...reasons].join('\n'))
}
