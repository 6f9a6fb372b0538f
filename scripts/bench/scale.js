import assert from 'node:assert'
import path from 'node:path'
import { read, scratch } from '../../__tests__/support/files.js'
import { checkout, runAction } from '../../__tests__/support/runner.js'
import { startService } from '../../__tests__/support/service.js'
import { cmany, outputOf, succeeds } from '../../__tests__/support/tools.js'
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

/**
 * Compiling 50,000 files would take long and measure nothing of ours, so a launcher with ccache's name stands in for the compiler: it
 * writes an empty object, and a depfile with the headers that the real compiler reads. Nothing is linked.
 */
async function withoutCompiling(files) {
  const headers = await outputOf('cc', ['-M', '-x', 'c', '-'], {
    input: files['src/m0/f0.c'].replace('#include "m0.h"', ''),
  })
  const launcher = `#!/bin/sh
while [ $# -gt 1 ]; do case $1 in -MF) depfile=$2 ;; -o) object=$2 ;; esac; shift; done
module=\${1%/*}
: > "$object"
echo "$object: $1 \${1%/src/*}/include/\${module##*/}.h ${headers.replace(/^.*?:|\\\n|\n/g, '')}" > "$depfile"
`
  const listFile = files['CMakeLists.txt'].replace(
    'add_library(generated',
    'set(CMAKE_C_COMPILER_LAUNCHER ${PROJECT_SOURCE_DIR}/ccache)\n$& OBJECT',
  )
  return {
    ...files,
    ccache: launcher,
    'CMakeLists.txt': listFile.slice(0, listFile.indexOf('add_executable')),
  }
}

export async function sourceScale() {
  console.log('\nGenerated projects')
  for (const count of [5000, 50_000]) {
    const service = await startService()
    const workspace = scratch()
    const files = await withoutCompiling(generatedProject(count))
    const action = (env) => runAction(workspace, { upload: false }, { service, env })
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
