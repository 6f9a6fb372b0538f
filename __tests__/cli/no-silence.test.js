// What is asked for is done, or is said not to be.
import { listFile, program, read, scratch, write } from '../support/files.js'
import { runAction } from '../support/runner.js'
import { cmany, needs, NEWEST, outputOf, succeeds } from '../support/tools.js'

const stderrOf = async (files, args, env) => (await succeeds(cmany(scratch(files), args, env))).stderr

test.each([
  [['install', '--cache', 'verify'], 'cache has no effect: only the action uses it'],
  [['build', '--max-jobs', '2'], 'max-jobs has no effect: it is for plan, not for build'],
  [['configure', '--test'], 'test has no effect'],
  [['build', '--ctest-args=-R x'], 'ctest-args has no effect: it needs test'],
])('%j warns', async (args, warning) => {
  expect(await stderrOf(program(), [...args, '--dry-run'])).toContain(warning)
})

test('what cmany.yml holds for the action is no warning on a laptop', async () => {
  const files = { ...program(), 'cmany.yml': 'config: {}\nproject: { cache: verify, max_jobs: 2 }\n' }
  expect(await stderrOf(files, ['configure'])).toBe('')
})

test.each([
  ['set_tests_properties(only PROPERTIES DISABLED ON)', {}, 'no test ran'],
  [
    'install(CODE "file(CREATE_LINK \\${CMAKE_INSTALL_PREFIX}/bin/app \\${CMAKE_INSTALL_PREFIX}/bin/link SYMBOLIC)")',
    {},
    'will dangle in the artifact, or wherever the files are moved: bin/link',
  ],
  ['', { CMAKE_BUILD_TYPE: 'Debug' }, 'CMAKE_BUILD_TYPE=Debug has no effect'],
])('a green build warns: %s %j', async (lines, env, warning) => {
  const files = program('"x"', `enable_testing()\nadd_test(only app)\n${lines}`)
  expect(await stderrOf(files, ['install', '--test'], env)).toContain(warning)
})

test('CMAKE_BUILD_PARALLEL_LEVEL counts unless jobs is given', async () => {
  const level = async (args, env) =>
    /--parallel (\d+)/.exec((await cmany(scratch(program()), ['build', '--dry-run', ...args], env)).stdout)[1]
  const env = { CMAKE_BUILD_PARALLEL_LEVEL: '1' }
  expect([
    await level([], env),
    await level(['-j3'], env),
    await level(['--env', 'CMAKE_BUILD_PARALLEL_LEVEL=5']),
  ]).toEqual(['1', '3', '5'])
})

test("a dry run has the consumer's tests", async () => {
  const cwd = scratch({ ...program(), 'sub/CMakeLists.txt': listFile('') })
  expect((await cmany(cwd, ['install', '--dry-run', '--consumer', 'sub'])).stdout).toMatch(
    /consumer\/build && .*ctest /,
  )
})

needs(...NEWEST.needs)("a preset's condition on the environment is judged where the build runs", async () => {
  const when = (name, lhs) => ({ name, condition: { type: 'equals', lhs, rhs: 'yes' } })
  const configurePresets = [
    when('special', '$env{SPECIAL}'),
    when('absent', '$env{ABSENT}'),
    when('never', '${hostSystemName}'),
  ]
  const cwd = scratch({ ...program(), 'CMakePresets.json': JSON.stringify({ version: 3, configurePresets }) })
  const plan = await succeeds(
    runAction(cwd, {
      command: 'plan',
      presets: 'special, absent, never',
      prepare: 'echo SPECIAL=yes >> $GITHUB_ENV',
      'max-jobs': 1,
    }),
  )
  expect(plan.stdout).toContain('::warning::no build has the preset "never"')
  const { summary } = await succeeds(
    runAction(cwd, { matrix: JSON.parse(plan.outputs.matrix).include[0] }, NEWEST),
  )
  expect(summary).toMatch(
    /### ✅ \S+special[^]*### ⏭️ \S+absent\n\n\*\*Skipped:\*\* the condition of preset absent/,
  )
})

needs(
  'ccache',
  'clang++-16',
  ...NEWEST.needs,
)('a launcher serves no stale object after a module has changed', async () => {
  const lines =
    'set(CMAKE_CXX_STANDARD 20)\nset(CMAKE_CXX_EXTENSIONS OFF)\nadd_executable(app main.cpp)\ntarget_sources(app PRIVATE FILE_SET CXX_MODULES FILES m.cppm)'
  const module = (value) => ({ 'm.cppm': `export module m;\nexport constexpr int value = ${value};\n` })
  const cwd = scratch({
    'CMakeLists.txt': listFile(lines, 'CXX').replace('3.16', '3.28'),
    'main.cpp': '#include <cstdio>\nimport m;\nint main() { std::printf("%d", value); }\n',
  })
  const env = { ...NEWEST.env, CCACHE_DIR: scratch() }
  for (const value of [1, 2]) {
    const { stdout, stderr } = await succeeds(
      cmany(write(cwd, module(value)), ['build', '--json', '-c', 'clang++-16', '--launcher', 'ccache'], env),
    )
    expect(stderr).toContain('uses C++ modules')
    expect(await outputOf(`${JSON.parse(stdout)[0].build_dir}/app`)).toBe(String(value))
  }
})

needs('clang++', 'llvm-cov')("clang's coverage has no function at line 0", async () => {
  const files = {
    'CMakeLists.txt': listFile('add_executable(app main.cpp)\nenable_testing()\nadd_test(app app)', 'CXX'),
    'main.cpp': '#include <iostream>\nint main() {}\n',
  }
  const { stdout } = await succeeds(
    cmany(scratch(files), ['test', '--json', '-c', 'clang++', '-t', 'Debug', '-X', 'coverage']),
  )
  expect(read(JSON.parse(stdout)[0].coverage).match(/^FN:.*/gm)).toEqual(['FN:2,main'])
})
