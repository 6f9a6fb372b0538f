import fs from 'node:fs'
import path from 'node:path'
import { program, scratch } from '../support/files.js'
import { cmany, commitAll, outputOf, succeeds } from '../support/tools.js'

describe('builds that write into their sources each get their own result', () => {
  const TYPES = ['Debug', 'Release', 'MinSizeRel']
  const CASES = {
    'a configured header': {
      ...program(
        'TYPE',
        'configure_file(c.h.in ${CMAKE_SOURCE_DIR}/c.h)\ntarget_compile_options(app PRIVATE -include ${CMAKE_SOURCE_DIR}/c.h)',
      ),
      'c.h.in': '#define TYPE "@CMAKE_BUILD_TYPE@"\n',
    },
    'an output folder': program(
      'TYPE',
      'target_compile_definitions(app PRIVATE TYPE="$<CONFIG>")\nset_target_properties(app PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_SOURCE_DIR}/bin)',
    ),
  }

  test.each(Object.keys(CASES))('%s: side by side, again, and one at a time', async (name) => {
    const folder = scratch(CASES[name])
    for (const types of [TYPES, TYPES, ['Debug']]) {
      fs.appendFileSync(path.join(folder, 'main.c'), types === TYPES ? '' : '\n')
      const builds = JSON.parse(
        (await succeeds(cmany(folder, ['install', '--json', '-j3', '-t', types.join()]))).stdout,
      )
      expect(await Promise.all(builds.map(({ install_dir }) => outputOf(`${install_dir}/bin/app`)))).toEqual(
        types,
      )
    }
  })

  test('but builds that write the same go on side by side', async () => {
    const folder = scratch({
      ...program(undefined, 'configure_file(same.in ${CMAKE_SOURCE_DIR}/same.h)'),
      'same.in': '',
    })
    await succeeds(cmany(folder, ['build', '-t', 'Debug,Release']))
    expect(fs.existsSync(`${folder}/build/.cmany/sources.json`)).toBe(false)
  })
})

test.each(['deps', '.deps'])(
  'two configures that download into %s of the sources do not meet',
  async (name) => {
    const origin = await commitAll(
      scratch({
        'CMakeLists.txt':
          'add_library(part part.c)\ntarget_compile_definitions(part PRIVATE TYPE="$<CONFIG>")',
        'part.c': 'const char *type = TYPE;',
      }),
    )
    const lines = `set(FETCHCONTENT_BASE_DIR \${PROJECT_SOURCE_DIR}/${name} CACHE PATH "")\ninclude(FetchContent)
FetchContent_Declare(part GIT_REPOSITORY ${origin} GIT_TAG main)\nFetchContent_MakeAvailable(part)\ntarget_link_libraries(app part)`
    const folder = scratch({
      ...program('', lines),
      'main.c': '#include <stdio.h>\nextern const char *type;\nint main(void) { fputs(type, stdout); }',
    })
    for (let round = 0; round < 2; round++) {
      const builds = JSON.parse(
        (await succeeds(cmany(folder, ['install', '--json', '-j2', '-t', 'Debug,Release']))).stdout,
      )
      expect(await Promise.all(builds.map(({ install_dir }) => outputOf(`${install_dir}/bin/app`)))).toEqual([
        'Debug',
        'Release',
      ])
    }
  },
)
