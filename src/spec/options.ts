import { InputError, suggest, type Place } from './errors.js'

export const ITEM_CLASSES = ['system', 'architecture', 'compiler', 'build_type', 'variant'] as const
export type ItemClass = (typeof ITEM_CLASSES)[number]

/** How an option's text is read; see values.ts. */
export type ListKind = 'names' | 'patterns' | 'variables' | 'macros' | 'flags' | 'link' | 'pairs' | 'words'
export type Kind = ListKind | 'items' | 'text' | 'path' | 'number' | 'switch'

export interface Option {
  /** `items`, `rules` and `flags` are the item language; the rest apply to a whole command. */
  group: 'items' | 'rules' | 'flags' | 'project' | 'selection' | 'action' | 'terminal'
  kind: Kind
  help: string
  short?: string
  aliases?: readonly string[]
  choices?: readonly string[]
  /** The class that an `items` option lists, or that a rule looks at. */
  of?: ItemClass
  /** A later value replaces the list instead of adding to it. */
  replaces?: boolean
  /** The action has an input of this name. Every other option is reached through `args`. */
  input?: boolean
}

const items = (short: string, of: ItemClass, help: string, aliases?: string[]): Option => ({
  group: 'items',
  kind: 'items',
  short,
  of,
  help,
  aliases,
  input: true,
})
const rule = (short: string, of: ItemClass, aliases?: string[]): Option => {
  const help = `${short.startsWith('x') ? 'Drop' : 'Keep only'} builds with one of these ${of.replace('_', ' ')}s`
  return { group: 'rules', kind: 'names', short, of, help, aliases }
}
const within =
  (group: Option['group'], input: boolean) =>
  (kind: Kind, help: string, more: Partial<Option> = {}): Option => ({ group, kind, help, input, ...more })
const pattern = within('rules', false)
const flag = within('flags', true)
const project = within('project', true)
const selection = within('selection', true)
const action = within('action', true)
const terminal = within('terminal', false)

