import path from 'node:path'
import { lookUp, programsLike, which, type Environment } from '../host/environment.js'
import { attempt, realPath } from '../host/files.js'
import { capture } from '../host/process.js'
import { InputError, suggest } from '../spec/errors.js'
import { listSome } from '../util/text.js'

export interface CMake {
  path: string
  version: string
  generators: string[]
}

const OLDEST = '3.16'
const known = new Map<string, Promise<CMake>>()

export function atLeast(cmake: Pick<CMake, 'version'>, version: string): boolean {
  const rank = (text: string) => {
    const [major = 0, minor = 0] = text.split('.').map(Number)
    return major * 1000 + minor
  }
  return rank(cmake.version) >= rank(version)
}

export function requireVersion(cmake: CMake, version: string, feature: string): void {
  if (atLeast(cmake, version)) return
  throw new InputError(
    `${feature} needs CMake ${version} or later, and ${cmake.path} is ${cmake.version}. Update CMake.`,
  )
}

async function probe(tool: string, base: Environment): Promise<CMake> {
  const { stdout, stderr } = await capture({ tool, args: ['-E', 'capabilities'], base })
  const said = attempt(
    () => JSON.parse(stdout) as { version: { string: string }; generators: { name: string }[] },
  )
  if (!said)
    throw new InputError(`${tool} does not work. Install CMake ${OLDEST} or later. It said: ${stderr.trim()}`)
  const cmake = {
    path: tool,
    version: said.version.string,
    generators: said.generators.map(({ name }) => name),
  }
  requireVersion(cmake, OLDEST, 'cmany')
  return cmake
}

export function findCMake(env: Environment): Promise<CMake> {
  const tool = which('cmake', env)
  if (!tool) {
    const tools = programsLike(/^(cmake.*|ninja|make|g\+\+|clang\+\+)$/, env)
    const present = `PATH has ${listSome(tools) || 'no build tools'}, in ${lookUp(env, 'PATH')}`
    throw new InputError(`CMake was not found. Install ${OLDEST} or later (setup: true does). ${present}.`)
  }
  if (!known.has(tool)) known.set(tool, probe(tool, env))
  return known.get(tool)!
}

/** The ctest or cpack of the same release. */
export function companion(cmake: CMake, name: 'ctest' | 'cpack', env: Environment): string {
  const beside = (file: string) => which(path.join(path.dirname(file), name), env)
  const tool = beside(cmake.path) ?? beside(realPath(cmake.path) ?? cmake.path) ?? which(name, env)
  if (!tool) throw new InputError(`${name} was not found beside ${cmake.path}. Install the whole of CMake.`)
  return tool
}

export function requireGenerator(cmake: CMake, generator: string): void {
  if (cmake.generators.includes(generator)) return
  const choices = ` It has ${cmake.generators.join(', ')}.`
  const hint = generator.startsWith('Visual Studio') ? choices : suggest(generator, cmake.generators, choices)
  throw new InputError(`CMake ${cmake.version} on this machine has no generator "${generator}".${hint}`)
}

export const isMultiConfig = (generator: string) =>
  /^(Visual Studio|Xcode|Ninja Multi-Config)/.test(generator)
