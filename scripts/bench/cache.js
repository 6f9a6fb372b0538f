import ncc from '@vercel/ncc'
import assert from 'node:assert'
import os from 'node:os'
import path from 'node:path'
import { scratch, write } from '../../__tests__/support/files.js'
import { ACTION_NODE, checkout, runAction } from '../../__tests__/support/runner.js'
import { startService } from '../../__tests__/support/service.js'
import { outputOf, start, succeeds } from '../../__tests__/support/tools.js'
import { race, seconds, timed } from './measure.js'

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

async function bundledCcacheJob() {
  const { code } = await ncc(path.join(import.meta.dirname, 'ccache-job.js'), {
    esm: true,
    quiet: true,
    cache: false,
  })
  return path.join(scratch({ 'job.mjs': code }), 'job.mjs')
}

/** One file edited, and a new checkout each time: the action against a ccache job, and against the floor. */
export async function warm(title, files, file, rounds) {
  const service = await startService()
  const [ours, theirs, fixed] = [scratch(), scratch(), scratch(files)]
  const job = await bundledCcacheJob()
  const edited = (round) => ({ [file]: `${files[file]}\nint edited_${round + 1};\n` })
  const action = () => succeeds(runAction(ours, { upload: false }, { service }))
  const ccache = () =>
    start(ACTION_NODE, [job, JOBS], {
      cwd: theirs,
      env: { ...service.env, GITHUB_WORKSPACE: theirs, RUNNER_TEMP: scratch() },
    })
  for (const workspace of [ours, theirs]) checkout(workspace, files)
  await action()
  await succeeds(ccache())
  await plainBuild(fixed)

  await race(`${title}, one file edited`, rounds, {
    'cmany action': (round) => {
      checkout(ours, { ...files, ...edited(round) })
      return seconds(async () => {
        const { outputs, stdout } = await action()
        assert.equal(outputs.compiled, '1')
        assert.match(stdout, /Cache: saved/)
      })
    },
    'ccache job': (round) => {
      checkout(theirs, { ...files, ...edited(round) })
      return timed(ccache)
    },
    'floor: a tree that never moved': (round) => {
      write(fixed, edited(round))
      return seconds(() => plainBuild(fixed, { configure: false }))
    },
  })
  service.close()
}

/** Nothing cached. The action also records the tree and saves it. */
export async function cold(title, files, rounds) {
  const service = await startService()
  const workspace = scratch()
  await race(`${title}, cold`, rounds, {
    'cmany action': () => {
      service.caches.length = 0
      checkout(workspace, files)
      return timed(() => runAction(workspace, { upload: false }, { service }))
    },
    'cmake and ninja': () => {
      checkout(workspace, files)
      return seconds(() => plainBuild(workspace))
    },
  })
  service.close()
}
