import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { execute, type Log } from '../cmake/job.js'
import { userCommand } from '../cmake/user-command.js'
import { inheritedEnvironment, lookUp, mergeEnvironments, type Environment } from '../host/environment.js'
import { inTemporaryFolder, readText, statOf } from '../host/files.js'
import { InputError } from '../spec/errors.js'
import { textOf } from '../spec/options.js'
import { buildOf, find, type Build } from '../toolchain/build.js'
import { cannotBuildHere } from '../toolchain/resolve.js'
import { forgetProbes } from '../toolchain/tools.js'

/** Reads a file in the form of `GITHUB_ENV`: `NAME=value`, or `NAME<<END` and the lines up to `END`. */
function parseVariables(text: string): Environment {
  const variables: Environment = {}
  const lines = text.replace(/^\ufeff/, '').split(/\r?\n/)
  for (let at = 0; at < lines.length; at++) {
    if (!lines[at]!.trim()) continue
    const [, name, sign, rest = ''] = /^([^=<]+)(=|<<)(.*)/.exec(lines[at]!) ?? []
    const end = sign === '<<' ? lines.indexOf(rest, at + 1) : at
    if (!name || end < 0)
      throw new InputError('write NAME=value, or NAME<<END with a closing END.', {
        source: 'GITHUB_ENV of prepare',
        line: at + 1,
      })
    // cmd's echo keeps the space before ">>".
    variables[name] =
      sign === '='
        ? process.platform === 'win32'
          ? rest.trimEnd()
          : rest
        : lines.slice(at + 1, end).join('\n')
    at = end
  }
  return variables
}

/** The files that a build's `prepare` may write to. */
const filesIn = (folder: string) => ({
  GITHUB_ENV: path.join(folder, 'env'),
  GITHUB_PATH: path.join(folder, 'path'),
})

export function prepareCommand(build: Build, folder = os.tmpdir()) {
  const line = textOf(build.options, 'prepare')
  const cwd = statOf(build.projectDir) ? build.projectDir : process.cwd()
  return line ? userCommand(build, [line], cwd, 'prepare', filesIn(folder)) : undefined
}

/** Runs a build's `prepare`, and gives the variables that it set. */
export function runPrepare(build: Build, log: Log): Promise<Environment> {
  return inTemporaryFolder(async (folder) => {
    const files = filesIn(folder)
    for (const file of Object.values(files)) fs.writeFileSync(file, '')
    const command = prepareCommand(build, folder)!
    await execute(log, 'prepare', command)
    const variables = parseVariables(readText(files.GITHUB_ENV) ?? '')
    const added = (readText(files.GITHUB_PATH) ?? '')
      .split(/\r?\n/)
      .map((line) => line.trim())
      .filter(Boolean)
      .reverse()
    const before = lookUp(mergeEnvironments([inheritedEnvironment(), variables]), 'PATH')
    const folders = [...added.map((each) => path.resolve(command.cwd!, each)), before]
    return mergeEnvironments([variables, added.length > 0 ? { PATH: folders.join(path.delimiter) } : {}])
  })
}

/** The build as it is after its `prepare`, which may have brought its compiler or its toolchain. */
export async function afterPrepare({ planned, spec }: Build, prepared: Environment): Promise<Build> {
  forgetProbes()
  const found = await find(planned, spec, { requested: true, prepared })
  if (typeof found === 'string') throw cannotBuildHere(planned, found)
  return buildOf(planned, spec, found)
}
