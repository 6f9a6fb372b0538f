import * as core from '@actions/core'
import { planHere } from '../host/checkout.js'
import type { Dropped } from '../plan/combine.js'
import { machineOf } from '../plan/jobs.js'
import { headlineOf } from '../plan/matrix.js'
import { LIMITS } from '../spec/limits.js'
import { isOn } from '../spec/options.js'
import type { Spec } from '../spec/spec.js'
import { plural } from '../util/text.js'
import { say } from './log.js'
import { code, details, table, text, writeSummary } from './markdown.js'
import { packMatrix } from './report/packed-matrix.js'

const MOST_ROWS = 1000

export function droppedSection(dropped: Dropped[]): string[] {
  if (dropped.length === 0) return []
  const rows = dropped.slice(0, MOST_ROWS).map(({ name, reason }) => [code(name), text(reason)])
  const more = dropped.length > MOST_ROWS ? `, of which the first ${MOST_ROWS} are shown` : ''
  return [
    details(`${plural(dropped.length, 'combination')} dropped${more}`, table(['Build', 'Reason'], rows)),
  ]
}

export function runPlan(spec: Spec): void {
  const plan = planHere(spec)
  const { matrix, builds, dropped, warnings } = plan
  for (const warning of warnings) core.warning(warning)
  const [machines, names, headline] = [
    builds.map(machineOf),
    builds.map(({ combination }) => combination.name),
    headlineOf(plan),
  ]
  say([`Planned ${headline}.`, ...names.map((name, at) => `  ${name} on ${machines[at]}`)].join('\n'))
  if (isOn(spec.options, 'explain'))
    for (const { name, reason } of dropped) say(`Dropped ${name}: ${reason}.`)

  const json = JSON.stringify(matrix)
  core.setOutput('matrix', json)
  if (isOn(spec.options, 'report')) {
    core.setOutput('report-matrix', packMatrix(json))
    if (json.length > LIMITS.entryCharacters.other)
      say('The output matrix is too large for an input, so give the report the output report-matrix.')
  }
  core.setOutput('count', matrix.include.length)
  core.setOutput('names', JSON.stringify(names))
  const rows = names.map((name, at) => [code(name), text(machines[at]!)])
  writeSummary([
    `### Planned ${headline}`,
    ...(rows.length > 0 ? [table(['Build', 'Runner'], rows)] : []),
    ...droppedSection(dropped),
  ])
}
