import fc from 'fast-check'
import { loadBuilds, readEntry, storeBuilds } from '../../src/plan/entry.js'
import { InputError } from '../../src/spec/errors.js'
import { readLines } from '../../src/spec/lines.js'
import { printItem } from '../../src/spec/print.js'
import { buildSpec } from '../../src/spec/spec.js'
import { planOf, specOf } from '../support/spec.js'

// CMANY_LONG=<n> makes these n times as long.
const OPTIONS = {
  seed: Number(process.env.CMANY_SEED ?? 20261220),
  numRuns: 2000 * Number(process.env.CMANY_LONG ?? 1),
}

const PIECES = [
  ...`"'\\,: =@#$;()[]{}-/é“–\n`,
  'a',
  'B',
  'A=',
  '-Wl,',
  'wall',
  'none',
  'SHELL:',
  '-std=',
  ': ',
  'C:\\',
]
const FLAGS = [
  '-X',
  '-C',
  '-D',
  '-V',
  '-T',
  '-xt',
  '-ib',
  '--ldflags',
  '--env',
  '--runner',
  '--cmake-args',
  '-G',
]
const noise = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join(''))
const value = fc.oneof(
  noise,
  noise.map((text) => `A=${text}`),
  noise.map((text) => `"${text}"`),
  noise.map((text) => `A="${text}"`),
)
const item = fc
  .array(fc.tuple(fc.constantFrom(...FLAGS), value), { maxLength: 3 })
  .map((flags) => `v: ${flags.flat().join(' ')}`)

function unlessRefused(parse) {
  try {
    return parse()
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}

test('any text gives a spec, or an error that names the input and the line', () => {
  const property = fc.property(
    fc.oneof(fc.string({ unit: 'binary' }), noise, item),
    fc.constantFrom('variants', 'compilers', 'defines', 'cxxflags'),
    (text, option) => {
      try {
        expect(buildSpec([{ settings: readLines(option, text) }]).items).toHaveProperty('variant')
      } catch (error) {
        expect(error).toBeInstanceOf(InputError)
        expect(error.message).toMatch(text.includes('\0') ? 'NUL' : new RegExp(`^${option}, line \\d+: `))
      }
    },
  )
  fc.assert(property, OPTIONS)
})

test('an item survives print and parse', () => {
  const meaning = ({ name, flags, rules }) => ({
    name,
    flags: Object.entries(flags)
      .filter(([, values]) => values.length > 0)
      .sort(),
    rules: rules.map(({ option, values }) => [option, values]),
  })
  const property = fc.property(item, (text) => {
    for (const parsed of unlessRefused(() => specOf('-v', text))?.items.variant ?? []) {
      expect(specOf('-v', printItem(parsed)).items.variant.map(meaning)).toEqual([meaning(parsed)])
    }
  })
  fc.assert(property, OPTIONS)
})

test('a matrix entry survives being written and read', () => {
  const property = fc.property(item, (text) => {
    for (const entry of unlessRefused(() => planOf('-v', text))?.matrix.include ?? []) {
      const order = readEntry(JSON.stringify(entry, null, 2))
      expect(order.combinations[0].name).toBe(entry.name)
      expect(storeBuilds(order)).toEqual(entry.cmany)
    }
  })
  fc.assert(property, OPTIONS)
})

test('a damaged entry is refused, or gives names that stay inside a folder', () => {
  const sound = JSON.stringify(planOf('-v', 'a: -X g -V A=1', '--test').matrix.include[0].cmany)
  const places = [
    'version',
    'options',
    'aliases',
    'builds',
    'options.test',
    'options.jobs',
    'builds.0',
    'builds.0.variant',
    'builds.0.system',
    'builds.0.flags',
    'builds.0.flags.cmake-vars',
    'builds.0.implied',
    'builds.0.compiler_value',
  ]
  const property = fc.property(
    fc.constantFrom(...places),
    fc.oneof(fc.jsonValue(), noise, fc.constantFrom('..', '../x', ['x'])),
    (place, damage) => {
      const stored = JSON.parse(sound)
      const keys = place.split('.')
      keys.slice(0, -1).reduce((object, key) => object[key], stored)[keys.at(-1)] = damage
      for (const { name } of unlessRefused(() => loadBuilds(stored, 'matrix'))?.combinations ?? [])
        expect(name).toMatch(/^[^./\\][^/\\]*$/)
    },
  )
  fc.assert(property, OPTIONS)
})
