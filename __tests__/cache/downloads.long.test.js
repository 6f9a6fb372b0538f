import fs from 'node:fs'
import { read, write } from '../support/files.js'
import { makeOrigin } from '../support/idioms.js'
import { cmakeIsAtLeast, commitAll, git, IN_CI, needs, NEWEST, outputOf } from '../support/tools.js'
import { cachedProject } from '../support/warm.js'

const listOf = (lines) => ({
  'CMakeLists.txt': `cmake_minimum_required(VERSION 3.20...4.0)\nproject(sample NONE)\ninclude(FetchContent)\n${lines}\n`,
})
const fetching = (name, options, file = 'value.c') =>
  `FetchContent_Declare(${name} ${options} SOURCE_SUBDIR none)\nFetchContent_MakeAvailable(${name})
install(FILES \${${name}_SOURCE_DIR}/${file} DESTINATION ${name})`

describe.each([
  ['this CMake', {}, [cmakeIsAtLeast('3.20')]],
  ['the newest CMake', NEWEST.env, [IN_CI, ...NEWEST.needs]],
])('with %s', (_, env, tools) => {
  const test = needs('patch', ...tools)

  test('pinned downloads come without their origin, are patched once, and leave a tree that CMake can run in again', async () => {
    const [origin, inner] = [await makeOrigin(), await makeOrigin()]
    await git(origin.folder, 'submodule', 'add', inner.url, 'parts/inner')
    const commit = (await git(await commitAll(origin.folder), 'rev-parse', 'HEAD')).trim()
    const archive = `URL ${origin.archive} URL_HASH SHA256=${origin.hash}`
    const project = await cachedProject(
      {
        ...listOf(
          [
            fetching('patched', `${archive} PATCH_COMMAND patch -N -p1 -i \${PROJECT_SOURCE_DIR}/fix.patch`),
            fetching(
              'single',
              `${archive} DOWNLOAD_NO_EXTRACT ON SOURCE_DIR \${PROJECT_SOURCE_DIR}/mine`,
              'own.txt',
            ),
            fetching('nested', `GIT_REPOSITORY ${origin.url} GIT_TAG ${commit}`, 'parts/inner/value.c'),
            fetching('shallow', `GIT_REPOSITORY ${origin.url} GIT_TAG v1 GIT_SHALLOW ON`),
            `FetchContent_Populate(direct GIT_REPOSITORY ${origin.url} GIT_TAG v1)`,
          ].join('\n'),
        ),
        'fix.patch': '--- a/value.c\n+++ b/value.c\n@@ -1 +1 @@\n-int value(void) { return 0; }\n+patched\n',
        'mine/own.txt': 'old',
      },
      {},
      {
        env: {
          ...env,
          GIT_CONFIG_COUNT: '1',
          GIT_CONFIG_KEY_0: 'protocol.file.allow',
          GIT_CONFIG_VALUE_0: 'always',
        },
      },
    )
    const cold = await project.build()
    const warm = await origin.without(() => inner.without(() => project.build({ 'mine/own.txt': 'new' })))
    expect(warm.stdout).toContain('Reused 5 downloads: patched, single, nested, shallow, direct.')
    expect({ ...warm.tree, 'single/own.txt': '' }).toEqual({ ...cold.tree, 'single/own.txt': '' })
    expect(['patched/value.c', 'single/own.txt'].map((file) => read(warm.installDir, file))).toEqual([
      'patched\n',
      'new',
    ])

    const tree = warm.outputs['build-dir']
    expect(await git(`${tree}/_deps/nested-src`, 'remote', 'get-url', 'origin')).toBe(`${origin.url}\n`)
    await outputOf('cmake', ['-DLATER=ON', tree], { env })
    expect(read(tree, '_deps/patched-src/value.c')).toBe('patched\n')
  })
})

needs(cmakeIsAtLeast('3.20'))(
  'a branch is fetched each time, beside a tag of the same repository',
  async () => {
    const origin = await makeOrigin()
    await git(origin.folder, 'checkout', '-b', 'stable')
    const from = (tag) => fetching(tag, `GIT_REPOSITORY ${origin.url} GIT_TAG ${tag}`)
    const project = await cachedProject(listOf(`${from('v1')}\n${from('stable')}`))
    await project.build()
    await commitAll(write(origin.folder, { 'value.c': 'moved' }))
    const warm = await project.build()
    expect(read(warm.installDir, 'stable/value.c')).toBe('moved')
    expect(warm.stdout).toContain('Downloads: reused 1 of 2; the rest: not pinned (1).')
  },
)

needs(cmakeIsAtLeast('3.20'))('an archive on this machine is not kept, so its loss is noticed', async () => {
  const origin = await makeOrigin()
  const project = await cachedProject(
    listOf(fetching('local', `URL ${origin.folder}.tar URL_HASH SHA256=${origin.hash}`)),
  )
  await project.build()
  fs.rmSync(`${origin.folder}.tar`)
  expect(await project.attempt()).toMatchObject({ status: 1, hit: true })
})
