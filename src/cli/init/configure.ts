// What the project needs in order to configure, and to have tests.
import path from 'node:path'
import { optionsThatAre } from '../../cmake/cache-file.js'
import { missingAtConfigure } from '../../cmake/missing-packages.js'
import { testSwitchesIn } from '../../cmake/test-switches.js'
import { walk } from '../../host/files.js'
import { projectText } from '../../phases/setup/clang-needs.js'
import { isBefore } from '../../spec/compiler-table.js'
import { describePackage, knownPackage } from '../../toolchain/known-packages.js'
import { plural } from '../../util/text.js'
import { valuesOf, type Choice, type Findings } from './findings.js'
import type { Trial } from './trial.js'

/** Unlike the cache variable, this one reaches external projects, and no older CMake calls it unused. */
const OLD_POLICIES: Choice = {
  option: 'env',
  values: ['CMAKE_POLICY_VERSION_MINIMUM=3.5'],
  reason: 'CMake 4 refuses projects that ask for less than 3.5',
}
const DOCS = /(^|_)(DOCS?|DOCUMENTATION|DOXYGEN|MAN(PAGES)?)(_|$)/i
const DEMOS = /(^|_)(BENCH(MARKS?|MARKING)?|EXAMPLES?|SAMPLES?|DEMOS?)(_|$)/i
const MOST_REMEDIES = 6

const missingPackageIn = (output: string) => missingAtConfigure(output, new Map())[0]

/** A trial, and the choices that it was made with besides those already made. */
interface Attempt {
  trial: Trial
  choices: Choice[]
}

/** Choices that may get a failed configure further, the likeliest first. */
function remediesFor({ failure, cache }: Trial): Choice[] {
  if (/Compatibility with CMake < 3\.5 has been removed/.test(failure!.output)) return [OLD_POLICIES]
  if (failure!.reason.includes('allow-overrides'))
    return [{ option: 'allow-overrides', values: ['true'], reason: 'the project sets its own build type' }]
  const missing = missingPackageIn(failure!.output)
  const needsDocs = /doxygen|sphinx|asciidoc|docbook|xmlto|pandoc/i.test(missing ?? failure!.reason)
  // A library that the code uses is installed, not turned off.
  const optional = optionsThatAre('on', cache).filter((name) => (needsDocs ? DOCS : DEMOS).test(name))
  return (missing || needsDocs ? optional : []).map((name) => ({
    option: 'cmake-vars',
    values: [`${name}=OFF`],
    reason: `that part needs ${missing ?? 'tools for documentation'}`,
  }))
}

/** Where the top CMakeLists.txt does not call `enable_testing()`, the one subdirectory in which CTest finds tests. */
function testDirectoryOf({ job, tests, failure }: Trial): Choice | undefined {
  if (!job || failure || tests > 0) return undefined
  const { buildDir } = job.build
  const lists = [...walk(buildDir, (name) => /(CMakeFiles|_deps)$/.test(name))].filter((name) =>
    name.endsWith('/CTestTestfile.cmake'),
  )
  const folders = lists.map((name) => path.posix.dirname(name))
  const [top, ...others] = folders.filter((folder) => !folders.includes(path.posix.dirname(folder)))
  if (!top || others.length > 0) return undefined
  return {
    option: 'ctest-args',
    values: ['--test-dir', top],
    reason: 'only that directory calls enable_testing()',
  }
}

/** Configures with some choices, and adds remedies for as long as each gets further. */
async function configureWith(findings: Findings, choices: Choice[]): Promise<Attempt> {
  async function attempt(all: Choice[]): Promise<Attempt> {
    const trial = await findings.try(valuesOf(all))
    const known = knownPackage(missingPackageIn(trial.failure?.output ?? '') ?? '')
    const canGoOn = known && remediesFor(trial).length === 0 && (await findings.runner.install(known))
    return canGoOn ? attempt(all) : { choices: all, trial }
  }
  let best = await attempt(choices)
  const tried = new Set<string>()
  while (best.trial.failure && tried.size < MOST_REMEDIES) {
    const remedy = remediesFor(best.trial).find(({ values }) => !tried.has(values.join()))
    if (!remedy) break
    tried.add(remedy.values.join())
    const next = await attempt([...best.choices, remedy])
    if (next.trial.failure?.reason !== best.trial.failure.reason) best = next
  }
  const directory = findings.has('ctest-args') ? undefined : testDirectoryOf(best.trial)
  const below = directory && (await attempt([...best.choices, directory]))
  return below?.trial.tests ? below : best
}

/** Says why a trial did not configure. A package that is known goes into `packages`. */
function reportFailure(findings: Findings, { failure }: Trial, what: string): void {
  const missing = missingPackageIn(failure!.output)
  const known = knownPackage(missing ?? '')
  if (known) findings.need(known)
  findings.open.push(
    known
      ? `${what} needs ${known.name} (${describePackage(known)}), which this machine lacks. It is in packages. To have the rest tried too, delete cmany.yml and run "cmany init --setup", which installs it.`
      : missing
        ? `${what} needs ${missing}, which this machine lacks. Install it, and add its apt and Homebrew names to packages.`
        : `${what} did not configure: ${failure!.reason}`,
  )
}

