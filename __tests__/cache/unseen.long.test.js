// Inputs of a step that neither its command nor its dependency file shows.
import fs from 'node:fs'
import path from 'node:path'
import { scratch, write } from '../support/files.js'
import { commitAll, git, needs, PATH } from '../support/tools.js'
import { cachedProject, valueProject } from '../support/warm.js'

const warningsOf = ({ stdout }) => stdout.match(/^\S*(warning|note): .*|: (warning|note): .*/gm)

needs('make')('Make: a warning that does not name the source is printed when warm', async () => {
  const files = valueProject('target_compile_options(app PRIVATE -fno-rtti)', '', '1')
  const project = await cachedProject(files, { generator: 'Unix Makefiles', compilers: 'gcc' })
  const cold = await project.build()
  const warm = await project.build()
  expect(warningsOf(cold)).toHaveLength(3)
  expect([warm.compiled, warningsOf(warm)]).toEqual([0, warningsOf(cold)])
})

needs('make')('Make: a warning that may be that of a silent step is not cached', async () => {
  const noisy = 'add_custom_target(noisy ALL COMMAND echo "warning: not the compiler")'
  const files = valueProject(noisy, 'static int unused;', '1')
  const project = await cachedProject(files, { generator: 'Unix Makefiles', cflags: '-Wall' })
  await project.build()
  expect((await project.build()).stdout).toContain('its warnings are mixed with those of others')
})

test('a link to a folder of system headers moves to one with an equal header', async () => {
  const vendor = (n) => ({
    [`v${n}/api.h`]: '#include "detail.h"\n',
    [`v${n}/detail.h`]: `#define VALUE ${n}\n`,
  })
  const lines = 'target_include_directories(app SYSTEM PRIVATE a-long-way-to-the-current-version)'
  let current = 'v1'
  const afterCheckout = (workspace) =>
    fs.symlinkSync(current, path.join(workspace, 'a-long-way-to-the-current-version'))
  const project = await cachedProject(
    { ...valueProject(lines, '#include <api.h>'), ...vendor(1), ...vendor(2) },
    {},
    { afterCheckout },
  )
  expect((await project.build()).app).toBe('1')
  current = 'v2'
  expect((await project.build()).app).toBe('2')
})

needs('gcc')('a macro that leaves a system header fails when warm too', async () => {
  const files = valueProject(
    'target_compile_options(app PRIVATE -Werror=unused-variable)\ntarget_include_directories(app SYSTEM PRIVATE system)',
    '#include "own.h"\n#include <other.h>\nDECLARE',
    '1',
  )
  const macro = '#define DECLARE static int unused;\n'
  const project = await cachedProject(
    { ...files, 'own.h': '', 'system/other.h': macro },
    { compilers: 'gcc' },
  )
  const before = await project.attempt()
  const change = { 'own.h': macro, 'system/other.h': '' }
  const [warm, cold] = [await project.attempt(change), await project.attempt({}, { cache: 'off' })]
  expect([before.status, warm.status, cold.status]).toEqual([0, 1, 1])
})

test('a __has_include that is cut over two lines sees a new header', async () => {
  const head = '#if __has_\\\ninclude("new.h")\n#define VALUE 2\n#else\n#define VALUE 1\n#endif'
  const project = await cachedProject(valueProject('', head))
  await project.build()
  expect((await project.build({ 'new.h': '' })).app).toBe('2')
})

test("one source's macro beside a precompiled header gives what a cold build gives", async () => {
  const lines = (macro) =>
    `target_precompile_headers(app PRIVATE common.h)\nset_source_files_properties(value.c PROPERTIES COMPILE_DEFINITIONS "${macro}")`
  const files = (macro) => valueProject(lines(macro), '')
  const project = await cachedProject({ ...files('LEVEL=1'), 'common.h': '#define VALUE (LEVEL + 1)\n' })
  expect((await project.build()).app).toBe('2')
  expect((await project.warm(files('LEVEL=2'))).app).toBe('3')
})

needs('clang-tidy')('clang-tidy behind a script runs every time', async () => {
  const tools = scratch()
  const wrapper = `#!/bin/sh\nexec clang-tidy "--checks=-*,$(cat ${tools}/checks)" '--warnings-as-errors=*' "$@"\n`
  write(tools, { 'clang-tidy-here': wrapper, checks: 'bugprone-sizeof-expression' })
  const files = valueProject('', 'int pick(int a) { if (a) return 1; return 2; }', '1')
  const project = await cachedProject(
    files,
    { 'cmake-vars': 'CMAKE_C_CLANG_TIDY=clang-tidy-here' },
    { env: { PATH: `${tools}:${PATH}` } },
  )
  await project.build()
  write(tools, { checks: 'readability-braces-around-statements' })
  expect((await project.attempt()).status).toBe(1)
})

test('after a cached clone, git fetches from the real origin', async () => {
  const origin = await commitAll(scratch({ 'note.txt': 'one' }))
  await git(origin, 'tag', 'v1')
  const lines = `include(FetchContent)
FetchContent_Declare(notes GIT_REPOSITORY file://${origin} GIT_TAG v1)
FetchContent_MakeAvailable(notes)
execute_process(COMMAND git ls-remote --tags origin WORKING_DIRECTORY \${notes_SOURCE_DIR} OUTPUT_VARIABLE tags)
string(REGEX MATCHALL refs/tags tags "\${tags}")
list(LENGTH tags count)
target_compile_definitions(app PRIVATE VALUE=\${count})`
  const project = await cachedProject(valueProject(lines, ''))
  expect((await project.build()).app).toBe('1')
  await git(origin, 'tag', 'v2')
  expect(await project.build()).toMatchObject({
    app: '2',
    stdout: expect.stringMatching(/Downloads: \w+ 1 of 1/),
  })
})
