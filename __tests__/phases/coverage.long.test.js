import { listFile, read, scratch, write } from '../support/files.js'
import { download, runAction } from '../support/runner.js'
import { startService } from '../support/service.js'
import { cmany, commitAll, needs, outputOf, succeeds } from '../support/tools.js'
import { cachedProject } from '../support/warm.js'

describe.each([['gcc'], ['clang']])('coverage with %s', (compilers) => {
  needs(compilers, compilers === 'gcc' ? 'gcov' : 'llvm-cov')(
    "is an LCOV file and a table, for the project's own files; warm equals cold",
    async () => {
      const project = await cachedProject(
        {
          'CMakeLists.txt': listFile(
            'file(WRITE ${PROJECT_BINARY_DIR}/made.cpp "int made() { return 0; }")\nadd_executable(app main.cpp unused.cpp made.cpp)\nenable_testing()\nadd_test(NAME app COMMAND app)',
            'CXX',
          ),
          'twice.h': 'template <class T> T twice(T value) {\n  return value + value;\n}\n',
          'main.cpp':
            '#include <vector>\n#include "twice.h"\nint main(int count, char **) {\n  if (count > 5)\n    return 1;\n  return twice(0) + twice(0L) + std::vector<int>().size();\n}\n',
          'unused.cpp': 'int unused() {\n  return 0;\n}\n',
        },
        { compilers, cxxflags: 'coverage', 'build-types': 'Debug', test: true },
      )
      const cold = await project.build({}, { upload: true })
      const lcov = read(cold.outputs.coverage)
      expect(lcov.match(/(?<=^SF:).*/gm)).toEqual(['main.cpp', 'twice.h', 'unused.cpp'])
      expect(lcov).toMatch(
        /FNDA:1,main\n[^]*DA:4,1\nDA:5,0\n[^]*SF:twice.h[^]*DA:2,2\n[^]*SF:unused.cpp[^]*DA:2,0\n/,
      )
      expect(cold.summary).toMatch(
        /\| Coverage \| \d\d\.\d% of \d+ lines \|[^]*\| <code>unused.cpp<\/code> \| 0 of 2 \| 0.0% \|/,
      )
      expect([...project.service.artifacts.keys()]).toEqual([`${cold.outputs.name}-coverage`])
      const warm = await project.build()
      expect([warm.compiled, read(warm.outputs.coverage)]).toEqual([0, lcov])
    },
  )
})

const tested = (sources, lines = '', languages = 'C') =>
  listFile(
    `add_executable(app ${sources})\nenable_testing()\nadd_test(NAME app COMMAND app)\n${lines}`,
    languages,
  )
const MAIN = 'int main(int count, char **words) {\n  if (count > 5)\n    return 1;\n  return 0;\n}\n'

/** For each file of an LCOV text, its records of one kind. */
const recordsOf = (lcov, kind) =>
  Object.fromEntries(
    lcov
      .split('SF:')
      .slice(1)
      .map((part) => [part.split('\n')[0], part.match(new RegExp(`(?<=^${kind}:).*`, 'gm')) ?? []]),
  )

async function measure(folder, ...args) {
  const { stdout } = await succeeds(
    cmany(folder, ['test', '--json', '-t', 'Debug', '-X', 'coverage', ...args]),
  )
  const [{ coverage, build_dir }] = JSON.parse(stdout)
  return { lcov: read(coverage), tree: build_dir }
}

