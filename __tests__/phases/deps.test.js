import { machineOf, toolchain } from '../support/cross.js'
import { listFile, program, scratch, write } from '../support/files.js'
import { appOf, cmany, needs, outputOf, succeeds } from '../support/tools.js'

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
