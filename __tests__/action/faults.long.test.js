import { exists, listFile, read, scratch } from '../support/files.js'
import { checkout, runAction, startJob } from '../support/runner.js'
import { startService } from '../support/service.js'
import { isRunning, PATH, succeeds, until } from '../support/tools.js'

const FILES = { 'CMakeLists.txt': listFile('install(FILES CMakeLists.txt DESTINATION .)', 'NONE') }

async function withFault(faults, inputs, env) {
  const service = Object.assign(await startService(), { faults })
  const result = await runAction(scratch(FILES), { 'transfer-timeout': 3, ...inputs }, { service, env })
  service.close()
  return { ...result, service }
}

describe('the cache only costs time', () => {
  const failsOnce = (status) => {
    let failed = false
    return () => (failed ? undefined : ((failed = true), status))
  }

  test.concurrent.each([
    [
      'refuses',
      { GetCacheEntryDownloadURL: 403, CreateCacheEntry: 403 },
      /could not be fetched.*403[^]*not saved/,
    ],
    [
      'is over quota',
      { CreateCacheEntry: { ok: false, message: 'Cache storage quota has been hit' } },
      /not saved: .*quota has been hit/,
    ],
    [
      'is read-only',
      { CreateCacheEntry: { ok: false, message: 'cache write denied: read-only' } },
      /not saved: .*write denied/,
    ],
    ['answers 429', { GetCacheEntryDownloadURL: 429, CreateCacheEntry: 429 }, /cold build[^]*not saved/],
    [
      'stalls',
      { GetCacheEntryDownloadURL: 'stall' },
      /no answer within 3 s[^]*not saved: the cache service stalled/,
    ],
    ['stalls an upload', { upload: 'stall' }, /not saved: no answer within 3 s/],
    ['cuts the connection', { GetCacheEntryDownloadURL: 'cut', upload: 'cut' }, /cold build[^]*not saved/],
    ['fails to finalize', { FinalizeCacheEntryUpload: failsOnce(400) }, /not saved/],
  ])('when it %s', async (_, faults, said) => {
    expect(await withFault(faults, { upload: false })).toMatchObject({
      status: 0,
      errors: '',
      stdout: expect.stringMatching(said),
    })
  })

  test.each(['cut', 'stall', 404])('when a download meets: %s', async (fault) => {
    const [service, workspace] = [await startService(), scratch(FILES)]
    await succeeds(runAction(workspace, { upload: false }, { service }))
    service.faults.download = fault
    const { outputs } = await succeeds(
      runAction(checkout(workspace, FILES), { upload: false, 'transfer-timeout': 3 }, { service }),
    )
    expect(outputs['cache-hit']).toBe('false')
    service.close()
  })

  test('when unpacking stalls, and tar does not outlive the wait', async () => {
    const [service, workspace] = [await startService(), scratch(FILES)]
    await succeeds(runAction(workspace, { upload: false }, { service }))
    const bin = scratch({ tar: `#!/bin/sh\necho $$ > "$0.pid"; exec sleep 600\n` })
    const inputs = { upload: false, 'transfer-timeout': 3 }
    const { stdout } = await succeeds(
      runAction(checkout(workspace, FILES), inputs, { service, env: { PATH: `${bin}:${PATH}` } }),
    )
    expect(stdout).toContain('no answer within 3 s')
    await until(() => !isRunning(Number(read(bin, 'tar.pid'))))
  })

  test("when the runner's cache mode forbids writing", async () => {
    expect((await withFault({}, { upload: false }, { ACTIONS_CACHE_MODE: 'read' })).stdout).toContain(
      'not saved: this job may not write',
    )
  })
})

describe('a lost artifact fails the step', () => {
  test.concurrent.each([
    { CreateArtifact: 403 },
    { CreateArtifact: 429 },
    { CreateArtifact: 'cut' },
    { upload: 403 },
    { upload: 'stall' },
    { FinalizeArtifact: { ok: false } },
  ])('%j', async (faults) => {
    expect(await withFault(faults, { cache: 'off' })).toMatchObject({
      status: 1,
      errors: expect.stringContaining('was not uploaded'),
      outputs: { 'artifact-id': '' },
    })
  })
})

test("an artifact is replaced by a re-run and by its own job, but never by another's", async () => {
  const [service, workspace, inputs] = [await startService(), scratch(FILES), { cache: 'off' }]
  const { step } = startJob({ workspace, service })
  const ids = [await succeeds(step(inputs)), await succeeds(step(inputs))].map(
    ({ outputs }) => outputs['artifact-id'],
  )
  expect((await runAction(workspace, inputs, { service })).errors).toContain('already has an artifact named')
  ids.push(
    (await succeeds(runAction(workspace, inputs, { service, env: { GITHUB_RUN_ATTEMPT: '2' } }))).outputs[
      'artifact-id'
    ],
  )
  expect([new Set(ids).size, service.artifacts.size]).toEqual([3, 1])
})

test('a cancelled job saves what it has, and the next run works', async () => {
  const script = '#!/bin/sh\n[ -n "$WAIT" ] || exit 0\necho $$ > "$WAIT"; exec sleep 600\n'
  const workspace = scratch({
    'CMakeLists.txt': listFile('add_custom_target(wait ALL ${PROJECT_SOURCE_DIR}/wait.sh)', 'NONE'),
    'wait.sh': script,
  })
  const service = await startService()
  const running = runAction(workspace, {}, { service, env: { WAIT: `${workspace}/pid` } })
  await until(() => exists(workspace, 'pid') && read(workspace, 'pid'))
  running.child.kill('SIGTERM')
  expect(await running).toMatchObject({ status: 143, errors: expect.stringContaining('interrupted') })
  expect(service.caches).toHaveLength(1)
  expect((await runAction(workspace, {}, { service })).status).toBe(0)
})
