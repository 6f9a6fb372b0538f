import path from 'node:path'
import { program, read, ROOT, sample, scratch, write } from '../support/files.js'
import { workflowsIn } from '../support/docs.js'
import { ACTION_NODE } from '../support/runner.js'
import { commitAll, IN_CI, needs, PATH, start } from '../support/tools.js'
import { actionRepository, MOCK_CHECKOUT, REUSABLE_WORKFLOW } from '../support/workflow.js'

const withAct = needs('act', 'unshare', 'ip', IN_CI)

const repository = (files) => commitAll(scratch(files))

/** Runs a repository's workflow on this machine, in a network namespace that has only loopback. */
function act(cwd, home, repositories) {
  const args = [
    ...[
      'push',
      '--workflows',
      '.github/workflows/build.yml',
      '--platform',
      'ubuntu-latest=-self-hosted',
      '--action-offline-mode',
    ],
    ...[
      '--cache-server-addr',
      '127.0.0.1',
      '--cache-server-path',
      `${home}/cache`,
      '--artifact-server-addr',
      '127.0.0.1',
    ],
    ...['--container-daemon-socket', '-', '--action-cache-path', `${home}/actions`],
    ...Object.entries(repositories).flatMap(([name, folder]) => ['--local-repository', `${name}=${folder}`]),
  ]
  const env = {
    HOME: home,
    XDG_CONFIG_HOME: home,
    XDG_CACHE_HOME: home,
    ACT_DISABLE_VERSION_CHECK: '1',
    PATH: `${path.dirname(ACTION_NODE)}:${PATH}`,
  }
  return start(
    'unshare',
    [
      '--net',
      '--map-root-user',
      process.execPath,
      path.join(ROOT, '__tests__/support/in-namespace.js'),
      'act',
      ...args,
    ],
    { cwd, env },
  )
}

withAct('the two-job workflow runs under act, cold and then warm', async () => {
  // act has only this machine, and gives each job a new random folder; a runner's workspace is always the same.
  // So the workflow is narrowed to Linux, and reaches its checkout through a link of a fixed name.
  const home = scratch()
  const workspace = path.join(home, 'workspace')
  const workflow = workflowsIn('docs/action.md')[0]
    .text.replace('linux, mac, windows', 'linux')
    .replace('fail-fast: false', 'max-parallel: 1')
    .replace(
      /(actions\/checkout@v6\n.*\n)( +)(- uses: cmany\/action@v1).*/,
      `$1$2- run: ln -sfn "$PWD" ${workspace}\n$2$3\n$2  with: { project-dir: ${workspace}, build-dir: ${workspace}/build }`,
    )
  const cwd = await repository({ ...sample('greeter'), '.github/workflows/build.yml': workflow })
  const action = await actionRepository()
  const run = () => act(cwd, home, { 'cmany/action@v1': action })

  const cold = await run()
  expect(cold).toMatchObject({ status: 0 })
  expect(cold.output.match(/Compiled 4 of 4 source files/g)).toHaveLength(3)
  expect(cold.output).toContain(
    'uploaded: linux-x86_64-default-Debug linux-x86_64-default-Debug-asan linux-x86_64-default-Release',
  )
  write(cwd, { 'src/greeting.cpp': `${read(cwd, 'src/greeting.cpp')}int edited;\n` })
  const warm = await run()
  expect(warm).toMatchObject({ status: 0 })
  expect(warm.output.match(/Compiled 1 of 4 source files/g)).toHaveLength(3)
})

withAct.each([
  ['passes', 'good: -D N=1', 0, 'Job succeeded', '1 of 1 build passed.'],
  ['fails', 'bad, good: -D N=1', 1, 'Job failed', 'it has bad.'],
])(
  'the reusable workflow %s under act, and its last job says so',
  async (_, variants, status, verdict, report) => {
    // act checks the project out itself, and leaves the action's repository to the mock.
    const repositories = JSON.stringify({ 'cmany/action': await actionRepository() })
    const checkout = scratch({
      'action.yml': `runs: {using: node24, main: index.js}`,
      'index.js': `process.env.MOCK_REPOSITORIES = ${JSON.stringify(repositories)}\n${read(MOCK_CHECKOUT)}`,
    })
    const cwd = await repository({
      ...program('"%d", N'),
      'cmany.yml': `project:\n  jobs: 1\n  cflags: wall\n  variants: "${variants}"`,
      '.github/workflows/cmany.yml': REUSABLE_WORKFLOW.replaceAll(
        'job.workflow_repository',
        "'cmany/action'",
      ),
      '.github/workflows/build.yml': 'on: push\njobs:\n  ci:\n    uses: ./.github/workflows/cmany.yml\n',
    })
    const result = await act(cwd, scratch(), {
      [/actions\/checkout@\w+/.exec(REUSABLE_WORKFLOW)[0]]: checkout,
    })
    expect(result).toMatchObject({
      status,
      output: expect.stringMatching(new RegExp(`/result *\\].*${verdict}`)),
    })
    expect(result.output).toMatch(/uploaded: .*linux-x86_64-default-Release-good$/m)
    expect(result.output).toContain(report)
  },
)
