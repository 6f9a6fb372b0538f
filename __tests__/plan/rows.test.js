import { printConfig } from '../../src/cli/write.js'
import { planMatrix } from '../../src/plan/matrix.js'
import { parseConfig } from '../../src/spec/config.js'
import { buildSpec } from '../../src/spec/spec.js'
import { namesOf, planOf, presetSource, specOf } from '../support/spec.js'

const specIn = (text) => buildSpec([parseConfig(text, { source: 'cmany.yml' })])
const planIn = (text) => planMatrix(specIn(text), presetSource())
const placed = (...argv) => planOf(...argv).matrix.include.map(({ name, runner }) => `${name} on ${runner}`)

const FILE = `project:
  test: true
  compilers:
    - g++-12
    - clang++-15: -X libc++
  variants:
    - none
    - tidy: {cmake_vars: CMAKE_CXX_CLANG_TIDY=clang-tidy, test: false, no_install: true}
  builds:
    - {systems: ubuntu-24.04, standards: [17, c++20], variants: none, consumer: test/package, exclude_builds: g..-12.*20}
    - {systems: ubuntu-24.04, compilers: clang++-15, variants: tidy}
    - -s macos-15,windows-2022 -c default -v none --standards 20
    - -s ubuntu-24.04-arm -c g++-12 -v 'odd: --run "echo a, b"'
    - -s ubuntu-24.04 -c clang++-15 -v tidy --test
`

test('the plan is the union of the rows, each read like a later command line', () => {
  const { matrix, warnings } = planIn(FILE)
  expect(
    matrix.include.map(({ name, runner, standard, cmany }) => [
      name,
      runner,
      standard,
      cmany.builds[0].flags,
    ]),
  ).toEqual([
    ['ubuntu-24.04-x86_64-g++-12-Release-c++17', 'ubuntu-24.04', 'c++17', { consumer: ['test/package'] }],
    [
      'ubuntu-24.04-x86_64-clang++-15-Release-c++17',
      'ubuntu-24.04',
      'c++17',
      { consumer: ['test/package'], cxxflags: ['libc++'] },
    ],
    [
      'ubuntu-24.04-x86_64-clang++-15-Release-c++20',
      'ubuntu-24.04',
      'c++20',
      { consumer: ['test/package'], cxxflags: ['libc++'] },
    ],
    [
      'ubuntu-24.04-x86_64-clang++-15-Release-tidy',
      'ubuntu-24.04',
      undefined,
      expect.objectContaining({ test: ['false'], 'no-install': ['true'] }),
    ],
    ['macos-15-arm64-default-Release-c++20', 'macos-15', 'c++20', undefined],
    ['windows-2022-x86_64-default-Release-c++20', 'windows-2022', 'c++20', undefined],
    ['ubuntu-24.04-arm-arm64-g++-12-Release-odd', 'ubuntu-24.04-arm', undefined, { run: ['echo a, b'] }],
  ])
  expect(warnings).toEqual([])
})

test('create_proj writes rows that read back the same', () => {
  expect(planIn(printConfig(specIn(FILE), process.cwd())).matrix).toEqual(planIn(FILE).matrix)
})

test.each([
  ['standards: [17, 18]', /line 2: "18": "18" is not a standard/],
  ['standards: 99', /For C, write c99/],
  ['builds:\n    - {}\n    -\n', /line [34]: this sub-matrix is empty/],
  ['builds: [g++]', /line 2: "g\+\+": "g\+\+" belongs to no option/],
  ['builds:\n    - {max_jobs: 2}', /line 3: "max_jobs" is not a key here/],
  [
    'builds:\n    - -D A\n    - -D B',
    /line 4: "-D B": two different builds are named \S+ The other comes from cmany.yml, line 3/,
  ],
  ['timeout: 0', /line 2: .*write a number of minutes/],
  ['cmake_version: 3.9', /line 2: .*a version from 3.16 on/],
  ['systems: ["mac: --container alpine"]', /containers run only on Linux/],
])('%j is refused with its place', (text, message) => {
  expect(() => planIn(`project:\n  ${text}`)).toThrow(message)
})

test.each([
  [
    ['-s', 'ubuntu-24.04,macos-15-intel,windows-11-arm,macos-30', '-is', 'linux,macos-30'],
    ['ubuntu-24.04-x86_64-default-Release on ubuntu-24.04', 'macos-30-arm64-default-Release on macos-30'],
  ],
  [
    ['-s', 'macos-15-intel,windows-11-arm'],
    [
      'macos-15-intel-x86_64-default-Release on macos-15-intel',
      'windows-11-arm-arm64-default-Release on windows-11-arm',
    ],
  ],
  [['-s', 'mac: --runner macos-15-intel'], ['mac-x86_64-default-Release on macos-15-intel']],
  [['-s', 'linux: --runner ubuntu-24.04-arm'], ['linux-arm64-default-Release on ubuntu-24.04-arm']],
  [['-s', 'windows: --runner ubuntu-24.04-arm'], ['windows-x86_64-default-Release on ubuntu-24.04-arm']],
  [
    ['-s', 'ubuntu-18.04: --container ubuntu:18.04'],
    ['ubuntu-18.04-x86_64-default-Release on ubuntu-latest'],
  ],
  [
    ['-a', 'Win32,x64', '-c', 'vs2022'],
    ['windows-Win32-vs2022-Release on windows-2022', 'windows-x64-vs2022-Release on windows-2022'],
  ],
  [['-s', 'win: --runner windows-2022', '-c', 'vs2022'], ['win-x86_64-vs2022-Release on windows-2022']],
  [['-G', 'Visual Studio 17 2022', '--platform', 'Win32'], ['windows-x86-default-Release on windows-2022']],
])('%j goes to its runner', (argv, expected) => {
  expect(placed(...argv)).toEqual(expected)
})

test('an item that no build can have is a warning', () => {
  expect(planOf('-a', 'x64,ppc', '-c', 'vs2022').warnings).toEqual([
    'no build has the architecture "ppc": vs2022 cannot build for ppc.',
  ])
})

test('rules know the standards by any spelling', () => {
  expect(
    namesOf('--standards', '14,c++17,2a,c11', '--exclude-standards', 'c++14,20').map(
      (name) => name.split('Release-')[1],
    ),
  ).toEqual(['c++17', 'c11'])
})

test('old prefixes keep their meaning', () => {
  expect(
    Object.keys(
      specOf('--cmake-v', 'A=1', '--allow', '--no-d', '--o', 'f', '--conti', '--ret', '2', '--conf', 'f')
        .options,
    ),
  ).toEqual([
    'cmake-vars',
    'allow-empty',
    'no-default-config',
    'output-file',
    'continue',
    'retention-days',
    'config-file',
  ])
  const flags = (option, item) => specOf(option, item).items[option === '-s' ? 'system' : 'variant'][0].flags
  expect(flags('-s', 'a: --run box --package zip --de A --pre p')).toEqual({
    runner: ['box'],
    packages: ['zip'],
    defines: ['A'],
    preset: ['p'],
  })
  expect(flags('-v', 'a: --run ls --package ZIP --test --no-install=false')).toEqual({
    run: ['ls'],
    package: ['ZIP'],
    test: ['true'],
    'no-install': ['false'],
  })
})
