import fs from 'node:fs'
import path from 'node:path'
import { entriesOf, remove } from '../host/files.js'
import { ownFile, packageCommand } from './commands.js'
import { BuildError, execute, type Job } from './job.js'

/** Runs CPack and gives the packages. */
export async function makePackages(job: Job): Promise<string[]> {
  if (!fs.existsSync(path.join(job.build.buildDir, 'CPackConfig.cmake'))) {
    throw new BuildError(
      'the project makes no packages. Add include(CPack) to its CMakeLists.txt, or leave package out.',
    )
  }
  const folder = ownFile(job.build, 'packages')
  remove(folder)
  await execute(job.log, 'cpack', packageCommand(job))
  remove(path.join(folder, '_CPack_Packages'))
  return entriesOf(folder)
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(folder, entry.name))
}
