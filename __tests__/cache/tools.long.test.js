// Languages, linters and generators that Debian's packages bring.
import { read } from '../support/files.js'
import { needs, NEWEST, outputOf } from '../support/tools.js'
import { cachedProject, valueList, valueProject } from '../support/warm.js'

const head = (languages) => `cmake_minimum_required(VERSION 3.20)\nproject(sample ${languages})\n`

describe.each([
  ['Ninja', {}, []],
  ['Unix Makefiles', NEWEST.env, ['make', ...NEWEST.needs]],
])('with %s', (generator, env, tools) => {
  const cached = async (files, inputs) => {
    const project = await cachedProject(files, { generator, ...inputs }, { env })
    await project.build()
    return project
  }

  needs('gfortran', ...tools)('a Fortran module that is renamed leaves nothing behind', async () => {
    const module = (name) => `module ${name}\ninteger, parameter :: number = 1\nend module\n`
    const project = await cached({
      'CMakeLists.txt': `${head('Fortran')}set(CMAKE_Fortran_MODULE_DIRECTORY modules)
add_executable(app main.f90 module.f90)\ninstall(DIRECTORY \${PROJECT_BINARY_DIR}/modules DESTINATION .)`,
      'module.f90': module('old'),
      'main.f90': 'program main\nuse old\nend program\n',
    })
    expect((await project.attempt({ 'module.f90': module('new') })).status).toBe(1)
    const renamed = await project.build({ 'main.f90': 'program main\nuse new\nend program\n' })
    expect(Object.keys(renamed.tree)).toEqual(['modules/new.mod'])
    expect(renamed.stdout).toContain('it is not C or C++ (2)')
  })

  needs('nasm', ...tools)('a file that NASM includes', async () => {
    const lines =
      'enable_language(ASM_NASM)\ntarget_sources(app PRIVATE data.asm)\ntarget_include_directories(app PRIVATE ${PROJECT_SOURCE_DIR}/)'
    const project = await cached({
      ...valueProject(lines, 'extern char data;', 'data'),
      'data.asm':
        '%include "number.inc"\nsection .rodata\nglobal data\ndata: db NUMBER\nsection .note.GNU-stack noexec\n',
      'number.inc': '%define NUMBER 1\n',
    })
    expect(await project.build({ 'number.inc': '%define NUMBER 2\n' })).toMatchObject({
      compiled: 1,
      app: '2',
    })
  })

  needs(
    'protoc',
    '/usr/include/google/protobuf',
    ...tools,
  )('a file that protoc imports', async () => {
    const kinds = (first) => `syntax = "proto2";\nenum Kind { FIRST = ${first}; }\n`
    const project = await cached({
      'CMakeLists.txt': `${head('CXX')}find_package(Protobuf REQUIRED)\nprotobuf_generate_cpp(sources headers user.proto)
add_custom_target(messages ALL DEPENDS \${sources})\ninstall(FILES \${sources} DESTINATION .)`,
      'user.proto': 'syntax = "proto2";\nimport "kinds.proto";\nmessage User { optional Kind kind = 1; }\n',
      'kinds.proto': kinds(1),
    })
    expect(read((await project.build({ 'kinds.proto': kinds(7) })).installDir, 'user.pb.cc')).toContain(
      'kind_ = 7;',
    )
  })

  needs('/usr/include/gtest', ...tools)(
    'tests that are discovered from a data file during the build',
    async () => {
      const project = await cached(
        {
          'CMakeLists.txt': `${head('CXX')}find_package(GTest REQUIRED)\ninclude(GoogleTest)\nenable_testing()
add_executable(cases cases.cpp)\ntarget_link_libraries(cases GTest::gtest_main)
gtest_discover_tests(cases WORKING_DIRECTORY \${PROJECT_SOURCE_DIR} DISCOVERY_TIMEOUT 60)`,
          'cases.cpp': `#include <fstream>\n#include <gtest/gtest.h>\nstruct Small : testing::TestWithParam<int> {};
TEST_P(Small, IsZero) { EXPECT_EQ(GetParam(), 0); }
INSTANTIATE_TEST_SUITE_P(All, Small, testing::Range(0, std::ifstream("count.txt").get() - '0'));\n`,
          'count.txt': '1',
        },
        { test: true, 'build-types': 'Debug' },
      )
      expect(await project.attempt({ 'count.txt': '2' })).toMatchObject({ status: 1, compiled: 0 })
    },
  )

  needs('/usr/lib/qt5/bin/moc', ...tools)("Qt's moc and rcc beside a generated header", async () => {
    const project = await cached({
      'CMakeLists.txt': `${head('CXX')}set(CMAKE_AUTOMOC ON)\nset(CMAKE_AUTORCC ON)\nfind_package(Qt5 REQUIRED Core)
add_custom_command(OUTPUT made.h COMMAND touch made.h)\nadd_executable(app main.cpp other.cpp thing.h made.h files.qrc)
target_link_libraries(app Qt5::Core)\ninstall(TARGETS app)`,
      'thing.h': '#include <QObject>\nclass Thing : public QObject {\nQ_OBJECT\n};\n',
      'files.qrc': '<RCC><qresource><file>digit.txt</file></qresource></RCC>\n',
      'digit.txt': '1',
      'other.cpp': 'int other;\n',
      'main.cpp':
        '#include <QResource>\n#include <cstdio>\nint main() { std::putchar(*QResource(":/digit.txt").data()); }\n',
    })
    expect(await project.build({ 'other.cpp': 'int edited;\n' })).toMatchObject({ compiled: 1, app: '1' })
    expect(await project.build({ 'digit.txt': '2' })).toMatchObject({ compiled: 1, app: '2' })
  })
})

