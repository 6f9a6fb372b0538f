// Writes what derives from the option table: action.yml, the workflow's inputs, the JSON schema, and the docs' tables.
// With --check it writes nothing, and fails if a file is out of date.
import fs from 'node:fs'
import path from 'node:path'
import { format, resolveConfig } from 'prettier'
import { stringify } from 'yaml'
import { ADVICE } from '../src/cache/misses.js'
import { COMMANDS } from '../src/cli/table.js'
import { ALIAS_COMPILERS, BUILT_IN_ALIASES } from '../src/spec/aliases.js'
import {
  describeOption,
  FILE_OPTIONS,
  isSingle,
  ITEM_OPTIONS,
  OPTION_NAMES,
  OPTIONS,
  optionsWith,
  ROW_OPTIONS,
  TASKS,
} from '../src/spec/options.js'

const root = path.resolve(import.meta.dirname, '..')
const choicesOf = (name) => (OPTIONS[name].choices ? ` (${OPTIONS[name].choices.join(', ')})` : '')
const describe = (name) => describeOption(name) + choicesOf(name)

const INPUTS = {
  command: { description: 'plan, setup, configure, build, install or report', default: 'install' },
  ...Object.fromEntries(optionsWith('input').map((name) => [name, { description: describe(name) }])),
  args: { description: 'Any other options, as on the command line' },
  matrix: {
    description:
      "The job's matrix entry. One without the key cmany is ignored. For report: the plan's whole matrix",
    default: '${{ toJSON(matrix) }}',
  },
}

const OUTPUTS = {
  matrix: 'plan: the value for strategy.matrix',
  'report-matrix': 'plan, with report: the matrix packed, so that the report can take a plan of any size',
  count: 'plan: the number of jobs',
  names: 'plan: the planned names, as a JSON list',
  name: "The build's planned name",
  'full-name': 'Its name with the compiler that was found',
  'build-dir': 'Its build directory',
  'install-dir': 'Its install directory',
  'cache-hit': 'true if a cache archive was restored and used',
  compiled: 'The number of source files that were compiled',
  'artifact-name': "The install directory's artifact, if one was uploaded",
  'artifact-id': "That artifact's ID",
  'packages-artifact-name': "The packages' artifact, if one was uploaded",
  coverage: 'The LCOV file, if tests ran with coverage',
  junit: 'The JUnit report, if tests ran',
  builds: 'The outputs from name to junit for every build of the step, as a JSON list',
}

const action = {
  name: 'cmany',
  description: 'Plan a matrix of CMake builds; then configure, build, cache, test, install and upload each',
  branding: { icon: 'grid', color: 'blue' },
  inputs: INPUTS,
  outputs: Object.fromEntries(Object.entries(OUTPUTS).map(([name, description]) => [name, { description }])),
  runs: { using: 'node24', main: 'dist/index.js' },
}

function schema() {
  const ref = (name) => ({ $ref: `#/definitions/${name}` })
  const listOf = (item) => ({ anyOf: [item, { type: 'array', items: item }] })
  const mapOf = (value) => ({ type: 'object', additionalProperties: value })
  function valueOf(name) {
    const { kind, choices } = OPTIONS[name]
    if (choices) return { enum: [...choices, true, false] }
    if (kind === 'switch') return { type: ['boolean', 'string'] }
    if (kind === 'number')
      return {
        anyOf: [
          { type: 'integer', minimum: 1 },
          { type: 'string', pattern: '\\$env\\{' },
        ],
      }
    if (kind === 'items') return listOf(ref('item'))
    if (kind === 'rows') return listOf({ anyOf: [{ type: 'string' }, mapping(ROW_OPTIONS)] })
    if (isSingle(name)) return ref('text')
    return ['variables', 'macros', 'pairs'].includes(kind)
      ? listOf({ anyOf: [ref('text'), mapOf(ref('text'))] })
      : listOf(ref('text'))
  }
  const mapping = (names) => ({
    type: ['object', 'null'],
    additionalProperties: false,
    properties: Object.fromEntries(
      names.flatMap((name) =>
        [name, ...(OPTIONS[name].aliases ?? [])]
          .flatMap((key) => [key, key.replaceAll('-', '_')])
          .map((key) => [key, ref(name)]),
      ),
    ),
  })
  const compiler = `(${ALIAS_COMPILERS.join('|')}|g\\+\\+|clang\\+\\+|icc|vs)`
  const alias = {
    type: 'object',
    additionalProperties: false,
    patternProperties: { [`^(desc(ription)?|${compiler}(, ?${compiler})*)$`]: listOf(ref('text')) },
  }
  const aliases = {
    description: 'Your own names for flags',
    ...mapOf({ anyOf: [listOf(ref('text')), alias] }),
  }
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'cmany.yml',
    type: ['object', 'null'],
    additionalProperties: false,
    patternProperties: { '^x[-_]': { description: 'Ignored; a place for anchors' } },
    properties: {
      version: { const: 1 },
      config: {
        description: 'Written by the original cmany; empty',
        type: ['object', 'null'],
        maxProperties: 0,
      },
      project: mapping(FILE_OPTIONS),
      flag_aliases: aliases,
      'flag-aliases': aliases,
    },
    definitions: {
      text: { type: ['string', 'number', 'boolean', 'null'] },
      item: { anyOf: [ref('text'), mapOf({ anyOf: [listOf(ref('text')), mapping(ITEM_OPTIONS)] })] },
      ...Object.fromEntries(
        FILE_OPTIONS.map((name) => [name, { description: describe(name), ...valueOf(name) }]),
      ),
    },
  }
}

