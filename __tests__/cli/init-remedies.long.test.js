import fs from 'node:fs'
import path from 'node:path'
import { listFile, program, read, scratch } from '../support/files.js'
import { init, planned, TEST } from '../support/init.js'
import { cmany, needs, succeeds } from '../support/tools.js'

const app = (lines, code = 'int main(void) { return 0; }\n') => ({
  'CMakeLists.txt': listFile(`add_executable(app main.c)\n${lines}`),
  'main.c': code,
})
const behind = (declaration, condition) => app(`${declaration}\nif(${condition})\n${TEST}\nendif()`)
const passes = (cwd) => succeeds(cmany(cwd, ['install', '-ic', 'default']))

test.each([
  [
    'LIB_TEST=APP',
    'set(LIB_TEST OFF CACHE STRING "")\nset_property(CACHE LIB_TEST PROPERTY STRINGS OFF LIB APP)',
    'LIB_TEST STREQUAL APP',
  ],
  ['LIB_DISABLE_TESTS=OFF', 'option(LIB_DISABLE_TESTS "" ON)', 'NOT LIB_DISABLE_TESTS'],
  [
    'LibUnitTests=ON',
    'option(LibUnitTests "" OFF)\noption(LIB_FUZZ_TESTER "" OFF)',
    'LibUnitTests OR LIB_FUZZ_TESTER',
  ],
  ['lib_DEVELOPER_MODE=ON', 'option(lib_DEVELOPER_MODE "" OFF)', 'lib_DEVELOPER_MODE'],
  ['WITH_TESTS=ON', '', 'PROJECT_NAME AND WITH_TESTS'],
])('init finds the switch %s', async (value, declaration, condition) => {
  expect((await init(behind(declaration, condition))).project).toMatchObject({
    cmake_vars: [value],
    test: true,
  })
})

test('an unusual switch stays off where there are tests without it', async () => {
  const { project } = await init(
    app(`${TEST}\noption(TEST_MORE "" OFF)\nif(TEST_MORE)\nadd_test(more app)\nendif()`),
  )
  expect([project.test, project.cmake_vars]).toEqual([true, undefined])
})

test('init names the test programs that CTest does not know', async () => {
  const { stderr } = await init(app('add_executable(unit_tests main.c)'))
  expect(stderr).toContain('add_test() for unit_tests')
})

