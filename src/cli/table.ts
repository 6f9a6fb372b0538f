export interface CommandInfo {
  short?: string
  help: string
  /** What follows the options, besides a project folder. */
  operands?: string
  /** It does not look at a project. */
  standalone?: boolean
}

// prettier-ignore
const TABLE = {
  configure: { short: 'c', help: 'Configure the builds' },
  build: { short: 'b', operands: '[target...]', help: 'Configure and build' },
  install: { short: 'i', help: 'Configure, build and install' },
  test: { short: 't', help: 'Configure, build and run CTest' },
  reconfigure: { short: 'rc', operands: '[glob...]', help: 'Configure existing build directories from an empty cache' },
  rebuild: { short: 'rb', operands: '[glob...]', help: 'Build existing build directories, with the flags that made them' },
  reinstall: { short: 'ri', operands: '[glob...]', help: 'Build and install existing build directories' },
  run: { short: 'r', operands: 'command...', help: 'Run a command in each build directory or install directory' },
  shell: { help: "Open a shell in one build's directory, with its environment" },
  setup: { help: 'Install what the builds need and this machine lacks' },
  clean: { help: "Delete the builds' build directories and install directories" },
  plan: { help: "Print the action's matrix" },
  show_builds: { short: 'sb', help: 'List the builds; with --verbose or --json, their flags too' },
  show_build_names: { short: 'sn', help: "List the builds' names" },
  show_build_dirs: { short: 'sd', help: 'List the build directories' },
  show_vars: { short: 'sv', operands: 'name...', help: "Show cache variables of each build" },
  show_targets: { short: 'st', help: 'List the targets of each build' },
  export_compile_commands: { short: 'xc', help: 'Write compile_commands.json in each build directory' },
  export_presets: { help: 'Write the builds as CMake presets' },
  export_vs: { help: "Write the builds as Visual Studio's CMakeSettings.json" },
  create_proj: { short: 'cp', help: 'Write the given items and flags to cmany.yml' },
  init: { help: 'Try the project out, and write a cmany.yml and a workflow for it' },
  completion: { operands: 'bash|zsh|fish', standalone: true, help: 'Print a shell completion script' },
  help: { short: 'h', operands: '[command|topic]', standalone: true, help: 'Show help' },
} satisfies Record<string, CommandInfo>

export type CommandName = keyof typeof TABLE
export const COMMANDS: Record<CommandName, CommandInfo> = TABLE

export function findCommand(word: string): CommandName | undefined {
  return (Object.keys(COMMANDS) as CommandName[]).find(
    (name) => name === word.replaceAll('-', '_') || COMMANDS[name].short === word,
  )
}
