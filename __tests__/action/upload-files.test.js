import { list, listFile, read, scratch } from '../support/files.js'
import { download, runAction } from '../support/runner.js'
import { startService } from '../support/service.js'

const files = {
  'CMakeLists.txt': listFile(
    `enable_testing()\nadd_test(NAME fails COMMAND sh -c "mkdir out; echo said > out/a:1.txt; touch out/big.bin; ln -s \${PROJECT_SOURCE_DIR}/secret out/link; false")`,
    'NONE',
  ),
  secret: '',
}

test('what upload-files matches goes up after a failure, and again in a second attempt', async () => {
  const service = await startService()
  const inputs = {
    test: true,
    upload: false,
    'upload-files': 'Testing/Temporary/LastTest.*, out, !**/*.bin, *.none',
  }
  for (const attempt of ['1', '2']) {
    const result = await runAction(scratch(files), inputs, { service, env: { GITHUB_RUN_ATTEMPT: attempt } })
    expect(result.errors).toContain('1 test failed')
    expect(result.commands.filter(({ name }) => name === 'notice')).toMatchObject([
      { name: 'notice', message: expect.stringContaining('"*.none" matches no file') },
    ])
    const folder = await download(service, `${result.outputs.name}-files`)
    expect([list(folder), read(folder, 'out/a%3a1.txt')]).toEqual([
      ['Testing/Temporary/LastTest.log', 'out/a%3a1.txt'],
      'said\n',
    ])
  }
})

test.each([
  ['o*', ['out/a%3a1.txt', 'out/big.bin']],
  ['*/*.txt', ['out/a%3a1.txt']],
  ['**/LastTest.log', ['Testing/Temporary/LastTest.log']],
])('%s matches at its own depth', async (pattern, expected) => {
  const service = await startService()
  const inputs = { test: true, cache: 'off', 'upload-files': `${pattern}, !CMakeFiles, !.cmany` }
  const { outputs } = await runAction(scratch(files), inputs, { service })
  expect(list(await download(service, `${outputs.name}-files`))).toEqual(expected)
})

test('nothing goes up unasked', async () => {
  const service = await startService()
  const { status } = await runAction(scratch(files), { test: true }, { service })
  expect([status, service.artifacts.size]).toEqual([1, 0])
})
