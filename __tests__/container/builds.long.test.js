// Builds in containers of the mock engine, with real apt and real compilers inside.
import fs from 'node:fs'
import { bareImage, FOR_CHROOTS } from '../support/chroot.js'
import { mockEngine } from '../support/engine.js'
import { exists, program, read, scratch, write } from '../support/files.js'
import { runAction } from '../support/runner.js'
import { planOf } from '../support/spec.js'
import { CLI, cmany, needs, outputOf, start, succeeds, until } from '../support/tools.js'

const inChroot = needs(...FOR_CHROOTS)

const CONFIG = `project:
  builds:
    - { compilers: [g++-11, clang++-16], container: 'debian:12' }
    - { compilers: g++-9, container: 'debian:11' }
    - { compilers: g++ }`
const PROJECT = {
  ...program('"%s", __VERSION__', 'enable_testing()\nadd_test(runs app)'),
  'cmany.yml': CONFIG,
}

let engine
async function withEngine(cwd, args, env) {
  engine ??= mockEngine({ 'debian:12': await bareImage(), 'debian:11': await bareImage('bullseye') })
  return cmany(cwd, args, { ...engine.env, CMANY_ENGINE: 'auto', ...env })
}

/** The mock needs root, so the command line only believes that it is another user. */
function asUser(cwd) {
  fs.chmodSync(cwd, 0o777)
  const preload = scratch({ 'user.cjs': 'process.getuid = process.getgid = () => 1234; process.umask(0)' })
  return { NODE_OPTIONS: `--require ${preload}/user.cjs` }
}

inChroot(
  'every build runs, in its container or here; a second run installs and compiles nothing',
  async () => {
    const cwd = scratch(PROJECT)
    const env = asUser(cwd)
    const rows = JSON.parse((await succeeds(withEngine(cwd, ['test', '--json'], env))).stdout)
    expect(
      rows.map(({ name, container, result, tests }) => [
        /-(\w+\+\+\d+)/.exec(name)[1],
        container,
        result,
        tests.passed,
      ]),
    ).toEqual([
      ['g++12', undefined, 'ok', 1],
      ['g++11', 'debian:12', 'ok', 1],
      ['clang++16', 'debian:12', 'ok', 1],
      ['g++9', 'debian:11', 'ok', 1],
    ])
    const app = `${rows[3].build_dir}/app`
    expect([app.startsWith(`${cwd}/build/debian-11/`), fs.statSync(app).uid, await outputOf(app)]).toEqual([
      true,
      1234,
      expect.stringMatching(/^9\./),
    ])

    const built = fs.statSync(app).mtimeMs
    engine.takeCalls()
    expect((await succeeds(withEngine(cwd, ['test'], env))).stdout).toMatch(
      /g\+\+9\.\S+: ok in .*1 test passed[^]*4 of 4 builds ok/,
    )
    expect([engine.takeCalls().filter(([command]) => command === 'build'), fs.statSync(app).mtimeMs]).toEqual(
      [[], built],
    )
  },
  900_000,
)

const OLD_GCC = ['-ic', 'g++-9']

inChroot('the commands for existing build directories know their container', async () => {
  const cwd = scratch(PROJECT)
  await succeeds(withEngine(cwd, ['configure', ...OLD_GCC, '-D', 'KEPT']))
  expect((await cmany(cwd, ['rebuild'])).stderr).toContain(
    'belongs to the container debian:11. To build it, add --engine auto',
  )
  expect((await succeeds(withEngine(cwd, ['reinstall']))).stdout).toContain('1 of 1 builds ok')
  const stdoutOf = async (...args) => (await succeeds(withEngine(cwd, [...args, ...OLD_GCC]))).stdout
  const folder = (await stdoutOf('show_build_dirs')).trim()
  expect(read(folder, 'CMakeCache.txt')).toContain('-DKEPT')
  expect(await stdoutOf('show_vars', 'CMAKE_C_COMPILER')).toMatch(/: CMAKE_C_COMPILER=\/usr\/bin\/gcc-9\n/)
  expect(await stdoutOf('run', '--in-install', 'bin/app')).toMatch(/^9\./)
  const input = 'cat /etc/debian_version; pwd; echo $CC'
  const shell = await start(process.execPath, [CLI, 'shell', ...OLD_GCC, '--engine', 'docker'], {
    cwd,
    env: engine.env,
    input,
  })
  expect(shell.stdout.split('\n')).toEqual([expect.stringMatching(/^11\./), folder, '/usr/bin/gcc-9', ''])
  await stdoutOf('clean')
  expect(exists(folder)).toBe(false)
})

inChroot("the command of a failed job works as pasted, and names the user's file", async () => {
  const cwd = scratch({
    ...PROJECT,
    'main.c': '#if __GNUC__ == 9\n#error too old\n#endif\nint main(void) {}\n',
  })
  const [matrix] = planOf('-c', 'g++', '--container', 'debian:11').matrix.include
  const { summary } = await runAction(cwd, { matrix, command: 'build' })
  const [, ...args] = /^cmany .*/m.exec(summary)[0].replace('-c g++', '-c g++-9').split(' ')
  const { status, stderr } = await withEngine(cwd, args, { CMANY_ENGINE: '' })
  expect([status, stderr]).toEqual([1, expect.stringContaining(`${cwd}/main.c:2:2: error: #error too old`)])
})

inChroot('a build that writes among the sources gets its own files back', async () => {
  const lines = 'configure_file(id.in ${CMAKE_SOURCE_DIR}/id.h)\nenable_testing()\nadd_test(runs app)'
  const cwd = scratch({
    ...program('', lines),
    'cmany.yml': CONFIG,
    'id.in': '#define ID "@CMAKE_C_COMPILER_VERSION@"\n',
    'main.c': '#include <string.h>\n#include "id.h"\nint main(void) { return strcmp(ID, __VERSION__); }\n',
  })
  for (let run = 0; run < 2; run++) await succeeds(withEngine(cwd, ['test', '-ic', 'g++-9,g++-11']))
  expect(exists(cwd, 'build/.cmany/sources.json')).toBe(true)
})

inChroot('Ctrl-C ends the container', async () => {
  const cwd = scratch({
    ...PROJECT,
    ...program('"x"', 'add_custom_target(waits ALL touch ${CMAKE_BINARY_DIR}/../started COMMAND sleep 987)'),
  })
  const running = cmany(cwd, ['build', ...OLD_GCC, '--engine', 'docker'], engine.env)
  await until(() => exists(cwd, 'build/debian-11/started'))
  running.child.kill('SIGINT')
  expect((await running).status).toBe(130)
  expect((await start('pgrep', ['-fx', 'sleep 987'])).stdout).toBe('')
})

inChroot("an engine's refusal to mount is explained, and clean removes our images only", async () => {
  const cwd = write(`${scratch()}/unshared`, PROJECT)
  expect((await withEngine(cwd, ['build', ...OLD_GCC])).stderr).toContain(
    'docker cannot mount a folder of this build',
  )
  write(`${engine.state}/images`, { 'derived%3A1/.label': 'cmany.image=1' })
  expect(
    (await succeeds(withEngine(cwd, ['clean', '--images']))).stdout.match(/removed the image/g),
  ).toHaveLength(3)
  expect(fs.readdirSync(`${engine.state}/images`)).toEqual(['derived%3A1'])
})
