import { readJson } from '../../host/files.js'
import { textOf, type Values } from '../../spec/options.js'

export type CacheMode = 'auto' | 'read' | 'write' | 'verify' | 'off'

export const modeOf = (options: Values) => (textOf(options, 'cache') ?? 'auto') as CacheMode

/** What started the workflow, and what the runner allows it. */
export interface Trigger {
  isRelease: boolean
  inMergeQueue: boolean
  onDefaultBranch: boolean
  /** `ACTIONS_CACHE_MODE`. */
  access?: string
}

export function readTrigger(env = process.env): Trigger {
  const event = readJson(env.GITHUB_EVENT_PATH ?? '') as
    { repository?: { default_branch?: string } } | undefined
  const branch = event?.repository?.default_branch
  const ref = env.GITHUB_REF ?? ''
  const name = env.GITHUB_EVENT_NAME ?? ''
  // A schedule always runs on the default branch, and its event need not say which that is.
  const isDefault =
    name === 'schedule' ||
    (branch ? ref === `refs/heads/${branch}` : /^refs\/heads\/(main|master)$/.test(ref))
  return {
    isRelease: name === 'release' || ref.startsWith('refs/tags/'),
    inMergeQueue: name === 'merge_group' || ref.startsWith('refs/heads/gh-readonly-queue/'),
    onDefaultBranch: isDefault && !name.startsWith('pull_request'),
    access: env.ACTIONS_CACHE_MODE?.trim().toLowerCase(),
  }
}

/** Why nothing is restored; undefined if something is. */
export function whyNotRestore(mode: CacheMode, { isRelease, access }: Trigger): string | undefined {
  if (mode === 'off' || mode === 'write') return `cache is "${mode}"`
  if (access === 'none' || access === 'write-only')
    return `this job may not read the cache (ACTIONS_CACHE_MODE is "${access}")`
  return mode === 'auto' && isRelease ? 'tags and releases build cold' : undefined
}

/** Why this run saves nothing, whatever it builds; undefined if it may. */
export function whyNeverSave(
  mode: CacheMode,
  { isRelease, inMergeQueue, access }: Trigger,
): string | undefined {
  if (mode === 'off' || mode === 'read') return `cache is "${mode}"`
  if (access === 'none' || access === 'read')
    return `this job may not write to the cache (ACTIONS_CACHE_MODE is "${access}")`
  if (mode === 'write' || !(isRelease || inMergeQueue)) return undefined
  return `no other run can restore what ${isRelease ? 'a tag or a release' : 'a merge queue'} saves`
}

/** What a build added to the entry that it started from. */
export interface Gain {
  /** It started from none, or it added a download or the dependencies. */
  essential: boolean
  /** Objects and checks. */
  count: number
  /** The processor time that they took. */
  seconds: number
  /** The new objects as a share of all. */
  share: number
}

/** An archive must save a second, and one for each 20 MB that it takes of the quota. */
const secondsWorth = (bytes: number) => Math.max(1, bytes / 20e6)

/** Why a new entry is not worth its room; undefined if it is. What is not saved now adds up until it is. */
export function whyNotWorthSaving(
  { onDefaultBranch }: Trigger,
  gain: Gain,
  bytes: number,
): string | undefined {
  if (gain.essential) return undefined
  if (gain.count === 0 && gain.seconds < secondsWorth(bytes))
    return 'nothing was rebuilt that could be cached'
  if (!onDefaultBranch && gain.share <= 0.25)
    return 'this is not the default branch, and at most a quarter of the sources were compiled'
  if (gain.share >= 0.1 || gain.seconds >= secondsWorth(bytes)) return undefined
  return `a new archive would save only ${gain.seconds.toFixed(1)} s`
}
