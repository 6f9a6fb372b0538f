import { sampled } from '../../src/cache/compile/sampling.js'

const missed = (count, changes) => Array.from({ length: count }, (_, at) => ({ compile: { at }, changes }))
const sizes = (groups) => groups.map(({ samples, rest }) => [samples.length, rest.length])

test('of the sources that miss by one header, only a few are compared first', () => {
  const all = [...missed(40, ['a.h']), ...missed(3, ['b.h'])]
  expect(sizes(sampled(all, () => false))).toEqual([
    [4, 36],
    [3, 0],
  ])
})

test('a source that misses by its flags, or that must be read, is always compared', () => {
  expect(sizes(sampled(missed(9, []), () => false))).toEqual(Array(9).fill([1, 0]))
  expect(sizes(sampled(missed(9, ['a.h']), () => true))).toEqual(Array(9).fill([1, 0]))
})
