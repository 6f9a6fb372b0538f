import fs from 'node:fs'
import path from 'node:path'
import { ownFile } from '../cmake/commands.js'
import type { Job, Owner } from '../cmake/job.js'
import { digest } from '../host/digest.js'
import { entriesOf, inTemporaryFolder, walk, withSlashes } from '../host/files.js'
import type { Results } from '../pipeline/pipeline.js'
import { InputError, messageOf, UserError } from '../spec/errors.js'
import { isOn, numberOf, textOf } from '../spec/options.js'
import type { Build } from '../toolchain/build.js'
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
  coverage?: Artifact
  files?: Artifact
}

const FORBIDDEN = /["<>:|*?\\\r\n]/g

/** Each build of a step has its own artifact, so with several a given name is a prefix. */
export function artifactNameOf(build: Build, several: boolean): string {
  const given = textOf(build.options, 'artifact-name')
  const forbidden = given?.match(FORBIDDEN)?.[0] ?? given?.match('/')?.[0]
  if (forbidden) {
    throw new InputError(`an artifact's name cannot hold ${JSON.stringify(forbidden)}. Remove it.`, {
      source: 'artifact-name',
      text: given,
    })
  }
  if (!given) return build.planned.name
  return several ? `${given}-${build.planned.name}` : given
}

/** Tells this job from the others of the run, and is the same in every attempt. */
export const jobIdentity = () => digest(process.env.GITHUB_JOB, process.env.INPUT_MATRIX?.replace(/\s/g, ''))

/** An empty gzip member with a comment. At the end of a tarball it says who made it, and changes nothing that is unpacked. */
function ownerMark({ planned, written }: Build): Buffer {
  const owner = digest(jobIdentity(), planned.name, { ...written, cache: undefined })
  return Buffer.from(`\x1f\x8b\x08\x10\0\0\0\0\0\xffcmany ${owner}\0\x03\0\0\0\0\0\0\0\0\0`, 'latin1')
}

function endsWith(file: string, mark: Buffer): boolean {
  const descriptor = fs.openSync(file, 'r')
  const end = Buffer.alloc(mark.length)
  fs.readSync(descriptor, end, { position: Math.max(fs.fstatSync(descriptor).size - mark.length, 0) })
  fs.closeSync(descriptor)
  return end.equals(mark)
}

interface Content {
  name: string
  root: string
  files: string[]
  /** Whether an artifact of this name, unpacked in a folder, is what this job uploaded in an earlier attempt. */
  isOurs: (folder: string) => boolean
}

async function upload(
  { build, log }: Owner,
  transfers: Transfers,
  { name, root, files, isOurs }: Content,
): Promise<Artifact> {
  const seconds = numberOf(build.options, 'transfer-timeout') ?? 1800
  const uploaded = jobNote<boolean>('artifact', name, build.buildDir)
  const request = { name, files, root, retentionDays: numberOf(build.options, 'retention-days') }
  const send = async (replace: boolean) => {
    const { result } = await transfers.call('upload', [{ ...request, replace }], seconds, log)
    uploaded.write(true)
    return { name, id: result.id ?? 0, size: result.size ?? 0 }
  }
  const isTaken = (error: unknown) => messageOf(error).includes('(409)')
  const isFromEarlierAttempt = () =>
    inTemporaryFolder(async (folder) => {
      const { result: all } = await transfers.call('list', [], seconds)
      const id = all.find((each) => each.name === name)?.id
      const { result: [problem] = [] } =
        id === undefined ? {} : await transfers.call('download', [[{ id, folder }]], seconds)
      return id !== undefined && !problem && isOurs(folder)
    })
  try {
    // We replace what an earlier step or attempt of this job uploaded; never another job's.
    return await send(Boolean(uploaded.read())).catch(async (error: unknown) => {
      if (isTaken(error) && Number(process.env.GITHUB_RUN_ATTEMPT) > 1 && (await isFromEarlierAttempt()))
        return send(true)
      throw error
    })
  } catch (error) {
    if (isTaken(error))
      throw new UserError(
        `this run already has an artifact named ${name}. Set artifact-name to tell the two apart, or upload: false.`,
      )
    const fix = /quota/i.test(messageOf(error))
      ? 'The storage is full: delete old artifacts and lower retention-days'
      : 'Run the job again'
    throw new UserError(
      `the artifact ${name} was not uploaded: ${messageOf(error).replace(/\.$/, '')}. ${fix}, or set upload: false.`,
    )
  }
}

/** Uploads what goes beside the install directory. Where that went up, its mark has shown that the name is this job's. */
export const uploadBeside = (owner: Owner, transfers: Transfers, { install }: Artifacts, content: Content) =>
  upload(owner, transfers, install ? { ...content, isOurs: () => true } : content)

/** A name that an artifact can hold, spelled as apt spells the colon of an epoch. */
export const legalName = (name: string) =>
  name.replace(FORBIDDEN, (each) => `%${each.charCodeAt(0).toString(16).padStart(2, '0')}`)

function withLegalName(file: string, { log }: Job): string {
  const name = legalName(path.basename(file))
  if (name === path.basename(file)) return file
  log.note(`${path.basename(file)} is uploaded as ${name}.`)
  fs.copyFileSync(file, path.join(path.dirname(file), name))
  return path.join(path.dirname(file), name)
}

/** Uploads the install directory as one tarball, since a zip loses modes and links; and packages as they are. */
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
  const { packages = [] } = results
  if (results.installed && installed.length === 0)
    log.notice('The project installs nothing, so there is no install directory to upload.')
  if (!isOn(build.options, 'upload', true) || installed.length + packages.length === 0) return
  if (!hasArtifactService()) return log.note('There is no artifact service here, so nothing is uploaded.')

  await log.phase('upload', async () => {
    if (installed.length > 0) {
      artifacts.install = await inTemporaryFolder(async (root) => {
        const { create } = await import('tar')
        const [file, mark] = [path.join(root, `${name}.tar.gz`), ownerMark(build)]
        // To tar, a name that starts with @ is another archive.
        create(
          { file, cwd: build.installDir, gzip: true, sync: true, strict: true },
          installed.map((each) => each.replace(/^@/, './@')),
        )
        fs.appendFileSync(file, mark)
        const isOurs = (folder: string) =>
          [...walk(folder)].some((each) => endsWith(path.join(folder, each), mark))
        return upload(job, transfers, { name, root, files: [file], isOurs })
      })
    }
    if (packages.length > 0) {
      const [root, files] = [ownFile(build, 'packages'), packages.map((file) => withLegalName(file, job))]
      const names = files
        .map((file) => withSlashes(path.relative(root, file)))
        .sort()
        .join()
      const isOurs = (folder: string) => [...walk(folder)].sort().join() === names
      artifacts.packages = await uploadBeside(job, transfers, artifacts, {
        name: `${name}-packages`,
        root,
        files,
        isOurs,
      })
    }
  })
}
