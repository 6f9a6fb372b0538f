import fs from 'node:fs'
import { listFile, program, sample, scratch, write } from '../support/files.js'
import { appOf, buildsOf, cmany, needs, outputOf, succeeds } from '../support/tools.js'

const toolchain = (triplet, more = '') => `set(CMAKE_SYSTEM_NAME Linux)
set(prefix ${triplet})
set(CMAKE_C_COMPILER \${prefix}-gcc)
set(CMAKE_CXX_COMPILER \${prefix}-g++)
set(CMAKE_FIND_ROOT_PATH /usr/\${prefix})
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
${more}`

const MACHINES = { 3: 'x86', 40: 'arm', 62: 'x86_64', 183: 'arm64' }
const machineOf = (file) => MACHINES[fs.readFileSync(file).readUInt16LE(18)]
const unversioned = (name) => name.replace(/\d+\.\d+/, '')

describe("the manual's ARM examples", () => {
  const test = needs('arm-linux-gnueabihf-g++', '/usr/lib32/libc.so')
  // gcc has since dropped plain armv5, and a hard-float compiler must be told of an FPU.
  const [V5, V7] = ['-C -march=armv5te+fp,-marm', '-C -march=armv7-a+fp']
  const folder = () => scratch({ ...program(), 'arm.cmake': toolchain('arm-linux-gnueabihf') })
  async function install(args) {
    const builds = JSON.parse((await succeeds(cmany(folder(), ['install', '--json', ...args]))).stdout)
    return Object.fromEntries(
      builds.map(({ name, install_dir }) => [unversioned(name), machineOf(`${install_dir}/bin/app`)]),
    )
  }

  test('a toolchain on the system', async () => {
    const builds = await buildsOf(folder(), [
      '--systems',
      'linux: -T arm.cmake',
      '--architectures',
      `armv5: ${V5}`,
      '--architectures',
      `armv7: ${V7}`,
    ])
    expect(builds.map(({ name }) => unversioned(name))).toEqual([
      'linux-armv5-arm-linux-gnueabihf-g++-Release',
      'linux-armv7-arm-linux-gnueabihf-g++-Release',
    ])
  })

  test('a second system beside the native one', async () => {
    const args = [
      '-s',
      'linux',
      '-a',
      'x86,x86_64',
      '-s',
      'linux_arm: -T arm.cmake -xa x86,x86_64',
      '-a',
      `armv5: ${V5}`,
      '-a',
      `armv7: ${V7}`,
      '-xb',
      'linux_arm-.*x86,linux-.*arm',
    ]
    expect(await install(args)).toEqual({
      'linux-x86-g++-Release': 'x86',
      'linux-x86_64-g++-Release': 'x86_64',
      'linux_arm-armv5-arm-linux-gnueabihf-g++-Release': 'arm',
      'linux_arm-armv7-arm-linux-gnueabihf-g++-Release': 'arm',
    })
  })

  test('a toolchain on the architecture', async () => {
    expect(
      await install(['-a', 'x86_64,arm: -T arm.cmake', '-v', 'none: -xa arm', '-v', `armv5: ${V5} -ia arm`]),
    ).toEqual({
      'linux-x86_64-g++-Release': 'x86_64',
      'linux-arm-arm-linux-gnueabihf-g++-Release-armv5': 'arm',
    })
  })
})

