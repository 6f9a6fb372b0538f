import path from 'node:path'
import { lookUp, mergeEnvironments, which, type Environment } from '../host/environment.js'
import { expandEnv, forShell } from '../host/expand.js'
import { inShell, type Command } from '../host/process.js'
import type { Build } from '../toolchain/build.js'
import { command } from './commands.js'
import { haltOnFindings } from './sanitizers.js'

function variablesOf(build: Build): Record<string, string> {
  const { planned, compiler, environment, namesCompiler } = build
  const { items } = planned
  // The user's own value may hold arguments.
  const driver = (name: string, file?: string) =>
    namesCompiler || build.toolchain?.compiler ? file : (lookUp(environment, name) ?? file)
  const all = {
    CMANY_NAME: planned.name,
    CMANY_FULL_NAME: build.name,
    CMANY_BUILD_TYPE: items.build_type.name,
    CMANY_STANDARD: items.standard.name,
    CMANY_VARIANT: items.variant.name,
    CMANY_PROJECT_DIR: build.projectDir,
    CMANY_BUILD_DIR: build.buildDir,
    CMANY_INSTALL_DIR: build.installDir,
    CC: driver('CC', compiler.c),
    CXX: driver('CXX', compiler.cxx),
  }
  return Object.fromEntries(
    Object.entries(all).filter((pair): pair is [string, string] => pair[1] !== undefined),
  )
}

/** The user's own command: one word is a line for the shell, and several are a program and its arguments. */
export function userCommand(
  build: Build,
  words: string[],
  cwd: string,
  option: 'run' | 'prepare' = 'run',
  more: Environment = {},
): Command {
  const own = command(build, '', [], variablesOf(build))
  const base = { ...own.base, ...haltOnFindings(build, build.environment), ...more }
  const env = mergeEnvironments([base, own.env])
  if (words.length === 1)
    return { ...own, ...inShell(forShell(words[0]!, `--${option}`, env), option === 'prepare'), base, cwd }
  const [first = '', ...args] = words.map((word) => expandEnv(word, 'the command', env))
  const tool = /[/\\]/.test(first) ? path.resolve(cwd, first) : (which(first, build.environment) ?? first)
  return { ...own, tool, args, base, cwd }
}
