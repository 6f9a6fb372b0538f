import fs from 'node:fs'
import { listFile, program, scratch } from '../support/files.js'
import { runAction } from '../support/runner.js'
import { cmany, needs, NEWEST, succeeds } from '../support/tools.js'

const WITH_OPTION = program(
  '"hello"',
  'option(APP_BUILD_TESTS "" OFF)\noption(APP_FUZZ_TESTING_CORPUS "" OFF)\nif(APP_BUILD_TESTS)\nenable_testing()\nadd_test(app app)\nendif()',
)

test('with no tests, the error names the option that turns them on', async () => {
  expect((await runAction(scratch(WITH_OPTION), { test: true })).errors).toContain(
    'no tests were found. Add APP_BUILD_TESTS=ON to cmake-vars',
  )
})

test.each([
  ['APP_BUILD_TEST', 'Did you mean "APP_BUILD_TESTS"?'],
  ['BUILD_TESTS', 'Did you mean "APP_BUILD_TESTS"?'],
  ['SOMETHING_ELSE', 'Remove it'],
])('the unused variable %s is one warning', async (name, fix) => {
  const { commands } = await succeeds(runAction(scratch(WITH_OPTION), { 'cmake-vars': `${name}=ON` }))
  expect(commands.filter((each) => each.name === 'warning').map(({ message }) => message)).toEqual([
    expect.stringContaining(`never used the CMake variable ${name}. ${fix}`),
  ])
})

test.each([
  ['configure', program('"hello"', 'add_subdirectory(extern/lib)')],
  ['the build', { ...program(), 'main.c': '#include "dependency.h"\n' }],
])('an empty submodule is named when %s fails', async (_, files) => {
  const cwd = scratch({ ...files, '.gitmodules': '[submodule "lib"]\n\tpath = extern/lib\n' })
  fs.mkdirSync(`${cwd}/extern/lib`, { recursive: true })
  expect((await runAction(cwd, {})).errors).toMatch(/not checked out: extern\/lib\. .*submodules: recursive/)
  expect((await cmany(cwd, ['build'])).stderr).toContain('git submodule update --init')
})

for (const [title, tools] of [
  ["this machine's CMake", { needs: [] }],
  ['the newest CMake', NEWEST],
]) {
  needs(...tools.needs)(`only a check that the error depends on is shown, with ${title}`, async () => {
    const checks =
      'include(CheckIncludeFile)\ncheck_include_file(needed.h NEEDED)\ncheck_include_file(spare.h SPARE)'
    const summaryOf = async (lines) =>
      (await runAction(scratch({ 'CMakeLists.txt': listFile(`${checks}\n${lines}`) }), {}, tools)).summary
    const caused = await summaryOf('if(NOT NEEDED)\nmessage(FATAL_ERROR "cannot go on")\nendif()')
    expect(caused).toMatch(/needed\.h.* (No such file|not found)/)
    expect(caused).not.toMatch(/spare\.h.* (No such file|file not found)/)
    expect(await summaryOf('find_package(Absent REQUIRED)')).not.toContain('the check that failed')
  })
}
