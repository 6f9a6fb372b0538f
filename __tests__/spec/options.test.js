import { OPTION_NAMES, OPTIONS, optionsWith } from '../../src/spec/options.js'
import { specOf } from '../support/spec.js'

test.each(OPTION_NAMES.filter((name) => OPTIONS[name].kind !== 'switch'))(
  "the manual's example of %s is accepted",
  (name) => {
    const { example } = OPTIONS[name]
    expect(example).toBeDefined()
    expect(specOf(`--${name}=${example}`)).not.toEqual(specOf())
  },
)

test('the manual starts with ten options', () => expect(optionsWith('common')).toHaveLength(10))
