import { read } from '../support/files.js'
import { git, needs, outputOf } from '../support/tools.js'
import { cachedProject, valueList, valueProject } from '../support/warm.js'

describe.each([
  ['Ninja', test],
  ['Unix Makefiles', needs('make')],
])('with %s', (generator, test) => {
  test('a generated header follows its script and its tool, and goes with its rule', async () => {
    const fallback = 'target_include_directories(app PRIVATE fallback)'
    const lines = `${fallback}
add_executable(tool tool.c)
add_custom_command(OUTPUT value.h COMMAND tool \${PROJECT_SOURCE_DIR}/input.txt > value.h DEPENDS tool)
target_sources(app PRIVATE value.h)`
    const tool = (factor) =>
      `#include <stdio.h>\nint main(int n, char **v) { printf("#define VALUE %d\\n", (fgetc(fopen(v[1], "r")) - '0') * ${factor}); }`
    const project = await cachedProject(
      {
        ...valueProject(lines, '#include "value.h"'),
        'tool.c': tool(1),
        'input.txt': '1',
        'fallback/value.h': '#define VALUE 9\n',
      },
      { generator },
    )
    await project.build()
    expect(await project.build()).toMatchObject({ compiled: 0, app: '1' })
    // input.txt is not declared, but the command names it.
    expect(await project.build({ 'input.txt': '2' })).toMatchObject({ compiled: 1, app: '2' })
    expect(await project.build({ 'tool.c': tool(10) })).toMatchObject({ compiled: 2, app: '20' })
    expect(await project.warm({ 'CMakeLists.txt': valueList(fallback) })).toMatchObject({
      compiled: 1,
      app: '9',
    })
    expect(await project.build({ 'CMakeLists.txt': valueList(lines) })).toMatchObject({ app: '20' })
  })

  test('Debug and Release in one step, with their programs at one place in the sources', async () => {
    const lines = 'set_target_properties(app PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_SOURCE_DIR}/bin)'
    const head = '#ifdef NDEBUG\n#define VALUE 2\n#else\n#define VALUE 1\n#endif'
    const project = await cachedProject(valueProject(lines, head), {
      generator,
      'build-types': 'Debug, Release',
    })
    await project.build()
    const builds = JSON.parse((await project.build()).outputs.builds)
    const apps = await Promise.all(builds.map((build) => outputOf(`${build['install-dir']}/bin/app`)))
    expect([apps, builds.map(({ compiled }) => compiled)]).toEqual([
      ['1', '2'],
      [0, 0],
    ])
  })

  test('the targets all, check and install are built in turn, with their objects cached', async () => {
    const lines = `add_custom_target(check COMMAND app > said)\nadd_custom_target(once ALL COMMAND mkdir once)`
    const project = await cachedProject(valueProject(lines, '', '7'), {
      generator,
      command: 'build',
      targets: 'install',
    })
    await project.build()
    expect(await project.build()).toMatchObject({ compiled: 0, app: '7' })
    const checked = await project.build({}, { targets: 'all,check' })
    expect([checked.compiled, read(checked.outputs['build-dir'], 'said')]).toEqual([0, '7'])
  })
})

test('a command that asks git runs again, though the .git/HEAD that it depends on reads the same', async () => {
  const lines = `add_custom_command(OUTPUT count.inc COMMAND sh \${PROJECT_SOURCE_DIR}/count.sh > count.inc DEPENDS .git/HEAD)
target_sources(app PRIVATE count.inc)`
  const files = {
    'count.sh': 'git rev-list --count HEAD',
    ...valueProject(lines, '', '\n#include "count.inc"\n'),
  }
  let commits = 1
  async function afterCheckout(cwd) {
    await git(cwd, 'init')
    for (let made = 0; made < commits; made++) await git(cwd, 'commit', '--allow-empty', '-m', 'Change')
  }
  const project = await cachedProject(files, {}, { afterCheckout })
  await project.build()
  commits = 2
  expect(await project.build()).toMatchObject({ hit: true, compiled: 1, app: '2' })
})
