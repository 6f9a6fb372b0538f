import path from 'node:path'
import { program, scratch } from '../support/files.js'
import { runAction } from '../support/runner.js'
import { IN_CI, needs, outputOf, PATH, start, succeeds, which } from '../support/tools.js'

test('with nothing missing, starts no package manager', async () => {
  const bin = scratch({ 'apt-get': '#!/bin/sh\necho apt ran; exit 1\n' })
  const { stdout } = await succeeds(
    runAction(
      scratch(program()),
      { command: 'configure' },
      { env: { RUNNER_ENVIRONMENT: 'github-hosted', PATH: `${bin}:${PATH}` } },
    ),
  )
  expect(stdout).not.toContain('apt ran')
})

test('is the default on hosted runners only', async () => {
  const bin = scratch({
    'apt-get': '#!/bin/sh\necho apt ran "$@"\n',
    sudo: '#!/bin/sh\nshift; exec "$@"\n',
  })
  const on = (RUNNER_ENVIRONMENT) =>
    runAction(
      scratch(program()),
      { compilers: 'clang++-99' },
      { env: { RUNNER_ENVIRONMENT, PATH: `${bin}:${PATH}` } },
    )
  expect((await on('github-hosted')).stdout).toMatch(/apt ran install .* clang-99$/m)
  expect((await on('self-hosted')).stdout).not.toContain('apt ran')
})

// This one changes the machine: it removes these packages, for the action to install them.
needs(IN_CI)('installs a versioned gcc, its 32-bit libraries and --packages with apt, for real', async () => {
  await start('apt-get', ['remove', '-y', 'g++-11', 'g++-11-multilib', 'libxxhash-dev'])
  expect(which('g++-11')).toBeUndefined()
  const inputs = { setup: true, compilers: 'g++-11: --packages libxxhash-dev', architectures: 'x86' }
  const files = {
    ...program(),
    'main.c':
      '#include <stdio.h>\n#include <xxhash.h>\nint main(void) { printf("%d %d", __GNUC__, (int)sizeof(void *)); }',
  }
  const { outputs } = await succeeds(runAction(scratch(files), inputs))
  expect(outputs['full-name']).toMatch(/^linux-x86-g\+\+11\./)
  expect(await outputOf('qemu-i386', [path.join(outputs['install-dir'], 'bin/app')])).toBe('11 4')
})
