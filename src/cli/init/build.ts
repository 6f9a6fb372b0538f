// What only a build can confirm: that the tests run, and which more builds would pass.
import path from 'node:path'
import { optionsThatAre } from '../../cmake/cache-file.js'
import { flagsOf } from '../../cmake/generated.js'
import { HOST } from '../../host/environment.js'
import { attempt, readText, statOf, withSlashes } from '../../host/files.js'
import { presetsOf } from '../../host/project.js'
import { presetFacts } from '../../plan/presets.js'
import type { OptionName, Values } from '../../spec/options.js'
import { visiblePresets } from '../../spec/presets/load.js'
import { switched, type Findings } from './findings.js'
import { projectsBelow } from './projects.js'
import { TRIAL_MINUTES, type Trial } from './trial.js'

/** A project that builds and tests within this time shares its jobs, and has its other builds tried too. */
const QUICK_SECONDS = 60
const MOST_PRESETS = 3
const MOST_CONSUMERS = 3
const SANITIZER_OPTION = /(^|_)(ASAN|SANITI[SZ]E(RS?)?|SANITI[SZ]ER?_ADDRESS|ADDRESS_SANITI[SZ]ER)$/i

/** The programs of tests that `all` leaves out. */
function unbuiltTests({ job, targets, results }: Trial): string[] {
  const missing = results.tests?.failed.filter(({ reason }) => reason?.includes('Not Run')) ?? []
  const said = missing.map(({ name, output }) => `${name} ${output}`).join('\n')
  return targets.flatMap(({ name, type, artifacts = [] }) => {
    const file = path.resolve(job!.build.buildDir, artifacts[0]?.path ?? '.')
    return type === 'EXECUTABLE' && !statOf(file) && said.includes(path.parse(file).name) ? name : []
  })
}

/** Builds, tests and installs, with the usual remedies for tests that fail. */
async function firstBuild(findings: Findings): Promise<Trial> {
  let trial = await findings.try({}, 'install')
  const { seconds } = trial
  async function remedy(option: OptionName, values: string[], reason: string): Promise<void> {
    const next = await findings.try({ [option]: values }, 'install')
    if (next.failure && (next.results.tests?.failed.length ?? Infinity) >= trial.results.tests!.failed.length)
      return
    findings.choose(option, values, reason)
    trial = next
  }
  const unbuilt = unbuiltTests(trial)
  if (unbuilt.length > 0) await remedy('targets', ['all', ...unbuilt], '"all" does not build these tests')
  if (trial.results.tests?.failed.length)
    await remedy('ctest-args', ['-j1'], 'some tests fail when run side by side')
  const { failure } = trial
  const last = findings.choices.findLastIndex(({ addsMoreTests }) => addsMoreTests)
  if (!failure || failure.timedOut || last < 0) return { ...trial, seconds }
  const [withdrawn] = findings.choices.splice(last, 1)
  findings.open.push(
    `${withdrawn!.values.join()} is left out, since the trial failed with it: ${failure.reason}`,
  )
  return firstBuild(findings)
}

