import { parseVisualStudio, platformOf } from '../../src/spec/visual-studio.js'
import { read, ROOT } from '../support/files.js'

const rows = read(ROOT, '__tests__/samples/visual-studio.tsv')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'))

/** Where a row contradicts the manual's own rules, the rules win. */
function corrected([alias, version, architecture, toolset]) {
  if (alias === 'vs2015_v140_clang') toolset = 'v140_clang_c2'
  if (alias === 'vs2015_v120') toolset = 'v120'
  if (alias.startsWith('vs2017')) version = '15 2017'
  // There has been no Clang/C2 since Visual Studio 2017.
  return [alias, version, architecture, toolset === 'v142_clang_c2' ? 'ClangCL' : toolset]
}

test("every row of the manual's tables", () => {
  const read = ([alias, , , listed]) => {
    const { generator, architecture = 'native', toolset, defaultToolset } = parseVisualStudio(alias)
    return [
      alias,
      generator.replace('Visual Studio ', ''),
      architecture,
      listed === 'default' && toolset === defaultToolset ? listed : toolset,
    ]
  }
  expect(rows).toHaveLength(331)
  expect(rows.map(read)).toEqual(rows.map(corrected))
})

test.each([
  ['vs2022', { name: 'vs2022', generator: 'Visual Studio 17 2022', toolset: 'v143' }],
  [
    'vs2026_arm64_v143',
    { name: 'vs2026_v143', generator: 'Visual Studio 18 2026', architecture: 'arm64', toolset: 'v143' },
  ],
  ['vs2026', { toolset: 'v145', cmake: '4.2' }],
  ['vs2022_32_clang', { name: 'vs2022_clang', architecture: 'x86', toolset: 'ClangCL' }],
  ['vs2015_clang_c2', { toolset: 'v140_clang_c2' }],
])('%s', (alias, expected) => {
  expect(parseVisualStudio(alias)).toMatchObject(expected)
})

test.each([
  ['vs2020', 'no version 2020'],
  ['vs2017_v142', 'newer than vs2017'],
  ['vs2010_arm', 'needs vs2012'],
  ['vs2013_ia64', 'ended with vs2012'],
  ['vs2013_clang', 'clang needs v140'],
  ['vs2022_xp', 'no XP form'],
  ['vs2022_v144', 'no toolset v144'],
  ['vs2022_v142_64', 'in that order'],
])('%s is impossible', (alias, why) => {
  expect(() => parseVisualStudio(alias)).toThrow(why)
})

test("CMake's platform names", () => {
  expect(['x86', 'x86_64', 'arm64', 'riscv64'].map((each) => platformOf(2022, each))).toEqual([
    'Win32',
    'x64',
    'ARM64',
    undefined,
  ])
})
