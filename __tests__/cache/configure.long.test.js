import { listFile, read } from '../support/files.js'
import { cmakeIsAtLeast, needs } from '../support/tools.js'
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

needs(cmakeIsAtLeast('3.19')).each([
  ['a literal name', 'project(sample NONE)'],
  ['a computed name', 'string(TOLOWER Sample name)\nproject(${name} NONE)'],
])(
  "a project with %s keeps its own and the user's project includes, with their policies",
  async (_, call) => {
    const head = 'cmake_minimum_required(VERSION 3.12)\ninclude(defaults.cmake)'
    const tail = `set(CHOICE mine)\noption(CHOICE "" OFF)
file(WRITE \${PROJECT_BINARY_DIR}/said "\${EARLY} \${CHOICE}")\ninstall(FILES \${PROJECT_BINARY_DIR}/said DESTINATION .)`
    const project = await cachedProject(
      {
        'CMakeLists.txt': [head, call, tail].join('\n'),
        'defaults.cmake':
          'set(CMAKE_PROJECT_INCLUDE_BEFORE ${CMAKE_CURRENT_LIST_DIR}/early.cmake CACHE FILEPATH "")',
        'early.cmake': 'set(EARLY ran)',
        'late.cmake': 'cmake_policy(SET CMP0077 NEW)',
      },
      { 'cmake-vars': 'CMAKE_PROJECT_INCLUDE=late.cmake' },
    )
    expect(read((await project.build()).installDir, 'said')).toBe('ran mine')
  },
)

describe('deps', () => {
  const deps = (value, more = '') => ({
    'deps/CMakeLists.txt': listFile(
      `message(STATUS "Deps run")\nadd_library(dep dep.c same.c)\ninstall(TARGETS dep DESTINATION lib)\ninstall(FILES dep.h DESTINATION include)\n${more}`,
    ),
    'deps/dep.c': `int dep(void) { return ${value}; }`,
    'deps/same.c': 'int same;',
    'deps/dep.h': 'int dep(void);',
  })
  const lines =
    'find_library(DEP dep)\nfind_path(DEP_H dep.h)\ntarget_link_libraries(app ${DEP})\ntarget_include_directories(app PRIVATE ${DEP_H})'
  const main = valueProject(lines, '#include <dep.h>', 'dep()')
  const summaryOf = ({ compiled, app, stdout }) => [compiled, app, stdout.includes('Deps run')]

  test('are kept whole, and built again with their objects when they change', async () => {
    const project = await cachedProject(
      { ...main, ...deps(1) },
      { deps: 'deps', args: '--deps-prefix prefix' },
    )
    expect(summaryOf(await project.build())).toEqual([5, '1', true])
    expect(summaryOf(await project.build({ 'other.c': 'int edited;' }))).toEqual([1, '1', false])
    expect(summaryOf(await project.warm(deps(2)))).toEqual([1, '2', true])
  })

  test('that read a file elsewhere in the workspace always run', async () => {
    const reading =
      'file(READ ../number.txt number)\nset_source_files_properties(dep.c PROPERTIES COMPILE_DEFINITIONS N=${number})'
    const project = await cachedProject(
      { ...main, ...deps('N', reading), 'number.txt': '1' },
      { deps: 'deps' },
    )
    await project.build()
    expect(summaryOf(await project.build({ 'number.txt': '2' }))).toEqual([1, '2', true])
  })
})
