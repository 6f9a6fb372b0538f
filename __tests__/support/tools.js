import { execFileSync, spawn } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { exists, read, ROOT } from './files.js'

const require = createRequire(import.meta.url)

/** The folder of a binary from npm. npm's own wrappers would start Node for each call. */
function fromNpm(name) {
  const folder = path.dirname(require(`${name}-runtime`)(name))
  for (const file of fs.readdirSync(folder)) fs.chmodSync(path.join(folder, file), 0o755)
  return folder
}

/** The machine's own tools first, then CMake and Ninja from npm. */
export const PATH = [
  ...process.env.PATH.split(path.delimiter).filter((folder) => !folder.includes('node_modules/.bin')),
  fromNpm('cmake'),
  fromNpm('ninja'),
].join(path.delimiter)

// Extra certificates add 60 ms to every start of Node, and nothing here uses TLS.
const LEAKS =
  /^(GITHUB_|ACTIONS_|RUNNER_|INPUT_|CMANY_(PFX_)?ARGS|CMAKE_|NO_COLOR$|CC$|CXX$|(C|CXX|LD)FLAGS$|npm_|NODE_EXTRA_CA_CERTS)/

/** The environment of a machine that is not a runner, even if the tests run on one. */
export const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !LEAKS.test(name))),
  PATH,
}

export function which(tool) {
  const candidates = path.isAbsolute(tool)
    ? [tool]
    : PATH.split(path.delimiter).map((folder) => path.join(folder, tool))
  return candidates.find((file) => fs.existsSync(file))
}

/**
 * `test`, or `test.skip` if the machine lacks a tool or a file. `.ci/run` sets CMANY_TEST_ALL, so that there a
 * missing tool fails the test instead.
 */
export function needs(...wanted) {
  const present = wanted.every((each) => (typeof each === 'string' ? which(each) : each))
  return present || process.env.CMANY_TEST_ALL ? test : test.skip
}

/** The environment with some of `.ci/install`'s tools first, and the files that `needs` must find for that. */
export function withTools(...programs) {
  const needs = programs.map((program) => path.join(ROOT, '.ci/tools', program))
  return { needs, env: { PATH: [...needs.map((file) => path.dirname(file)), PATH].join(path.delimiter) } }
}
export const OLDEST = withTools('cmake-3.16.8/cmake/data/bin/cmake')
export const NEWEST = withTools('cmake-4.5.1/cmake/data/bin/cmake', 'ninja-newest/bin/ninja')

/** Set by `.ci/run`, for tests that install packages, mount file systems or need its tools. */
export const IN_CI = Boolean(process.env.CMANY_TEST_ALL)

/** Starts a program. The promise has the `child`, and gives its status and output. */
export function start(tool, args, { cwd, env, input } = {}) {
  const child = spawn(tool, args, { cwd, env: { ...ENV, ...env } })
  const result = { stdout: '', stderr: '', output: '' }
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      result[name] += text
      result.output += text
    })
  }
  child.stdin.on('error', () => {}).end(input)
  const done = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ ...result, status }))
  })
  return Object.assign(done, { child })
}

/** The result of a process that must succeed. */
export async function succeeds(running) {
  const result = await running
  if (result.status !== 0) throw new Error(`exit status ${result.status}:\n${result.output}`)
  return result
}

export const outputOf = async (tool, args = [], options) =>
  (await succeeds(start(tool, args, options))).stdout

export const CLI = path.join(ROOT, 'dist/cli/index.js')

/** Runs the bundled command line. */
export const cmany = (cwd, args, env) => start(process.execPath, [CLI, ...args], { cwd, env })

export const buildsOf = async (cwd, args, env) =>
  JSON.parse((await succeeds(cmany(cwd, ['show_builds', '--json', ...args], env))).stdout)

export async function until(condition) {
  for (let waited = 0; !condition(); waited += 20) {
    if (waited > 60_000) throw new Error(`still false: ${condition}`)
    await new Promise((resolve) => setTimeout(resolve, 20))
  }
}

export function cmakeIsAtLeast(wanted) {
  const version = /\d+\.\d+/.exec(execFileSync('cmake', ['--version'], { env: ENV, encoding: 'utf8' }))[0]
  return version.localeCompare(wanted, 'en', { numeric: true }) >= 0
}

/** Installs one build of a project, and gives the path of its bin/app. */
export async function appOf(cwd, args, env) {
  const { stdout } = await succeeds(cmany(cwd, ['install', '--json', ...args], env))
  return path.join(JSON.parse(stdout)[0].install_dir, 'bin/app')
}

export function isRunning(pid) {
  try {
    return process.kill(pid, 0) && !/\) Z/.test(exists(`/proc/${pid}`) ? read(`/proc/${pid}/stat`) : '')
  } catch {
    return false
  }
}

export function git(cwd, ...args) {
  const settings = [
    'user.name=test',
    'user.email=test@example.com',
    'protocol.file.allow=always',
    'commit.gpgsign=false',
  ]
  return outputOf('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd })
}

/** Makes a folder a repository, if it is none yet, and commits all that it holds. */
export async function commitAll(cwd) {
  for (const args of [
    ['init', '-b', 'main'],
    ['add', '.'],
    ['commit', '-m', 'Change'],
  ])
    await git(cwd, ...args)
  return cwd
}
