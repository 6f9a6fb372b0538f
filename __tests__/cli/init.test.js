import { parse } from 'yaml'
import { list, listFile, program, read, scratch, write } from '../support/files.js'
import { init, planned, TEST } from '../support/init.js'
import { cmakeIsAtLeast, cmany, commitAll, git, needs, NEWEST, succeeds } from '../support/tools.js'

const LIBRARY = {
  'CMakeLists.txt': listFile(`
    option(LIB_BUILD_TESTS "" OFF)
    option(LIB_SLOW_TEST "" OFF)
    option(LIB_ASAN "" OFF)
    option(LIB_BUILD_DOCS "" ON)
    if(LIB_BUILD_DOCS)
      message(FATAL_ERROR "Could NOT find Sphinx")
    endif()
    if(LIB_ASAN)
      string(APPEND CMAKE_C_FLAGS " -fsanitize=address")
    endif()
    file(WRITE \${CMAKE_SOURCE_DIR}/generated.h "")
    add_library(lib lib.c)
    install(TARGETS lib EXPORT sample-config)
    install(EXPORT sample-config DESTINATION lib/cmake/sample)
    if(LIB_BUILD_TESTS)
      add_executable(app EXCLUDE_FROM_ALL main.c)
      ${TEST}
    endif()`),
  'lib.c': 'int answer(void) { return 42; }\n',
  'main.c': 'int main(void) { return 0; }\n',
  'example/CMakeLists.txt': listFile('find_package(sample REQUIRED)'),
  'CMakePresets.json': JSON.stringify({ version: 3, configurePresets: [{ name: 'dev' }] }),
  '.gitmodules': '',
  INSTALL: 'How to install.\n',
}

