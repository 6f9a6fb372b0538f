import path from 'node:path'
import { exists, listFile, program, read, scratch } from '../support/files.js'
import { repeat } from '../support/repeat.js'
import { runAction, startJob } from '../support/runner.js'
import {
  appOf,
  buildsOf,
  cmakeIsAtLeast,
  cmany,
  isRunning,
  needs,
  outputOf,
  PATH,
  succeeds,
  which,
} from '../support/tools.js'
import { cachedProject } from '../support/warm.js'

const FAILING_APT = {
  'apt-get': '#!/bin/sh\necho apt ran "$@"\n[ "$1" = update ] || exit 100\n',
  sudo: '#!/bin/sh\nshift; exec "$@"\n',
}
const driver = (name) => `#!/bin/sh\nexec ${which(name)} "$@"\n`

needs('gcc', 'g++')(
  'prepare brings a compiler that set-up cannot get, and writes into a tree that has no name yet',
  async () => {
    const folder = scratch({
      ...program('"%d", VALUE'),
      'kit/gcc-5': driver('gcc'),
      'kit/g++-5': driver('g++'),
      'get.sh': `echo "$CC $CXX" > said\necho kit >> $GITHUB_PATH\necho "#define VALUE 5" > $CMANY_BUILD_DIR/value.h
echo "set(CMAKE_C_FLAGS_INIT \\"-include $CMANY_BUILD_DIR/value.h\\")" > $CMANY_BUILD_DIR/tools.cmake`,
    })
    const args = [
      '--setup',
      '-c',
      'g++-5',
      '--prepare',
      'sh get.sh',
      '-T',
      '$env{CMANY_BUILD_DIR}/tools.cmake',
    ]
    const env = { PATH: `${scratch(FAILING_APT)}:${PATH}` }
    for (let run = 0; run < 2; run++) expect(await outputOf(await appOf(folder, args, env))).toBe('5')
    expect(read(folder, 'said')).toBe('gcc-5 g++-5\n')
  },
)

needs(cmakeIsAtLeast('3.21'))(
  'prepare brings the project, its preset and its consumer, to a plan and its job',
  async () => {
    const presets = {
      version: 3,
      configurePresets: [{ name: 'made', cacheVariables: { CMAKE_C_FLAGS: '-DVALUE=7' } }],
    }
    const workspace = scratch({
      ...Object.fromEntries(
        Object.entries(program('"%d", VALUE')).map(([name, text]) => [`later/${name}`, text]),
      ),
      'later/CMakePresets.json': JSON.stringify(presets),
      'later/user/CMakeLists.txt': listFile('find_program(APP app REQUIRED)', 'NONE'),
    })
    const prepare = 'mv later project && echo WHERE=project >> $GITHUB_ENV'
    const inputs = {
      prepare,
      'project-dir': '$env{WHERE}',
      consumer: 'user',
      args: '--preset made',
      upload: false,
    }
    const plan = await succeeds(runAction(workspace, { ...inputs, command: 'plan' }))
    expect(plan.commands).toEqual([])
    const { outputs } = await succeeds(
      runAction(workspace, { matrix: JSON.parse(plan.outputs.matrix).include[0] }),
    )
    expect(await outputOf(`${outputs['install-dir']}/bin/app`)).toBe('7')
  },
)

test('what prepare writes into the tree is there for a cold and a warm build', async () => {
  const lines = 'target_compile_options(app PRIVATE -include ${PROJECT_BINARY_DIR}/made/value.h)'
  const prepare = 'mkdir $CMANY_BUILD_DIR/made; echo "#define VALUE $N" > $CMANY_BUILD_DIR/made/value.h'
  const project = await cachedProject(program('"%d", VALUE', lines), { prepare })
  expect((await project.build({}, {}, { N: '1' })).app).toBe('1')
  expect(await project.build({}, {}, { N: '2' })).toMatchObject({ hit: true, app: '2' })
})

test("the build's own variables work in any value", async () => {
  const names = ['BUILD_TYPE', 'VARIANT', 'CXX_STANDARD', 'FULL_NAME', 'INSTALL_DIR']
  const variables = names.flatMap((name) => ['-V', `${name}=$env{CMANY_${name}}`])
  const [build] = await buildsOf(scratch(), [
    '-t',
    'Debug',
    '-v',
    'v',
    '--standards',
    '17',
    '-I',
    'to/$env{CMANY_VARIANT}',
    ...variables,
  ])
  expect(Object.values(build.cmake_vars)).toEqual(['Debug', 'v', '17', build.name, build.install_dir])
  expect(build.install_dir).toContain('/to/v/')
})

