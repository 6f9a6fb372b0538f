import path from 'node:path'
import { readCache } from '../../cmake/cache-file.js'
import { configOf } from '../../cmake/commands.js'
import { compilesOf } from '../../cmake/generated.js'
import { configureInputs } from '../../cmake/graph/read.js'
import { BuildError, execute, type Job } from '../../cmake/job.js'
import { lookUp } from '../../host/environment.js'
import { attempt, isInside, readText, remove } from '../../host/files.js'
import { capture, TimedOut, type Command } from '../../host/process.js'
import { listSome, plural } from '../../util/text.js'
import { junitFileOf, testCommand } from './command.js'
import { Progress, readJUnit, type TestReport } from './report.js'
import { findingsOfTests, sanitizerSettings, saysToGoOn } from './sanitizers.js'

interface ListedTest {
  name: string
  command?: string[]
  properties?: { name: string; value: unknown }[]
}

/** Asks CTest what it would run. */
export async function listTests(job: Job): Promise<ListedTest[]> {
  const { stdout } = await capture({
    ...testCommand(job),
    args: ['-C', configOf(job.build), '--show-only=json-v1'],
  })
  return attempt(() => (JSON.parse(stdout.slice(stdout.indexOf('{'))) as { tests: ListedTest[] }).tests) ?? []
}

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

/** Annotates what the sanitizers found, and fails each test that hid a finding behind its exit status. */
async function judgeFindings(job: Job, report: TestReport, { base = {}, env }: Command): Promise<void> {
  const { build, log } = job
  const flags = [...build.cflags, ...build.cxxflags, ...(compilesOf(job) ?? []).flatMap(({ words }) => words)]
  const findings = flags.some((flag) => /^[-/]fsanitize=/.test(flag)) ? findingsOfTests(build) : undefined
  if (!findings?.size) return
  const settings = sanitizerSettings({ ...build, environment: { ...base, ...env } })
  const tests = await listTests(job)
  for (const [name, found] of findings) {
    const properties = (tests.find((test) => test.name === name)?.properties ?? []).map(
      (each) => `${each.name} ${JSON.stringify(each.value)}`,
    )
    const isExpected = properties.some((text) =>
      /^PASS_REGULAR_EXPRESSION .*(Sanitizer|runtime error)/.test(text),
    )
    const failed = report.failed.find((test) => test.name === name)
    const isAllowed = !failed && saysToGoOn([...settings, ...properties])
    if (isExpected && !failed) continue
    for (const finding of found) log.diagnostic({ ...finding, severity: isAllowed ? 'warning' : 'error' })
    if (failed) failed.reason = found[0]!.message
    else if (!isAllowed) {
      report.passed--
      report.failed.push({
        name,
        reason: found[0]!.message,
        output: found
          .map(({ file, line, message }) => `${file ? `${file}:${line}: ` : ''}${message}`)
          .join('\n'),
      })
    }
  }
}

/** Whether the user has told CTest what to do without tests, or only to list them. */
const mayRunNone = ({ args, base = {} }: Command) =>
  /--no-tests[= ]ignore|(^| )(-N|--show-only|--print-labels)\b/.test(args.join(' ')) ||
  lookUp(base, 'CTEST_NO_TESTS_ACTION') === 'ignore'

/** Runs CTest. The report goes to `onReport` whether or not the tests pass. */
export async function test(job: Job, onReport: (report: TestReport) => void): Promise<void> {
  const { build, log } = job
  if (!build.target.runnable && !(await hasEmulator(job))) {
    const notRun = 'this is a cross build, and CMAKE_CROSSCOMPILING_EMULATOR is not set'
    log.notice(`The tests were not run: ${notRun}.`)
    return onReport({ notRun, passed: 0, skipped: 0, failed: [] })
  }
  const junit = junitFileOf(job)
  if (junit) remove(junit)
  else log.note(`A JUnit report needs CMake 3.21 or later, and this is ${job.cmake.version}.`)

  const [command, progress] = [testCommand(job), new Progress()]
  const failure = await execute(log, 'ctest', command, (text) => progress.feed(text)).then(
    () => undefined,
    (error: unknown) => {
      if (error instanceof TimedOut && progress.running.size > 0)
        error.detail = `with these tests running: ${listSome([...progress.running.values()])}`
      if (error instanceof BuildError) return error
      throw error
    },
  )
  const report = (junit ? await readJUnit(junit, progress) : undefined) ?? progress.report()
  await judgeFindings(job, report, command)
  onReport(report)
  if (report.failed.length > 0) {
    const names = report.failed.map(({ name, reason = 'Failed' }) =>
      reason.startsWith('Failed') ? name : `${name} (${reason})`,
    )
    throw new BuildError(`${plural(report.failed.length, 'test')} failed: ${listSome(names)}.`)
  }
  if (failure) throw failure
  if (report.passed + report.skipped === 0 && !mayRunNone(command)) {
    throw new BuildError(
      'no tests were found. Call enable_testing() in the top CMakeLists.txt, check ctest-args, or turn test off.',
    )
  }
}
