// Windows and macOS, cross-compiled with clang and lld. There is no SDK, so the programs use no C library.
import fs from 'node:fs'
import path from 'node:path'
import { listFile, scratch, write } from '../support/files.js'
import { needs, NEWEST, outputOf } from '../support/tools.js'
import { cachedProject } from '../support/warm.js'

const LINKS = { 'clang-cl': 'clang-14', lipo: 'llvm-lipo-14', install_name_tool: 'llvm-install-name-tool-14' }
const test = needs('clang-14', 'lld-link', 'llvm-lib', 'llvm-objdump', ...NEWEST.needs)

const WINDOWS = (bin) => `set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)
set(CMAKE_C_COMPILER ${bin}/clang-cl)
set(CMAKE_LINKER /usr/bin/lld-link)
set(CMAKE_AR /usr/bin/llvm-lib)
set(CMAKE_RC_COMPILER /usr/bin/llvm-rc)
set(CMAKE_MT /usr/bin/llvm-mt)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
set(CMAKE_C_STANDARD_LIBRARIES "" CACHE STRING "")
set(CMAKE_EXE_LINKER_FLAGS_INIT "/nodefaultlib /entry:main /manifest:no")`

const MAC = () => `set(CMAKE_SYSTEM_NAME Darwin)
set(CMAKE_SYSTEM_VERSION 22.0.0)
set(CMAKE_C_COMPILER /usr/bin/clang-14)
set(CMAKE_C_COMPILER_TARGET arm64-apple-macos12)
set(CMAKE_OSX_ARCHITECTURES "arm64;x86_64" CACHE STRING "")
set(CMAKE_C_COMPILER_WORKS 1)
set(CMAKE_C_ABI_COMPILED 1)`

async function crossProject(toolchain, files, inputs) {
  const bin = scratch()
  for (const [name, program] of Object.entries(LINKS))
    fs.symlinkSync(`/usr/bin/${program}`, path.join(bin, name))
  const env = { PATH: `${bin}:${NEWEST.env.PATH}` }
  const fixed = { toolchain: 'cross.cmake', command: 'build', ...inputs }
  return { bin, project: await cachedProject({ ...files, 'cross.cmake': toolchain(bin) }, fixed, { env }) }
}

/** The four-digit numbers in a file's code. */
const numbersIn = async ({ outputs }, file, ...args) =>
  (
    await outputOf('llvm-objdump', [
      '-d',
      '--no-print-imm-hex',
      ...args,
      path.join(outputs['build-dir'], file),
    ])
  ).match(/(?<=[$#])\d{4}\b/g)

test('Windows: a precompiled header, a library on LIBPATH, a resource, and a header that Ninja filters out', async () => {
  const outside = path.join(scratch(), 'Program Files')
  const lines = `set(CMAKE_DEPFILE_FLAGS_C /showIncludes)
set(CMAKE_C_DEPFILE_FORMAT msvc)
add_custom_command(OUTPUT made.c COMMAND \${CMAKE_COMMAND} -E copy \${PROJECT_SOURCE_DIR}/made.in made.c)
add_executable(app main.c made.c idle.c app.rc)
target_precompile_headers(app PRIVATE common.h)
target_include_directories(app PRIVATE "${outside}")
target_link_directories(app PRIVATE "${outside}")
target_link_libraries(app vendor)`
  const { bin, project } = await crossProject(
    WINDOWS,
    {
      'CMakeLists.txt': listFile(lines, 'C RC'),
      'common.h': 'int made(void), vendor(void);\n',
      'main.c': '#include <vendor.h>\nint main(void) { return made() == vendor() ? VENDOR : 0; }\n',
      'idle.c': 'int idle;\n',
      'app.rc': '1 RCDATA "data.txt"\n',
    },
    { systems: 'windows', cflags: '/GS-' },
  )
  async function build(n) {
    write(outside, {
      'vendor.h': `#define VENDOR 100${n}\n`,
      'vendor.c': `int vendor(void) { return 200${n}; }`,
    })
    await outputOf(`${bin}/clang-cl`, ['/c', '/O2', '/Zl', 'vendor.c'], { cwd: outside })
    await outputOf('llvm-lib', ['/out:vendor.lib', 'vendor.obj'], { cwd: outside })
    return project.build({ 'made.in': `int made(void) { return 300${n}; }`, 'data.txt': `data number ${n}` })
  }
  await build(1)
  const warm = await build(2)
  expect([warm.compiled, (await numbersIn(warm, 'app.exe')).sort()]).toEqual([2, ['1002', '2002', '3002']])
  expect(fs.readFileSync(path.join(warm.outputs['build-dir'], 'app.exe'), 'latin1')).toContain(
    'data number 2',
  )
})

test("Windows: cl's wider search for quoted headers, a macro that names a header, and verify", async () => {
  const lines = `add_library(idle idle.c)\nadd_executable(app src/main.c)\ntarget_include_directories(app PRIVATE api defaults)
target_link_options(app PRIVATE /debug)\ninstall(TARGETS app idle)
install(CODE "execute_process(COMMAND sleep 1)")`
  const { project } = await crossProject(
    WINDOWS,
    {
      'CMakeLists.txt': listFile(lines),
      'src/main.c': '#include "api.h"\nint main(void) { return VALUE; }\n',
      'api/api.h': '#include "config.h"\n',
      'defaults/config.h': '#define VALUE 1111\n',
      'idle.c': '#define TEXT(x) #x\n#define NAME(x) TEXT(x.h)\n#include NAME(idle)\n',
      'idle.h': '#define NEVER_USED __DATE__\nint idle;\n',
    },
    { systems: 'windows', cflags: '/GS-' },
  )
  await project.build()
  const warm = await project.build({ 'src/config.h': '#define VALUE 2222\n' })
  expect([warm.compiled, await numbersIn(warm, 'app.exe')]).toEqual([1, ['2222']])
  const verified = await project.build({}, { cache: 'verify', command: 'install' })
  expect(verified.stdout).toContain('the 2 installed files are the same warm and cold')
})

test('macOS: a header that only one slice of a universal build reads', async () => {
  const { project } = await crossProject(
    MAC,
    {
      'CMakeLists.txt': listFile('add_library(both OBJECT both.c idle.c)'),
      'both.c':
        '#ifdef __aarch64__\n#include "arm.h"\n#else\n#include "intel.h"\n#endif\nint both(void) { return VALUE; }\n',
      'idle.c': 'int idle;\n',
      'intel.h': '#define VALUE 7\n',
    },
    { systems: 'mac', architectures: 'universal' },
  )
  await project.build({ 'arm.h': '#define VALUE 1111\n' })
  const warm = await project.build({ 'arm.h': '#define VALUE 2222\n' })
  expect([
    warm.compiled,
    await numbersIn(warm, 'CMakeFiles/both.dir/both.c.o', '--macho', '--arch=arm64'),
  ]).toEqual([1, ['2222']])
})
