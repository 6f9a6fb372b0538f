import fs from 'node:fs'
import path from 'node:path'
import { parse } from 'yaml'
import { blocksIn, PAGES, workflowsIn } from '../support/docs.js'
import { exists, list, listFile, read, ROOT, sample, scratch, write } from '../support/files.js'
import { runAction } from '../support/runner.js'
import { CLI, cmany, IN_CI, needs, PATH, start, succeeds } from '../support/tools.js'

const examples = PAGES.flatMap(workflowsIn)
const PRESETS = JSON.stringify({ version: 3, configurePresets: ['dev', 'ci'].map((name) => ({ name })) })

/** A repository with the docs' workflows, and the one that `cmany init` writes. */
async function withExamples() {
  const folder = scratch({
    ...sample('greeter'),
    '.git/HEAD': '',
    ...Object.fromEntries(examples.map(({ text }, at) => [`.github/workflows/example-${at}.yml`, text])),
  })
  await succeeds(cmany(folder, ['init']))
  fs.renameSync(
    path.join(folder, '.github/workflows/cmany.yml'),
    path.join(folder, '.github/workflows/example-init.yml'),
  )
  return folder
}

needs('actionlint')("actionlint passes action.yml, our workflows and the docs' examples", async () => {
  const folder = await withExamples()
  // As local references, the action and the reusable workflow have their inputs and outputs checked too.
  for (const file of list(`${folder}/.github`)) {
    const text = read(folder, '.github', file)
      .replaceAll('cmany/action@v1', './')
      .replaceAll(/cmany\/action\/(\S+)@v1/g, './$1')
    write(`${folder}/.github`, { [file]: text })
  }
  fs.cpSync(path.join(ROOT, '.github'), path.join(folder, '.github'), { recursive: true })
  for (const place of ['.', '.cmany/action'])
    write(path.join(folder, place), { 'action.yml': read(ROOT, 'action.yml'), 'dist/index.js': '' })
  expect(await start('actionlint', [], { cwd: folder })).toMatchObject({ status: 0, output: '' })
})

needs('zizmor')('zizmor finds nothing in our workflows, and only tags in the examples', async () => {
  async function findings(cwd, ...paths) {
    const { stdout } = await start('zizmor', ['--offline', '--format', 'json', ...paths], { cwd })
    return [...new Set(JSON.parse(stdout).map(({ ident }) => ident))]
  }
  expect(await findings(ROOT, '.github/workflows', 'action.yml')).toEqual([])
  expect(await findings(await withExamples(), '.github/workflows')).toEqual([
    'unpinned-uses',
    'unpinned-images',
  ])
})

test.each(examples)('the items of $title plan without a warning', async ({ text }) => {
  const uses = Object.values(parse(text, { schema: 'failsafe' }).jobs).flatMap((job) => job.steps ?? [job])
  const ours = uses.filter((step) => step.uses?.startsWith('cmany/action'))
  expect(ours).not.toEqual([])
  for (const { uses, with: inputs = {} } of ours.filter((step) => step.with?.command !== 'report')) {
    const own = Object.entries(inputs).filter(
      ([name]) => !uses.includes('.yml') || !['runner', 'submodules', 'fetch-depth'].includes(name),
    )
    const result = await runAction(scratch({ 'CMakePresets.json': PRESETS }), {
      // Of an expression that chooses between two texts, the first is tried.
      ...Object.fromEntries(own.map(([name, value]) => [name, value.replace(/\$\{\{.*&& '(\w+)'.*/, '$1')])),
      command: 'plan',
    })
    expect([result.status, result.commands]).toEqual([0, []])
  }
})

test.each(
  PAGES.flatMap((page) => blocksIn(page, 'yaml')).filter(({ text }) =>
    /^(project|flag_aliases):/m.test(text),
  ),
)('the cmany.yml of $title plans', async ({ text }) => {
  expect(await cmany(scratch({ 'cmany.yml': text }), ['plan'])).toMatchObject({ status: 0, stderr: '' })
})

const sessions = PAGES.flatMap((page) => blocksIn(page, 'sh').map((block) => ({ ...block, page }))).filter(
  ({ text }) => /^cmany /m.test(text) && !text.includes('npm '),
)

needs(IN_CI, 'g++', 'clang++', 'aarch64-linux-gnu-g++', 'qemu-aarch64', 'dpkg', 'bash').each(sessions)(
  'the commands of $title run',
  async ({ text, page }) => {
    // A page's CMake blocks start with a comment that names their file.
    const files = blocksIn(page, 'cmake').map((block) => [/^# (\S+)/.exec(block.text)[1], block.text])
    const cwd = scratch({
      ...sample('greeter'),
      'CMakePresets.json': PRESETS,
      'extern/CMakeLists.txt': listFile('', 'NONE'),
      ...Object.fromEntries(files),
      'bin/cmany': `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"\n`,
    })
    expect(
      await start('bash', ['-e', '-c', text], { cwd, env: { PATH: `${cwd}/bin:${PATH}` } }),
    ).toMatchObject({ status: 0 })
  },
)

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const links = [...read(ROOT, page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? path.join(ROOT, path.dirname(page), file) : path.join(ROOT, page)
    if (!exists(target) || !anchor) return !exists(target)
    return ![...read(target).matchAll(/^#+ (.*)/gm)].some(
      ([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-') === anchor,
    )
  })
  expect(broken.map(([link]) => link)).toEqual([])
})
