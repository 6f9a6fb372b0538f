import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { list, read, scratch, write } from '../support/files.js'
import { checkout, runAction } from '../support/runner.js'
import { cmakeIsAtLeast, needs, outputOf, PATH, succeeds, which } from '../support/tools.js'
import { cachedProject, valueProject } from '../support/warm.js'

const compiler = (body) => `#!/bin/sh\n${body}\nexec ${which('cc')} $MORE "$@"\n`

test('a new compiler behind the same name is a miss that shows the key', async () => {
  const bin = scratch({ mycc: compiler('MORE=-DVALUE=1') })
  const project = await cachedProject(valueProject('', ''))
  const env = { CC: `${bin}/mycc` }
  await project.build({}, {}, env)
  write(bin, { mycc: compiler('MORE=-DVALUE=2') })
  const miss = await project.build({}, {}, env)
  expect(miss).toMatchObject({ hit: false, app: '2' })
  for (const part of ['compiler', 'CMake', 'generator', 'build directory'])
    expect(miss.stdout).toContain(`  ${part}: `)
  expect(miss.summary).toContain('What the cache key is made of')
})

test("another CMake, workspace, container, cache-key or build never gets this build's tree", async () => {
  const files = valueProject('', '', '1')
  const project = await cachedProject(files)
  await project.build({}, { variants: 'a-b' })
  const hit = async (inputs, env, workspace = project.workspace) => {
    checkout(workspace, files)
    const { outputs } = await succeeds(
      runAction(
        workspace,
        { command: 'configure', variants: 'a-b', ...inputs },
        { service: project.service, env },
      ),
    )
    return outputs['cache-hit']
  }
  const otherCMake = scratch({ cmake: `#!/bin/sh\nexec ${which('cmake')} "$@"\n` })
  expect(await hit({})).toBe('true')
  expect(await hit({ variants: 'a' })).toBe('false')
  expect(await hit({ 'cache-key': 'x' })).toBe('false')
  expect(await hit({ args: '--container alpine' })).toBe('false')
  expect(await hit({}, { PATH: `${otherCMake}:${PATH}` })).toBe('false')
  expect(await hit({}, {}, scratch())).toBe('false')
})

test.each([
  ['mac', ''],
  ['iOS', 'iphoneos'],
])("another SDK for %s never gets this build's tree", async (systems, sdk) => {
  // The Mac is a stand-in: a driver with Apple's macro, and an xcrun that answers from the environment.
  const bin = scratch({
    mycc: compiler('MORE="-D__APPLE__ -U__linux__"'),
    xcrun: `#!/bin/sh\n[ "$2" = "${sdk}" ] && echo "$SDK"\n`,
  })
  const files = { 'CMakeLists.txt': 'cmake_minimum_required(VERSION 3.16)\nproject(empty NONE)\n' }
  const { workspace, service } = await cachedProject(files)
  const hit = async (SDK) => {
    const inputs = { command: 'build', systems, args: '-V CMAKE_SYSTEM_NAME=Generic' }
    const env = { CXX: `${bin}/mycc`, PATH: `${bin}:${PATH}`, SDK }
    const { outputs } = await succeeds(runAction(checkout(workspace, files), inputs, { service, env }))
    return outputs['cache-hit']
  }
  expect([await hit('15.0'), await hit('15.0'), await hit('26.0')]).toEqual(['false', 'true', 'false'])
})

test('another processor rebuilds what a CMakeLists.txt compiles with -march=native', async () => {
  // The processor is a stand-in: a driver that turns "native" into a macro from the environment.
  const body = 'for a; do shift; [ "$a" = -march=native ] && a=-DVALUE=$CPU; set -- "$@" "$a"; done'
  const bin = scratch({ mycc: compiler(body) })
  const project = await cachedProject(
    valueProject('set_source_files_properties(value.c PROPERTIES COMPILE_OPTIONS -march=native)', ''),
  )
  const on = (CPU) => project.build({}, {}, { CC: `${bin}/mycc`, CXX: `${bin}/mycc`, CPU })
  await on('1')
  expect(await on('1')).toMatchObject({ hit: true, compiled: 0 })
  expect(await on('2')).toMatchObject({ hit: true, compiled: 1, app: '2' })
})

