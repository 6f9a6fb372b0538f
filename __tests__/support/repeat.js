import { scratch } from './files.js'
import { CLI, PATH, start, succeeds } from './tools.js'

/** Runs the command that a summary gives for repeating its build. */
export function repeat(summary, files, env) {
  const laptop = scratch({ ...files, 'bin/cmany': `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"\n` })
  const running = start('sh', ['-c', /```sh\n([^]*?)\n```/.exec(summary)[1]], {
    cwd: laptop,
    env: { PATH: `${laptop}/bin:${PATH}`, ...env },
  })
  return succeeds(running).then(() => laptop)
}
