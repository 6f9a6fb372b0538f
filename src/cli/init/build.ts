// What only a build can confirm: that the project builds, passes its tests and installs, in each build type.
import os from 'node:os'
import { isInside } from '../../host/files.js'
import { knownAmong } from '../../toolchain/known-packages.js'
import { leaveToJobs } from './configure.js'
import type { Choice, Findings } from './findings.js'
import { foreignDestinationsOf } from './generated.js'
import { mend, OVERRIDES } from './remedies.js'
import { TRIAL_MINUTES, type Failure, type Trial } from './trial.js'
import { findVariants } from './variants.js'

/** A project that builds and tests within this time shares its jobs. */
const QUICK_SECONDS = 60

function keepOnly(findings: Findings, kept: string, other: string, { reason }: Failure): void {
  findings.buildTypes = [kept]
  findings.open.push(
    `${other} is left out, since only ${kept} passed: ${reason} See it with "cmany install -t ${other}".`,
  )
}

/** Takes some choices back if the project passes without them. */
async function passWithout(findings: Findings, withdrawn: Choice[], { reason }: Failure): Promise<boolean> {
  const before = findings.choices
  findings.choices = before.filter((each) => !withdrawn.includes(each))
  const passes = !(await firstBuild(findings))
  if (passes)
    findings.open.push(
      `${withdrawn[0]!.values.join()} is left out, since the trial failed with it: ${reason}`,
    )
  else findings.choices = before
  return passes
}

async function passInRelease(findings: Findings, failure: Failure): Promise<boolean> {
  const { trial, choices } = await mend(findings, [], 'install', 'Release')
  if (trial.failure) return false
  findings.choices.push(...choices)
  keepOnly(findings, 'Release', 'Debug', failure)
  return true
}

/** Gives up as little as it must. A test that fails is the project's own matter, unless only a further switch added it. */
async function passWithLess(findings: Findings, failure: Failure): Promise<boolean> {
  const forTests = findings.choices.filter(({ tests, only }) => tests && !only)
  const further = forTests.findLast(({ tests }) => tests === 'more')
  if (further) return passWithout(findings, [further], failure)
  if (await passInRelease(findings, failure)) return true
  return (
    failure.phase === 'build' &&
    forTests[0]?.option === 'cmake-vars' &&
    passWithout(findings, forTests, failure)
  )
}

/** Builds, tests and installs. Gives the failure that nothing mends. */
async function firstBuild(findings: Findings): Promise<Failure | undefined> {
  const { trial, choices } = await mend(findings, [], 'install')
  const { failure } = trial
  if (failure && !failure.timedOut && failure.missing.length === 0 && (await passWithLess(findings, failure)))
    return undefined
  findings.choices.push(...choices)
  return failure
}

/** Release can differ in its tests, its warnings and its faults. `builds` says whether there is time to see all that. */
async function tryRelease(findings: Findings, builds: boolean): Promise<void> {
  const configured = await findings.try({}, 'configure', 'Release')
  if (configured.failure?.reason.includes(OVERRIDES.option)) findings.choices.push(OVERRIDES)
  const runsTests = findings.has('test') && !findings.isPartial
  if (runsTests && !configured.failure && configured.tests.length === 0)
    findings.choose('ctest-args', '--no-tests=ignore', 'the project has no tests in Release')
  if (!builds) return
  const { trial, choices } = await mend(findings, [], 'install', 'Release')
  const { failure } = trial
  // An optimiser may well need longer than a trial has, and optimised tests do not.
  if (!failure || (failure.timedOut && failure.phase !== 'test'))
    return void findings.choices.push(...choices)
  keepOnly(findings, 'Debug', 'Release', failure)
}

/** A trial that ran out of time has confirmed no further switch, and one of those may be why. */
function withdrawFurther(findings: Findings): void {
  const further = findings.choices.filter(({ tests }) => tests === 'more')
  findings.choices = findings.choices.filter((each) => !further.includes(each))
  if (further.length > 0)
    findings.open.push(
      `These give more tests, and were not confirmed: ${further.flatMap(({ values }) => values).join(', ')}.`,
    )
}

function reportFailure(findings: Findings, { timedOut, reason, missing }: Failure): void {
  if (missing.length > 0) leaveToJobs(findings, knownAmong(missing), 'The build needs')
  else if (timedOut)
    findings.open.push(
      `The trial build was stopped after ${TRIAL_MINUTES} minutes, so the builds are only known to configure.`,
    )
  else findings.open.push(`The trial build failed, and so will CI: ${reason} See it with "cmany install".`)
}

/** A trial installs nothing outside its folder. A job may write to its home folder, and nowhere else. */
function guardInstall(findings: Findings, { job }: Trial): void {
  const folders = foreignDestinationsOf(job!)
  const denied = folders.find((folder) => !isInside(os.homedir(), folder))
  if (folders.length > 0)
    findings.choose('no-install', 'true', `an install() rule writes to ${denied}, whatever the prefix`, {
      only: denied ? undefined : 'trials',
    })
}

/** Builds a project that configures, and adds the variants that it can have. */
export async function findBuilds(findings: Findings, configured: Trial): Promise<void> {
  guardInstall(findings, configured)
  const started = performance.now()
  const failure = await firstBuild(findings)
  if (failure) reportFailure(findings, failure)
  if (failure?.timedOut) withdrawFurther(findings)
  if (!failure?.timedOut && performance.now() - started < QUICK_SECONDS * 1000)
    findings.choose('job-per', 'compiler', 'the project builds in under a minute, so builds share a job')
  if (findings.buildTypes.length > 1) await tryRelease(findings, !failure)
  await findVariants(findings, configured, !failure && !findings.isPartial)
}
