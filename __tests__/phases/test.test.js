import { sourceFinder } from '../../src/cmake/own-files.js'
import { FindingsReader } from '../../src/phases/test/findings.js'
import { exists, listFile, program, scratch } from '../support/files.js'
import { runAction } from '../support/runner.js'
import { startService } from '../support/service.js'
import { cmakeIsAtLeast, cmany, needs, OLDEST, outputOf, succeeds } from '../support/tools.js'

const tested = (code, lines = '') => ({
  ...program(undefined, `enable_testing()\nadd_test(NAME app COMMAND app)\n${lines}`),
  'main.c': `#include <stdlib.h>\n${code}\n`,
})
const annotated = ({ commands }) =>
  commands.filter(({ file }) => file).map(({ name, file, line }) => `${name} ${file}:${line}`)
const OVERFLOW =
  'int main(int count, char **words) {\nint most = 2147483647;\nvolatile int sum = most + count;\nreturn 0; }'

describe("a sanitizer's finding", () => {
  const test = needs(process.platform === 'linux', cmakeIsAtLeast('3.21'))
  const run = (files, inputs, env) =>
    runAction(scratch(files), { test: true, 'build-types': 'Debug', cflags: 'ubsan', ...inputs }, { env })

  test.each([
    ['an overflow', tested(OVERFLOW), {}, 'main.c:4'],
    [
      'an overflow behind a pattern',
      tested(OVERFLOW, 'set_tests_properties(app PROPERTIES PASS_REGULAR_EXPRESSION ".*")'),
      {},
      'main.c:4',
    ],
    [
      'a use after free',
      tested('int main(void) {\nchar *gone = malloc(1);\nfree(gone);\nreturn *gone; }'),
      { cflags: 'asan' },
      'main.c:5',
    ],
  ])('fails the test and is annotated: %s', async (_, files, inputs, place) => {
    const result = await run(files, inputs)
    expect([result.status, annotated(result)]).toEqual([1, [`error ${place}`]])
    expect(result.errors).toMatch(/1 test failed: app \((runtime error|AddressSanitizer): /)
  })

  const GONE = 'int main(void) {\nchar *gone = malloc(1);\nfree(gone);\nreturn *gone; }'
  const property = (text) => `set_tests_properties(app PROPERTIES ${text})`

  test.each([
    ['of the machine', tested(GONE, property('WILL_FAIL ON')), { ASAN_OPTIONS: 'log_path=found' }],
    [
      'of the test',
      tested(GONE, property('WILL_FAIL ON ENVIRONMENT ASAN_OPTIONS=log_path=${PROJECT_BINARY_DIR}/found')),
      {},
    ],
    [
      'of the program',
      tested(
        `${GONE}\nconst char *__asan_default_options(void) { return "log_path=found"; }`,
        property('WILL_FAIL ON'),
      ),
      {},
    ],
  ])('is found behind a log_path %s', async (_, files, env) => {
    const result = await run(files, { cflags: 'asan' }, env)
    expect([result.errors, annotated(result)]).toEqual([
      expect.stringContaining('app (AddressSanitizer: heap-use-after-free'),
      ['error main.c:5'],
    ])
  })

  test.each([
    [
      'one that the test expects',
      tested(GONE, property('PASS_REGULAR_EXPRESSION heap-use-after-free')),
      'asan',
    ],
    [
      'a line that the program prints',
      tested('#include <stdio.h>\nint main(void) { puts("main.c:3:1: runtime error: mine"); }'),
      'ubsan',
    ],
  ])('is not %s', async (_, files, cflags) => {
    const result = await run(files, { cflags })
    expect([result.status, annotated(result)]).toEqual([0, []])
  })

  test('gets its file from a frame without a folder, as on macOS', () => {
    const projectDir = scratch({ 'src/a/part.c': '', 'src/twice.c': '', 'twice.c': '' })
    const reader = new FindingsReader(sourceFinder({ projectDir, buildDir: `${projectDir}/build` }))
    const frames = [
      'wrap_free+0x98 (libclang_rt.asan_osx_dynamic.dylib:arm64e+0x53380)',
      'f twice.c:1',
      'g(int) part.c:7',
    ]
    reader.read('==71==ERROR: AddressSanitizer: heap-use-after-free on address 0x1')
    frames.forEach((frame, at) => reader.read(`    #${at} 0x100003f2c in ${frame}`))
    expect(reader.findings).toMatchObject([{ diagnostic: { file: `${projectDir}/src/a/part.c`, line: 7 } }])
  })

  test("is only a warning if the user's own options say so", async () => {
    const result = await run(tested(OVERFLOW), {}, { UBSAN_OPTIONS: 'halt_on_error=0' })
    expect([result.status, annotated(result)]).toEqual([0, ['warning main.c:4']])
  })
})

needs('aarch64-linux-gnu-gcc', 'qemu-aarch64')('an emulator that the project sets is used', async () => {
  const files = tested('int main(void) { return 3; }')
  files['CMakeLists.txt'] = files['CMakeLists.txt'].replace(
    'add_executable',
    'set(CMAKE_CROSSCOMPILING_EMULATOR qemu-aarch64 -L /usr/aarch64-linux-gnu)\n$&',
  )
  expect(await cmany(scratch(files), ['test', '-c', 'aarch64-linux-gnu-gcc'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('1 test failed'),
  })
})

describe("CTest's own details and habits", () => {
  const scripted = (lines) =>
    scratch({
      'CMakeLists.txt': listFile(`enable_testing()\n${lines}`, 'NONE'),
      'red.sh': "printf '\\033[31mred\\033[0m\\n'; exit 1",
    })
  const FAILURES = `add_test(NAME slow COMMAND sleep 30)\nset_tests_properties(slow PROPERTIES TIMEOUT 0.3)
add_test(NAME crashes COMMAND sh -c "kill -SEGV $$")\nadd_test(NAME red COMMAND sh \${PROJECT_SOURCE_DIR}/red.sh)`

  needs(cmakeIsAtLeast('3.21'))('reasons and coloured output reach the summary', async () => {
    const { summary } = await runAction(scripted(FAILURES), { test: true }, { env: { CLICOLOR_FORCE: '1' } })
    expect(summary).toMatch(/<code>slow<\/code>: Timeout[^]*<code>crashes<\/code>: SEGFAULT[^]*```\nred\n```/)
  })

  needs(cmakeIsAtLeast('3.17'))(
    'a test that passed only on a repeat is flaky, in the summary and in the report',
    async () => {
      const workspace = scripted(
        'add_test(NAME now.and.then COMMAND sh -c "test -e once || ! touch once")\nadd_test(NAME steady COMMAND true)',
      )
      const service = await startService()
      const inputs = {
        command: 'plan',
        systems: process.platform,
        architectures: process.arch,
        test: true,
        report: true,
        'ctest-args': '--repeat until-pass:3',
      }
      const { matrix } = (await succeeds(runAction(workspace, inputs))).outputs
      const build = await succeeds(
        runAction(workspace, { matrix: JSON.parse(matrix).include[0] }, { service }),
      )
      expect(build.summary).toContain('| Flaky tests | <code>now.and.then</code>: passed only on a repeat |')
      const report = await succeeds(runAction(scratch(), { command: 'report', matrix }, { service }))
      expect(report.summary).toMatch(/1 flaky test[^]*<code>now.and.then<\/code>/)
    },
  )

  needs(...OLDEST.needs)('reasons are known without JUnit too', async () => {
    expect((await cmany(scripted(FAILURES), ['test'], OLDEST.env)).stderr).toContain(
      'slow (Timeout), crashes (SEGFAULT), red.',
    )
  })

  needs(cmakeIsAtLeast('3.21'))("its variables and the user's own JUnit file count", async () => {
    const folder = scripted('add_test(NAME passes COMMAND true)')
    const { outputs, stdout } = await succeeds(
      runAction(
        folder,
        { test: true, 'ctest-args': `--output-junit ${folder}/own.xml` },
        { env: { CTEST_PARALLEL_LEVEL: '1' } },
      ),
    )
    expect([outputs.junit, exists(folder, 'own.xml')]).toEqual([`${folder}/own.xml`, true])
    expect(/^\[command\].*ctest .*/m.exec(stdout)[0]).not.toContain('--parallel')
    await succeeds(cmany(scripted(''), ['test'], { CTEST_NO_TESTS_ACTION: 'ignore' }))
  })
})

describe('annotations find their file', () => {
  const broken = { ...program(), 'main.c': '\nint main(void) { return missing; }\n' }

  needs(
    'gcc',
    'localedef',
    '/usr/share/locale/de/LC_MESSAGES/gcc-12.mo',
  )('on a machine that speaks German', async () => {
    const LOCPATH = scratch()
    await outputOf('localedef', ['-i', 'de_DE', '-f', 'UTF-8', `${LOCPATH}/de_DE.UTF-8`])
    const env = { LOCPATH, LC_ALL: 'de_DE.UTF-8', LANGUAGE: 'de' }
    expect(await outputOf('gcc', ['--help'], { env })).toContain('Optionen')
    expect(annotated(await runAction(scratch(broken), { compilers: 'gcc' }, { env }))).toEqual([
      'error main.c:2',
    ])
  })

  needs(...OLDEST.needs)('or name it without a line, if CMake gives none', async () => {
    const { commands } = await runAction(
      scratch({ 'CMakeLists.txt': listFile('', 'CXX') }),
      { standards: '23' },
      { env: OLDEST.env },
    )
    expect(commands.find(({ name }) => name === 'error').message).toMatch(/CMakeLists\.txt: .*CXX23/)
  })

  test('in a checkout with a path of its own', async () => {
    const files = Object.fromEntries(Object.entries(broken).map(([name, text]) => [`sub/lib/${name}`, text]))
    expect(
      annotated(await runAction(scratch({ ...files, 'sub/.git/HEAD': '' }), { 'project-dir': 'sub/lib' })),
    ).toEqual(['error lib/main.c:2'])
  })
})
