import path from 'node:path'
import { BUILT_IN_ALIASES } from '../../src/spec/aliases.js'
import { expandAlias } from '../../src/toolchain/flags.js'
import { listFile, program, scratch, write } from '../support/files.js'
import {
  appOf,
  buildsOf,
  cmakeIsAtLeast,
  cmany,
  IN_CI,
  needs,
  outputOf,
  start,
  succeeds,
  which,
} from '../support/tools.js'

const printing = (macro) =>
  `#include <stdio.h>\nint main(void) {\n#ifdef ${macro}\nprintf("yes");\n#endif\nreturn 0; }\n`

test("the user's optimisation level beats the build type's", async () => {
  const files = {
    'CMakeLists.txt': listFile('add_executable(app main.cpp)\ninstall(TARGETS app)', 'CXX'),
    'main.cpp': printing('__OPTIMIZE_SIZE__'),
  }
  expect(await outputOf(await appOf(scratch(files), ['-t', 'Release', '-X', 'Os']))).toBe('yes')
})

describe.each([
  ['Ninja', test],
  ['Unix Makefiles', needs(IN_CI, 'make')],
])('with %s', (generator, test) => {
  test('a macro reaches the compiler with every character, and one set twice passes -Werror', async () => {
    const text = 'a $b #1, $(x) ${y} $<z> `w` it\'s; [ é % \\\\ \\" &|>'
    const args = ['-G', generator, '-C', 'werror', '-D', 'N=1,MSG="x"', '-v', `v: -D N=2,MSG="${text}"`]
    expect(await outputOf(await appOf(scratch(program('"%d %s", N, MSG')), args))).toBe(
      `2 ${text.replace(/\\(.)/g, '$1')}`,
    )
  })
})

test("CFLAGS, a toolchain's initial flags and -V CMAKE_C_FLAGS are all kept, and checks see ours", async () => {
  const check =
    'include(CheckSymbolExists)\ncheck_symbol_exists(D stdio.h SEEN)\ntarget_compile_definitions(app PRIVATE SEEN=${SEEN})'
  const folder = scratch({
    ...program('"%d%d%d%d%d", A, B, C, D, SEEN', check),
    'init.cmake': 'set(CMAKE_C_FLAGS_INIT -DB=2)',
  })
  const app = await appOf(folder, ['-T', 'init.cmake', '-V', 'CMAKE_C_FLAGS=-DC=3', '-C', '-DD=4'], {
    CFLAGS: '-DA=1',
  })
  expect(await outputOf(app)).toBe('12341')
})

needs(cmakeIsAtLeast('3.19'))(
  'flags survive a toolchain and a project that overwrite CMAKE_C_FLAGS',
  async () => {
    const files = {
      ...program('"%d", A', 'set(CMAKE_C_FLAGS -Wall)'),
      'set.cmake': 'set(CMAKE_C_FLAGS -Wextra CACHE STRING "")',
    }
    expect(await outputOf(await appOf(scratch(files), ['-T', 'set.cmake', '-D', 'A=1']))).toBe('1')
  },
)

needs('readelf', 'make').each(['Ninja', 'Unix Makefiles'])(
  'link options reach the binary with %s',
  async (generator) => {
    const app = await appOf(scratch(program()), [
      '-G',
      generator,
      '--ldflags',
      'LINKER:-z,now,-Wl,-rpath,$ORIGIN/x',
      '-V',
      '-DCMAKE_LINKER_FLAGS="-Wl,-z,nodump"',
    ])
    const dynamic = await outputOf('readelf', ['-d', app])
    for (const text of ['BIND_NOW', '[$ORIGIN/x]', 'NODUMP']) expect(dynamic).toContain(text)
  },
)

needs(cmakeIsAtLeast('3.24'))(
  "WHOLE_ARCHIVE pulls in an unreferenced constructor, and the user's own includes stay",
  async () => {
    const folder = scratch({
      ...program(
        '"%d%d", TOP, OWN',
        'add_library(plugin plugin.c)\ntarget_link_libraries(app plugin)\ntarget_compile_definitions(app PRIVATE TOP=${TOP} OWN=${OWN})',
      ),
      'plugin.c':
        '#include <stdio.h>\n__attribute__((constructor)) static void load(void) { printf("loaded "); }',
      'top.cmake': 'set(TOP 1)',
      'own.cmake': 'set(OWN 2)',
    })
    const includes = [
      '-V',
      `CMAKE_PROJECT_TOP_LEVEL_INCLUDES=${folder}/top.cmake,CMAKE_PROJECT_INCLUDE=${folder}/own.cmake`,
    ]
    expect(await outputOf(await appOf(folder, includes))).toBe('12')
    expect(
      await outputOf(await appOf(folder, [...includes, '--link-features', 'plugin=WHOLE_ARCHIVE'])),
    ).toBe('loaded 12')
  },
)

test('a feature that needs a newer CMake says which', async () => {
  const { status, stderr } = await cmany(scratch(program()), [
    'configure',
    '--link-features',
    'a=WHOLE_ARCHIVE',
  ])
  expect([status, stderr.includes('--link-features needs CMake 3.24')]).toEqual(
    cmakeIsAtLeast('3.24') ? [0, false] : [2, true],
  )
})

