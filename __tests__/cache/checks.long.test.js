import fs from 'node:fs'
import path from 'node:path'
import { listFile, read, scratch, write } from '../support/files.js'
import { checkout } from '../support/runner.js'
import { cmakeIsAtLeast, needs, NEWEST, outputOf, PATH, which } from '../support/tools.js'
import { cachedProject } from '../support/warm.js'

const MODULES = [
  'CSourceCompiles',
  'CSourceRuns',
  'CCompilerFlag',
  'IncludeFile',
  'LibraryExists',
  'SymbolExists',
  'TypeSize',
]

/** Each check's answer goes into an installed file. */
function checking(checks, before = '') {
  const names = Object.keys(checks)
  const lines = [
    ...MODULES.map((name) => `include(Check${name})`),
    ...names.map((name) => `function(ask)\n${checks[name].replaceAll('%', name)}\nendfunction()\nask()`),
    `file(WRITE \${PROJECT_BINARY_DIR}/answers "${names.map((name) => `${name}=\${${name}}\\n`).join('')}")`,
    'install(FILES ${PROJECT_BINARY_DIR}/answers DESTINATION .)',
  ]
  return { 'CMakeLists.txt': `${before}\n${listFile(lines.join('\n'))}` }
}
const answersOf = ({ installDir }) =>
  Object.fromEntries(
    read(installDir, 'answers')
      .trim()
      .split('\n')
      .map((line) => line.split('='))
      .map(([name, value]) => [name, /^(1|TRUE)$/.test(value)]),
  )
const compiles = (code) => `check_c_source_compiles("${code}\\nint main(void) { return 0; }" %)`

