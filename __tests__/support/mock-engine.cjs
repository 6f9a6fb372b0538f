// A mock of docker and podman over chroots. It refuses every command, flag and instruction that it does not know.
// MOCK_ENGINE is a folder with its state, and with `registry.json`: the folder of each image that can be pulled.
const { execFileSync, spawn, spawnSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { parseArgs } = require('node:util')

const state = process.env.MOCK_ENGINE
const [name, command, ...rest] = process.argv.slice(2)
const isPodman = name === 'podman'
const PATH = '/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin'
const folderOf = (tag) => path.join(state, 'images', encodeURIComponent(tag))
const text = { type: 'string' }
const texts = { type: 'string', multiple: true }
const flag = { type: 'boolean' }

fs.appendFileSync(path.join(state, 'calls'), `${JSON.stringify([command, ...rest])}\n`)

function fail(status, message) {
  console.error(message)
  process.exit(status)
}

function pull(image) {
  if (isPodman && !image.startsWith('docker.io/'))
    fail(125, `Error: short-name "${image}" did not resolve to an alias`)
  const registry = JSON.parse(fs.readFileSync(path.join(state, 'registry.json')))
  return (
    registry[image.replace('docker.io/library/', '')] ??
    fail(1, `ERROR: failed to solve: ${image}: failed to resolve source metadata for ${image}: not found`)
  )
}

/** The arguments of `unshare` for a program in an image. Only /tmp and the volumes are its own. */
function enter(root, { volumes = [], user = '0:0', workdir = '/', env = [], readOnly }, words) {
  const script = `set -e; root=$0; mount --bind $root $root; ${readOnly ? 'mount -o remount,bind,ro $root;' : ''}
    mount --rbind /dev $root/dev; mount -t proc proc $root/proc; mount -t tmpfs tmp $root/tmp
    while [ "$1" != -- ]; do mkdir -p "$root$2"; mount --bind "$1" "$root$2"; shift 2; done
    mkdir -p "$root$2"; shift 2; exec "$@"`
  const mounts = volumes.flatMap((volume) => volume.split(':').slice(0, 2))
  const inside = [
    'chroot',
    `--userspec=${user}`,
    root,
    'env',
    '-i',
    '-C',
    workdir,
    `PATH=${PATH}`,
    ...env,
    ...words,
  ]
  return ['--mount', '--pid', '--kill-child', 'sh', '-c', script, root, ...mounts, '--', workdir, ...inside]
}

function build() {
  const {
    values,
    positionals: [context],
  } = parseArgs({ args: rest, allowPositionals: true, options: { platform: text, tag: text, file: text } })
  const root = `${folderOf(values.tag)}.draft`
  const stages = {}
  fs.mkdirSync(path.dirname(root), { recursive: true })
  for (const line of fs.readFileSync(values.file, 'utf8').trim().split('\n')) {
    const [instruction, ...words] = line.split(' ')
    if (instruction === 'FROM' && words[1] === 'AS') stages[words[2]] = pull(words[0])
    else if (instruction === 'FROM') execFileSync('cp', ['-aT', pull(words[0]), root])
    else if (instruction === 'COPY') {
      const from = words.length === 3 ? stages[words[0].replace('--from=', '')] : context
      fs.cpSync(path.join(from, words.at(-2)), path.join(root, words.at(-1)), { recursive: true })
    } else if (instruction === 'RUN') {
      const { status } = spawnSync('unshare', enter(root, {}, JSON.parse(words.join(' '))), {
        stdio: 'inherit',
      })
      if (status !== 0) fail(1, `ERROR: process did not complete successfully: exit code: ${status}`)
    } else if (instruction === 'LABEL') fs.writeFileSync(path.join(root, '.label'), words[0])
    else if (line !== 'USER root') fail(1, `unknown instruction: ${line}`)
  }
  fs.renameSync(root, folderOf(values.tag))
}

function run() {
  const options = {
    rm: flag,
    interactive: flag,
    tty: flag,
    name: text,
    pull: text,
    platform: text,
    user: text,
    workdir: text,
    entrypoint: text,
    'security-opt': texts,
    volume: texts,
    env: texts,
  }
  const at = parseArgs({ args: rest, options, strict: false, tokens: true }).tokens.find(
    ({ kind }) => kind === 'positional',
  ).index
  const { values } = parseArgs({ args: rest.slice(0, at), options })
  const root = folderOf(rest[at])
  if (!fs.existsSync(root)) fail(125, `Error response from daemon: No such image: ${rest[at]}`)
  const denied = values.volume.find((volume) => volume.includes('unshared'))
  if (denied)
    fail(125, `Error response from daemon: Mounts denied: The path ${denied} is not shared from the host.`)
  const env = values.env.map((each) => (each.includes('=') ? each : `${each}=${process.env[each]}`))
  const args = enter(root, { ...values, volumes: values.volume, env, readOnly: true }, [
    values.entrypoint,
    ...rest.slice(at + 1),
  ])
  // Like a real container, it outlives a client that is killed, and is no descendant of it.
  const script = `exec 3<&0; (echo $BASHPID > "$0.pid"; unshare "$@" <&3; echo $? > "$0.part"; mv "$0.part" "$0.status") &`
  const file = path.join(state, values.name)
  spawn('bash', ['-c', script, file, ...args], {
    detached: true,
    stdio: [values.interactive ? 0 : 'ignore', 1, 2],
  })
  setInterval(
    () => fs.existsSync(`${file}.status`) && process.exit(Number(fs.readFileSync(`${file}.status`))),
    20,
  )
}

function image() {
  const [subcommand, tag] = rest
  if (subcommand === 'inspect') process.exit(fs.existsSync(folderOf(tag)) ? 0 : 1)
  if (subcommand === 'rm') return fs.rmSync(folderOf(tag), { recursive: true })
  const { values } = parseArgs({ args: rest.slice(1), options: { filter: text, format: text } })
  for (const each of fs.readdirSync(path.join(state, 'images'))) {
    const label = path.join(state, 'images', each, '.label')
    if (fs.existsSync(label) && values.filter === `label=${fs.readFileSync(label)}`)
      console.log(decodeURIComponent(each))
  }
}

function info() {
  if (process.env.MOCK_ENGINE_STOPPED)
    fail(1, 'Cannot connect to the Docker daemon. Is the docker daemon running?')
  const podman = { host: { security: { rootless: true, selinuxEnabled: true } } }
  console.log(
    JSON.stringify(
      isPodman ? podman : { OSType: 'linux', SecurityOptions: ['name=seccomp,profile=builtin'] },
    ),
  )
}

function rm() {
  const {
    positionals: [container],
  } = parseArgs({ args: rest, allowPositionals: true, options: { force: flag } })
  spawnSync('pkill', ['-KILL', '-P', fs.readFileSync(path.join(state, `${container}.pid`), 'utf8').trim()])
}

const COMMANDS = { build, run, image, info, rm }
if (!COMMANDS[command]) fail(1, `unknown command: ${command}`)
COMMANDS[command]()
