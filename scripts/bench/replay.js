import fs from 'node:fs'
import path from 'node:path'
import { scratch, snapshot } from '../../__tests__/support/files.js'
import { runAction } from '../../__tests__/support/runner.js'
import { startService } from '../../__tests__/support/service.js'
import { outputOf, succeeds } from '../../__tests__/support/tools.js'
import { median, seconds } from './measure.js'

/** Builds a repository's last commits in order, each warm and then cold at the same path, and compares the two. */
export async function replay(repository, count, args) {
  const mirror = scratch()
  const workspace = path.join(scratch(), 'workspace')
  await outputOf('git', ['clone', '--quiet', '--bare', repository, mirror])
  const commits = (
    await outputOf('git', ['rev-list', '--first-parent', '--reverse', `-${count + 1}`, 'HEAD'], {
      cwd: mirror,
    })
  )
    .trim()
    .split('\n')
  const service = await startService()

  async function build(commit, cache) {
    fs.rmSync(workspace, { recursive: true, force: true })
    await outputOf('git', ['clone', '--quiet', '--shared', '--no-checkout', mirror, workspace])
    await outputOf('git', ['checkout', '--quiet', commit], { cwd: workspace })
    let outputs
    const time = await seconds(
      async () =>
        ({ outputs } = await succeeds(runAction(workspace, { args, cache, upload: false }, { service }))),
    )
    return { time, compiled: outputs.compiled, tree: snapshot(outputs['install-dir']) }
  }

  await build(commits[0], 'auto')
  const ratios = []
  console.log('\ncommit    warm s  compiled   cold s  compiled  install trees')
  for (const commit of commits.slice(1)) {
    const warm = await build(commit, 'auto')
    const cold = await build(commit, 'off')
    const files = Object.keys({ ...warm.tree, ...cold.tree })
    const different = files.filter((file) => warm.tree[file] !== cold.tree[file])
    const cells = [warm, cold].flatMap(({ time, compiled }) => [
      time.toFixed(1).padStart(7),
      compiled.padStart(8),
    ])
    console.log(
      [
        commit.slice(0, 7),
        ...cells,
        different.length > 0 ? `DIFFER: ${different.join(' ')}` : `equal (${files.length} files)`,
      ].join('  '),
    )
    if (different.length > 0) process.exitCode = 1
    ratios.push(cold.time / warm.time)
  }
  console.log(`Median: warm is ${median(ratios).toFixed(1)}x as fast as cold.`)
  service.close()
}
