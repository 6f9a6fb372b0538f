import fc from 'fast-check'
import { ITEM_CLASSES } from '../../src/spec/options.js'
import { numbered, planOf } from '../support/spec.js'

const ITEMS = [
  '-s',
  'linux,mac,windows',
  '-c',
  numbered('c', 4),
  '-t',
  'Debug,Release',
  '--standards',
  '14,17,20,23',
  '-v',
  numbered('v', 3),
]

function pairsIn({ builds }) {
  const pairs = builds.flatMap(({ combination: { items } }) =>
    ITEM_CLASSES.flatMap((a) => ITEM_CLASSES.map((b) => `${a} ${items[a].name} ${b} ${items[b].name}`)),
  )
  return [...new Set(pairs)].sort()
}

function expectCover(argv) {
  const [all, few] = [planOf('--max-jobs', '256', ...argv), planOf('--cover', 'pairs', ...argv)]
  expect(pairsIn(few)).toEqual(pairsIn(all))
  const names = new Set(all.builds.map(({ combination }) => combination.name))
  expect(few.builds.filter(({ combination }) => !names.has(combination.name))).toEqual([])
  expect(few.uncovered).toBe(all.builds.length - few.builds.length)
  return few
}

test('288 builds need at most 20 jobs, the same ones each time, with the entries of the full plan', () => {
  const { matrix } = expectCover(ITEMS)
  expect(matrix.include.length).toBeLessThanOrEqual(20)
  expect(planOf('--cover', 'pairs', ...ITEMS).matrix).toEqual(matrix)
  expect(planOf('--name', matrix.include[7].name, ...ITEMS).matrix.include).toEqual([matrix.include[7]])
})

test('any items and rules keep all their pairs', () => {
  const size = fc.integer({ min: 1, max: 4 })
  fc.assert(
    fc.property(size, size, size, fc.nat(3), (compilers, types, variants, excluded) => {
      expectCover([
        '-s',
        'linux,mac',
        '-c',
        numbered('c', compilers),
        '-t',
        numbered('t', types),
        '-v',
        numbered('v', variants),
        '-xb',
        `mac.*t${excluded}-v0`,
      ])
    }),
    { numRuns: 30 },
  )
})

test('a row with options of its own keeps a build', () => {
  const { matrix } = expectCover([
    '-c',
    'a,b',
    '-t',
    'Debug,Release',
    '-v',
    'x,y',
    '--builds',
    '-xb a-Debug-x',
    '--builds',
    '-c a -t Debug -v x --consumer use',
  ])
  expect(matrix.include.filter(({ cmany }) => cmany.builds[0].flags?.consumer)).toHaveLength(1)
})
