// What a user sees of a red job without unfolding the log.
import { exists, listFile, program, scratch } from '../support/files.js'
import { runAction, startJob } from '../support/runner.js'
import { startService } from '../support/service.js'
import { cmany, needs, NEWEST, succeeds, until } from '../support/tools.js'

const placesOf = ({ commands }) =>
  commands.filter(({ file }) => file).map(({ name, file, line }) => `${name} ${file}:${line}`)
const GENERATORS = ['Ninja', 'Unix Makefiles']

test('a library that is not found is the cause, in the summary and in the terminal', async () => {
  const cwd = scratch(program('"x"', 'target_link_libraries(app nosuchlib)'))
  expect((await runAction(cwd, {})).summary).toMatch(/\*\*First error:\*\* .*nosuchlib/)
  expect((await cmany(cwd, ['build'])).stderr).toMatch(/cmany: error: .* The first error: .*nosuchlib/)
})

test('a linker that was killed gets the hint about memory', async () => {
  const lines = 'add_custom_command(TARGET app PRE_LINK COMMAND sh ${CMAKE_SOURCE_DIR}/killed.sh)'
  const files = {
    ...program('"x"', lines),
    'killed.sh': 'echo "collect2: fatal error: ld terminated with signal 9 [Killed]"; exit 1',
  }
  expect((await runAction(scratch(files), {})).errors).toContain('lack of memory')
})

needs('make').each(GENERATORS)(
  "with %s, the failed step's output is shown, and not that of a later one",
  async (generator) => {
    const files = {
      ...program('undeclared', 'add_custom_target(noisy ALL sh ${CMAKE_SOURCE_DIR}/noisy.sh COMMENT Noise)'),
      'noisy.sh': 'sleep 1; yes some other error: line | head -n 4000',
    }
    const { summary } = await runAction(scratch(files), { generator, jobs: 2, cache: 'off' })
    expect(summary).toMatch(/main\.c:2:\d+: error: .*undeclared/)
    expect(summary).not.toContain('some other')
  },
)

test('of a long test, the end is shown', async () => {
  const files = {
    ...program('"x"', 'enable_testing()\nadd_test(long sh ${CMAKE_SOURCE_DIR}/long.sh)'),
    'long.sh': 'seq 100000; echo the reason; exit 1',
  }
  expect((await runAction(scratch(files), { test: true })).summary).toContain('100000\nthe reason\n')
})