test("--env, --cmake-args, variable types and the user's own aliases", async () => {
  const folder = scratch({
    ...program('"%d%d%d", E, I, MINE', 'target_compile_definitions(app PRIVATE E=$ENV{E} I=${I})'),
    'initial.cmake': 'set(I 2 CACHE STRING "")',
    'cmany.yml': 'flag_aliases:\n  mine: {"gcc,clang": -DMINE=3 wall}',
  })
  const args = [
    '--env',
    'E=1',
    '--cmake-args',
    '-C initial.cmake',
    '-C',
    'mine',
    '-V',
    'A=ON,B_DIR=x,C:FILEPATH=y,D=1',
  ]
  expect(await outputOf(await appOf(folder, args))).toBe('123')
  const [{ build_dir }] = await buildsOf(folder, args)
  expect(await outputOf('cmake', ['-N', '-L', build_dir])).toMatch(
    /A:BOOL=ON\nB_DIR:PATH=x\nC:FILEPATH=y\n[^]*\nD:STRING=1/,
  )
})

needs('g++', 'clang++')('a sanitizer applies to C and C++ alike, or is an error', async () => {
  const folder = scratch({
    ...program(),
    'main.c':
      '#include <stdlib.h>\nint main(void) { volatile char *p = malloc(1); free((void *)p); return p[0]; }',
  })
  expect((await start(await appOf(folder, ['-c', 'g++', '-X', 'asan']), [])).stderr).toContain(
    'AddressSanitizer',
  )
  expect(await cmany(folder, ['build', '-c', 'g++', '-X', 'msan'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('gcc for linux has no msan'),
  })
  expect((await cmany(folder, ['build', '-X', 'wal'])).stderr).toContain('Did you mean "wall"?')
})

describe('every built-in alias', () => {
  const aliases = Object.keys(BUILT_IN_ALIASES)
  const isC = (alias) => /^c\d/.test(alias)
  const cwd = () => scratch({ 'main.c': 'int main(void) { return 0; }\n', 'main.cpp': 'int main() {}\n' })

  needs('g++', 'clang++', '/usr/include/c++/v1').each(['g++', 'clang++'])(
    'compiles and links with %s',
    async (compiler) => {
      const folder = cwd()
      const major = Number((await outputOf(compiler, ['-dumpversion'])).split('.')[0])
      // C++26 came with gcc 14 and clang 17.
      const lacking = compiler === 'g++' ? ['msan', major < 14 && 'c++26'] : [major < 17 && 'c++26']
      const variants = aliases
        .filter((alias) => !lacking.includes(alias))
        .flatMap((alias) => ['-v', `${alias}: ${isC(alias) ? '-C' : '-X'} ${alias}`])
      const builds = await buildsOf(folder, ['-c', compiler, ...variants])
      expect(builds.length).toBeGreaterThan(40)
      for (const { variant, cflags, cxxflags } of builds) {
        const args = isC(variant) ? ['-x', 'c', ...cflags, 'main.c'] : [...cxxflags, 'main.cpp']
        await succeeds(
          start(compiler, [...args, '-Werror', ...(variant === 'no_stdlib' ? ['-e', 'main'] : [])], {
            cwd: folder,
          }),
        )
      }
    },
  )

  needs('clang')('is accepted by clang in cl mode', async () => {
    const folder = cwd()
    const clangCl = { family: 'clang-cl', version: [14, 0], target: { system: 'windows' } }
    // clang 14 predates /std:clatest, and has no use for MSVC's /GL.
    const checked = aliases.filter(
      (alias) => BUILT_IN_ALIASES[alias].msvc?.length && alias !== 'c23' && alias !== 'lto',
    )
    for (const alias of checked) {
      const args = [
        '--driver-mode=cl',
        '/c',
        '/WX',
        ...expandAlias(alias, clangCl, {}),
        isC(alias) ? 'main.c' : 'main.cpp',
      ]
      expect([alias, await start('clang', args, { cwd: folder })]).toMatchObject([
        alias,
        { status: 0, stderr: '' },
      ])
    }
  })
})

needs(
  'clang',
  'lld-link',
  'llvm-lib',
  'llvm-rc',
)('a macro keeps its characters through CMake and clang-cl', async () => {
  const folder = scratch({
    'CMakeLists.txt': listFile('add_library(text text.c)\ninstall(TARGETS text)'),
    'text.c': 'const char text[] = MSG;\n#ifndef __OPTIMIZE_SIZE__\n#error\n#endif\n',
  })
  await outputOf('ln', ['-s', which('clang'), path.join(write(`${folder}/bin`, {}), 'clang-cl')])
  const args = [
    '-s',
    'windows',
    '-c',
    'bin/clang-cl',
    '-V',
    'CMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY,CMAKE_AR=/usr/bin/llvm-lib',
    '-C',
    'Os',
    '-D',
    'MSG="a $b #1"',
  ]
  await succeeds(cmany(folder, ['install', ...args]))
  const [{ name, install_dir }] = await buildsOf(folder, args)
  expect(name).toMatch(/^windows-x86_64-clang-cl\d+\.\d+-Release$/)
  expect(await outputOf('strings', [`${install_dir}/lib/text.lib`])).toContain('a $b #1')
})
