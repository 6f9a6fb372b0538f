import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { HOST, lookUp, mergeEnvironments, which, type Environment } from '../host/environment.js'
import { statOf } from '../host/files.js'
import type { Command } from '../host/process.js'
import { InputError } from '../spec/errors.js'

/** Whether a CMake is what `cmake-version` asks for. */
export const isVersion = (actual: string, wanted: string) =>
  `${actual.replace(/-.*/, '')}.`.startsWith(`${wanted}.`)

/** Where a CMake from PyPI is kept. The path is part of the cache key, so it is the same in every job. */
export function folderOfCMake(version: string, env: Environment): string {
  const root =
    lookUp(env, 'RUNNER_TOOL_CACHE') ?? lookUp(env, 'XDG_CACHE_HOME') ?? path.join(os.homedir(), '.cache')
  return path.join(root, 'cmany', `cmake-${version}-${HOST.architecture}`)
}

function programsOf(version: string, env: Environment): string | undefined {
  const folders = ['bin', 'CMake.app/Contents/bin'].map((each) =>
    path.join(folderOfCMake(version, env), 'cmake/data', each),
  )
  return folders.find((folder) => fs.existsSync(folder))
}

/** `latest` is asked for again after a day. */
export function hasCMake(version: string, env: Environment): boolean {
  const age = Date.now() - (statOf(folderOfCMake(version, env))?.mtimeMs ?? 0)
  return programsOf(version, env) !== undefined && (version !== 'latest' || age < 86_400_000)
}

/** Puts that CMake first on `PATH`, if it has been fetched. */
export function withCMake(version: string | undefined, env: Environment): Environment {
  const folder = version && programsOf(version, env)
  return folder
    ? mergeEnvironments([env, { PATH: folder + path.delimiter + (lookUp(env, 'PATH') ?? '') }])
    : env
}

export const findPython = (env: Environment) => which('python3', env) ?? which('python', env)

/** The command that unpacks a CMake into a folder. pip knows the machine's index and which wheel fits it. */
export function fetchCommand(version: string, folder: string, env: Environment): Command {
  const tool = findPython(env)
  if (!tool)
    throw new InputError('fetching CMake needs Python with pip. Install it (setup: true does with apt).', {
      source: 'cmake-version',
      text: version,
    })
  const wanted = version === 'latest' ? 'cmake' : `cmake==${version}.*`
  const options = [
    '--quiet',
    '--disable-pip-version-check',
    '--no-deps',
    '--no-compile',
    '--only-binary',
    ':all:',
  ]
  return { tool, args: ['-m', 'pip', 'install', ...options, '--target', folder, wanted], base: env }
}
