import { exists, listFile, scratch } from '../support/files.js'
import { buildsOf, cmany, needs } from '../support/tools.js'

describe('a consumer', () => {
  const library = (includes) => ({
    'CMakeLists.txt': listFile(`add_library(part SHARED part.c)
target_include_directories(part INTERFACE ${includes})
install(TARGETS part EXPORT part DESTINATION lib)
install(FILES part.h DESTINATION include)
install(EXPORT part FILE part-config.cmake DESTINATION lib/cmake/part)`),
    'part.h': 'int part(void);\n',
    'part.c': 'int part(void) { return GIVEN; }\n',
    'use/CMakeLists.txt': listFile(
      'find_package(part REQUIRED)\nadd_executable(use use.c)\ntarget_link_libraries(use part)\nenable_testing()\nadd_test(NAME use COMMAND use)',
    ),
    'use/use.c':
      '#include <part.h>\nint main(void) { return part() != GIVEN || __STDC_VERSION__ != 199901 || GIVEN == 9; }\n',
  })
  const install = (folder, given) =>
    cmany(folder, ['install', '--consumer', 'use', '--standards', 'c99', '-D', `GIVEN=${given}`])

  test("is built with the build's flags and standard, and its tests run", async () => {
    const folder = scratch(library('$<INSTALL_INTERFACE:include>'))
    expect(await install(folder, 1)).toMatchObject({ status: 0, stderr: '' })
    expect((await install(folder, 9)).stderr).toContain(
      'the consumer failed against a relocated install: 1 test failed: use',
    )
  })

  test('fails on a package that works only where it was installed, which is then put back', async () => {
    const folder = scratch(library('$<INSTALL_INTERFACE:${CMAKE_INSTALL_PREFIX}/include>'))
    expect(await install(folder, 1)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('works only there'),
    })
    const [{ install_dir }] = await buildsOf(folder, ['--standards', 'c99'])
    expect(exists(install_dir, 'include/part.h')).toBe(true)
  })
})

describe('an install directory with two chained libraries and a program', () => {
  const test = needs(process.platform === 'linux', 'objdump')
  const install = (lines) => {
    const folder = scratch({
      'CMakeLists.txt':
        listFile(`add_library(low SHARED low.c)\nadd_library(high SHARED high.c)\ntarget_link_libraries(high PRIVATE low)
add_executable(tool use/use.c)\ntarget_link_libraries(tool high)\n${lines}
install(TARGETS low high tool EXPORT high LIBRARY DESTINATION lib64)\ninstall(EXPORT high FILE high-config.cmake DESTINATION share/high)`),
      'low.c': 'int low(void) { return 0; }',
      'high.c': 'int low(void);\nint high(void) { return low(); }',
      'use/CMakeLists.txt': listFile(
        'find_package(high REQUIRED)\nadd_executable(use use.c)\ntarget_link_libraries(use high)\nenable_testing()\nadd_test(NAME use COMMAND use)',
      ),
      'use/use.c': 'int high(void);\nint main(void) { return high(); }',
    })
    return cmany(folder, ['install', '--consumer', 'use'])
  }
  const rpath = (value) => `set_target_properties(tool PROPERTIES INSTALL_RPATH "${value}")`
  const pc = (flags) =>
    `file(WRITE \${PROJECT_BINARY_DIR}/high.pc "prefix=\${CMAKE_INSTALL_PREFIX}\\nCflags: ${flags}\\n")\ninstall(FILES \${PROJECT_BINARY_DIR}/high.pc DESTINATION share/pkgconfig)`

  test('passes in lib64', async () => {
    expect(
      await install(
        `${rpath('${CMAKE_INSTALL_PREFIX}/lib64;$ORIGIN/../lib64')}\n${pc('-I${CMAKE_INSTALL_PREFIX}/include')}`,
      ),
    ).toMatchObject({ status: 0, stderr: '' })
  })

  test.each([
    [pc('-I${PROJECT_SOURCE_DIR}'), 'share/pkgconfig/high.pc names a path in the sources'],
    [rpath('${CMAKE_INSTALL_PREFIX}/lib64'), 'bin/tool finds libhigh.so only through its RPATH'],
  ])('fails if it cannot be moved: %#', async (lines, message) => {
    expect(await install(lines)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) })
  })
})
