// In a job's container, all that apt changed is cached as one layer, as a container engine would.
import { randomBytes } from 'node:crypto'
import path from 'node:path'
import { applyLayer } from '../../cache/layer/apply.js'
import { COMPRESSION, LAYER_VERSION, readLayer, unpackLayer, writeLayer } from '../../cache/layer/archive.js'
import { firstMismatch, mountPoints, stateOf, watchChanges, type Changes } from '../../cache/layer/changes.js'
import { digest } from '../../host/digest.js'
import { HOST } from '../../host/environment.js'
import { readText, realPath, remove, statOf, walk } from '../../host/files.js'
import { isBelow } from '../../host/listing.js'
import { stopIfEnded } from '../../host/process.js'
import type { Installation, PackageManager } from '../../phases/setup/manager.js'
import { messageOf } from '../../spec/errors.js'
import { textOf, type Values } from '../../spec/options.js'
import { modeOf, readTrigger, whyNeverSave, whyNotRestore } from './policy.js'
import type { CacheService } from './service.js'

/** On the image's own file system, so that files can be moved from here into place. */
const WORK = '/.cmany-layer'
const ARCHIVE = `${WORK}/archive`
const MOST_DAYS = 7

/**
 * Whether this is a container that was made for this job. A runner may itself live in a container, and that is its
 * own machine. `/__e` is where a runner mounts its Node into a job's container.
 */
export function isJobContainer(namesContainer: boolean): boolean {
  const isContainer = ['/.dockerenv', '/run/.containerenv'].some((file) => statOf(file))
  return isContainer && process.getuid?.() === 0 && (namesContainer || statOf('/__e') !== undefined)
}

const settingsFiles = () =>
  ['/etc/apt', '/etc/dpkg'].flatMap((root) => [...walk(root)].sort().map((name) => path.join(root, name)))

/** Anyone who can open a pull request can read a cache. */
const usesCredentials = () =>
  settingsFiles().some((file) => /^[^#]*(\bpassword\s|:\/\/[^/\s]+@|SSLCert\b)/im.test(readText(file) ?? ''))

/** The starts of the keys that may be restored, today's first. */
function keysOf({ packages }: Installation, options: Values): string[] {
  const image = ['/var/lib/dpkg/status', '/var/lib/dpkg/arch', ...settingsFiles()].map((file) => [
    file,
    stateOf(realPath(file) ?? file),
  ])
  const names = packages.map(({ name }) => name).sort()
  const id = digest(HOST, COMPRESSION, image, names, process.env.APT_CONFIG, textOf(options, 'cache-key'))
  const day = (ago: number) => new Date(Date.now() - ago * 86_400_000).toISOString().slice(0, 10)
  return Array.from({ length: MOST_DAYS }, (_, ago) => `cmany-apt-v${LAYER_VERSION}-${id}-${day(ago)}-`)
}

/** Applies the layer that has been fetched, or throws and leaves the image as it is. */
async function applyFetched(): Promise<void> {
  const manifest = readLayer(ARCHIVE)
  if (!manifest) throw new Error('it is damaged')
  const mismatch = firstMismatch('/', manifest)
  if (mismatch) throw new Error(`/${mismatch} is not as it was when the layer was made`)
  await unpackLayer(ARCHIVE, manifest, `${WORK}/staged`)
  applyLayer('/', manifest, `${WORK}/staged`, `${WORK}/replaced`)
}

/** A file of a package that went into a mounted folder is not in the layer. */
function requireComplete({ written }: Changes, skipped: string[]): void {
  const lists = written.filter((name) => /^var\/lib\/dpkg\/info\/.*\.list$/.test(name))
  const files = lists.flatMap((name) => readText(`/${name}`)?.split('\n') ?? [])
  const outside = files.find((file) => skipped.some((folder) => file !== folder && isBelow(folder, file)))
  if (outside) throw new Error(`${outside} is not on the image's own file system`)
}

/** Gives what some work threw, for work whose failure costs only time. Being stopped is passed on. */
async function problemOf(work: () => unknown): Promise<string | undefined> {
  try {
    await work()
    return undefined
  } catch (error) {
    stopIfEnded()
    return messageOf(error)
  } finally {
    remove(WORK)
  }
}

/** Installs packages from a cached layer, or else with apt. Says which it was. */
export async function installWithLayer(
  apt: PackageManager,
  installation: Installation,
  options: Values,
  service: CacheService,
): Promise<string> {
  const [mode, trigger] = [modeOf(options), readTrigger()]
  const client = { build: { options }, log: installation.log }
  const never = service.unavailable ?? (usesCredentials() ? 'apt uses credentials here' : undefined)
  const keys = keysOf(installation, options)
  let wasFound = false
  const notRestored =
    never ??
    whyNotRestore(mode, trigger) ??
    (await problemOf(async () => {
      const { key, problem } = await service.fetch(client, ARCHIVE, keys, { isCompressed: true })
      wasFound = Boolean(key ?? problem)
      if (!key) throw new Error(problem ?? 'no layer is cached')
      await applyFetched()
    }))
  if (!notRestored) return 'restored the packages from a cached layer'
  installation.log.note(`apt runs: ${notRestored}.`)

  const own = [process.cwd(), process.env.RUNNER_TEMP ?? WORK].map((folder) => realPath(folder) ?? folder)
  const skipped = ['/proc', '/sys', '/dev', WORK, ...own, ...mountPoints()]
  let changesSince: () => Changes
  let notSaved =
    never ??
    whyNeverSave(mode, trigger) ??
    (trigger.onDefaultBranch ? undefined : 'this is not the default branch') ??
    (await problemOf(() => (changesSince = watchChanges('/', skipped))))
  await apt.install(installation)
  let bytes = 0
  notSaved ??= await problemOf(async () => {
    const changes = changesSince()
    requireComplete(changes, skipped)
    bytes = await writeLayer('/', changes, ARCHIVE)
    // Jobs with the same packages ask for one key, so that only one of them saves. An unusable layer needs a successor.
    const key = keys[0]! + (wasFound || mode === 'write' ? randomBytes(4).toString('hex') : 'first')
    const { problem } = await service.storeAs(client, ARCHIVE, key, { isCompressed: true })
    if (problem) throw new Error(problem)
  })
  return `apt ran (${notRestored}); its layer ${notSaved ? `was not saved: ${notSaved}` : `of ${Math.round(bytes / 1e6)} MB was saved`}`
}