test('a dry run shows set-up and prepare, and runs neither', async () => {
  const folder = scratch(program())
  const env = { PATH: `${scratch(FAILING_APT)}:${PATH}` }
  const run = async (...args) =>
    (await succeeds(cmany(folder, ['build', '--dry-run', '--setup', ...args], env))).stdout
  expect(await run('-c', 'g++-5')).toMatch(/^# set-up\n.*apt-get update.*\n.*apt-get install .* g\+\+-5\n$/)
  expect(await run('--prepare', 'touch ran', '--deps', 'later')).toMatch(/^# linux.*\n.*touch ran.*\n$/)
  expect(exists(folder, 'ran')).toBe(false)
})

needs('g++')('on a laptop a range builds the versions that are there, and names the rest', async () => {
  const bin = scratch({ 'g++-3': driver('g++') })
  const { stdout, stderr } = await succeeds(
    cmany(scratch(), ['sn', '-c', 'g++-2..4'], { PATH: `${bin}:${PATH}` }),
  )
  expect(stdout.trim().split('\n')).toHaveLength(1)
  expect(stderr.match(/skipped .* has no (\S+);/g)).toEqual([
    expect.stringContaining('g++-2'),
    expect.stringContaining('g++-4'),
  ])
})

test('a plan warns of a toolchain or a consumer that the checkout lacks', async () => {
  const folder = scratch({ ...program(), 'cmake/there.cmake': '' })
  const warned = async (...args) => (await succeeds(cmany(folder, ['plan', ...args]))).stderr
  expect(await warned('-T', 'cmake/gone.cmake', '--consumer', 'user')).toMatch(
    /"cmake\/gone.cmake" is not in the checkout[^]*"user" is not/,
  )
  for (const args of [['cmake/there.cmake'], ['/opt/sdk.cmake'], ['gone.cmake', '--prepare', 'true']])
    expect(await warned('-T', ...args)).toBe('')
})

describe('prepare', () => {
  const files = {
    ...program(
      '"%d %d", FROM_ENV, FROM_TOOL',
      'execute_process(COMMAND tool OUTPUT_VARIABLE said)\ntarget_compile_definitions(app PRIVATE FROM_TOOL=${said}0)',
    ),
    'tools/tool': '#!/bin/sh\nprintf 2',
  }
  const prepare = `echo 'set(CMAKE_C_FLAGS_INIT -O1)' > made.cmake
echo "NUMBER=1" >> "$GITHUB_ENV"; printf 'TEXT<<END\\na\\nb\\nEND\\n' >> "$GITHUB_ENV"
echo tools >> "$GITHUB_PATH"
echo "$CC $CMANY_INSTALL_DIR" >> prepared.txt`

  test('brings variables, programs and a toolchain to its own build, once in a job', async () => {
    const workspace = scratch(files)
    const inputs = {
      prepare,
      toolchain: 'made.cmake',
      defines: 'FROM_ENV=$env{NUMBER}',
      run: 'test "$TEXT" = "$(printf \'a\\nb\')"',
    }
    const { step } = startJob({ workspace })
    await succeeds(step({ ...inputs, command: 'configure' }))
    const { outputs, summary } = await succeeds(step(inputs))
    expect(await outputOf(`${outputs['install-dir']}/bin/app`)).toBe('1 20')
    expect(read(workspace, 'prepared.txt')).toBe(`${which('cc')} ${outputs['install-dir']}\n`)
    expect(
      await outputOf(path.join(await repeat(summary, files), 'install', outputs['full-name'], 'bin/app')),
    ).toBe('1 20')
  })

  test('does not reach another build, may bring the compiler, and stops at its first failure', async () => {
    const folder = scratch({
      ...program('"%d", N'),
      'own/c++-own': `#!/bin/sh\nexec ${which('c++')} "$@"`,
      'own/cc-own': `#!/bin/sh\nexec ${which('cc')} "$@"`,
    })
    const rows = [
      `{variants: a, compilers: c++-own, prepare: 'echo own >> "$GITHUB_PATH"; echo CFLAGS=-DN=1 >> "$GITHUB_ENV"'}`,
      '-v b',
    ]
    const { stdout } = await cmany(folder, ['install', '--json', ...rows.flatMap((row) => ['--builds', row])])
    expect(JSON.parse(stdout).map(({ result }) => result)).toEqual(['ok', 'failed'])
    expect((await cmany(folder, ['build', '--prepare', 'false\ntrue'])).stderr).toContain(
      'prepare failed with exit status 1',
    )
  })
})

test('a server that prepare leaves in the background serves the build, and holds nothing up', async () => {
  const folder = scratch({ 'CMakeLists.txt': listFile('', 'NONE') })
  const { status } = await runAction(folder, {
    prepare: 'sleep 600 & echo $! > .pid',
    run: 'kill -0 $(cat $CMANY_PROJECT_DIR/.pid)',
  })
  const pid = Number(read(folder, '.pid'))
  expect([status, isRunning(pid)]).toEqual([0, true])
  process.kill(pid)
})
