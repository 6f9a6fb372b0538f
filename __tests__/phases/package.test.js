import { list, listFile, scratch } from '../support/files.js'
import { download, runAction } from '../support/runner.js'
import { startService } from '../support/service.js'
import { needs, succeeds } from '../support/tools.js'

const data = (lines) => ({ 'CMakeLists.txt': listFile(lines, 'NONE'), 'x.txt': '' })

needs('dpkg')(
  'a package with an epoch, written to a folder of its own, is uploaded; no package is a failure',
  async () => {
    const service = await startService()
    const lines = (more) =>
      `install(FILES x.txt DESTINATION .)\nset(CPACK_PACKAGE_CONTACT me)\n${more}\ninclude(CPack)`
    const epoch =
      'set(CPACK_DEBIAN_FILE_NAME x_1:2.deb)\nset(CPACK_OUTPUT_FILE_PREFIX ${PROJECT_SOURCE_DIR}/out)'
    const { outputs } = await succeeds(
      runAction(scratch(data(lines(epoch))), { package: 'DEB' }, { service }),
    )
    expect(list(await download(service, outputs['packages-artifact-name']))).toEqual(['x_1%3a2.deb'])

    // The package goes among CPack's own temporary files.
    const nothing = data('set(CPACK_OUTPUT_FILE_PREFIX .cmany/packages/_CPack_Packages)\ninclude(CPack)')
    const empty = await runAction(scratch(nothing), { package: 'TGZ' })
    expect(empty.errors).toContain('CPack wrote no package')
  },
)
