import path from 'node:path'
import { program, read, scratch, write } from '../support/files.js'
import { appOf, buildsOf, cmakeIsAtLeast, cmany, needs, outputOf, succeeds } from '../support/tools.js'

const withPresets = needs(cmakeIsAtLeast('3.21'), 'make')
const PRESETS = JSON.stringify({
  version: 3,
  configurePresets: [
    { name: 'base', hidden: true, generator: 'Unix Makefiles', binaryDir: 'never', environment: { E: '2' } },
    {
      name: 'dev',
      inherits: 'base',
      cacheVariables: { CMAKE_BUILD_TYPE: 'Debug', CMAKE_C_FLAGS: '-DA=1', B: '$env{E}' },
    },
  ],
})
const project = () =>
  scratch({
    ...program(
      '"%d%d%d %s", A, B, C, TYPE',
      'target_compile_definitions(app PRIVATE B=${B} TYPE="$<CONFIG>")',
    ),
    'CMakePresets.json': PRESETS,
  })

withPresets('CMake applies a preset, whose own choices stand unless items name others', async () => {
  const folder = project()
  expect(await buildsOf(folder, ['--presets', 'all'])).toMatchObject([
    { variant: 'dev', build_type: 'Debug', generator: 'Unix Makefiles' },
  ])
  expect(await outputOf(await appOf(folder, ['--presets', 'all', '-D', 'C=3']))).toBe('123 Debug')
  expect(await outputOf(await appOf(folder, ['-t', 'Release: --preset dev -D C=4 -G Ninja']))).toBe(
    '124 Release',
  )
})

withPresets(
  'export_presets writes presets that CMake accepts, and overwrites no file that it did not write',
  async () => {
    const folder = project()
    const args = ['export_presets', '-t', 'MinSizeRel', '-V', 'B=2', '-D', 'A=1,C=sizeof"${a} b"', '-C', 'O2']
    await succeeds(cmany(folder, args))
    await succeeds(cmany(folder, args))
    expect(read(folder, 'CMakePresets.json')).toBe(PRESETS)
    expect(read(folder, 'CMakeUserPresets.json')).not.toContain(folder)

    const [{ name, build_dir }] = await buildsOf(folder, ['-t', 'MinSizeRel'])
    await outputOf('cmake', ['--preset', name], { cwd: folder })
    await outputOf('cmake', ['--build', '--preset', name], { cwd: folder })
    expect(await outputOf(path.join(`${build_dir}-ide`, 'app'))).toBe('127 MinSizeRel')

    write(folder, {
      'CMakeUserPresets.json': read(folder, 'CMakeUserPresets.json').replace('MinSizeRel', 'Edited'),
    })
    expect(await cmany(folder, args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('edited since'),
    })
  },
)

test('export_vs writes CMakeSettings.json, on any system', async () => {
  const folder = scratch(program())
  await succeeds(
    cmany(folder, [
      'export_vs',
      '-c',
      'vs2022_32,vs2022_64_clang',
      '-t',
      'Debug',
      '-V',
      'FLAG=ON',
      '-X',
      'wextra',
    ]),
  )
  const { configurations } = JSON.parse(read(folder, 'CMakeSettings.json'))
  expect(configurations).toMatchObject([
    {
      name: 'windows-x86-vs2022-Debug',
      generator: 'Visual Studio 17 2022',
      configurationType: 'Debug',
      inheritEnvironments: ['msvc_x86'],
    },
    {
      generator: 'Visual Studio 17 2022 Win64',
      cmakeCommandArgs: '-T ClangCL',
      environments: [{ CXXFLAGS: '/W4' }],
    },
  ])
  expect(configurations[0].variables).toContainEqual({ name: 'FLAG', type: 'BOOL', value: 'ON' })
  expect(configurations[0].buildRoot).toMatch(/^\$\{projectDir\}\/build\//)
})
