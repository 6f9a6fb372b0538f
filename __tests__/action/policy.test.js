import { readTrigger, whyNeverSave, whyNotRestore, whyNotWorthSaving } from '../../src/action/cache/policy.js'
import { program, scratch } from '../support/files.js'
import { cachedProject } from '../support/warm.js'

const BRANCH = { isRelease: false, inMergeQueue: false, onDefaultBranch: false }
const MAIN = { ...BRANCH, onDefaultBranch: true }
const TAG = { ...BRANCH, isRelease: true }
const QUEUE = { ...BRANCH, inMergeQueue: true }

test.each([
  ['auto', MAIN, true, true],
  ['auto', TAG, false, false],
  ['auto', QUEUE, true, false],
  ['auto', { ...MAIN, access: 'read' }, true, false],
  ['auto', { ...MAIN, access: 'write-only' }, false, true],
  ['auto', { ...MAIN, access: 'none' }, false, false],
  ['read', TAG, true, false],
  ['write', TAG, false, true],
  ['off', MAIN, false, false],
])('cache: %s, on %j', (mode, trigger, restores, saves) => {
  expect([!whyNotRestore(mode, trigger), !whyNeverSave(mode, trigger)]).toEqual([restores, saves])
})

test.each([
  [MAIN, 0, 0, 1, false],
  [MAIN, 1, 0.2, 1, false],
  [MAIN, 1, 2, 1, true],
  [MAIN, 1, 2, 100, false],
  [MAIN, 10, 0.2, 1, true],
  [BRANCH, 25, 60, 1, false],
  [BRANCH, 26, 60, 1, true],
])('on %j, %d new objects of 100 that took %d s, in %d MB', (trigger, count, seconds, megabytes, saves) => {
  const gain = { essential: false, count, seconds, share: count / 100 }
  expect(!whyNotWorthSaving(trigger, gain, megabytes * 1e6)).toBe(saves)
})

test('the trigger is read from the event', () => {
  const GITHUB_EVENT_PATH = `${scratch({ event: '{"repository": {"default_branch": "trunk"}}' })}/event`
  const trigger = (GITHUB_EVENT_NAME, GITHUB_REF) =>
    readTrigger({ GITHUB_EVENT_PATH, GITHUB_EVENT_NAME, GITHUB_REF })
  expect([
    trigger('push', 'refs/heads/trunk'),
    trigger('push', 'refs/heads/main'),
    trigger('push', 'refs/tags/v1'),
    trigger('merge_group', 'refs/heads/gh-readonly-queue/trunk/pr-1'),
  ]).toEqual([MAIN, BRANCH, TAG, QUEUE])
  expect(trigger('pull_request_target', 'refs/heads/trunk')).toEqual(BRANCH)
})

test('the action follows it, and saves before tests can write into the tree', async () => {
  const project = await cachedProject(
    program(undefined, 'enable_testing()\nadd_test(NAME once COMMAND mkdir written)'),
    { test: true },
  )
  await project.build()
  expect((await project.build()).stdout).toContain('not saved: nothing was rebuilt')
  expect(await project.build({}, { cache: 'auto' }, { GITHUB_REF: 'refs/tags/v1' })).toMatchObject({
    hit: false,
    stdout: expect.stringMatching(/tags and releases build cold[^]*no other run can restore/),
  })
  expect(project.service.caches).toHaveLength(1)
})
