// Runs act inside a new network namespace, with our artifact service beside it: act's own refuses today's client.
import { execFileSync, spawn } from 'node:child_process'
import { startService } from './service.js'

execFileSync('ip', ['link', 'set', 'lo', 'up'])
const service = await startService()
const [tool, ...args] = process.argv.slice(2)
const variables = ['ACTIONS_RESULTS_URL', 'ACTIONS_RUNTIME_TOKEN'].flatMap((name) => [
  '--env',
  `${name}=${service.env[name]}`,
])

spawn(tool, [...args, ...variables], { stdio: 'inherit' }).on('close', (status) => {
  console.log(`uploaded: ${[...service.artifacts.keys()].sort().join(' ')}`)
  process.exit(status)
})
