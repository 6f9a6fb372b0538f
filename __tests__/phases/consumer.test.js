import { exists, listFile, scratch } from '../support/files.js'
import { buildsOf, cmany } from '../support/tools.js'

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
      'the consumer failed against a moved copy of the install tree: 1 test failed: use',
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
