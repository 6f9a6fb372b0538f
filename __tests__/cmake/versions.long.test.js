import path from 'node:path'
import { listFile, program, ROOT, sample, scratch } from '../support/files.js'
import { runAction } from '../support/runner.js'
import { appOf, cmany, IN_CI, needs, outputOf, PATH, succeeds } from '../support/tools.js'
import { cachedProject, valueProject } from '../support/warm.js'

// The other tests use the machine's CMake. These are the oldest that we support and the newest, from .ci/install.
describe.each(['3.16.8', '4.5.1'])('CMake %s', (version) => {
  const bin = path.join(ROOT, `.ci/tools/cmake-${version}/cmake/data/bin`)
  const test = needs(IN_CI, `${bin}/cmake`, 'make', 'readelf')
  const env = { PATH: `${bin}:${PATH}` }
  const isOld = version.startsWith('3')

  test('takes flags, macros, link options, a toolchain and dependencies', async () => {
    const folder = scratch({
      ...program('"%d %s %d", __OPTIMIZE_SIZE__, MSG, T'),
      't.cmake': 'set(CMAKE_C_FLAGS_INIT -DT=2)',
      'deps/CMakeLists.txt': listFile(''),
    })
    const args = [
      '-c',
      'cc',
      '-C',
      'Os',
      '-D',
      'MSG="a;$b #["',
      '--ldflags',
      'LINKER:-z,now,LINKER:-rpath,$ORIGIN',
      '-T',
      't.cmake',
      '--deps',
      'deps',
    ]
    const app = await appOf(folder, args, env)
    expect(await outputOf(app)).toBe('1 a;$b #[ 2')
    expect(await outputOf('readelf', ['-d', app])).toMatch(/\[\$ORIGIN\][^]*BIND_NOW/)
    expect(await succeeds(cmany(folder, ['show_targets', ...args], env))).toMatchObject({
      stdout: expect.stringMatching(/: app\n$/),
      stderr: '',
    })
  })

  test('a second install copies nothing, whatever an idle build prints', async () => {
    const folder = scratch(program(undefined, 'file(GLOB sources CONFIGURE_DEPENDS *.c)'))
    await appOf(folder, [], env)
    const { stdout } = await succeeds(cmany(folder, ['install', '--verbose'], env))
    expect(stdout).toMatch(/no work to do[^]*Up-to-date: .*app/)
  })

  test('tests and packages', async () => {
    const { summary, outputs, commands } = await succeeds(
      runAction(scratch(sample('greeter')), { test: true, package: 'TGZ' }, { env }),
    )
    expect([
      summary.includes(`CMake ${version}`),
      summary.includes('1 passed, 0 failed'),
      outputs.junit === '',
    ]).toEqual([true, true, isOld])
    expect(commands.filter(({ name }) => name === 'warning')).toEqual([])
  })

  test('names the version that a feature needs', async () => {
    const { stderr } = await cmany(
      scratch(program()),
      ['configure', '--link-features', 'app=WHOLE_ARCHIVE'],
      env,
    )
    expect(stderr.includes(`--link-features needs CMake 3.24 or later, and ${bin}/cmake is ${version}`)).toBe(
      isOld,
    )
  })

  test.each(['Ninja', 'Unix Makefiles'])('builds warm with %s, or says why not', async (generator) => {
    const fetched = scratch({ 'dep/CMakeLists.txt': 'add_library(dep dep.c)', 'dep/dep.c': 'int dep;' })
    await outputOf('tar', ['-czf', 'dep.tgz', 'dep'], { cwd: fetched })
    const lines = `include(CheckIncludeFile)\ncheck_include_file(stdio.h FOUND)\nfind_package(Threads)
if(POLICY CMP0168)\ncmake_policy(SET CMP0168 NEW)\ncmake_policy(SET CMP0135 NEW)\nendif()
include(FetchContent)\nFetchContent_Declare(dep URL ${fetched}/dep.tgz)\nFetchContent_MakeAvailable(dep)`
    const project = await cachedProject(
      { ...valueProject(lines, '#include "value.h"'), 'value.h': '#define VALUE 1\n' },
      { generator },
    )
    await project.build({}, {}, env)
    const warm = await project.warm({ 'value.h': '#define VALUE 2\n' }, {}, env)
    const cached = !isOld || generator === 'Ninja'
    expect(warm).toMatchObject({ app: '2', hit: cached, compiled: cached ? 1 : 4 })
    expect(warm.stdout).toMatch(
      !cached ? /do not list the system headers/ : isOld ? /Looking for stdio/ : /^Checks: reused 4 of 4\./m,
    )
  })
})
