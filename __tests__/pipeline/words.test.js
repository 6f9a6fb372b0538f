// The options that an item or a row may carry, on the command line and in the action.
import fs from 'node:fs'
import path from 'node:path'
import { exists, listFile, program, read, scratch } from '../support/files.js'
import { repeat } from '../support/repeat.js'
import { runAction } from '../support/runner.js'
import {
  appOf,
  buildsOf,
  cmany,
  IN_CI,
  isRunning,
  needs,
  outputOf,
  succeeds,
  until,
} from '../support/tools.js'

const HERE = { systems: process.platform, architectures: process.arch }
const entriesOf = async (workspace, inputs) =>
  JSON.parse((await succeeds(runAction(workspace, { command: 'plan', ...HERE, ...inputs }))).outputs.matrix)
    .include

test('a standard is set, named and repeated; one for a language that is not compiled fails', async () => {
  const files = program('"%ld", __STDC_VERSION__')
  const [matrix] = await entriesOf(scratch(files), { standards: 'c99', variants: 'v: -D A' })
  expect(matrix).toMatchObject({ standard: 'c99', name: expect.stringMatching(/-Release-c99-v$/) })
  const { outputs, summary } = await succeeds(runAction(scratch(files), { matrix }))
  const laptop = await repeat(summary, files)
  for (const root of [outputs['install-dir'], path.join(laptop, 'install', outputs['full-name'])])
    expect(await outputOf(`${root}/bin/app`)).toBe('199901')
  expect((await cmany(laptop, ['configure', '--standards', '17'])).stderr).toContain(
    'the project compiles no C++',
  )
})

test('each build has its own tests, targets, project and command', async () => {
  const lines =
    'add_library(broken broken.c)\nenable_testing()\nadd_test(NAME good COMMAND app)\nadd_test(NAME bad COMMAND false)'
  const folder = scratch({
    ...program(undefined, lines),
    'broken.c': 'broken',
    'other/CMakeLists.txt': listFile('install(FILES CMakeLists.txt DESTINATION .)', 'NONE'),
    'cmany.yml': `project:
  test: true
  targets: app
  variants:
    - some: --ctest-args "-R good" --run "echo ran > ran.txt"
    - untested: {test: false, no_install: true}
    - other: {project_dir: other, targets: all, test: false}`,
  })
  const [some, untested, other] = JSON.parse((await succeeds(cmany(folder, ['install', '--json']))).stdout)
  expect([some.tests.passed, read(some.build_dir, 'ran.txt'), exists(some.install_dir, 'bin/app')]).toEqual([
    1,
    'ran\n',
    true,
  ])
  expect([untested.tests, exists(untested.install_dir), exists(other.install_dir, 'CMakeLists.txt')]).toEqual(
    [undefined, false, true],
  )
})

describe('$env{NAME}', () => {
  test('is expanded on the machine that builds, and nowhere shown', async () => {
    const files = program('"%s %d", WORD, LEVEL')
    const inputs = {
      defines: 'WORD="$env{SECRET}"',
      cflags: '$env{FLAGS}',
      jobs: '$env{JOBS}',
      run: `echo $env{SECRET} '$env{SECRET}' > $env{CMANY_INSTALL_DIR}/said`,
    }
    const [matrix] = await entriesOf(scratch(files), inputs)
    const env = { SECRET: 'a; b  `c`', FLAGS: '-O1 -DLEVEL=3', JOBS: '1' }
    const { outputs, summary, stdout } = await succeeds(runAction(scratch(files), { matrix }, { env }))
    expect(await outputOf(`${outputs['install-dir']}/bin/app`)).toBe('a; b  `c` 3')
    expect(read(outputs['install-dir'], 'said')).toBe('a; b  `c` a; b  `c`\n')
    expect(stdout).toContain('--parallel 1')
    expect(summary + read(outputs['build-dir'], '.cmany/tree.json')).not.toContain('a; b')
    await repeat(summary, files, env)
  })

  test('must be set, except for a build that this machine skips', async () => {
    const folder = scratch(program())
    expect(await cmany(folder, ['sb', '-V', 'A=$env{NOT_SET}'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(
        '--cmake-vars: "A=$env{NOT_SET}": the environment variable NOT_SET is not set',
      ),
    })
    expect(await buildsOf(folder, ['-s', `${process.platform},windows: -V A=$env{NOT_SET}`])).toHaveLength(1)
  })
})

test('a timeout ends the children, and names the phase and the tests; an optional build fails nothing', async () => {
  const lines =
    'enable_testing()\nadd_test(NAME quick COMMAND true)\nadd_test(NAME hangs COMMAND sh -c "(sleep 600 & echo $! > ${PROJECT_SOURCE_DIR}/.orphan); sleep 600 & echo $! > ${PROJECT_SOURCE_DIR}/.pid; wait")'
  const folder = scratch({ 'CMakeLists.txt': listFile(lines, 'NONE') })
  const args = ['test', '-v', 'slow: --timeout 0.1 --optional', '-v', 'quick: --ctest-args "-R quick"']
  const { status, stderr, stdout } = await cmany(folder, args)
  expect(stderr).toMatch(
    /warning: \S+-slow: timed out after 0.1 minutes in the test phase, with these tests running: hangs\./,
  )
  expect([status, stdout]).toEqual([0, expect.stringContaining('1 of 2 builds ok, 1 failed')])
  for (const file of ['.pid', '.orphan']) await until(() => !isRunning(Number(read(folder, file))))
})

test('in the action, an optional build only warns, even if its compiler is missing', async () => {
  const result = await runAction(scratch(program('"%d", N')), {
    builds: '{defines: N=1}\n-v broken --optional\n{compilers: g++-99, optional: true}',
  })
  expect([result.status, result.errors]).toEqual([0, ''])
  expect(
    result.commands.filter(({ name }) => name === 'warning').map(({ message, file }) => file ?? message),
  ).toEqual([
    expect.stringMatching(/g\+\+-99-Release failed: .* not found.*--container gcc:99/),
    expect.stringContaining('-broken failed: the build failed'),
    'main.c',
  ])
})

// This one reaches PyPI, as .ci/install does.
needs(IN_CI)('cmake-version brings 3.16 and the newest from PyPI, apart from the machine', async () => {
  const env = { XDG_CACHE_HOME: scratch() }
  const folder = scratch(
    program('VERSION', 'target_compile_definitions(app PRIVATE VERSION="${CMAKE_VERSION}")'),
  )
  expect((await cmany(folder, ['build', '--cmake-version', '3.16', '--setup=false'], env)).stderr).toContain(
    'no other was fetched',
  )
  expect(await outputOf(await appOf(folder, ['-v', 'old: --cmake-version 3.16'], env))).toMatch(/^3\.16\./)
  const { outputs } = await succeeds(runAction(folder, { 'cmake-version': 'latest' }, { env }))
  expect(parseFloat(await outputOf(`${outputs['install-dir']}/bin/app`))).toBeGreaterThanOrEqual(4.5)
  expect(fs.readdirSync(`${env.XDG_CACHE_HOME}/cmany`)).toHaveLength(2)
})
