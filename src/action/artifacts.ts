import path from 'node:path'
import type { Job } from '../cmake/job.js'
import type { Results } from '../pipeline/pipeline.js'
import { entriesOf, inTemporaryFolder } from '../host/files.js'
import { InputError, messageOf, UserError } from '../spec/errors.js'
import { isOn, numberOf, textOf } from '../spec/options.js'
import type { Build } from '../toolchain/resolve.js'
import { jobNote } from './job-notes.js'
import { hasArtifactService, type Transfers } from './transfers.js'

export interface Artifact {
  name: string
  id: number
  size: number
}

export interface Artifacts {
  install?: Artifact
  packages?: Artifact
}

/** Each build of a step has its own artifact, so with several a given name is a prefix. */
export function artifactNameOf(build: Build, several: boolean): string {
  const given = textOf(build.options, 'artifact-name')
  const forbidden = given && /["<>:|*?\\/\r\n]/.exec(given)?.[0]
  if (forbidden) {
    throw new InputError(`an artifact's name cannot hold ${JSON.stringify(forbidden)}. Remove it.`, {
      source: 'artifact-name',
      text: given,
    })
  }
  if (!given) return build.planned.name
  return several ? `${given}-${build.planned.name}` : given
}

async function upload(
  { build, log }: Job,
  transfers: Transfers,
  name: string,
  files: string[],
): Promise<Artifact> {
  // We replace what an earlier attempt uploaded, or an earlier step of this job from the same tree; never another's.
  const uploaded = jobNote<boolean>('artifact', name, build.buildDir)
  const replace = Number(process.env.GITHUB_RUN_ATTEMPT) > 1 || Boolean(uploaded.read())
  const request = {
    name,
    files,
    root: path.dirname(files[0]!),
    retentionDays: numberOf(build.options, 'retention-days'),
    replace,
  }
  try {
    const { result } = await transfers.call(
      'upload',
      [request],
      numberOf(build.options, 'transfer-timeout') ?? 1800,
      log,
    )
    uploaded.write(true)
    return { name, id: result.id ?? 0, size: result.size ?? 0 }
  } catch (error) {
    if (messageOf(error).includes('(409)')) {
      throw new UserError(
        `this run already has an artifact named ${name}. Set artifact-name to tell the two apart, or upload: false.`,
      )
    }
    throw new UserError(
      `the artifact ${name} was not uploaded: ${messageOf(error)}. Run the job again, or set upload: false.`,
    )
  }
}

/** Uploads the install tree as one tarball, since a zip loses modes and links, and the packages as they are. */
export async function uploadResults(
  job: Job,
  transfers: Transfers,
  name: string,
  results: Results,
  artifacts: Artifacts,
): Promise<void> {
  const { build, log } = job
  const installed = results.installed
    ? entriesOf(build.installDir)
        .map((entry) => entry.name)
        .sort()
    : []
  const packages = results.packages ?? []
  if (results.installed && installed.length === 0)
    log.notice('The project installs nothing, so there is no install tree to upload.')
  if (!isOn(build.options, 'upload', true) || installed.length + packages.length === 0) return
  if (!hasArtifactService()) return log.note('There is no artifact service here, so nothing is uploaded.')

  await log.phase('upload', async () => {
    if (installed.length > 0) {
      artifacts.install = await inTemporaryFolder(async (folder) => {
        const { create } = await import('tar')
        const file = path.join(folder, `${name}.tar.gz`)
        // To tar, a name that starts with @ is another archive.
        create(
          { file, cwd: build.installDir, gzip: true, sync: true, strict: true },
          installed.map((each) => each.replace(/^@/, './@')),
        )
        return upload(job, transfers, name, [file])
      })
    }
    if (packages.length > 0) artifacts.packages = await upload(job, transfers, `${name}-packages`, packages)
  })
}
