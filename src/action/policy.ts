import { readJson } from '../host/files.js'

export type CacheMode = 'auto' | 'read' | 'write' | 'off'

/** What started the workflow. */
export interface Trigger {
  isRelease: boolean
  onDefaultBranch: boolean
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
    onDefaultBranch: isDefault && !name.startsWith('pull_request'),
  }
}

/** Why a tree is not restored; undefined if it is. */
export function whyNotRestore(mode: CacheMode, { isRelease }: Trigger): string | undefined {
  if (mode === 'off' || mode === 'write') return `cache is "${mode}"`
  return mode === 'auto' && isRelease ? 'tags and releases build cold' : undefined
}

export interface Work {
  /** Some output or download is new. */
  rebuilt: boolean
  compiled: number
  sources: number
}

/** Why a tree is not saved; undefined if it is. */
export function whyNotSave(
  mode: CacheMode,
  { onDefaultBranch }: Trigger,
  { rebuilt, compiled, sources }: Work,
): string | undefined {
  if (mode === 'off' || mode === 'read') return `cache is "${mode}"`
  if (!rebuilt) return 'nothing was rebuilt'
  if (mode === 'write' || onDefaultBranch || compiled * 4 > sources) return undefined
  return 'this is not the default branch, and at most a quarter of the sources were compiled'
}
