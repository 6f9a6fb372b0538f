// What only a build can confirm: that the project builds, passes its tests and installs, in each build type.
import { knownAmong } from '../../toolchain/known-packages.js'
import { leaveToJobs } from './configure.js'
import type { Choice, Findings } from './findings.js'
import { foreignDestinationOf } from './generated.js'
import { mend, OVERRIDES } from './remedies.js'
import { TRIAL_MINUTES, type Failure, type Trial } from './trial.js'
import { findVariants } from './variants.js'

/** A project that builds and tests within this time shares its jobs. */
const QUICK_SECONDS = 60

/** The guesses that a failure may be due to. A test that fails is the project's own matter, unless we added it. */
function suspects({ choices }: Findings, { phase }: Failure): Choice[] {
  const last = choices.findLast(({ tests }) => tests === 'more')
  if (last) return [last]
  const forTests = choices.filter(({ tests, isForRunners }) => tests && !isForRunners)
  return phase === 'build' && forTests[0]?.option === 'cmake-vars' ? forTests : []
}

/** Builds, tests and installs. A switch for tests is taken back if the project does better without it. */
async function buildDebug(findings: Findings): Promise<Trial> {
  const { trial, choices } = await mend(findings, [], 'install')
  const { failure } = trial
  const before = findings.choices
  const withdrawn =
    failure && !failure.timedOut && failure.missing.length === 0 ? suspects(findings, failure) : []
  if (withdrawn.length > 0) {
    findings.choices = before.filter((each) => !withdrawn.includes(each))
    const without = await buildDebug(findings)
    if (!without.failure) {
      findings.open.push(
        `${withdrawn[0]!.values.join()} is left out, since the trial failed with it: ${failure!.reason}`,
      )
      return without
    }
  }
  findings.choices = [...before, ...choices]
  return trial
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
  findings.buildTypes = ['Debug']
  findings.open.push(
    `Release is left out, since only Debug passed: ${failure.reason} See it with "cmany install -t Release".`,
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

/** Builds a project that configures, and adds the variants that it can have. */
export async function findBuilds(findings: Findings, configured: Trial): Promise<void> {
  const elsewhere = foreignDestinationOf(configured.job!)
  if (elsewhere)
    findings.choose('no-install', 'true', `an install() rule writes to ${elsewhere}, whatever the prefix`)
  const started = performance.now()
  const { failure } = await buildDebug(findings)
  if (failure) reportFailure(findings, failure)
  if (!failure?.timedOut && performance.now() - started < QUICK_SECONDS * 1000)
    findings.choose('job-per', 'compiler', 'the project builds in under a minute, so builds share a job')
  await tryRelease(findings, !failure)
  await findVariants(findings, configured, !failure && !findings.isPartial)
}
