// Headers that change without changing their readers.
import { listFile } from '../support/files.js'
import { needs } from '../support/tools.js'
import { cachedProject, valueProject } from '../support/warm.js'

const BASE =
  '#define UNUSED 1\n#define USED 1\n/* A remark. */\n#if 0\nold\n#endif\nstruct point { int x; };\n'
const files = {
  ...valueProject('', '#include "value.h"\nstruct point origin;', 'USED'),
  'value.h': BASE,
}

describe.each([
  ['gcc', 'Release', { unused: 0, remark: 0, skipped: 0 }],
  ['gcc', 'Debug', { unused: 0, remark: 0, skipped: 0, moved: 1, indented: 1, used: 1 }],
  // Its debug information holds the header's checksum.
  ['clang', 'Debug', { unused: 1 }],
  ['gcc: -C -g3', 'Release', { unused: 1 }],
])('with %s in %s', (compilers, type, compiles) => {
  const EDITS = {
    unused: ['UNUSED 1', 'UNUSED 2'],
    remark: ['A remark', 'Another remark'],
    skipped: ['old', 'new'],
    moved: ['#endif', '#endif\n#define ADDED'],
    indented: ['int x', 'int   x'],
    used: ['#define USED 1', '#define USED 2'],
  }

  needs(compilers.split(':')[0])(
    'an object is compiled only if the edit can reach it, and equals the cold one',
    async () => {
      const project = await cachedProject(files, { compilers, 'build-types': type })
      await project.build()
      const actual = {}
      for (const name of Object.keys(compiles)) {
        actual[name] = (
          await project.warm({ 'value.h': BASE.replace(...EDITS[name]) }, { cache: 'read' })
        ).compiled
      }
      expect(actual).toEqual(compiles)
    },
  )
})

test('a header that a kept object includes only since an edit is watched from then on', async () => {
  const project = await cachedProject({ ...files, 'more.h': '' })
  await project.build()
  await project.build({ 'value.h': `${BASE}#include "more.h"\n`, 'other.c': 'int edited;' })
  expect((await project.build({ 'more.h': '#undef USED\n#define USED 3\n' })).app).toBe('3')
})

test('a source that holds the time is compiled at every build; one that only could is not', async () => {
  const header = '#define NOW __TIME__\n'
  const project = await cachedProject({
    ...valueProject('', '#include "now.h"', 'NOW[0]'),
    'now.h': header,
    'other.c': '#include "now.h"\n',
  })
  await project.build()
  expect(await project.build()).toMatchObject({
    compiled: 1,
    stdout: expect.stringContaining('it holds the date or the time (1)'),
  })
})

needs('gcc', 'clang').each([
  [
    'gcc',
    {
      fallthrough: [
        'int f(int x) {\nswitch (x) {\ncase 1: x++;\n/* fall through */\ncase 2: x++;\n}\nreturn x;\n}',
        /\/\*.*\*\//,
        '',
      ],
      indentation: [
        'void g(void);\nvoid f(int x) {\n  if (x)\n    g();\n  g();\n}',
        '\n  g();\n}',
        '\n    g();\n}',
      ],
      comment: ['/* A remark. */\nint x;', 'A remark', 'A /* remark'],
    },
  ],
  [
    'clang',
    {
      system: ['#pragma GCC system_header\nint f(void) { int unused; return 1; }', /.*/, ''],
      macro: [
        '#define SAME(a) ((a) == 1)\nint f(int x) { if (SAME(x)) return 1; return 0; }',
        '(SAME(x))',
        '(((x) == 1))',
      ],
    },
  ],
])('with %s, what the preprocessed text hides still warns', async (compilers, cases) => {
  const filesOf = (textOf) =>
    Object.fromEntries(
      Object.entries(cases).flatMap(([name, each]) => [
        [`${name}.c`, `#include "${name}.h"\n`],
        [`${name}.h`, `${textOf(each)}\n`],
      ]),
    )
  const list = listFile('file(GLOB all *.c)\nadd_library(all_of OBJECT ${all})')
  const project = await cachedProject({ 'CMakeLists.txt': list }, { compilers, cflags: '-Wall -Wextra' })
  expect((await project.build(filesOf(([text]) => text))).stdout).not.toContain('warning:')
  const { commands } = await project.build(filesOf(([text, from, to]) => text.replace(from, to)))
  const warned = commands.flatMap(({ name, file }) => (name === 'warning' ? file : []))
  expect([...new Set(warned)].sort()).toEqual(
    Object.keys(cases)
      .map((name) => `${name}.h`)
      .sort(),
  )
})

needs('clang')(
  "a sanitizer's list is compared, a flag that is not known is never kept, and nor is a time from a definition",
  async () => {
    const lines = `set_source_files_properties(value.c PROPERTIES COMPILE_OPTIONS "-fsanitize=undefined;-fsanitize-trap=all;-fsanitize-ignorelist=\${PROJECT_SOURCE_DIR}/list")
set_source_files_properties(other.c PROPERTIES COMPILE_OPTIONS -B\${PROJECT_SOURCE_DIR})
set_source_files_properties(now.c PROPERTIES COMPILE_DEFINITIONS NOW=__TIME__)\nadd_library(now OBJECT now.c)`
    const project = await cachedProject(
      {
        ...valueProject(lines, 'int one = 1;', 'one + 1'),
        list: 'fun:value\n',
        'now.c': 'char now[] = NOW;',
      },
      { compilers: 'clang' },
    )
    await project.build()
    const { stdout } = await project.warm({ list: 'fun:other\n' })
    for (const reason of [
      /reused 1 of 4/,
      /an input that is no header changed \(1\)/,
      /a flag that is not known: -B\S+ \(1\)/,
      /the time \(1\)/,
    ])
      expect(stdout).toMatch(reason)
  },
)

needs('gcc')('a folder that goes is missed where a flag asks for that', async () => {
  const lines = 'target_include_directories(app PRIVATE inc)'
  const project = await cachedProject(
    { ...valueProject(lines, '', '1'), 'inc/unused.h': '' },
    { compilers: 'gcc', cflags: '-Werror=missing-include-dirs' },
  )
  await project.build()
  expect((await project.attempt({ 'inc/unused.h': null })).stdout).toContain('[-Werror=missing-include-dirs]')
})