describe.each([
  ['Ninja', {}, [cmakeIsAtLeast('3.25')]],
  ['Unix Makefiles', {}, [cmakeIsAtLeast('3.25'), 'make']],
  ['Ninja', NEWEST.env, [...NEWEST.needs]],
])('with %s %#', (generator, env, tools) => {
  const test = needs(process.platform === 'linux', ...tools)

  test('every kind of check is kept through a new version, and gives the files that plain CMake gives', async () => {
    const checks = {
      HEADER: 'check_include_file(stdint.h %)',
      MISSING: 'check_include_file(no_such.h %)',
      SYMBOL: 'check_symbol_exists(printf stdio.h %)',
      FLAG: 'check_c_compiler_flag(-Wall %)',
      BAD_FLAG: 'check_c_compiler_flag(-march=no-such %)',
      LIBRARY: 'check_library_exists(m cos "" %)',
      SIZE: 'check_type_size(char %)',
      THREADS: 'find_package(Threads)\nset(% ${Threads_FOUND} PARENT_SCOPE)',
      OWN: 'try_compile(% ${PROJECT_BINARY_DIR} ${PROJECT_SOURCE_DIR}/own.c OUTPUT_VARIABLE said)\nif(NOT said)\nmessage(FATAL_ERROR)\nendif()',
      UNCACHED:
        'try_compile(ok SOURCE_FROM_CONTENT a.c "int main(void) { return 0; }" NO_CACHE)\nset(% ${ok} PARENT_SCOPE)',
      RUNS: 'check_c_source_runs("#include <stdlib.h>\\nint main(void) { return !getenv(\\"PRESENT\\"); }" %)',
    }
    const versioned = (version) => ({
      'CMakeLists.txt': checking(checks, `# ${version}`)['CMakeLists.txt'].replace(
        'sample C',
        `sample VERSION ${version} LANGUAGES C`,
      ),
      'own.c': 'int main(void) { return 0; }\n',
    })
    const project = await cachedProject(versioned(1), { generator }, { env })
    const cold = await project.build()
    expect(answersOf(cold)).toMatchObject({
      HEADER: true,
      MISSING: false,
      BAD_FLAG: false,
      THREADS: true,
      RUNS: false,
    })
    expect(cold.stdout).not.toMatch(/CMake (Deprecation )?Warning/)

    const warm = await project.build(versioned(2), {}, { PRESENT: '1' })
    expect(warm.stdout).toMatch(/^Checks: reused (\d\d) of \1\.$/m)
    expect(warm.summary).toMatch(/\| Checks \| reused (\d\d) of \1 \|/)
    expect(warm.stdout.match(/^\[command\].* -S /gm)).toHaveLength(1)
    expect(answersOf(warm)).toEqual({ ...answersOf(cold), RUNS: true })

    const tree = warm.outputs['build-dir']
    const generated = () => [
      read(tree, 'CMakeCache.txt')
        .split('\n')
        .filter((line) => /^\w/.test(line)),
      ...[
        'answers',
        'cmake_install.cmake',
        `CMakeFiles/${fs.readdirSync(`${tree}/CMakeFiles`).find((name) => /^\d/.test(name))}/CMakeCCompiler.cmake`,
      ].map((file) => read(tree, file)),
    ]
    const ours = generated()
    const plain = [
      '-B',
      tree,
      '-G',
      generator,
      '-DCMAKE_BUILD_TYPE=Release',
      `-DCMAKE_INSTALL_PREFIX=${warm.installDir}`,
    ]
    await outputOf('cmake', plain, {
      cwd: checkout(project.workspace, versioned(2)),
      env: { ...env, PRESENT: '1' },
    })
    expect(ours).toEqual(generated())
  })

  test('an answer changes with all that it depends on', async () => {
    const outside = scratch()
    const within = (name, check) =>
      `set(CMAKE_REQUIRED_INCLUDES ${outside}/${name})\nset(CMAKE_REQUIRED_LINK_OPTIONS -L${outside}/${name})\n${check}`
    async function state(on) {
      const either = (yes, no = '') => (on ? yes : no)
      fs.rmSync(outside, { recursive: true })
      write(outside, {
        'changes/outer.h': '#include "deep/inner.h"\n',
        'changes/deep/inner.h': either('#define FEATURE 1\n'),
        [either('appears', 'elsewhere') + '/new.h']: '',
        [either('elsewhere', 'goes') + '/old.h']: '',
        [either('elsewhere', 'shadows') + '/stdint.h']: '#error\n',
        [either('probed', 'elsewhere') + '/probed.h']: '',
        'exports.map': either('{ global: main; };', '{ global: main };'),
        'flags.rsp': either('-DGIVEN=1', '-Wall'),
        'named/outer.h': '#include NAMED\n',
        'named/inner.h': either('', '#error\n'),
        'linked/deep/up.h': '#include "../top.h"\n',
        'linked/top.h': either('', '#error\n'),
        'library/extra.c': `int ${either('extra', 'other')}(void) { return 0; }`,
      })
      await outputOf(
        'sh',
        [
          '-c',
          `cc -c extra.c && ar rc libextra.a extra.o ${either('&& mkdir ../added && cp libextra.a ../added')}`,
        ],
        { cwd: `${outside}/library` },
      )
      fs.symlinkSync(`${outside}/linked/deep`, `${outside}/link`)
      const c89 = compiles('#ifdef __STDC_VERSION__\\n#error\\n#endif')
      return {
        'own.c': either('int main(void) { return 0; }', 'broken'),
        ...checking({
          SOURCE: compiles(either('', 'broken')),
          OWN_SOURCE: 'try_compile(% ${PROJECT_BINARY_DIR} ${PROJECT_SOURCE_DIR}/own.c)',
          FLAGS: `set(CMAKE_C_FLAGS ${either('-DWORD=int')})\n${compiles('WORD WORD_user[1], *other;')}`,
          STANDARD: `set(CMAKE_C_STANDARD ${either(90, 11)})\n${c89}`,
          POLICY: `cmake_policy(SET CMP0128 ${either('NEW', 'OLD')})\nset(CMAKE_C_EXTENSIONS OFF)
try_compile(% SOURCE_FROM_CONTENT a.c "#ifndef __STRICT_ANSI__\\n#error\\n#endif\\nint main(void) { return 0; }")`,
          TARGET: `add_library(inner INTERFACE IMPORTED)\ntarget_compile_definitions(inner INTERFACE ${either('GIVEN')})
add_library(outer INTERFACE IMPORTED)\ntarget_link_libraries(outer INTERFACE inner)\nset(CMAKE_REQUIRED_LIBRARIES outer)\n${compiles('int number = GIVEN;')}`,
          ENVIRONMENT: `set(ENV{CPATH} ${either(`${outside}/changes`)})\ncheck_include_file(outer.h %)\nunset(ENV{CPATH})`,
          HEADER_CHANGES: within('changes', 'check_symbol_exists(FEATURE outer.h %)'),
          HEADER_APPEARS: within('appears', 'check_include_file(new.h %)'),
          HEADER_GOES: within('goes', compiles('#if __has_include(<old.h>)\\n#error\\n#endif')),
          SHADOW_GOES: within('shadows', 'check_include_file(stdint.h %)'),
          HEADER_IS_PROBED: within('probed', compiles('#if !__has_include(<probed.h>)\\n#error\\n#endif')),
          VERSION_SCRIPT: `set(CMAKE_REQUIRED_LINK_OPTIONS -Wl,--version-script=${outside}/exports.map)\n${compiles('')}`,
          RESPONSE_FILE: `set(CMAKE_REQUIRED_FLAGS @${outside}/flags.rsp)\n${compiles('int number = GIVEN;')}`,
          NAMED_BY_THE_CHECK: within('named', compiles('#define NAMED <inner.h>\\n#include <outer.h>')),
          THROUGH_A_LINK: within('link', 'check_include_file(up.h %)'),
          RELATIVE: `file(WRITE \${PROJECT_BINARY_DIR}/up.h "${either('', '#error')}")\nset(CMAKE_REQUIRED_FLAGS -I../../..)\ncheck_include_file(up.h %)`,
          OWN_CONFIG: `set(CMAKE_TRY_COMPILE_CONFIGURATION Own)\nset(CMAKE_C_FLAGS_OWN ${either('-DGIVEN=1')})\n${compiles('int number = GIVEN;')}`,
          LIBRARY_BY_PATH: `set(CMAKE_REQUIRED_LIBRARIES ${outside}/added/libextra.a)\n${compiles('')}`,
          WRITES_A_MAP: `set(CMAKE_REQUIRED_LINK_OPTIONS -Wl,-Map=\${PROJECT_BINARY_DIR}/map)\n${compiles('').replace('%', 'LINKED')}
if(EXISTS \${PROJECT_BINARY_DIR}/map AND ${on})\nset(% 1 PARENT_SCOPE)\nendif()`,
          LIBRARY_CHANGES: within('library', 'check_library_exists(extra extra "" %)'),
          LIBRARY_APPEARS: within('added', 'check_library_exists(extra extra "" %)'),
        }),
      }
    }
    const project = await cachedProject({}, { generator }, { env })
    for (const on of [false, true, false]) {
      const answers = answersOf(await project.build(await state(on)))
      expect(answers).toEqual(Object.fromEntries(Object.keys(answers).map((name) => [name, on])))
    }
  })
})

