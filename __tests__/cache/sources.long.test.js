import fs from 'node:fs'
import path from 'node:path'
import { scratch, write } from '../support/files.js'
import { commitAll, git, needs, outputOf } from '../support/tools.js'
import { cachedProject, valueList, valueProject } from '../support/warm.js'

const LONG_AGO = new Date('2001-01-01')
const header = (value) => `#define VALUE ${value}\n`

describe.each([
  ['Ninja', test],
  ['Unix Makefiles', needs('make')],
])('with %s', (generator, test) => {
  test('a header edited with the same size and an old date, then taken back', async () => {
    const afterCheckout = (workspace) => fs.utimesSync(path.join(workspace, 'value.h'), LONG_AGO, LONG_AGO)
    const project = await cachedProject(
      { ...valueProject('', '#include "value.h"'), 'value.h': header(1) },
      { generator },
      { afterCheckout },
    )
    expect(await project.build()).toMatchObject({ hit: false, compiled: 3 })
    expect(await project.build()).toMatchObject({ hit: true, compiled: 0, app: '1' })
    const edited = await project.warm({ 'value.h': header(2) })
    expect(edited).toMatchObject({ hit: true, compiled: 1, app: '2' })
    expect(edited.stdout).toContain('Changed since the cache was saved: value.h.')
    expect(await project.build({ 'value.h': header(1) })).toMatchObject({ compiled: 1, app: '1' })
  })

  test('a new header that shadows another, a header that is deleted, and __has_include', async () => {
    const head =
      '#include "sub/value.h"\n#if __has_include("extra.h")\n#define EXTRA 10\n#else\n#define EXTRA 0\n#endif'
    const files = {
      ...valueProject('target_include_directories(app PRIVATE first second)', head, 'VALUE + EXTRA'),
      'second/sub/value.h': header(1),
    }
    const project = await cachedProject(files, { generator })
    await project.build()
    expect(await project.warm({ 'first/sub/value.h': header(2) })).toMatchObject({ compiled: 1, app: '2' })
    expect(await project.build({ 'second/extra.h': '' })).toMatchObject({ compiled: 1, app: '12' })
    expect(await project.build({ 'first/sub/value.h': null, 'second/extra.h': null })).toMatchObject({
      compiled: 1,
      app: '1',
    })
  })

  test('a header and a library outside the workspace change to older dates, and are not touched', async () => {
    const outside = scratch()
    async function upgrade(value) {
      write(outside, {
        'value.h': header(value),
        'extra.c': `int extra(void) { return ${value}0; }`,
        'libextra.a': null,
      })
      await outputOf('cc', ['-c', 'extra.c'], { cwd: outside })
      await outputOf('ar', ['rcs', 'libextra.a', 'extra.o'], { cwd: outside })
      for (const file of ['value.h', 'libextra.a'])
        fs.utimesSync(path.join(outside, file), LONG_AGO, LONG_AGO)
    }
    const lines = `target_include_directories(app SYSTEM PRIVATE ${outside})\ntarget_link_directories(app PRIVATE ${outside})\ntarget_link_libraries(app extra)`
    const project = await cachedProject(
      valueProject(lines, '#include <value.h>\nint extra(void);', 'VALUE + extra()'),
      { generator },
    )
    await upgrade(1)
    await project.build()
    await upgrade(2)
    expect(await project.warm()).toMatchObject({ hit: true, compiled: 1, app: '22' })
    expect(fs.statSync(path.join(outside, 'value.h')).mtime).toEqual(LONG_AGO)

    const kept = fs.readFileSync(path.join(outside, 'value.h'))
    await upgrade(3)
    fs.utimesSync(path.join(write(outside, { 'value.h': kept }), 'value.h'), LONG_AGO, LONG_AGO)
    expect(await project.build()).toMatchObject({ compiled: 0, app: '32' })
  })

  test('a file that only a link option names', async () => {
    const lines = 'target_link_options(app PRIVATE -Wl,@${PROJECT_SOURCE_DIR}/link.txt)'
    const files = {
      ...valueProject(
        lines,
        'int one(void) { return 1; }\nint two(void) { return 2; }\nint pick(void);',
        'pick()',
      ),
      'link.txt': '--defsym=pick=one',
    }
    const project = await cachedProject(files, { generator })
    expect((await project.build()).app).toBe('1')
    expect(await project.build({ 'link.txt': '--defsym=pick=two' })).toMatchObject({ compiled: 0, app: '2' })
  })
})

