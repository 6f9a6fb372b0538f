import assert from 'node:assert'
import path from 'node:path'
import { read, scratch } from '../../__tests__/support/files.js'
import { checkout, runAction } from '../../__tests__/support/runner.js'
import { startService } from '../../__tests__/support/service.js'
import { cmany, succeeds } from '../../__tests__/support/tools.js'
import { generatedProject } from './projects.js'

/** The processor time and the peak memory of our own process, without the tools that it starts. */
async function measure(label, start) {
  const file = path.join(scratch(), 'usage.json')
  const result = await succeeds(
    start({ NODE_OPTIONS: `--import=${new URL('usage.js', import.meta.url)}`, USAGE_FILE: file }),
  )
  const { cpu, megabytes } = JSON.parse(read(file))
  console.log(
    `  ${label.padEnd(34)} ${cpu.toFixed(2).padStart(6)} s of our own  ${megabytes.toFixed(0).padStart(4)} MB`,
  )
  return result
}

/** The sources are really compiled, with the real headers, but without optimisation. */
export async function sourceScale() {
  console.log('\nGenerated projects')
  for (const count of [5000, 50_000]) {
    const service = await startService()
    const workspace = scratch()
    const files = generatedProject(count)
    const action = (env) => runAction(workspace, { upload: false, 'build-types': 'None' }, { service, env })
    checkout(workspace, files)
    await measure(`${count} files, cold`, action)
    checkout(workspace, { ...files, 'src/m0/f0.c': `${files['src/m0/f0.c']}int edited;\n` })
    assert.equal((await measure(`${count} files, one edited`, action)).outputs.compiled, '1')
    service.close()
  }
}

export async function planScale() {
  console.log('\nCombinations, narrowed by a pattern')
  const names = (prefix, count) => Array.from({ length: count }, (_, at) => prefix + at).join(',')
  for (const count of [10_000, 100_000]) {
    const items = ['-t', names('t', 100), '-v', names('v', count / 100), '-ib', 't7-v7$']
    for (const command of ['plan', 'show_build_names'])
      await measure(`${command}, ${count}`, (env) => cmany(scratch(), [command, ...items], env))
  }
}
