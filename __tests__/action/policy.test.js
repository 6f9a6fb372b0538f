import { readTrigger, whyNotRestore, whyNotSave } from '../../src/action/policy.js'
import { program, scratch } from '../support/files.js'
import { cachedProject } from '../support/warm.js'

const MAIN = { isRelease: false, onDefaultBranch: true }
const BRANCH = { isRelease: false, onDefaultBranch: false }
const TAG = { isRelease: true, onDefaultBranch: false }

test.each([
  ['auto', MAIN, 1, true, true],
  ['auto', MAIN, 0, true, false],
  ['auto', BRANCH, 25, true, false],
  ['auto', BRANCH, 26, true, true],
  ['auto', TAG, 100, false, true],
  ['read', TAG, 100, true, false],
  ['write', BRANCH, 1, false, true],
  ['off', MAIN, 100, false, false],
])('cache: %s, on %j, with %d of 100 compiled', (mode, trigger, compiled, restores, saves) => {
  const work = { rebuilt: compiled > 0, compiled, sources: 100 }
  expect([!whyNotRestore(mode, trigger), !whyNotSave(mode, trigger, work)]).toEqual([restores, saves])
})

test('the trigger is read from the event', () => {
  const GITHUB_EVENT_PATH = `${scratch({ event: '{"repository": {"default_branch": "trunk"}}' })}/event`
  const trigger = (GITHUB_EVENT_NAME, GITHUB_REF) =>
    readTrigger({ GITHUB_EVENT_PATH, GITHUB_EVENT_NAME, GITHUB_REF })
  expect([
    trigger('push', 'refs/heads/trunk'),
    trigger('push', 'refs/heads/main'),
    trigger('push', 'refs/tags/v1'),
  ]).toEqual([MAIN, BRANCH, TAG])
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
    stdout: expect.stringContaining('tags and releases build cold'),
  })
})
