// The options that an item or a row may carry, on the command line and in the action.
import fs from 'node:fs'
import path from 'node:path'
import { exists, listFile, program, read, scratch } from '../support/files.js'
import { runAction, startJob } from '../support/runner.js'
import {
  appOf,
  buildsOf,
  CLI,
  cmany,
  IN_CI,
  isRunning,
  needs,
  outputOf,
  PATH,
  start,
  succeeds,
  until,
  which,
} from '../support/tools.js'

const HERE = { systems: process.platform, architectures: process.arch }
const entriesOf = async (workspace, inputs) =>
  JSON.parse((await succeeds(runAction(workspace, { command: 'plan', ...HERE, ...inputs }))).outputs.matrix)
    .include

/** Runs the command that a summary gives for repeating its build. */
function repeat(summary, files, env) {
  const laptop = scratch({ ...files, 'bin/cmany': `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"\n` })
  const running = start('sh', ['-c', /```sh\n([^]*?)\n```/.exec(summary)[1]], {
    cwd: laptop,
    env: { PATH: `${laptop}/bin:${PATH}`, ...env },
  })
  return succeeds(running).then(() => laptop)
}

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

test('an install that lacks a file of another target names no-install', async () => {
  const folder = scratch({ ...program(undefined, 'add_library(part part.c)'), 'part.c': 'int part;' })
  expect((await cmany(folder, ['install', '-tg', 'part'])).stderr).toContain('or set no-install')
})

describe('prepare', () => {
  const files = {
    ...program(
      '"%d %d", FROM_ENV, FROM_TOOL',
      'execute_process(COMMAND tool OUTPUT_VARIABLE said)\ntarget_compile_definitions(app PRIVATE FROM_TOOL=${said}0)',
    ),
    'tools/tool': '#!/bin/sh\nprintf 2',
  }
  const prepare = `echo 'set(CMAKE_C_FLAGS_INIT -O1)' > made.cmake
echo "NUMBER=1" >> "$GITHUB_ENV"; printf 'TEXT<<END\\na\\nb\\nEND\\n' >> "$GITHUB_ENV"
echo tools >> "$GITHUB_PATH"
echo "$CC $CMANY_INSTALL_DIR" >> prepared.txt`

  test('brings variables, programs and a toolchain to its own build, once in a job', async () => {
    const workspace = scratch(files)
    const inputs = {
      prepare,
      toolchain: 'made.cmake',
      defines: 'FROM_ENV=$env{NUMBER}',
      run: 'test "$TEXT" = "$(printf \'a\\nb\')"',
    }
    const { step } = startJob({ workspace })
    await succeeds(step({ ...inputs, command: 'configure' }))
    const { outputs, summary } = await succeeds(step(inputs))
    expect(await outputOf(`${outputs['install-dir']}/bin/app`)).toBe('1 20')
    expect(read(workspace, 'prepared.txt')).toBe(`${which('cc')} ${outputs['install-dir']}\n`)
    expect(
      await outputOf(path.join(await repeat(summary, files), 'install', outputs['full-name'], 'bin/app')),
    ).toBe('1 20')
  })

  test('does not reach another build, may bring the compiler, and stops at its first failure', async () => {
    const folder = scratch({
      ...program('"%d", N'),
      'own/c++-own': `#!/bin/sh\nexec ${which('c++')} "$@"`,
      'own/cc-own': `#!/bin/sh\nexec ${which('cc')} "$@"`,
    })
    const rows = [
      `{variants: a, compilers: c++-own, prepare: 'echo own >> "$GITHUB_PATH"; echo CFLAGS=-DN=1 >> "$GITHUB_ENV"'}`,
      '-v b',
    ]
    const { stdout } = await cmany(folder, ['install', '--json', ...rows.flatMap((row) => ['--builds', row])])
    expect(JSON.parse(stdout).map(({ result }) => result)).toEqual(['ok', 'failed'])
    expect((await cmany(folder, ['build', '--prepare', 'false\ntrue'])).stderr).toContain(
      'prepare failed with exit status 1',
    )
  })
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

describe('a consumer', () => {
  const library = (includes) => ({
    'CMakeLists.txt': listFile(`add_library(part SHARED part.c)
target_include_directories(part INTERFACE ${includes})
install(TARGETS part EXPORT part DESTINATION lib)
install(FILES part.h DESTINATION include)
install(EXPORT part FILE part-config.cmake DESTINATION lib/cmake/part)`),
    'part.h': 'int part(void);\n',
    'part.c': 'int part(void) { return GIVEN; }\n',
    'use/CMakeLists.txt': listFile(
      'find_package(part REQUIRED)\nadd_executable(use use.c)\ntarget_link_libraries(use part)\nenable_testing()\nadd_test(NAME use COMMAND use)',
    ),
    'use/use.c':
      '#include <part.h>\nint main(void) { return part() != GIVEN || __STDC_VERSION__ != 199901 || GIVEN == 9; }\n',
  })
  const install = (folder, given) =>
    cmany(folder, ['install', '--consumer', 'use', '--standards', 'c99', '-D', `GIVEN=${given}`])

  test("is built with the build's flags and standard, and its tests run", async () => {
    const folder = scratch(library('$<INSTALL_INTERFACE:include>'))
    expect(await install(folder, 1)).toMatchObject({ status: 0, stderr: '' })
    expect((await install(folder, 9)).stderr).toContain(
      'the consumer failed against a moved copy of the install tree: 1 test failed: use',
    )
  })

  test('fails on a package that works only where it was installed, which is then put back', async () => {
    const folder = scratch(library('$<INSTALL_INTERFACE:${CMAKE_INSTALL_PREFIX}/include>'))
    expect(await install(folder, 1)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('works only there'),
    })
    const [{ install_dir }] = await buildsOf(folder, ['--standards', 'c99'])
    expect(exists(install_dir, 'include/part.h')).toBe(true)
  })
})

test('a timeout ends the children, and names the phase and the tests; an optional build fails nothing', async () => {
  const lines =
    'enable_testing()\nadd_test(NAME quick COMMAND true)\nadd_test(NAME hangs COMMAND sh -c "sleep 600 & echo $! > ${PROJECT_SOURCE_DIR}/.pid; wait")'
  const folder = scratch({ 'CMakeLists.txt': listFile(lines, 'NONE') })
  const args = ['test', '-v', 'slow: --timeout 0.1 --optional', '-v', 'quick: --ctest-args "-R quick"']
  const { status, stderr, stdout } = await cmany(folder, args)
  expect(stderr).toMatch(
    /warning: \S+-slow: timed out after 0.1 minutes in the test phase, with these tests running: hangs\./,
  )
  expect([status, stdout]).toEqual([0, expect.stringContaining('1 of 2 builds ok, 1 failed')])
  await until(() => !isRunning(Number(read(folder, '.pid'))))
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
