import fs from 'node:fs'
import path from 'node:path'
import { attempt, isInside, readText, realPath, statOf } from '../host/files.js'
import { besideFolder, claim } from '../host/folders.js'
import { installCommand } from './commands.js'
import { execute, type Job } from './job.js'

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
  await execute(
    job.log,
    'install',
    tooSoon ? { ...command, env: { ...command.env, CMAKE_INSTALL_ALWAYS: '1' } } : command,
  )
  if (!ours) return

  const installed = new Set(listed(path.join(buildDir, 'install_manifest.txt')))
  for (const file of listed(record)) if (!installed.has(file)) uninstall(file, installDir)
  fs.writeFileSync(record, [...installed].join('\n'))
}
