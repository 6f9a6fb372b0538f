import { DISTRIBUTIONS, imageFor, versionsOf } from '../../src/spec/compiler-table.js'
import { parseConfig } from '../../src/spec/config.js'
import { planMatrix } from '../../src/plan/matrix.js'
import { buildSpec } from '../../src/spec/spec.js'
import { namesOf, numbered, planOf, presetSource, specOf } from '../support/spec.js'

const compilersOf = (...argv) => planOf(...argv).matrix.include.map(({ compiler }) => compiler)
const planOfFile = (text) =>
  planMatrix(buildSpec([parseConfig(text, { source: 'cmany.yml' })]), presetSource())

test.each(['x86_64', 'arm64'])(
  'a whole compatibility matrix for %s: each compiler has its image and its standards',
  (architecture) => {
    const plan = planOf('-c', 'g++-7..15, clang++-6..', '--standards', '11, 17, 20, 23', '-a', architecture)
    const found = {}
    for (const { compiler, container = 'runner', standard } of plan.matrix.include)
      found[compiler] = `${found[compiler] ?? container} ${standard.slice(3)}`
    const each = (driver, versions, text) => versions.map((version) => [`${driver}-${version}`, text])
    expect(Object.entries(found)).toEqual([
      ...each('g++', [7], 'ubuntu:20.04 11 17'),
      ...each('g++', [8], 'ubuntu:20.04 11 17 20'),
      ...each('g++', [9, 10], 'ubuntu:22.04 11 17 20'),
      ...each('g++', [11, 12, 13, 14, 15], 'runner 11 17 20 23'),
      ...each('clang++', [6, 7, 8, 9, 10], 'ubuntu:20.04 11 17 20'),
      ...each('clang++', [11], 'ubuntu:22.04 11 17 20'),
      ...each('clang++', [12], 'ubuntu:22.04 11 17 20 23'),
      ...each('clang++', [13, 14, 15, 16], 'debian:12 11 17 20 23'),
      ...each('clang++', [17], 'runner 11 17 20'),
      ...each('clang++', [18, 19, 20, 21, 22], 'runner 11 17 20 23'),
    ])
    expect(plan.warnings).toEqual([])
    expect(plan.dropped[0]).toEqual({
      name: `linux-${architecture}-g++-7-Release-c++20`,
      reason: 'g++-7 has no c++20',
    })
  },
)

test('the table has no gaps, and each image has the versions that are sent to it', () => {
  for (const family of ['gcc', 'clang']) {
    const versions = versionsOf(family)
    expect(versions).toEqual(versions.map((_, at) => versions[0] + at))
    for (const version of versions) expect(imageFor({ family, version })[family]).toContain(version)
  }
  expect(DISTRIBUTIONS.filter(({ runners }) => runners.includes('latest'))).toHaveLength(1)
})

test("a standard that the image's CMake lacks is dropped, unless another CMake is fetched", () => {
  const argv = ['-c', 'gcc-8..9', '--standards', 'c17']
  expect(planOf(...argv).dropped).toEqual([
    expect.objectContaining({ reason: 'CMake 3.16 of ubuntu:20.04 has no c17' }),
  ])
  expect(compilersOf(...argv, '--cmake-version', '3.31')).toEqual(['gcc-8', 'gcc-9'])
})

test('rules take ranges, each version has the flags of its range, and one may have its own', () => {
  expect(compilersOf('-c', 'g++-9..13,clang-20..', '-xc', 'gcc-10..12,clang-21..')).toEqual([
    'g++-9',
    'g++-13',
    'clang-20',
  ])
  const { include } = planOf('-c', 'g++-9..11: -D OLD', '-c', 'g++-10: -D TEN').matrix
  expect(include.map(({ container, cmany }) => [container, cmany.builds[0].flags.defines])).toEqual([
    ['ubuntu:22.04', ['OLD']],
    ['ubuntu:22.04', ['TEN']],
    [undefined, ['OLD']],
  ])
})

test('container: auto picks an image only where the runner lacks the compiler, and never unasked', () => {
  const machines = (...argv) =>
    planOf(...argv).matrix.include.map(({ runner, container }) => [runner, container])
  expect(machines('-s', 'ubuntu-24.04,mac', '-c', 'g++-9,g++-15', '--container', 'auto')).toEqual([
    ['ubuntu-24.04', undefined],
    ['ubuntu-24.04', 'ubuntu:26.04'],
    ['macos-latest', undefined],
    ['macos-latest', undefined],
  ])
  expect(machines('-c', 'g++-9')).toEqual([['ubuntu-latest', undefined]])
  expect(machines('-c', 'g++-9..9', '--container', 'mine')).toEqual([['ubuntu-latest', 'mine']])
  expect(namesOf('-c', 'g++-9', '--container', 'auto')).toEqual(namesOf('-c', 'g++-9'))
})

