import { blocksIn } from '../support/docs.js'
import { program, scratch } from '../support/files.js'
import { runAction } from '../support/runner.js'
import { startService } from '../support/service.js'
import { namesOf, planOf } from '../support/spec.js'
import { cmany, succeeds } from '../support/tools.js'

const PER_COMPILER = ['--job-per', 'compiler']

test('a job is named after its compiler, runner and container, whatever else it builds', () => {
  const names = ['g++-10 on ubuntu-latest in ubuntu:22.04', 'g++-11 on ubuntu-latest']
  expect(namesOf(...PER_COMPILER, '-c', 'g++-10..11')).toEqual(names)
  expect(namesOf(...PER_COMPILER, '-c', 'g++-10..11', '-t', 'Debug,Release', '-v', 'a,b')).toEqual(names)
})

test('max-jobs packs whole compilers', () => {
  const { matrix } = planOf(...PER_COMPILER, '-c', 'g++-11..14', '-t', 'Debug,Release', '--max-jobs', '2')
  expect(matrix.include.map(({ compiler }) => compiler)).toEqual(['g++-11,g++-12', 'g++-13,g++-14'])
})

test("the README's example has 36 builds in 18 jobs", async () => {
  const { text } = blocksIn('README.md', 'yaml').find((block) => block.text.startsWith('project:'))
  const { include } = JSON.parse((await succeeds(cmany(scratch({ 'cmany.yml': text }), ['plan']))).stdout)
  expect([include.flatMap(({ cmany }) => cmany.builds).length, include.length]).toEqual([36, 18])
})

test('each build of a job has its own result, cache and artifact', async () => {
  const variants = ['-v', 'unable: -T absent.cmake', '-v', 'broken', '-v', 'a: -D N=1', '-v', 'b: -D N=2']
  const [matrix] = planOf(...PER_COMPILER, ...variants).matrix.include
  const service = await startService()
  const { status, summary } = await runAction(scratch(program('"%d", N')), { matrix }, { service })
  expect([status, summary.match(/(?<=^### )./gm)]).toEqual([1, ['❌', '❌', '✅', '✅']])
  expect([...service.artifacts.keys()].map((name) => name.split('-').at(-1))).toEqual(['a', 'b'])
  expect(service.caches.filter(({ key }) => /Release-[ab]-/.test(key))).toHaveLength(2)
})
