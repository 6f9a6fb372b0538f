import { scratch } from '../support/files.js'
import { cmany, succeeds } from '../support/tools.js'

async function plan(files, ...args) {
  const { stdout, stderr } = await succeeds(cmany(scratch(files), ['plan', ...args]))
  const versions = JSON.parse(stdout).include.map(
    ({ cmany }) => cmany.builds[0].flags?.['cmake-version']?.[0],
  )
  return { versions, stderr }
}

const asking = (version) => ({
  'CMakeLists.txt': `# cmake_minimum_required(VERSION 2.8)\nCMAKE_MINIMUM_REQUIRED (VERSION ${version})\n`,
})

describe("an image's CMake that is older than cmake_minimum_required", () => {
  test.each([
    ['3.16...3.30', [undefined, undefined, undefined, undefined]],
    ['3.22', ['3.31', undefined, undefined, undefined]],
    ['3.22.4', ['3.31', '3.31', '3.31', undefined]],
    ['4.1 FATAL_ERROR', ['4.1', '4.1', '4.1', undefined]],
  ])('is replaced where the plan chose the image: %s', async (minimum, versions) => {
    expect(await plan(asking(minimum), '-c', 'g++-8..11')).toEqual({ versions, stderr: '' })
  })

  test('is a warning where the user chose it', async () => {
    expect(await plan(asking('3.28'), '--container', 'debian:12')).toEqual({
      versions: [undefined],
      stderr: expect.stringContaining(
        'debian:12 has CMake 3.25, and the project needs 3.28. Set cmake-version to 3.31.',
      ),
    })
    expect((await plan(asking('3.28'), '--cmake-version', '3.20')).stderr).toContain(
      'needs CMake 3.28, not 3.20',
    )
  })
})

test('a top file named BUILD or INSTALL is a warning for macOS and Windows', async () => {
  const files = { BUILD: '', INSTALL: '' }
  const { stderr } = await plan(files, '-s', 'linux,mac,windows')
  expect(stderr).toMatch(/the file BUILD .* Set build-dir to _build\. As it is, mac\S+ and 1 other build/)
  expect(stderr).toMatch(/the file INSTALL .* Set install-dir to _install\./)
  expect((await plan(files, '-s', 'linux')).stderr).toBe('')
  expect((await plan(files, '-s', 'mac', '-B', '_build', '--no-install')).stderr).toBe('')
})
