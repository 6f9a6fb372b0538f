import path from 'node:path'
import { sample, scratch } from '../../__tests__/support/files.js'
import { cmany, outputOf, start } from '../../__tests__/support/tools.js'
import { plainBuild } from './cache.js'
import { race, seconds, timed } from './measure.js'

const TYPES = ['Debug', 'Release', 'RelWithDebInfo', 'MinSizeRel']
const ITEMS = ['-t', TYPES.join(','), '-v', 'none', '-v', 'shared: -V BUILD_SHARED_LIBS=ON']

async function installPeer() {
  const venv = scratch()
  await outputOf('python3', ['-m', 'venv', venv])
  await outputOf(path.join(venv, 'bin/pip'), ['install', '--quiet', 'cmany==0.1.4', 'ruamel.yaml<0.18'])
  const env = { HOME: scratch() }
  const peer = (cwd, args) => start(path.join(venv, 'bin/cmany'), args, { cwd, env })
  // It keeps what it learns about the machine in the home folder, so the first run is not timed.
  await peer(scratch(sample('greeter')), ['show_build_names', ...ITEMS])
  return peer
}

export async function commandLine(rounds) {
  const peer = await installPeer()
  const inProject = (tool, args) => () => {
    const cwd = scratch(sample('greeter'))
    return timed(() => tool(cwd, [...args, ...ITEMS]))
  }
  await race('Installing 8 builds of a small project', rounds, {
    'cmany (ours)': inProject(cmany, ['install']),
    'cmany 0.1.4 from PyPI': inProject(peer, ['install']),
    'a cmake and ninja loop': () => {
      const cwd = scratch(sample('greeter'))
      return seconds(async () => {
        for (const type of TYPES) {
          for (const shared of ['OFF', 'ON']) {
            const args = [`-DCMAKE_BUILD_TYPE=${type}`, `-DBUILD_SHARED_LIBS=${shared}`]
            await plainBuild(cwd, {
              args,
              tree: `build/${type}-${shared}`,
              prefix: `install/${type}-${shared}`,
            })
          }
        }
      })
    },
  })
  await race('show_build_names', rounds * 3, {
    'cmany (ours)': inProject(cmany, ['show_build_names']),
    'cmany 0.1.4 from PyPI': inProject(peer, ['show_build_names']),
  })
}