/** The one table behind the command line, item flags, action inputs, `cmany.yml`, help and the docs. */
// prettier-ignore
export const OPTIONS = {
  'systems': items('s', 'system', 'Operating systems. Default: this one, or linux in a plan'),
  'architectures': items('a', 'architecture', "Processors. Default: this one, or the runner's in a plan"),
  'compilers': items('c', 'compiler', "Compilers, by name or path. Default: CMake's choice"),
  'build-types': items('t', 'build_type', 'CMake build types. Default: Release', ['types']),
  'variants': items('v', 'variant', 'Named bundles of flags. Default: none'),
  'presets': selection('names', 'Configure presets to add as variants, or "all"', { replaces: true }),

  'exclude-systems': rule('xs', 'system'),
  'include-systems': rule('is', 'system'),
  'exclude-architectures': rule('xa', 'architecture'),
  'include-architectures': rule('ia', 'architecture'),
  'exclude-compilers': rule('xc', 'compiler'),
  'include-compilers': rule('ic', 'compiler'),
  'exclude-build-types': rule('xt', 'build_type', ['exclude-types']),
  'include-build-types': rule('it', 'build_type', ['include-types']),
  'exclude-variants': rule('xv', 'variant'),
  'include-variants': rule('iv', 'variant'),
  'exclude-builds': pattern('patterns', 'Drop builds whose name matches any pattern', { short: 'xb', input: true }),
  'include-builds': pattern('patterns', 'Keep only builds whose name matches any pattern', { short: 'ib', input: true }),
  'exclude-builds-all': pattern('patterns', 'Drop builds whose name matches every pattern', { short: 'xba' }),
  'include-builds-all': pattern('patterns', 'Keep only builds whose name matches every pattern', { short: 'iba' }),

  'cmake-vars': flag('variables', 'CMake cache variables, as NAME=value or NAME:TYPE=value', { short: 'V', aliases: ['vars'] }),
  'defines': flag('macros', 'Preprocessor macros, as NAME or NAME=value', { short: 'D' }),
  'cxxflags': flag('flags', 'C++ compiler flags and flag aliases', { short: 'X' }),
  'cflags': flag('flags', 'C compiler flags and flag aliases', { short: 'C' }),
  'ldflags': flag('link', "Link options; CMake's LINKER: and SHELL: prefixes work"),
  'link-features': flag('pairs', 'How to link a library, as LIB=WHOLE_ARCHIVE (CMake 3.24)', { input: false }),
  'toolchain': flag('path', 'A CMake toolchain file', { short: 'T' }),
  'generator': flag('text', "The CMake generator. Default: Ninja where installed, else CMake's choice", { short: 'G' }),
  'platform': flag('text', "The generator's platform (cmake -A)", { input: false }),
  'toolset': flag('text', "The generator's toolset (cmake -T)", { input: false }),
  'cmake-args': flag('words', 'Any other configure arguments', { input: false }),
  'env': flag('pairs', 'Environment variables for every phase, as NAME=value', { input: false }),
  'preset': flag('text', 'A configure preset to start from (CMake 3.21)', { input: false }),
  'runner': flag('names', 'The runner label, or several labels', { replaces: true, input: false }),
  'container': flag('text', 'The image that the job runs in', { input: false }),
  'packages': flag('names', 'System packages that set-up installs', { input: false }),

  'project-dir': project('path', 'The folder that holds CMakeLists.txt. Default: .', { short: 'P', aliases: ['proj-dir'] }),
  'build-dir': project('path', 'The folder that holds the build trees. Default: build', { short: 'B', aliases: ['build-root'] }),
  'install-dir': project('path', 'The folder that holds the install trees. Default: install', { short: 'I', aliases: ['install-root'] }),
  'deps': project('path', 'A CMake project that builds and installs the dependencies, once for each build'),
  'deps-prefix': project('path', "The folder that holds each build's dependencies. Default: inside its build tree", { input: false }),
  'targets': project('names', 'Targets to build. Default: all', { short: 'tg', aliases: ['target'], replaces: true }),
  'jobs': project('number', 'Processes to run at once. Default: the number of cores', { short: 'j' }),
  'test': project('switch', 'Run CTest between build and install'),
  'ctest-args': project('words', 'Arguments for CTest'),
  'package': project('names', 'CPack generators to run, such as TGZ, DEB', { replaces: true }),
  'run': project('text', 'A shell command to run in each build tree, after the other phases'),
  'setup': project('switch', 'Install missing tools with apt or Homebrew. Default: on GitHub-hosted runners only'),
  'launcher': project('text', 'A compiler launcher', { choices: ['ccache', 'sccache', 'none'] }),
  'export-compile': project('switch', 'Write compile_commands.json in each build tree', { short: 'E', input: false }),
  'plain-names': project('switch', 'Spell folders with gxx12 instead of g++12.2', { input: false }),
  'continue': project('switch', 'Go on with the other builds after a failure', { input: false }),
  'verbose': project('switch', 'Show all output, and the compiler commands', { input: false }),

  'name': selection('text', 'Take this one build, by its planned or its full name'),
  'allow-empty': selection('switch', 'Succeed when no build is left'),
  'max-jobs': selection('number', 'When planning, pack the builds into at most this many jobs'),
  'config-file': selection('path', 'Read this file after cmany.yml; may be repeated', { input: false }),
  'no-default-config': selection('switch', "Do not read the project's cmany.yml", { input: false }),

  'cache': action('text', 'When to restore and save; verify also compares with a cold build. Default: auto', { choices: ['auto', 'read', 'write', 'verify', 'off'] }),
  'cache-key': action('text', 'Text to add to the cache key'),
  'upload': action('switch', 'Upload the install tree and the packages. Default: true'),
  'artifact-name': action('text', "The artifact's name. Default: the planned name"),
  'retention-days': action('number', "Days to keep the artifact. Default: the repository's setting"),
  'annotations': action('text', 'Which messages become annotations. Default: all', { choices: ['all', 'errors', 'off'] }),
  'transfer-timeout': action('number', 'Seconds that one transfer may take. Default: 300 for the cache, 1800 for an artifact'),

  'explain': terminal('switch', 'Say why each combination was dropped'),
  'json': terminal('switch', 'Print JSON'),
  'dry-run': terminal('switch', 'Print the commands instead of running them'),
  'in-install': terminal('switch', 'run: use the install trees'),
  'no-check': terminal('switch', 'run: ignore a failing command', { short: 'nc' }),
  'output-file': terminal('path', 'create_proj, export_presets, export_vs: the file to write', { short: 'o' }),
  'help': terminal('switch', 'Show help', { short: 'h' }),
  'version': terminal('switch', 'Show the version'),
} satisfies Record<string, Option>

export type OptionName = keyof typeof OPTIONS
export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[]

export function optionsIn(...groups: Option['group'][]): OptionName[] {
  return OPTION_NAMES.filter((name) => groups.includes(OPTIONS[name].group))
}

