import path from 'node:path'
import { command } from '../cmake/commands.js'
import { lookUp, mergeEnvironments, which, type Environment } from '../host/environment.js'
import { expandEnv, forShell } from '../host/expand.js'
import { inShell, type Command } from '../host/process.js'
import { refersToEnv } from '../spec/env-references.js'
import { folderVariables, plannedVariables } from '../toolchain/build-variables.js'
import type { Build } from '../toolchain/build.js'
import { driverPair } from '../toolchain/identify.js'
import { haltOnFindings } from './test/sanitizer-options.js'

function variablesOf(build: Build): Environment {
  const { planned, compiler, environment, namesCompiler } = build
  const item = planned.items.compiler.value
  // While the compiler is missing, its names are those that it will have.
  const isMissing =
    !compiler.cxx && !compiler.c && !/^(default|msvc|vs\d{4}.*)$/.test(item) && !refersToEnv(item)
  const beside = (name: string) => item.slice(0, -path.basename(item).length) + name
  const pair = driverPair(path.basename(item))
  function driver(name: string, language: 'c' | 'cxx'): Environment {
    // The user's own value may hold arguments.
    const theirs = namesCompiler || build.toolchain?.compiler ? undefined : lookUp(environment, name)
    const value = isMissing ? beside(pair[language]) : (theirs ?? compiler[language])
    return value ? { [name]: value } : {}
  }
  return {
    ...plannedVariables(planned),
    ...folderVariables(build.name, build.buildDir, build.installDir),
    CMANY_PROJECT_DIR: build.projectDir,
    ...driver('CC', 'c'),
    ...driver('CXX', 'cxx'),
  }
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
  if (words.length === 1) return { ...own, ...inShell(forShell(words[0]!, `--${option}`, env)), base, cwd }
  const [first = '', ...args] = words.map((word) => expandEnv(word, 'the command', env))
  const tool = /[/\\]/.test(first) ? path.resolve(cwd, first) : (which(first, build.environment) ?? first)
  return { ...own, tool, args, base, cwd }
}
