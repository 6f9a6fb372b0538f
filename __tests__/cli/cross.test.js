import { machineOf, toolchain } from '../support/cross.js'
import { listFile, program, sample, scratch, write } from '../support/files.js'
import { appOf, buildsOf, cmany, needs, outputOf, succeeds } from '../support/tools.js'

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
