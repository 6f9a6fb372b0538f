import { summarizeRun } from '../../src/action/report/summary.js'
import { slowestOf } from '../../src/action/summary.js'
import { program, scratch } from '../support/files.js'
import { runAction } from '../support/runner.js'
import { startService } from '../support/service.js'
import { planOf } from '../support/spec.js'
import { IN_CI, needs, succeeds } from '../support/tools.js'

test('the five slowest steps are named, once their phase took ten seconds', () => {
  const times = new Map(Object.entries({ a: 2, b: 6, c: 1, d: 4, e: 3, f: 5 }))
  expect(slowestOf(times, 9.9)).toBeUndefined()
  expect(slowestOf(times, 10).replaceAll(/<\/?code>/g, '')).toBe(
    'b 6.0 s, f 5.0 s, d 4.0 s, e 3.0 s, a 2.0 s',
  )
})

needs(IN_CI)("a long build's summary names its slowest compiles and tests", async () => {
  const sleep = '${CMAKE_COMMAND} -E sleep 10'
  const lines = `add_custom_target(wait ALL ${sleep})\nenable_testing()\nadd_test(waits ${sleep})`
  const { summary } = await succeeds(
    runAction(
      scratch(program(undefined, lines)),
      { test: true, upload: false },
      { service: await startService() },
    ),
  )
  expect(summary).toMatch(/\| Slowest compiles \| <code>main\.c<\/code> [\d.]+ s \|/)
  expect(summary).toMatch(/\| Slowest tests \| <code>waits<\/code> [\d.]+ s \|/)
})

test("the report names the slowest job and its longest phase, summed over the job's builds", () => {
  const jobs = [
    [0, { build: 80 }],
    [1, { build: 30, test: 25 }],
    [1, { build: 5, test: 30 }],
  ]
  const builds = planOf('-s', 'linux', '-v', 'a,b,c').builds.map(({ combination: planned }, at) => {
    const [job, phases] = jobs[at]
    return { job, planned, record: { seconds: phases.build + (phases.test ?? 0), phases, warnings: [] } }
  })
  expect(summarizeRun(builds, [], [])).toContain(
    `The slowest job was <code>${builds[1].planned.name}</code> +1, with 1 min 30 s. Its longest phase was test, with 55 s.`,
  )
})

test("the report gives set-up's time, and the jobs with their minutes rounded up", () => {
  const builds = planOf('-s', 'linux', '-v', 'a,b,c').builds.map(({ combination: planned }, at) => ({
    job: Math.min(at, 1),
    planned,
    record: { seconds: 35, phases: { setup: 10, build: 25 }, warnings: [] },
  }))
  expect(summarizeRun(builds, [], [])).toContain(
    '2 jobs built for 1 min 45 s, of which set-up was 30 s. With each job rounded up, that is at least 3 minutes.',
  )
})
