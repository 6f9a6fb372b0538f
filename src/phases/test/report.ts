import { stripVTControlCharacters } from 'node:util'
import { Excerpt } from '../../cmake/failed-output.js'
import { readText, writeFile } from '../../host/files.js'

export interface FailedTest {
  name: string
  output: string
  /** As CTest gives it: `Timeout`, `SEGFAULT`, `Failed`. */
  reason?: string
}

export interface TestReport {
  /** Why the tests were not run. */
  notRun?: string
  passed: number
  skipped: number
  failed: FailedTest[]
  /** The tests that passed only on a repeat. */
  flaky?: string[]
  /** The seconds that each test took. */
  times?: Map<string, number>
  junit?: string
}

interface JUnitCase {
  name: string
  status: string
  time?: string
  skipped?: { message?: string }
  failure?: { message?: string }
  'system-out'?: string
}

/** Follows CTest's output, which tells what JUnit does not: which tests are running, and how each one failed. */
export class TestProgress {
  readonly running = new Map<string, string>()
  readonly failed = new Map<string, string>()
  /** CTest gives the reasons in `failed` only at its end, which a run that is stopped does not reach. */
  private readonly failedSoFar = new Set<string>()
  /** For each test that has ended, whether each of its runs passed. */
  private readonly runs = new Map<string, boolean[]>()
  /** The end of what each test printed, if CTest showed it. Its JUnit report has only the start of a long output. */
  readonly outputs = new Map<string, Excerpt>()
  private printing?: Excerpt
  private total = 0
  private inClosingList = false

  feed(text: string): void {
    for (const line of stripVTControlCharacters(text)
      .replace(/\r?\n$/, '')
      .split(/\r?\n/)) {
      const [, started, name] = /^ +Start +(\d+): (.*)/.exec(line) ?? []
      if (started) this.running.set(started, name!.replace(/\s*\(run \d+\/\d+\)$/, ''))
      const ended = /^[ \d/]*Test +#(\d+): /.exec(line)?.[1] ?? ''
      const test = this.running.get(ended)
      if (test) this.runs.set(test, [...(this.runs.get(test) ?? []), / Passed +[\d.]+ sec$/.test(line)])
      this.running.delete(ended)
      if (started || test || /^\d+% tests passed/.test(line)) this.printing = undefined
      this.printing?.add(`${line}\n`)
      if (test && !/ Passed +[\d.]+ sec$/.test(line)) this.outputs.set(test, (this.printing = new Excerpt(0)))
      if (test && /\*\*\*(?!Skipped|Not Run \(Disabled)/.test(line)) this.failedSoFar.add(test)
      else if (test) this.failedSoFar.delete(test)
      this.total = Number(/^\d+% tests passed.* out of (\d+)/.exec(line)?.[1] ?? this.total)
      if (line.startsWith('The following tests ')) this.inClosingList = line.includes('FAILED')
      const [, failed, reason] = (this.inClosingList && /^\s+\d+ - (.*) \(([^()]*)\)/.exec(line)) || []
      if (failed) this.failed.set(failed, reason!)
    }
  }

  flaky(): string[] {
    return [...this.runs].flatMap(([name, passes]) => (passes.at(-1) && passes.includes(false) ? name : []))
  }

  /** For a CMake that writes no JUnit, and for a run that was stopped. */
  report(): TestReport {
    const failed = [...new Set([...this.failed.keys(), ...this.failedSoFar])].map((name) => ({
      name,
      output: this.outputs.get(name)?.toString() ?? '',
      reason: this.failed.get(name),
    }))
    const passed = [...this.runs.values()].filter((passes) => passes.at(-1)).length
    const ended = Math.max(this.total, this.runs.size)
    // With --quiet, CTest lists no test.
    return this.runs.size > 0
      ? { passed, skipped: ended - passed - failed.length, failed }
      : { passed: ended - failed.length, skipped: 0, failed }
  }
}

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', quot: '"', apos: "'", amp: '&' }

/** CTest spells out the characters that XML cannot hold, such as those of colours. */
function textOf(raw = ''): string {
  const decoded = raw
    .replace(/&(lt|gt|quot|apos|amp);/g, (_, name: string) => ENTITIES[name]!)
    .replaceAll('[NON-XML-CHAR-0x1B]', '\x1b')
  return stripVTControlCharacters(decoded).replace(/\[NON-XML-CHAR-0x\w+\]/g, '')
}

export async function readJUnit(junit: string, progress: TestProgress): Promise<TestReport | undefined> {
  const xml = readText(junit)
  if (!xml) return undefined
  const { XMLParser } = await import('fast-xml-parser')
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    parseTagValue: false,
    processEntities: false,
    isArray: (tag) => tag === 'testcase',
  })
  const cases = (parser.parse(xml) as { testsuite?: { testcase?: JUnitCase[] } }).testsuite?.testcase ?? []
  // CTest writes a test whose program is missing as skipped, yet counts it as failed.
  const failed = cases.filter(
    ({ status, skipped }) =>
      status === 'fail' || (status === 'notrun' && !skipped?.message?.startsWith('SKIP_')),
  )
  const passed = cases.filter(({ status }) => status === 'run').length
  const describe = (each: JUnitCase): FailedTest => {
    const name = textOf(each.name)
    const isCut = /output was removed since it exceeds the threshold/.test(each['system-out'] ?? '')
    const reasons = [
      progress.failed.get(name),
      textOf((each.failure ?? each.skipped)?.message).replace(/\s*\n\s*/g, ''),
    ]
    return {
      name,
      output: (isCut && progress.outputs.get(name)?.toString()) || textOf(each['system-out']),
      reason: [...new Set(reasons.filter(Boolean))].join(': ') || undefined,
    }
  }
  const times = new Map(cases.map(({ name, time }) => [textOf(name), Number(time) || 0]))
  return {
    passed,
    times,
    skipped: cases.length - passed - failed.length,
    failed: failed.map(describe),
    junit,
  }
}

/** Adds up the runs of several test presets. */
export class Reports {
  private sum?: TestReport
  private readonly suites: string[] = []

  /** `junit` is the file for all of their JUnit reports. */
  constructor(private readonly junit: string) {}

  add(report: TestReport): TestReport {
    const { sum, junit } = this
    this.suites.push(readText(report.junit ?? '')?.replace(/^<\?xml.*\s*/, '') ?? '')
    if (!sum) return (this.sum = report)
    writeFile(
      junit,
      `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites>\n${this.suites.join('')}</testsuites>\n`,
    )
    const flaky = [...(sum.flaky ?? []), ...(report.flaky ?? [])]
    return (this.sum = {
      passed: sum.passed + report.passed,
      skipped: sum.skipped + report.skipped,
      failed: [...sum.failed, ...report.failed],
      flaky: flaky.length > 0 ? flaky : undefined,
      times: new Map([...(sum.times ?? []), ...(report.times ?? [])]),
      junit,
    })
  }
}
