import { aptPackagesFor } from '../../src/phases/setup/apt/packages.js'
import { needsOf } from '../../src/phases/setup/needs.js'
import { combineHere } from '../../src/toolchain/resolve.js'
import { program, scratch } from '../support/files.js'
import { specOf } from '../support/spec.js'

// No machine has clang 99, so set-up installs it.
test.each([
  ['3.28', true],
  ['3.27', false],
])('with CMake %s, set-up brings clang-scan-deps: %s', async (cmake, brings) => {
  const spec = specOf('-c', 'clang++-99', '--cmake-version', cmake, '--project-dir', scratch(program()))
  const needs = await needsOf(combineHere(spec), spec.options, { counts: () => true, installed: [] })
  const names = needs.flatMap(aptPackagesFor).map(({ name }) => name)
  expect([names.includes('clang-99'), names.includes('clang-tools-99')]).toEqual([true, brings])
})
