// Each test gives the same presets to CMake's own tools and to cmany, and compares.
import { exists, list, listFile, program, read, scratch } from '../support/files.js'
import { runAction } from '../support/runner.js'
import { planMatrix } from '../../src/plan/matrix.js'
import { expandMacros } from '../../src/spec/presets/macros.js'
import { presetSource, specOf } from '../support/spec.js'
import { cmakeIsAtLeast, cmany, needs, NEWEST, outputOf, start, succeeds } from '../support/tools.js'

const presets = (version, configurePresets, more) => JSON.stringify({ version, configurePresets, ...more })
const ours = async (folder, args, env) =>
  JSON.parse((await succeeds(cmany(folder, [...args, '--json', '--preset', 'dev'], env))).stdout)[0]

needs(cmakeIsAtLeast('3.25'))('build, test and package presets apply', async () => {
  const files = {
    'CMakeLists.txt': listFile(
      `add_custom_target(wanted sh -c "echo $STAGE > built" VERBATIM)\nadd_custom_target(unwanted ALL false)\nenable_testing()
foreach(name fast_one fast_two slow)\nadd_test(NAME \${name} COMMAND sh -c "echo \${name} $STAGE $BASE >> tested")\nendforeach()
install(FILES CMakeLists.txt DESTINATION .)\ninclude(CPack)`,
      'NONE',
    ),
    'CMakePresets.json': presets(
      6,
      [{ name: 'dev', generator: 'Ninja', binaryDir: 'plain', environment: { BASE: 'base' } }],
      {
        buildPresets: [
          {
            name: 'dev',
            configurePreset: 'dev',
            targets: 'wanted',
            environment: { STAGE: 'build-$env{BASE}' },
          },
        ],
        testPresets: [
          { name: 'other type', configurePreset: 'dev', configuration: 'Debug' },
          { name: 'fast', hidden: true, filter: { include: { name: 'fast' } } },
          {
            name: 'check',
            inherits: 'fast',
            configurePreset: 'dev',
            filter: { exclude: { name: 'two' } },
            environment: { STAGE: '${presetName}' },
          },
        ],
        packagePresets: [
          {
            name: 'dev',
            configurePreset: 'dev',
            generators: ['TGZ'],
            variables: { CPACK_PACKAGE_FILE_NAME: 'named' },
          },
        ],
      },
    ),
  }
  const cwd = scratch(files)
  for (const [tool, ...args] of [
    ['cmake', '--preset=dev'],
    ['cmake', '--build', '--preset=dev'],
    ['ctest', '--preset=check'],
    ['cpack', '--preset=dev'],
  ])
    await outputOf(tool, args, { cwd })
  const folder = scratch(files)
  const { build_dir, packages } = await ours(folder, ['test', '--package', 'TGZ'])
  const left = (tree) => ['built', 'tested'].map((file) => read(tree, file))
  expect(left(build_dir)).toEqual(left(`${cwd}/plain`))
  expect([left(build_dir)[1], packages[0].split('/').at(-1), exists(cwd, 'plain/named.tar.gz')]).toEqual([
    'fast_one check base\n',
    'named.tar.gz',
    true,
  ])
  expect(exists(folder, 'plain')).toBe(false)
})

