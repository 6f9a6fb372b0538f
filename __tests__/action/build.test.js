import fs from 'node:fs'
import path from 'node:path'
import { exists, listFile, program, read, ROOT, scratch } from '../support/files.js'
import { checkout, downloadTree, runAction, startJob } from '../support/runner.js'
import { startService } from '../support/service.js'
import { CLI, IN_CI, needs, outputOf, PATH, start, succeeds } from '../support/tools.js'

const entriesOf = async (workspace, inputs) =>
  JSON.parse((await succeeds(runAction(workspace, { command: 'plan', ...inputs }))).outputs.matrix).include
const appIn = (installDir) => outputOf(path.join(installDir, 'bin/app'))
const HERE = { systems: process.platform, architectures: process.arch }

needs(IN_CI, '/usr/src/googletest')(
  'googletest: planned, built, uploaded with its links, and then warm',
  async () => {
    const [service, workspace] = [await startService(), scratch()]
    const [matrix] = await entriesOf(workspace, {
      variants: 'shared: -V BUILD_SHARED_LIBS=ON',
      'build-types': 'Debug',
    })
    async function job(edit = '') {
      service.artifacts.clear()
      fs.cpSync('/usr/src/googletest', checkout(workspace, {}), { recursive: true })
      fs.appendFileSync(path.join(workspace, 'googletest/src/gtest_main.cc'), edit)
      return (await succeeds(runAction(workspace, { matrix }, { service }))).outputs
    }
    expect(await job()).toMatchObject({ 'cache-hit': 'false', compiled: '4', 'artifact-name': matrix.name })
    expect(fs.readlinkSync(path.join(await downloadTree(service, matrix.name), 'lib/libgtest.so'))).toMatch(
      /^libgtest\.so\.\d/,
    )
    expect(await job()).toMatchObject({ 'cache-hit': 'true', compiled: '0' })
    expect(await job('int edited;\n')).toMatchObject({ 'cache-hit': 'true', compiled: '1' })
  },
)

test("an entry needs no inputs, and the step's own flags add to it at command level", async () => {
  const service = await startService()
  const workspace = scratch(
    Object.fromEntries(
      Object.entries(program('"%d%d%d", A, B, C')).map(([name, text]) => [`sub/${name}`, text]),
    ),
  )
  const [matrix] = await entriesOf(workspace, {
    ...HERE,
    'project-dir': 'sub',
    defines: 'A=1, B=1',
    variants: 'v: -D C=3',
    'retention-days': 2,
  })
  const { outputs, commands, stdout } = await succeeds(
    runAction(workspace, { matrix, defines: 'B=2, C=2', jobs: 3 }, { service }),
  )

  expect(await appIn(await downloadTree(service, matrix.name))).toBe('123')
  expect(outputs).toMatchObject({
    name: matrix.name,
    'build-dir': path.join(workspace, 'build', outputs['full-name']),
    'artifact-id': String(service.artifacts.get(matrix.name).id),
  })
  expect(JSON.parse(outputs.builds)).toMatchObject([{ name: matrix.name, 'cache-hit': false, compiled: 1 }])
  expect(commands.filter(({ name }) => name === 'group').map(({ message }) => message.split(' ')[0])).toEqual(
    ['restore', 'configure', 'build', 'save', 'install', 'upload'],
  )
  expect(stdout).toMatch(/^\[command\]\S*cmake --build \S+ --parallel 3$/m)
  expect(Math.round((new Date(service.lastArtifactRequest.expires_at) - Date.now()) / 86_400_000)).toBe(2)
})

needs(process.platform === 'linux' && process.arch === 'x64', '/usr/bin/c++')(
  'an entry of format 1 builds',
  async () => {
    const matrix = JSON.parse(read(ROOT, '__tests__/samples/format-1/entry.json'))
    const { outputs } = await succeeds(runAction(scratch(program('"%d%d", A, B')), { matrix }))
    expect([outputs.name, await appIn(outputs['install-dir'])]).toEqual([matrix.name, '12'])
  },
)

needs('clang', 'make')(
  "items plus a name build one combination, and somebody else's matrix is ignored",
  async () => {
    const inputs = {
      compilers: 'g++, clang++',
      'build-types': 'Debug, Release',
      generator: 'Unix Makefiles',
      matrix: { os: 'ubuntu' },
    }
    const { outputs, stdout } = await succeeds(
      runAction(scratch(program('__VERSION__')), { ...inputs, name: 'linux-x86_64-clang++-Debug' }),
    )
    expect(JSON.parse(outputs.builds)).toHaveLength(1)
    expect(await appIn(outputs['install-dir'])).toMatch(/clang/i)
    expect(stdout).toMatch(/no cache service[^]*no artifact service/)
  },
)

test('packed builds each keep their own cache and artifact, and one failure does not stop the rest', async () => {
  const [service, workspace] = [await startService(), scratch(program('"%d", N'))]
  const [matrix] = await entriesOf(workspace, {
    ...HERE,
    variants: 'bad, one: -D N=1, two: -D N=2',
    'max-jobs': 1,
  })
  const { status, errors } = await runAction(
    workspace,
    { matrix, 'artifact-name': 'out', annotations: 'off' },
    { service },
  )
  expect([status, errors, service.caches.length]).toEqual([
    1,
    expect.stringMatching(/^\S+-bad: the build failed/),
    3,
  ])
  expect([...service.artifacts.keys()]).toEqual([
    expect.stringMatching(/^out-.*-one$/),
    expect.stringMatching(/^out-.*-two$/),
  ])
})

