// npm run bench [-- cli generated checks tidy googletest cold job scale plan] [--rounds N]
// npm run bench -- replay <git repository> [--commits N] [--skip cold,ccache] [--args="<options of the action>"]
import os from 'node:os'
import { parseArgs } from 'node:util'
import { removeScratch } from '../../__tests__/support/files.js'
import { ACTION_NODE } from '../../__tests__/support/runner.js'
import { outputOf } from '../../__tests__/support/tools.js'
import { cold, warm } from './cache.js'
import { commandLine } from './command-line.js'
import { wholeJob } from './job.js'
import { checkedProject, filesIn, generatedProject, tidyProject } from './projects.js'
import { replay } from './replay.js'
import { planScale, sourceScale } from './scale.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '5' },
    commits: { type: 'string', default: '6' },
    skip: { type: 'string', default: '' },
    args: { type: 'string', default: '' },
  },
})
const rounds = Number(values.rounds)

const GOOGLETEST = '/usr/src/googletest'

const appended = (files, file) => (round) => ({ [file]: `${files[file]}\nint edited_${round + 1};\n` })
const oneEdited = (title, files, file) =>
  warm(`${title}, one file edited`, files, appended(files, file), 1, rounds)

function versionRaised() {
  const files = checkedProject(0)
  const edit = (round) => ({
    'CMakeLists.txt': checkedProject(round + 1)['CMakeLists.txt'],
    ...appended(files, 'src/m0/f0.c')(round),
  })
  return warm('100 files and 60 checks, the version raised and one file edited', files, edit, 2, rounds)
}

const BENCHMARKS = {
  cli: () => commandLine(rounds),
  generated: () => oneEdited('450 generated files', generatedProject(450), 'src/m0/f0.c'),
  checks: versionRaised,
  tidy: () => oneEdited('20 C++ files under clang-tidy', tidyProject(20), 'src/f0.cpp'),
  googletest: () => oneEdited('googletest', filesIn(GOOGLETEST), 'googletest/src/gtest_main.cc'),
  async cold() {
    await cold('100 files and 60 checks', checkedProject(0), rounds)
    await cold('googletest', filesIn(GOOGLETEST), rounds)
  },
  job: () => wholeJob(rounds),
  scale: sourceScale,
  plan: planScale,
}

const version = async (tool) => /\d+(\.\d+)+/.exec(await outputOf(tool, ['--version']))[0]
console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0].model}; action on Node ${await version(ACTION_NODE)}, CMake ${await version('cmake')}`,
)
try {
  if (positionals[0] === 'replay') await replay(positionals[1], values)
  else {
    for (const name of positionals.length > 0
      ? positionals
      : ['cli', 'generated', 'checks', 'tidy', 'googletest', 'cold']) {
      if (!BENCHMARKS[name])
        throw new Error(
          `There is no benchmark "${name}": choose from ${Object.keys(BENCHMARKS).join(', ')}, replay.`,
        )
      await BENCHMARKS[name]()
    }
  }
} finally {
  removeScratch()
}