test('init finds what a library needs, leaves only its two files, and its builds pass', async () => {
  const { cwd, project, stderr } = await init(LIBRARY)
  expect(stderr).toMatch(/^cmany: note: init runs the project's CMake code.*\n$/)
  expect(project).toMatchObject({
    cmake_vars: ['LIB_BUILD_DOCS=OFF', 'LIB_BUILD_TESTS=ON'],
    test: true,
    targets: ['all', 'app'],
    install_dir: '_install',
    job_per: 'compiler',
  })
  expect(project.builds.slice(2)).toMatchObject([
    { consumer: 'example' },
    { variants: 'shared: -V BUILD_SHARED_LIBS=ON' },
    { variants: 'asan: -V LIB_ASAN=ON' },
    { presets: ['dev'] },
  ])
  const values = read(cwd, 'cmany.yml')
    .split('\n')
    .filter((line) => /^ .*[^:]$/.test(line))
  expect(values.filter((line) => !/ # \w|# "/.test(line))).toEqual([])
  expect(parse(read(cwd, '.github/workflows/cmany.yml')).jobs.cmany.with).toEqual({ submodules: 'recursive' })
  expect(await git(cwd, 'status', '--short', '-uall')).toBe('?? .github/workflows/cmany.yml\n?? cmany.yml\n')
  expect((await cmany(cwd, ['plan'])).stderr).toBe('')
  await succeeds(cmany(cwd, ['install', '-ic', 'default']))
})

test('without tests, init says so and leaves test off', async () => {
  const { project, stderr } = await init(program('"hello"', 'enable_testing()'))
  expect([project.test, stderr]).toEqual([undefined, expect.stringContaining('CTest lists no test')])
})

test('init takes the subproject that does not look for the project itself', async () => {
  const { project } = await init({
    'app/CMakeLists.txt': listFile('find_package(lib)').replace('sample', 'user'),
    'build/cmake/CMakeLists.txt': listFile('').replace('sample', 'lib'),
  })
  expect(project).toMatchObject({ project_dir: 'build/cmake', build_dir: '_build' })
})

test('a missing package is named for apt and Homebrew, by init and by a build', async () => {
  const { cwd, project, stderr } = await init(
    program('"hello"', 'find_package(cmocka REQUIRED NO_DEFAULT_PATH)'),
  )
  expect(stderr).toContain('needs cmocka (apt: libcmocka-dev; Homebrew: cmocka)')
  expect(project.builds.slice(0, 2)).toEqual([
    { systems: 'linux', packages: ['libcmocka-dev'] },
    { systems: 'mac', packages: ['cmocka'] },
  ])
  expect((await cmany(cwd, ['configure'])).stderr).toContain('add it to packages (apt: libcmocka-dev;')
})

needs(...NEWEST.needs)('a project that asks for an old CMake also builds with CMake 4', async () => {
  const files = program('"hello"', 'add_subdirectory(old)')
  const { cwd } = await init({ ...files, 'old/CMakeLists.txt': 'cmake_minimum_required(VERSION 3.1)\n' })
  await succeeds(cmany(cwd, ['configure', '-ic', 'default'], NEWEST.env))
})

test('flags and items add to the matrix', async () => {
  const plain = await planned((await init(program())).cwd)
  const args = ['-D', 'TEXT="a, b # c"', '-t', 'Debug: -X g3', '-t', 'MinSizeRel', '-v', 'fast: -X O3']
  const { cwd, project } = await init(program(), args)
  const builds = await planned(cwd)
  expect(builds).toMatchObject({ length: plain.length + 3 + 3 })
  expect(builds[0]).toMatchObject({ build_type: 'Release' })
  expect(builds.find((each) => each.build_type === 'Debug').flags).toEqual({ cxxflags: ['g3'] })
  expect(project.defines).toHaveLength(1)
})

test('without a compiler, init still writes files that plan, and says what to do', async () => {
  const { cwd, stderr } = await init(program(), [], { CXX: 'absent++' })
  expect(stderr).toMatch(/"absent\+\+" was not found[^]*run "cmany init" again/)
  expect(await planned(cwd)).toHaveLength(15)
})

test('init warns if git ignores a file, and overwrites nothing', async () => {
  const cwd = await commitAll(
    write(scratch({ '.gitignore': '.*\n!.gitignore\n' }), { 'lib/CMakeLists.txt': listFile('') }),
  )
  expect((await succeeds(cmany(cwd, ['init', 'lib']))).stderr).toContain(
    'git ignores .github/workflows/cmany.yml',
  )
  expect(read(cwd, '.github/workflows/cmany.yml')).toContain('project-dir: lib')
  write(cwd, { 'lib/cmany.yml': '# mine', '.github/workflows/cmany.yml': '# mine' })
  await succeeds(cmany(cwd, ['init', 'lib']))
  expect(list(cwd, /^\.git$/).filter((file) => read(cwd, file) === '# mine')).toHaveLength(2)
})

test('init turns on a switch for tests that no option() declares', async () => {
  const { project } = await init(program('"x"', `if(ENABLE_TESTS)\n${TEST}\nendif()`))
  expect(project).toMatchObject({ cmake_vars: ['ENABLE_TESTS=ON'], test: true })
})

needs(...NEWEST.needs)('init finds tests that only a subdirectory enables, and they run', async () => {
  const files = {
    ...program('"x"', 'add_subdirectory(check)'),
    'check/CMakeLists.txt': 'enable_testing()\nadd_test(NAME runs COMMAND app)',
  }
  const { cwd } = await init(files, [], NEWEST.env)
  const { stdout } = await succeeds(cmany(cwd, ['install', '--json', '--builds', '-t Debug'], NEWEST.env))
  expect(JSON.parse(stdout)).toMatchObject([{ tests: { passed: 1 } }])
})

test('tests whose framework this machine lacks are left to the jobs', async () => {
  const lines = `option(WITH_TESTS "" OFF)\nif(WITH_TESTS)\nfind_package(cmocka REQUIRED NO_DEFAULT_PATH)\n${TEST}\nendif()`
  const { project, stderr } = await init(program('"x"', lines))
  expect(project).toMatchObject({ cmake_vars: ['WITH_TESTS=ON'], test: true })
  expect(project.builds[0]).toEqual({ systems: 'linux', packages: ['libcmocka-dev'] })
  expect(stderr.match(/warning: .*/g)).toEqual([expect.stringContaining('The tests need cmocka')])
})

needs(!cmakeIsAtLeast('4.0'))(
  'a project that relies on a policy which CMake 4 lacks gets CMake 3',
  async () => {
    const files = program('"x"', 'add_subdirectory(old)')
    const old = 'cmake_minimum_required(VERSION 2.8.12)\nget_target_property(file app LOCATION)\n'
    expect((await init({ ...files, 'old/CMakeLists.txt': old })).project.cmake_version).toBe(3.31)
  },
)

test('a project with tests in Debug alone passes in Release too', async () => {
  const { cwd } = await init(program('"x"', `if(CMAKE_BUILD_TYPE STREQUAL Debug)\n${TEST}\nendif()`))
  expect((await cmany(cwd, ['install', '--builds', '-t Debug,Release'])).status).toBe(0)
})

needs('pkg-config')('a module that pkg-config lacks is named', async () => {
  const lines = 'find_package(PkgConfig)\npkg_check_modules(WANTED REQUIRED no-such-module)'
  expect((await init(program('"x"', lines))).stderr).toContain('needs no-such-module')
})

needs(...NEWEST.needs)('init writes all the arguments that CTest needs', async () => {
  const files = {
    ...program('"x"', 'add_subdirectory(check)'),
    'check/CMakeLists.txt':
      'enable_testing()\nif(CMAKE_BUILD_TYPE STREQUAL Debug)\nadd_test(NAME runs COMMAND app)\nendif()',
  }
  const { project } = await init(files, [], NEWEST.env)
  expect(project.ctest_args).toMatch(/--test-dir check.* --no-tests=ignore/)
})
