import fs from 'node:fs'
import { depsPrefixOf } from '../cmake/commands.js'
import { execute } from '../cmake/job.js'
import { findEngine, usesEngine } from '../container/engine.js'
import { listImages, removeImageCommand } from '../container/image.js'
import { isInside, remove } from '../host/files.js'
import { besideFolder, discard, isOurs, withLock } from '../host/folders.js'
import { isOn, type Values } from '../spec/options.js'
import type { Invocation } from './invocation.js'
import { complain, print } from './output.js'
import { passThrough } from './pass-through.js'
import { selectBuilds } from './select.js'

async function removeImages(options: Values): Promise<void> {
  const engine = await findEngine(usesEngine(options) ? options : { engine: ['auto'] })
  for (const tag of await listImages(engine)) {
    if (isOn(options, 'dry-run')) print(`would remove the image ${tag}`)
    else {
      await execute(passThrough(process.stderr), `removing the image ${tag}`, removeImageCommand(tag, engine))
      print(`removed the image ${tag}`)
    }
  }
}

export async function clean(invocation: Invocation): Promise<void> {
  const { spec } = invocation
  if (isOn(spec.options, 'images')) await removeImages(spec.options)
  const { builds, inContainers } = await selectBuilds(invocation)
  for (const build of [...builds, ...inContainers]) {
    const prefix = depsPrefixOf(build)
    const folders = [
      build.buildDir,
      build.installDir,
      ...(prefix && !isInside(build.buildDir, prefix) ? [prefix] : []),
    ]
    for (const folder of folders.filter((each) => fs.existsSync(each))) {
      if (!isOurs(folder)) complain('note', `did not delete ${folder}: cmany did not make it.`)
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
