// What needs no container to start.
import { pathInside, withPathsOutside } from '../../src/container/paths.js'
import { mockEngine } from '../support/engine.js'
import { exists, program, scratch } from '../support/files.js'
import { runAction } from '../support/runner.js'
import { planOf } from '../support/spec.js'
import { cmany, commitAll, git, needs, succeeds } from '../support/tools.js'

const onLinux = needs(process.platform === 'linux')
let engine
beforeAll(() => (engine = mockEngine()))

test('without --engine nothing is pulled, and the messages name the flag', async () => {
  const cwd = scratch(program())
  const { stderr } = await succeeds(
    cmany(cwd, ['configure', '-c', 'g++-7..7,default: --container debian:12'], engine.env),
  )
  expect(stderr).toMatch(/skipped \S+g\+\+-7\S+: .*--engine auto builds it in ubuntu:20\.04/)
  expect(stderr).toMatch(/warning: \S+ runs on this machine, not in debian:12\. .*--engine auto/)
  expect(engine.takeCalls()).toEqual([])
})

onLinux("--dry-run prints the engine's commands, with only the variables that the build names", async () => {
  const main = await commitAll(scratch(program()))
  const cwd = `${scratch()}/work tree`
  await git(main, 'worktree', 'add', '--detach', cwd)
  const args = ['test', '--dry-run', '-c', 'g++-7..7', '-X', 'tsan', '-D', 'A=$env{NAMED};$(x)']
  const dryRun = async (name) =>
    (await succeeds(cmany(cwd, args, { ...engine.env, CMANY_ENGINE: name, NAMED: 'secret', OTHER: '1' })))
      .stdout
  const [docker, podman] = [await dryRun('docker'), await dryRun('podman')]
  expect(docker).toMatch(
    /FROM ubuntu:20\.04\n[^]*docker build --platform linux\/\w+ --tag localhost\/cmany-build:/,
  )
  expect(docker).toContain(`--user ${process.getuid()}:${process.getgid()} --security-opt seccomp=unconfined`)
  expect(docker).toContain(`--volume '${cwd}:${cwd}' --volume ${main}/.git:${main}/.git --env`)
  expect(docker).toContain('--env NAMED ')
  expect(docker).not.toMatch(/secret|OTHER|^#.*\$\(x\)/m)
  expect(podman).toMatch(/FROM docker\.io\/library\/ubuntu:20\.04[^]*\.git:z /)
  expect(podman).not.toContain('--user')
  expect([exists(cwd, 'build'), engine.takeCalls().map(([command]) => command)]).toEqual([
    false,
    ['info', 'info'],
  ])
})

onLinux.each([
  ['a missing engine', [], { PATH: '/nowhere' }, 'docker or podman was not found. Install it'],
  [
    'a stopped engine',
    [],
    { MOCK_ENGINE_STOPPED: '1' },
    'docker is not running, or you may not use it: Cannot connect',
  ],
  ['an image that cannot be pulled', [], {}, 'docker cannot pull absent:1'],
  ['text in place of an image', ['--container', 'a AS b'], {}, 'this is not the name of an image'],
  ['a folder that cannot be mounted', ['-B', '/tmp/a:b'], {}, 'cannot be mounted in a container'],
])('%s is a clear error', async (_, more, env, message) => {
  const args = ['build', '--engine', 'auto', '--container', 'absent:1', ...more]
  expect(await cmany(scratch(program()), args, { ...engine.env, ...env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  })
})

test('a shell on this machine is in the build directory, and is for one build', async () => {
  const cwd = scratch({ ...program(), shell: '#!/bin/sh\necho "$PWD $CMANY_BUILD_TYPE"; exit 7\n' })
  expect(await cmany(cwd, ['shell', '-t', 'Debug'], { SHELL: `${cwd}/shell` })).toMatchObject({
    status: 7,
    stdout: expect.stringMatching(/\/build\/\S+-Debug Debug\n/),
  })
  expect((await cmany(cwd, ['shell', '-t', 'Debug,Release'])).stderr).toContain('Choose it with --name')
})

test("Windows' paths have another spelling in a container", () => {
  expect(pathInside('C:\\my src\\a.c', true)).toBe('/mnt/c/my src/a.c')
  expect(withPathsOutside('/mnt/c/my src/a.c:1: error', true)).toBe('C:/my src/a.c:1: error')
})

test('a job with TSan or MSan gets a container that lets them start', () => {
  const { include } = planOf(
    '-c',
    'clang++-15..15',
    '-v',
    'a: -X asan',
    '-v',
    't: -X tsan',
    '-v',
    'm: -V SANITIZE_MEMORY=ON',
  ).matrix
  const unconfined = { image: 'debian:12', options: '--security-opt seccomp=unconfined' }
  expect(include.map((entry) => entry.container_with_options)).toEqual([undefined, unconfined, unconfined])
})

onLinux("a hosted job's command to repeat it names the version of its compiler", async () => {
  const { summary } = await runAction(
    scratch(program()),
    { command: 'configure' },
    { env: { RUNNER_ENVIRONMENT: 'github-hosted' } },
  )
  expect(summary).toMatch(/^cmany configure --no-default-config -c (g|clang)\+\+-\d+ --engine auto$/m)
})
