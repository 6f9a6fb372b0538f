import path from 'node:path'
import { cacheFileOf } from '../cmake/cache-file.js'
import { runConfigure } from '../cmake/configure.js'
import type { Job } from '../cmake/job.js'
import { digest } from '../host/digest.js'
import { inTemporaryFolder, OWN_FOLDER, withSlashes, writeFile } from '../host/files.js'
import { empty } from '../host/folders.js'
import { plural } from '../spec/errors.js'
import { atLeast } from '../toolchain/cmake-tool.js'
import type { Contents } from './contents.js'
import { findDownloads, pinStands, seeDeclaration, sourcesStamp, type Download } from './downloads.js'
import { Questions } from './questions.js'
import { harvestSeed, seedFolders, worldOf, type Seed } from './seed.js'
import type { Stash } from './stash.js'
import { QUIET_POLICIES, readTrace, traceArguments } from './trace.js'

/** What one configure can spare the next. */
export interface Spared {
  seed?: Seed
  downloads: Record<string, Download>
}

/** Configures an empty tree, with a seed in its cache if there is one, and follows what CMake does. */
async function tracedConfigure(job: Job, seed?: Seed) {
  const questions = new Questions()
  const declarations = new Map<string, string[]>()
  // A project's own tracing would take ours away.
  if (
    !atLeast(job.cmake, '3.17') ||
    job.build.options['cmake-args']?.some((arg) => arg.startsWith('--trace'))
  ) {
    await runConfigure(job)
    return { questions, declarations }
  }
  const entries = Object.entries(seed?.entries ?? {}).map(
    ([name, { type, value }]) => `"${name}":${type}=${value}\n`,
  )
  writeFile(cacheFileOf(job.build.buildDir), [...QUIET_POLICIES, ...entries].join(''))
  // The trace holds the values of environment variables, so it stays out of the tree.
  await inTemporaryFolder(async (folder) => {
    const file = path.join(folder, 'trace.json')
    const output = (text: string) =>
      job.log.output(
        text.replace(
          /^(Put cmake in trace mode|Running with expanded trace|Trace will be written).*\r?\n/gm,
          '',
        ),
      )
    await runConfigure({ ...job, log: { ...job.log, output } }, traceArguments(withSlashes(file)))
    for (const entry of readTrace(file)) {
      questions.see(entry)
      seeDeclaration(declarations, entry)
    }
  })
  return { questions, declarations }
}

/**
 * Configures as if from nothing. What an earlier run spared is used on trust, and afterwards checked against what
 * CMake did; if any of it turns out not to apply, the configure is repeated without that part.
 */
export async function configureAfresh(
  job: Job,
  contents: Contents,
  earlier?: Spared & { stash: Stash },
): Promise<Spared> {
  const { build, log } = job
  let seed = earlier?.seed
  let downloads = Object.entries(earlier?.downloads ?? {}).filter(([, download]) =>
    pinStands(download, contents),
  )
  if (seed && (await worldOf(job, seed, contents)) !== seed.world) {
    log.note(
      'Running the configure checks again: the flags, or headers or libraries that they can reach, changed.',
    )
    seed = undefined
  }

  for (;;) {
    earlier?.stash.takeFolders([
      ...(seed ? seedFolders(job) : []),
      ...downloads.flatMap(([, { folders }]) => folders),
    ])
    const stamps = downloads.map(([, download]) => sourcesStamp(build.buildDir, download))
    const { questions, declarations } = await tracedConfigure(job, seed)

    const seedHolds = !seed || questions.checkpoints.has(seed.checkpoint)
    const standing = downloads.filter(
      ([name, download], at) =>
        digest(declarations.get(name)) === download.declared &&
        sourcesStamp(build.buildDir, download) === stamps[at],
    )
    if (seedHolds && standing.length === downloads.length) {
      if (seed) log.note('Kept compiler detection and the answers of the configure checks.')
      if (downloads.length > 0)
        log.note(
          `Kept ${plural(downloads.length, 'download')}: ${downloads.map(([name]) => name).join(', ')}.`,
        )
      return {
        seed: await harvestSeed(job, questions, contents, seed),
        downloads: findDownloads(build.buildDir, declarations, contents),
      }
    }

    log.note(
      `Configuring again: ${seedHolds ? 'a download changed' : 'the commands before a configure check changed'}.`,
    )
    if (!seedHolds) seed = undefined
    downloads = standing
    earlier?.stash.returnFolders([
      ...(seed ? seedFolders(job) : []),
      ...downloads.flatMap(([, { folders }]) => folders),
    ])
    empty(build.buildDir, OWN_FOLDER)
  }
}