needs(cmakeIsAtLeast('3.19'))(
  "a project's own wrapper of try_compile still works, and so does its own early include",
  async () => {
    const wrapper = 'macro(try_compile)\nset(WRAPPED 1 CACHE INTERNAL "")\n_try_compile(${ARGV})\nendmacro()'
    const files = {
      ...checking({ FOUND: `${wrapper}\ncheck_include_file(stdio.h %)`, WRAPPED: '', EARLY: '' }),
      'early.cmake': 'set(EARLY 1)',
    }
    const project = await cachedProject(files)
    const inputs = { 'cmake-vars': `CMAKE_PROJECT_INCLUDE_BEFORE=${project.workspace}/early.cmake` }
    for (const hit of [false, true]) {
      const result = await project.build({}, inputs)
      expect([result.hit, answersOf(result)]).toEqual([hit, { FOUND: true, WRAPPED: true, EARLY: true }])
    }
  },
)

needs(cmakeIsAtLeast('3.19'), '/usr/include/stdio.h')(
  'a new image with the same headers under new times loses nothing',
  async () => {
    const root = scratch()
    for (const folder of ['lib', 'lib64', 'usr/lib', 'usr/lib64']) {
      fs.mkdirSync(path.dirname(path.join(root, folder)), { recursive: true })
      fs.symlinkSync(`/${folder}`, path.join(root, folder))
    }
    const headers = (
      await outputOf('cc', ['-O3', '-M', '-x', 'c', '-'], { input: '#include <stdio.h>' })
    ).match(/\/usr\/include\/\S+/g)
    const install = () => write(root, Object.fromEntries(headers.map((file) => [file.slice(1), read(file)])))
    const files = checking({ SYMBOL: 'check_symbol_exists(puts stdio.h %)\nadd_library(user user.c)' })
    const project = await cachedProject(
      { ...files, 'user.c': '#include <stdio.h>\nFILE *file;\n' },
      { 'cmake-vars': `CMAKE_SYSROOT=${install()}` },
    )
    await project.build()
    install()
    expect(await project.build()).toMatchObject({
      compiled: 0,
      stdout: expect.stringMatching(/^Checks: reused 3 of 3\.$/m),
    })
    write(root, { 'usr/include/stdio.h': 'typedef int FILE;\n' })
    const changed = await project.build()
    expect([changed.compiled, answersOf(changed)]).toEqual([1, { SYMBOL: false }])
  },
)