needs('aarch64-linux-gnu-g++')(
  'a cross compiler needs no toolchain, and a native binary never gets a foreign name',
  async () => {
    const folder = scratch({ ...program(), 'plain.cmake': 'set(NOTHING 1)' })
    expect(machineOf(await appOf(folder, ['-a', 'arm64', '-c', 'g++,aarch64-linux-gnu-gcc']))).toBe('arm64')
    expect(await cmany(folder, ['sn', '-a', 'arm64', '-T', 'plain.cmake'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('it is for arm64'),
    })
  },
)

needs('aarch64-linux-gnu-g++', 'qemu-aarch64')(
  'a cross build tests through its emulator, or says that it did not',
  async () => {
    const emulator = 'set(CMAKE_CROSSCOMPILING_EMULATOR qemu-aarch64 -L /usr/aarch64-linux-gnu)'
    const folder = scratch({
      ...sample('greeter'),
      'with.cmake': toolchain('aarch64-linux-gnu', emulator),
      'without.cmake': toolchain('aarch64-linux-gnu'),
    })
    const { stdout } = await succeeds(
      cmany(folder, ['test', '-a', 'arm64', '-v', 'with: -T with.cmake', '-v', 'without: -T without.cmake']),
    )
    expect(stdout).toMatch(/-with: ok .*1 test passed/)
    expect(stdout).toMatch(/-without: The tests were not run: this is a cross build/)
  },
)

needs('g++', 'clang++')(
  'each compiler brings its C compiler, also under a toolchain that sets none',
  async () => {
    const folder = scratch({ ...program('__VERSION__'), 'plain.cmake': '' })
    const builds = JSON.parse(
      (await succeeds(cmany(folder, ['install', '--json', '-c', 'gcc,g++,clang++', '-T', 'plain.cmake'])))
        .stdout,
    )
    expect(builds.map(({ compiler }) => unversioned(compiler))).toEqual(['g++', 'clang++'])
    expect(
      await Promise.all(
        builds.map(async ({ install_dir }) => /clang/i.test(await outputOf(`${install_dir}/bin/app`))),
      ),
    ).toEqual([false, true])

    write(folder, { 'CMakeLists.txt': `set(CMAKE_C_COMPILER gcc)\n${listFile('')}` })
    expect(await cmany(folder, ['configure', '-c', 'clang++', '-B', 'other'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/CMake took \S+gcc instead of \S+clang/),
    })
  },
)

describe('--deps', () => {
  const library = (value) => ({
    'lib/CMakeLists.txt': listFile(
      'add_library(dep dep.c)\ninstall(TARGETS dep EXPORT depConfig DESTINATION lib)\ninstall(EXPORT depConfig DESTINATION lib/cmake/dep)',
    ),
    'lib/dep.c': `int dep(void) { return ${value}; }`,
  })
  const main = {
    ...program('"%d", dep()', 'find_package(dep REQUIRED)\ntarget_link_libraries(app dep)'),
    'main.c': '#include <stdio.h>\nint dep(void);\nint main(void) { printf("%d", dep()); }',
  }

  test("an ExternalProject is built with each build's flags, kept apart, and built again when it changes", async () => {
    const superbuild = listFile(
      'include(ExternalProject)\nExternalProject_Add(dep SOURCE_DIR ${PROJECT_SOURCE_DIR}/../lib CMAKE_ARGS -DCMAKE_INSTALL_PREFIX=${CMAKE_INSTALL_PREFIX})',
      'NONE',
    )
    const folder = scratch({ ...main, ...library('N'), 'extern/CMakeLists.txt': superbuild })
    const args = [
      '--deps',
      'extern/CMakeLists.txt',
      '--deps-prefix',
      'prefix',
      '-v',
      'one: -D N=1',
      '-v',
      'two: -D N=2',
    ]
    async function values() {
      const builds = JSON.parse((await succeeds(cmany(folder, ['install', '--json', ...args]))).stdout)
      return Promise.all(builds.map(({ install_dir }) => outputOf(`${install_dir}/bin/app`)))
    }
    expect(await values()).toEqual(['1', '2'])
    expect((await cmany(folder, ['build', '--verbose', ...args])).stdout).toMatch(
      /dependencies are up to date[^]*no work to do/,
    )
    write(folder, library('N * 10'))
    expect(await values()).toEqual(['10', '20'])
  })

  needs('aarch64-linux-gnu-g++')(
    'are built with the toolchain, and found in spite of its roots',
    async () => {
      const folder = scratch({ ...main, ...library(1), 'arm.cmake': toolchain('aarch64-linux-gnu') })
      expect(machineOf(await appOf(folder, ['-a', 'arm64: -T arm.cmake', '--deps', 'lib']))).toBe('arm64')
    },
  )

  test('with nothing to install are fine, and failing ones fail the build', async () => {
    const folder = scratch({
      ...program(),
      ...library('broken'),
      'empty/CMakeLists.txt': listFile('', 'NONE'),
    })
    expect((await cmany(folder, ['build', '--deps', 'empty'])).status).toBe(0)
    expect(await cmany(folder, ['build', '--deps', 'lib'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('building the dependencies failed'),
    })
  })
})
