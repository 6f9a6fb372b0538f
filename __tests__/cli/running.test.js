import fs from 'node:fs'
import path from 'node:path'
import { Budget, shareOf } from '../../src/cli/budget.js'
import { exists, list, listFile, program, read, scratch, write } from '../support/files.js'
import {
  appOf,
  buildsOf,
  CLI,
  cmany,
  IN_CI,
  isRunning,
  needs,
  outputOf,
  start,
  succeeds,
  until,
  which,
} from '../support/tools.js'

/** A project whose build runs a script, and needs no compiler. */
const scripted = (script) => ({
  'CMakeLists.txt': listFile(
    'add_custom_target(work ALL COMMAND ${PROJECT_SOURCE_DIR}/work.sh ${CMAKE_BUILD_TYPE} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} USES_TERMINAL)',
    'NONE',
  ),
  'work.sh': `#!/bin/sh\n${script}\n`,
})
const WAITS = scripted('[ -e go ] && exit 0\nsleep 600 &\necho $! > pid.tmp && mv pid.tmp pid\nwait')

test('builds run side by side, within the -j budget', async () => {
  const marks = scratch()
  const folder = scratch(
    scripted(
      `cd '${marks}'\ntouch on.$1\nfor i in $(seq 100); do [ -e on.A -a -e on.B ] && break; sleep .1; done\nls on.* | wc -l >> seen; sleep .3`,
    ),
  )
  await succeeds(cmany(folder, ['build', '-t', 'A,B,C', '-j', '2']))
  expect(read(marks, 'seen').trim().split(/\s+/)).toEqual(['2', '2', '3'])
})

test('the shares of each wave add up to the budget, which is never overdrawn', async () => {
  expect([0, 1, 2].map((at) => shareOf(at, 3, 8))).toEqual([3, 3, 2])
  expect([0, 1, 2].map((at) => shareOf(at, 3, 2))).toEqual([1, 1, 2])
  const [budget, granted] = [new Budget(2), []]
  for (const count of [1, 2, 1]) budget.take(count).then(() => granted.push(count))
  await null
  expect(granted).toEqual([1])
  budget.give(1)
  await null
  expect(granted).toEqual([1, 2])
})

test("a failure shows that build's log unmixed, and stops the rest unless --continue", async () => {
  const folder = scratch(scripted('echo "one of $1"; echo "two of $1"; [ $1 != Bad ]'))
  const stopped = await cmany(folder, ['build', '-t', 'Bad,Good', '-j', '1'])
  expect(stopped).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('0 of 2 builds ok, 1 failed, 1 skipped'),
  })
  const continued = await cmany(folder, ['build', '-t', 'Bad,Good', '-j', '2', '--continue'])
  expect(continued).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('1 of 2 builds ok, 1 failed'),
  })
  expect(continued.stderr).toContain('one of Bad\ntwo of Bad\n')
  expect(continued.output).not.toMatch(/of Good|\u001b/u) // eslint-disable-line no-control-regex
})

needs('script', process.platform === 'linux')(
  'a terminal gets live lines and a closing table, in colour unless NO_COLOR',
  async () => {
    const folder = scratch(scripted('sleep .3'))
    const inTerminal = (env) =>
      outputOf('script', ['-qec', `'${process.execPath}' '${CLI}' build -t A,B`, '/dev/null'], {
        cwd: folder,
        env: { TERM: 'xterm', ...env },
      })
    const [colored, plain] = [await inTerminal(), await inTerminal({ NO_COLOR: '1' })]
    expect(colored).toContain('\x1b[32m')
    expect(plain).not.toContain('\x1b[32m')
    expect(plain.split('\x1b[2A\x1b[J').length).toBeGreaterThan(3)
    expect(plain.split('\x1b[J').at(-1)).toMatch(
      /^\S+-A +ok +[\d.]+ s\r\n\S+-B +ok +[\d.]+ s\r\n2 of 2 builds ok/,
    )
  },
)

test('Ctrl-C leaves no child behind and a usable tree; a second cmany is turned away meanwhile', async () => {
  const folder = scratch(WAITS)
  const first = cmany(folder, ['build'])
  await until(() => exists(folder, 'pid'))
  expect(await cmany(folder, ['build'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`another cmany (process ${first.child.pid})`),
  })
  first.child.kill('SIGINT')
  expect(await first).toMatchObject({ status: 130, stderr: expect.stringContaining('interrupted') })
  await until(() => !isRunning(Number(read(folder, 'pid'))))
  write(folder, { go: '' })
  await succeeds(cmany(folder, ['build']))
})

