import fs from 'node:fs'
import { listFile, program, read, ROOT, scratch } from '../support/files.js'
import { commitAll, IN_CI, needs } from '../support/tools.js'
import { cachedProject } from '../support/warm.js'

test('a folder is restored before prepare, and saved when its contents change, though the build fails', async () => {
  const home = scratch()
  const prepare = 'mkdir -p ~/tool; echo "found $(cat ~/tool/state)"; echo $STATE > ~/tool/state'
  const afterCheckout = () => fs.rmSync(`${home}/tool`, { recursive: true, force: true })
  const files = { 'CMakeLists.txt': listFile('', 'NONE') }
  const project = await cachedProject(
    files,
    { 'cache-folders': '~/tool', prepare },
    { afterCheckout, env: { HOME: home } },
  )
  async function run(STATE, inputs, changes) {
    const { stdout } = await project.attempt(changes, inputs, { STATE })
    return [/^found (.*)/m.exec(stdout)[1], stdout.includes('Cache of ~/tool: saved')]
  }
  expect(await run('a')).toEqual(['', true])
  expect(await run('a')).toEqual(['a', false])
  expect(await run('b', { cache: 'read' })).toEqual(['a', false])
  expect(await run('b', {}, { 'CMakeLists.txt': 'broken(' })).toEqual(['a', true])
})

test.each([
  ['.', 'it holds the sources'],
  ['vendor', 'it holds files of the repository'],
])('%s is refused, since restoring it would bring old sources back', async (folder, reason) => {
  const project = await cachedProject(
    { ...program(), 'vendor/a.h': '' },
    { 'cache-folders': folder },
    { afterCheckout: commitAll },
  )
  expect((await project.attempt()).errors).toContain(`cache-folders: "${folder}": ${reason}`)
})

test('the slowest test starts first in the next run, and the same tests run', async () => {
  const names = ['first', 'second', 'third', 'slow']
  const lines = names.map(
    (name) => `add_test(${name} \${CMAKE_COMMAND} -E ${name === 'slow' ? 'sleep 0.5' : 'true'})`,
  )
  const project = await cachedProject(
    { 'CMakeLists.txt': listFile(`enable_testing()\n${lines.join('\n')}`, 'NONE') },
    { test: true, jobs: 2 },
  )
  const started = async () =>
    [...(await project.build()).stdout.matchAll(/Start \d: (\w+)/g)].map((each) => each[1])
  expect(await started()).toEqual(names)
  const [first, ...rest] = await started()
  expect([first, rest.sort()]).toEqual(['slow', names.slice(0, 3)])
})

needs(IN_CI, `${ROOT}/.ci/tools/python/bin/conan`)(
  "the manual's recipe works with Conan 2: a warm job builds no package and compiles nothing",
  async () => {
    const recipe = /^## Conan[^]*?```yaml\n([^]*?)```/m.exec(read(ROOT, 'docs/recipes.md'))[1]
    const home = scratch()
    const files = {
      'cmany.yml': recipe
        .replace('conan install', 'conan export answer\n    $&')
        .replaceAll('--build=missing', '$& --no-remote'),
      'conanfile.txt':
        '[requires]\nanswer/1.0\n[generators]\nCMakeDeps\nCMakeToolchain\n[layout]\ncmake_layout\n',
      'CMakeLists.txt': listFile(
        'find_package(answer REQUIRED)\nadd_executable(app main.cpp)\ntarget_link_libraries(app answer::answer)\ninstall(TARGETS app)',
        'CXX',
      ),
      'main.cpp':
        '#include <answer.h>\n#include <stdio.h>\nint main() { printf("%ld %ld", answer(), __cplusplus); }\n',
      'answer/answer.h': 'long answer();\n',
      'answer/answer.cpp': 'long answer() { return __cplusplus; }\n',
      'answer/CMakeLists.txt': listFile(
        'add_library(answer answer.cpp)\ninstall(TARGETS answer)\ninstall(FILES answer.h DESTINATION include)',
        'CXX',
      ),
      'answer/conanfile.py': `from conan import ConanFile
from conan.tools.cmake import CMake
class Answer(ConanFile):
    name, version = "answer", "1.0"
    settings = "os", "arch", "compiler", "build_type"
    exports_sources = "*"
    generators = "CMakeToolchain"
    def build(self):
        CMake(self).configure()
        CMake(self).build()
    def package(self):
        CMake(self).install()
    def package_info(self):
        self.cpp_info.libs = ["answer"]
`,
    }
    const afterCheckout = () => fs.rmSync(`${home}/.conan2`, { recursive: true, force: true })
    const project = await cachedProject(
      files,
      { standards: '20', 'build-types': 'Debug' },
      { afterCheckout, env: { HOME: home } },
    )
    const summaryOf = ({ app, compiled, stdout }) => [
      app,
      compiled,
      stdout.includes('Building from source'),
      /p: saved/.test(stdout),
    ]
    expect(summaryOf(await project.build())).toEqual(['202002 202002', 1, true, true])
    expect(summaryOf(await project.build())).toEqual(['202002 202002', 0, false, false])
    const withPreset = { 'cmany.yml': files['cmany.yml'].replace(/^ +toolchain: .*/m, '') }
    const preset = await project.build(withPreset, { 'build-types': 'Debug: --preset conan-debug' })
    expect(summaryOf(preset)).toEqual(['202002 202002', 0, false, false])
  },
)