describe('a saved tree that is damaged', () => {
  let project, original, tree
  beforeAll(async () => {
    project = await cachedProject(valueProject('', '', '1'))
    tree = `build/.cmany/${(await project.build()).outputs['full-name']}.cache`
    original = project.service.caches[0]
  })

  /** Serves the saved archive with a change made to it. */
  async function tampered(change, format = '--posix') {
    const folder = scratch({ archive: original.data })
    const isZstd = original.data[0] === 0x28
    await outputOf('tar', [isZstd ? '--zstd' : '-z', '-xf', 'archive'], { cwd: folder })
    change(path.join(folder, tree))
    await outputOf('tar', [isZstd ? '--zstd' : '-z', format, '-cf', 'archive', tree], { cwd: folder })
    project.service.caches = [{ ...original, data: fs.readFileSync(path.join(folder, 'archive')) }]
    return project.build({}, { cache: 'read' })
  }
  const editManifest = (from, to) => (store) =>
    write(store, { manifest: read(store, 'manifest').replace(from, to) })
  const forge = (change) => (store) => {
    const [head, stored] = read(store, 'manifest').split('\n')
    const manifest = JSON.parse(stored)
    const body = JSON.stringify({ ...manifest, ...change(manifest) })
    const checksum = createHash('sha1').update(body).digest('hex')
    write(store, { manifest: `${JSON.stringify({ ...JSON.parse(head), checksum })}\n${body}` })
  }
  const escaping = (installed) => () => ({ deps: { signature: '', inputs: [], asked: [], installed } })

  test('cut off: builds cold and says so', async () => {
    project.service.caches = [{ ...original, data: original.data.subarray(0, original.data.length / 2) }]
    const result = await project.build({}, { cache: 'read' })
    expect(result).toMatchObject({ hit: false, compiled: 3, app: '1', errors: '' })
    expect(result.stdout).toContain('Cache: cold build: the cache archive could not be fetched')
  })

  test.each([
    ['it has no manifest', (tree) => write(tree, { manifest: null })],
    ['its manifest is of another version', editManifest('"version":6', '"version":99')],
    ['its manifest is damaged', editManifest('value.c', 'valve.c')],
    ['its manifest is damaged', forge(() => ({ objects: 7, files: null }))],
    ['its manifest is damaged', forge(escaping([{ name: '../../x' }]))],
    ['its manifest is damaged', forge(escaping([{ name: 'a', link: '/' }, { name: 'a/x' }]))],
    ['it was made for another build', forge(() => ({ key: 'other' }))],
    [
      'it is incomplete',
      (tree) => write(tree, { [list(tree).find((name) => name !== 'manifest')]: 'short' }),
    ],
  ])('builds cold because %s', async (reason, change) => {
    const result = await tampered(change)
    expect(result).toMatchObject({ hit: false, compiled: 3, app: '1' })
    expect(result.stdout).toContain(reason)
  })

  test.each([1, 2, 3, 4])('of format %d is a miss', async (version) => {
    project.service.caches = [
      { ...original, key: original.key.replace(/^cmany-v\d+-/, `cmany-v${version}-`) },
    ]
    expect(await project.build({}, { cache: 'read' })).toMatchObject({ hit: false, app: '1', errors: '' })
  })

  test('is no damage if only its times were rounded to seconds', async () => {
    expect(await tampered(() => {}, '--format=ustar')).toMatchObject({ hit: true, app: '1' })
  })
})

test('a configure that fails for a reason of its own stays failed, though a second run would pass', async () => {
  const flag = path.join(scratch(), 'fail-once')
  const lines = `if(EXISTS ${flag})\nfile(REMOVE ${flag})\nmessage(FATAL_ERROR "stale")\nendif()`
  const project = await cachedProject(valueProject(lines, '', '1'))
  await project.build()
  fs.writeFileSync(flag, '')
  const failed = await project.attempt()
  expect([failed.status, failed.stdout.match(/^\[command\].* -S /gm).length]).toEqual([1, 1])
})

test('what a failed build compiled is kept, and its compile error is not retried', async () => {
  const project = await cachedProject({ ...valueProject('', '', '1'), 'other.c': 'broken' }, { jobs: 1 })
  const failed = await project.attempt()
  expect([failed.status, failed.stdout.match(/^\[command\].* --build /gm).length]).toEqual([1, 1])
  expect(await project.build({ 'other.c': 'int mended;' })).toMatchObject({
    compiled: 3 - failed.compiled,
    app: '1',
  })
  expect(failed.compiled).toBeGreaterThan(0)
})

test('an entry holds one version of each object', async () => {
  const project = await cachedProject(valueProject('', '', '1'))
  const stored = async (changes) => {
    const { outputs } = await project.build(changes)
    const folder = scratch({ archive: project.service.caches.at(-1).data })
    await outputOf('cmake', ['-E', 'tar', 'xf', 'archive'], { cwd: folder })
    return list(`${folder}/build/.cmany/${outputs['full-name']}.cache`)
  }
  const before = await stored()
  const after = await stored(valueProject('', '', '2'))
  expect([project.service.caches.length, after.length]).toEqual([2, before.length])
})

needs(cmakeIsAtLeast('3.17'))('a multi-config tree is cached', async () => {
  const project = await cachedProject(valueProject('', '', '1'), {
    generator: 'Ninja Multi-Config',
    'build-types': 'Debug',
  })
  await project.build()
  expect(await project.warm({ 'value.c': 'int value(void) { return 2; }' })).toMatchObject({
    hit: true,
    compiled: 1,
    app: '2',
  })
})
