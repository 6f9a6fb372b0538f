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

/** The tasks by which the manual groups the options. */
export const TASKS = {
  matrix: 'Choosing the builds',
  filter: 'Leaving builds out',
  configure: 'Configuring and building',
  test: 'Testing',
  install: 'Installing and packaging',
  machine: 'Jobs, containers and tools',
  cache: 'Caching',
  results: 'Artifacts and results',
  files: 'Directories and files',
  terminal: 'In a terminal',
}

export interface Option {
  /** `items`, `rules` and `flags` are the item language; the rest apply to a whole command. */
  group: 'items' | 'rules' | 'flags' | 'project' | 'selection' | 'action' | 'terminal'
  kind: Kind
  task: keyof typeof TASKS
  help: string
  /** A value, as after the option on a command line. A switch has none. */
  example?: string
  /** In words. Absent for a switch that is off, and for a list that is empty. */
  byDefault?: string
  /** One of the ten that most people need. */
  common?: boolean
  short?: string
  aliases?: readonly string[]
  choices?: readonly string[]
  /** The class that an `items` option lists, or that a filter looks at. */
  of?: ItemClass
  /** A later value replaces the list instead of adding to it. */
  replaces?: boolean
  /** The action has an input of this name. Every other option is given through `args`. */
  input?: boolean
  /** The reusable workflow has that input too. */
  workflow?: boolean
  /** An item may carry it, as it may any flag or filter. */
  onItem?: boolean
  /** It cannot differ between two builds, so no sub-matrix holds it. */
  global?: boolean
  /** It says which files to read, so none of them holds it. */
  notInFile?: boolean
  /** It says what one run does, so `rebuild` does not repeat it. */
  oneRun?: boolean
  /** It is about the main project, so `deps` and `consumer` are built without it. */
  mainOnly?: boolean
  /** It asks for a phase that a command leaves out when it only needs the build directory. */
  extraPhase?: boolean
  /** The command that repeats a job has it, as it has every flag and all that an item of `project` may carry. */
  repeated?: boolean
  /** Its path may lie in the workspace, and the command that repeats a job then spells it from there. */
  inCheckout?: boolean
  /** Of options that share a prefix, the one with the lowest number has it. Default: 1. */
  since?: number
  /** The only commands that use it, besides those that pass options on. */
  commands?: readonly string[]
  /** The option without which it does nothing. */
  needs?: string
  /** For a text: the form that it must have, and how to tell the user. */
  form?: [RegExp, string]
}

const within =
  (group: Option['group'], task: Option['task'], input: boolean) =>
  (kind: Kind, help: string, more: Partial<Option> = {}): Option => ({
    group,
    task,
    kind,
    help,
    input,
    ...more,
  })
const pattern = within('rules', 'filter', false)
const flag = within('flags', 'configure', true)
const project = within('project', 'configure', true)
const selection = within('selection', 'matrix', true)
const action = within('action', 'results', true)
const terminal = within('terminal', 'terminal', false)

const items = (of: ItemClass, help: string, more: Partial<Option>) =>
  within('items', 'matrix', true)('items', help, { of, workflow: true, ...more })
const drop = (of: ItemClass, example: string, more: Partial<Option>) =>
  pattern('names', `Drop builds with one of these ${of.replace('_', ' ')}s`, { of, example, ...more })
const only = (of: ItemClass, example: string, more: Partial<Option>) =>
  pattern('names', `Take only builds with one of these ${of.replace('_', ' ')}s`, { of, example, ...more })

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