test('the lock of a killed cmany is taken over', async () => {
  const folder = scratch(WAITS)
  const first = cmany(folder, ['build'])
  await until(() => exists(folder, 'pid'))
  first.child.kill('SIGKILL')
  process.kill(Number(read(folder, 'pid')))
  await first
  write(folder, { go: '' })
  expect((await cmany(folder, ['build'])).status).toBe(0)
})

test('a compiler killed by a signal gets a clear message, and the next run works', async () => {
  const folder = scratch({
    ...program(),
    gcc: `#!/bin/sh\ncase "$*" in *main.c) [ -z "$DIE" ] || kill -9 $$ ;; esac\nexec ${which('cc')} "$@"\n`,
  })
  expect(await cmany(folder, ['build', '-c', './gcc'], { DIE: '1' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('A compiler was killed'),
  })
  expect(await outputOf(await appOf(folder, ['-c', './gcc']))).toBe('hello')
})

needs(IN_CI)('a full disk gets a clear message at each stage, and the next run works', async () => {
  const folder = scratch({
    ...program(),
    'main.c': 'char large[2000000] = {1};\nint main(void) { return 0; }',
  })
  const attempt = (size) => `mount -o remount,size=${size} build && "$@" build 2>&1 | tail -n 1`
  const script = [
    'mkdir build && mount -t tmpfs tmpfs build',
    ...['4k', '40k', '1m', '50m'].map(attempt),
  ].join('\n')
  const said = await outputOf(
    'unshare',
    ['--mount', '--map-root-user', 'sh', '-c', script, 'sh', process.execPath, CLI],
    { cwd: folder },
  )
  expect(said.trim().split('\n')).toEqual([
    ...Array(3).fill(expect.stringContaining('The disk is full')),
    '1 of 1 builds ok',
  ])
})

test("nothing of the user's is deleted, wherever build-dir and install-dir point", async () => {
  const files = { ...program(), 'docs/mine.txt': 'mine' }
  const folder = scratch(files)
  const [{ name }] = await buildsOf(folder, [])
  const elsewhere = scratch({ 'mine.txt': 'mine', [`${name}/mine.txt`]: 'mine' })
  fs.symlinkSync(elsewhere, path.join(folder, 'link'))
  fs.symlinkSync(elsewhere, path.join(write(`${folder}/linked`, {}), name))

  for (const root of ['link', 'linked'])
    expect(await cmany(folder, ['build', '-B', root])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Move it away'),
    })
  for (const roots of [
    ['-B', '.', '-I', 'link'],
    ['-B', 'docs', '-I', '.'],
  ]) {
    await succeeds(cmany(folder, ['install', ...roots]))
    await succeeds(cmany(folder, ['clean', ...roots]))
  }
  await succeeds(cmany(folder, ['clean', '-B', 'link', '-I', 'linked']))
  expect(list(folder)).toEqual(expect.arrayContaining(Object.keys(files)))
  expect(list(elsewhere)).toEqual(expect.arrayContaining(['mine.txt', `${name}/mine.txt`]))
})

needs(IN_CI)('a log of 1 GB streams through a small heap', async () => {
  const folder = scratch(scripted(`yes '${'x'.repeat(199)}' | head -c 1000000000; echo the end; exit 1`))
  const { status, stderr } = await start(process.execPath, ['--max-old-space-size=64', CLI, 'build'], {
    cwd: folder,
  })
  expect([status, stderr.includes('the end\n'), stderr.length < 2e6]).toEqual([1, true, true])
  expect(
    fs.statSync(path.join(folder, 'build/.cmany', `${(await buildsOf(folder, []))[0].name}.log`)).size,
  ).toBeGreaterThan(1e9)
})

needs('script', process.platform === 'linux')(
  'plan is a table on a terminal, and JSON in a pipe',
  async () => {
    const cwd = scratch()
    const line = `'${process.execPath}' '${CLI}' plan -t Debug,Release`
    const table = await outputOf('script', ['-qec', line, '/dev/null'], { cwd })
    expect(table).toMatch(
      /^linux-x86_64-default-Debug +ubuntu-latest\r?\nlinux-x86_64-default-Release +ubuntu-latest/m,
    )
    expect(JSON.parse(await outputOf('sh', ['-c', line], { cwd })).include).toHaveLength(2)
  },
)
