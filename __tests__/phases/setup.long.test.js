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

test('brings what -X libc++ needs, and names an image for a compiler that it cannot get', async () => {
  const bin = scratch({
    'apt-get':
      '#!/bin/sh\necho apt ran "$@"\n[ "$1" = update ] || { echo "E: Unable to locate package clang-99"; exit 100; }\n',
    sudo: '#!/bin/sh\nshift; exec "$@"\n',
  })
  const inputs = { setup: true, compilers: 'clang++-99: -X libc++' }
  const { stdout, errors } = await runAction(scratch(program()), inputs, { env: { PATH: `${bin}:${PATH}` } })
  expect(stdout).toMatch(/apt ran install .* clang-99 libc\+\+-99-dev libc\+\+abi-99-dev$/m)
  expect(errors).toMatch(/Set-up cannot get clang\+\+-99.*--container silkeh\/clang:99/)
})

needs('clang++')("finds Homebrew's clang++-N, which is not on PATH", async () => {
  // Homebrew is a stand-in that only tells a prefix.
  const driver = (name) => `#!/bin/sh\nexec ${which(name)} "$@"\n`
  const prefix = scratch({ 'bin/clang++': driver('clang++'), 'bin/clang': driver('clang') })
  const bin = scratch({ brew: `#!/bin/sh\n[ "$*" = "--prefix llvm@98" ] && echo ${prefix}\n` })
  const inputs = { command: 'configure', compilers: 'clang++-98' }
  const { stdout } = await succeeds(
    runAction(scratch(program()), inputs, { env: { PATH: `${bin}:${PATH}` } }),
  )
  expect(stdout).toContain(`-DCMAKE_C_COMPILER=${prefix}/bin/clang `)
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
