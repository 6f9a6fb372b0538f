// The job that we are measured against: restore ccache's folder, configure, build, install, save.
// It uses the same cache library and service as the action does, and is bundled in the same way.
import { restoreCache, saveCache } from '@actions/cache'
import { execFileSync } from 'node:child_process'

const cmake = (...args) => execFileSync('cmake', args, { stdio: 'inherit' })
const launchers = ['C', 'CXX'].map((language) => `-DCMAKE_${language}_COMPILER_LAUNCHER=ccache`)

process.env.CCACHE_DIR = `${process.cwd()}/.ccache`
await restoreCache(['.ccache'], 'ccache-', [])
cmake('-S', '.', '-B', 'build', '-G', 'Ninja', '-DCMAKE_BUILD_TYPE=Release', ...launchers)
cmake('--build', 'build', '--parallel', process.argv[2])
cmake('--install', 'build', '--prefix', 'install')
await saveCache(['.ccache'], `ccache-${Date.now()}`)
