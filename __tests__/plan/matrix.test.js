import { readEntry } from '../../src/plan/entry.js'
import { planMatrix } from '../../src/plan/matrix.js'
import { parseConfig } from '../../src/spec/config.js'
import { namesOf, numbered, planOf, presetSource, specOf } from '../support/spec.js'

const runners = (...argv) =>
  Object.fromEntries(planOf(...argv).matrix.include.map(({ name, runner }) => [name, runner]))

describe('runners', () => {
  test("come from the system and the architecture, whose default is the runner's", () => {
    expect(runners('-s', 'linux,macos,windows,ios')).toEqual({
      'linux-x86_64-default-Release': 'ubuntu-latest',
      'macos-arm64-default-Release': 'macos-latest',
      'windows-x86_64-default-Release': 'windows-latest',
      'ios-arm64-default-Release': 'macos-latest',
    })
    expect(Object.values(runners('-s', 'linux,mac,windows', '-a', 'aarch64,x64'))).toEqual([
      ...[
        'ubuntu-26.04-arm',
        'ubuntu-latest',
        'macos-latest',
        'macos-26-intel',
        'windows-11-arm',
        'windows-latest',
      ],
    ])
  })

  test('a toolchain goes to Linux unless its system needs a Mac or Windows', () => {
    expect(Object.values(runners('-s', 'linux,android,ios,windows', '-a', 'arm64', '-T', 'x.cmake'))).toEqual(
      ['ubuntu-latest', 'ubuntu-latest', 'macos-latest', 'windows-11-arm'],
    )
  })

  test('the later item wins, and several labels make a list', () => {
    const [entry] = planOf(
      '-s',
      'linux: --runner a --container one',
      '-v',
      'v: --runner self-hosted,gpu --container debian:12',
    ).matrix.include
    expect(entry).toMatchObject({
      runner: ['self-hosted', 'gpu'],
      container: 'debian:12',
      system: 'linux',
      variant: 'v',
    })
  })

  test('none for a combination suggests --runner', () => {
    expect(() => planOf('-a', 'riscv64')).toThrow(/no hosted runner for linux on riscv64.*--runner/)
  })
})

describe('Visual Studio', () => {
  test('an alias sets the architecture', () => {
    const expected = ['windows-x86-vs2022-Release', 'windows-x86_64-vs2022-Release']
    expect(namesOf('-c', 'vs2022_32,vs2022_64')).toEqual(expected)
    expect(namesOf('-c', 'vs2022', '-a', 'x86,x86_64')).toEqual(expected)
    expect(namesOf('-c', 'vs2022_32,vs2022_64', '-a', 'x86,x86_64')).toEqual(expected)
  })

  test('is dropped from other systems, and goes to the runner that has it', () => {
    expect(runners('-s', 'linux,windows', '-c', 'vs2022_v142,vs2026,msvc')).toEqual({
      'windows-x86_64-vs2022_v142-Release': 'windows-2022',
      'windows-x86_64-vs2026-Release': 'windows-latest',
      'windows-x86_64-msvc-Release': 'windows-latest',
    })
    expect(() => planOf('-c', 'vs2019')).toThrow(/Use vs2022_v142, or name a machine with --runner/)
    expect(namesOf('-c', 'vs2019: --runner old')).toHaveLength(1)
  })
})

describe('rules', () => {
  const ITEMS = [
    '-s',
    'linux,mac',
    '-a',
    'x86_64,arm64',
    '-c',
    'g++,clang++',
    '-t',
    'Debug,Release',
    '-v',
    'none,v',
  ]

  test.each([
    ['s', 'darwin', /^mac/],
    ['a', 'amd64', /x86_64/],
    ['c', 'g++', /-g\+\+/],
    ['t', 'debug', /Debug/],
    ['v', 'none', /(Debug|Release)$/],
    ['b', 'Debug,-v$', /Debug|-v$/],
    ['ba', 'Debug,-v$', /Debug-v$/],
  ])('-i%s and its opposite split the builds', (letter, value, pattern) => {
    const all = namesOf(...ITEMS)
    expect(namesOf(...ITEMS, `-i${letter}`, value)).toEqual(all.filter((name) => pattern.test(name)))
    expect(namesOf(...ITEMS, `-x${letter}`, value)).toEqual(all.filter((name) => !pattern.test(name)))
  })

  test('each dropped build has its reason, and a rule that matches nothing a warning', () => {
    const { dropped, warnings } = planOf(
      '-t',
      'Debug,Release',
      '-v',
      'asan: -X asan -it Debug',
      '-xt',
      'Relaese',
    )
    expect(dropped).toEqual([
      { name: 'linux-x86_64-default-Release-asan', reason: 'the filter "asan: -it Debug"' },
    ])
    expect(warnings).toEqual([
      expect.stringContaining('"Relaese" matches nothing. The nearest name is "Release"'),
    ])
  })

  test('a Python look-ahead works', () => {
    expect(namesOf('-t', 'Debug,Release', '-ib', '\\A(?!.*Debug)')).toEqual(['linux-x86_64-default-Release'])
  })
})

