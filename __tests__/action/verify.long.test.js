import { exists, program, scratch } from '../support/files.js'
import { which } from '../support/tools.js'
import { cachedProject, valueProject } from '../support/warm.js'

test('equal trees pass, also for a build that writes into its sources and would trip over that', async () => {
  const lines =
    'add_custom_command(TARGET app POST_BUILD COMMAND mkdir -p out COMMAND mkdir out/once COMMAND echo more >> log.txt WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})\ninstall(FILES log.txt DESTINATION .)'
  const project = await cachedProject(
    { ...program(undefined, lines), 'log.txt': 'first\n' },
    { cache: 'verify' },
  )
  const first = await project.build()
  expect(first.stdout).toMatch(
    /repeated with what it has just cached[^]*the 2 installed files are the same warm and cold/,
  )
  const second = await project.build({}, { upload: true })
  expect(second).toMatchObject({ hit: true, compiled: 0, outputs: { 'artifact-name': second.outputs.name } })
  expect(exists(project.workspace, 'out/once')).toBe(true)
})

test('a project that is not reproducible is told so', async () => {
  const lines =
    'string(TIMESTAMP now %s)\nstring(RANDOM word)\nfile(WRITE ${PROJECT_BINARY_DIR}/stamp ${now}${word})\ninstall(FILES ${PROJECT_BINARY_DIR}/stamp DESTINATION .)'
  const project = await cachedProject(program(undefined, lines), { cache: 'verify' })
  expect((await project.attempt()).errors).toMatch(/not reproducible: two cold builds differ in stamp,/)
})

test('a wrong object is our fault', async () => {
  // No cache can see that this launcher, which is not what its name says, changes what the compiler does.
  const launcher = `${scratch({ ccache: `#!/bin/sh\nshift\nexec ${which('cc')} -DVALUE=$HIDDEN "$@"\n` })}/ccache`
  const project = await cachedProject(valueProject('', ''), {
    'cmake-vars': `CMAKE_C_COMPILER_LAUNCHER=${launcher}`,
  })
  await project.build({}, {}, { HIDDEN: '1' })
  expect(await project.attempt({}, { cache: 'verify' }, { HIDDEN: '2' })).toMatchObject({
    status: 1,
    errors: expect.stringMatching(
      /differs from two cold ones in bin\/app\. That is a fault of cmany's cache/,
    ),
  })
})
