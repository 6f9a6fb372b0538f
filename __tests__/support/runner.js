import fs from 'node:fs'
import path from 'node:path'
import { read, ROOT, scratch, write } from './files.js'
import { outputOf, start } from './tools.js'

/** `.ci/run` names Node 24 here, which is what a runner uses. */
export const ACTION_NODE = process.env.CMANY_TEST_NODE ?? process.execPath

export function parseOutputs(text) {
  return Object.fromEntries(
    [...text.matchAll(/^(.+?)<<(\S+)\r?\n([^]*?)\r?\n\2\r?$/gm)].map(([, name, , value]) => [name, value]),
  )
}

/** The workflow commands that a runner would act on in a log: those outside `stop-commands`. */
export function commandsIn(log) {
  const commands = []
  let resume
  for (const line of log.split(/\r\n|\r|\n/)) {
    const [, name, properties = '', message] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)$/.exec(line) ?? /##\[([\w-]+)()\](.*)/.exec(line) ?? []
    if (!name) continue
    if (resume) resume = name === resume ? undefined : resume
    else if (name === 'stop-commands') resume = message
    else
      commands.push({
        name,
        message,
        ...Object.fromEntries(
          properties
            .split(',')
            .filter(Boolean)
            .map((pair) => pair.split('=')),
        ),
      })
  }
  return commands
}

/** One job, with the variables and files that a runner gives it. `step` runs the bundled action as a process. */
export function startJob({ workspace, service, env: jobEnv, action = ROOT, wrapper = [] }) {
  const temp = scratch({ 'event.json': '{"repository": {"default_branch": "main"}}' })
  function step(inputs = {}, env = {}) {
    const files = {
      GITHUB_OUTPUT: path.join(temp, 'output'),
      GITHUB_STEP_SUMMARY: path.join(temp, 'summary'),
    }
    for (const file of Object.values(files)) fs.writeFileSync(file, '')
    const given = Object.entries({ matrix: 'null', ...inputs }).map(([name, value]) => [
      `INPUT_${name.toUpperCase()}`,
      typeof value === 'object' ? JSON.stringify(value, null, 2) : String(value),
    ])
    const [tool, ...args] = [...wrapper, ACTION_NODE, path.join(action, 'dist/index.js')]
    const running = start(tool, args, {
      cwd: workspace,
      env: {
        GITHUB_ACTIONS: 'true',
        GITHUB_WORKSPACE: workspace,
        GITHUB_REF: 'refs/heads/main',
        GITHUB_EVENT_NAME: 'push',
        GITHUB_EVENT_PATH: path.join(temp, 'event.json'),
        GITHUB_RUN_ATTEMPT: '1',
        RUNNER_TEMP: temp,
        ...files,
        ...service?.env,
        ...Object.fromEntries(given),
        ...jobEnv,
        ...env,
      },
    })
    const done = running.then((result) => ({
      ...result,
      outputs: parseOutputs(read(files.GITHUB_OUTPUT)),
      summary: read(files.GITHUB_STEP_SUMMARY),
      commands: commandsIn(result.stdout),
      get errors() {
        return this.commands
          .filter(({ name }) => name === 'error')
          .map(({ message }) => message)
          .join('\n')
      },
    }))
    return Object.assign(done, { child: running.child })
  }
  return { step, temp }
}

/** A job of one step. */
export const runAction = (workspace, inputs, options = {}) => startJob({ workspace, ...options }).step(inputs)

/** Replaces a workspace with new files, as a runner's checkout does. */
export function checkout(workspace, files) {
  fs.rmSync(workspace, { recursive: true, force: true })
  return write(workspace, files)
}

/** Unzips an artifact into a new folder, as actions/download-artifact does. */
export async function download(service, name) {
  const zip = path.join(scratch({ 'artifact.zip': service.artifacts.get(name).data }), 'artifact.zip')
  const folder = scratch()
  await outputOf('cmake', ['-E', 'tar', 'xf', zip], { cwd: folder })
  return folder
}

/** The install directory inside an artifact. */
export async function downloadTree(service, name, tar = 'tar') {
  const folder = scratch()
  await outputOf(tar, ['-xzf', path.join(await download(service, name), `${name}.tar.gz`)], { cwd: folder })
  return folder
}
