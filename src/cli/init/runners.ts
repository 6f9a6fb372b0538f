// What this machine has and a runner may not: an older CMake, packages and programs.
import path from 'node:path'
import { soughtInVain } from '../../cmake/missing-packages.js'
import { isBefore } from '../../spec/compiler-table.js'
import { knownAmong, type KnownPackage } from '../../toolchain/known-packages.js'
import { switched, type Findings } from './findings.js'
import { OLD_POLICIES } from './remedies.js'
import type { TracedCall, Trial } from './trial.js'

const TEST_RUNNER = /^(python|perl|ruby|valgrind)[\d.]*$/

function provideCMake(findings: Findings, { calls, oldPolicy }: Trial): void {
  if (findings.has('cmake-version')) return
  const policy =
    oldPolicy ??
    calls.find(({ cmd, args }) => cmd === 'cmake_policy' && args[2] === 'OLD' && args[1]! <= 'CMP0065')
      ?.args[1]
  const asksForOld = ({ cmd, args }: TracedCall) =>
    cmd.startsWith('cmake_') && args[0] === 'VERSION' && isBefore(args[1]!.split('...').at(-1)!, '3.5')
  if (policy)
    findings.choose('cmake-version', '3.31', `CMake 4 lacks the old behaviour of ${policy}`, {
      only: 'jobs',
    })
  else if (calls.some(asksForOld) && !findings.choices.includes(OLD_POLICIES))
    findings.choices.push(OLD_POLICIES)
}

/** The known packages that a call looks for. */
function soughtBy({ cmd, args }: TracedCall): KnownPackage[] {
  if (cmd === 'find_package') return knownAmong(args.slice(0, 1))
  if (!/^(find|pkg)_/.test(cmd)) return []
  return knownAmong(
    args
      .slice(1)
      .flatMap((word) => word.split(';'))
      .map((word) => word.split(/[<>=/]|\.h/)[0]!),
  )
}

/** Whether the project fails, or has fewer tests, without a package that it does not call required. */
async function reliesOn(findings: Findings, name: string, { job, tests }: Trial): Promise<boolean> {
  const without = await findings.try({
    'project-dir': [job!.build.projectDir],
    ...switched([`CMAKE_DISABLE_FIND_PACKAGE_${name}`], 'ON'),
  })
  return Boolean(without.failure) || without.tests.length < tests.length
}

export async function provideForRunners(findings: Findings, trial: Trial): Promise<void> {
  provideCMake(findings, trial)
  const absent = knownAmong(soughtInVain(trial.cache)).map(({ apt }) => apt)
  const judged = new Set<string>()
  for (const call of trial.calls)
    for (const known of soughtBy(call)) {
      if (call.cmd === 'find_package' && /^\d/.test(call.args[1] ?? '') && !known.isOnRunners)
        findings.oldestGcc = 13
      if (call.args.includes('REQUIRED') || known.isOnRunners) findings.need(known)
      else if (!absent.includes(known.apt) && !judged.has(known.apt)) {
        judged.add(known.apt)
        const canAsk = call.cmd === 'find_package' && !trial.failure
        if (canAsk ? await reliesOn(findings, known.name, trial) : known.isForTests) findings.need(known)
      }
    }
  // CTest knows the commands that a framework adds, and the trace those behind a missing package.
  const commands = [
    ...trial.tests.map(({ command = [] }) => command[0]),
    ...trial.calls.flatMap(({ cmd, args }) =>
      cmd === 'add_test' ? args[Math.max(args.indexOf('COMMAND'), 0) + 1] : [],
    ),
  ]
  const programs = commands.flatMap((command) => TEST_RUNNER.exec(path.basename(command ?? ''))?.[1] ?? [])
  for (const known of knownAmong(programs)) findings.need(known)
}
