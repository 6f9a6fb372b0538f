import { fileAndLine } from '../../cmake/diagnostics.js'
import type { Combination } from '../../plan/combine.js'
import type { FailureGroup } from '../../plan/failures.js'
import { ITEM_CLASSES, type ItemClass } from '../../spec/options.js'
import { groupBy } from '../../util/group.js'
import { plural, shorten } from '../../util/text.js'
import { block, code, details, table, text } from '../markdown.js'
import type { Reported } from './collect.js'
import type { BuildRecord, Warning } from './record.js'

export interface SharedWarning extends Warning {
  builds: string[]
}

const MOST_GROUPS = 30
const MOST_NAMES = 12
const MOST_WARNINGS = 50
const MOST_COLUMNS = 9
const ROWS_AT_ONCE = 256

const markOf = ({ record, optional }: Reported) =>
  !record ? '❔' : !record.cause ? '✅' : optional ? '⚠️' : '❌'

const resultOf = (build: Reported) =>
  `${markOf(build)} ${!build.record ? 'no result' : !build.record.cause ? 'passed' : build.optional ? 'failed, optional' : 'failed'}`

function timeOf(seconds: number): string {
  const whole = Math.round(seconds)
  return whole < 60 ? `${whole} s` : `${Math.floor(whole / 60)} min ${whole % 60} s`
}

const testsOf = ({ tests }: BuildRecord) =>
  Object.entries({ passed: tests?.passed, failed: tests?.failed, skipped: tests?.skipped })
    .flatMap(([what, count]) => (count ? `${count} ${what}` : []))
    .join(', ')

const sparedOf = ({ cache }: BuildRecord) =>
  cache && cache.objects + cache.checks > 0
    ? `${cache.objects} of ${plural(cache.sources, 'object')}, ${plural(cache.checks, 'check')}`
    : 'nothing'

function namesOf(names: string[]): string {
  const more = names.length - MOST_NAMES
  return names.slice(0, MOST_NAMES).map(code).join(', ') + (more > 0 ? ` and ${more} more` : '')
}

/** The first `split` classes down the side and the others across; nothing if that is too much to take in at a glance. */
function gridOf(builds: Reported[], split: number): string | undefined {
  const labelBy = (classes: ItemClass[]) => {
    const varying = classes.filter(
      (of) => new Set(builds.map(({ planned }) => planned.items[of].name)).size > 1,
    )
    return ({ items }: Combination) => varying.map((of) => items[of].name).filter((name) => name !== 'none')
  }
  const [down, across] = [labelBy(ITEM_CLASSES.slice(0, split)), labelBy(ITEM_CLASSES.slice(split))]
  const grid = new Map<string, Map<string, string>>()
  const columns = new Set<string>()
  for (const build of builds) {
    const [row, column] = [
      text(down(build.planned).join(' ')),
      across(build.planned).map(text).join('<br>') || 'plain',
    ]
    grid.set(row, (grid.get(row) ?? new Map<string, string>()).set(column, markOf(build)))
    columns.add(column)
  }
  if (grid.size < 2 || grid.size > 64 || columns.size < 2 || columns.size > MOST_COLUMNS) return undefined
  return table(
    ['', ...columns],
    [...grid].map(([row, cells]) => [row, ...[...columns].map((column) => cells.get(column) ?? '')]),
  )
}

/** Machines and compilers go down the side, with more classes if the grid would be too wide. */
const overview = (builds: Reported[]) => [3, 4, 5].flatMap((split) => gridOf(builds, split) ?? []).slice(0, 1)

function describeGroup({ title, builds, pattern }: FailureGroup<Reported>): string {
  const repeat = builds.map(({ record }) => record!.repeat).find(Boolean)
  return [
    `#### ${builds.every(({ optional }) => optional) ? '⚠️' : '❌'} ${text(shorten(title, 300))}`,
    `**Which:** ${text(pattern)}.`,
    ...(repeat ? [block(repeat, 'sh')] : []),
    details(plural(builds.length, 'build'), namesOf(builds.map(({ planned }) => planned.name))),
  ].join('\n\n')
}

function flakySection(builds: Reported[]): string[] {
  const byTest = new Map<string, string[]>()
  for (const { planned, record } of builds)
    for (const test of record?.flaky ?? []) byTest.set(test, [...(byTest.get(test) ?? []), planned.name])
  if (byTest.size === 0) return []
  const rows = [...byTest].slice(0, MOST_WARNINGS).map(([test, names]) => [code(test), namesOf(names)])
  return [`#### ${plural(byTest.size, 'flaky test')}`, table(['Test', 'Passed only on a repeat in'], rows)]
}

const sum = (values: number[]) => values.reduce((all, each) => all + each, 0)
const secondsOf = (records: BuildRecord[]) => sum(records.map(({ seconds }) => seconds))

