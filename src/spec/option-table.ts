export const ITEM_CLASSES = [
  'system',
  'architecture',
  'compiler',
  'build_type',
  'standard',
  'variant',
] as const
export type ItemClass = (typeof ITEM_CLASSES)[number]

/** How an option's text is read; see values.ts. */
export type ListKind = 'names' | 'patterns' | 'variables' | 'macros' | 'flags' | 'link' | 'pairs' | 'words'
export type Kind = ListKind | 'items' | 'rows' | 'shell' | 'text' | 'path' | 'number' | 'switch'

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
  /** An item may carry it, as it may any flag or rule. */
  onItem?: boolean
  /** Of options that share a prefix, the one with the lowest number has it. Default: 1. */
  since?: number
  /** The only commands that use it, besides those that pass options on. */
  commands?: readonly string[]
  /** The option without which it does nothing. */
  needs?: string
  /** For a text: the form that it must have, and how to tell the user. */
  form?: [RegExp, string]
}

const items = (short: string | undefined, of: ItemClass, help: string, aliases?: string[]): Option => ({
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

const BUILDING = ['build', 'install', 'test', 'rebuild', 'reinstall']
const INSTALLING = ['install', 'reinstall']

const CMAKE_VERSION: Option['form'] = [
  /^(latest|(3\.(1[6-9]|[2-9]\d)|[4-9]\.\d+)(\.\d+)?)$/,
  'a version from 3.16 on, such as 3.16 or 3.31.6, or latest',
]
const MINUTES: Option['form'] = [
  /^(?=.*[1-9])(\d{1,4}|\d{0,4}\.\d+)$/,
  'a number of minutes, such as 30 or 0.5',
]

const PERCENTAGE: Option['form'] = [/^(100(\.0+)?|\d\d?(\.\d+)?)%?$/, 'a percentage, such as 80 or 92.5']

/** The one table behind the command line, item flags, action inputs, `cmany.yml`, help and the docs. */
// prettier-ignore
export const OPTIONS = {
  'systems': items('s', 'system', 'Operating systems. Default: this one, or linux in a plan'),
  'architectures': items('a', 'architecture', "Processors. Default: this one, or the runner's in a plan"),
  'compilers': items('c', 'compiler', "Compilers, by name or path, or a range such as g++-9..15. Default: CMake's choice"),
  'build-types': items('t', 'build_type', 'CMake build types. Default: Release', ['types']),
  'standards': { ...items(undefined, 'standard', "Language standards, such as 17, c++20 or c11. Default: the project's"), since: 2 },
  'variants': items('v', 'variant', 'Named bundles of flags. Default: none'),
  'presets': selection('names', 'Configure presets to add as variants, or "all"', { replaces: true }),
  'builds': selection('rows', 'A row: items and options that are read over the rest. The builds are those of all rows', { since: 2 }),

  'exclude-systems': rule('xs', 'system'),
  'include-systems': rule('is', 'system'),
  'exclude-architectures': rule('xa', 'architecture'),
  'include-architectures': rule('ia', 'architecture'),
  'exclude-compilers': rule('xc', 'compiler'),
  'include-compilers': rule('ic', 'compiler'),
  'exclude-build-types': rule('xt', 'build_type', ['exclude-types']),
  'include-build-types': rule('it', 'build_type', ['include-types']),
  'exclude-standards': { ...rule('x', 'standard'), short: undefined, since: 2 },
  'include-standards': { ...rule('i', 'standard'), short: undefined, since: 2 },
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
  'build-preset': flag('names', "The preset's build presets to run, in order", { replaces: true, since: 3 }),
  'test-preset': flag('names', "The preset's test presets to run, in order", { replaces: true, since: 3, needs: 'test' }),
  'runner': flag('names', 'The runner label, or several labels', { replaces: true, input: false }),
  'container': flag('text', 'The image that the job runs in, or auto for one that has its compiler', { input: false }),
  'packages': flag('names', 'System packages that set-up installs', { input: false }),

  'project-dir': project('path', 'The folder that holds CMakeLists.txt. Default: .', { short: 'P', aliases: ['proj-dir'], onItem: true }),
  'build-dir': project('path', 'The folder that holds the build trees. Default: build', { short: 'B', aliases: ['build-root'] }),
  'install-dir': project('path', 'The folder that holds the install trees. Default: install', { short: 'I', aliases: ['install-root'] }),
  'deps': project('path', 'A CMake project that builds and installs the dependencies, once for each build', { onItem: true }),
  'deps-prefix': project('path', "The folder that holds each build's dependencies. Default: inside its build tree", { input: false, needs: 'deps' }),
  'targets': project('names', 'Targets to build. Default: all', { short: 'tg', aliases: ['target'], replaces: true, onItem: true }),
  'jobs': project('number', 'Processes to run at once. Default: the number of cores', { short: 'j' }),
  'test': project('switch', 'Run CTest between build and install', { onItem: true, commands: BUILDING }),
  'ctest-args': project('words', 'Arguments for CTest', { onItem: true, needs: 'test' }),
  'coverage-exclude': project('names', 'Folders or patterns, from the project folder, that coverage leaves out', { onItem: true, since: 3, needs: 'test' }),
  'coverage-min': project('text', 'The percentage of lines below which the build fails', { onItem: true, since: 3, form: PERCENTAGE }),
  'package': project('names', 'CPack generators to run, such as TGZ, DEB', { replaces: true, onItem: true, commands: BUILDING }),
  'run': project('shell', 'A shell command to run in each build tree, after the other phases', { onItem: true }),
  'prepare': project('shell', 'A shell command to run in the project folder, before configuring', { onItem: true, since: 2 }),
  'no-install': project('switch', 'Do not install', { onItem: true, since: 2 }),
  'consumer': project('path', 'A CMake project to build and test against a moved copy of the install tree', { onItem: true, since: 2, commands: INSTALLING }),
  'cmake-version': project('text', 'The CMake to use, from PyPI: 3.16, 3.31.6 or latest', { onItem: true, since: 2, form: CMAKE_VERSION }),
  'timeout': project('text', 'Minutes that one build may take', { onItem: true, since: 2, form: MINUTES }),
  'optional': project('switch', 'Show a failure as a warning, and fail nothing', { onItem: true, since: 2 }),
  'allow-overrides': project('switch', 'Accept that the project replaces the compiler, build type or standard', { onItem: true, since: 2 }),
  'setup': project('switch', 'Install missing tools with apt or Homebrew. Default: on GitHub-hosted runners only'),
  'launcher': project('text', 'A compiler launcher', { choices: ['ccache', 'sccache', 'none'] }),
  'export-compile': project('switch', 'Write compile_commands.json in each build tree', { short: 'E', input: false }),
  'plain-names': project('switch', 'Spell folders with gxx12 instead of g++12.2', { input: false }),
  'continue': project('switch', 'Go on with the other builds after a failure', { input: false }),
  'verbose': project('switch', 'Show all output, and the compiler commands', { input: false }),

  'name': selection('text', 'Take this one build, by its planned or its full name'),
  'allow-empty': selection('switch', 'Succeed when no build is left'),
  'max-jobs': selection('number', 'When planning, pack the builds into at most this many jobs', { commands: ['plan'] }),
  'job-per': selection('text', 'One job for each build, or for all builds that share a runner, a container and a compiler. Default: build', { choices: ['build', 'compiler'], since: 4, commands: ['plan'] }),
  'cover': selection('text', 'Take all builds, or a few in which every two items still meet. Default: all', { choices: ['pairs', 'all'], since: 2 }),
  'config-file': selection('path', 'Read this file after cmany.yml; may be repeated', { input: false }),
  'no-default-config': selection('switch', "Do not read the project's cmany.yml", { input: false }),

  'cache': action('text', 'When to restore and save; verify also compares with a cold build. Default: auto', { choices: ['auto', 'read', 'write', 'verify', 'off'] }),
  'cache-key': action('text', 'Text to add to the cache key'),
  'cache-folders': action('names', 'Folders that another tool manages, to restore before prepare and save when they change', { onItem: true, since: 3 }),
  'upload': action('switch', 'Upload the install tree and the packages. Default: true', { onItem: true }),
  'upload-files': action('names', 'Patterns, from the build tree, of files to upload whether or not the build passed', { onItem: true, since: 3 }),
  'artifact-name': action('text', "The artifact's name. Default: the planned name"),
  'retention-days': action('number', "Days to keep the artifact. Default: the repository's setting"),
  'annotations': action('text', 'Which messages become annotations. Default: all', { choices: ['all', 'errors', 'off'] }),
  'report': action('switch', 'When planning: each build leaves a record for command: report', { since: 2, commands: ['plan', 'report'] }),
  'transfer-timeout': action('number', 'Seconds that one transfer may take. Default: 300 for the cache, 1800 for an artifact'),

  'engine': terminal('text', 'Run Linux builds in their containers. Default: CMANY_ENGINE, or none', { choices: ['auto', 'docker', 'podman', 'none'], since: 4 }),
  'images': terminal('switch', 'clean: also remove all container images that cmany made', { since: 4, commands: ['clean'] }),
  'explain': terminal('switch', 'Say why each combination was dropped'),
  'json': terminal('switch', 'Print JSON'),
  'dry-run': terminal('switch', 'Print the commands instead of running them'),
  'in-install': terminal('switch', 'run: use the install trees', { commands: ['run'] }),
  'no-check': terminal('switch', 'run: ignore a failing command', { short: 'nc', commands: ['run'] }),
  'output-file': terminal('path', 'create_proj, export_presets, export_vs: the file to write', { short: 'o', commands: ['create_proj', 'export_presets', 'export_vs'] }),
  'help': terminal('switch', 'Show help', { short: 'h' }),
  'version': terminal('switch', 'Show the version'),
} satisfies Record<string, Option>
