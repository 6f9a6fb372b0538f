import path from 'node:path'
import { statOf, writeFile } from '../host/files.js'

/**
 * In a container the checkout belongs to another user, and git refuses to read it: `git describe` then gives the project
 * an empty version. This lets the programs that we start read it, and changes no file of the user's.
 */
export function trustCheckout(workspace: string, env = process.env): void {
  const owners = [workspace, path.join(workspace, '.git')].map(
    (folder) => statOf(folder)?.uid ?? process.getuid?.(),
  )
  if (!process.getuid || owners.every((owner) => owner === process.getuid!())) return
  // Every submodule would need an entry of its own.
  const count = Number(env.GIT_CONFIG_COUNT) || 0
  env[`GIT_CONFIG_KEY_${count}`] = 'safe.directory'
  env[`GIT_CONFIG_VALUE_${count}`] = '*'
  env.GIT_CONFIG_COUNT = String(count + 1)
  // Before 2.38, git takes that setting only from a file.
  if (!env.RUNNER_TEMP) return
  const file = path.join(env.RUNNER_TEMP, 'cmany-gitconfig')
  writeFile(
    file,
    `[include]\npath = ${JSON.stringify(env.GIT_CONFIG_SYSTEM ?? '/etc/gitconfig')}\n[safe]\ndirectory = *\n`,
  )
  env.GIT_CONFIG_SYSTEM = file
}
