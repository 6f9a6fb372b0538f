// What the project needs in order to configure, and to have tests.
import path from 'node:path'
import { bundledIn } from '../../cmake/own-files.js'
import { testSwitchesIn } from '../../cmake/switches.js'
import { describePackage, knownPackage, type KnownPackage } from '../../toolchain/known-packages.js'
import { listSome, plural } from '../../util/text.js'
import type { Choice, Findings } from './findings.js'
import { addsTests, outlookWith, type Outlook } from './outlook.js'
import { provideForRunners } from './runners.js'
import type { Trial } from './trial.js'

const MOST_UNUSUAL = 6

/** Tests that CTest lists count most. Beyond the first switch for tests, only that list can justify another. */
function hasMoreTests(next: Outlook, best: Outlook): boolean {
  if (next.testsBy === 'list') return next.trial.tests.length > best.trial.tests.length
  if (!next.testsBy || !best.testsBy) return Boolean(next.testsBy)
  return best.testsBy === 'framework' && !best.choices.some(({ tests }) => tests)
}

/** The switches for tests, without those of a bundled library such as GoogleTest. */
function ownSwitches({ cache, calls, job }: Trial, kind: 'usual' | 'unusual'): string[] {
  const isBundled = bundledIn(job!.build)
  return testSwitchesIn(cache)[kind].filter((each) => {
    const declared = calls.filter(({ cmd, args }) => cmd.endsWith('option') && each.startsWith(`${args[0]}=`))
    const isCTests = each.startsWith('BUILD_TESTING=')
    return isCTests || declared.length === 0 || declared.some(({ file }) => !isBundled(path.dirname(file)))
  })
}

/** Turns on the switches that give more tests. One of them may bring out another. */
async function turnTestsOn(findings: Findings, first: Outlook): Promise<Outlook> {
  let best = first
  let failed: { trial: Trial; values: string[] } | undefined
  const tried = new Set<string>()
  const untried = (kind: 'usual' | 'unusual') =>
    ownSwitches(best.trial, kind).filter((each) => !tried.has(each))
  async function turnOn(values: string[]): Promise<void> {
    for (const each of values) tried.add(each)
    const listed = best.trial.tests.length
    const guess: Choice = {
      option: 'cmake-vars',
      values,
      reason: 'turns the tests on',
      tests: listed > 0 ? 'more' : 'first',
    }
    const next = await outlookWith(findings, [...best.choices, guess])
    if (next.fails) failed ??= { trial: next.trial, values }
    if (!hasMoreTests(next, best)) return
    if (next.testsBy === 'list')
      guess.reason = `CTest then lists ${plural(next.trial.tests.length, 'test')}, not ${listed}`
    best = next
  }
  async function turnOnUsual(): Promise<void> {
    for (let [each] = untried('usual'); each; [each] = untried('usual')) await turnOn([each])
  }

  await turnOnUsual()
  if (!best.testsBy && tried.size > 1) await turnOn([...tried])
  for (const each of untried('unusual').slice(0, MOST_UNUSUAL)) if (!best.testsBy) await turnOn([each])
  await turnOnUsual()
  if (!best.testsBy && failed)
    reportFailure(findings, failed.trial, `test is off, since ${failed.values.join(' with ')}`)
  else if (!best.testsBy) reportNoTests(findings, best.trial)
  return best
}

function reportFailure(findings: Findings, { failure }: Trial, what: string): void {
  const unknown = failure!.missing.filter((name) => !knownPackage(name))
  findings.open.push(
    unknown.length > 0
      ? `${what} needs ${listSome(unknown)}, which this machine lacks. Install it, and add its apt and Homebrew names to packages.`
      : `${what} did not configure: ${failure!.reason}`,
  )
}

/** The jobs get what this machine lacks, so they build what no trial can. */
export function leaveToJobs(findings: Findings, lacks: KnownPackage[], what: string): void {
  for (const known of lacks) findings.need(known)
  findings.isPartial = true
  const names = lacks.map((known) => `${known.name} (${describePackage(known)})`).join(' and ')
  findings.open.push(
    `${what} ${names}, which this machine lacks. The jobs install it. To have that tried here, delete cmany.yml and run "cmany init --setup".`,
  )
}

function reportNoTests(findings: Findings, trial: Trial): void {
  const programs = trial.targets.filter(({ type, name }) => type === 'EXECUTABLE' && /test/i.test(name))
  const advice = addsTests(trial)
    ? 'Call enable_testing() in the top CMakeLists.txt'
    : programs.length > 0
      ? `Call enable_testing(), and add_test() for ${listSome(
          programs.map(({ name }) => name),
          3,
        )}`
      : 'Give it one'
  findings.open.push(
    `CTest lists no test in the top project, so test is off there. ${advice}, and add "test: true".`,
  )
}

/** Gives the trial of all that this machine can configure, if there is one. */
export async function findConfiguration(findings: Findings): Promise<Trial | undefined> {
  const first = await outlookWith(findings, [])
  if (first.fails) {
    findings.choices.push(...first.choices)
    await provideForRunners(findings, first.trial)
    reportFailure(findings, first.trial, 'The project')
    findings.open.push(
      'Nothing could be confirmed, so test is off. Mend that, delete cmany.yml, and run "cmany init" again.',
    )
    return undefined
  }
  const best = await turnTestsOn(findings, first)
  const isConfirmed = best.lacks.length === 0
  for (const choice of best.choices)
    findings.choices.push(
      isConfirmed || first.choices.includes(choice) ? choice : { ...choice, only: 'jobs' },
    )
  const here = isConfirmed ? best.trial : first.trial
  if (!isConfirmed) leaveToJobs(findings, best.lacks, here.failure ? 'The project needs' : 'The tests need')
  if (best.trial.failure?.missing.some((name) => !knownPackage(name)))
    reportFailure(findings, best.trial, 'It also')
  if (best.testsBy === 'list') findings.choose('test', 'true', 'CTest lists tests', { tests: 'first' })
  else if (best.testsBy)
    findings.choose('test', 'true', 'the project has tests; they could not run here', { only: 'jobs' })
  await provideForRunners(findings, best.trial)
  return here.failure ? undefined : here
}