/** Takes the subproject that uses the installed package. */
async function findConsumer(findings: Findings, { cache }: Trial): Promise<void> {
  const name = cache.get('CMAKE_PROJECT_NAME')?.value.toLowerCase() ?? ''
  const looksForIt = (folder: string) =>
    [
      ...(readText(path.join(folder, 'CMakeLists.txt')) ?? '').matchAll(
        /^\s*find_package\s*\(\s*"?([\w+-]+)/gim,
      ),
    ].some(([, wanted]) => wanted!.toLowerCase() === name)
  for (const folder of projectsBelow(findings.project).filter(looksForIt).slice(0, MOST_CONSUMERS)) {
    if ((await findings.try({ consumer: [folder], test: ['false'] }, 'install')).failure) continue
    const consumer = withSlashes(path.relative(findings.project, folder))
    findings.extraBuilds.push({
      keys: {
        variants: 'consumer',
        build_types: 'Debug',
        consumer: path.posix.join(findings.projectDir, consumer),
      },
      reason: 'that project uses the installed package',
    })
    return
  }
}

/** Adds a variant if its trial passes. `goal` says how far that goes. */
async function addVariant(
  findings: Findings,
  goal: 'configure' | 'install',
  name: string,
  guess: Values,
  reason: string,
) {
  const { failure } = await findings.try(guess, goal)
  if (failure && !failure.timedOut)
    return void findings.open.push(`The variant ${name} is left out: ${failure.reason}`)
  const flags = guess['cmake-vars'] ? `-V ${guess['cmake-vars'].join()}` : `-X ${guess.cxxflags!.join()}`
  findings.extraBuilds.push({ keys: { variants: `${name}: ${flags}`, build_types: 'Debug' }, reason })
}

/** The other kind of library, if `BUILD_SHARED_LIBS` makes a difference. */
async function otherLinkage(findings: Findings, plain: Trial) {
  const isShared = optionsThatAre('on', plain.cache).includes('BUILD_SHARED_LIBS')
  const guess = switched(['BUILD_SHARED_LIBS'], isShared ? 'OFF' : 'ON')
  const typesIn = ({ targets }: Trial) =>
    targets
      .map(({ name, type }) => `${name} ${type}`)
      .sort()
      .join()
  const other = await findings.try(guess)
  return other.failure || typesIn(other) === typesIn(plain)
    ? undefined
    : { name: isShared ? 'static' : 'shared', guess }
}

async function ownSanitizerOption(findings: Findings, { cache }: Trial): Promise<Values | undefined> {
  for (const name of optionsThatAre('off', cache).filter((each) => SANITIZER_OPTION.test(each))) {
    const { failure, job } = await findings.try(switched([name], 'ON'))
    if (!failure && flagsOf(job!).some((flag) => /^[-/]fsanitize=.*address/.test(flag)))
      return switched([name], 'ON')
  }
  return undefined
}

async function addPresets(findings: Findings, goal: 'configure' | 'install'): Promise<void> {
  const source = presetsOf(() => findings.project)
  const isForBoth = (name: string) =>
    ['linux', HOST.system].every((system) => presetFacts(source, name, system).enabled)
  const names = attempt(() => visiblePresets(source.load()).filter(isForBoth)) ?? []
  const passed: string[] = []
  for (const name of names.slice(0, MOST_PRESETS)) {
    const { failure, tests } = await findings.try({ preset: [name] }, goal)
    if (!failure && (tests > 0 || !findings.has('test'))) passed.push(name)
  }
  if (passed.length > 0)
    findings.extraBuilds.push({
      keys: { presets: passed, build_types: [] },
      reason: 'from CMakePresets.json',
    })
  const rest = names.filter((name) => !passed.includes(name))
  if (rest.length > 0) findings.open.push(`These presets failed here or were not tried: ${rest.join(', ')}.`)
}

/** Builds a project that configures, and adds the variants that it can have. */
export async function findBuilds(findings: Findings, configured: Trial): Promise<void> {
  const built = await firstBuild(findings)
  if (built.failure?.timedOut)
    findings.open.push(
      `The trial build was stopped after ${TRIAL_MINUTES} minutes, so the builds are only known to configure.`,
    )
  else if (built.failure)
    findings.open.push(
      `The trial build failed, and so will CI: ${built.failure.reason} See it with "cmany install".`,
    )
  const isQuick = !built.failure?.timedOut && built.seconds < QUICK_SECONDS
  if (isQuick)
    findings.choose('job-per', 'compiler', 'the project builds in under a minute, so builds share a job')
  if (!built.failure) await findConsumer(findings, built)

  const goal = isQuick && !built.failure ? 'install' : 'configure'
  const linkage = await otherLinkage(findings, configured)
  if (linkage)
    await addVariant(findings, goal, linkage.name, linkage.guess, 'BUILD_SHARED_LIBS changes the libraries')
  if (configured.tests > 0) {
    const own = await ownSanitizerOption(findings, configured)
    await addVariant(
      findings,
      goal,
      'asan',
      own ?? { cxxflags: ['asan'] },
      own ? "the project's own option for AddressSanitizer" : 'runs the tests under AddressSanitizer',
    )
  }
  await addPresets(findings, goal)
}
