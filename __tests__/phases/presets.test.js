import { exists, program, read, scratch } from '../support/files.js'
import { runAction } from '../support/runner.js'
import { cmakeIsAtLeast, cmany, needs, outputOf, succeeds } from '../support/tools.js'
import { cachedProject } from '../support/warm.js'

const test = needs(cmakeIsAtLeast('3.25'))

const phase = (name, fields) => ({ name, configurePreset: 'dev', ...fields })
const workflow = (name, ...steps) => ({
  name,
  steps: ['configure dev', ...steps].map((step) => step.split(' ')).map(([type, name]) => ({ type, name })),
})
const only = (name) => ({ filter: { include: { name } }, environment: { SHARED: 'yes', OWN: name } })

function project(more = {}, files = {}) {
  const lines = `add_custom_target(docs COMMAND \${CMAKE_COMMAND} -E touch docs.txt)\nenable_testing()
foreach(name unit slow other)\nadd_test(NAME \${name} COMMAND sh -c "echo \${name}:$SHARED:$OWN >> ran.txt; test \${name} != \\"$FAIL\\"")\nendforeach()`
  const presets = {
    version: 6,
    configurePresets: [{ name: 'dev', generator: 'Ninja', binaryDir: 'plain' }],
    buildPresets: [phase('docs', { targets: ['docs'] }), phase('all')],
    testPresets: [phase('unit', only('unit')), phase('slow', only('slow'))],
    ...more,
  }
  return { ...program(undefined, lines), 'CMakePresets.json': JSON.stringify(presets), ...files }
}
const run = (files, args, env) =>
  runAction(scratch(files), { args: `--preset dev --test -j1 ${args}`, command: 'build' }, { env })
const noticesOf = ({ commands }) =>
  commands.flatMap(({ name, message }) => (name === 'notice' ? message : []))

test('a workflow preset is followed step by step, as CMake follows it, and from the cache too', async () => {
  const files = project({
    workflowPresets: [workflow('ci', 'build docs', 'build all', 'test slow', 'test unit')],
  })
  const cached = await cachedProject(files, { args: '--preset dev --test' })
  await cached.build()
  const { outputs, compiled, summary } = await cached.build()
  const plain = scratch(files)
  await outputOf('cmake', ['--workflow', '--preset', 'ci'], { cwd: plain })
  expect([compiled, exists(outputs['build-dir'], 'docs.txt'), read(outputs['build-dir'], 'ran.txt')]).toEqual(
    [0, true, read(plain, 'plain/ran.txt')],
  )
  expect(summary).toContain('2 passed')
  expect(read(outputs.junit).match(/(?<=<testcase name=")\w+/g)).toEqual(['slow', 'unit'])
  expect((await run(files, '', { FAIL: 'unit' })).errors).toContain('1 test failed: unit')
})

test('without one, everything is built and tested with what the presets share, and they are named', async () => {
  const result = await succeeds(run(project(), ''))
  expect(read(result.outputs['build-dir'], 'ran.txt')).toBe('unit:yes:\nslow:yes:\nother:yes:\n')
  expect(noticesOf(result)).toEqual([
    expect.stringContaining('build presets "docs", "all"'),
    expect.stringContaining('test presets "unit", "slow"'),
  ])
  const docsAlone = project({ buildPresets: [phase('docs', { targets: ['docs'] })] }, { 'main.c': 'broken' })
  expect((await run(docsAlone, '')).errors).toContain('the build failed')
})

test('build-preset and test-preset choose, and a wrong name is refused', async () => {
  const { outputs } = await succeeds(
    run(project({}, { 'main.c': 'broken' }), '--build-preset docs --test-preset slow,unit'),
  )
  expect(read(outputs['build-dir'], 'ran.txt')).toBe('slow:yes:slow\nunit:yes:unit\n')
  expect((await run(project(), '--test-preset unti')).errors).toMatch(
    /test-preset: "unti".*Did you mean "unit"/,
  )
  expect((await cmany(scratch(project()), ['build', '--build-preset', 'all'])).stderr).toContain(
    'Name that with --preset',
  )
})
