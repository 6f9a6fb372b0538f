import path from 'node:path'
import { readCache } from '../../cmake/cache-file.js'
import { ownFile } from '../../cmake/commands.js'
import { configureInputs } from '../../cmake/graph/read.js'
import { BuildError, execute, type Job } from '../../cmake/job.js'
import { remarkOnPresets, runsOf } from '../../cmake/phase-presets.js'
import { testSwitchesIn } from '../../cmake/switches.js'
import { lookUp, mergeEnvironments } from '../../host/environment.js'
import { isInside, readText, remove } from '../../host/files.js'
import { Stopped, type Command } from '../../host/process.js'
import { listSome, plural } from '../../util/text.js'
import { junitFileOf, testCommand } from './command.js'
import { listTests } from './listed.js'
import { TestProgress, readJUnit, Reports, type TestReport } from './report.js'
import { isSanitized, failTestsWithFindings } from './sanitizers.js'

/** Whether the tests of a build for another machine have something to run their programs with. */
async function hasEmulator(job: Job): Promise<boolean> {
  const { toolchain, buildDir, projectDir } = job.build
  if (toolchain?.emulator || readCache(buildDir).get('CMAKE_CROSSCOMPILING_EMULATOR')?.value) return true
  const isBuilt = (word = '') =>
    path.isAbsolute(word) && (isInside(buildDir, word) || isInside(projectDir, word))
  const wrappers = (await listTests(job)).flatMap(({ command: [first = '', ...rest] = [] }) =>
    rest.some(isBuilt) ? [first] : [],
  )
  if (wrappers.some((program) => /^(qemu-|wine|node(js)?\b|wasm)/.test(path.basename(program)))) return true
  const setsOne = (file: string) =>
    isInside(projectDir, file) && /^[^#\n]*CROSSCOMPILING_EMULATOR/m.test(readText(file) ?? '')
  return wrappers.length > 0 && configureInputs(buildDir).some(setsOne)
}

/** Whether the user has told CTest what to do without tests, or only to list them. */
const mayRunNone = ({ args, base = {} }: Command) =>
  /--no-tests[= ]ignore|(^| )(-N|--show-only|--print-labels)\b/.test(args.join(' ')) ||
  lookUp(base, 'CTEST_NO_TESTS_ACTION') === 'ignore'

function stoppedRun(error: Stopped, progress: TestProgress): [TestReport, Stopped] {
  const report = progress.report()
  const [failed, running] = [report.failed.map(({ name }) => name), [...progress.running.values()]]
  const parts = [
    running.length > 0 && `with these tests running: ${listSome(running)}`,
    failed.length > 0 && `after these had failed: ${listSome(failed)}`,
  ]
  error.detail = parts.filter(Boolean).join(', ') || error.detail
  return [report, error]
}

/** Runs CTest once. Gives its report, and the error if it failed. */
async function runCTest(job: Job): Promise<[TestReport, Error?]> {
  const { log } = job
  const junit = junitFileOf(job)
  if (junit) remove(junit)
  else log.note(`A JUnit report needs CMake 3.21 or later, and this is ${job.cmake.version}.`)

  const command = testCommand(job)
  const progress = new TestProgress()
  // Listing the tests overwrites CTest's log, so it comes first.
  const tests = isSanitized(job) ? await listTests(job) : undefined
  const started = Date.now()
  const failure = await execute(log, 'ctest', command, (text) => progress.feed(text)).then(
    () => undefined,
    (error: unknown) => {
      if (error instanceof BuildError || error instanceof Stopped) return error
      throw error
    },
  )
  if (failure instanceof Stopped) return stoppedRun(failure, progress)
  const report = (junit ? await readJUnit(junit, progress) : undefined) ?? progress.report()
  if (tests)
    failTestsWithFindings(
      { job, tests, env: mergeEnvironments([command.base, command.env]), started },
      report,
    )
  const flaky = progress.flaky().filter((name) => !report.failed.some((each) => each.name === name))
  if (flaky.length > 0) report.flaky = flaky
  return [report, errorOf(job, report, command, failure)]
}

function howToGetTests({ build }: Job): string {
  const { usual, unusual } = testSwitchesIn(readCache(build.buildDir))
  const options = usual.length > 0 ? usual : unusual
  return options.length > 0
    ? `Add ${options.slice(0, 3).join(' or ')} to cmake-vars (-V), check ctest-args, or turn test off.`
    : 'Call enable_testing() in the top CMakeLists.txt, check ctest-args, or turn test off.'
}

function errorOf(
  job: Job,
  { failed, passed, skipped }: TestReport,
  command: Command,
  failure?: BuildError,
): BuildError | undefined {
  const names = failed.map(({ name, reason = 'Failed' }) =>
    reason.startsWith('Failed') ? name : `${name} (${reason})`,
  )
  if (names.length > 0) return new BuildError(`${plural(names.length, 'test')} failed: ${listSome(names)}.`)
  if (failure || passed + skipped > 0 || mayRunNone(command)) return failure
  return new BuildError(`no tests were found. ${howToGetTests(job)}`)
}

/** Runs CTest, for each test preset until one fails. The report goes to `onReport` whether or not the tests pass. */
export async function test(job: Job, onReport: (report: TestReport) => void): Promise<void> {
  const { build, log } = job
  if (!build.target.runnable && !(await hasEmulator(job))) {
    const notRun = 'this is a cross build, and CMAKE_CROSSCOMPILING_EMULATOR is not set'
    log.notice(`The tests were not run: ${notRun}.`)
    return onReport({ notRun, passed: 0, skipped: 0, failed: [] })
  }
  remarkOnPresets(job, 'test')
  const reports = new Reports(ownFile(build, 'junit.xml'))
  for (const run of runsOf(job, 'test')) {
    const [report, error] = await runCTest(run)
    if (report.flaky) log.notice(`Flaky, since they passed only on a repeat: ${listSome(report.flaky)}.`)
    onReport(reports.add(report))
    if (error) throw error
    if (report.passed === 0 && report.skipped > 0)
      log.warning(`no test ran: CTest skipped ${plural(report.skipped, 'test')}, or found them disabled.`)
  }
}
