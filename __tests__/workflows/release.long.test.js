import fs from 'node:fs'
import path from 'node:path'
import { exists, program, read, ROOT, scratch } from '../support/files.js'
import { downloadTree, runAction } from '../support/runner.js'
import { startService } from '../support/service.js'
import { commitAll, outputOf, succeeds } from '../support/tools.js'

/** The repository's files as a new repository, without node_modules. */
let exported
beforeAll(async () => {
  exported = scratch()
  for (const name of fs.readdirSync(ROOT).filter((name) => !['node_modules', '.git', '.ci'].includes(name))) {
    fs.cpSync(path.join(ROOT, name), path.join(exported, name), { recursive: true })
  }
  await commitAll(exported)
})

test.each([
  [
    'a packed file',
    async (cwd) => path.join(cwd, (await outputOf('npm', ['pack', '--silent', exported], { cwd })).trim()),
  ],
  ['a git URL', async () => `git+file://${exported}`],
])('the command line installs from %s, with no registry, and builds a project', async (_, source) => {
  const [prefix, project] = [scratch(), scratch(program())]
  await outputOf(
    'npm',
    ['install', '--global', '--offline', '--prefix', prefix, '--cache', scratch(), await source(prefix)],
    { cwd: prefix },
  )
  const cmany = (...args) => outputOf(path.join(prefix, 'bin/cmany'), args, { cwd: project })
  const [{ install_dir }] = JSON.parse(await cmany('install', '--json', '-C', 'O2'))
  expect(await outputOf(path.join(install_dir, 'bin/app'))).toBe('hello')
  expect(await cmany('help', 'flags')).toMatch(/^# /)
})

test('the action runs from a bare export', async () => {
  const service = await startService()
  const { outputs } = await succeeds(
    runAction(scratch(program()), { cflags: 'O2' }, { action: exported, service }),
  )
  expect([exists(exported, 'node_modules'), service.caches.length]).toEqual([false, 1])
  expect(await outputOf(path.join(await downloadTree(service, outputs.name), 'bin/app'))).toBe('hello')
})

test('the lock file names no registry', () => {
  expect(read(ROOT, 'package-lock.json')).not.toContain('"resolved"')
})
