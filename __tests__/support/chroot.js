// A mock of a container: a chroot into a bare Debian, with real apt. It needs root.
import fs from 'node:fs'
import path from 'node:path'
import { list, read, ROOT, scratch, write } from './files.js'
import { ACTION_NODE, parseOutputs } from './runner.js'
import { IN_CI, outputOf, start } from './tools.js'
import { inputVariables, MOCK_CHECKOUT, stepsOf } from './workflow.js'

export const FOR_CHROOTS = [IN_CI, 'mmdebstrap', 'unshare', process.getuid?.() === 0]

/** What Debian's official images add. */
const AS_AN_IMAGE = {
  '.dockerenv': '',
  'etc/apt/apt.conf.d/docker': [
    'DPkg::Post-Invoke { "rm -f /var/cache/apt/archives/*.deb /var/cache/apt/*.bin || true"; };',
    'Dir::Cache::pkgcache ""; Dir::Cache::srcpkgcache "";',
    'Acquire::GzipIndexes "true"; Acquire::Languages "none";\n',
  ].join('\n'),
}

/** The files of a bare release, which are made once and left in .ci/tools. Nothing may write to them. */
export async function bareImage(release = 'bookworm') {
  const image = path.join(ROOT, '.ci/tools/images', release)
  if (fs.existsSync(image)) return image
  const sources = list('/etc/apt').filter((file) => /\.(sources|list)$/.test(file))
  const mirrors = sources.flatMap((file) => read('/etc/apt', file).match(/(?<=^(URIs:|deb) )\S+/gm) ?? [])
  const draft = `${image}.${process.pid}`
  fs.mkdirSync(draft, { recursive: true })
  const mirror = mirrors.find((url) => /\/debian\/?$/.test(url))
  await outputOf('mmdebstrap', ['--variant=minbase', '--dpkgopt=force-unsafe-io', release, draft, mirror])
  write(draft, AS_AN_IMAGE)
  // Another test file may have been quicker.
  if (fs.existsSync(image)) fs.rmSync(draft, { recursive: true })
  else fs.renameSync(draft, image)
  return image
}

const ENTER = `mount --rbind /dev $0/dev && mount -t proc proc $0/proc && mount --bind $1 $0/__w && shift &&
  exec chroot $0 env -C /__w/project "$@"`

/**
 * A job in a new container, with a runner's mounts and variables. `repositories` are the folders that checkouts read.
 */
export async function startContainerJob({ image, service, repositories = {}, env: jobEnv }) {
  const root = path.join(scratch(), 'root')
  const work = scratch({ '_temp/event.json': '{}', '_tools/checkout.cjs': read(MOCK_CHECKOUT) })
  await outputOf('cp', ['-a', image, root])
  for (const folder of [`${root}/__w`, `${root}/__e`, `${work}/project`])
    fs.mkdirSync(folder, { recursive: true })
  const copies = { ...repositories, node: ACTION_NODE, dist: `${ROOT}/dist` }
  for (const [name, from] of Object.entries(copies))
    await outputOf('cp', ['-a', from, `${work}/_tools/${name}`])
  const origins = Object.keys(repositories).map((name) => [name, `/__w/_tools/${name}`])

  async function run(command, env = {}) {
    // The shell would drop a name with a dash in it.
    const args = [...Object.entries(env).map((pair) => pair.join('=')), ...command]
    write(work, { '_temp/output': '', '_temp/summary': '' })
    const result = await start('unshare', ['--mount', 'sh', '-c', ENTER, root, work, ...args], {
      env: {
        ...service?.env,
        PATH: '/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin',
        HOME: '/__w/_temp',
        NODE_COMPILE_CACHE: '',
        GITHUB_ACTIONS: 'true',
        GITHUB_WORKSPACE: '/__w/project',
        GITHUB_REF: 'refs/heads/main',
        GITHUB_OUTPUT: '/__w/_temp/output',
        GITHUB_STEP_SUMMARY: '/__w/_temp/summary',
        RUNNER_TEMP: '/__w/_temp',
        RUNNER_ENVIRONMENT: 'github-hosted',
        MOCK_REPOSITORIES: JSON.stringify(Object.fromEntries(origins)),
        ...jobEnv,
      },
    })
    return {
      ...result,
      outputs: parseOutputs(read(work, '_temp/output')),
      summary: read(work, '_temp/summary'),
    }
  }
  const node = (script, inputs, ...args) => run(['/__w/_tools/node', script, ...args], inputVariables(inputs))
  const checkout = (inputs = {}) => node('/__w/_tools/checkout.cjs', inputs)

  /** Runs the steps of the reusable workflow's build job, up to the first that fails. Gives the last result. */
  async function runWorkflow(matrix, workflowInputs = {}) {
    const context = {
      'job.workflow_repository': 'action',
      'job.workflow_sha': 'main',
      'inputs.submodules': workflowInputs.submodules ?? 'false',
      'inputs.fetch-depth': workflowInputs['fetch-depth'] ?? '1',
    }
    let result
    for (const step of stepsOf('build')) {
      const given = Object.entries(step.with ?? {}).map(([name, value]) => [
        name,
        value.replace(/\$\{\{ (.*) \}\}/, (_, key) => context[key]),
      ])
      const inputs = Object.fromEntries(given)
      if (step.run) result = await run(['sh', '-ec', step.run])
      else if (step.uses.startsWith('actions/checkout@')) result = await checkout(inputs)
      else {
        const [, main] = /main: (\S+)/.exec(read(work, 'project', step.uses, 'action.yml'))
        result = await node(`${step.uses}/${main}`, { ...inputs, matrix: JSON.stringify(matrix) })
      }
      if (result.status !== 0) break
    }
    return result
  }
  return {
    root,
    work,
    run,
    node,
    checkout,
    runWorkflow,
    step: (inputs) => node('/__w/_tools/dist/index.js', inputs),
  }
}
