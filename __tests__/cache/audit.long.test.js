import { audit, tracing } from '../support/audit.js'
import { listFile, read, scratch, write } from '../support/files.js'
import { IDIOMS, makeOrigin, projectOf } from '../support/idioms.js'
import { runAction } from '../support/runner.js'
import { cmakeIsAtLeast, IN_CI, needs, succeeds } from '../support/tools.js'

async function traced(files, inputs, outside = scratch()) {
  const [workspace, traces] = [scratch(files), scratch()]
  const { outputs } = await succeeds(
    runAction(workspace, { upload: false, ...inputs }, { wrapper: tracing(traces) }),
  )
  const manifest = `${workspace}/build/.cmany/${outputs['full-name']}.cache/manifest`
  return {
    manifest,
    audit: () => audit(traces, manifest, [workspace, outside]),
    compiled: Number(outputs.compiled),
  }
}

needs(
  IN_CI,
  'strace',
  'make',
  'patch',
  'clang',
  cmakeIsAtLeast('3.20'),
)(
  'in every idiom, a kept step opens only what its record covers, with Ninja and gcc, and Make and clang',
  async () => {
    const digits = Object.fromEntries(Object.keys(IDIOMS).map((name) => [name, 1]))
    const project = projectOf(digits, await makeOrigin())
    const builds = await Promise.all([
      traced(project, { generator: 'Ninja', compilers: 'gcc' }),
      traced(project, { generator: 'Unix Makefiles', compilers: 'clang' }),
    ])
    for (const build of builds) {
      const { compiles, checks, uncovered } = build.audit()
      expect(uncovered).toEqual([])
      expect(compiles).toBeGreaterThan(0.9 * build.compiled)
      expect(checks).toBeGreaterThan(3)
    }
  },
)

needs('strace', cmakeIsAtLeast('3.20'))('the audit notices a header that a record lacks', async () => {
  const outside = scratch({ 'outside.h': '' })
  const lines = `include(CheckIncludeFile)\ncheck_include_file(${outside}/outside.h FOUND)\nadd_library(user user.c)`
  const build = await traced(
    { 'CMakeLists.txt': listFile(lines), 'user.c': `#include "${outside}/outside.h"\n` },
    {},
    outside,
  )
  expect(build.audit().uncovered).toEqual([])
  write('/', { [build.manifest]: read(build.manifest).replaceAll('outside.h', 'other.h') })
  expect(build.audit().uncovered).toEqual([
    expect.stringMatching(/user\.c\.o read .*outside\.h/),
    expect.stringMatching(/^cmTC_/),
  ])
})