describe('with the newest CMake', () => {
  needs(
    'clang++-16',
    'clang-scan-deps-16',
    ...NEWEST.needs,
  )('C++20 is scanned for modules: sources without them are kept', async () => {
    const module = (value) => `export module value;\nexport constexpr int value = ${value};\n`
    const project = await cachedProject(
      {
        'CMakeLists.txt': `cmake_minimum_required(VERSION 3.28)\nproject(sample CXX)\nset(CMAKE_CXX_STANDARD 20)\nset(CMAKE_CXX_EXTENSIONS OFF)\nfile(GLOB sources *.cpp)
add_executable(app \${sources})\ntarget_sources(app PRIVATE FILE_SET CXX_MODULES FILES value.cppm)\ninstall(TARGETS app)`,
        'value.cppm': module(1),
        'main.cpp': '#include <stdio.h>\nimport value;\nint main() { printf("%d", value); }\n',
        'plain.cpp': 'int plain;\n',
      },
      { compilers: 'clang++-16' },
      { env: NEWEST.env },
    )
    await project.build()
    const warm = await project.build({ 'value.cppm': module(2), 'added.cpp': 'int added;\n' })
    expect(warm).toMatchObject({
      compiled: 3,
      app: '2',
      stdout: expect.stringContaining('it uses modules (2)'),
    })
  })

  needs(...NEWEST.needs)(
    'compiled is right with short object paths, and leaves out the objects of checks',
    async () => {
      const check = 'try_compile(WORKS ${PROJECT_BINARY_DIR}/check ${PROJECT_SOURCE_DIR}/check check)'
      const files = {
        ...valueProject(check, '', '1'),
        'check/CMakeLists.txt': valueList('').replace(/add_executable[^]*/, 'add_library(check ../other.c)'),
      }
      const project = await cachedProject(
        files,
        { 'cmake-vars': 'CMAKE_INTERMEDIATE_DIR_STRATEGY=SHORT' },
        { env: NEWEST.env },
      )
      const cold = await project.build()
      expect(await outputOf('ls', ['-a', cold.outputs['build-dir']])).toMatch(/^\.o$/m)
      expect([cold.compiled, (await project.warm({ 'other.c': 'int edited;' })).compiled]).toEqual([3, 1])
    },
  )
})
