import { list, read, sample, scratch } from '../support/files.js'
import { download, downloadTree, runAction } from '../support/runner.js'
import { startService } from '../support/service.js'
import { needs, outputOf, succeeds } from '../support/tools.js'

needs('dpkg', 'bsdtar')(
  'packages go up as a second artifact, and run has the names and folders',
  async () => {
    const service = await startService()
    const run =
      'echo "$CMANY_NAME $CMANY_BUILD_DIR" > "$CMANY_INSTALL_DIR/ran.txt"\ntest "$PWD" = "$CMANY_BUILD_DIR"'
    const { outputs } = await succeeds(
      runAction(scratch(sample('greeter')), { package: 'TGZ, DEB', run }, { service }),
    )
    expect(list(await download(service, outputs['packages-artifact-name']))).toEqual([
      'greeter-1.2.0-Linux.deb',
      'greeter-1.2.0-Linux.tar.gz',
    ])
    const tree = await downloadTree(service, outputs.name, 'bsdtar')
    expect([read(tree, 'ran.txt'), await outputOf(`${tree}/bin/greet`)]).toEqual([
      `${outputs.name} ${outputs['build-dir']}\n`,
      'Hello, world!\n',
    ])
  },
)