/** The options that an item may carry. */
export const ITEM_OPTIONS = optionsIn('flags', 'rules')

/** The options that `cmany.yml` may hold. */
export const FILE_OPTIONS = OPTION_NAMES.filter(
  (name) => OPTIONS[name].group !== 'terminal' && name !== 'config-file' && name !== 'no-default-config',
)

export function optionOfClass(of: ItemClass): OptionName {
  return optionsIn('items')[ITEM_CLASSES.indexOf(of)]!
}

const longNames = (name: OptionName) => [name, ...(OPTIONS[name].aliases ?? [])]

function matches(bare: string, among: readonly OptionName[], prefixes: boolean): OptionName[] {
  const long = bare.toLowerCase().replaceAll('_', '-')
  const exact = among.find((name) => OPTIONS[name].short === bare || longNames(name).includes(long))
  if (exact) return [exact]
  return prefixes && long ? among.filter((name) => longNames(name).some((each) => each.startsWith(long))) : []
}

/** The option that a key of `cmany.yml` names, in any letter case and with `-` or `_`. */
export function optionOfKey(key: string, among: readonly OptionName[]): OptionName | undefined {
  return key.length > 1 ? matches(key, among, false)[0] : undefined
}

export interface OptionWord {
  option: OptionName
  /** The value, if it is part of the same word: `--jobs=4`, `-j4`. */
  attached?: string
}

function candidates(word: string, among: readonly OptionName[]): OptionWord[] {
  const [, dashes, bare = '', attached] = /^(--?)([^=]*)(?:=(.*))?$/s.exec(word) ?? []
  if (!dashes) return []
  const found = matches(bare, among, dashes === '--')
  if (found.length > 0 || dashes === '--') return found.map((option) => ({ option, attached }))
  // Lower-case letters start the two-letter forms, so only -j and capitals take a joined value.
  if (!/^-([A-Z].|j\d)/.test(word)) return []
  return among
    .filter((name) => OPTIONS[name].short === word[1] && OPTIONS[name].kind !== 'switch')
    .map((option) => ({ option, attached: word.slice(2) }))
}

export function findOption(word: string, among: readonly OptionName[]): OptionWord | undefined {
  const found = candidates(word, among)
  return found.length === 1 ? found[0] : undefined
}

export function requireOption(word: string, among: readonly OptionName[], place?: Place): OptionWord {
  const found = candidates(word, among)
  if (found.length === 1) return found[0]!
  if (found.length > 1) {
    const choices = found.map(({ option }) => `--${option}`).join(', ')
    throw new InputError(`"${word}" is ambiguous. Write one of ${choices}.`, place)
  }
  if (findOption(word, OPTION_NAMES)) {
    const fix = among === ITEM_OPTIONS ? 'Give it to the command instead.' : 'Remove it.'
    throw new InputError(`"${word}" cannot be used here. ${fix}`, place)
  }
  const hint = ' A compiler flag goes after -X or -C, with commas between flags.'
  const longForms = among.map((name) => `--${name}`)
  throw new InputError(`"${word}" is not an option.${suggest(word, longForms, hint)}`, place)
}

/** Decoded option values. A single value is a list of one; a switch is `true` or `false`. */
export type Values = Partial<Record<OptionName, string[]>>

const SINGLE: Kind[] = ['text', 'path', 'number', 'switch']

export const isSingle = (name: OptionName) => SINGLE.includes(OPTIONS[name].kind)

/** Later layers add to lists and replace single values. */
export function mergeValues(...layers: Values[]): Values {
  const merged: Values = {}
  for (const layer of layers) {
    for (const [name, values] of Object.entries(layer) as [OptionName, string[]][]) {
      if (isSingle(name) || OPTIONS[name].replaces) merged[name] = values
      else for (const value of values) (merged[name] ??= []).push(value)
    }
  }
  return merged
}

export function pickValues(values: Values, names: readonly OptionName[]): Values {
  return Object.fromEntries(names.flatMap((name) => (values[name] ? [[name, values[name]]] : [])))
}

export const textOf = (values: Values, name: OptionName): string | undefined => values[name]?.[0]

export function isOn(values: Values, name: OptionName, byDefault = false): boolean {
  return values[name] ? textOf(values, name) === 'true' : byDefault
}

export function numberOf(values: Values, name: OptionName): number | undefined {
  return values[name] && Number(textOf(values, name))
}