/** The one table behind the command line, item flags, action inputs, the workflow, `cmany.yml`, help and the docs. */
// prettier-ignore
export const OPTIONS = {
  'systems': items('system', "Operating systems, or runners' labels", { short: 's', common: true, byDefault: 'this one; linux in a plan', example: 'linux,mac,windows' }),
  'architectures': items('architecture', 'Processors', { short: 'a', byDefault: "this one; the runner's in a plan", example: 'x86_64,arm64' }),
  'compilers': items('compiler', 'Compilers, by name or path, or a range of versions', { short: 'c', common: true, byDefault: "CMake's choice", example: 'g++-9..15,clang++' }),
  'build-types': items('build_type', 'CMake build types', { short: 't', aliases: ['types'], common: true, byDefault: 'Release', example: 'Debug,Release' }),
  'standards': items('standard', 'C++ or C standards', { since: 2, common: true, byDefault: "the project's", example: '17,20' }),
  'variants': items('variant', 'Named sets of flags', { short: 'v', common: true, example: 'asan: -X asan' }),
  'presets': selection('names', 'Configure presets to add as variants, or "all"', { replaces: true, workflow: true, example: 'dev,ci' }),
  'builds': selection('rows', 'Sub-matrices, one per line. Each overrides the top-level settings', { since: 2, workflow: true, common: true, example: '-s mac -t Debug' }),

  'exclude-systems': drop('system', 'windows', { short: 'xs' }),
  'include-systems': only('system', 'linux', { short: 'is' }),
  'exclude-architectures': drop('architecture', 'x86', { short: 'xa' }),
  'include-architectures': only('architecture', 'arm64', { short: 'ia' }),
  'exclude-compilers': drop('compiler', 'g++-7..9', { short: 'xc' }),
  'include-compilers': only('compiler', 'clang++', { short: 'ic' }),
  'exclude-build-types': drop('build_type', 'Debug', { short: 'xt', aliases: ['exclude-types'] }),
  'include-build-types': only('build_type', 'Debug', { short: 'it', aliases: ['include-types'] }),
  'exclude-standards': drop('standard', '11', { since: 2 }),
  'include-standards': only('standard', '20', { since: 2 }),
  'exclude-variants': drop('variant', 'asan', { short: 'xv' }),
  'include-variants': only('variant', 'none', { short: 'iv' }),
  'exclude-builds': pattern('patterns', 'Drop builds whose name matches any pattern', { short: 'xb', input: true, example: 'mac.*Debug' }),
  'include-builds': pattern('patterns', 'Take only builds whose name matches any pattern', { short: 'ib', input: true, example: 'clang' }),
  'exclude-builds-all': pattern('patterns', 'Drop builds whose name matches every pattern', { short: 'xba', example: 'mac,Debug' }),
  'include-builds-all': pattern('patterns', 'Take only builds whose name matches every pattern', { short: 'iba', example: 'linux,asan' }),

  'cmake-vars': flag('variables', "CMake cache variables, as for cmake -D", { short: 'V', aliases: ['vars'], workflow: true, common: true, example: 'BUILD_SHARED_LIBS=ON' }),
  'defines': flag('macros', 'Preprocessor macros', { short: 'D', example: 'LEVEL=2,NDEBUG' }),
  'cxxflags': flag('flags', 'C++ compiler flags and flag aliases', { short: 'X', common: true, example: 'wall,-Wshadow' }),
  'cflags': flag('flags', 'C compiler flags and flag aliases', { short: 'C', example: 'wall' }),
  'ldflags': flag('link', "Link options; CMake's LINKER: and SHELL: prefixes work", { example: '-fuse-ld=lld' }),
  'link-features': flag('pairs', 'How to link a library (CMake 3.24)', { input: false, example: 'plugin=WHOLE_ARCHIVE' }),
  'toolchain': flag('path', 'A CMake toolchain file', { short: 'T', inCheckout: true, example: 'arm64.cmake' }),
  'generator': flag('text', 'The CMake generator', { short: 'G', byDefault: "Ninja where installed, else CMake's choice", example: 'Unix Makefiles' }),
  'platform': flag('text', "The generator's platform (cmake -A)", { input: false, example: 'ARM64' }),
  'toolset': flag('text', "The generator's toolset (cmake -T)", { input: false, example: 'ClangCL' }),
  'cmake-args': flag('words', 'Any other configure arguments', { input: false, example: '-Wdev' }),
  'env': flag('pairs', 'Environment variables for every phase', { input: false, example: 'TZ=UTC' }),
  'preset': flag('text', 'A configure preset to start from (CMake 3.21)', { input: false, example: 'dev' }),
  'build-preset': flag('names', "The preset's build presets to run, in order", { replaces: true, since: 3, mainOnly: true, example: 'all,docs' }),
  'test-preset': flag('names', "The preset's test presets to run, in order", { task: 'test', replaces: true, since: 3, needs: 'test', mainOnly: true, example: 'unit' }),
  'runner': flag('names', "The runner's label, or several labels", { task: 'machine', replaces: true, input: false, byDefault: 'by the system', example: 'self-hosted,linux' }),
  'container': flag('text', 'The image that the job runs in, or auto for one that has its compiler', { task: 'machine', input: false, byDefault: 'auto for a range', example: 'debian:12' }),
  'packages': flag('names', 'apt or Homebrew packages to install', { task: 'machine', input: false, common: true, example: 'zlib1g-dev' }),

  'project-dir': project('path', 'The directory that holds CMakeLists.txt', { task: 'files', short: 'P', aliases: ['proj-dir'], onItem: true, workflow: true, inCheckout: true, byDefault: '.', example: 'lib' }),
  'build-dir': project('path', 'The parent of the build directories', { task: 'files', short: 'B', aliases: ['build-root'], byDefault: 'build', example: '_build' }),
  'install-dir': project('path', 'The parent of the install directories', { task: 'files', short: 'I', aliases: ['install-root'], byDefault: 'install', example: '_install' }),
  'deps': project('path', 'A CMake project that builds and installs the dependencies, once for each build', { onItem: true, mainOnly: true, inCheckout: true, example: 'extern' }),
  'deps-prefix': project('path', "Where each build's dependencies are installed", { task: 'files', input: false, needs: 'deps', byDefault: 'in its build directory', example: '_deps' }),
  'targets': project('names', 'Targets to build', { short: 'tg', aliases: ['target'], replaces: true, onItem: true, oneRun: true, mainOnly: true, byDefault: 'all', example: 'all,tests' }),
  'jobs': project('number', 'Processes to run at once', { short: 'j', oneRun: true, byDefault: 'CMAKE_BUILD_PARALLEL_LEVEL, or the cores', example: '4' }),
  'test': project('switch', 'Run CTest between build and install', { task: 'test', onItem: true, workflow: true, common: true, oneRun: true, extraPhase: true, commands: BUILDING }),
  'ctest-args': project('words', 'Arguments for CTest', { task: 'test', onItem: true, oneRun: true, mainOnly: true, needs: 'test', example: '-E slow' }),
  'coverage-exclude': project('names', 'Directories or patterns of the project that coverage leaves out', { task: 'test', onItem: true, since: 3, needs: 'test', example: 'test' }),
  'coverage-min': project('text', 'The percentage of lines below which the build fails', { task: 'test', onItem: true, oneRun: true, since: 3, form: PERCENTAGE, example: '80' }),
  'package': project('names', 'CPack generators to run', { task: 'install', replaces: true, onItem: true, workflow: true, oneRun: true, extraPhase: true, commands: BUILDING, example: 'TGZ,DEB' }),
  'run': project('shell', 'A shell script to run in each build directory, after the other phases', { onItem: true, oneRun: true, extraPhase: true, example: './bench' }),
  'prepare': project('shell', 'A shell script to run in the source directory, before configuring', { onItem: true, workflow: true, since: 2, example: './generate.sh' }),
  'no-install': project('switch', 'Do not install', { task: 'install', onItem: true, workflow: true, oneRun: true, since: 2 }),
  'consumer': project('path', 'A CMake project to build and test against a relocated install', { task: 'install', onItem: true, workflow: true, oneRun: true, extraPhase: true, inCheckout: true, since: 2, commands: INSTALLING, example: 'test/package' }),
  'cmake-version': project('text', 'The CMake to fetch from PyPI, or latest', { task: 'machine', onItem: true, workflow: true, since: 2, form: CMAKE_VERSION, byDefault: "the machine's", example: '3.16' }),
  'timeout': project('text', 'Minutes that one build may take', { task: 'machine', onItem: true, workflow: true, oneRun: true, since: 2, form: MINUTES, example: '30' }),
  'optional': project('switch', 'Show a failure as a warning, and fail nothing', { task: 'results', onItem: true, workflow: true, oneRun: true, since: 2 }),
  'allow-overrides': project('switch', 'Accept that the project replaces the compiler, build type or standard', { onItem: true, workflow: true, since: 2 }),
  'setup': project('switch', 'Install missing tools with apt or Homebrew', { task: 'machine', global: true, oneRun: true, byDefault: 'on GitHub-hosted runners' }),
  'launcher': project('text', 'A compiler launcher', { task: 'cache', choices: ['ccache', 'sccache', 'none'], example: 'ccache' }),
  'export-compile': project('switch', 'Write compile_commands.json in each build directory', { short: 'E', input: false }),
  'plain-names': project('switch', 'Spell directories with gxx12 instead of g++12.2', { task: 'files', input: false, repeated: true }),
  'continue': project('switch', 'Go on with the other builds after a failure', { task: 'terminal', input: false, global: true, oneRun: true }),
  'verbose': project('switch', 'Show all output, and the compiler commands', { task: 'results', input: false, global: true, oneRun: true }),

  'name': selection('text', 'Take this one build, by its planned or its full name', { task: 'filter', example: 'linux-x86_64-default-Release' }),
  'allow-empty': selection('switch', 'Succeed when no build is left', { task: 'filter' }),
  'max-jobs': selection('number', 'Pack the builds into at most this many jobs', { task: 'machine', workflow: true, commands: ['plan'], example: '20' }),
  'job-per': selection('text', 'One job for each build, or for all builds that share a runner, a container and a compiler', { task: 'machine', workflow: true, choices: ['build', 'compiler'], since: 4, commands: ['plan'], byDefault: 'build', example: 'compiler' }),
  'cover': selection('text', 'pairs builds a subset that covers every pair of values, such as clang with Debug', { task: 'filter', workflow: true, choices: ['pairs', 'all'], since: 2, byDefault: 'all', example: 'pairs' }),
  'config-file': selection('path', 'Read this file after cmany.yml; may be repeated', { task: 'files', input: false, notInFile: true, example: 'nightly.yml' }),
  'no-default-config': selection('switch', "Do not read the project's cmany.yml", { task: 'files', input: false, notInFile: true }),

  'cache': action('text', 'When to restore and save; verify also compares with a cold build', { task: 'cache', choices: ['auto', 'read', 'write', 'verify', 'off'], byDefault: 'auto', example: 'verify' }),
  'cache-key': action('text', 'Text to add to the cache key', { task: 'cache', example: 'v2' }),
  'cache-folders': action('names', 'Directories of another tool, to restore before prepare and save when they change', { task: 'cache', onItem: true, since: 3, example: '~/.conan2/p' }),
  'upload': action('switch', 'Upload the install directory and the packages', { onItem: true, byDefault: 'true' }),
  'upload-files': action('names', 'Patterns of files in the build directory, to upload even after a failure', { onItem: true, since: 3, example: '**/*.log' }),
  'artifact-name': action('text', "The artifact's name", { byDefault: 'the planned name', example: 'sdk' }),
  'retention-days': action('number', 'Days until the artifact expires', { byDefault: "the repository's setting", example: '7' }),
  'annotations': action('text', 'Which messages become annotations', { choices: ['all', 'errors', 'off'], byDefault: 'all', example: 'errors' }),
  'report': action('switch', 'Have each planned build upload its result for command: report', { global: true, since: 2, commands: ['plan', 'report'] }),
  'transfer-timeout': action('number', 'Seconds that one transfer may take', { task: 'cache', byDefault: '300 for the cache, 1800 for an artifact', example: '60' }),

  'engine': terminal('text', 'Run Linux builds in their containers', { choices: ['auto', 'docker', 'podman', 'none'], since: 4, byDefault: 'CMANY_ENGINE, or none', example: 'auto' }),
  'images': terminal('switch', 'clean: also remove all container images that cmany made', { since: 4, commands: ['clean'] }),
  'explain': terminal('switch', 'Say why each combination was dropped'),
  'json': terminal('switch', 'Print JSON'),
  'dry-run': terminal('switch', 'Print the commands instead of running them'),
  'in-install': terminal('switch', 'run: use the install directories', { commands: ['run'] }),
  'no-check': terminal('switch', 'run: ignore a failing command', { short: 'nc', commands: ['run'] }),
  'output-file': terminal('path', 'create_proj, export_presets, export_vs: the file to write', { short: 'o', commands: ['create_proj', 'export_presets', 'export_vs'], example: 'ci.yml' }),
  'help': terminal('switch', 'Show help', { short: 'h' }),
  'version': terminal('switch', 'Show the version'),
} satisfies Record<string, Option>