needs(...NEWEST.needs)(
  'schema 13: macros, a toolchain in binaryDir, a default type, and strict warnings',
  async () => {
    const lines =
      'include(CheckIncludeFile)\ncheck_include_file(stdio.h FOUND)\nfile(WRITE ${PROJECT_BINARY_DIR}/seen "$ENV{CFLAGS}|${WHERE}|${MIXED}|${FROM_TOOLCHAIN}|${CMAKE_DEFAULT_BUILD_TYPE}")'
    const files = {
      ...program(undefined, lines),
      'out/generators/toolchain.cmake': 'set(FROM_TOOLCHAIN yes)',
      'more/base.json': presets(13, [
        {
          name: 'base',
          hidden: true,
          $comment: 'x',
          cacheVariables: { WHERE: '${fileDir}/x', MIXED: '${fileDir}/${configurePresetName}' },
        },
      ]),
      'CMakePresets.json': presets(
        13,
        [
          {
            name: 'dev',
            inherits: 'base',
            generator: 'Ninja Multi-Config',
            binaryDir: 'out',
            toolchainFile: 'generators/toolchain.cmake',
            cacheVariables: { CMAKE_DEFAULT_BUILD_TYPE: 'RelWithDebInfo' },
            environment: { CFLAGS: '$penv{CFLAGS} -DA' },
            warnings: { uninitialized: true },
            errors: { author: true, deprecated: true, uninitialized: true, unusedCli: true },
          },
          { name: 'ide', cacheVariables: { X: '$vendor{ide.folder}' } },
        ],
        { include: ['more/base.json'] },
      ),
    }
    const [cwd, env] = [scratch(files), { ...NEWEST.env, CFLAGS: '-DOUTER' }]
    const listed = (await outputOf('cmake', ['--list-presets'], { cwd, env })).match(/(?<=")\w+(?=")/g)
    const { outputs, stdout } = await succeeds(
      runAction(
        cwd,
        { presets: 'all', ldflags: '-s', 'cmake-vars': 'FOUND_TOO=1', args: '--cmake-args=-Wno-unused-cli' },
        { env },
      ),
    )
    expect([listed, JSON.parse(outputs.builds).length, outputs.name]).toEqual([
      ['dev'],
      1,
      expect.stringMatching(/-RelWithDebInfo-dev$/),
    ])
    expect(stdout).not.toMatch(/CMake (Warning|Error)|from nothing/)
    await outputOf('cmake', ['--preset', 'dev'], { cwd, env })
    expect(read(outputs['build-dir'], 'seen')).toBe(read(cwd, 'out/seen'))
    expect(read(cwd, 'out/seen')).toBe(`-DOUTER -DA|${cwd}/more/x|${cwd}/dev|yes|RelWithDebInfo`)
    await ours(cwd, ['configure', '-t', 'Debug', '-D', 'B', '-C', 'O2'], env)
  },
)

needs(cmakeIsAtLeast('3.21'))('comments are taken where CMake takes them', async () => {
  const cwd = scratch({
    ...program(),
    'CMakePresets.json':
      '{ /* a */ "version": 3, // b\n"configurePresets": [{"name": "dev", "displayName": "http://x"}]}',
  })
  const { status } = await start('cmake', ['--list-presets'], { cwd })
  expect((await cmany(cwd, ['configure', '--presets', 'all'])).status).toBe(status)
  expect(list(`${cwd}/build/.cmany`)).toContainEqual(expect.stringMatching(/-dev\.log$/))
})

test.each([
  ['windows', { architecture: 'Win32' }, 'x86'],
  ['windows', { architecture: { value: 'arm64', strategy: 'external' } }, 'arm64'],
  ['mac', { cacheVariables: { CMAKE_OSX_ARCHITECTURES: 'x86_64' } }, 'x86_64'],
  ['mac', { cacheVariables: { CMAKE_OSX_ARCHITECTURES: 'arm64;x86_64' } }, 'universal'],
  ['linux', { cacheVariables: { CMAKE_OSX_ARCHITECTURES: 'arm64' } }, 'x86_64'],
])('on %s, %j decides the architecture unless an item does', (system, fields, expected) => {
  const source = presetSource({ 'CMakePresets.json': presets(3, [{ name: 'dev', ...fields }]) })
  const planned = (...more) =>
    planMatrix(specOf('-s', system, '--preset', 'dev', ...more), source).matrix.include[0].architecture
  expect([planned(), planned('-a', 'arm64')]).toEqual([expected, 'arm64'])
})

test("$penv{PATH} finds Windows' Path", () => {
  const expand = (hostSystemName) =>
    expandMacros(
      '$penv{PATH};x',
      { sourceDir: '/', hostSystemName, env: { Path: 'a' } },
      { name: '', file: '' },
    )
  expect([expand('Windows'), expand('Linux')]).toEqual(['a;x', ';x'])
})