test('nothing to install is a notice, and Enterprise Server gets no upload', async () => {
  const service = await startService()
  const nothing = await succeeds(
    runAction(scratch({ 'CMakeLists.txt': listFile('', 'NONE') }), {}, { service }),
  )
  expect(nothing.commands).toContainEqual({
    name: 'notice',
    message: expect.stringContaining('installs nothing'),
  })
  const enterprise = await succeeds(
    runAction(scratch(program()), {}, { service, env: { GITHUB_SERVER_URL: 'https://git.example.com' } }),
  )
  expect([enterprise.stdout.includes('no artifact service'), service.artifacts.size]).toEqual([true, 0])
})

test.each([
  [{ matrix: { cmany: { version: 1, builds: [{ system: '../..' }] } } }, 'damaged (system)'],
  [{ matrix: { cmany: { version: 2 } } }, 'a newer release'],
  [{ matrix: '{' }, 'not JSON'],
  [{ 'artifact-name': 'a/b' }, 'cannot hold "/"'],
  [{ compilers: 'g++-99' }, 'was not found. This machine has'],
  [{ name: 'linux-x86_64-default-Debug' }, 'no build of this name'],
  [{ systems: 'windows', name: 'windows-x86_64-default-Release' }, 'cannot be built on this machine'],
  [{ 'project-dir': 'missing' }, 'there is no CMakeLists.txt'],
])('%j is refused before anything is written', async (inputs, message) => {
  const workspace = scratch(program())
  expect(await runAction(workspace, inputs)).toMatchObject({
    status: 1,
    errors: expect.stringContaining(message),
  })
  expect(exists(workspace, 'build')).toBe(false)
})

test('the steps of one job restore once and save once', async () => {
  const [service, workspace] = [await startService(), scratch()]
  const count = (method) => service.calls.filter((each) => each === method).length
  for (const [text, hit] of [
    ['one', 'false'],
    ['two', 'true'],
  ]) {
    checkout(workspace, { ...program(`"${text}"`, 'add_library(same same.c)'), 'same.c': 'int same;' })
    service.calls.length = 0
    service.artifacts.clear()
    const { step } = startJob({ workspace, service })
    const outputs = []
    for (const command of ['configure', 'build', 'install'])
      outputs.push((await succeeds(step({ command }))).outputs)
    expect(outputs.map((each) => [each['cache-hit'], each.compiled])).toEqual([
      [hit, '0'],
      [hit, hit === 'true' ? '1' : '2'],
      [hit, '0'],
    ])
    expect([
      count('GetCacheEntryDownloadURL'),
      count('CreateCacheEntry'),
      await appIn(outputs[2]['install-dir']),
    ]).toEqual([1, 1, text])
  }
})

test('a tree that an earlier job left on the machine is checked like a restored one', async () => {
  const workspace = scratch(program('"one"'))
  await succeeds(runAction(workspace, {}))
  fs.writeFileSync(path.join(workspace, 'main.c'), program('"two"')['main.c'])
  fs.utimesSync(path.join(workspace, 'main.c'), 1000, 1000)
  const { outputs } = await succeeds(runAction(workspace, {}))
  expect([outputs['cache-hit'], await appIn(outputs['install-dir'])]).toEqual(['true', 'two'])
})

needs('ccache', 'sccache').each(['ccache', 'sccache'])('launcher: %s', async (launcher) => {
  const folder = scratch()
  const env = {
    CCACHE_DIR: folder,
    SCCACHE_DIR: folder,
    SCCACHE_SERVER_PORT: String(20_000 + (process.pid % 10_000)),
  }
  await succeeds(runAction(scratch(program()), { launcher }, { env }))
  const statistics = await outputOf(launcher, [launcher === 'ccache' ? '--print-stats' : '--stop-server'], {
    env,
  })
  expect(statistics).toMatch(/^(cache_miss|Cache misses)\s+1$/m)
})

test("the summary's command repeats the build on a laptop", async () => {
  const files = {
    ...program('"%d %s %d", A, MSG, OWN'),
    'cmany.yml': 'project: {defines: [A=1]}\nflag_aliases: {own: -DOWN=7}',
  }
  const inputs = {
    'build-types': 'Debug',
    variants: 'v: -D MSG="it\'s, $x" -C own,-Wl,-z,now -V L="a b,c" --env E="1 2"',
  }
  const { summary, outputs } = await succeeds(runAction(scratch(files), inputs))
  const laptop = scratch({ ...files, 'bin/cmany': `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"\n` })
  await succeeds(
    start('sh', ['-c', /```sh\n(.*)\n```/.exec(summary)[1]], {
      cwd: laptop,
      env: { PATH: `${laptop}/bin:${PATH}` },
    }),
  )
  expect(await appIn(path.join(laptop, 'install', outputs['full-name']))).toBe("1 it's, $x 7")
})
