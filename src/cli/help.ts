import { entriesOf, readText } from '../host/files.js'
import { shippedFile } from '../host/package.js'
import { InputError, suggest } from '../spec/errors.js'
import { describeOption, OPTIONS, optionsIn, type Option } from '../spec/options.js'
import { columns, print } from './output.js'
import { COMMANDS, findCommand } from './table.js'

/** Each topic is a page of the manual. Most of the names are cmany's. */
export const TOPICS: Record<string, string> = {
  quick_tour: 'commands',
  items: 'items',
  build_items: 'items',
  excluding_builds: 'items',
  flags: 'items',
  aliases: 'aliases',
  reusing_arguments: 'cmany-yml',
  presets: 'presets',
  cross_compiling: 'cross-compiling',
  dependencies: 'dependencies',
  visual_studio: 'platforms',
  vs: 'platforms',
  differences: 'differences',
}

const SECTIONS: [title: string, groups: Option['group'][]][] = [
  ['Items', ['items']],
  ['Flags, for the command or for one item', ['flags']],
  ['Filters, for the command or for one item', ['rules']],
  ['Project', ['project']],
  ['Other', ['selection', 'terminal']],
]

const indented = (rows: string[][]) => columns(rows).map((line) => `  ${line}`)

function optionRows(groups: Option['group'][]): string[][] {
  return optionsIn(...groups).map((name) => {
    const { short, kind, choices } = OPTIONS[name]
    const value =
      choices?.join('|') ??
      { switch: '', path: 'PATH', number: 'N', text: 'TEXT', shell: 'COMMAND', rows: 'OPTIONS' }[
        kind as string
      ] ??
      'LIST'
    return [`${short ? `-${short}, ` : ''}--${name} ${value}`, describeOption(name)]
  })
}

function overview(): string[] {
  return [
    'Build a CMake project in many configurations.',
    '',
    'Usage: cmany <command> [project] [options]',
    "   as: cmany install -c g++,clang++ -t Debug,Release -v none -v 'asan: -X asan'",
    '',
    'Commands:',
    ...indented(
      Object.entries(COMMANDS).map(([name, { short, help }]) => [short ? `${name}, ${short}` : name, help]),
    ),
    '',
    '"cmany help <command>" lists the options. "cmany help <topic>" shows a page of the manual:',
    `  ${Object.keys(TOPICS).join(', ')}`,
  ]
}

export function help(subject?: string): void {
  if (subject === undefined) return print(overview().join('\n'))
  const name = findCommand(subject)
  if (name) {
    const { help: purpose, operands = '', standalone } = COMMANDS[name]
    const sections = standalone
      ? []
      : SECTIONS.flatMap(([title, groups]) => ['', `${title}:`, ...indented(optionRows(groups))])
    return print(
      [
        `${purpose}.`,
        '',
        `Usage: cmany ${name} ${standalone ? '' : '[project] [options] '}${operands}`.trimEnd(),
        ...sections,
      ].join('\n'),
    )
  }
  const topic = subject.replaceAll('-', '_')
  // Every page of the manual goes by its own name too.
  const pages = entriesOf(shippedFile('../../docs')).flatMap(({ name }) => /^(.*)\.md$/.exec(name)?.[1] ?? [])
  const file = Object.hasOwn(TOPICS, topic)
    ? TOPICS[topic]
    : pages.find((each) => each === subject.replace(/[_.]/g, '-'))
  const page = file && readText(shippedFile(`../../docs/${file}.md`))
  if (!page)
    throw new InputError(
      `there is no help on "${subject}".${suggest(subject, [...Object.keys(COMMANDS), ...Object.keys(TOPICS), ...pages])}`,
    )
  print(page.replace(/^<!--.*-->\n/gm, '').trimEnd())
}
