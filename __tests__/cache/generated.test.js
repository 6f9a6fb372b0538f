import { git, needs } from '../support/tools.js'
import { cachedProject, valueList, valueProject } from '../support/warm.js'

describe.each([
  ['Ninja', test],
  ['Unix Makefiles', needs('make')],
])('with %s', (generator, test) => {
  test('a generated header follows its script and its tool, and goes with its rule', async () => {
    const fallback = 'target_include_directories(app PRIVATE fallback)'
    const lines = `${fallback}
add_executable(tool tool.c)
add_custom_command(OUTPUT value.h COMMAND tool \${PROJECT_SOURCE_DIR}/input.txt > value.h DEPENDS tool)
target_sources(app PRIVATE value.h)`
    const tool = (factor) =>
      `#include <stdio.h>\nint main(int n, char **v) { printf("#define VALUE %d\\n", (fgetc(fopen(v[1], "r")) - '0') * ${factor}); }`
    const project = await cachedProject(
      {
        ...valueProject(lines, '#include "value.h"'),
        'tool.c': tool(1),
        'input.txt': '1',
        'fallback/value.h': '#define VALUE 9\n',
      },
      { generator },
    )
    await project.build()
    expect(await project.build()).toMatchObject({ compiled: 0, app: '1' })
    // input.txt is not declared, but the command names it.
    expect(await project.build({ 'input.txt': '2' })).toMatchObject({ compiled: 1, app: '2' })
    expect(await project.build({ 'tool.c': tool(10) })).toMatchObject({ compiled: 2, app: '20' })
    expect(await project.warm({ 'CMakeLists.txt': valueList(fallback) })).toMatchObject({
      compiled: 1,
      app: '9',
    })
    expect(await project.build({ 'CMakeLists.txt': valueList(lines) })).toMatchObject({ app: '20' })
  })

  test('a header that a command writes without declaring it', async () => {
    const lines = `target_include_directories(app PRIVATE fallback)
add_custom_target(stamp COMMAND \${CMAKE_COMMAND} -P \${PROJECT_SOURCE_DIR}/stamp.cmake)
add_dependencies(app stamp)`
    const script = 'file(WRITE new.h "#define VALUE $ENV{NUMBER}\\n")\nconfigure_file(new.h value.h COPYONLY)'
    const project = await cachedProject(
      {
        ...valueProject(lines, '#include "value.h"'),
        'stamp.cmake': script,
        'fallback/value.h': '#define VALUE 9\n',
      },
      { generator },
    )
    await project.build({}, {}, { NUMBER: '1' })
    expect(await project.build({}, {}, { NUMBER: '1' })).toMatchObject({ compiled: 0, app: '1' })
    expect(await project.warm({}, {}, { NUMBER: '2' })).toMatchObject({ compiled: 1, app: '2' })
    expect(await project.warm({ 'stamp.cmake': '' })).toMatchObject({ compiled: 1, app: '9' })
  })

  test('an ExternalProject is kept, and built again when its sources change', async () => {
    const lines = `include(ExternalProject)
set(out \${PROJECT_BINARY_DIR}/ext)
ExternalProject_Add(ext SOURCE_DIR \${PROJECT_SOURCE_DIR}/ext BINARY_DIR \${out} INSTALL_COMMAND "" BUILD_BYPRODUCTS \${out}/libext.a)
add_dependencies(app ext)
target_link_libraries(app \${out}/libext.a)`
    const files = {
      'ext/CMakeLists.txt': 'cmake_minimum_required(VERSION 3.16)\nproject(ext C)\nadd_library(ext ext.c)',
      'ext/ext.c': 'int ext(void) { return 1; }',
    }
    const project = await cachedProject(
      { ...valueProject(lines, 'int ext(void);', 'ext()'), ...files },
      { generator },
    )
    await project.build()
    expect(await project.build({ 'other.c': 'int edited;' })).toMatchObject({ compiled: 1, app: '1' })
    expect(await project.build({ 'ext/ext.c': 'int ext(void) { return 2; }' })).toMatchObject({
      compiled: 1,
      app: '2',
    })
  })
})

test('a folder that a command copies, and a header that one writes among the sources', async () => {
  const lines = `add_custom_command(TARGET app POST_BUILD COMMAND \${CMAKE_COMMAND} -E copy_directory \${PROJECT_SOURCE_DIR}/data data)
install(DIRECTORY \${PROJECT_BINARY_DIR}/data DESTINATION share)
add_custom_command(OUTPUT stamp COMMAND \${CMAKE_COMMAND} -P \${PROJECT_SOURCE_DIR}/write.cmake COMMAND \${CMAKE_COMMAND} -E touch stamp)
target_sources(app PRIVATE stamp)`
  const script = 'file(WRITE ${CMAKE_CURRENT_LIST_DIR}/value.h "#define VALUE 4\\n")'
  const project = await cachedProject({
    ...valueProject(lines, '#include "value.h"'),
    'write.cmake': script,
    'data/old.txt': '',
  })
  await project.build()
  const warm = await project.warm({ 'data/old.txt': null, 'data/new.txt': '' })
  expect(Object.keys(warm.tree)).toEqual(['bin/app', 'share/data/new.txt'])
  expect(warm).toMatchObject({ hit: true, app: '4' })
})

test('a command that asks git runs again, though the .git/HEAD that it depends on reads the same', async () => {
  const lines = `add_custom_command(OUTPUT count.inc COMMAND sh \${PROJECT_SOURCE_DIR}/count.sh > count.inc DEPENDS .git/HEAD)
target_sources(app PRIVATE count.inc)`
  const files = {
    'count.sh': 'git rev-list --count HEAD',
    ...valueProject(lines, '', '\n#include "count.inc"\n'),
  }
  let commits = 1
  async function afterCheckout(cwd) {
    await git(cwd, 'init')
    for (let made = 0; made < commits; made++) await git(cwd, 'commit', '--allow-empty', '-m', 'Change')
  }
  const project = await cachedProject(files, {}, { afterCheckout })
  await project.build()
  commits = 2
  expect(await project.build()).toMatchObject({ hit: true, compiled: 1, app: '2' })
})
