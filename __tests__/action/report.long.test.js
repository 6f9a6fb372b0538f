import { marked } from 'marked'
import fs from 'node:fs'
import { summarizeRun } from '../../src/action/report/summary.js'
import { listFile, read, ROOT, scratch } from '../support/files.js'
import { runAction } from '../support/runner.js'
import { startService } from '../support/service.js'
import { numbered, planOf } from '../support/spec.js'
import { cmany, outputOf, succeeds } from '../support/tools.js'

const FILES = {
  'CMakeLists.txt': listFile('add_executable(app main.c)\nenable_testing()\nadd_test(NAME sums COMMAND app)'),
  'main.c':
    '#warning old\n#if defined(NDEBUG) && __STDC_VERSION__ > 200000\n#error <b>new</b>\n#endif\nint main(void) { return RESULT; }\n',
}
const ITEMS = {
  systems: process.platform,
  architectures: process.arch,
  'build-types': 'Debug, Release',
  standards: 'c99, c11',
  variants: 'a: -D RESULT=0, b: -D RESULT=0',
  test: true,
}
const named = (kind, { commands }) => commands.filter(({ name }) => name === kind)

/** Plans a run. `build` runs one of its jobs, and `report` the last. */
async function startRun(inputs) {
  const service = await startService()
  const { matrix } = (
    await succeeds(runAction(scratch(FILES), { command: 'plan', report: true, cache: 'off', ...inputs }))
  ).outputs
  return {
    service,
    entries: JSON.parse(matrix).include,
    build: (entry, env, files = FILES) => runAction(scratch(files), { matrix: entry }, { service, env }),
    report: () => runAction(scratch(), { command: 'report', matrix }, { service }),
  }
}