test.each([
  ['g++-15..9', 'from a lower major version to a higher one'],
  ['g++-..9', 'needs its first version'],
  ['g++-40..', 'the newest gcc that this release knows is 15'],
  ['icpx-1..2', 'only g++, gcc, clang++ and clang'],
])('%s is refused', (range, message) => {
  expect(() => specOf('-c', range)).toThrow(message)
})

describe('a build that cannot pass', () => {
  test.each([
    [['-v', 'leaks: -X lsann'], /"leaks: -X lsann": "lsann" is neither a flag nor an alias/],
    [['-c', 'g++', '-X', 'msan'], /^cxxflags: gcc for linux has no msan/],
    [['-s', 'windows', '-X', 'ubsan'], /msvc for windows has no ubsan/],
    [['-s', 'windows-2022', '-c', 'vs2026'], /windows-2022 has Visual Studio 2022, not 2026/],
    [['-s', 'windows-2019'], /retired the runner windows-2019/],
    [['--runner', 'ubuntu-20.04'], /retired .* Use --container ubuntu:20.04\./],
    [['-c', 'g++-9'], /ubuntu-latest cannot install g\+\+-9\. .*--container auto/],
    [['-c', 'g++-5..5'], /too old for the action's Node, so bring it with prepare/],
    [['-c', 'g++-30'], /"-c g\+\+ -v gcc30 --container gcc:30"/],
    [['-s', 'windows', '-c', 'clang++-18'], /installs no clang\+\+-18 on Windows/],
    [['-c', 'g++-11', '--standards', '26'], /g\+\+-11 has no c\+\+26/],
    [['-c', 'clang++-17', '--standards', '23'], /cannot compile the headers of libstdc\+\+ 15 as c\+\+23/],
    [['--container', 'ubuntu:18.04'], /Node cannot start in ubuntu:18.04/],
    [['-s', 'mac', '--cmake-version', '3.16'], /no CMake 3.16 for macOS on arm64/],
    [['--standards', '23', '--cmake-version', '3.19'], /CMake 3.19 has no c\+\+23/],
  ])('is warned of once: %j', (argv, warning) => {
    const { warnings } = planOf(...argv, '-t', 'Debug,Release')
    expect(warnings).toEqual([expect.stringMatching(warning)])
    expect(warnings[0]).toMatch(/-Debug\S* and 1 other build cannot pass\.$/)
  })

  test.each([
    [['-c', 'g++-5', '--prepare', 'sh get.sh']],
    [['-c', 'g++-5', '--runner', 'self-hosted,linux']],
    [['-c', 'clang++', '-X', 'msan', '-C', '-include,config']],
    [['-s', 'mac', '--cmake-version', '3.20']],
    [['-c', 'clang++-17', '--standards', '23', '-X', 'libc++']],
    [['-s', 'ubuntu-18.04: --container mine']],
    [['--builds', '-c g++ -v gcc30 --container gcc:30', '--builds', '-c g++ -v gcc31 --container gcc:31']],
  ])('is not what this plans: %j', (argv) => {
    expect(planOf(...argv).warnings).toEqual([])
  })

  test('has its line named, and so has a row without a build', () => {
    const text =
      'project:\n  exclude_types: Debug\n  builds:\n    - variants:\n        - a: -X lsann\n    - { build_types: Debug }\n'
    expect(planOfFile(text).warnings).toEqual([
      expect.stringMatching(/^cmany.yml, line 6: this sub-matrix gives no build\..* the filter "-xt Debug"/),
      expect.stringMatching(/^cmany.yml, line 5: "a: -X lsann"|^cmany.yml, line 5: "a"/),
    ])
  })
})

test("an empty list in a row leaves out the file's items", () => {
  const { builds } = planOfFile('project:\n  variants: [a, b]\n  builds:\n    - {}\n    - { variants: [] }\n')
  expect(builds.map(({ combination }) => combination.items.variant.name)).toEqual(['a', 'b', 'none'])
  expect(() => planOfFile('project:\n  builds: [{ systems: [] }]')).toThrow('at least one system')
})

test('a plan that is too large does not advise what is already set', () => {
  expect(() => planOf('-v', numbered('v', 300), '--cover', 'pairs')).toThrow(/in a job, or drop some/)
})

test.each([
  ['  cmake_vars: [A=1, SHA=$env{X}]', ['linux-x86_64-default-Release']],
  [
    `  builds:\n    - -v 'a: -X asan' -v 'b: -X tsan'`,
    ['linux-x86_64-default-Release-a', 'linux-x86_64-default-Release-b'],
  ],
])('the hint for invalid YAML is a line that works: %s', (lines, names) => {
  let hint
  try {
    planOfFile(`project:\n${lines}\n`)
  } catch (error) {
    hint = /Write it with quotes: (.*)/.exec(error.message)[1]
  }
  const mended = lines.replace(/\S.*$/, () => hint)
  expect(planOfFile(`project:\n${mended}\n`).matrix.include.map(({ name }) => name)).toEqual(names)
})