function recordsByJob(builds: Reported[]): BuildRecord[][] {
  const recorded = builds.filter(({ record }) => record)
  return [...groupBy(recorded, ({ job }) => job).values()].map((members) =>
    members.map(({ planned, record }) => ({ ...record!, name: planned.name })),
  )
}

/** GitHub bills each job in whole minutes. */
function costOf(builds: Reported[]): string {
  const jobs = recordsByJob(builds)
  const minutes = sum(jobs.map((records) => Math.max(1, Math.ceil(secondsOf(records) / 60))))
  const setup = sum(jobs.flat().map(({ phases }) => phases?.setup ?? 0))
  const time = `${timeOf(secondsOf(jobs.flat()))}, of which set-up was ${timeOf(setup)}`
  return `${plural(jobs.length, 'job')} built for ${time}. With each job rounded up, that is at least ${plural(minutes, 'minute')}.`
}

/** A run takes as long as its slowest job. */
function slowestJob(builds: Reported[]): string[] {
  const [records] = recordsByJob(builds).sort((a, b) => secondsOf(b) - secondsOf(a))
  if (!records) return []
  const secondsIn = (phase: string) => sum(records.map(({ phases }) => phases?.[phase] ?? 0))
  const [phase] = records
    .flatMap(({ phases = {} }) => Object.keys(phases))
    .sort((a, b) => secondsIn(b) - secondsIn(a))
  const name = code(records[0]!.name) + (records.length > 1 ? ` +${records.length - 1}` : '')
  const longest = phase ? ` Its longest phase was ${phase}, with ${timeOf(secondsIn(phase))}.` : ''
  return [`The slowest job was ${name}, with ${timeOf(secondsOf(records))}.${longest}`]
}

export function headlineOf(builds: Reported[]): string {
  const count = (mark: string) => builds.filter((build) => markOf(build) === mark).length
  const parts = [
    count('❌') > 0 && `${count('❌')} failed`,
    count('⚠️') > 0 && `${count('⚠️')} optional failed`,
    count('❔') > 0 && `${count('❔')} without a result`,
  ]
  return [`${count('✅')} of ${plural(builds.length, 'build')} passed`, ...parts.filter(Boolean)].join(', ')
}

/** The sections of the report, the most important first. */
export function summarizeRun(
  builds: Reported[],
  groups: FailureGroup<Reported>[],
  warnings: SharedWarning[],
): string[] {
  const lost = builds.filter(({ record }) => !record)
  const isGreen = lost.length === 0 && builds.every((build) => markOf(build) !== '❌')
  const rows = builds.map((build) => {
    const { record, planned } = build
    return [
      code(planned.name),
      resultOf(build),
      ...(record ? [testsOf(record), timeOf(record.seconds), sparedOf(record)] : ['', '', '']),
    ]
  })
  const warningRows = warnings
    .slice(0, MOST_WARNINGS)
    .map(({ file, line, message, builds: names }) => [
      file ? code(shorten(fileAndLine({ file, line }), 200)) : '',
      text(shorten(message, 300)),
      names.length === builds.length
        ? 'all'
        : names.length > 3
          ? plural(names.length, 'build')
          : namesOf(names),
    ])
  const more = (count: number, what: string) =>
    count > 0 ? [`There ${count === 1 ? 'is' : 'are'} ${plural(count, `more ${what}`)}; see the log.`] : []
  return [
    `### ${isGreen ? '✅' : '❌'} ${headlineOf(builds)}`,
    ...overview(builds),
    ...groups.slice(0, MOST_GROUPS).map(describeGroup),
    ...more(groups.length - MOST_GROUPS, 'failure'),
    ...(lost.length > 0
      ? [
          '#### ❔ Builds without a result',
          lost
            .slice(0, MOST_GROUPS)
            .map(({ planned, problem }) => `- ${code(planned.name)}: ${text(shorten(problem!, 400))}`)
            .join('\n'),
        ]
      : []),
    ...flakySection(builds),
    ...(warnings.length > 0
      ? [`#### ${plural(warnings.length, 'warning')}`, table(['Where', 'Warning', 'Builds'], warningRows)]
      : []),
    ...more(warnings.length - MOST_WARNINGS, 'warning'),
    ...(builds.length > 0 ? ['#### Builds', costOf(builds), ...slowestJob(builds)] : []),
    ...Array.from({ length: Math.ceil(rows.length / ROWS_AT_ONCE) }, (_, at) =>
      table(
        ['Build', 'Result', 'Tests', 'Time', 'From the cache'],
        rows.slice(at * ROWS_AT_ONCE, (at + 1) * ROWS_AT_ONCE),
      ),
    ),
  ]
}
