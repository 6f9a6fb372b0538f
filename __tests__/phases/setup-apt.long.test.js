// Faults of apt. The first tests use a mock apt-get with apt's own messages, and the last the real one.
import { createHash } from 'node:crypto'
import http from 'node:http'
import { aptPackagesFor } from '../../src/phases/setup/apt/packages.js'
import { program, read, scratch } from '../support/files.js'
import { runAction } from '../support/runner.js'
import { needs, PATH, succeeds } from '../support/tools.js'

const SUDO = '#!/bin/sh\nshift; exec "$@"\n'

/** `script` sees the subcommand as $1, and as $n how often that has been run. */
async function withApt(script, inputs = {}) {
  const bin = scratch({
    'apt-get': `#!/bin/sh\ncd "\${0%/*}"; echo "$1" >> calls; echo "$@" > "$1"; n=$(grep -c "$1" calls)\n${script}\nexit 0\n`,
    sudo: SUDO,
  })
  const all = { command: 'setup', setup: true, compilers: 'g++-99', ...inputs }
  const result = await runAction(scratch(program()), all, { env: { PATH: `${bin}:${PATH}` } })
  return { ...result, bin, calls: read(bin, 'calls').trim().replaceAll('\n', ' ') }
}

test.each([
  ['install', 'E: Failed to fetch http://mirror/a.deb  Hash Sum mismatch', 'update install update install'],
  [
    'update',
    'E: Could not get lock /var/lib/apt/lists/lock. It is held by process 7',
    'update update install',
  ],
])('an %s that fails once is tried again: %s', async (command, message, calls) => {
  const script = `[ "$1 $n" != "${command} 1" ] || { echo '${message}'; exit 100; }`
  expect(await withApt(script)).toMatchObject({ status: 0, calls })
})

test('a download without progress is ended and tried again, but dpkg may take its time', async () => {
  const stalls = '[ "$1 $n" != "update 1" ] || while :; do echo dlstatus:1:3.0:Retrieving; sleep 0.2; done'
  const slowDpkg = '[ "$1" != install ] || { echo pmstatus:g++:0.0:Unpacking; sleep 2; }'
  expect(await withApt(`${stalls}\n${slowDpkg}`, { 'transfer-timeout': 1 })).toMatchObject({
    status: 0,
    calls: 'update update install',
  })
})

test('timeout covers set-up', async () => {
  expect((await withApt('sleep 1000', { timeout: 0.02 })).summary).toContain(
    'set-up timed out after 0.02 minutes',
  )
})

test('a mirror that is down is not called a missing compiler', async () => {
  const { summary } = await withApt(
    `[ $1 = update ] && echo 'W: Failed to fetch http://mirror/InRelease  503  Service Unavailable' && exit 0
    echo 'E: Unable to locate package g++-99'; exit 100`,
  )
  expect(summary).toMatch(/the package mirror failed 3 times: .*503/)
  expect(summary).not.toContain('do not have it')
})

test("a conflict is not tried again, and the summary has apt's reason", async () => {
  const { summary, calls } = await withApt(
    `[ $1 = update ] || { printf ' libc6 : Breaks: old (< 2)\\nE: Unable to correct problems\\n'; exit 100; }`,
  )
  expect([calls, summary]).toEqual(['update install', expect.stringMatching(/Failed:.* libc6 : Breaks: old/)])
})

test('clang comes without recommendations, but with what the project uses of them', async () => {
  const names = (need) => aptPackagesFor(need).map(({ name }) => name)
  expect(names({ kind: 'compiler', name: 'clang++-16' })).toEqual([
    'libclang-rt-16-dev',
    'llvm-16',
    'make',
    'python3',
    'clang-16',
  ])
  const beside = (usedBy) => names({ kind: 'beside clang', usedBy, version: '16' })
  expect(beside('if(ID STREQUAL "gcc")\nfind_package(Threads)')).toEqual([])
  expect(beside('find_package(LLVM 16)\nfind_package(LibXml2)\nscript: ./configure')).toEqual([
    'llvm-16-dev',
    'libxml2-dev',
    'gcc',
  ])
  expect(read((await withApt('', { compilers: 'clang++-99' })).bin, 'install')).toContain(
    '--no-install-recommends',
  )
})

needs('apt-get', 'apt-config')('real apt goes on to the next mirror when the first one crawls', async () => {
  const deb = 'not unpacked'
  const sha = (text) => createHash('sha256').update(text).digest('hex')
  const index = `Package: sample\nVersion: 1\nArchitecture: all\nFilename: sample.deb\nSize: ${deb.length}\nSHA256: ${sha(deb)}\n`
  const files = { Packages: index, 'sample.deb': deb }
  const served = []
  const server = http.createServer((request, response) => {
    const name = request.url.split('/').at(-1)
    if (request.url.startsWith('/slow')) return response.writeHead(200, { 'content-length': 1e6 }).write('.')
    served.push(name)
    response.writeHead(files[name] ? 200 : 404).end(files[name])
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const url = `http://127.0.0.1:${server.address().port}`
  const mirrors = scratch({ list: `${url}/fast/\tpriority:2\n${url}/slow/\tpriority:1\n` })
  const apt = scratch({
    'sources.list': `deb [trusted=yes] mirror+file:${mirrors}/list ./\n`,
    status: '',
    'lists/partial/.keep': '',
    'archives/partial/.keep': '',
  })
  const settings = {
    'Dir::Etc::SourceList': `${apt}/sources.list`,
    'Dir::Etc::SourceParts': `${apt}/none`,
    'Dir::Etc::Parts': `${apt}/archives/partial`,
    'Dir::State::Lists': `${apt}/lists`,
    'Dir::State::Status': `${apt}/status`,
    'Dir::Cache': apt,
    'APT::Get::Download-Only': 'true',
    'APT::Sandbox::User': 'root',
    'Debug::NoLocking': 'true',
  }
  const bin = scratch({
    sudo: SUDO,
    config: Object.entries(settings)
      .map(([name, value]) => `${name} "${value}";\n`)
      .join(''),
  })
  const env = { APT_CONFIG: `${bin}/config`, PATH: `${bin}:${PATH}`, no_proxy: '127.0.0.1' }
  const inputs = { command: 'setup', setup: true, args: '--packages sample', 'transfer-timeout': 3 }
  const { stdout } = await succeeds(runAction(scratch(), inputs, { env })).finally(() => {
    server.closeAllConnections()
    server.close()
  })
  expect(stdout).toContain('Trying again, on the next mirror: a download made no progress')
  expect(served).toContain('sample.deb')
})
