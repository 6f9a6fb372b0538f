import { setTimeout as sleep } from 'node:timers/promises'
import { BuildError } from '../../../cmake/job.js'
import { inheritedEnvironment, which } from '../../../host/environment.js'
import { inTemporaryFolder } from '../../../host/files.js'
import { capture, type Command } from '../../../host/process.js'
import { InputError } from '../../../spec/errors.js'
import { shorten } from '../../../util/text.js'
import { UnknownPackages, type Installation, type Package, type PackageManager } from '../manager.js'
import { nextMirrorOptions } from './mirrors.js'
import { aptPackagesFor } from './packages.js'
import { runWatched, type AptResult } from './watchdog.js'

const ATTEMPTS = 3
const LOCK_SECONDS = 120
const LOCK_PAUSE_SECONDS = 2

const settings = (...pairs: string[]) => pairs.flatMap((pair) => ['-o', pair])
const COMMON = ['-q', ...settings('APT::Status-Fd=3', 'Acquire::Retries=1')]
const UPDATE = ['update', ...COMMON, ...settings('Acquire::Languages=none')]
const INSTALL = [
  ...['install', '-y', '--no-install-recommends', '--no-remove', ...COMMON],
  ...settings(
    `DPkg::Lock::Timeout=${LOCK_SECONDS}`,
    'DPkg::Use-Pty=0',
    'APT::Keep-Downloaded-Packages=false',
  ),
]

const LOCKED = /^E: (Could not get lock|Unable to lock)/m
const DOWNLOAD_FAILED =
  /^[EW]: (Failed to fetch|The repository .* Release file|Unable to fetch).*|.*Hash Sum mismatch.*/m
const UNKNOWN = /^E: (?:Unable to locate package (\S+)|Package '(\S+)' has no installation candidate)/gm

const namesOf = (packages: Package[]) => packages.map(({ name }) => name)

/** apt's messages are read, so it speaks English. It hides its status descriptor from dpkg, so that must be a spare one. */
function asRoot(apt: string, args: string[], packages: Package[]): Command {
  const env = { DEBIAN_FRONTEND: 'noninteractive', LC_ALL: 'C' }
  const inShell = ['-c', 'exec "$0" "$@" 3>&1', apt, ...args]
  if (process.getuid?.() === 0) return { tool: '/bin/sh', args: inShell, env }
  const sudo = which('sudo', inheritedEnvironment())
  if (!sudo)
    throw new InputError(
      `installing ${namesOf(packages).join(', ')} needs root or sudo. Install it yourself, and set setup: false.`,
    )
  return {
    tool: sudo,
    args: ['-n', 'env', ...Object.entries(env).map((pair) => pair.join('=')), '/bin/sh', ...inShell],
  }
}

async function available(packages: Package[], options: string[] = []): Promise<string[]> {
  const doubtful = namesOf(packages.filter(({ ifAvailable }) => ifAvailable))
  if (doubtful.length === 0) return namesOf(packages)
  const { stdout } = await capture({
    tool: 'apt-cache',
    args: [...options, '--no-all-versions', 'show', ...doubtful],
  })
  return namesOf(packages).filter((name) => !doubtful.includes(name) || stdout.includes(`Package: ${name}\n`))
}

/** What went wrong on the way from the mirror, if anything did. `apt-get update` succeeds even then. */
const downloadProblem = ({ stalled, output }: AptResult, seconds: number) =>
  stalled ? `a download made no progress for ${seconds} s` : DOWNLOAD_FAILED.exec(output)?.[0].trim()

/** apt's own words for why it failed: the dependencies that it could not meet, and its errors. */
const reasonIn = (output: string) =>
  shorten(
    (output.match(/^ .*\b(Depends|Breaks|Conflicts):.*|^(E|dpkg|sudo): .*/gm) ?? [])
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim(),
    600,
  )

async function install(
  apt: string,
  { packages, log, stallSeconds }: Installation,
  folder: string,
): Promise<void> {
  const failed = `installing ${namesOf(packages.filter(({ ifAvailable }) => !ifAvailable)).join(', ') || 'packages'} failed`
  let mirror: string[] = []

  async function aptGet(args: string[], isLast: boolean): Promise<AptResult> {
    // A slow line is no failure, so the last attempt needs only to move at all.
    const once = () =>
      runWatched(asRoot(apt, args, packages), log, { seconds: stallSeconds, points: isLast ? 0 : 1 })
    const giveUp = Date.now() + LOCK_SECONDS * 1000
    let result = await once()
    while (!result.ok && LOCKED.test(result.output) && Date.now() < giveUp) {
      await sleep(LOCK_PAUSE_SECONDS * 1000)
      result = await once()
    }
    return result
  }

  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const isLast = attempt === ATTEMPTS
    const update = await aptGet([...UPDATE, ...mirror], isLast)
    // One source that is down need not stop what the others offer.
    const result =
      update.stalled && !isLast
        ? update
        : await aptGet([...INSTALL, ...mirror, ...(await available(packages, mirror))], isLast)
    if (result.ok) return
    const unknown = [...result.output.matchAll(UNKNOWN)].map(([, absent, virtual]) => (absent ?? virtual)!)
    const listsProblem =
      downloadProblem(update, stallSeconds) ?? (update.ok ? undefined : reasonIn(update.output))
    const problem = downloadProblem(result, stallSeconds) ?? (unknown.length > 0 ? listsProblem : undefined)
    if (!problem) {
      const message = `${failed}: ${reasonIn(result.output) || 'see the log.'}`
      throw unknown.length > 0
        ? new UnknownPackages(unknown, message, result.output)
        : new BuildError(message, result.output)
    }
    if (isLast)
      throw new BuildError(
        `${failed}, because the package mirror failed ${ATTEMPTS} times: ${problem}. Run the job again later.`,
        unknown.length > 0 ? update.output + result.output : result.output,
      )
    mirror = await nextMirrorOptions(folder, attempt)
    log.note(`Trying again${mirror.length > 0 ? ', on the next mirror' : ''}: ${problem}`)
    await sleep(attempt * 1000)
  }
}

export function findApt(): PackageManager | undefined {
  const apt = which('apt-get', inheritedEnvironment())
  if (!apt) return undefined
  return {
    name: 'apt',
    packagesFor: aptPackagesFor,
    async isInstalled(name) {
      const { stdout } = await capture({ tool: 'dpkg-query', args: ['-W', '-f=${db:Status-Status}', name] })
      return stdout.startsWith('installed')
    },
    commands: async (packages) =>
      [UPDATE, [...INSTALL, ...(await available(packages))]].map((args) => asRoot(apt, args, packages)),
    install: (installation) => inTemporaryFolder((folder) => install(apt, installation, folder)),
  }
}
