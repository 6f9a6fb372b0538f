import assert from 'node:assert'
import os from 'node:os'
import path from 'node:path'
import { read, scratch, write } from '../../__tests__/support/files.js'
import { checkout, runAction } from '../../__tests__/support/runner.js'
import { startService } from '../../__tests__/support/service.js'
import { outputOf, succeeds } from '../../__tests__/support/tools.js'
import { ccacheJob, describeBytes } from './ccache.js'
import { median, race, seconds } from './measure.js'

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

/** How long Ninja ran, by its own log. */
function ninjaSeconds(tree) {
  const steps = read(path.join(tree, '.ninja_log')).trim().split('\n').slice(1)
  return Math.max(...steps.map((step) => Number(step.split('\t')[1]))) / 1000
}

/**
 * Nothing cached. The action also records the tree and saves it. Compiling is the same work for both, and varies by
 * more than they differ, so they are also compared with one median time for it.
 */
export async function cold(title, files, rounds) {
  const service = await startService()
  const workspace = scratch()
  const [compiling, ours, plain] = [[], [], []]
  const timedApart = (rest, build) => async () => {
    service.caches.length = 0
    checkout(workspace, files)
    let tree
    const whole = await seconds(async () => (tree = await build()))
    compiling.push(ninjaSeconds(tree))
    rest.push(whole - compiling.at(-1))
    return whole
  }
  await race(`${title}, cold`, rounds, {
    'cmany action': timedApart(ours, async () => {
      const { outputs } = await succeeds(runAction(workspace, { upload: false }, { service }))
      return outputs['build-dir']
    }),
    'cmake and ninja': timedApart(plain, async () => {
      await plainBuild(workspace)
      return path.join(workspace, 'build')
    }),
  })
  const [shared, extra] = [median(compiling), median(ours.map((each, round) => each - plain[round]))]
  const percent = (100 * extra) / (shared + median(plain))
  console.log(
    `  With ${shared.toFixed(2)} s of compiling for both, we take ${extra.toFixed(2)} s or ${percent.toFixed(1)}% longer.`,
  )
  service.close()
}
