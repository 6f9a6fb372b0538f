import path from 'node:path'
import { read, scratch } from '../../__tests__/support/files.js'
import { ACTION_NODE } from '../../__tests__/support/runner.js'
import { cmany, start, succeeds } from '../../__tests__/support/tools.js'
import { failedItsTests } from './measure.js'

/** A folder with ccache-job.js, bundled as index.js. */
export async function bundledCcacheJob() {
  // ncc is large, and a large process is slow to start others, so it runs in a process of its own.
  const script = `import { pack } from '../pack.js'; console.log(JSON.stringify(await pack(process.cwd() + '/ccache-job.js', 'module')))`
  const packed = await succeeds(
    start(process.execPath, ['--input-type=module', '-e', script], { cwd: import.meta.dirname }),
  )
  return scratch(JSON.parse(packed.stdout))
}

/**
 * Gives a function that runs the ccache job in a workspace, with the CMake commands that `args` mean to us. That gives
 * the names of the sources that ccache did not serve, and whether tests failed.
 */
export async function ccacheJob(workspace, service, args = '') {
  const job = path.join(await bundledCcacheJob(), 'index.js')
  const dryRun = await succeeds(
    cmany(workspace, ['install', '--dry-run', '--json', '--launcher', 'ccache'], { CMANY_ARGS: args }),
  )
  const [{ commands }] = JSON.parse(dryRun.stdout)
  const env = { ...service.env, GITHUB_WORKSPACE: workspace, RUNNER_TEMP: scratch() }
  return async () => {
    const log = path.join(scratch({ log: '' }), 'log')
    const result = await start(ACTION_NODE, [job, ...commands], {
      cwd: workspace,
      env: { ...env, CCACHE_STATSLOG: log },
    })
    const failedTests = await failedItsTests(result)
    const calls = read(log).split(/^# /m).slice(1)
    const compiled = calls.flatMap((call) =>
      /_cache_hit$/m.test(call) ? [] : path.basename(call.split('\n')[0]),
    )
    return { compiled, failedTests }
  }
}

/** What a contender has put into its cache service, and moved to and from it. */
export function describeBytes({ caches, bytesMoved }) {
  const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`
  const stored = caches.reduce((sum, { data }) => sum + data.length, 0)
  return `${megabytes(stored)} stored in ${caches.length} entries, ${megabytes(bytesMoved)} moved`
}
