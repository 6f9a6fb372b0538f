import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { execute, type Log } from '../cmake/job.js'
import { claimTree, notePrepared, preparedIn } from '../cmake/tree.js'
import { inheritedEnvironment, lookUp, mergeEnvironments, type Environment } from '../host/environment.js'
import { attempt, entriesOf, inTemporaryFolder, OWN_FOLDER, readText, remove, statOf } from '../host/files.js'
import { discard, isOurs, requireRoot } from '../host/folders.js'
import { InputError } from '../spec/errors.js'
import { textOf } from '../spec/options.js'
import { buildOf, find, type Build } from '../toolchain/build.js'
import { cannotBuildHere } from '../toolchain/resolve.js'
import { forgetProbes } from '../toolchain/tools.js'
import { userCommand } from './run.js'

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

const namesIn = (folder: string) =>
  entriesOf(folder)
    .map(({ name }) => name)
    .filter((name) => name !== OWN_FOLDER)

/** Lets some work write into the build directory, and notes what it put there, so that this outlives a fresh start. */
async function inTree(build: Build, work: () => Promise<unknown>): Promise<void> {
  requireRoot(build.buildDir, 'build-dir')
  // The link that `moveTree` left in an earlier run.
  const target = attempt(() => path.resolve(path.dirname(build.buildDir), fs.readlinkSync(build.buildDir)))
  if (target && !statOf(target)) remove(build.buildDir)
  const tree = { buildDir: target && isOurs(target) ? target : build.buildDir }
  claimTree(tree.buildDir)
  const others = namesIn(tree.buildDir).filter((name) => !preparedIn(tree).includes(name))
  try {
    await work()
  } finally {
    const written = namesIn(tree.buildDir).filter((name) => !others.includes(name))
    if (written.length > 0) notePrepared(tree, written)
    else if (entriesOf(tree.buildDir).length === 0) discard(tree.buildDir)
  }
}

/** A tree is named by its compiler. Where `prepare` brought that, its files move, and a link keeps their paths right. */
function moveTree(from: Build, to: Build): void {
  const names = isOurs(from.buildDir) ? preparedIn(from) : []
  if (from.buildDir === to.buildDir || names.length === 0) return
  claimTree(to.buildDir)
  for (const name of names) {
    remove(path.join(to.buildDir, name))
    fs.renameSync(path.join(from.buildDir, name), path.join(to.buildDir, name))
  }
  notePrepared(to, names)
  if (namesIn(from.buildDir).length === 0) {
    discard(from.buildDir)
    fs.symlinkSync(to.buildDir, from.buildDir, 'junction')
  } else
    for (const name of names)
      fs.cpSync(path.join(to.buildDir, name), path.join(from.buildDir, name), { recursive: true })
}

/** Runs a build's `prepare`, and gives the variables that it set. */
export function runPrepare(build: Build, log: Log): Promise<Environment> {
  return inTemporaryFolder(async (folder) => {
    const files = filesIn(folder)
    for (const file of Object.values(files)) fs.writeFileSync(file, '')
    const command = prepareCommand(build, folder)!
    await inTree(build, () => execute(log, 'prepare', command))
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
export async function afterPrepare(before: Build, prepared: Environment): Promise<Build> {
  const { planned, spec } = before
  forgetProbes()
  async function seenAs(fullName: string): Promise<Build> {
    const found = await find(planned, spec, { requested: true, prepared, fullName })
    if (typeof found === 'string') throw cannotBuildHere(planned, found)
    return buildOf(planned, spec, found)
  }
  const build = await seenAs(before.name)
  moveTree(before, build)
  return build.name === before.name ? build : seenAs(build.name)
}
