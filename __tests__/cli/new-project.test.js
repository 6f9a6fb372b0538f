import path from 'node:path'
import { read, sample, scratch, write } from '../support/files.js'
import { buildsOf, cmany, succeeds } from '../support/tools.js'

test('create_proj writes a file that gives the same builds, and overwrites nothing', async () => {
  const folder = scratch()
  const args = [
    '-t',
    'Debug,Release',
    '-v',
    'a: -D MSG="x, y" -X -Wl,-z,now -xt Debug',
    '-v',
    'b: @a -V L="1;2 3"',
    '-xb',
    'Debug-b{1,2}',
    '-B',
    'out',
  ]
  const expected = await buildsOf(folder, args)
  await succeeds(cmany(folder, ['cp', ...args]))
  expect(await buildsOf(folder, [])).toEqual(expected)
  expect((await cmany(folder, ['cp'])).status).toBe(2)
})

test('init writes a cmany.yml and a workflow, and overwrites nothing', async () => {
  const folder = scratch({ '.git/HEAD': '' })
  write(path.join(folder, 'lib'), sample('greeter'))
  await succeeds(cmany(folder, ['init', 'lib']))
  expect(read(folder, '.github/workflows/cmany.yml')).toMatch(/project-dir: lib\n\s+test: true/)
  expect(JSON.parse((await succeeds(cmany(folder, ['plan', 'lib']))).stdout).include).toHaveLength(16)
  expect(read(folder, 'lib/cmany.yml')).toContain('g++-12..')
  write(folder, { 'lib/cmany.yml': '# mine', '.github/workflows/cmany.yml': '# mine' })
  await succeeds(cmany(folder, ['init', 'lib']))
  expect([read(folder, 'lib/cmany.yml'), read(folder, '.github/workflows/cmany.yml')]).toEqual([
    '# mine',
    '# mine',
  ])
})
