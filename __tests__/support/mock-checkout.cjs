// A mock of actions/checkout v6.1.0, which needs GitHub. It runs the git commands of the real one, in the same order,
// against the folder that MOCK_REPOSITORIES names. It leaves out credentials and the post step.
const { spawnSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')

const input = (name) => (process.env[`INPUT_${name.toUpperCase()}`] ?? '').trim()
const origin = JSON.parse(process.env.MOCK_REPOSITORIES)[input('repository') || 'project']
const target = path.resolve(process.env.GITHUB_WORKSPACE, input('path'))
const sparse = input('sparse-checkout').split('\n').filter(Boolean)
const depth = Number(input('fetch-depth') || 1) > 0 ? [`--depth=${input('fetch-depth') || 1}`] : []
const submodules = /^(true|recursive)$/.exec(input('submodules'))?.[0]

function git(...args) {
  const { status, stderr } = spawnSync('git', ['-c', 'protocol.file.allow=always', ...args], { cwd: target })
  if (status !== 0) throw new Error(`git ${args.join(' ')}: ${stderr}`)
}

const [, major, minor] = /(\d+)\.(\d+)/.exec(spawnSync('git', ['version']).stdout ?? '') ?? []
const hasGit = (leastMinor) => major > 2 || minor >= leastMinor

fs.mkdirSync(target, { recursive: true })
for (const name of fs.readdirSync(target)) fs.rmSync(path.join(target, name), { recursive: true })

if (!hasGit(sparse.length > 0 ? 28 : 18)) {
  // The real one downloads an archive of the whole commit.
  if (submodules) throw new Error("Input 'submodules' not supported when falling back to the REST API")
  fs.cpSync(origin, target, { recursive: true, filter: (file) => path.basename(file) !== '.git' })
} else {
  git('init', target)
  git('remote', 'add', 'origin', `file://${origin}`)
  git('config', '--local', 'gc.auto', '0')
  const filter = sparse.length > 0 ? ['--filter=blob:none'] : []
  const refs = [
    '+refs/heads/main:refs/remotes/origin/main',
    ...(depth.length > 0 ? [] : ['+refs/tags/*:refs/tags/*']),
  ]
  git(
    '-c',
    'protocol.version=2',
    'fetch',
    '--no-tags',
    '--prune',
    '--no-recurse-submodules',
    ...filter,
    ...depth,
    'origin',
    ...refs,
  )
  if (sparse.length === 0) {
    if (hasGit(28)) git('sparse-checkout', 'disable')
  } else if (input('sparse-checkout-cone-mode') !== 'false') git('sparse-checkout', 'set', ...sparse)
  else {
    git('config', 'core.sparseCheckout', 'true')
    fs.appendFileSync(path.join(target, '.git/info/sparse-checkout'), `\n${sparse.join('\n')}\n`)
  }
  git('checkout', '--force', '-B', 'main', 'refs/remotes/origin/main')
  if (submodules) {
    const recursive = submodules === 'recursive' ? ['--recursive'] : []
    git('submodule', 'sync', ...recursive)
    git('-c', 'protocol.version=2', 'submodule', 'update', '--init', '--force', ...depth, ...recursive)
  }
}
