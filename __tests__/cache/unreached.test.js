// Headers that change without changing their readers.
import { needs } from '../support/tools.js'
import { cachedProject, valueProject } from '../support/warm.js'

const BASE =
  '#define UNUSED 1\n#define USED 1\n/* A remark. */\n#if 0\nold\n#endif\nstruct point { int x; };\n'
const files = {
  ...valueProject('', '#include "value.h"\nstruct point origin;', 'USED'),
  'value.h': BASE,
}

describe.each([
  ['gcc', 'Release', { unused: 0, remark: 1, skipped: 1, moved: 1, indented: 1, used: 1 }],
  ['gcc', 'Debug', { unused: 0, remark: 1, skipped: 1, moved: 1, indented: 1, used: 1 }],
  // Its debug information holds the header's checksum.
  ['clang', 'Debug', { unused: 1 }],
  ['gcc: -C -g3', 'Release', { unused: 1 }],
])('with %s in %s', (compilers, type, compiles) => {
  const EDITS = {
    unused: ['UNUSED 1', 'UNUSED 2'],
    remark: ['A remark', 'Another remark'],
    skipped: ['old', 'new'],
    moved: ['#endif', '#endif\n#define ADDED'],
    indented: ['int x', 'int   x'],
    used: ['#define USED 1', '#define USED 2'],
  }

  needs(compilers.split(':')[0])(
    'an object is compiled only if the edit can reach it, and equals the cold one',
    async () => {
      const project = await cachedProject(files, { compilers, 'build-types': type })
      await project.build()
      const actual = {}
      for (const name of Object.keys(compiles)) {
        actual[name] = (
          await project.warm({ 'value.h': BASE.replace(...EDITS[name]) }, { cache: 'read' })
        ).compiled
      }
      expect(actual).toEqual(compiles)
    },
  )
})

test('a header that a kept object includes only since an edit is watched from then on', async () => {
  const project = await cachedProject({ ...files, 'more.h': '' })
  await project.build()
  await project.build({ 'value.h': `${BASE}#include "more.h"\n`, 'other.c': 'int edited;' })
  expect((await project.build({ 'more.h': '#undef USED\n#define USED 3\n' })).app).toBe('3')
})

test('a source that holds the time is compiled at every build; one that only could is not', async () => {
  const header = '#define NOW __TIME__\n'
  const project = await cachedProject({
    ...valueProject('', '#include "now.h"', 'NOW[0]'),
    'now.h': header,
    'other.c': '#include "now.h"\n',
  })
  await project.build()
  expect(await project.build()).toMatchObject({
    compiled: 1,
    stdout: expect.stringContaining('it holds the date or the time (1)'),
  })
})
