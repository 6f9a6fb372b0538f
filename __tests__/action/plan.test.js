import fs from 'node:fs'
import path from 'node:path'
import { list, read, ROOT, scratch } from '../support/files.js'
import { runAction } from '../support/runner.js'
import { startService } from '../support/service.js'
import { numbered } from '../support/spec.js'
import { succeeds } from '../support/tools.js'

const plan = (inputs, options) => runAction(scratch(), { command: 'plan', ...inputs }, options)

test('planning needs no checkout and no tools, and shows the planned and the dropped builds', async () => {
  const inputs = {
    systems: 'linux, mac, windows',
    'build-types': 'Debug, Release',
    variants: 'none\nasan: -X asan -is linux -it Debug',
  }
  const { outputs, summary } = await succeeds(plan(inputs, { env: { PATH: '' } }))
  const { include } = JSON.parse(outputs.matrix)
  expect([outputs.count, JSON.parse(outputs.names)]).toEqual(['7', include.map(({ name }) => name)])
  expect(include[1]).toMatchObject({
    name: 'linux-x86_64-default-Debug-asan',
    runner: 'ubuntu-latest',
    system: 'linux',
    architecture: 'x86_64',
    compiler: 'default',
    build_type: 'Debug',
    variant: 'asan',
  })
  expect(summary).toContain('| <code>mac-arm64-default-Debug</code> | macos-latest |')
  expect(summary).toContain('| <code>mac-arm64-default-Debug-asan</code> | the filter "asan: -is linux" |')
})

test('bad input fails the step with one error and no outputs', async () => {
  const result = await plan({ variants: '\nsanitize\nasan: @sanitise' })
  expect(result).toMatchObject({
    status: 1,
    outputs: {},
    errors: 'variants, line 3: "asan: @sanitise": no item is named "sanitise". Did you mean "sanitize"?',
  })
  expect((await plan({ command: 'paln' })).errors).toContain('Did you mean "plan"?')
})

test('planning 256 builds loads neither the cache nor the artifact library', async () => {
  const action = scratch()
  fs.cpSync(path.join(ROOT, 'dist'), path.join(action, 'dist'), { recursive: true })
  const libraries = list(path.join(action, 'dist')).filter((file) =>
    /CreateCacheEntry|CreateArtifact|BlockBlobClient/.test(read(action, 'dist', file)),
  )
  expect(libraries.length).toBeGreaterThan(1)
  for (const file of libraries)
    fs.writeFileSync(path.join(action, 'dist', file), 'console.log("a library was loaded"); process.exit(3)')
  const { outputs, output } = await succeeds(
    plan({ variants: numbered('v', 256) }, { action, service: await startService() }),
  )
  expect([outputs.count, output.includes('was loaded')]).toEqual(['256', false])
})

test('a plan that is too large for an input reaches the report packed', async () => {
  const variants = Array.from({ length: 660 }, (_, at) => `variant${at}: -D A_LONG_MACRO_NAME_${at}=1`).join(
    '\n',
  )
  const { outputs } = await succeeds(
    runAction(scratch(), { command: 'plan', variants, 'max-jobs': 200, report: true }),
  )
  expect([outputs.matrix.length > 131_072, outputs['report-matrix'].length < 32_000]).toEqual([true, true])
  const report = await runAction(
    scratch(),
    { command: 'report', matrix: outputs['report-matrix'] },
    { service: await startService() },
  )
  expect(report.stdout).toContain('0 of 660 builds passed, 660 without a result')
})
