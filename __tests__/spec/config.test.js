import Ajv from 'ajv'
import { parse } from 'yaml'
import { parseOptions } from '../../src/spec/argv.js'
import { parseConfig, parseList } from '../../src/spec/config.js'
import { looksLikeList, readLines } from '../../src/spec/lines.js'
import { OPTION_NAMES } from '../../src/spec/options.js'
import { buildSpec } from '../../src/spec/spec.js'
import { read, ROOT } from '../support/files.js'
import { settingsOf } from '../support/spec.js'

const config = (text, ...argv) =>
  buildSpec([parseConfig(text, { source: 'cmany.yml' }), { settings: settingsOf(argv) }])
const variants = (spec) => Object.fromEntries(spec.items.variant.map(({ name, flags }) => [name, flags]))
const FORMAT_1 = read(ROOT, '__tests__/samples/format-1/cmany.yml')

describe('cmany.yml', () => {
  test('of format 1 reads whole, with values kept as written', () => {
    const spec = config(FORMAT_1)
    expect(variants(spec)).toEqual({
      none: {},
      fast: { cxxflags: ['O3'] },
      checked: { defines: ['CHECKED=1', 'LEVEL=2'], 'cmake-vars': ['VERSION=1.10', 'FLAG=ON'] },
      both: { cxxflags: ['O3', 'strict'] },
    })
    expect(spec.options).toEqual({
      'cmake-vars': ['VERSION=1.10', 'FLAG=ON'],
      test: ['true'],
      runner: ['self-hosted', 'big'],
    })
    expect(spec.aliases.strict).toEqual({
      gcc: ['-Wall', '-Werror'],
      clang: ['-Wall', '-Werror'],
      msvc: ['/W4', '/WX'],
    })
  })

  test("later items replace the file's, a bare name keeps its flags, and flags add up", () => {
    const spec = config(FORMAT_1, '-v', 'fast,new: @checked', '-V', 'MORE=1', '--runner', 'small')
    expect(variants(spec)).toEqual({ fast: { cxxflags: ['O3'] }, new: variants(config(FORMAT_1)).checked })
    expect(spec.items.build_type).toHaveLength(2)
    expect(spec.options).toMatchObject({
      'cmake-vars': ['VERSION=1.10', 'FLAG=ON', 'MORE=1'],
      runner: ['small'],
    })
  })

  test('may be empty, and may spell keys in any case', () => {
    expect(config('').options).toEqual({})
    expect(config('# nothing\nproject:\n').options).toEqual({})
    expect(config('Project:\n  Build-Types: debug').items.build_type[0].name).toBe('Debug')
  })

  test('paths start from the folder of the file', () => {
    const layer = parseConfig('project: {build_dir: out, systems: ["linux: -T arm.cmake"]}', {
      source: 'sub/cmany.yml',
      base: 'sub',
    })
    const spec = buildSpec([layer])
    expect([spec.options['build-dir'], spec.items.system[0].flags.toolchain]).toEqual([
      ['sub/out'],
      ['sub/arm.cmake'],
    ])
  })

  test.each([
    [
      'project:\n  biuld_types: Debug',
      'cmany.yml, line 2: "biuld_types" is not a key here. Did you mean "build_types"?',
    ],
    ['variants: [a]', 'Indent it under "project:"'],
    ['project:\n  variants:\n    - a: -X g\n    - b: @a', 'line 4: this is not valid YAML'],
    ['project:\n  test: 1\n  test: 0', 'line 3: "test" appears twice'],
    ['project:\n  jobs: [1, 2]', 'expected one value'],
    ['project:\n  variants:\n    - b: "@c"', 'line 3: "b: @c": no item is named "c"'],
    ['flag_aliases: {x: {gcx: -g}}', 'Did you mean "gcc"?'],
    ['version:\u00a01\nproject:\n  test: true', 'no-break space'],
    ['```yaml\nproject: {}\n```', 'Remove Markdown'],
    ['version: 2', 'Update cmany'],
    ['project: &a {variants: *a}', 'expands to more than'],
  ])('%j is an error', (text, message) => {
    expect(() => config(text)).toThrow(message)
  })

  test('the schema accepts it, and refuses a misspelt key', () => {
    const validate = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(read(ROOT, 'cmany.schema.json')))
    expect(validate(parse(FORMAT_1, { merge: true }))).toBe(true)
    expect(validate({ project: { biuld_types: ['Debug'] } })).toBe(false)
  })
})

describe('an input', () => {
  const input = (option, text) =>
    buildSpec([{ settings: looksLikeList(option, text) ? parseList(option, text) : readLines(option, text) }])

  test.each([
    ['lines', 'none\nasan: -X asan,g'],
    ['commas, blank lines and comments', '\n  none,\r\n\r\n# why\n  asan: -X asan, g,\n'],
    ['a YAML list', '- none\n- asan: -X asan,g'],
    ['a YAML list with quotes', '- \'none\'\n- "asan: -X asan,g"'],
    ['a flow list', '[none, "asan: -X asan,g"]'],
    ['a JSON list', '[\n  "none",\n  "asan: -X asan,g"\n]'],
    ['shell continuations', "none,\\\n'asan: -X asan \\\n  -X g'"],
    ['typographic quotes and dashes', 'none,‘asan: –X “asan” —cxxflags\u00a0g’'],
  ])('may be typed with %s', (_, text) => {
    expect(variants(input('variants', text))).toEqual({ none: {}, asan: { cxxflags: ['asan', 'g'] } })
  })

  test('names the input, the line and the word in an error', () => {
    expect(() => input('variants', 'sanitize: -X asan\nasan: @sanitise -X g')).toThrow(
      'variants, line 2: "asan: @sanitise -X g": no item is named "sanitise". Did you mean "sanitize"?',
    )
    expect(() => parseOptions('-t Debug \\\n  --varaints a', 'args', OPTION_NAMES)).toThrow(
      'args, line 2: "--varaints" is not an option. Did you mean "--variants"?',
    )
  })

  test('that a folded block joined is an error, while flags in a value are not', () => {
    expect(() => input('cmake-vars', 'A=1 B=2')).toThrow('"B=2" would become part of the value')
    expect(input('cmake-vars', 'CMAKE_C_FLAGS=-O2 -DX=1, B=2').options['cmake-vars']).toEqual([
      'CMAKE_C_FLAGS=-O2 -DX=1',
      'B=2',
    ])
  })

  test('that starts with a character class is a pattern', () => {
    expect(input('include-builds', '[DR].*[ge]').rules[0].values).toEqual(['[DR].*[ge]'])
  })
})
