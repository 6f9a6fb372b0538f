import assert from 'node:assert'
import fs from 'node:fs'
import path from 'node:path'
import { scratch, snapshot } from '../../__tests__/support/files.js'
import { runAction } from '../../__tests__/support/runner.js'
import { startService } from '../../__tests__/support/service.js'
import { outputOf } from '../../__tests__/support/tools.js'
import { ccacheJob, describeBytes } from './ccache.js'
import { failedItsTests, seconds } from './measure.js'

const row = (...cells) =>
  console.log(cells.map((cell) => String(cell?.toFixed?.(2) ?? cell).padStart(9)).join(' '))

/** The names that stand more often in one list than in another. */
function beyond(names, others) {
  const left = [...others]
  return names.filter((name) => !left.includes(name) || left.splice(left.indexOf(name), 1).length === 0)
}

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
      result = await runAction(workspace, { args, cache, upload: false }, { service: ours })
    })
    const failedTests = await failedItsTests(result)
    const checks = /^Checks: reused (\d+) of (\d+)/m.exec(result.stdout)?.slice(1).join('/')
    const sources = [...result.stdout.matchAll(/^(?:.*Building \S+ object (.*)\.o|Compiling (.*))$/gm)]
    return {
      time,
      checks,
      failedTests,
      compiled: sources.map(([, object, source]) => path.basename(object ?? source)),
      isSaved: /^Cache: saved/m.test(result.stdout),
      warnings: [...new Set(result.stdout.match(/^\S+:\d+:\d+: warning: .*/gm))].sort().join('\n'),
      tree: snapshot(result.outputs['install-dir']),
    }
  }
  async function ccache(commit) {
    await checkOut(commit)
    let result
    const time = await seconds(async () => (result = await job()))
    return { time, ...result }
  }

  const start = await action(first, 'auto')
  await checkOut(first)
  const job = skip.includes('ccache') ? undefined : await ccacheJob(workspace, theirs, args)
  const theirStart = job && (await ccache(first))

  const total = { warm: 0, ccache: 0, cold: 0, ours: 0, theirs: 0 }
  const served = { unsaved: [], others: [] }
  let unsaved = new Set()
  row(
    'commit',
    'warm s',
    'compiled',
    'checks',
    'ccache s',
    'compiled',
    'cold s',
    'install directories and warnings',
  )
  for (const commit of commits) {
    const warm = await action(commit, 'auto')
    const rival = job && (await ccache(commit))
    const cold = skip.includes('cold') ? undefined : await action(commit, 'off')
    const files = Object.keys({ ...warm.tree, ...cold?.tree })
    const different = cold ? files.filter((file) => warm.tree[file] !== cold.tree[file]) : []
    if (cold && warm.warnings !== cold.warnings) different.push('(warnings)')
    const verdict = different.length > 0 ? `DIFFER: ${different.join(' ')}` : `equal (${files.length} files)`
    const theirCells = [rival?.time ?? '', String(rival?.compiled.length ?? '')]
    row(
      commit.slice(0, 7),
      warm.time,
      String(warm.compiled.length),
      warm.checks,
      ...theirCells,
      ...(cold ? [cold.time, verdict] : []),
    )
    if (different.length > 0) process.exitCode = 1
    if (warm.failedTests) console.log('Its tests failed.')
    for (const other of [rival, cold])
      if (other) assert.equal(warm.failedTests, other.failedTests, 'The tests ended differently.')

    for (const name of rival ? beyond(warm.compiled, rival.compiled) : [])
      served[unsaved.has(name) ? 'unsaved' : 'others'].push(name)
    unsaved = new Set(warm.isSaved ? [] : [...unsaved, ...warm.compiled])
    total.warm += warm.time
    total.ccache += rival?.time ?? 0
    total.cold += cold?.time ?? 0
    total.ours += warm.compiled.length
    total.theirs += rival?.compiled.length ?? 0
  }
  console.log(`The action: ${total.warm.toFixed(1)} s, ${total.ours} compiled; ${describeBytes(ours)}.`)
  const versus = (time) => `${time.toFixed(1)} s, ${(time / total.warm).toFixed(2)}x our time`
  if (job) {
    console.log(
      `The ccache job: ${versus(total.ccache)}, ${total.theirs} compiled; ${describeBytes(theirs)}.`,
    )
    console.log(
      `Served by ccache and compiled by us: ${served.unsaved.length} that we chose not to save, ${served.others.length} others. ${served.others.slice(0, 10).join(' ')}`,
    )
    console.log(
      `The first commit, cold: ${start.time.toFixed(1)} s; the ccache job ${theirStart.time.toFixed(1)} s.`,
    )
  }
  if (total.cold) console.log(`Cold: ${versus(total.cold)}.`)
  for (const service of [ours, theirs]) service.close()
}