needs('g++', 'clang++').each(['g++', 'clang++'])(
  "with %s, an error in a template is on the user's line",
  async (compilers) => {
    const files = {
      'CMakeLists.txt': listFile('add_library(lib lib.cpp)', 'CXX'),
      'lib.cpp':
        '#include <algorithm>\nstruct Plain {};\nvoid order(Plain* all) {\n  std::sort(all, all + 2);\n}\n',
    }
    const result = await runAction(scratch(files), { compilers })
    expect(new Set(placesOf(result))).toEqual(new Set(['error lib.cpp:4']))
    expect(result.summary).toMatch(/First error:\*\* `?lib\.cpp:4: /)
  },
)

needs('g++')("a warning in a function that was inlined is on the user's line", async () => {
  const main =
    '#include <string.h>\nchar small[4];\nint main(int n, char** v) {\n  memcpy(small, v[n], 16);\n}\n'
  const inputs = { compilers: 'g++', cflags: '-Wall', defines: '_FORTIFY_SOURCE=2' }
  expect(placesOf(await succeeds(runAction(scratch({ ...program(), 'main.c': main }), inputs)))).toEqual([
    'warning main.c:4',
  ])
})

test.each([
  ['a consumer', { consumer: 'sub' }, '', 'error sub/CMakeLists.txt:3'],
  [
    'an external project',
    {},
    'include(ExternalProject)\nExternalProject_Add(e SOURCE_DIR ${CMAKE_SOURCE_DIR}/sub)',
    'error sub/CMakeLists.txt:3',
  ],
  [
    "one of CMake's modules",
    {},
    'set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM ONLY)\nset(CMAKE_FIND_ROOT_PATH /none)\nfind_package(BISON REQUIRED)',
    'error CMakeLists.txt:7',
  ],
])('an error of CMake in %s is on the right line', async (_, inputs, lines, place) => {
  const files = { ...program('"x"', lines), 'sub/CMakeLists.txt': listFile('message(FATAL_ERROR no)') }
  expect(placesOf(await runAction(scratch(files), inputs))).toEqual([place])
})

needs(...NEWEST.needs)('the advice for an external project that CMake 4 refuses works', async () => {
  const cwd = scratch({
    ...program(
      '"x"',
      'include(ExternalProject)\nExternalProject_Add(e SOURCE_DIR ${CMAKE_SOURCE_DIR}/old INSTALL_COMMAND "")',
    ),
    'old/CMakeLists.txt': 'cmake_minimum_required(VERSION 3.0)\nproject(old NONE)\n',
  })
  const [advice] = /--env \S+\d/.exec((await runAction(cwd, {}, NEWEST)).errors)
  await succeeds(runAction(cwd, { args: advice }, NEWEST))
})

test('the line that overrides the standard is blamed, and not a minimum', async () => {
  const files = {
    'CMakeLists.txt': listFile(
      'add_subdirectory(sub)\ntarget_compile_features(lib PUBLIC cxx_std_14)',
      'CXX',
    ),
    'sub/CMakeLists.txt': 'set(CMAKE_CXX_STANDARD 17)\nadd_library(lib lib.cpp)\n',
    'sub/lib.cpp': 'int a;\n',
  }
  expect((await runAction(scratch(files), { standards: 20 })).errors).toContain('(sub/CMakeLists.txt:1)')
})

describe('a job that is stopped', () => {
  /** The second source hangs in its compiler, so the first is finished by then. */
  const HANGS = {
    'CMakeLists.txt': listFile(
      'add_library(first first.c)\nadd_library(second second.c)\nadd_dependencies(second first)\nset_target_properties(second PROPERTIES C_COMPILER_LAUNCHER ${CMAKE_SOURCE_DIR}/hang)',
    ),
    'first.c': 'int a;\n',
    'second.c': 'int b;\n',
    hang: '#!/bin/sh\n[ -z "$WAIT" ] || { sleep 1; touch "$WAIT"; sleep 600; }\nexec "$@"\n',
  }

  needs('make', process.platform === 'linux').each(
    GENERATORS.flatMap((generator) => [
      [generator, 'timeout'],
      [generator, 'cancel'],
    ]),
  )('with %s by a %s says what was running, and saves its objects', async (generator, how) => {
    const [workspace, service, started] = [scratch(HANGS), await startService(), `${scratch()}/started`]
    const running = startJob({ workspace, service }).step(
      { generator, timeout: how === 'timeout' ? 0.15 : '' },
      { WAIT: started },
    )
    await until(() => exists(started))
    if (how === 'cancel') running.child.kill('SIGINT')
    expect((await running).summary).toMatch(
      /in the build phase, with this running: sleep[^]*saved a cache archive/,
    )
    expect((await succeeds(runAction(workspace, { generator }, { service }))).outputs.compiled).toBe('1')
  })

  test('in its tests names those that hang and those that had failed', async () => {
    const tests =
      'enable_testing()\nadd_test(fails false)\nadd_test(hangs sh -c "sleep 1; touch ${CMAKE_SOURCE_DIR}/started; sleep 600")'
    const workspace = scratch(program('"x"', tests))
    const running = startJob({ workspace }).step({ test: true })
    await until(() => exists(workspace, 'started'))
    running.child.kill('SIGINT')
    expect((await running).summary).toContain(
      'interrupted in the test phase, with these tests running: hangs, after these had failed: fails.',
    )
  })
})
