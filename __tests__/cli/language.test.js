import { read, ROOT, scratch } from '../support/files.js'
import { buildsOf, cmany, needs, which } from '../support/tools.js'

const cases = JSON.parse(read(ROOT, '__tests__/samples/language.json'))
const test = needs(process.platform === 'linux' && process.arch === 'x64' && Boolean(which('g++')))

let folder, compiler
beforeAll(async () => {
  folder = scratch()
  compiler = which('g++') && (await buildsOf(folder, ['-c', 'g++']))[0].compiler
})

const env = (given) => ({ CXX: 'g++', ...given })

test.concurrent.each(cases.filter((each) => each.builds))('$title', async ({ argv, env: given, builds }) => {
  const withoutWidth = (flags) => flags.filter((flag) => flag !== '-m32')
  const actual = (await buildsOf(folder, argv, env(given))).map(
    ({ name, cmake_vars, defines, cflags, cxxflags }) => ({
      name,
      cmake_vars,
      defines: defines.toSorted(),
      cflags: withoutWidth(cflags),
      cxxflags: withoutWidth(cxxflags),
    }),
  )
  expect(actual).toEqual(
    builds.map((build) => ({
      ...build,
      name: build.name.replace('{g++}', compiler),
      defines: build.defines.toSorted(),
    })),
  )
})

test.concurrent.each(cases.filter((each) => each.error_mentions))(
  '$title is an error',
  async ({ argv, error_mentions }) => {
    const { status, stderr } = await cmany(folder, ['show_builds', '--json', ...argv], env())
    expect(status).toBe(2)
    expect(stderr).not.toMatch(/^\s+at /m)
    for (const text of error_mentions) expect(stderr).toContain(text)
  },
)
