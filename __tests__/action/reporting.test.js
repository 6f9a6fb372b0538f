import { marked } from 'marked'
import { listFile, program, read, scratch } from '../support/files.js'
import { runAction } from '../support/runner.js'
import { startService } from '../support/service.js'
import { cmakeIsAtLeast, needs, succeeds } from '../support/tools.js'

const annotations = ({ commands }) =>
  commands.filter(({ file }) => file).map(({ name, file, line }) => `${name} ${file}:${line}`)

describe('annotations', () => {
  const files = {
    'lib/CMakeLists.txt': listFile('message(WARNING "careful")\nadd_library(parts a.c b.c src/c.c)'),
    'lib/shared.h': '\n#warning shared\n',
    'lib/a.c': '#include "shared.h"\n',
    'lib/b.c': '#include "shared.h"\n',
    'lib/src/c.c': '\n\nint broken = missing;\n',
  }
  const build = (inputs) =>
    runAction(scratch(files), { 'project-dir': 'lib', cflags: 'wall', jobs: 3, ...inputs })

  needs('gcc', 'clang').each(['gcc', 'clang'])(
    'of %s and CMake are on the right line, without repeats, errors first',
    async (compilers) => {
      expect(annotations(await build({ compilers }))).toEqual([
        'error lib/src/c.c:3',
        'warning lib/CMakeLists.txt:3',
        'warning lib/shared.h:2',
      ])
    },
  )

  test('can be narrowed or turned off', async () => {
    expect([
      annotations(await build({ annotations: 'errors' })),
      annotations(await build({ annotations: 'off' })),
    ]).toEqual([['error lib/src/c.c:3'], []])
  })

  test("stay within GitHub's ten of a kind", async () => {
    const many = Array.from({ length: 15 }, (_, at) => `#warning w${at}\n#error e${at}\n`).join('')
    const { commands } = await runAction(scratch({ ...program(), 'main.c': many }), {})
    expect(['error', 'warning'].map((kind) => commands.filter(({ name }) => name === kind).length)).toEqual([
      10, 10,
    ])
  })
})

describe('tests', () => {
  const withTests = (lines) =>
    scratch({
      'CMakeLists.txt': listFile(
        `enable_testing()\n${lines}\ninstall(FILES CMakeLists.txt DESTINATION .)`,
        'NONE',
      ),
    })
  const TESTS =
    'add_test(NAME passes COMMAND true)\nadd_test(NAME fails COMMAND sh -c "echo 1 \'<\' 2; exit 1")\nadd_test(NAME absent COMMAND no-such-program)'

  needs(cmakeIsAtLeast('3.21'))(
    'that fail are listed with their output, and nothing is installed',
    async () => {
      const { status, summary, outputs, errors, stdout } = await runAction(withTests(TESTS), { test: true })
      expect([status, errors]).toEqual([1, expect.stringContaining('2 tests failed')])
      expect(summary).toMatch(
        /1 passed, 2 failed[^]*Failed test <code>fails<\/code><\/summary>\n\n```\n1 < 2\n```/,
      )
      expect(read(outputs.junit)).toContain('<testcase name="passes"')
      expect(stdout).not.toContain('--install')
    },
  )

  test('take ctest-args, and finding none is a failure', async () => {
    expect(
      (await succeeds(runAction(withTests(TESTS), { test: 'yes', 'ctest-args': '-R "^pass"' }))).summary,
    ).toContain('1 passed, 0 failed')
    expect((await runAction(withTests(''), { test: 'True' })).errors).toContain('no tests were found')
  })
})

test("when configure fails, the summary has the error and the useful part of CMake's log", async () => {
  const lines =
    'include(CheckIncludeFile)\ncheck_include_file(needed.h FOUND)\nif(NOT FOUND)\nmessage(FATAL_ERROR "needed.h is required")\nendif()'
  const result = await runAction(scratch({ 'CMakeLists.txt': listFile(lines) }), {})
  expect(result.summary).toMatch(
    /needed.h is required[^]*the check that failed[^]*needed.h.* (No such file|not found)/,
  )
  expect(annotations(result)).toEqual(['error CMakeLists.txt:6'])
})

describe('security', () => {
  const dumps = {
    'CMakeLists.txt': listFile(
      'execute_process(COMMAND env)\nadd_custom_target(dump ALL env)\nenable_testing()\nadd_test(NAME dump COMMAND env)',
      'NONE',
    ),
  }

  test("the project's build sees neither the runtime token nor the inputs", async () => {
    const service = await startService()
    const env = { ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'secret', PROBE: 'seen' }
    const { stdout } = await succeeds(
      runAction(scratch(dumps), { test: true, 'ctest-args': '-V', run: 'env' }, { service, env }),
    )
    expect(stdout.match(/PROBE=seen/g)).toHaveLength(4)
    expect(stdout).not.toMatch(/INPUT_|ACTIONS_RUNTIME_TOKEN|ACTIONS_ID_TOKEN/)
  })

  needs('sccache')("but sccache gets the token if it is set up to use GitHub's cache", async () => {
    const { stdout } = await succeeds(
      runAction(
        scratch(dumps),
        { launcher: 'sccache', cache: 'off' },
        { service: await startService(), env: { SCCACHE_GHA_ENABLED: 'true' } },
      ),
    )
    expect([stdout.includes('ACTIONS_RUNTIME_TOKEN='), stdout.includes('INPUT_')]).toEqual([true, false])
  })

  needs(cmakeIsAtLeast('3.21'))(
    'flags, test names and output stay text in CMake, the log, the summary and the outputs',
    async () => {
      const evil = '<img src=x> | [a](http://example.com) ``` **b** ##[error]x'
      const workspace = scratch({
        'CMakeLists.txt': listFile(
          `message(STATUS \${V})\ncmake_policy(SET CMP0110 NEW)\nenable_testing()\nadd_test(NAME [=[${evil}]=] COMMAND sh \${PROJECT_SOURCE_DIR}/say.sh)`,
          'NONE',
        ),
        'say.sh': `echo '::set-output name=name::stolen'; printf 'a\\r::error::forged\\n'; echo '</details>${evil}'; echo '\`\`\`'; echo '# Heading'; exit 1`,
      })
      const result = await runAction(workspace, {
        test: true,
        'cmake-vars': `V="${evil}"`,
        ldflags: `-x'")message(FATAL_ERROR]]'`,
        defines: 'X="${a}\\")#"',
      })
      expect(result.commands.map(({ name }) => name).filter((name) => !/group/.test(name))).toEqual(['error'])
      expect(result.errors).toContain('1 test failed')
      expect(result.outputs.name).toMatch(/-Release$/)
      const tags = new Set([...marked.parse(result.summary).matchAll(/<(\w+)/g)].map(([, tag]) => tag))
      expect([...tags].sort()).toEqual([
        'br',
        'code',
        'details',
        'h3',
        'li',
        'p',
        'pre',
        'strong',
        'summary',
        'table',
        'tbody',
        'td',
        'th',
        'thead',
        'tr',
        'ul',
      ])
      expect(marked.parse(result.summary).match(/<strong>|<\/details>/g)).toHaveLength(2)
    },
  )
})
