// The choices that may get a failed trial further. None counts until a trial has confirmed it.
import type { Phase } from '../../cmake/job.js'
import { waysToTurnOff } from '../../cmake/switches.js'
import type { Goal } from '../../pipeline/pipeline.js'
import { knownAmong } from '../../toolchain/known-packages.js'
import { choice, valuesOf, type Choice, type Findings } from './findings.js'
import { essentialTargets, targetsForTests } from './generated.js'
import type { Failure, Trial } from './trial.js'

const DOCS =
  /(^|[^a-z])(docs?|documentation|doxygen|sphinx|asciidoc|docbook|xmlto|pandoc|man(pages)?)([^a-z]|$)/i
const DEMOS = /(^|[^a-z])(bench(marks?|marking)?|examples?|samples?|demos?)([^a-z]|$)/i
const LINT = /(^|[^a-z])(tidy|lint|cppcheck|iwyu|format|analy[sz](is|ers?)|coverage|ccache)([^a-z]|$)/i
const WERROR = /WERROR|WARNINGS?_(AS_|ARE_)?ERRORS?|FATAL_WARNINGS/i
const MOST_REMEDIES = 6
const MOST_TARGETS = 12

/** Unlike the cache variable, this one reaches external projects, and no older CMake calls it unused. */
export const OLD_POLICIES = choice(
  'env',
  'CMAKE_POLICY_VERSION_MINIMUM=3.5',
  'CMake 4 refuses projects that ask for less than 3.5',
)
export const OVERRIDES = choice('allow-overrides', 'true', 'the project sets its own build type')
const FINDINGS_AS_WARNINGS = choice(
  'env',
  'UBSAN_OPTIONS=halt_on_error=0',
  "the project's UBSan finds faults; as in plain CTest, they fail no test",
)

type Failed = Trial & { failure: Failure }

const turnedOff = ({ cache }: Failed, pattern: RegExp, reason: string) =>
  waysToTurnOff(cache)
    .filter(([name]) => pattern.test(name))
    .map((way) => choice('cmake-vars', way.join('='), reason))

/** Only documentation, examples and linters are turned off. A library that the code uses is installed. */
function withoutExtras(trial: Failed): Choice[] {
  const { phase, missing, output } = trial.failure
  const reason = missing.length > 0 ? `that part needs ${missing.join(', ')}` : `that part fails to ${phase}`
  // A configure is quick, and its error need not say which part it is about.
  return [DOCS, DEMOS, LINT].flatMap((part) =>
    phase === 'configure' || part.test(output) ? turnedOff(trial, part, reason) : [],
  )
}

function forConfigure(trial: Failed): Choice[] {
  const { output, reason } = trial.failure
  const required = /CMake (\d+\.\d+)\S* or higher is required/.exec(output)?.[1]
  if (required)
    return [choice('cmake-version', required, 'the CMake of this machine is too old for the project')]
  if (/Compatibility with CMake < 3\.5 has been removed/.test(output)) return [OLD_POLICIES]
  return reason.includes('allow-overrides') ? [OVERRIDES] : withoutExtras(trial)
}

/** Leaves out a program that fails to build, that has no switch, and that nothing tests or installs. */
function withoutProgram({ job, targets, failure }: Failed): Choice[] {
  const essential = essentialTargets(job!, targets)
  const broken = targets.find(
    ({ name, type }) => type === 'EXECUTABLE' && failure.output.includes(`/${name}.dir/`),
  )
  if (!broken || essential.includes(broken.name) || essential.length === 0 || essential.length > MOST_TARGETS)
    return []
  return [choice('targets', essential, `${broken.name} does not build; remove this line once it does`)]
}

function forBuild(trial: Failed): Choice[] {
  const { output } = trial.failure
  const framework = /(catch|doctest)[\w.]*:.*(sysconf|altStackMem)/.exec(output)?.[1]
  if (framework)
    return [
      choice(
        'defines',
        `${framework.toUpperCase()}_CONFIG_NO_POSIX_SIGNALS`,
        `the project's ${framework} is too old for glibc 2.34`,
      ),
    ]
  if (/^ninja: error/m.test(output))
    return [choice('generator', 'Unix Makefiles', 'Ninja cannot build the project')]
  const warns = 'this compiler gives warnings that the project makes errors'
  return [
    ...(output.includes('[-Werror') ? turnedOff(trial, WERROR, warns) : []),
    ...withoutExtras(trial),
    ...withoutProgram(trial),
  ]
}

function forTests({ job, targets, results }: Failed): Choice[] {
  const unbuilt = targetsForTests(job!, targets)
  const hasFindings = results.tests?.failed.some(({ reason }) => reason?.startsWith('runtime error'))
  const remedies =
    unbuilt.length > 0
      ? [choice('targets', ['all', ...unbuilt], '"all" does not build the tests')]
      : [
          ...(hasFindings ? [FINDINGS_AS_WARNINGS] : []),
          choice('ctest-args', '-j1', 'some tests fail when run side by side'),
        ]
  return remedies.map((remedy) => ({ ...remedy, tests: 'first' }))
}

const forInstall = (trial: Failed) => [
  ...withoutExtras(trial),
  choice('no-install', 'true', "the project's install rules fail"),
]

/** By the phase that failed, in the order of the phases. The likeliest remedy comes first. */
const REMEDIES = new Map<Phase | undefined, (trial: Failed) => Choice[]>([
  ['configure', forConfigure],
  ['build', forBuild],
  ['test', forTests],
  ['install', forInstall],
])

const progressOf = ({ failure }: Trial) =>
  failure ? [...REMEDIES.keys()].indexOf(failure.phase) : REMEDIES.size

/** A build's first error is a matter of chance, so there only the end of all errors counts. */
function isFurther(next: Trial, trial: Failed): boolean {
  const { failure } = trial
  const gain = progressOf(next) - progressOf(trial)
  if (gain !== 0) return gain > 0
  if (failure.phase === 'test')
    return !next.failure!.timedOut && next.results.tests!.failed.length < trial.results.tests!.failed.length
  return failure.phase === 'configure' && next.failure!.reason !== failure.reason
}

/** A trial, and the choices that it was made with besides those already made. */
export interface Attempt {
  trial: Trial
  choices: Choice[]
}

/** Tries some choices, and adds remedies for as long as each gets further. */
export async function mend(
  findings: Findings,
  choices: Choice[],
  goal: Goal,
  buildType?: string,
): Promise<Attempt> {
  const attempt = async (all: Choice[]) => ({
    choices: all,
    trial: await findings.try(valuesOf(all), goal, buildType),
  })
  let best = await attempt(choices)
  const tried = new Set<string>()
  while (best.trial.failure && !best.trial.failure.timedOut && tried.size < MOST_REMEDIES) {
    const failed = { ...best.trial, failure: best.trial.failure }
    const remedies = REMEDIES.get(failed.failure.phase)?.(failed) ?? []
    const remedy = remedies.find(({ values }) => !tried.has(values.join()))
    if (remedy) {
      tried.add(remedy.values.join())
      const next = await attempt([...best.choices, remedy])
      // Tests need their programs, even if those then fail to build.
      if (remedy.values.includes('all') || isFurther(next.trial, failed)) best = next
    } else if (await findings.runner.install(knownAmong(failed.failure.missing)))
      best = await attempt(best.choices)
    else break
  }
  return best
}
