// What compilers and linters print comes back with what is kept.
import { listFile, read, scratch, write } from '../support/files.js'
import { cmakeIsAtLeast, IN_CI, needs } from '../support/tools.js'
import { cachedProject, valueProject } from '../support/warm.js'

const warningsOf = ({ commands }) =>
  commands
    .flatMap(({ name, file, line, col, message }) =>
      name === 'warning' ? `${file}:${line}:${col} ${message}` : [],
    )
    .sort()

describe.each([
  ['Ninja', []],
  ['Unix Makefiles', [IN_CI, 'make', cmakeIsAtLeast('3.20'), process.platform === 'linux']],
])('with %s', (generator, tools) => {
  needs(...tools)('a kept object shows its warnings, at the lines and columns of today', async () => {
    const noisy =
      'add_custom_target(noisy ALL COMMAND echo "other.c:1:1: warning: not the compiler" COMMENT Noise)'
    const unused = (name, gap = '') => `int ${name}(void) { ${gap}int unused; return 0; }\n`
    const project = await cachedProject(
      { ...valueProject(noisy, unused('first'), '1'), 'other.c': unused('other') },
      { generator, cflags: '-Wall' },
    )
    const cold = warningsOf(await project.build())
    const warm = await project.build()
    expect([warm.compiled, warningsOf(warm)]).toEqual([0, cold])
    expect(cold).toHaveLength(3)

    const moved = await project.build({
      'other.c': unused('other', '/* gap */ '),
      'CMakeLists.txt': valueProject('', '')['CMakeLists.txt'],
    })
    expect(warningsOf(moved)).toEqual([expect.stringMatching(/^other\.c:1:33 /), cold.at(-1)])
  })

  needs('clang-tidy', ...tools)(
    'clang-tidy is kept with its findings, until something that it reads changes',
    async () => {
      const config = (check, more = '') => `{Checks: '-*,${check}', HeaderFilterRegex: '.*'${more}}`
      const log = `${scratch()}/log`
      const lint = write(scratch(), { lint: `#!/bin/sh\necho >> ${log}\n` })
      const project = await cachedProject(
        {
          'CMakeLists.txt': listFile(
            `set(CMAKE_C_CLANG_TIDY clang-tidy)\nset(CMAKE_C_CPPLINT ${lint}/lint)\nadd_library(both OBJECT src/first.c src/second.c)`,
          ),
          '.clang-tidy': config('readability-magic-numbers'),
          'src/first.c': 'int first(void) { return 1234; }\n',
          'src/second.c': '#ifdef __clang_analyzer__\n#include "hidden.h"\n#endif\nint second;\n',
          'src/hidden.h': '',
        },
        { generator },
      )
      async function run(changes) {
        const result = await project.build(changes)
        const places = warningsOf(result).map((warning) => warning.split(':')[0])
        return [result.compiled, Number(/clang-tidy: reused (\d)/.exec(result.stdout)[1]), ...places]
      }
      expect(await run()).toEqual([2, 0, 'src/first.c'])
      expect(await run()).toEqual([0, 2, 'src/first.c'])
      expect(read(log)).toHaveLength(4)
      const swapped = {
        'src/first.c': 'int first(void) { return 1234; } // NOLINT\n',
        'src/hidden.h': 'int hidden(void) { return 4321; }\n',
      }
      expect(await run(swapped)).toEqual([0, 0, 'src/hidden.h'])
      expect(await run({ 'src/.clang-tidy': config('misc-redundant-expression') })).toEqual([0, 0])
      const fatal = config('readability-magic-numbers', ", WarningsAsErrors: '*'")
      expect(await project.attempt({ 'src/.clang-tidy': fatal })).toMatchObject({ status: 1, hit: true })
    },
  )
})
