import type { Goal } from '../../pipeline/pipeline.js'
import { mergeValues, type OptionName, type Values } from '../../spec/options.js'
import type { KnownPackage } from '../../toolchain/known-packages.js'
import type { Trial, TrialRunner } from './trial.js'

/** One line of `cmany.yml`. */
export interface Choice {
  option: OptionName
  values: string[]
  reason: string
  /** It gives the project its `first` tests, or `more` of them. */
  tests?: 'first' | 'more'
  /** Without it, it is for both. A job has packages and a CMake that this machine may lack. */
  only?: 'jobs' | 'trials'
}

export const choice = (option: OptionName, values: string | string[], reason: string): Choice => ({
  option,
  values: [values].flat(),
  reason,
})

export const valuesOf = (choices: Choice[]): Values =>
  mergeValues(...choices.map(({ option, values }) => ({ [option]: values })))

/** One more entry of `builds`. It is written for Linux, with the reason beside it. */
export interface ExtraBuild {
  keys: Record<string, string | string[]>
  reason: string
  /** It is written as a comment. */
  isUntried?: boolean
}

/** What the trials have shown so far. */
export class Findings {
  choices: Choice[] = []
  /** Trials and variants have the first. */
  buildTypes: [string, ...string[]] = ['Debug', 'Release']
  readonly extraBuilds: ExtraBuild[] = []
  readonly packages: KnownPackage[] = []
  /** The programs that only a job in a container has to install. */
  readonly programs: KnownPackage[] = []
  /** What could not be found out or confirmed, each with what to do next. */
  readonly open: string[] = []
  /** The jobs will build more than a trial can, since they get packages that this machine lacks. */
  isPartial = false
  /** Debian 12, which has gcc 12, has the oldest packages of all the images. */
  oldestGcc = 12

  constructor(
    readonly runner: TrialRunner,
    /** The project's folder in the copy. */
    readonly project: string,
    /** The same, from the folder of `cmany.yml`. */
    readonly projectDir: string,
  ) {}

  choose(option: OptionName, values: string | string[], reason: string, more: Partial<Choice> = {}): void {
    this.choices.push({ ...choice(option, values, reason), ...more })
  }

  has(option: OptionName): boolean {
    return this.choices.some((each) => each.option === option)
  }

  need(known: KnownPackage): void {
    const list = known.isOnRunners ? this.programs : this.packages
    if (!list.some(({ apt }) => apt === known.apt)) list.push(known)
  }

  /** A trial with all that is chosen, and with a guess on top. */
  try(guess: Values = {}, goal: Goal = 'configure', buildType = this.buildTypes[0]): Promise<Trial> {
    const chosen = this.choices.filter(({ only }) => only !== 'jobs')
    return this.runner.run(
      mergeValues({ 'project-dir': [this.project] }, valuesOf(chosen), guess),
      goal,
      buildType,
    )
  }
}

export const switched = (names: string[], state: 'ON' | 'OFF'): Values => ({
  'cmake-vars': names.map((name) => `${name}=${state}`),
})