describe('a toolchain file', () => {
  const test = needs(cmakeIsAtLeast('3.25'))
  const asking = (before) => checking({ ANSWER: compiles('int number = GIVEN;') }, before)
  const summaryOf = (result) => [answersOf(result).ANSWER, /^Checks: reused (\d)/m.exec(result.stdout)[1]]

  needs(cmakeIsAtLeast('3.25'), ...NEWEST.needs).each([PATH, NEWEST.env.PATH])(
    'is followed into its includes and its environment, and a new kernel changes nothing %#',
    async (programs) => {
      const bin = scratch({
        uname: `#!/bin/sh\n[ "$1" = -r ] && echo "$KERNEL" || exec ${which('uname')} "$@"\n`,
      })
      const project = await cachedProject(
        {
          ...asking('set(ENV{WORD} OTHER)'),
          'tools.cmake': 'include(${CMAKE_CURRENT_LIST_DIR}/flags.cmake)',
          'flags.cmake': 'add_compile_definitions($ENV{WORD}=1)',
        },
        { toolchain: 'tools.cmake' },
        { env: { PATH: `${bin}:${programs}`, KERNEL: '6.1.1' } },
      )
      await project.build()
      expect(summaryOf(await project.build({}, {}, { KERNEL: '6.1.2' }))).toEqual([false, '3'])
      expect(summaryOf(await project.build(asking('set(ENV{WORD} GIVEN)')))).toEqual([true, '0'])
      expect(summaryOf(await project.build({ 'flags.cmake': '' }))).toEqual([false, '0'])
    },
  )

  test('that may read anything has every check run', async () => {
    const reading = 'file(READ ${CMAKE_CURRENT_LIST_DIR}/word word)\nadd_compile_definitions(${word}=1)'
    const project = await cachedProject(
      { ...asking(), 'tools.cmake': reading, word: 'OTHER' },
      { toolchain: 'tools.cmake' },
    )
    await project.build()
    expect(summaryOf(await project.build({ word: 'GIVEN' }))).toEqual([true, '0'])
  })
})

needs(...NEWEST.needs)(
  'a project with old policies gets no warning about our hook from the newest CMake',
  async () => {
    const { 'CMakeLists.txt': list } = checking({ FOUND: 'check_include_file(stdio.h %)' })
    const project = await cachedProject(
      { 'CMakeLists.txt': list.replace('3.16', '3.5') },
      {},
      { env: NEWEST.env },
    )
    expect((await project.build()).stdout.match(/^CMake .*/gm)).toEqual([
      expect.stringContaining('CMakeLists.txt:2'),
    ])
  },
)
