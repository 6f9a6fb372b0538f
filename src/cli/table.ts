import type { Invocation } from './invocation.js'

export interface CommandInfo {
  short?: string
  help: string
  /** What follows the options, besides a project folder. */
  operands?: string
  /** It does not look at a project. */
  standalone?: boolean
  /** Gives the exit status, or nothing for success. Each command is loaded only when it is run. */
  run: (invocation: Invocation) => Promise<number | void>
}

const make = () => import('./make.js')
const show = () => import('./show.js')
const write = () => import('./write.js')
const help = () => import('./help.js')

// prettier-ignore
export const COMMANDS: Record<string, CommandInfo> = {
  configure: { short: 'c', help: 'Configure the builds', run: async (it) => (await make()).make(it, 'configure') },
  build: { short: 'b', operands: '[target...]', help: 'Configure and build', run: async (it) => (await make()).make(it, 'build') },
  install: { short: 'i', help: 'Configure, build and install', run: async (it) => (await make()).make(it, 'install') },
  test: { short: 't', help: 'Configure, build and run CTest', run: async (it) => (await make()).test(it) },
  reconfigure: { short: 'rc', operands: '[glob...]', help: 'Configure existing trees from an empty cache', run: async (it) => (await make()).remake(it, 'configure') },
  rebuild: { short: 'rb', operands: '[glob...]', help: 'Build existing trees, with the flags that made them', run: async (it) => (await make()).remake(it, 'build') },
  reinstall: { short: 'ri', operands: '[glob...]', help: 'Build and install existing trees', run: async (it) => (await make()).remake(it, 'install') },
  run: { short: 'r', operands: 'command...', help: 'Run a command in each build tree or install tree', run: async (it) => (await make()).runCommand(it) },
  clean: { help: "Delete the builds' build trees and install trees", run: async (it) => (await import('./clean.js')).clean(it) },
  plan: { help: "Print the action's matrix", run: async (it) => (await show()).plan(it) },
  show_builds: { short: 'sb', help: 'List the builds; with --verbose or --json, their flags too', run: async (it) => (await show()).showBuilds(it) },
  show_build_names: { short: 'sn', help: "List the builds' names", run: async (it) => (await show()).showField(it, 'name') },
  show_build_dirs: { short: 'sd', help: 'List the build trees', run: async (it) => (await show()).showField(it, 'buildDir') },
  show_vars: { short: 'sv', operands: 'name...', help: "Show cache variables of each build", run: async (it) => (await import('./inspect.js')).showVariables(it) },
  show_targets: { short: 'st', help: 'List the targets of each build', run: async (it) => (await import('./inspect.js')).showTargets(it) },
  export_compile_commands: { short: 'xc', help: 'Write compile_commands.json in each build tree', run: async (it) => (await import('./inspect.js')).exportCompileCommands(it) },
  export_presets: { help: 'Write the builds as CMake presets', run: async (it) => (await import('./export.js')).exportPresets(it) },
  export_vs: { help: "Write the builds as Visual Studio's CMakeSettings.json", run: async (it) => (await import('./export.js')).exportVisualStudio(it) },
  create_proj: { short: 'cp', help: 'Write the given items and flags to cmany.yml', run: async (it) => (await write()).createProject(it) },
  init: { help: 'Write a starting cmany.yml and workflow', run: async (it) => (await write()).init(it) },
  completion: { operands: 'bash|zsh|fish', standalone: true, help: 'Print a shell completion script', run: async (it) => (await import('./completion.js')).completion(it) },
  help: { short: 'h', operands: '[command|topic]', standalone: true, help: 'Show help', run: async (it) => (await help()).help(it.operands[0]) },
}

export function findCommand(word: string): string | undefined {
  return Object.keys(COMMANDS).find(
    (name) => name === word.replaceAll('-', '_') || COMMANDS[name]!.short === word,
  )
}
