import path from 'node:path'
import { flagsOf } from '../../cmake/generated.js'
import type { Job } from '../../cmake/job.js'
import { sourceFinder } from '../../cmake/own-files.js'
import { lookUp, type Environment } from '../../host/environment.js'
import { attempt, entriesOf, linesOf, statOf } from '../../host/files.js'
import { memo } from '../../util/memo.js'
import { FindingsReader, type Finding } from './findings.js'
import { propertyOf, type ListedTest } from './listed.js'
import type { TestReport } from './report.js'
import { SANITIZER_OPTIONS, saysToGoOn } from './sanitizer-options.js'

const MOST_SHOWN = 5

export const isSanitized = (job: Job) => flagsOf(job).some((flag) => /^[-/]fsanitize=/.test(flag))

/** One run of CTest. */
export interface TestRun {
  job: Job
  env: Environment
  tests: ListedTest[]
  /** When it began. */
  started: number
}

/** The findings in each test's output, from CTest's log, which has the whole output of those that passed too. */
function findingsInOutput({ build }: Job, newReader: () => FindingsReader): Map<string, Finding[]> {
  const folder = path.join(build.buildDir, 'Testing', 'Temporary')
  const readers = new Map<string, FindingsReader>()
  for (const { name } of entriesOf(folder).filter((entry) => /^LastTest(_[\d-]+)?\.log$/.test(entry.name))) {
    let reader: FindingsReader | undefined
    for (const line of linesOf(path.join(folder, name))) {
      const test = /^\d+\/\d+ Test: (.*)/.exec(line)?.[1]
      if (test) readers.set(test, (reader = readers.get(test) ?? newReader()))
      reader?.read(line)
    }
  }
  return new Map([...readers].map(([test, { findings }]) => [test, findings]))
}

const environmentOf = (test?: ListedTest) => [
  ...propertyOf(test, 'ENVIRONMENT'),
  ...propertyOf(test, 'ENVIRONMENT_MODIFICATION'),
]

/** The options of the sanitizers that a test may have run with. */
const settingsOf = ({ env }: TestRun, test?: ListedTest) => [
  ...SANITIZER_OPTIONS.map((name) => lookUp(env, name) ?? ''),
  ...environmentOf(test).filter((pair) => SANITIZER_OPTIONS.includes(pair.split('=')[0]!)),
]

/** The logs that `log_path` had the sanitizers write in this run, each with the tests that may have written it. */
function logFilesOf(run: TestRun): Map<string, ListedTest[]> {
  const listed = memo(entriesOf)
  const writers = new Map<string, ListedTest[]>()
  for (const test of run.tests) {
    const given = settingsOf(run, test).flatMap((text) => [
      ...text.matchAll(/log_path=(?:"([^"]*)"|'([^']*)'|([^\s:,]+))/g),
    ])
    const cwd = path.resolve(run.job.build.buildDir, propertyOf(test, 'WORKING_DIRECTORY')[0] ?? '.')
    for (const name of new Set(given.map((each) => each.slice(1).find(Boolean) ?? ''))) {
      const prefix = path.resolve(cwd, name)
      for (const entry of /^std(err|out)$/.test(name) ? [] : listed(path.dirname(prefix))) {
        const file = path.join(path.dirname(prefix), entry.name)
        if (entry.isFile() && file.startsWith(`${prefix}.`) && statOf(file)!.mtimeMs >= run.started)
          writers.set(file, [...(writers.get(file) ?? []), test])
      }
    }
  }
  return writers
}

/** The findings of each test. Those of a log that several tests share go by the name of the file, unless they name a test's program. */
function findingsOf(run: TestRun): Map<string, Finding[]> {
  const locate = sourceFinder(run.job.build)
  const found = findingsInOutput(run.job, () => new FindingsReader(locate))
  for (const [file, writers] of logFilesOf(run)) {
    const reader = new FindingsReader(locate)
    for (const line of linesOf(file)) reader.read(line)
    const isNamed = ({ command: [program = ''] = [] }: ListedTest) =>
      reader.findings.some(({ text }) => text.includes(`${path.basename(program)}+0x`))
    const likely = writers.length > 1 ? writers.filter(isNamed) : writers
    const name = likely.length === 1 ? likely[0]!.name : path.basename(file)
    found.set(name, [
      ...(found.get(name) ?? []),
      ...reader.findings.map((each) => ({ ...each, isSigned: true })),
    ])
  }
  return found
}

/** Whether a test asks for this very finding. A pattern that matches anything does not. */
function expects(test: ListedTest | undefined, { text }: Finding): boolean {
  const report = text
    .split('\n')
    .filter((line, at) => at === 0 || line.startsWith('SUMMARY: '))
    .join('\n')
  const patterns = propertyOf(test, 'PASS_REGULAR_EXPRESSION').flatMap(
    (each) => attempt(() => new RegExp(each, 's')) ?? [],
  )
  return patterns.some((pattern) => pattern.test(report) && !pattern.test('any 1 text\n'))
}

/** Annotates what the sanitizers found, and fails each test that hid a finding behind its exit status. */
export function failTestsWithFindings(run: TestRun, report: TestReport): void {
  const { build, log } = run.job
  const { tests } = run
  const flags = [...build.cflags, ...build.cxxflags]
  for (const [name, all] of findingsOf(run)) {
    const test = tests.find((each) => each.name === name)
    const failed = report.failed.find((each) => each.name === name)
    // A test's own options replace those that make UBSan sign.
    const mayBeUnsigned = environmentOf(test).some((pair) => pair.startsWith('UBSAN_OPTIONS='))
    const found = all
      .filter(
        (each) =>
          each.isSigned ||
          (mayBeUnsigned && /\.(c|cc|cpp|cxx|h|hh|hpp|hxx|m|mm|inl|ipp)$/i.test(each.diagnostic.file ?? '')),
      )
      .filter((each) => failed ?? !expects(test, each))
      .slice(0, MOST_SHOWN)
    const isAllowed = !failed && saysToGoOn([...flags, ...settingsOf(run, test)])
    for (const { diagnostic } of found)
      log.diagnostic({ ...diagnostic, severity: isAllowed ? 'warning' : 'error' })
    const reason = found[0]?.diagnostic.message
    if (!reason || isAllowed) continue
    if (failed)
      Object.assign(failed, {
        reason,
        output: failed.output.includes(reason) ? failed.output : failed.output + found[0]!.text,
      })
    else {
      if (test) report.passed--
      report.failed.push({ name, reason, output: found.map(({ text }) => text).join('') })
    }
  }
}