test('a source renamed, and a target and an install rule removed', async () => {
  const extra = 'add_library(extra extra.c)\ninstall(TARGETS extra)\ninstall(FILES extra.c DESTINATION share)'
  const project = await cachedProject({ ...valueProject(extra, '', '1'), 'extra.c': 'int extra;' })
  expect(Object.keys((await project.build()).tree)).toHaveLength(3)
  const warm = await project.warm({
    'CMakeLists.txt': valueList('').replace('other.c', 'renamed.c'),
    'other.c': null,
    'renamed.c': 'int other;',
  })
  expect(Object.keys(warm.tree)).toEqual(['bin/app'])
  expect(warm.compiled).toBe(1)
})

test('a dependency that is installed again with the same content compiles nothing', async () => {
  const outside = scratch()
  const afterCheckout = () => write(outside, { 'value.h': header(1) })
  const lines = `target_include_directories(app SYSTEM PRIVATE ${outside})`
  const project = await cachedProject(valueProject(lines, '#include <value.h>'), {}, { afterCheckout })
  await project.build()
  expect(await project.build()).toMatchObject({ compiled: 0, app: '1' })
})

test('a submodule, an untracked file and a link to a file outside the workspace', async () => {
  const outside = scratch({ 'real.h': header(1) })
  const module = scratch({ 'module.h': '#define MODULE 10\n' })
  await commitAll(module)
  async function afterCheckout(workspace) {
    await git(workspace, 'init')
    await git(workspace, 'submodule', 'add', module, 'module')
    fs.symlinkSync(path.join(outside, 'real.h'), path.join(workspace, 'value.h'))
  }
  const project = await cachedProject(
    valueProject('', '#include "value.h"\n#include "module/module.h"', 'VALUE + MODULE'),
    {},
    { afterCheckout },
  )
  await project.build()
  write(module, { 'module.h': '#define MODULE 20\n' })
  await commitAll(module)
  fs.utimesSync(path.join(outside, 'real.h'), LONG_AGO, LONG_AGO)
  expect(await project.build()).toMatchObject({ compiled: 1, app: '21' })
  expect(fs.statSync(path.join(outside, 'real.h')).mtime).toEqual(LONG_AGO)
})

needs('clang', 'gcc').each(['gcc', 'clang'])('a precompiled header with %s', async (compilers) => {
  const outside = scratch({ 'outside.h': '#define OUTSIDE 10\n' })
  const lines = `target_precompile_headers(app PRIVATE value.h ${outside}/outside.h)`
  const project = await cachedProject(
    { ...valueProject(lines, '', 'VALUE + OUTSIDE'), 'value.h': header(1) },
    { compilers },
  )
  await project.build()
  expect(await project.warm({ 'other.c': 'int edited;' })).toMatchObject({ compiled: 1, app: '11' })
  // Clang refuses a precompiled header whose input has another date, even with the same content.
  fs.utimesSync(path.join(outside, 'outside.h'), LONG_AGO, LONG_AGO)
  expect((await project.build({ 'other.c': 'int again;' })).app).toBe('11')
  expect(await project.build({ 'value.h': header(2) })).toMatchObject({ compiled: 4, app: '12' })
})

test('spaces, accents and glob characters in the workspace', async () => {
  const workspace = path.join(scratch(), 'my wörk [1]')
  const project = await cachedProject(
    { ...valueProject('', '#include "vä lue.h"'), 'vä lue.h': header(1) },
    { 'build-dir': 'büild {dir}' },
    { workspace },
  )
  await project.build()
  expect(await project.build({ 'vä lue.h': header(2) })).toMatchObject({ hit: true, compiled: 1, app: '2' })
})
