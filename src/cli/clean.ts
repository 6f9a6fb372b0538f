import fs from 'node:fs'
import { depsPrefixOf } from '../cmake/commands.js'
import { isInside, remove } from '../host/files.js'
import { besideFolder, discard, isOurs, withLock } from '../host/folders.js'
import { isOn } from '../spec/options.js'
import type { Invocation } from './invocation.js'
import { complain, print } from './output.js'
import { selectBuilds } from './select.js'

export async function clean({ spec }: Invocation): Promise<void> {
  for (const build of await selectBuilds(spec)) {
    const prefix = depsPrefixOf(build)
    const folders = [
      build.buildDir,
      build.installDir,
      ...(prefix && !isInside(build.buildDir, prefix) ? [prefix] : []),
    ]
    for (const folder of folders.filter((each) => fs.existsSync(each))) {
      if (!isOurs(folder)) complain('note', `kept ${folder}: cmany did not make it.`)
      else if (isOn(spec.options, 'dry-run')) print(`would remove ${folder}`)
      else {
        await withLock(build.buildDir, () => discard(folder))
        for (const ending of ['log', 'installed', 'old', 'away', 'cache', 'vcpkg', 'ccache', 'sccache'])
          remove(besideFolder(folder, ending))
        print(`removed ${folder}`)
      }
    }
  }
}
