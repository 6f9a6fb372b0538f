import fs from 'node:fs'
import { listFile, program, read, scratch, write } from '../support/files.js'
import { runAction } from '../support/runner.js'
import {
  appOf,
  cmakeIsAtLeast,
  cmany,
  commitAll,
  git,
  IN_CI,
  needs,
  outputOf,
  PATH,
  succeeds,
  which,
} from '../support/tools.js'

const cxx = (lines, expression = '__cplusplus') => ({
  'CMakeLists.txt': listFile(`${lines}\nadd_executable(app main.cpp)\ninstall(TARGETS app)`, 'CXX'),
  'main.cpp': `#include <cstdio>\nint main() { std::printf("%ld", (long)${expression}); }\n`,
})

describe.each([
  ['Ninja', []],
  ['Unix Makefiles', [IN_CI, 'make']],
])('with %s', (generator, tools) => {
  needs('clang++', 'g++', ...tools).each([
    [
      'set(CMAKE_BUILD_TYPE Release)',
      ['-t', 'Debug'],
      'the build type is Debug, but the project builds as Release',
    ],
    ['set(CMAKE_CXX_COMPILER g++)', ['-c', 'clang++'], 'CMake took g++ instead of /usr/bin/clang++'],
    [
      'set(CMAKE_CXX_STANDARD 14)',
      ['--standards', '20'],
      'the standard is c++20, but the project compiles as c++14',
    ],
  ])('%s fails with its line, each time, until it is allowed or mended', async (line, args, message) => {
    const folder = scratch(cxx(line))
    const configure = (...more) => cmany(folder, ['build', '-G', generator, ...args, ...more])
    for (const result of [await configure(), await configure()])
      expect(result).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(
          new RegExp(`${message.replaceAll('+', '\\+')} \\(CMakeLists.txt:3\\).*allow-overrides`),
        ),
      })
    expect(await configure('--allow-overrides')).toMatchObject({ status: 0, stderr: '' })
    write(folder, { 'CMakeLists.txt': cxx('')['CMakeLists.txt'] })
    expect(await configure()).toMatchObject({ status: 0, stderr: '' })
  })
})

test.each([
  ['a project of its own', 'libs/dep', 'project(dep CXX)\n'],
  ['in a folder for such', 'third_party/dep', ''],
])('a standard that only a bundled library honours fails: %s', async (_, folder, head) => {
  const files = {
    ...cxx(`add_subdirectory(${folder})\nset(CMAKE_CXX_STANDARD 14)`),
    [`${folder}/CMakeLists.txt`]: `${head}add_library(dep dep.cpp)`,
    [`${folder}/dep.cpp`]: '',
  }
  expect((await cmany(scratch(files), ['configure', '--standards', '20'])).stderr).toContain(
    'compiles as c++14 (CMakeLists.txt:4)',
  )
})

needs(
  'clang++',
  'g++',
  '/usr/lib/ccache/clang++',
)("behind ccache's links, a compiler is told by what it is", async () => {
  const env = { PATH: `/usr/lib/ccache:${PATH}`, CCACHE_DIR: scratch() }
  const configure = (name) =>
    cmany(scratch(cxx(`set(CMAKE_CXX_COMPILER ${name})`)), ['configure', '-c', 'clang++'], env)
  expect((await configure('g++')).stderr).toContain('CMake took g++ instead of')
  expect(await configure(which('clang++'))).toMatchObject({ status: 0, stderr: '' })
})

needs('g++')("CTest's launchers are not taken for the compiler", async () => {
  const args = ['build', '-c', 'g++', '-V', 'CTEST_USE_LAUNCHERS=ON']
  expect(await cmany(scratch(cxx('include(CTest)')), args)).toMatchObject({ status: 0, stderr: '' })
})

test('an override that is edited into a configured project is noticed; a default or a partial one is none', async () => {
  const lines =
    'if(NOT CMAKE_BUILD_TYPE)\nset(CMAKE_BUILD_TYPE Release)\nendif()\nadd_library(old old.cpp)\nset_target_properties(old PROPERTIES CXX_STANDARD 11)'
  const folder = scratch({ ...cxx(lines), 'old.cpp': '' })
  const args = ['build', '-t', 'Debug', '--standards', '17']
  expect(await cmany(folder, args)).toMatchObject({ status: 0, stderr: '' })
  write(folder, { 'CMakeLists.txt': cxx(`${lines}\nset(CMAKE_BUILD_TYPE MinSizeRel)`)['CMakeLists.txt'] })
  expect((await cmany(folder, args)).stderr).toContain('builds as MinSizeRel (CMakeLists.txt:8)')
})

