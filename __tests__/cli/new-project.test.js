import { scratch } from '../support/files.js'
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
