import { scratch, write } from '../support/files.js'
import { cmakeIsAtLeast, commitAll, git, needs, outputOf } from '../support/tools.js'
import { cachedProject, valueList, valueProject } from '../support/warm.js'

const configured = (lines) => `${lines}\nconfigure_file(value.h.in value.h)`
const withHeader = (lines) => ({
  ...valueProject(configured(lines), '#include "value.h"'),
  'value.h.in': '#define VALUE (@VALUE@ + 0)\n',
})

test('an option default flipped, and a variable dropped from the inputs', async () => {
  const lines = (state) =>
    `option(FLAG "" ${state})\nset(VALUE 1 CACHE STRING "")\nif(FLAG)\nmath(EXPR VALUE "\${VALUE} + 10")\nendif()`
  const project = await cachedProject(withHeader(lines('OFF')))
  expect((await project.build({}, { 'cmake-vars': 'VALUE=5' })).app).toBe('5')
  expect(await project.warm()).toMatchObject({ hit: true, compiled: 1, app: '1' })
  expect(await project.warm({ 'CMakeLists.txt': valueList(configured(lines('ON'))) })).toMatchObject({
    compiled: 1,
    app: '11',
  })
})

test('cache variables computed from a file, a program and the environment', async () => {
  const lines = `file(READ number.txt READ)
execute_process(COMMAND git hash-object \${PROJECT_SOURCE_DIR}/stamp.txt OUTPUT_VARIABLE HASH)
string(SUBSTRING \${HASH} 0 1 HASH)
set(VALUE "\${READ} + $ENV{NUMBER} + 0x\${HASH} * 100" CACHE STRING "")`
  const project = await cachedProject({ ...withHeader(lines), 'number.txt': '1', 'stamp.txt': '' })
  expect((await project.build({}, {}, { NUMBER: '10' })).app).toBe('1411')
  expect(await project.warm({ 'number.txt': '2', 'stamp.txt': 'a' }, {}, { NUMBER: '20' })).toMatchObject({
    compiled: 1,
    app: '222',
  })
})

test('a file added to a plain glob, and a header that is rewritten at every configure', async () => {
  const lines =
    'file(GLOB MORE more/*.c)\ntarget_sources(app PRIVATE ${MORE})\nfile(WRITE ${PROJECT_BINARY_DIR}/value.h "int number;")'
  const project = await cachedProject(valueProject(lines, '#include "value.h"', 'number'))
  await project.build()
  const added = 'extern int number;\n__attribute__((constructor)) static void set(void) { number = 7; }'
  expect(await project.warm({ 'more/added.c': added })).toMatchObject({ compiled: 1, app: '7' })
})

test('a header that configuring no longer generates', async () => {
  const files = {
    ...withHeader('set(VALUE 1)\ntarget_include_directories(app PRIVATE fallback)'),
    'fallback/value.h': '#define VALUE 2\n',
  }
  const project = await cachedProject(files)
  expect((await project.build()).app).toBe('1')
  expect(
    await project.warm({ 'CMakeLists.txt': valueList('target_include_directories(app PRIVATE fallback)') }),
  ).toMatchObject({ compiled: 1, app: '2' })
})

needs(cmakeIsAtLeast('3.19'))(
  'FetchContent downloads and builds nothing again while its pin stands',
  async () => {
    const origin = scratch()
    async function release(value) {
      write(origin, {
        'CMakeLists.txt': 'add_library(dep dep.c same.c)',
        'dep.c': `int dep(void) { return ${value}; }`,
        'same.c': 'int same;',
      })
      await commitAll(origin)
      return (await git(origin, 'rev-parse', 'HEAD')).trim()
    }
    const lines = (tag) =>
      `include(FetchContent)\nFetchContent_Declare(dep GIT_REPOSITORY ${origin} GIT_TAG ${tag})\nFetchContent_MakeAvailable(dep)\ntarget_link_libraries(app dep)`
    const project = await cachedProject(valueProject(lines(await release(1)), 'int dep(void);', 'dep()'))
    await project.build()

    const second = await release(2)
    await outputOf('cmake', ['-E', 'rename', `${origin}/.git`, `${origin}/.away`])
    const offline = await project.build({ 'other.c': 'int edited;' })
    expect(offline).toMatchObject({
      hit: true,
      compiled: 1,
      app: '1',
      stdout: expect.stringContaining('Kept 1 download: dep'),
    })
    await outputOf('cmake', ['-E', 'rename', `${origin}/.away`, `${origin}/.git`])

    expect(await project.warm({ 'CMakeLists.txt': valueList(lines(second)) })).toMatchObject({
      compiled: 1,
      app: '2',
    })
    await project.build({ 'CMakeLists.txt': valueList(lines('main')), 'other.c': 'int saved;' })
    await release(3)
    expect(await project.build()).toMatchObject({ compiled: 1, app: '3' })
  },
)

test('--deps are cached with the tree, and built again when they change', async () => {
  const deps = (value) => ({
    'deps/CMakeLists.txt':
      'cmake_minimum_required(VERSION 3.16)\nproject(deps C)\nadd_library(dep dep.c)\ninstall(TARGETS dep DESTINATION lib)\ninstall(FILES dep.h DESTINATION include)',
    'deps/dep.c': `int dep(void) { return ${value}; }`,
    'deps/dep.h': 'int dep(void);',
  })
  const lines =
    'find_library(DEP dep)\nfind_path(DEP_H dep.h)\ntarget_link_libraries(app ${DEP})\ntarget_include_directories(app PRIVATE ${DEP_H})'
  const project = await cachedProject(
    { ...valueProject(lines, '#include <dep.h>', 'dep()'), ...deps(1) },
    { deps: 'deps', args: '--deps-prefix prefix' },
  )
  expect(await project.build()).toMatchObject({ compiled: 4, app: '1' })
  expect(await project.build()).toMatchObject({
    compiled: 0,
    app: '1',
  })
  expect(await project.warm(deps(2))).toMatchObject({ compiled: 1, app: '2' })
})