describe('where this machine lacks a package', () => {
  test('init finds the packages, the switch and the tests behind it', async () => {
    const { project } = await init(
      app(`find_package(SndFile REQUIRED NO_DEFAULT_PATH)
        option(WITH_TESTS "" OFF)
        if(WITH_TESTS)
          find_library(CMOCKA_LIBRARY cmocka NO_DEFAULT_PATH)
          if(NOT CMOCKA_LIBRARY)
            message(FATAL_ERROR "Failed to find cmocka")
          endif()
          ${TEST}
        endif()`),
    )
    expect(project).toMatchObject({ cmake_vars: ['WITH_TESTS=ON'], test: true })
    expect(project.builds[0].packages).toEqual(['libsndfile1-dev', 'libcmocka-dev'])
  })

  test('test stays off if nothing enables testing', async () => {
    const { project } = await init(app('find_package(SndFile REQUIRED NO_DEFAULT_PATH)\nadd_test(app app)'))
    expect([project.test, project.builds[0].packages]).toEqual([undefined, ['libsndfile1-dev']])
  })

  test("init does not go past the project's other guards", async () => {
    const mark = path.join(scratch({}), 'reached').replaceAll('\\', '/')
    await init(
      app(
        `find_package(SndFile REQUIRED NO_DEFAULT_PATH)\nmessage(FATAL_ERROR "Stop")\nfile(WRITE ${mark} "")`,
      ),
    )
    expect(fs.existsSync(mark)).toBe(false)
  })

  test('a framework that the project can do without is left to the jobs, with its switch', async () => {
    const search = 'find_package(cmocka NO_DEFAULT_PATH)\noption(WITH_TESTS "" OFF)'
    const { cwd, project } = await init(behind(search, 'WITH_TESTS AND cmocka_FOUND'))
    expect(project).toMatchObject({ cmake_vars: ['WITH_TESTS=ON'], test: true })
    expect(read(cwd, 'cmany.yml')).toMatch(/^ {4}# - \{variants: "asan.*not tried$/m)
  })

  test('one that only FeatureSummary requires is named, and an extra that needs it is turned off', async () => {
    const files = app(`include(FeatureSummary)
      option(BUILD_BENCHMARK "" ON)
      if(BUILD_BENCHMARK)
        find_package(benchmark QUIET NO_DEFAULT_PATH)
        set_package_properties(benchmark PROPERTIES TYPE REQUIRED)
      endif()
      feature_summary(WHAT ALL FATAL_ON_MISSING_REQUIRED_PACKAGES)`)
    expect((await cmany(scratch(files), ['configure'])).stderr).toContain('benchmark is missing')
    expect((await init(files)).project.cmake_vars).toEqual(['BUILD_BENCHMARK=OFF'])
  })

  test('a header names its package, to init and in a build', async () => {
    const { cwd, project } = await init(app('', '#include <cmocka/absent.h>\n'))
    expect(project.builds[0].packages).toEqual(['libcmocka-dev'])
    expect((await cmany(cwd, ['build', '--builds', '-t Debug'])).stderr).toContain('cmocka is missing')
  })
})

test('a package of this machine goes to the jobs only if the project relies on it', async () => {
  const { project } = await init({
    ...behind(
      'foreach(name SndFile Ogg Perl)\nfind_package(${name} CONFIG PATHS ${CMAKE_SOURCE_DIR})\nendforeach()',
      'Ogg_FOUND',
    ),
    ...{ 'SndFileConfig.cmake': '', 'OggConfig.cmake': '' },
  })
  const [linux, , containers] = project.builds
  expect([linux.packages, containers.packages]).toEqual([['libogg-dev'], ['libogg-dev', 'perl']])
})

test.each([
  [
    'an old Catch',
    {
      ...app('', '#include "catch.h"\nint main(void) { return 0; }\n'),
      'catch.h': '#ifndef CATCH_CONFIG_NO_POSIX_SIGNALS\n#error altStackMem\n#endif\n',
    },
    { defines: ['CATCH_CONFIG_NO_POSIX_SIGNALS'] },
  ],
  [
    'warnings that are errors',
    app(
      'option(LIB_WERROR "" ON)\nif(LIB_WERROR)\ntarget_compile_options(app PRIVATE -Wall -Werror)\nendif()',
      'int main(void) { int unused; return 0; }\n',
    ),
    { cmake_vars: ['LIB_WERROR=OFF'] },
  ],
  [
    'an example that does not compile',
    {
      ...app('option(WITH_EXAMPLES "" ON)\nif(WITH_EXAMPLES)\nadd_executable(example example.c)\nendif()'),
      'example.c': '#error\n',
    },
    { cmake_vars: ['WITH_EXAMPLES=OFF'] },
  ],
  [
    'a command that only Make takes',
    app('add_custom_target(home ALL COMMAND echo $(HOME))'),
    { generator: 'Unix Makefiles' },
  ],
  ['an install rule that fails', app('install(FILES absent.txt DESTINATION share)'), { no_install: true }],
  [
    'tests that all leaves out',
    app(`enable_testing()
      add_executable(runner EXCLUDE_FROM_ALL main.c)
      add_test(NAME unit COMMAND runner)
      add_custom_target(runners DEPENDS runner)
      add_custom_target(check COMMAND ctest DEPENDS runners)`),
    { targets: ['all', 'runners'] },
  ],
  [
    'a flag of Debug that the compiler refuses',
    app(`string(APPEND CMAKE_C_FLAGS_DEBUG " -fno-such-flag")\n${TEST}`),
    { build_types: ['Release'], test: true },
  ],
  [
    "findings of the project's own UBSan",
    app(
      `string(APPEND CMAKE_C_FLAGS " -fsanitize=undefined")\n${TEST}`,
      'int main(void) { volatile int big = 2147483647; big++; return 0; }\n',
    ),
    { env: ['UBSAN_OPTIONS=halt_on_error=0'], test: true },
  ],
  [
    'a linter that is missing',
    app(
      'option(NO_STATIC_ANALYSIS "" OFF)\nif(NOT NO_STATIC_ANALYSIS)\nmessage(FATAL_ERROR "No linter")\nendif()',
    ),
    { cmake_vars: ['NO_STATIC_ANALYSIS=ON'] },
  ],
  [
    'a program that does not compile and has no switch',
    { ...app(`add_executable(stale stale.c)\n${TEST}`), 'stale.c': '#error\n' },
    { targets: ['app'], test: true },
  ],
  [
    'tests that fail in Release',
    app(TEST, 'int main(void) {\n#ifdef NDEBUG\nreturn 1;\n#endif\n}\n'),
    { build_types: ['Debug'], test: true },
  ],
])('the builds pass in spite of %s', async (_, files, expected) => {
  const { cwd, project } = await init(files)
  expect(project).toMatchObject(expected)
  expect((await planned(cwd)).some(({ system }) => system === 'windows')).toBe(!expected.generator)
  await passes(cwd)
})

test('a switch whose tests do not compile is left out, and init says so', async () => {
  const lines =
    'option(WITH_TESTS "" OFF)\nif(WITH_TESTS)\nadd_executable(unit unit.c)\nenable_testing()\nadd_test(unit unit)\nendif()'
  const { cwd, project, stderr } = await init({ ...app(lines), 'unit.c': '#error stale\n' })
  expect([project.test, stderr]).toEqual([
    undefined,
    expect.stringMatching(/WITH_TESTS=ON is left out.*stale/),
  ])
  await passes(cwd)
})

test('a test that fails stays on, and init says that CI will fail', async () => {
  const { project, stderr } = await init(app(TEST, 'int main(void) { return 1; }\n'))
  expect([project.test, stderr]).toEqual([true, expect.stringContaining('and so will CI: 1 test failed')])
})

test('a trial installs nothing outside its folder', async () => {
  const outside = scratch({}).replaceAll('\\', '/')
  const { project } = await init(program('"x"', `install(FILES CMakeLists.txt DESTINATION ${outside})`))
  expect([project.no_install, fs.readdirSync(outside)]).toEqual([true, []])
})

test('an install rule for the home folder is left to the jobs', async () => {
  const home = scratch({})
  const files = app('install(FILES main.c DESTINATION "$ENV{HOME}/.cmake")')
  const { project } = await init(files, [], { HOME: home, USERPROFILE: home })
  expect([project.no_install, fs.existsSync(path.join(home, '.cmake'))]).toEqual([undefined, false])
})

test('the containers get the interpreter of a test', async () => {
  const { project } = await init(app('enable_testing()\nadd_test(NAME script COMMAND python3 -V)'))
  expect(project.builds[1].packages).toEqual(['python3'])
})

test('the tests of a bundled library stay off', async () => {
  const { project } = await init({
    ...app(`${TEST}\nadd_subdirectory(other)`),
    'other/CMakeLists.txt': listFile(
      'option(other_build_tests "" OFF)\nif(other_build_tests)\nadd_test(other app)\nendif()',
    ),
  })
  expect([project.test, project.cmake_vars]).toEqual([true, undefined])
})

test('a build names the program that find_program did not find', async () => {
  const files = app('find_program(TOOL no-such-tool)\nadd_custom_target(made ALL COMMAND ${TOOL})')
  expect((await cmany(scratch(files), ['build'])).stderr).toContain('find_program did not find')
})

test('a package of the wrong version is not called missing, and a version keeps the oldest image out', async () => {
  const files = {
    ...app('find_package(Ogg 3 REQUIRED CONFIG PATHS ${CMAKE_SOURCE_DIR})'),
    'OggConfig.cmake': '',
    'OggConfigVersion.cmake': 'set(PACKAGE_VERSION 2)\n',
  }
  const { project, stderr } = await init(files)
  expect(stderr).toContain('requested version "3"')
  expect(stderr).not.toContain('is missing')
  expect(project.builds[2].compilers[0]).toBe('g++-13..')
})

test('the main switch stays when a further one fails', async () => {
  const { project } = await init(
    app(`option(LIB_PERF_TESTS "" OFF)\noption(LIB_TESTS "" OFF)\nenable_testing()
      if(LIB_TESTS)\nadd_test(app app)\nendif()\nif(LIB_PERF_TESTS)\nadd_test(perf absent)\nendif()`),
  )
  expect(project).toMatchObject({ cmake_vars: ['LIB_TESTS=ON'], test: true })
})

// It needs PyPI, and the CMake of Debian 12.
needs(false)("a project that this machine's CMake is too old for is tried with a newer one", async () => {
  const files = app(`cmake_minimum_required(VERSION 3.31.2)\n${TEST}`)
  const home = scratch({})
  const { project } = await init(files, [], { XDG_CACHE_HOME: home })
  expect([project.cmake_version, project.test, fs.readdirSync(home)]).toEqual([3.31, true, []])
})

test('tests that are a project of their own get a build', async () => {
  const { cwd } = await init({
    ...app(''),
    'test/CMakeLists.txt': listFile(`add_executable(app ../main.c)\n${TEST}`),
  })
  const { stdout } = await succeeds(cmany(cwd, ['install', '--json', '-ic', 'default']))
  expect(JSON.parse(stdout).map(({ tests }) => tests?.passed)).toEqual([undefined, undefined, 1])
})
