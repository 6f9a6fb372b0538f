// What a compiler makes of pragmas, directives and precompiled headers, and its preprocessor alone does not.
import { isPlain } from '../../src/cache/compile/pragmas.js'
import { listFile } from '../support/files.js'
import { needs } from '../support/tools.js'
import { cachedProject, valueProject } from '../support/warm.js'

test.each([
  ['pack( push, 1 )', true],
  ['GCC diagnostic ignored "-Wundef"', true],
  ['GCC visibility push (default)', true],
  ['warning (disable : 4100 4996)', true],
  ['comment(lib, "a \\" b.lib")', true],
  ['omp parallel for', true],
  ['pack(push, ALIGNMENT)', false],
  ['pack(popped)', false],
  ['GCC diagnostic error "-Wundef"', false],
  ['warning(default: 4668)', false],
  ['clang loop unroll_count(N)', false],
  ['never heard of', false],
])('#pragma %s is plain: %s', (pragma, expected) => {
  expect(isPlain(pragma, false)).toBe(expected)
})

const PACKED = '#pragma pack(N)\nstruct packed { char c; int i; };'

needs('clang')('a macro in a pragma counts, from a header or from the command', async () => {
  const packed = (n, lines) => ({
    ...valueProject(lines, `#include "n.h"\n${PACKED}`, 'sizeof(struct packed)'),
    'n.h': `#ifndef N\n#define N ${n}\n#endif\n`,
  })
  const project = await cachedProject(packed(1, ''), { compilers: 'clang' })
  expect((await project.build()).app).toBe('5')
  expect((await project.build(packed(2, ''))).app).toBe('6')
  expect(await project.build(packed(2, 'add_compile_definitions(N=4)'))).toMatchObject({
    app: '8',
    compiled: 1,
  })
})

needs('gcc')('code that only a pragma of gcc leads to counts', async () => {
  const head =
    '#pragma GCC optimize("fast-math")\n#ifdef __FAST_MATH__\n#include "value.h"\n#else\n#define VALUE 0\n#endif'
  const project = await cachedProject(
    { ...valueProject('', head), 'value.h': '#define VALUE 1\n' },
    { compilers: 'gcc' },
  )
  expect((await project.build()).app).toBe('1')
  expect((await project.build({ 'value.h': '#define VALUE 2\n' })).app).toBe('2')
})

/** A flag, and a text before and after an edit that leaves the preprocessed text as it was. */
const FATAL = {
  undef: ['-Werror=undef', '#define X 0\n#if X\n#endif', '\n#if X\n#endif'],
  comment: ['-Werror=comment', '/* a b */', '/* a /* b */'],
  pedantic: ['-pedantic-errors', '#define A(x) x', '#define A(x...) x'],
  pragma: [
    '-O1',
    '#pragma GCC diagnostic error "-Wundef"\n#define X 0\n#if X\n#endif',
    '#pragma GCC diagnostic error "-Wundef"\n\n#if X\n#endif',
  ],
}

needs('gcc', 'clang').each(['gcc', 'clang'])(
  'with %s, an error in a directive fails a warm build too',
  async (compilers) => {
    const names = Object.keys(FATAL)
    const filesOf = (at) =>
      Object.fromEntries(names.map((name) => [`${name}.c`, `int x;\n${FATAL[name][at]}\n`]))
    const lines = names.map(
      (name) =>
        `add_library(${name} OBJECT ${name}.c)\ntarget_compile_options(${name} PRIVATE ${FATAL[name][0]})`,
    )
    const project = await cachedProject(
      { 'CMakeLists.txt': listFile(lines.join('\n')), ...filesOf(1) },
      { compilers },
    )
    await project.build()
    expect((await project.build()).stdout).toContain('Objects: reused 4 of 4.')
    const { errors, stdout } = await project.attempt(filesOf(2))
    expect(errors).toContain('the build failed')
    expect(stdout).not.toMatch(/^Objects: reused [1-9]/m)
  },
)

const BORROWED = {
  'that another target made': `add_library(first OBJECT other.c)\ntarget_compile_definitions(first PRIVATE FIRST)
target_precompile_headers(first PRIVATE first.h)\ntarget_precompile_headers(app REUSE_FROM first)`,
  'that a command made': `add_custom_command(OUTPUT first.pch COMMAND clang -DFIRST -O3 -fPIE -x c-header \${PROJECT_SOURCE_DIR}/first.h -o first.pch -Xclang -fno-pch-timestamp)
set_source_files_properties(value.c PROPERTIES OBJECT_DEPENDS \${PROJECT_BINARY_DIR}/first.pch COMPILE_OPTIONS "-include-pch;\${PROJECT_BINARY_DIR}/first.pch")`,
}

needs('clang').each(Object.keys(BORROWED))(
  'code that only a precompiled header %s leads to counts',
  async (kind) => {
    const headOf = (lines) => `#ifdef FIRST\n${lines}\n#else\n#define VALUE 0\n#endif`
    const filesOf = (lines) => valueProject(BORROWED[kind], headOf(lines))
    const project = await cachedProject(
      {
        ...filesOf('#define VALUE 1'),
        'first.h': '',
        'outer.h': '#include "inner.h"\n',
        'inner.h': '#define VALUE 3\n',
      },
      { compilers: 'clang' },
    )
    const apps = []
    for (const changes of [
      {},
      filesOf('#define VALUE 2'),
      filesOf('#include "outer.h"'),
      { 'inner.h': '#define VALUE 4\n' },
    ])
      apps.push((await project.build(changes)).app)
    expect(apps).toEqual(['1', '2', '3', '4'])
  },
)