test('failures are grouped with what tells them apart, and a warning is annotated once in the run', async () => {
  const run = await startRun({
    ...ITEMS,
    builds: '{}\n-t Debug --standards c99 -v "c: -D RESULT=1 --optional"',
    'max-jobs': 3,
  })
  const jobs = await Promise.all(run.entries.map((entry) => run.build(entry)))
  expect(jobs.flatMap((job) => named('warning', job)).filter(({ file }) => file)).toEqual([])
  expect(jobs.flatMap((job) => named('error', job)).map(({ line }) => line)).toContain('3')

  const report = await run.report()
  expect(report.status).toBe(1)
  expect(named('warning', report)).toMatchObject([{ file: 'main.c', line: '1', title: 'In 9 of 9 builds' }])
  expect(report.summary).toMatch(/^### ❌ 6 of 9 builds passed, 2 failed, 1 optional failed\n/)
  expect(report.summary).toMatch(
    /main.c:3: .*\n\n\*\*Which:\*\* all 2 have Release and c11\.\n\n```sh\ncmany install .* -t Release --standards c11 /,
  )
  expect(report.summary).toMatch(/⚠️ The test sums failed\n\n\*\*Which:\*\* it has c\./)
  expect(report.summary).toMatch(/-Debug-c99-a<\/code> \| ✅ passed \| 1 passed \| \d+ s \| nothing \|/)
  expect(marked.parse(report.summary)).not.toContain('<b>')
})

test('the report takes a build for optional if its own job did', async () => {
  const run = await startRun({
    systems: process.platform,
    test: true,
    defines: 'RESULT=1',
    optional: '$env{MAY_FAIL}',
  })
  await succeeds(run.build(run.entries[0], { MAY_FAIL: 'true' }))
  expect((await succeeds(run.report())).summary).toContain('1 optional failed')
})

describe('a run of one build', () => {
  const ONE = { ...ITEMS, 'build-types': 'Debug', standards: 'c99', variants: 'a: -D RESULT=0' }

  test('has no record until it ran, and after a re-run the newest counts', async () => {
    const run = await startRun(ONE)
    expect(await run.report()).toMatchObject({
      status: 1,
      errors: expect.stringContaining('it was cancelled, or its runner was lost'),
    })
    await run.build(run.entries[0], {}, { 'README.md': '' })
    expect((await run.report()).errors).toContain('there is no CMakeLists.txt')
    await succeeds(run.build(run.entries[0], { GITHUB_RUN_ATTEMPT: '2' }))
    expect((await succeeds(run.report())).summary).toMatch(/^### ✅ 1 of 1 build passed/)
  })

  test('passes though its record cannot be uploaded, and then shows its own warnings', async () => {
    const run = await startRun(ONE)
    run.service.faults.CreateArtifact = 403
    const job = await succeeds(run.build(run.entries[0]))
    expect([job.stdout.includes('was not uploaded'), named('warning', job)]).toMatchObject([
      true,
      [{ file: 'main.c' }],
    ])
  })

  test('has its record refused by name if it is damaged or huge, and read if it is of format 1', async () => {
    const run = await startRun(ONE)
    await succeeds(run.build(run.entries[0]))
    const [artifact] = run.service.artifacts.values()
    async function reportOn(text) {
      const cwd = scratch({ '.cmany-record.json': text })
      await outputOf('cmake', ['-E', 'tar', 'cf', 'record.zip', '--format=zip', '.cmany-record.json'], {
        cwd,
      })
      artifact.data = fs.readFileSync(`${cwd}/record.zip`)
      return run.report()
    }
    const record = {
      ...JSON.parse(read(ROOT, '__tests__/samples/format-1/record.json')),
      name: run.entries[0].name,
    }
    for (const [text, problem] of [
      ['{"version": 1', 'is damaged'],
      [JSON.stringify({ ...record, seconds: '<img>' }), 'is damaged'],
      [JSON.stringify({ ...record, name: 'another' }), 'is damaged'],
      [' '.repeat(5e6), 'is too large'],
    ])
      expect((await reportOn(text)).errors).toContain(`its result ${artifact.name} ${problem}`)
    const report = await reportOn(JSON.stringify(record))
    expect(report.summary).toContain('| 11 passed, 1 failed | 1 min 5 s | 38 of 40 objects, 12 checks |')
    expect(report.commands.map(({ name }) => name).filter((name) => !/debug|add-mask/.test(name))).toEqual([
      'warning',
      'error',
    ])
  })
})

test.each([
  [{}, 'a report needs the whole matrix'],
  [{ matrix: planOf().matrix }, 'Set report: true on the planning step'],
])('a report with %j says what it needs', async (inputs, message) => {
  expect((await runAction(scratch(), { command: 'report', ...inputs })).errors).toContain(message)
})

test("256 builds that each fail in their own long way fit the summary's limit", () => {
  const long = (start) => start.padEnd(2000, '`x')
  const builds = planOf('-v', numbered('v'.repeat(90), 256)).builds.map(({ combination: planned }) => ({
    planned,
    record: {
      seconds: 1,
      cause: { key: planned.name, title: long(planned.name) },
      repeat: 'x'.repeat(19_000),
    },
  }))
  const groups = builds.map((build) => ({
    title: build.record.cause.title,
    builds: [build],
    pattern: 'it has v',
  }))
  const warnings = builds.map(({ planned }) => ({
    file: long('f'),
    line: 1,
    message: long('w'),
    builds: [planned.name],
  }))
  const summary = summarizeRun(builds, groups, warnings).join('\n\n')
  expect([Buffer.byteLength(summary) < 1e6, summary.match(/❌ failed/g).length]).toEqual([true, 256])
})

test("the command line's closing table groups failures in the same way", async () => {
  const args = ['build', '--continue', '-t', 'Debug,Release', '--standards', 'c99,c11,c17', '-D', 'RESULT=0']
  expect((await cmany(scratch(FILES), args)).stdout).toMatch(
    /\nmain.c:3: .*new.*\n {2}2 builds: all 2 have Release and \(c11 or c17\)\n {2}cmany build .*--standards c11 .*\n\n4 of 6 builds ok, 2 failed\n$/,
  )
})
