import type { Invocation } from './invocation.js'
import type { CommandName } from './table.js'

const make = () => import('./make.js')
const show = () => import('./show.js')
const inspect = () => import('./inspect.js')

/** Each gives the exit status, or nothing for success. Its code is loaded only when it is run. */
export const HANDLERS: Record<CommandName, (invocation: Invocation) => Promise<number | void>> = {
  configure: async (it) => (await make()).make(it, 'configure'),
  build: async (it) => (await make()).make(it, 'build'),
  install: async (it) => (await make()).make(it, 'install'),
  test: async (it) => (await make()).test(it),
  reconfigure: async (it) => (await make()).remake(it, 'configure'),
  rebuild: async (it) => (await make()).remake(it, 'build'),
  reinstall: async (it) => (await make()).remake(it, 'install'),
  run: async (it) => (await make()).runCommand(it),
  shell: async (it) => (await import('./shell.js')).shell(it),
  setup: async (it) => (await make()).setup(it),
  clean: async (it) => (await import('./clean.js')).clean(it),
  plan: async (it) => (await show()).plan(it),
  show_builds: async (it) => (await show()).showBuilds(it),
  show_build_names: async (it) => (await show()).showField(it, 'name'),
  show_build_dirs: async (it) => (await show()).showField(it, 'build_dir'),
  show_vars: async (it) => (await inspect()).showVariables(it),
  show_targets: async (it) => (await inspect()).showTargets(it),
  export_compile_commands: async (it) => (await inspect()).exportCompileCommands(it),
  export_presets: async (it) => (await import('./export.js')).exportPresets(it),
  export_vs: async (it) => (await import('./export.js')).exportVisualStudio(it),
  create_proj: async (it) => (await import('./write.js')).createProject(it),
  init: async (it) => (await import('./init/init.js')).init(it),
  completion: async (it) => (await import('./completion.js')).completion(it),
  help: async (it) => (await import('./help.js')).help(it.operands[0]),
}
