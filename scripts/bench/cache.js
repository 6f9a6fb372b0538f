import assert from 'node:assert'
import os from 'node:os'
import { scratch, write } from '../../__tests__/support/files.js'
import { checkout, runAction } from '../../__tests__/support/runner.js'
import { startService } from '../../__tests__/support/service.js'
import { outputOf, succeeds } from '../../__tests__/support/tools.js'
import { ccacheJob, describeBytes } from './ccache.js'
import { race, seconds } from './measure.js'

const JOBS = String(os.availableParallelism())

export async function plainBuild(
  cwd,
  { configure = true, args = [], tree = 'build', prefix = 'install' } = {},
) {
  if (configure)
    await outputOf('cmake', ['-S', '.', '-B', tree, '-G', 'Ninja', '-DCMAKE_BUILD_TYPE=Release', ...args], {
      cwd,
    })
  await outputOf('cmake', ['--build', tree, '--parallel', JOBS], { cwd })
  await outputOf('cmake', ['--install', tree, '--prefix', prefix], { cwd })
}

/**
 * A new checkout each time, with the files that `edit` gives for the round: the action against a ccache job, and
 * against the floor. `compiles` is how many files an edit can reach.
 */
export async function warm(title, files, edit, compiles, rounds) {
  const [service, theirService] = [await startService(), await startService()]
  const [ours, theirs, fixed] = [scratch(files), scratch(files), scratch(files)]
  const action = () => succeeds(runAction(ours, { upload: false }, { service }))
  const ccache = await ccacheJob(theirs, theirService)
  await action()
  await ccache()
  await plainBuild(fixed)

  await race(title, rounds, {
    'cmany action': (round) => {
      checkout(ours, { ...files, ...edit(round) })
      return seconds(async () => assert.equal((await action()).outputs.compiled, String(compiles)))
    },
    'ccache job': (round) => {
      checkout(theirs, { ...files, ...edit(round) })
      return seconds(ccache)
    },
    'floor: a tree that never moved': (round) => {
      write(fixed, edit(round))
      return seconds(() => plainBuild(fixed, { configure: false }))
    },
  })
  console.log(`  The action: ${describeBytes(service)}. The ccache job: ${describeBytes(theirService)}.`)
  for (const each of [service, theirService]) each.close()
}

/** Nothing cached: the action and a ccache job both record what they build, and save it. */
export async function cold(title, files, rounds) {
  const [service, workspace] = [await startService(), scratch(files)]
  const ccache = await ccacheJob(workspace, service)
  const fromNothing = (build) => () => {
    service.caches.length = 0
    checkout(workspace, files)
    return seconds(build)
  }
  await race(`${title}, cold`, rounds, {
    'cmany action': fromNothing(() => succeeds(runAction(workspace, { upload: false }, { service }))),
    'ccache job': fromNothing(ccache),
    'cmake and ninja': fromNothing(() => plainBuild(workspace)),
  })
  service.close()
}
