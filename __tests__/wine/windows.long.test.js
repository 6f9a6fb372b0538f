import path from 'node:path'
import { listFile, sample, scratch } from '../support/files.js'
import { checkout, downloadTree } from '../support/runner.js'
import { startService } from '../support/service.js'
import { cmany, IN_CI, needs, start, succeeds } from '../support/tools.js'
import { onLinux, onWindows, TOOLS, windowsMachine, wine, WINE_ENV } from '../support/wine.js'

const test = needs(IN_CI, 'wine', 'x86_64-w64-mingw32-g++', `${TOOLS}/ready`)

// There is no Windows SDK here, so the program uses no C library, and answers with its exit status.
const project = (value) => ({
  'CMakeLists.txt': `set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)\n${listFile(`
if(NOT "$ENV{FROM_VCVARS}" STREQUAL "a=b")
  message(FATAL_ERROR "the environment of vcvarsall is missing")
endif()
set(CMAKE_C_STANDARD_LIBRARIES "")
add_library(value value.c other.c)
add_executable(app main.c)
target_link_libraries(app value)
target_link_options(app PRIVATE /entry:start /nodefaultlib /manifest:no)
install(TARGETS app)`)}`,
  'Value.h': `#define VALUE ${value}\n`,
  'value.c': '#include "VALUE.H"\nint value(void) { return VALUE + sizeof MSG; }\n',
  'other.c': 'int other;\n',
  'main.c': 'int value(void);\nint start(void) { return value(); }\n',
})
const statusOf = async (tree) => (await wine([path.join(tree, 'bin/app.exe')], { cwd: tree })).status

let machine
const windows = async () => (machine ??= await windowsMachine())
afterAll(() => machine && start('wineserver', ['--kill'], { env: WINE_ENV }))

test('the action plans, builds, caches and uploads as a Windows process, and then builds warm', async () => {
  const { action } = await windows()
  const [service, workspace] = [await startService(), path.join(scratch(), 'My Work')]
  const plan = await succeeds(
    action(checkout(workspace, {}), {
      command: 'plan',
      systems: 'windows',
      compilers: 'clang-cl: -D MSG="a $b #1"',
    }),
  )
  const [matrix] = JSON.parse(plan.outputs.matrix).include

  async function job(value) {
    service.artifacts.clear()
    const { outputs } = await succeeds(action(checkout(workspace, project(value)), { matrix }, { service }))
    return [
      outputs['full-name'],
      outputs['cache-hit'],
      outputs.compiled,
      await statusOf(await downloadTree(service, matrix.name)),
    ]
  }
  expect(await job(10)).toEqual(['windows-x86_64-clang-cl15.0-Release', 'false', '3', 18])
  expect(await job(20)).toEqual(['windows-x86_64-clang-cl15.0-Release', 'true', '1', 28])
})

test('the command line takes a compiler by its drive letter, and runs commands through cmd', async () => {
  const { cmany, root } = await windows()
  const folder = scratch(project(1))
  const items = ['-c', `${onWindows(root)}\\Visual Studio\\VC\\bin\\clang-cl.exe: -D MSG="x" -C O2`]
  const { output } = await succeeds(
    cmany(folder, ['run', '--in-install', 'echo %CMANY_INSTALL_DIR%', ...items]),
  )
  expect(await statusOf(onLinux(output.trim().split('\n').at(-1)))).toBe(3)
})

test("the default is MSVC, never MinGW's gcc, and an error of vcvarsall is one even with exit status 0", async () => {
  const { cmany } = await windows()
  const folder = scratch(project(1))
  expect(await cmany(folder, ['sn'])).toMatchObject({
    status: 2,
    output: expect.stringContaining('the compiler "cl" was not found'),
  })
  expect(await cmany(folder, ['sn', '-c', 'msvc'], { BROKEN_STUDIO: '1' })).toMatchObject({
    status: 2,
    output: expect.stringContaining('Toolset directory was not found'),
  })
})

test("Visual Studio's aliases become generator arguments, if that CMake has the generator", async () => {
  const { cmany } = await windows()
  const folder = scratch(project(1))
  const { output } = await succeeds(cmany(folder, ['build', '--dry-run', '-c', 'vs2022_32_v142']))
  expect(output).toMatch(
    /^# windows-x86-vs2022_v142-Release\n.* -G 'Visual Studio 17 2022' -A Win32 -T v142 .*\n.* --config Release/,
  )
  expect((await cmany(folder, ['build', '-c', 'vs2026'])).output).toContain(
    'Visual Studio 18 2026 needs CMake 4.2',
  )
  expect((await cmany(folder, ['build', '-c', 'vs2010'])).output).toContain(
    'has no generator "Visual Studio 10 2010"',
  )
})

test('a MinGW cross build from Linux runs its tests through Wine', async () => {
  const args = [
    'test',
    '-s',
    'windows',
    '-c',
    'x86_64-w64-mingw32-g++',
    '-X',
    'static_stdlib',
    '-V',
    'CMAKE_CROSSCOMPILING_EMULATOR=wine',
  ]
  expect((await succeeds(cmany(scratch(sample('greeter')), args, WINE_ENV))).stdout).toMatch(
    /windows-x86_64-x86_64-w64-mingw32-g\+\+\d+\.\d+-Release: ok .*1 test passed/,
  )
})
