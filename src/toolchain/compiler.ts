import fs from 'node:fs'
import path from 'node:path'
import { lookUp, programsLike, which, type Environment } from '../host/environment.js'
import { expandHome, inTemporaryFolder } from '../host/files.js'
import { capture } from '../host/process.js'
import { InputError } from '../spec/errors.js'
import { fileName } from '../spec/names.js'
import { shellWords } from '../spec/tokens.js'
import { listSome, shorten } from '../util/text.js'
import { CL_MACROS, compilerNames, driverPair, identify, type Identity, type Macros } from './identify.js'
import { containerHint } from './packages.js'

export interface Compiler extends Identity {
  name: string
  plainName: string
  /** The name without its version. */
  stem: string
  cxx?: string
  c?: string
  /** Arguments that `CXX` gives with the program. */
  args: string[]
  /** Its predefined macros, as text to compare. */
  macros: string
  /** For clang: the folder of the gcc whose libraries it takes. */
  selectedGcc?: string
}

export const takesClFlags = ({ family }: Identity) => family === 'msvc' || family === 'clang-cl'

const isCl = (file: string) => /^(cl|clang-cl(-\d+)?)$/i.test(fileName(file))

async function predefinedMacros(tool: string, args: string[], base: Environment) {
  const parse = (text: string, line: RegExp): Macros =>
    new Map([...text.matchAll(line)].map((each) => [each[1]!, each[2]!]))
  if (!isCl(tool)) {
    const verbose = path.basename(tool).includes('clang') ? ['-v'] : []
    const { stdout, stderr } = await capture({
      tool,
      args: [...args, ...verbose, '-x', 'c', '-E', '-dM', '-'],
      base,
    })
    return { macros: parse(stdout, /^#define (\w+) ?(.*?)\r?$/gm), stderr }
  }
  return inTemporaryFolder(async (cwd) => {
    fs.writeFileSync(path.join(cwd, 'probe.c'), CL_MACROS.map((name) => `is${name} ${name}\n`).join(''))
    const { stdout, stderr } = await capture({
      tool,
      args: [...args, '/nologo', '/EP', 'probe.c'],
      cwd,
      base,
    })
    return { macros: parse(stdout, /^is(\w+) (\d+)/gm), stderr }
  })
}

export class MissingCompiler extends InputError {}

function missing(program: string, env: Environment): InputError {
  const found = programsLike(/^([\w.]+-)*(g\+\+|gcc|clang\+\+|clang-cl|icpx|icpc|cl)(-[\d.]+)?$/, env)
  const present =
    found.length > 0 ? `This machine has ${listSome(found, 20)}.` : 'This machine has no compiler on PATH.'
  return new MissingCompiler(
    `the compiler "${program}" was not found. ${present} Install it (setup: true does), or name another.${containerHint(program)}`,
  )
}

/**
 * Finds a compiler by name or path, with the driver of the other language beside it, and asks what it is.
 * A compiler that a toolchain chose may be of a kind that we do not know.
 */
export async function probeCompiler(
  words: string[],
  env: Environment,
  mayBeUnknown = false,
): Promise<Compiler> {
  const [program = '', ...args] = words
  const found = which(expandHome(program), env)
  if (!found) throw missing(program, env)
  const pair = driverPair(path.basename(found))
  const sibling = (file: string) => which(path.join(path.dirname(found), file), env)
  const [cxx, c] = [sibling(pair.cxx), sibling(pair.c)]

  const { macros, stderr } = await predefinedMacros(found, args, env)
  let identity = identify(macros, isCl(found))
  if (!identity && !mayBeUnknown) {
    const said = stderr.trim() ? ` It said: ${shorten(stderr.trim(), 300)}` : ''
    throw new InputError(
      `${found} does not work as a C or C++ compiler. Name another, or set it in a toolchain file.${said}`,
    )
  }
  identity ??= { family: 'other', version: [0, 0], target: { system: 'unknown', architecture: 'unknown' } }
  // A wrapper script such as "my-cxx" has no C driver beside it, and may well run a C++ driver.
  const knowsC = pair.c !== pair.cxx || isCl(found)
  return {
    ...identity,
    ...compilerNames(identity, found, cxx !== undefined),
    cxx,
    c: knowsC ? c : undefined,
    args,
    macros: [...macros].join('\n'),
    selectedGcc: /^Selected GCC installation: (.*)/m.exec(stderr)?.[1],
  }
}

/** The program and arguments in `CXX` or `CC`. */
export function compilerInVariable(name: string, env: Environment): string[] | undefined {
  const value = lookUp(env, name)
  if (!value) return undefined
  return which(value, env) ? [value] : shellWords(value, { source: name }).map((word) => word.text)
}

/** The compiler that CMake would take if left alone. */
export function defaultCompiler(env: Environment): string[] {
  const choose = (variable: string, names: string[]) => {
    const given = compilerInVariable(variable, env)
    if (given?.length) return given
    const found = names.find((name) => which(name, env))
    return found ? [found] : undefined
  }
  return (
    choose('CXX', ['c++', 'g++', 'icpx', 'clang++']) ?? choose('CC', ['cc', 'gcc', 'icx', 'clang']) ?? ['c++']
  )
}
