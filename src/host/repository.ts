import fs from 'node:fs'
import path from 'node:path'
import type { Environment } from './environment.js'
import { isInside, readText, statOf } from './files.js'
import { capture } from './process.js'

/**
 * The checkout that a path belongs to: the outermost one from the workspace down, so that a submodule's files keep
 * their folder. Without any, the workspace.
 */
export function checkoutOf(file: string, workspace: string): string {
  let found = workspace
  for (
    let folder = file;
    isInside(workspace, folder) && folder !== path.dirname(folder);
    folder = path.dirname(folder)
  )
    if (fs.existsSync(path.join(folder, '.git'))) found = folder
  return found
}

/** The folders that a checkout's `.gitmodules` names, with those of the submodules that are checked out. */
export function submodulesOf(checkout: string): string[] {
  const lines = (readText(path.join(checkout, '.gitmodules')) ?? '').matchAll(
    /^\s*path\s*=\s*"?(.*?)"?\s*$/gm,
  )
  return [...lines]
    .map(([, name]) => path.resolve(checkout, name!))
    .filter(
      (folder) => folder !== checkout && isInside(checkout, folder) && statOf(folder, false)?.isDirectory(),
    )
    .flatMap((folder) => [folder, ...submodulesOf(folder)])
}

/** The nearest folder, from this one up, that is a git checkout. */
export function repositoryOf(folder: string): string | undefined {
  if (fs.existsSync(path.join(folder, '.git'))) return folder
  return path.dirname(folder) === folder ? undefined : repositoryOf(path.dirname(folder))
}

/** The folders and files that git ignores, such as those that a build downloads into. */
export async function ignoredByGit(root: string, base?: Environment): Promise<string[]> {
  const args = ['ls-files', '--others', '--ignored', '--exclude-standard', '--directory', '-z']
  const { ok, stdout } = await capture({ tool: 'git', args, cwd: root, base, longLines: true })
  const names = ok ? stdout.replace(/\n$/, '').split('\0') : []
  return names.flatMap((name) => (name ? path.resolve(root, name) : []))
}
