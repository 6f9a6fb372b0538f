import fs from 'node:fs'
import path from 'node:path'
import { isInside } from './files.js'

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
