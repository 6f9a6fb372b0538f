import { readText, remove } from '../host/files.js'
import { listSome, plural } from '../spec/errors.js'
import { readCache } from './cache-file.js'
import { junitFileOf, testCommand } from './commands.js'
import { BuildError, execute, type Job } from './job.js'

export interface TestReport {
  /** Why the tests were not run. */
  notRun?: string
  passed: number
  skipped: number
  failed: { name: string; output: string }[]
  junit?: string
}

interface JUnitCase {
  name: string
  status: string
  skipped?: { message?: string }
  'system-out'?: string
}

async function readJUnit(junit: string): Promise<TestReport | undefined> {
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
  const entities: Record<string, string> = { lt: '<', gt: '>', quot: '"', apos: "'", amp: '&' }
  const text = (raw = '') => raw.replace(/&(lt|gt|quot|apos|amp);/g, (_, name: string) => entities[name]!)
  const cases = (parser.parse(xml) as { testsuite?: { testcase?: JUnitCase[] } }).testsuite?.testcase ?? []
  // CTest writes a test whose program is missing as skipped, yet counts it as failed.
  const failed = cases.filter(
    ({ status, skipped }) =>
      status === 'fail' || (status === 'notrun' && !skipped?.message?.startsWith('SKIP_')),
  )
  const passed = cases.filter(({ status }) => status === 'run').length
  return {
    passed,
    skipped: cases.length - passed - failed.length,
    failed: failed.map((each) => ({ name: text(each.name), output: text(each['system-out']) })),
    junit,
  }
}

/** For a CMake that writes no JUnit. */
function readClosingLines(output: string): TestReport {
  const [, failures = 0, total = 0] = /(\d+) tests failed out of (\d+)/.exec(output) ?? []
  const names = output.split('The following tests FAILED:')[1]?.matchAll(/^\s+\d+ - (.*) \(.*\)/gm) ?? []
  return {
    passed: Number(total) - Number(failures),
    skipped: 0,
    failed: [...names].map((line) => ({ name: line[1]!, output: '' })),
  }
}

/** Runs CTest. The report goes to `onReport` whether or not the tests pass. */
export async function test(job: Job, onReport: (report: TestReport) => void): Promise<void> {
  const { build, log } = job
  const emulator =
    build.toolchain?.emulator || readCache(build.buildDir).get('CMAKE_CROSSCOMPILING_EMULATOR')?.value
  if (!build.target.runnable && !emulator) {
    const notRun = 'this is a cross build, and CMAKE_CROSSCOMPILING_EMULATOR is not set'
    log.notice(`The tests were not run: ${notRun}.`)
    return onReport({ notRun, passed: 0, skipped: 0, failed: [] })
  }
  const junit = junitFileOf(job)
  if (junit) remove(junit)
  else log.note(`A JUnit report needs CMake 3.21 or later, and this is ${job.cmake.version}.`)

  const outcome = await execute(log, 'ctest', testCommand(job)).catch((error: unknown) => {
    if (error instanceof BuildError) return error
    throw error
  })
  const output = typeof outcome === 'string' ? outcome : outcome.tail
  const report = (junit ? await readJUnit(junit) : undefined) ?? readClosingLines(output)
  onReport(report)
  if (report.failed.length > 0) {
    throw new BuildError(
      `${plural(report.failed.length, 'test')} failed: ${listSome(report.failed.map(({ name }) => name))}.`,
    )
  }
  if (typeof outcome !== 'string') throw outcome
  if (report.passed + report.skipped === 0 && !build.options['ctest-args']?.includes('--no-tests=ignore')) {
    throw new BuildError(
      'no tests were found. Call enable_testing() in the top CMakeLists.txt, check ctest-args, or turn test off.',
    )
  }
}
