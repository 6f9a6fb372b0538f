import fs from 'node:fs'
import path from 'node:path'
import { scratch, snapshot } from '../../__tests__/support/files.js'
import { runAction } from '../../__tests__/support/runner.js'
import { startService } from '../../__tests__/support/service.js'
import { outputOf, succeeds } from '../../__tests__/support/tools.js'
import { ccacheJob, describeBytes } from './ccache.js'
import { seconds } from './measure.js'

const row = (...cells) =>
  console.log(cells.map((cell) => String(cell?.toFixed?.(2) ?? cell).padStart(9)).join(' '))

/**
 * Builds a repository's last commits in order, each in new checkouts at one path: by the action, by a ccache job, and
 * cold. `skip` may name the last two.
 */
export async function replay(repository, { commits: count, args, skip }) {
  const mirror = scratch()
  const workspace = path.join(scratch(), 'workspace')
  await outputOf('git', ['clone', '--quiet', '--bare', '--shared', repository, mirror])
  const list = ['rev-list', '--first-parent', '--reverse', `-${Number(count) + 1}`, 'HEAD']
  const [first, ...commits] = (await outputOf('git', list, { cwd: mirror })).trim().split('\n')
  const [ours, theirs] = [await startService(), await startService()]

  async function checkOut(commit) {
    fs.rmSync(workspace, { recursive: true, force: true })
    await outputOf('git', ['clone', '--quiet', '--shared', '--no-checkout', mirror, workspace])
    await outputOf('git', ['checkout', '--quiet', commit], { cwd: workspace })
  }
  async function action(commit, cache) {
    await checkOut(commit)
    let result
    const time = await seconds(async () => {
      result = await succeeds(runAction(workspace, { args, cache, upload: false }, { service: ours }))
    })
    const checks = /^Checks: kept (\d+) of (\d+)/m.exec(result.stdout)?.slice(1).join('/')
    return { time, checks, compiled: result.outputs.compiled, tree: snapshot(result.outputs['install-dir']) }
  }

  await action(first, 'auto')
  await checkOut(first)
  const job = skip.includes('ccache') ? undefined : await ccacheJob(workspace, theirs, args)
  await job?.()

  const total = { warm: 0, ccache: 0, cold: 0 }
  row('commit', 'warm s', 'compiled', 'checks', 'ccache s', 'cold s', 'compiled', 'install trees')
  for (const commit of commits) {
    const warm = await action(commit, 'auto')
    const ccache = job && (await checkOut(commit).then(() => seconds(job)))
    const cold = skip.includes('cold') ? undefined : await action(commit, 'off')
    const files = Object.keys({ ...warm.tree, ...cold?.tree })
    const different = cold ? files.filter((file) => warm.tree[file] !== cold.tree[file]) : []
    const verdict = different.length > 0 ? `DIFFER: ${different.join(' ')}` : `equal (${files.length} files)`
    row(
      commit.slice(0, 7),
      warm.time,
      warm.compiled,
      warm.checks,
      ccache ?? '',
      ...(cold ? [cold.time, cold.compiled, verdict] : []),
    )
    if (different.length > 0) process.exitCode = 1
    total.warm += warm.time
    total.ccache += ccache ?? 0
    total.cold += cold?.time ?? 0
  }
  console.log(`The action: ${total.warm.toFixed(1)} s; ${describeBytes(ours)}.`)
  const versus = (time) => `${time.toFixed(1)} s, ${(time / total.warm).toFixed(1)}x our time`
  if (job) console.log(`The ccache job: ${versus(total.ccache)}; ${describeBytes(theirs)}.`)
  if (total.cold) console.log(`Cold: ${versus(total.cold)}.`)
  for (const service of [ours, theirs]) service.close()
}
