// Plans a sample project, builds each entry through the bundled action, edits a file and builds again warm.
import { list, removeScratch, sample, scratch, snapshot } from '../__tests__/support/files.js'
import { checkout, downloadTree, runAction } from '../__tests__/support/runner.js'
import { startService } from '../__tests__/support/service.js'
import { succeeds } from '../__tests__/support/tools.js'

const service = await startService()
const workspace = scratch()
const files = sample('greeter')

async function buildAll(entries) {
  service.artifacts.clear()
  for (const matrix of entries) {
    checkout(workspace, files)
    const started = performance.now()
    const { outputs } = await succeeds(runAction(workspace, { matrix, test: true }, { service }))
    const seconds = ((performance.now() - started) / 1000).toFixed(1)
    console.log(
      `  ${outputs['full-name'].padEnd(44)} ${outputs['cache-hit'] === 'true' ? 'warm' : 'cold'}, compiled ${outputs.compiled}, ${seconds} s`,
    )
  }
}

try {
  const system = { darwin: 'mac', win32: 'windows' }[process.platform] ?? 'linux'
  const items = {
    systems: system,
    architectures: process.arch === 'arm64' ? 'arm64' : 'x86_64',
    'build-types': 'Debug, Release',
    variants: 'none\nshared: -V BUILD_SHARED_LIBS=ON -it Release',
  }
  console.log('Planning', items)
  const plan = await succeeds(runAction(workspace, { command: 'plan', ...items }))
  const entries = JSON.parse(plan.outputs.matrix).include
  for (const { name, runner } of entries) console.log(`  ${name.padEnd(44)} on ${runner}`)

  console.log('\nBuilding each entry in a new checkout, against a cache and artifact service on loopback')
  await buildAll(entries)

  console.log('\nAgain, with src/greeting.cpp edited')
  files['src/greeting.cpp'] = files['src/greeting.cpp'].replace('Hello', 'Howdy')
  await buildAll(entries)

  console.log('\nUploaded')
  for (const name of service.artifacts.keys()) {
    const tree = await downloadTree(service, name)
    const described = snapshot(tree)
    console.log(`  ${name}`)
    for (const file of list(tree))
      console.log(`    ${file} ${described[file].startsWith('->') ? described[file] : ''}`.trimEnd())
  }
} finally {
  service.close()
  removeScratch()
}
