// What a job can be expected to make of some choices, even where it will have packages that this machine lacks.
import path from 'node:path'
import { soughtInVain } from '../../cmake/missing-packages.js'
import { withSlashes } from '../../host/files.js'
import { shippedFile } from '../../host/package.js'
import { projectText } from '../../phases/setup/clang-needs.js'
import { mergeValues } from '../../spec/options.js'
import { knownAmong, type KnownPackage } from '../../toolchain/known-packages.js'
import { valuesOf, type Choice, type Findings } from './findings.js'
import { testDirectoryOf } from './generated.js'
import { mend, type Attempt } from './remedies.js'
import type { Trial } from './trial.js'

const TEST_COMMAND = /\b(add_test|\w+_(discover|add)_tests)\b/i

export interface Outlook extends Attempt {
  /** The known packages that the job will have, and this machine has not. */
  lacks: KnownPackage[]
  /** What shows that there will be tests: CTest's list, CMake's trace, or only the search for a test framework. */
  testsBy?: 'list' | 'trace' | 'framework'
  /** It fails for a reason that no known package mends. */
  fails?: boolean
}

export const addsTests = ({ calls, failure }: Trial) =>
  calls.some(({ cmd }) => TEST_COMMAND.test(cmd)) ||
  /Unknown CMake command "\w*test/i.test(failure?.output ?? '')

/** Where the top CMakeLists.txt does not call `enable_testing()`, CTest has to start further down. */
const startingIn = (folder: string): Choice => ({
  option: 'ctest-args',
  values: ['--test-dir', folder],
  reason: 'only that directory calls enable_testing()',
  tests: 'first',
})

/** The directories that enable testing, from the project's. A file that is included counts for the top one. */
function testingDirectories({ project }: Findings, { calls }: Trial): string[] {
  return calls
    .filter(({ cmd, args }) => cmd === 'enable_testing' || (cmd === 'include' && args[0] === 'CTest'))
    .map(({ file }) =>
      path.basename(file) === 'CMakeLists.txt' ? withSlashes(path.relative(project, path.dirname(file))) : '',
    )
}

/** What lies behind the missing package that stopped a configure. */
async function lookPast(findings: Findings, { trial, choices }: Attempt): Promise<Outlook> {
  const include = `CMAKE_PROJECT_INCLUDE=${withSlashes(shippedFile('past-missing.cmake'))}`
  const past = await findings.try(mergeValues(valuesOf(choices), { 'cmake-vars': [include] }))
  const missing = [...trial.failure!.missing, ...(past.failure?.missing ?? [])]
  const outlook = {
    trial: { ...past, failure: { ...trial.failure!, missing } },
    choices,
    lacks: knownAmong(missing),
  }
  const [folder] = testingDirectories(findings, past).sort()
  if (folder === undefined || !addsTests(past)) return outlook
  return { ...outlook, testsBy: 'trace', choices: folder ? [...choices, startingIn(folder)] : choices }
}

async function askCTest(findings: Findings, attempt: Attempt): Promise<Outlook> {
  const { trial, choices } = attempt
  if (trial.tests.length > 0) return { ...attempt, lacks: [], testsBy: 'list' }
  const folder = testDirectoryOf(trial.job!)
  const below =
    folder && folder !== '.' && (await mend(findings, [...choices, startingIn(folder)], 'configure'))
  return below && below.trial.tests.length > 0
    ? { ...below, lacks: [], testsBy: 'list' }
    : { ...attempt, lacks: [] }
}

export async function outlookWith(findings: Findings, guesses: Choice[]): Promise<Outlook> {
  const attempt = await mend(findings, guesses, 'configure')
  const { failure } = attempt.trial
  if (failure && knownAmong(failure.missing).length === 0) return { ...attempt, lacks: [], fails: true }
  const outlook = await (failure ? lookPast : askCTest)(findings, attempt)
  // Many projects just leave their tests out where the framework is missing.
  const frameworks = knownAmong(soughtInVain(outlook.trial.cache)).filter(({ isForTests }) => isForTests)
  if (
    outlook.testsBy ||
    frameworks.length === 0 ||
    !TEST_COMMAND.test(projectText({ 'project-dir': [findings.project] }))
  )
    return outlook
  if (await findings.runner.install(frameworks)) return outlookWith(findings, guesses)
  return {
    ...outlook,
    testsBy: 'framework',
    lacks: knownAmong([...outlook.lacks, ...frameworks].map(({ name }) => name)),
  }
}
