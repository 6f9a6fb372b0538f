import fs from 'node:fs'
import path from 'node:path'
import { command, configArguments, targetsOf } from '../cmake/commands.js'
import { BuildError, execute, type Job } from '../cmake/job.js'
import { lookUp } from '../host/environment.js'
import { attempt, isInside, readText, realPath, statOf, walk, withSlashes } from '../host/files.js'
import { besideFolder, claim } from '../host/folders.js'
import type { Command } from '../host/process.js'
import { listSome, plural } from '../util/text.js'

const listed = (file: string) => readText(file)?.split(/\r?\n/).filter(Boolean) ?? []

/** Removes a file that an install rule once put there, and the folders that this leaves empty. */
function uninstall(file: string, installDir: string): void {
  const [folder, root] = [realPath(path.dirname(file)), realPath(installDir)]
  if (!folder || !root || !isInside(root, folder) || statOf(file, false)?.isDirectory()) return
  fs.rmSync(file, { force: true })
  let parent = folder
  while (parent !== root && attempt(() => fs.readdirSync(parent))?.length === 0) {
    fs.rmdirSync(parent)
    parent = path.dirname(parent)
  }
}

/**
 * Gives what was installed, by its paths in the install directory. What went to a prefix that the project set itself, or
 * below `DESTDIR`, is copied there; and all that went elsewhere is named.
 */
function gather({ build, log }: Job): string[] {
  const { buildDir, installDir } = build
  const script = readText(path.join(buildDir, 'cmake_install.cmake')) ?? ''
  const ownPrefix = /set\(CMAKE_INSTALL_PREFIX "(.+)"\)/.exec(script)?.[1] ?? installDir
  const staging = lookUp(build.environment, 'DESTDIR') ?? ''
  const [inside, copied, lost]: [string[], string[], string[]] = [[], [], []]
  for (const file of listed(path.join(buildDir, 'install_manifest.txt'))) {
    const actual = staging ? path.resolve(buildDir, staging + file.replace(/^[A-Za-z]:/, '')) : file
    const prefix = [installDir, ownPrefix].find((folder) => isInside(folder, file))
    const target = prefix && path.join(installDir, path.relative(prefix, file))
    if (target && path.resolve(actual) !== target && statOf(actual, false)) {
      fs.rmSync(target, { force: true })
      fs.cpSync(actual, target, { verbatimSymlinks: true })
      copied.push(actual)
    }
    if (target) inside.push(withSlashes(target))
    else lost.push(actual)
  }
  const fix = 'Give install() a relative DESTINATION.'
  if (copied.length > 0)
    log.warning(
      `${plural(copied.length, 'file')} went outside the install directory, and were copied into it: ${listSome(copied)}.${staging ? '' : ` ${fix}`}`,
    )
  if (lost.length > 0)
    log.warning(
      `the install directory and its artifact lack ${plural(lost.length, 'file')} that went elsewhere: ${listSome(lost, 50)}. ${fix}`,
    )
  return inside
}

/** A link with an absolute target in the install directory or the build's leads nowhere once it is unpacked elsewhere. */
function warnOfAbsoluteLinks({ build, log }: Job): void {
  const { installDir, buildDir, projectDir } = build
  const links = [...walk(installDir)].filter((name) => {
    const target = attempt(() => fs.readlinkSync(path.join(installDir, name))) ?? ''
    return (
      path.isAbsolute(target) && [installDir, buildDir, projectDir].some((folder) => isInside(folder, target))
    )
  })
  if (links.length > 0)
    log.warning(
      `${plural(links.length, 'installed link')} will dangle in the artifact, or wherever the files are moved: ${listSome(links)}. Make the target relative.`,
    )
}

/** `rebuilt` says that the build has just written something. */
export type InstallMode = 'rebuilt' | 'unchanged'

/**
 * Installs a build, and removes the files of rules that are gone. A folder that we did not make is installed into,
 * and nothing in it is removed.
 */
export async function install(job: Job, mode: InstallMode): Promise<void> {
  const { buildDir, installDir } = job.build
  const ours = claim(installDir)
  if (!ours) job.log.notice(`${installDir} held other files before; they stay there.`)
  if (!fs.existsSync(path.join(buildDir, 'cmake_install.cmake'))) return
  const record = besideFolder(installDir, 'installed')
  // CMake takes two files whose times are within a second of each other to be the same.
  const tooSoon = mode === 'rebuilt' && (statOf(record)?.mtimeMs ?? 0) > performance.timeOrigin - 2000
  const command = installCommand(job)
  try {
    await execute(
      job.log,
      'install',
      tooSoon ? { ...command, env: { ...command.env, CMAKE_INSTALL_ALWAYS: '1' } } : command,
    )
  } catch (error) {
    if (!(error instanceof BuildError) || !targetsOf(job.build) || !/INSTALL cannot find/.test(error.tail))
      throw error
    throw new BuildError(
      `${error.message} It lacks a file that the chosen targets do not make. Add its target, or set no-install.`,
      error.tail,
    )
  }
  const installed = new Set(gather(job))
  if (!ours) return
  warnOfAbsoluteLinks(job)
  for (const file of listed(record)) if (!installed.has(file)) uninstall(file, installDir)
  fs.writeFileSync(record, [...installed].join('\n'))
}

export function installCommand({ build, cmake }: Job): Command {
  return command(build, cmake.path, [
    '--install',
    build.buildDir,
    ...configArguments(build),
    '--prefix',
    build.installDir,
  ])
}
