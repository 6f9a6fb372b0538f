import fs from 'node:fs'
import { exists, read, ROOT, scratch } from './files.js'
import { PATH } from './tools.js'

/** Puts the mock engine on PATH under both names. `images` are the folders of those that it can pull, besides Node's. */
export function mockEngine(images = {}) {
  const node = scratch({ 'usr/local/bin/node': '' })
  fs.copyFileSync(process.execPath, `${node}/usr/local/bin/node`)
  const wrapper = (name) =>
    `#!/bin/sh\nexec '${process.execPath}' '${ROOT}/__tests__/support/mock-engine.cjs' ${name} "$@"\n`
  const state = scratch({
    'bin/docker': wrapper('docker'),
    'bin/podman': wrapper('podman'),
    'registry.json': JSON.stringify({ ...images, 'node:22-bookworm-slim': node }),
  })
  /** The commands since the last call. */
  function takeCalls() {
    const lines = exists(state, 'calls') ? read(state, 'calls').trim().split('\n') : []
    fs.rmSync(`${state}/calls`, { force: true })
    return lines.map((line) => JSON.parse(line))
  }
  return { state, takeCalls, env: { MOCK_ENGINE: state, PATH: `${state}/bin:${PATH}` } }
}
