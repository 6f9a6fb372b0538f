import { digest } from '../../host/digest.js'
import { attempt } from '../../host/files.js'
import { itemFlags, type Combination } from '../../plan/combine.js'
import type { Cause } from '../../plan/failures.js'
import type { Values } from '../../spec/options.js'
import { shorten } from '../../util/text.js'
import type { Annotation } from '../annotations.js'

export const RECORD_VERSION = 1
/** With a dot, so that `files/*` passes over it where a workflow downloads all of a run's artifacts. */
export const RECORD_FILE = '.cmany-record.json'
export const LARGEST_RECORD = 256 * 1024
export const MOST_WARNINGS = 100
const MOST_FLAKY = 50

export type Warning = Pick<Annotation, 'file' | 'line' | 'column' | 'message'>

/** What one build leaves for the report. docs/formats.md describes it. */
export interface BuildRecord {
  name: string
  seconds: number
  /** The seconds of each phase. */
  phases?: Record<string, number>
  /** Present if it failed. */
  cause?: Cause
  /** As its own job judged, whose variables the report cannot see. */
  optional?: boolean
  repeat?: string
  tests?: { passed: number; failed: number; skipped: number }
  /** The tests that passed only on a repeat. */
  flaky?: string[]
  /** What came from the cache, and how many objects there are. */
  cache?: { objects: number; checks: number; sources: number }
  warnings: Warning[]
}

/** The start of the names of a build's records. Two plans of one run may share a name, so its options count too. */
export function recordPrefix(options: Values, planned: Combination): string {
  // A runner may hand a matrix entry on with its keys in another order.
  const sorted = [options, itemFlags(planned)].map((values) => Object.entries(values).sort())
  return `cmany-record-${planned.name.slice(0, 180)}-${digest(planned.name, sorted).slice(0, 8)}-`
}

export function printRecord(record: BuildRecord): string {
  const warnings = record.warnings
    .slice(0, MOST_WARNINGS)
    .map(({ file, line, column, message }) => ({ file, line, column, message: shorten(message, 500) }))
  const repeat = record.repeat && record.repeat.length < 20_000 ? record.repeat : undefined
  const flaky = record.flaky?.slice(0, MOST_FLAKY).map((name) => shorten(name, 200))
  return JSON.stringify({ version: RECORD_VERSION, ...record, repeat, flaky, warnings })
}

type Test = (value: unknown) => boolean
const isText =
  (most: number): Test =>
  (value) =>
    typeof value === 'string' && value.length <= most
const isCount: Test = (value) => typeof value === 'number' && value >= 0 && value < 1e9
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value)
const shaped =
  (fields: Record<string, Test>): Test =>
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    Object.entries(fields).every(([name, test]) => test((value as Record<string, unknown>)[name]))

const isWarning = shaped({
  file: optional(isText(4096)),
  line: optional(isCount),
  column: optional(isCount),
  message: isText(1000),
})
const isRecord = shaped({
  seconds: isCount,
  phases: optional(
    (all) =>
      shaped({})(all) &&
      Object.entries(all as object).every(([name, time]) => /^[a-z]{1,20}$/.test(name) && isCount(time)),
  ),
  cause: optional(shaped({ key: isText(2000), title: isText(2000) })),
  optional: optional((value) => typeof value === 'boolean'),
  repeat: optional(isText(20_000)),
  tests: optional(shaped({ passed: isCount, failed: isCount, skipped: isCount })),
  flaky: optional((list) => Array.isArray(list) && list.length <= MOST_FLAKY && list.every(isText(300))),
  cache: optional(shaped({ objects: isCount, checks: isCount, sources: isCount })),
  warnings: (list) => Array.isArray(list) && list.length <= MOST_WARNINGS && list.every(isWarning),
})

/** Reads the record of one build, or says what is wrong with it. A build wrote it, so nothing in it is trusted. */
export function parseRecord(text: string | undefined, name: string): BuildRecord | string {
  const record = attempt(() => JSON.parse(text ?? '') as BuildRecord & { version?: unknown })
  if (typeof record?.version === 'number' && record.version > RECORD_VERSION)
    return 'was written by a newer release'
  return record?.version === RECORD_VERSION && record.name === name && isRecord(record)
    ? record
    : 'is damaged'
}