needs(cmakeIsAtLeast('3.19'), 'g++')('what does not do what it seems to is a warning', async () => {
  const lines =
    'option(FAST "" OFF)\nset(CMAKE_CXX_STANDARD 14)\nset(HIDDEN OFF)\nset(FORCED 2 CACHE STRING "" FORCE)\nlist(APPEND GROWN more)\nset(SAME YES)'
  const { commands, status } = await runAction(scratch(cxx(lines)), {
    command: 'configure',
    'build-types': 'Relase',
    variants:
      'asan, b: -DBUILD_SHARED_LIBS=ON -DFAST=ON -D PLAIN=1 -X c++17,libc++ -V HIDDEN=ON,FORCED=1,GROWN=x,SAME=ON,UNREAD=1',
  })
  const warnings = commands.filter(({ name }) => name === 'warning').map(({ message }) => message)
  const expected = [
    'no flags for the build type "Relase". Did you mean "Release"?',
    'the variant "asan" has no flags',
    "BUILD_SHARED_LIBS is one of CMake's variables. To set that, write -V BUILD_SHARED_LIBS=ON",
    'UNREAD',
    'FAST is an option of the project. To set that, write -V FAST=ON',
    'only clang can use libc++',
    'the standard is c++17, but the project compiles as c++14 (CMakeLists.txt:4)',
    '-V HIDDEN has no effect: the project sets it to "OFF" (CMakeLists.txt:5)',
    '-V FORCED has no effect: the project sets it to "2" (CMakeLists.txt:6)',
  ]
  expect([status, warnings]).toEqual([0, expected.map((text) => expect.stringContaining(text))])
})

needs('/usr/lib32/libc.a', '/usr/lib/gcc/x86_64-linux-gnu/12/cc1obj')(
  'flags reach assembler and Objective-C',
  async () => {
    const folder = scratch({
      'CMakeLists.txt': listFile('add_library(parts OBJECT a.S b.m)', 'C ASM OBJC'),
      'a.S': '#if !defined(__i386__) || !GIVEN\n#error\n#endif\n',
      'b.m': '#if !defined(__i386__) || !GIVEN || !defined(__SANITIZE_ADDRESS__)\n#error\n#endif\n',
    })
    expect(
      await cmany(folder, [
        'build',
        '-a',
        'x86',
        '-D',
        'GIVEN=1',
        '-X',
        'asan',
        '-V',
        'CMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY',
      ]),
    ).toMatchObject({ status: 0 })
  },
)

needs(
  process.platform === 'linux',
  'g++',
  'readelf',
  cmakeIsAtLeast('3.19'),
)('static_stdlib makes static programs, and leaves shared libraries working', async () => {
  const needed = async (lines) => {
    const files = { ...cxx(lines), 'part.cpp': '#include <string>\nstd::string part() { return "x"; }\n' }
    const app = await appOf(scratch(files), ['-X', 'static_stdlib'])
    return (await outputOf('readelf', ['-d', app])).match(/lib(c|stdc\+\+|part)\.so/g)
  }
  expect(await needed('')).toBeNull()
  expect(await needed('add_library(part SHARED part.cpp)\nlink_libraries(part)')).toEqual(['libc.so'])
})

needs(
  'clang-14',
  'lld-link',
  'llvm-lib',
)("clang-cl's aliases mean what they say, and Debug can optimise", async () => {
  const bin = scratch()
  fs.symlinkSync('/usr/bin/clang-14', `${bin}/clang-cl`)
  const folder = scratch({
    'CMakeLists.txt': listFile('add_library(part part.c)\nadd_executable(app EXCLUDE_FROM_ALL part.c)'),
    'part.c':
      '#if !__has_feature(address_sanitizer) || !defined(__OPTIMIZE__)\n#error\n#endif\nint no_prototype(void) { return 0; }\n',
    'cross.cmake': `set(CMAKE_SYSTEM_NAME Windows)\nset(CMAKE_C_COMPILER ${bin}/clang-cl)\nset(CMAKE_LINKER /usr/bin/lld-link)\nset(CMAKE_AR /usr/bin/llvm-lib)
set(CMAKE_MT /usr/bin/llvm-mt)\nset(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)`,
  })
  const args = [
    'build',
    '--json',
    '-s',
    'windows',
    '-T',
    'cross.cmake',
    '-t',
    'Debug',
    '-C',
    'asan,lto,wall,werror,O2',
  ]
  const [{ build_dir }] = JSON.parse((await succeeds(cmany(folder, args))).stdout)
  const commands = await outputOf('ninja', ['-t', 'commands', 'app'], { cwd: build_dir })
  expect(commands).toMatch(/-flto[^]*lld-link.*clang_rt\.asan_dynamic-x86_64\.lib/)
  expect(commands).not.toMatch(/RTC1|MDd|\/GL|\/Wall/)
})

test('the trees stay out of git status, and a file in their place gets a hint', async () => {
  const folder = await commitAll(scratch(program()))
  await succeeds(cmany(folder, ['install']))
  expect(await git(folder, 'status', '--porcelain')).toBe('')
  const blocked = scratch({ ...program(), install: 'How to install' })
  expect(await cmany(blocked, ['install'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Set install-dir to another folder'),
  })
  expect(read(blocked, 'install')).toBe('How to install')
  expect((await cmany(folder, ['help', 'items'])).stdout).toMatch(/^# Items/)
})
