import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { Files } from '../../cache/inputs/files.js'
import { BuildError, type Job } from '../../cmake/job.js'
import { attempt, inTemporaryFolder, remove, statOf, walk, withSlashes } from '../../host/files.js'
import { EMPTY_FOLDER, listBelow, writtenBetween } from '../../host/listing.js'
import { runPipeline, type BuildStrategy } from '../../pipeline/pipeline.js'
import { withoutExtras } from '../../toolchain/build.js'
import { listSome } from '../../util/text.js'
import { CachedTree, type CacheReport } from './cached-tree.js'
import type { CacheService } from './service.js'
import { withoutTimes } from './timeless.js'

type Contents = Map<string, string>

function contentsOf(folder: string): Contents {
  const files = new Files()
  function hashOf(file: string): string {
    // A debug database differs throughout from one link to the next.
    if (/\.pdb$/i.test(file)) return ''
    if (!/\.(exe|dll|pyd|lib|a)$/i.test(file) || !statOf(file)?.isFile()) return files.hash(file)
    return createHash('sha1')
      .update(withoutTimes(fs.readFileSync(file)))
      .digest('hex')
  }
  const describe = (file: string) =>
    attempt(() => fs.readlinkSync(file)) ?? `${statOf(file)?.mode} ${hashOf(file)}`
  return new Map([...walk(folder)].map((file) => [file, describe(path.join(folder, file))]))
}

const differences = (a: Contents, b: Contents) =>
  [...new Set([...a.keys(), ...b.keys()])].filter((file) => a.get(file) !== b.get(file)).sort()

/** Copies the workspace. Gives a function that takes back what a build has written there since. */
function checkpoint({ build }: Job, workspace: string, backup: string): () => void {
  const root = withSlashes(workspace)
  const skipped = [build.buildDir, build.installDir]
    .flatMap((folder) => [folder, path.join(path.dirname(folder), '.cmany')])
    .map(withSlashes)
  const list = () => listBelow([root], (file) => file.endsWith('/.git') || skipped.includes(file))
  const copy = (from: string, to: string) =>
    fs.cpSync(from, to, { recursive: true, preserveTimestamps: true, verbatimSymlinks: true })
  const saved = (file: string) => backup + file.slice(root.length)
  let before = list()
  for (const [file, stamp] of before) {
    if (stamp === EMPTY_FOLDER) fs.mkdirSync(saved(file), { recursive: true })
    else copy(file, saved(file))
  }
  return () => {
    const after = list()
    for (let file of writtenBetween(before, after)) {
      if (after.get(file) === EMPTY_FOLDER && statOf(saved(file))) continue
      // A folder that the build made goes as a whole.
      while (
        !statOf(saved(path.dirname(file))) &&
        !skipped.some((each) => each.startsWith(`${path.dirname(file)}/`))
      )
        file = path.dirname(file)
      if (!skipped.some((each) => each.startsWith(`${file}/`))) remove(file)
    }
    for (const file of before.keys()) if (!statOf(file, false)) copy(saved(file), file)
    before = list()
  }
}

/**
 * `cache: verify`. Builds warm, then cold at the same path, and compares the install directories. The cold build is the one
 * that `finish` tests, packages and uploads. The warm one's account goes to `onReport`.
 */
export function verify(
  job: Job,
  workspace: string,
  service: CacheService,
  onReport: (report: CacheReport) => void,
  finish: (strategy: BuildStrategy) => Promise<void>,
): Promise<void> {
  const { build, log } = job
  // Apple's linker would write the times of the objects into a program.
  build.environment = { ZERO_AR_DATE: '1', ...build.environment }
  const bare: Job = { ...job, build: withoutExtras(build) }
  return inTemporaryFolder(async (backup) => {
    const reset = checkpoint(job, workspace, backup)
    async function pass(mode: 'verify' | 'off') {
      reset()
      const tree = new CachedTree(bare, workspace, service, mode, true)
      if (mode === 'verify') onReport(tree.report)
      const failure = await runPipeline(bare, 'install', tree, {}).then(
        () => undefined,
        (error: unknown) => (error instanceof BuildError ? error : Promise.reject(error as Error)),
      )
      return { failure, hit: tree.report.hit, contents: contentsOf(build.installDir) }
    }

    let warm = await pass('verify')
    if (!warm.hit && !warm.failure) {
      log.note('Verify: nothing was restored, so the build is repeated with what it has just cached.')
      warm = await pass('verify')
    }
    log.forget?.()
    log.note('Verify: building cold.')
    reset()
    let cold: Contents = new Map()
    const strategy = new CachedTree(job, workspace, service, 'off', true)
    await finish(Object.assign(strategy, { installed: () => void (cold = contentsOf(build.installDir)) }))

    const ours = "That is a fault of cmany's cache: please report it, and set cache: off until it is mended."
    if (warm.failure)
      throw new BuildError(
        `with the cache, ${warm.failure.message} The cold build passed. ${ours}`,
        warm.failure.tail,
      )
    const different = differences(warm.contents, cold)
    if (different.length === 0)
      return log.note(`Verify: the ${cold.size} installed files are the same warm and cold.`)

    log.note('Verify: building cold again, to see whether the project is reproducible.')
    await setTimeout(1100) // so that a time in seconds differs
    const unstable = differences(cold, (await pass('off')).contents)
    const wrong = different.filter((file) => !unstable.includes(file))
    throw new BuildError(
      wrong.length > 0
        ? `the warm build differs from two cold ones in ${listSome(wrong, 20)}. ${ours}`
        : `the project is not reproducible: two cold builds differ in ${listSome(unstable, 20)}, so the cache cannot be verified. Look for dates and random values; SOURCE_DATE_EPOCH fixes __DATE__ and __TIME__.`,
    )
  })
}
