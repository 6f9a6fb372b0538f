// The job that we are measured against: restore ccache's folder, run the given commands, save.
// It uses the same cache library and service as the action does, and is bundled in the same way.
import { restoreCache, saveCache } from '@actions/cache'
import { execSync } from 'node:child_process'

process.env.CCACHE_DIR = `${process.cwd()}/.ccache`
await restoreCache(['.ccache'], 'ccache-', [])
try {
  for (const line of process.argv.slice(2)) execSync(line, { stdio: 'inherit' })
} finally {
  await saveCache(['.ccache'], `ccache-${Date.now()}`)
}