describe('planning fails, with the fix, for', () => {
  test.each([
    ['an empty matrix', ['-xt', 'Release'], /allow-empty[^]*the filter "-xt Release"/],
    ['more than 256 jobs', ['-v', numbered('v', 257)], /257 builds.*max-jobs/],
    ['a pattern that is too long', ['-xb', '['.repeat(100_000)], /at most 2000 characters/],
    ['an unclosed quote before many escaped ones', ['-X', `"${'\\"'.repeat(60_000)}`], /never closed/],
    [
      'many heirs of a large item',
      ['-v', `b: -D ${numbered('A', 9000)}`, '-v', numbered('v', 200).replace(/\d+/g, '$&: @b')],
      /more than 1000000 values/,
    ],
    ['names that differ only in case', ['-v', 'a,A'], /differ only in letter case/],
    [
      'two builds of one name',
      ['-t', 'a-b,a', '-v', 'c,b-c'],
      /two different builds are named linux-x86_64-default-a-b-c/,
    ],
    ['two compilers of one file name', ['-c', '/a/g++,/b/g++'], /two different builds/],
    [
      'an output too large',
      ['-v', numbered('v', 200), '-D', `A=${'x'.repeat(3000)}`],
      /outputs hold.*fewer builds/,
    ],
    [
      'an entry too large for Windows',
      ['-s', 'windows', '-D', `A=${'x'.repeat(40_000)}`],
      /its job can take 32000/,
    ],
    [
      'too many combinations',
      ['-t', numbered('t', 1000), '-v', numbered('v', 1000), '-c', numbered('c', 1000)],
      /1000000000 combinations/,
    ],
    [
      'a pattern that backtracks without end',
      ['-v', 'a'.repeat(60), '-xb', '(a+)+b'],
      /backtracks without end/,
    ],
    [
      'inheritance that doubles',
      [
        '-v',
        'v0: -D A',
        ...Array.from({ length: 60 }, (_, at) => ['-v', `v${at + 1}: @v${at} @v${at}`]).flat(),
      ],
      /more than 10000 values/,
    ],
  ])('%s', (_, argv, message) => {
    expect(() => planOf(...argv)).toThrow(message)
  })

  test('a YAML alias bomb', () => {
    const levels = Array.from({ length: 12 }, (_, at) => `x-${at + 1}: &a${at + 1} [${`*a${at},`.repeat(9)}]`)
    expect(() => parseConfig(['x-0: &a0 [v]', ...levels].join('\n'), { source: 'cmany.yml' })).toThrow(
      'expands to more than',
    )
  })
})

test('100,000 combinations are fine', () => {
  const { builds, dropped } = planOf('-t', numbered('t', 100), '-v', numbered('v', 1000), '-ib', 't7-v7$')
  expect([builds.length, dropped.length]).toEqual([1, 99_999])
})

test('allow-empty gives an empty matrix', () => {
  expect(planOf('-xt', 'Release', '--allow-empty').matrix).toEqual({ include: [] })
})

test('max-jobs packs 600 builds evenly into 256 jobs, each on one runner', () => {
  const { include } = planOf('-s', 'linux,windows', '-v', numbered('v', 300), '--max-jobs', '256').matrix
  const jobs = include.map((entry) => readEntry(JSON.stringify(entry)).combinations)
  expect(jobs).toHaveLength(256)
  expect(new Set(jobs.map((job) => job.length))).toEqual(new Set([2, 3]))
  expect(new Set(jobs.flat().map(({ name }) => name)).size).toBe(600)
  expect(jobs.every((job, at) => job.every(({ name }) => name.startsWith(include[at].system)))).toBe(true)
  expect(() => planOf('-s', 'linux,windows', '--max-jobs', '1')).toThrow('Raise it to 2')
})

describe('presets', () => {
  const onWindows = { type: 'equals', lhs: '${hostSystemName}', rhs: 'Windows' }
  const files = {
    'CMakePresets.json': {
      version: 4,
      include: ['more/base.json'],
      configurePresets: [
        { name: 'dev', inherits: ['debug', 'clang'] },
        { name: 'win', inherits: 'windows' },
        { name: 'unix only', condition: { type: 'not', condition: onWindows } },
      ],
    },
    'more/base.json': {
      version: 4,
      configurePresets: [
        {
          name: 'debug',
          hidden: true,
          cacheVariables: { CMAKE_BUILD_TYPE: { type: 'STRING', value: 'Debug' } },
        },
        {
          name: 'clang',
          hidden: true,
          environment: { V: '18' },
          cacheVariables: { CMAKE_BUILD_TYPE: 'Other', CMAKE_CXX_COMPILER: '/bin/clang++-$env{V}' },
        },
        { name: 'windows', hidden: true, condition: onWindows },
      ],
    },
  }
  const names = (given, ...argv) =>
    planMatrix(specOf(...argv), presetSource(given)).matrix.include.map(({ name }) => name)

  test('become variants, following include, inherits and conditions', () => {
    expect(names(files, '--presets', 'all', '-s', 'linux,windows')).toEqual([
      'linux-x86_64-clang++-18-Debug-dev',
      'linux-x86_64-default-Release-unix_only',
      'windows-x86_64-clang++-18-Debug-dev',
      'windows-x86_64-default-Release-win',
    ])
  })

  test('give way to items', () => {
    expect(names(files, '-v', 'v: --preset dev', '-c', 'g++', '-t', 'Release')).toEqual([
      'linux-x86_64-g++-Release-v',
    ])
  })

  test.each([
    [files, 'deev', 'Did you mean "dev"?'],
    [{}, 'all', 'check it out first'],
    [{ 'CMakePresets.json': '{\n"version": 3,\n}' }, 'all', /line 3.*not valid JSON/],
    [{ 'CMakePresets.json': '' }, 'all', 'the file is empty'],
    [{ 'CMakePresets.json': { ConfigurePresets: [] } }, 'all', 'Write "configurePresets"'],
    [{ 'CMakePresets.json': { configurePresets: [{ name: 'a', inherits: 'a' }] } }, 'all', 'cycle'],
  ])('a mistake is named (%#)', (given, wanted, message) => {
    expect(() => names(given, '--presets', wanted)).toThrow(message)
  })
})