const TEST_COMMAND = /\b(add_test|\w+_(discover|add)_tests)\s*\(/i

/**
 * Where this machine lacks a package of the tests, no trial can confirm them. The jobs get that package, so they run
 * the tests all the same. Tells whether that is the case.
 */
function trustTests(findings: Findings, { failure, notFound }: Trial, choices: Choice[]): boolean {
  const fatal = missingPackageIn(failure?.output ?? '')
  const known = fatal ? knownPackage(fatal) : notFound.map(knownPackage).find((each) => each?.isForTests)
  if (!known || !TEST_COMMAND.test(projectText({ 'project-dir': [findings.project] }))) return false
  const reason = `not confirmed here: the tests need ${known.name}`
  findings.need(known)
  for (const choice of choices)
    findings.chooseForRunners(choice.option, choice.values, choice.reason || reason)
  findings.chooseForRunners('test', 'true', reason)
  findings.open.push(
    `The tests need ${known.name} (${describePackage(known)}), which this machine lacks. The jobs install it and run them. To try that here, run "cmany test --setup".`,
  )
  return true
}

/** Turns on the options that give more tests. One of them may bring out another. */
async function turnTestsOn(findings: Findings, first: Trial): Promise<Trial> {
  let best = first
  const tried = new Set<string>()
  const fruitless: Attempt[] = [{ trial: first, choices: [] }]
  const untried = () => testSwitchesIn(best.cache).usual.filter((name) => !tried.has(name))
  async function turnOn(names: string[]): Promise<void> {
    const guess: Choice = { option: 'cmake-vars', values: names, reason: '' }
    const { trial, choices } = await configureWith(findings, [guess])
    if (best.tests === 0 && trial.tests === 0) fruitless.push({ trial, choices })
    if (trial.failure || trial.tests <= best.tests) return
    guess.reason = `CTest then lists ${plural(trial.tests, 'test')}, not ${best.tests}`
    guess.addsMoreTests = best.tests > 0
    findings.choices.push(...choices)
    best = trial
  }
  while (untried().length > 0) {
    const [name] = untried()
    tried.add(name!)
    await turnOn([name!])
  }
  if (best.tests === 0 && tried.size > 1) await turnOn([...tried])
  if (
    best.tests > 0 ||
    fruitless.toReversed().some(({ trial, choices }) => trustTests(findings, trial, choices))
  )
    return best
  const failed = fruitless.find(({ trial }) => trial.failure)
  if (failed) reportFailure(findings, failed.trial, failed.choices[0]!.values.join(' with '))
  return best
}

/** What this machine has and a runner does not: an older CMake, and packages. */
function provideForRunners(findings: Findings, { calls, oldPolicy }: Trial): void {
  if (oldPolicy)
    findings.chooseForRunners('cmake-version', '3.31', `CMake 4 lacks the old behaviour of ${oldPolicy}`)
  for (const { cmd, args } of calls) {
    const isVersion = cmd.startsWith('cmake_') && args[0] === 'VERSION'
    if (isVersion && isBefore(args[1]!.split('...').at(-1)!, '3.5') && !findings.has('env'))
      findings.choices.push(OLD_POLICIES)
    const isRemoved = cmd === 'cmake_policy' && args[2] === 'OLD' && args[1]! <= 'CMP0065'
    if (isRemoved && !findings.has('cmake-version'))
      findings.chooseForRunners('cmake-version', '3.31', `CMake 4 cannot set ${args[1]} to OLD`)
    const names = { find_package: args.slice(0, 1), pkg_check_modules: args.slice(1) }[cmd] ?? []
    for (const known of names.flatMap((name) => knownPackage(name.split(/[<>=]/)[0]!) ?? []))
      if (args.includes('REQUIRED') || known.isForTests) findings.need(known)
  }
}

/** Gives the best trial, which has a `failure` if the project did not configure. */
export async function findConfiguration(findings: Findings): Promise<Trial> {
  const first = await configureWith(findings, [])
  findings.choices.push(...first.choices)
  if (first.trial.failure) reportFailure(findings, first.trial, 'The project')
  const trial = first.trial.failure ? first.trial : await turnTestsOn(findings, first.trial)
  provideForRunners(findings, trial)
  if (trial.failure) return trial
  if (trial.tests > 0) findings.choose('test', 'true', 'CTest lists tests')
  else if (!findings.has('test'))
    findings.open.push('CTest lists no test, so test is off. Once it does, add "test: true".')
  // Debug alone does not show a project that always builds as Debug.
  const release = await findings.try({}, 'configure', 'Release')
  if (trial.tests > 0 && release.tests === 0 && !release.failure)
    findings.choose('ctest-args', '--no-tests=ignore', 'the project has no tests in Release')
  findings.choices.push(
    ...(release.failure ? remediesFor(release).filter(({ option }) => option === 'allow-overrides') : []),
  )
  return trial
}
