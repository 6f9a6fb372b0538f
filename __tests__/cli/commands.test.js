import fs from 'node:fs'
import path from 'node:path'
import { exists, list, listFile, program, read, ROOT, sample, scratch, write } from '../support/files.js'
import {
  appOf,
  buildsOf,
  CLI,
  cmany,
  needs,
  outputOf,
  PATH,
  start,
  succeeds,
  which,
} from '../support/tools.js'

const lines = (text) => text.trim().split('\n')

describe('with two configured builds', () => {
  const ITEMS = ['-t', 'Debug,Release']
  let folder, debug, release
  const run = async (...args) => (await succeeds(cmany(folder, args))).stdout

  beforeAll(async () => {
    folder = scratch(
      program('"%d", N', 'add_executable(tool main.c)\nenable_testing()\nadd_test(NAME runs COMMAND app)'),
    )
    ;[debug, release] = await buildsOf(folder, ITEMS)
    await run('c', ...ITEMS, '-D', 'N=1')
  })

  test('the show commands', async () => {
    const same = [...ITEMS, '-D', 'N=1']
    expect(lines(await run('sn', ...same))).toEqual([debug.name, release.name])
    expect(lines(await run('sb', ...same))).toEqual([debug.name, release.name])
    expect(JSON.parse(await run('sd', '--json', ...same))).toEqual([debug.build_dir, release.build_dir])
    expect(lines(await run('sv', 'CMAKE_BUILD_TYPE', ...same))).toEqual([
      `${debug.name}: CMAKE_BUILD_TYPE=Debug`,
      `${release.name}: CMAKE_BUILD_TYPE=Release`,
    ])
    expect(JSON.parse(await run('st', '--json', ...same))[debug.name]).toEqual(['app', 'tool'])
    expect(Object.keys(debug)).toEqual(
      'name planned_name system architecture compiler build_type variant generator toolchain cmake_vars defines cflags cxxflags ldflags build_dir install_dir'.split(
        ' ',
      ),
    )
  })

  test('build takes targets, and --name one build by either name', async () => {
    await run('b', 'tool', ...ITEMS, '-D', 'N=1', '--name', debug.planned_name)
    expect([
      exists(debug.build_dir, 'tool'),
      exists(debug.build_dir, 'app'),
      exists(release.build_dir, 'tool'),
    ]).toEqual([true, false, false])
    expect(await run('sn', ...ITEMS, '--name', release.name)).toBe(`${release.name}\n`)
  })

  test('the re- commands take existing build directories by glob, with the flags that made them', async () => {
    expect(await run('rc', '*Release')).not.toContain(debug.name)
    await run('rb', '*Release')
    expect(await outputOf(path.join(release.build_dir, 'app'))).toBe('1')
    await succeeds(cmany(scratch(), ['ri', '-B', path.join(folder, 'build')]))
    expect([list(debug.install_dir), list(release.install_dir)]).toEqual([['bin/app'], ['bin/app']])
    expect(await cmany(folder, ['rb', '*Nothing'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(debug.name),
    })
  })

  test('run, in the build directories or the install directories', async () => {
    const same = [...ITEMS, '-D', 'N=1']
    expect(lines(await run('r', 'echo $CMANY_FULL_NAME $PWD', ...same))).toEqual(
      [debug, release].map(({ name, build_dir }) => `${name} ${build_dir}`),
    )
    expect(lines(await run('r', '--in-install', ...same, '--', 'ls', '-1'))).toEqual(['bin', 'bin'])
    expect(await run('r', './tool', '-tg', 'tool', ...same)).toBe('1\n1\n')
    expect((await cmany(folder, ['r', 'false', ...same])).status).toBe(1)
    expect((await cmany(folder, ['r', 'false', '-nc', ...same])).status).toBe(0)
  })

  test('test, xc and clean', async () => {
    expect(await run('test', '-D', 'N=1')).toContain('1 test passed')
    await run('xc', '-D', 'N=1')
    expect(read(release.build_dir, 'compile_commands.json')).toContain('-DN=1')
    await run('clean')
    expect([release.build_dir, release.install_dir, debug.build_dir].map((each) => exists(each))).toEqual([
      false,
      false,
      true,
    ])
  })
})

test('a second run does no needless work, and a changed or dropped setting takes effect', async () => {
  const folder = scratch({
    ...program('"%d %d", V, M', 'set(V 0 CACHE STRING "")\ntarget_compile_definitions(app PRIVATE V=${V})'),
    'tc.cmake': 'set(CMAKE_C_FLAGS_INIT -DM=7)',
  })
  const prints = async (...args) => outputOf(await appOf(folder, args))
  expect(await prints('-V', 'V=1', '-D', 'M=1')).toBe('1 1')
  const again = await succeeds(cmany(folder, ['install', '--verbose', '-V', 'V=1', '-D', 'M=1', '-j', '1']))
  expect(again.stdout).toMatch(/configuration is up to date[^]*no work to do[^]*Up-to-date/)
  expect(await prints('-D', 'M=2')).toBe('0 2')
  expect(await prints('-T', 'tc.cmake')).toBe('0 7')
  write(folder, { 'tc.cmake': 'set(CMAKE_C_FLAGS_INIT -DM=8)' })
  expect(await prints('-T', 'tc.cmake')).toBe('0 8')
  expect(await prints('-D', 'M=3', '-G', which('make') ? 'Unix Makefiles' : 'Ninja Multi-Config')).toBe('0 3')
})

test('a removed install rule leaves nothing, and a file of the user stays', async () => {
  const folder = scratch(program(undefined, 'install(FILES main.c DESTINATION share/doc)'))
  const installDir = path.resolve(await appOf(folder, []), '../..')
  write(installDir, { 'notes.txt': '' })
  write(folder, program())
  await appOf(folder, [])
  expect([list(installDir), exists(installDir, 'share')]).toEqual([['bin/app', 'notes.txt'], false])
})

test('--dry-run prints commands that a shell can run, and makes nothing itself', async () => {
  const folder = scratch(program('"%s", MSG'))
  const { stdout } = await succeeds(
    cmany(folder, ['install', '--dry-run', '-D', 'MSG="it\'s $x"', '-C', 'O2']),
  )
  expect(exists(folder, 'build')).toBe(false)
  await succeeds(start('sh', ['-e'], { cwd: folder, input: stdout }))
  expect(await outputOf(path.join((await buildsOf(folder, []))[0].install_dir, 'bin/app'))).toBe("it's $x")
})

test('spaces, accents and glob characters in the project, build and compiler paths', async () => {
  const root = scratch({ 'my tööls [1]/gcc': `#!/bin/sh\nexec ${which('cc')} "$@"\n` })
  const project = write(path.join(root, 'prö ject [x]'), program())
  const args = [
    path.join(project, 'CMakeLists.txt'),
    '-c',
    `${root}/my tööls [1]/gcc: -C wall`,
    '--build-root',
    'b ü*',
    '-I',
    'i ö?',
  ]
  const app = await appOf(root, args)
  expect([app.includes('/i ö?/'), await outputOf(app)]).toEqual([true, 'hello'])
})

test('the file comes first, then CMANY_PFX_ARGS, CMANY_ARGS and the arguments', async () => {
  const folder = scratch({
    'p/cmany.yml': 'project: {build_types: [Debug], defines: [A=1, B=1, C=1, D=1]}',
    'more.yml': 'project: {variants: [v]}',
  })
  const env = { CMANY_PFX_ARGS: '-D B=2,C=2', CMANY_ARGS: '-D C=3,D=3 \\\n -P p' }
  expect(await buildsOf(folder, ['-D', 'D=4', '--config-file', 'more.yml'], env)).toMatchObject([
    { build_type: 'Debug', variant: 'v', defines: ['A=1', 'B=2', 'C=3', 'D=4'] },
  ])
  expect(await buildsOf(folder, ['p', '--no-default-config'])).toMatchObject([
    { build_type: 'Release', defines: [] },
  ])
})

test.each([
  ['a byte-order mark and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
])('cmany.yml and presets may be saved with %s', async (_, encode) => {
  const presets = JSON.stringify({ version: 3, configurePresets: [{ name: 'été' }] }, null, 2)
  const folder = scratch({
    'cmany.yml': encode('project:\n  variants:\n    - café: -V V=1.10\n  presets: all\n'),
    'CMakePresets.json': encode(presets),
  })
  const { include } = JSON.parse((await succeeds(cmany(folder, ['plan']))).stdout)
  expect(include.map(({ variant, cmany }) => [variant, cmany.builds[0].flags])).toEqual([
    ['café', { 'cmake-vars': ['V=1.10'] }],
    ['été', { preset: ['été'] }],
  ])
})

test.each([
  [Buffer.from('project:\n  variants: café', 'latin1'), /cmany.yml, line 2.*Save the file as UTF-8/],
  ['#'.repeat(300_000), /the limit is 262144/],
])('a file that cannot be read is refused (%#)', async (content, message) => {
  expect(await cmany(scratch({ 'cmany.yml': content }), ['sn'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  })
})

test('a tree of format 1 is built again with its flags', async () => {
  const folder = scratch(program('"%d%d", A, B'))
  const [{ build_dir }] = await buildsOf(folder, ['-t', 'Debug', '-v', 'old'])
  write(build_dir, {
    '.cmany/tree.json': read(ROOT, '__tests__/samples/format-1/tree.json').replace('@CWD@', folder),
  })
  await succeeds(cmany(folder, ['rebuild']))
  expect(await outputOf(path.join(build_dir, 'app'))).toBe('12')
})

test('--explain gives the reasons, and another platform is skipped unless it is asked for by name', async () => {
  const folder = scratch()
  const args = ['sn', '-s', 'linux,mac,windows', '-t', 'Debug,Release', '-xt', 'Debug']
  const { stdout, stderr } = await succeeds(cmany(folder, [...args, '--explain']))
  expect(lines(stdout)).toHaveLength(1)
  expect(stderr).toMatch(
    /dropped \S+-Debug: the filter "-xt Debug"[^]*skipped windows-x86_64-default-Release: it is for windows/,
  )
  expect(await cmany(folder, [...args, '--name', 'windows-x86_64-default-Release'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('cannot be built on this machine'),
  })
})

test('a build path in a regular expression gets the hint, and --plain-names mends it', async () => {
  const folder = scratch({
    'CMakeLists.txt': listFile('string(REGEX REPLACE "^${PROJECT_BINARY_DIR}" "" rest "x")', 'NONE'),
  })
  expect((await cmany(folder, ['c'])).stderr).toContain('use --plain-names')
  expect((await succeeds(cmany(folder, ['c', '--plain-names']))).stdout).toMatch(/xx\d+-Release: ok/)
})

test.each([
  [['build', 'nowhere/'], /no CMakeLists.txt.*is not a folder/],
  [['build', '-P', 'src'], /no CMakeLists.txt: .*src holds greeting.cpp/],
  [['build', '-T', 'tool.cmake'], /"tool.cmake" was not found: .* holds .*CMakeLists.txt/],
  [['build', '-c', 'g++-99'], /"g\+\+-99" was not found. This machine has .*\+\+/],
  [['build', '-G', 'Ninj'], /no generator "Ninj". Did you mean "Ninja"/],
  [['biuld'], /Did you mean "build"/],
])('%j is one clear error that lists what is there', async (args, message) => {
  const { status, stderr } = await cmany(scratch(sample('greeter')), args)
  expect([status, lines(stderr).length, stderr]).toEqual([2, 1, expect.stringMatching(message)])
})

test('a missing CMake is one clear error', async () => {
  const bin = scratch({ 'c++': `#!/bin/sh\nPATH='${PATH}' exec c++ "$@"\n` })
  expect(await cmany(scratch(program()), ['build'], { PATH: bin })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('CMake was not found'),
  })
})

test('help, for every command and topic, and --version', async () => {
  const help = async (...args) => (await succeeds(cmany(ROOT, args))).stdout
  const overview = await help('help')
  expect(
    new Set([
      await help('help', 'build'),
      await help('h', 'b'),
      await help('build', '-h'),
      await help('build', '--help'),
    ]).size,
  ).toBe(1)
  for (const topic of lines(overview).at(-1).trim().split(', ')) expect(await help('h', topic)).toMatch(/^# /)
  expect(await help('--version')).toBe(`cmany ${JSON.parse(read(ROOT, 'package.json')).version}\n`)
})

needs(
  'bash',
  'zsh',
  'fish',
)('completion works in bash, zsh and fish', async () => {
  const folder = scratch({ cmany: `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"\n` })
  const inShell = (shell, script) =>
    outputOf(shell, ['-c', script], { env: { PATH: `${folder}:${PATH}`, HOME: folder } })
  const bash =
    'source <(cmany completion bash); COMP_WORDS=(cmany b -t Debug,Rele); COMP_CWORD=3; _cmany; echo $COMPREPLY'
  expect(await inShell('bash', bash)).toBe('Debug,Release\n')
  expect(await inShell('zsh', 'source <(cmany completion zsh); echo $_comps[cmany]')).toContain('_cmany')
  expect(await inShell('fish', 'cmany completion fish | source; complete -C "cmany reb"')).toMatch(
    /^rebuild\t/,
  )
  expect(fs.statSync(CLI).mode & 0o100).toBeTruthy()
})
