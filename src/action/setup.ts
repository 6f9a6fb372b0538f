import { BuildError } from '../cmake/job.js'
import { UnknownPackages } from '../phases/setup/manager.js'
import { setUp, type SetupMode } from '../phases/setup/setup.js'
import { optionsOfBuild, type Combination } from '../plan/combine.js'
import type { UserError } from '../spec/errors.js'
import { modeOf } from './cache/policy.js'
import type { CacheService } from './cache/service.js'
import type { Inputs } from './inputs.js'
import { jobNote } from './job-notes.js'
import { workflowLog } from './log.js'

/** What set-up has done in this job, and no summary has shown yet. */
export interface SetupReport {
  seconds: number
  /** What happened with the cached layer, for each transaction. */
  layers: string[]
}

export interface SetupResult {
  /** Gives the report once, for the first build that follows. */
  takeReport(): SetupReport | undefined
  /** The builds that lack a package, where others of the job do not. */
  unable: { planned: Combination; error: UserError }[]
}

/** Set-up for the builds of a step. With `command: setup`, a checkout and a step that builds are to follow. */
export async function setUpStep(
  { command, spec, entry, container }: Inputs,
  builds: Combination[],
  cache: CacheService,
): Promise<SetupResult> {
  const note = jobNote<SetupReport & { installed: string[] }>('setup')
  const { installed, layers, seconds: earlier } = note.read() ?? { installed: [], layers: [], seconds: 0 }
  const log = workflowLog('')
  const mode: SetupMode = {
    log,
    byDefault: process.env.RUNNER_ENVIRONMENT === 'github-hosted',
    requested: Boolean(entry),
    withGit: command === 'setup',
    installed,
    async through(manager, installation) {
      const { installWithLayer, isJobContainer } = await import('./cache/apt-layer.js')
      const options = builds.map((build) => optionsOfBuild(spec, build))
      if (manager.name !== 'apt' || !isJobContainer(Boolean(container))) return manager.install(installation)
      // The builds may differ in `cache`, and then the most careful one decides.
      const careful =
        options.find((each) => modeOf(each) === 'off') ?? options.find((each) => modeOf(each) !== 'auto')
      layers.push(await installWithLayer(manager, installation, careful ?? options[0]!, cache))
      log.note(`Set-up: ${layers.at(-1)}.`)
    },
  }
  const unable: SetupResult['unable'] = []
  try {
    await setUp(spec, builds, mode)
  } catch (error) {
    if (!(error instanceof UnknownPackages) || !entry || builds.length === 1) throw error
    for (const planned of builds) {
      await setUp(spec, [planned], mode).catch((own: unknown) => {
        if (!(own instanceof BuildError)) throw own
        unable.push({ planned, error: own })
      })
    }
    if (unable.length === builds.length) throw error
  }
  note.write({ installed, layers, seconds: earlier + (log.seconds.get('setup') ?? 0) })
  function takeReport(): SetupReport | undefined {
    const report = note.read() ?? { layers, seconds: log.seconds.get('setup') ?? 0 }
    note.write({ installed, layers: [], seconds: 0 })
    return report.seconds > 0 ? report : undefined
  }
  return { takeReport, unable }
}