const code = (text) => (text ? `\`${text}\`` : '')
const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows]
    .map((row) => `| ${row.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n')

/** Where an option can be written, besides the command line. */
function placesOf(name) {
  const { input, workflow } = OPTIONS[name]
  const places = [workflow ? 'W' : input && 'A', ITEM_OPTIONS.includes(name) && 'I']
  return places.filter(Boolean).join(' ')
}

function optionRow(name) {
  const { short, aliases = [], help, kind, byDefault, example } = OPTIONS[name]
  const spellings = [name, ...aliases, short && `-${short}`].filter(Boolean).map(code).join(', ')
  const [unset, set] = kind === 'switch' ? ['false', byDefault ? 'false' : 'true'] : ['none', example]
  return [spellings, help + choicesOf(name), byDefault ?? unset, code(set), placesOf(name)]
}

function optionsByTask() {
  const others = OPTION_NAMES.filter((name) => !OPTIONS[name].common)
  const sections = [
    ['The ten that most projects need', optionsWith('common')],
    ...Object.entries(TASKS).map(([task, title]) => [
      title,
      others.filter((name) => OPTIONS[name].task === task),
    ]),
  ]
  const header = ['Option', 'Meaning', 'Default', 'Example', 'In']
  return sections
    .map(([title, names]) => `## ${title}\n\n${table(header, names.map(optionRow))}`)
    .join('\n\n')
}

const TABLES = {
  options: optionsByTask(),
  commands: table(
    ['Command', 'Short', 'What it does'],
    Object.entries(COMMANDS).map(([name, { short, operands = '', help }]) => [
      code(`${name} ${operands}`.trim()),
      code(short),
      help,
    ]),
  ),
  outputs: table(
    ['Output', 'Meaning'],
    Object.entries(OUTPUTS).map(([name, description]) => [code(name), description]),
  ),
  misses: table(['Reason', 'What you can do'], Object.entries(ADVICE)),
  aliases: table(
    ['Alias', 'gcc, clang, Intel', 'MSVC, clang-cl'],
    Object.entries(BUILT_IN_ALIASES).map(([name, { gnu, clang, msvc }]) => [
      code(name),
      [code(gnu?.join(' ')), clang && `clang: ${code(clang.join(' '))}`].filter(Boolean).join('; '),
      code(msvc?.join(' ')),
    ]),
  ),
}

const formatted = async (file, text) =>
  format(text, { ...(await resolveConfig(path.join(root, file))), filepath: file })
const current = (file) =>
  fs.existsSync(path.join(root, file)) ? fs.readFileSync(path.join(root, file), 'utf8') : ''
const withTables = (text) =>
  text.replace(
    /(<!-- table: (\w+) -->\n)[^]*?(<!-- end -->)/g,
    (_, open, name, close) => `${open}${TABLES[name]}\n${close}`,
  )

/** The workflow's switches are strings, so that one which is not given differs from `false`. */
const WORKFLOW_PARTS = {
  inputs: (name) => `${name}: { type: string, description: ${JSON.stringify(OPTIONS[name].help)} }`,
  with: (name) => `${name}: \${{ inputs.${name} }}`,
}
const withOptions = (text) =>
  text.replace(/^( *)(# generated: (\w+)\n)[^]*?(?= *# end\n)/gm, (_, indent, open, part) =>
    [open, ...optionsWith('workflow').map((name) => `${WORKFLOW_PARTS[part](name)}\n`)]
      .map((line) => indent + line)
      .join(''),
  )

const WORKFLOW = '.github/workflows/cmany.yml'
const files = {
  [WORKFLOW]: await formatted(WORKFLOW, withOptions(current(WORKFLOW))),
  'action.yml': await formatted(
    'action.yml',
    `# Written by "npm run generate" from src/spec/option-table.ts.\n${stringify(action, { lineWidth: 0 })}`,
  ),
  'cmany.schema.json': await formatted('cmany.schema.json', JSON.stringify(schema())),
  ...Object.fromEntries(
    fs
      .readdirSync(path.join(root, 'docs'))
      .filter((name) => name.endsWith('.md'))
      .map((name) => [`docs/${name}`, withTables(current(`docs/${name}`))]),
  ),
}

for (const [file, content] of Object.entries(files).filter(([file, content]) => current(file) !== content)) {
  if (process.argv.includes('--check')) {
    console.error(`${file} is out of date: run "npm run generate".`)
    process.exitCode = 1
  } else fs.writeFileSync(path.join(root, file), content)
}
