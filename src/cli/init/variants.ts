// The builds besides the plain ones. Each is added only if its trial passes.
import path from 'node:path'
import { optionsThatAre } from '../../cmake/cache-file.js'
import { flagsOf } from '../../cmake/generated.js'
import { isProject } from '../../cmake/own-files.js'
import { HOST } from '../../host/environment.js'
import { attempt, readText, withSlashes } from '../../host/files.js'
import { presetsOf } from '../../host/project.js'
import { presetFacts } from '../../plan/presets.js'
import type { Values } from '../../spec/options.js'
import { visiblePresets } from '../../spec/presets/load.js'
import { switched, type Findings } from './findings.js'
import { projectsBelow } from './projects.js'
import { provideForRunners } from './runners.js'
import type { Trial } from './trial.js'

const MOST_PRESETS = 3
const MOST_CONSUMERS = 3
const SANITIZER_OPTION = /(^|_)(ASAN|SANITI[SZ]E(RS?)?|SANITI[SZ]ER?_ADDRESS|ADDRESS_SANITI[SZ]ER)$/i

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
        build_types: findings.buildTypes[0],
        consumer: path.posix.join(findings.projectDir, consumer),
      },
      reason: 'that project uses the installed package',
    })
    return
  }
}

/** Takes tests that are a project of their own, which the top one does not add. */
async function findTestProject(findings: Findings): Promise<void> {
  const folder = projectsBelow(findings.project).find(
    (each) => /^tests?$/i.test(path.basename(each)) && isProject(each),
  )
  if (!folder) return
  const trial = await findings.try({ 'project-dir': [folder], test: ['true'] }, 'build')
  const { failure, tests } = trial
  const name = withSlashes(path.relative(findings.project, folder))
  if (failure) {
    if (tests.length > 0 || failure.missing.length > 0)
      findings.open.push(`The project in ${name} is left out: ${failure.reason}`)
    return
  }
  await provideForRunners(findings, trial)
  findings.extraBuilds.push({
    keys: {
      variants: 'tests',
      build_types: findings.buildTypes[0],
      project_dir: path.posix.join(findings.projectDir, name),
      test: 'true',
      no_install: 'true',
    },
    reason: 'the tests are a project of their own',
  })
}

interface Variant {
  name: string
  guess: Values
  reason: string
}

async function addVariant(
  findings: Findings,
  { name, guess, reason }: Variant,
  canTry: boolean,
): Promise<void> {
  const failure = canTry ? (await findings.try(guess, 'install')).failure : undefined
  if (failure) return void findings.open.push(`The variant ${name} is left out: ${failure.reason}`)
  const flags = guess['cmake-vars'] ? `-V ${guess['cmake-vars'].join()}` : `-X ${guess.cxxflags!.join()}`
  findings.extraBuilds.push({
    keys: { variants: `${name}: ${flags}`, build_types: findings.buildTypes[0] },
    reason,
    isUntried: !canTry,
  })
}

/** The other kind of library, if `BUILD_SHARED_LIBS` makes a difference. */
async function otherLinkage(findings: Findings, plain: Trial): Promise<Variant | undefined> {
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
    : { name: isShared ? 'static' : 'shared', guess, reason: 'BUILD_SHARED_LIBS changes the libraries' }
}

/** The project's own option comes before our flags. */
async function sanitizer(findings: Findings, { cache }: Trial): Promise<Variant> {
  for (const option of optionsThatAre('off', cache).filter((each) => SANITIZER_OPTION.test(each))) {
    const guess = switched([option], 'ON')
    const { failure, job } = await findings.try(guess)
    if (!failure && flagsOf(job!).some((flag) => /^[-/]fsanitize=.*address/.test(flag)))
      return { name: 'asan', guess, reason: "the project's own option for AddressSanitizer" }
  }
  return { name: 'asan', guess: { cxxflags: ['asan'] }, reason: 'runs the tests under AddressSanitizer' }
}

async function addPresets(findings: Findings, canTry: boolean): Promise<void> {
  const source = presetsOf(() => findings.project)
  const isForBoth = (name: string) =>
    ['linux', HOST.system].every((system) => presetFacts(source, name, system).enabled)
  const names = attempt(() => visiblePresets(source.load()).filter(isForBoth)) ?? []
  const passed: string[] = []
  for (const name of names.slice(0, canTry ? MOST_PRESETS : 0)) {
    const { failure, tests } = await findings.try({ preset: [name] }, 'install')
    if (!failure && (tests.length > 0 || !findings.has('test'))) passed.push(name)
  }
  if (passed.length > 0)
    findings.extraBuilds.push({
      keys: { presets: passed, build_types: [] },
      reason: 'from CMakePresets.json',
    })
  const rest = names.filter((name) => !passed.includes(name))
  if (rest.length > 0) findings.open.push(`These presets failed here or were not tried: ${rest.join(', ')}.`)
}

/** Where the plain build did not pass here, `canTry` is false, and the variants are written as comments. */
export async function findVariants(findings: Findings, configured: Trial, canTry: boolean): Promise<void> {
  if (canTry && !findings.has('no-install')) await findConsumer(findings, configured)
  if (canTry && !findings.has('test') && findings.extraBuilds.length === 0) await findTestProject(findings)
  const linkage = await otherLinkage(findings, configured)
  if (linkage) await addVariant(findings, linkage, canTry)
  if (findings.has('test')) await addVariant(findings, await sanitizer(findings, configured), canTry)
  await addPresets(findings, canTry)
}