describe.each([
  ['gcc', 'gcov'],
  ['clang', 'llvm-cov gcov'],
])('what %s counted', (compiler, gcov) => {
  const tools = [compiler, gcov.split(' ')[0]]

  needs(...tools, 'gcovr')('agrees with gcovr in lines and branches, with markers and threads', async () => {
    const folder = scratch({
      'CMakeLists.txt': tested('main.c', 'target_link_libraries(app pthread)'),
      'main.c': `#include <pthread.h>
static void *work(void *none) {
  for (volatile int at = 0; at < 300000; at++)
    none = 0;
  return none; }
int main(int count, char **words) {
  pthread_t threads[4];
  if (count > 9) return 9; // LCOV_EXCL_LINE
  // LCOV_EXCL_START
  if (count > 8)
    return 8;
  // LCOV_EXCL_STOP
  if (count > 7 && words[1]) return 7;
  for (int at = 0; at < 4; at++) pthread_create(threads + at, 0, work, 0);
  for (int at = 0; at < 4; at++) pthread_join(threads[at], 0);
  return 0; }
`,
    })
    const { lcov, tree } = await measure(folder, '-c', compiler)
    const report = JSON.parse(
      await outputOf('gcovr', ['--json', '--gcov-executable', gcov, '--root', folder, tree], { cwd: tree }),
    )
    const lines = report.files
      .find(({ file }) => file === 'main.c')
      .lines.filter((line) => !line['gcovr/noncode'] && !line['gcovr/excluded'])
    expect(recordsOf(lcov, 'DA')['main.c']).toEqual(lines.map((line) => `${line.line_number},${line.count}`))
    const branches = recordsOf(lcov, 'BRDA')['main.c'].map((record) => record.split(','))
    expect(branches.map(([line, , , taken]) => [Number(line), taken > 0])).toEqual(
      lines.flatMap((line) => line.branches.map(({ count }) => [line.line_number, count > 0])),
    )
    expect(lcov).toContain('DA:4,1200000\n')
  })

  needs(...tools, 'make').each(['.', '/elsewhere'])(
    'finds its files behind links, relative paths and a prefix map to %s',
    async (to) => {
      const folder = scratch({
        'CMakeLists.txt': listFile(
          `enable_testing()\nadd_compile_options(-ffile-prefix-map=\${PROJECT_SOURCE_DIR}=${to})\nadd_subdirectory(sub)`,
        ),
        'sub/CMakeLists.txt': `file(CREATE_LINK \${PROJECT_SOURCE_DIR}/include \${PROJECT_BINARY_DIR}/linked SYMBOLIC)
add_executable(app main.c other.c)\nadd_test(NAME app COMMAND app)\ntarget_compile_options(app PRIVATE -I../../../include -I\${PROJECT_BINARY_DIR})`,
        'include/zero.h': 'static int zero(void) { return 0; }\n',
        'sub/main.c': '#include <zero.h>\nint other(void);\nint main(void) { return zero() + other(); }\n',
        'sub/other.c': '#include <linked/zero.h>\nint other(void) { return zero(); }\n',
      })
      const { lcov } = await measure(folder, '-c', compiler, '-G', 'Unix Makefiles')
      expect(recordsOf(lcov, 'DA')).toEqual({
        'include/zero.h': ['1,2'],
        'sub/main.c': ['3,1'],
        'sub/other.c': ['2,1'],
      })
    },
  )
})

describe('with gcc', () => {
  const test = needs('g++', 'gcov')

  test('the branches of exceptions are left out, also where nothing ran', async () => {
    const folder = scratch({
      'CMakeLists.txt': tested('main.cpp', '', 'CXX'),
      'main.cpp':
        'struct Guard { ~Guard() {} };\nvoid (*call)();\nvoid never() { Guard guard; call(); }\nint main() {}\n',
    })
    expect(recordsOf((await measure(folder, '-c', 'g++')).lcov, 'BRDA')).toEqual({ 'main.cpp': ['3,0,0,-'] })
  })

  needs('g++', 'gcov', 'make').each(['Ninja', 'Unix Makefiles'])(
    'ignored downloads, targets that are gone and excluded files do not count: %s',
    async (generator) => {
      const sources = ['fetched/dep.c', 'gone.c', 'tests/a/check.c', 'made_generated.c']
      const folder = await commitAll(
        scratch({
          'CMakeLists.txt': tested(
            'main.c fetched/dep.c tests/a/check.c made_generated.c',
            'add_library(gone gone.c)',
          ),
          '.gitignore': 'fetched/\n',
          'main.c': MAIN,
          ...Object.fromEntries(sources.map((name, at) => [name, `int f${at}(void) { return 0; }\n`])),
        }),
      )
      const names = async (...args) =>
        Object.keys(recordsOf((await measure(folder, '-c', 'gcc', '-G', generator, ...args)).lcov, 'DA'))
      expect(await names()).toEqual(['gone.c', 'made_generated.c', 'main.c', 'tests/a/check.c'])
      write(folder, { 'CMakeLists.txt': tested('main.c fetched/dep.c tests/a/check.c made_generated.c') })
      expect(await names('--coverage-exclude', 'tests/,*_generated.c')).toEqual(['main.c'])
    },
  )

  test('coverage-min fails below its share, and not at it', async () => {
    const folder = scratch({ 'CMakeLists.txt': tested('main.c'), 'main.c': MAIN })
    const run = (least) =>
      cmany(folder, ['test', '-c', 'gcc', '-t', 'Debug', '-X', 'coverage', '--coverage-min', least])
    expect(await run('75')).toMatchObject({ status: 0, stderr: '' })
    expect(await run('75.1')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('ran 75.0% of 4 lines, and coverage-min is 75.1%'),
    })
    expect(await run('101')).toMatchObject({ status: 2, stderr: expect.stringContaining('a percentage') })
  })

  test("the file goes up when a test fails, and when the project's own option turned counting on", async () => {
    const service = await startService()
    const lines =
      'target_compile_options(app PRIVATE --coverage)\ntarget_link_options(app PRIVATE --coverage)\nadd_test(NAME fails COMMAND false)'
    const inputs = { compilers: 'gcc', 'build-types': 'Debug', test: true }
    const { errors, outputs } = await runAction(
      scratch({ 'CMakeLists.txt': tested('main.c', lines), 'main.c': MAIN }),
      inputs,
      { service },
    )
    expect(errors).toContain('1 test failed')
    expect(read(await download(service, `${outputs.name}-coverage`), 'lcov.info')).toContain(
      'BRF:2\nBRH:1\nDA:1,1\nDA:2,1\nDA:3,0\nDA:4,1\n',
    )
  })
})
