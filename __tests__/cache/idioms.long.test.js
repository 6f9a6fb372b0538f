import path from 'node:path'
import { IDIOMS, makeOrigin, projectOf, VERDICTS } from '../support/idioms.js'
import { COMMANDS } from '../support/idioms/commands.js'
import { DOWNLOADS } from '../support/idioms/downloads.js'
import { HEADERS } from '../support/idioms/headers.js'
import { LINKS } from '../support/idioms/links.js'
import { cmakeIsAtLeast, IN_CI, needs, NEWEST, outputOf } from '../support/tools.js'
import { cachedProject } from '../support/warm.js'

const GROUPS = [
  ['commands and headers', { ...COMMANDS, ...HEADERS, ...VERDICTS }, []],
  ['links and downloads', { ...LINKS, ...DOWNLOADS }, [IN_CI, process.platform === 'linux', 'patch', 'make']],
]
const SETUPS = [
  ['Ninja', 'this CMake', {}, []],
  ['Unix Makefiles', 'the newest CMake', NEWEST.env, [IN_CI, 'make', ...NEWEST.needs]],
  ...(process.env.CMANY_LONG
    ? [
        ['Unix Makefiles', 'this CMake', {}, ['make']],
        ['Ninja', 'the newest CMake', NEWEST.env, NEWEST.needs],
      ]
    : []),
]

/** How many files a build compiled for one idiom. */
const compiledFor = (name, { stdout }) =>
  stdout
    .split('\n')
    .filter((line) => /Building \w+ object/.test(line) && line.includes(`${name}/CMakeFiles/`)).length

describe.each(SETUPS)('with %s and %s', (generator, _, env, tools) => {
  describe.each(GROUPS)('%s', (_, group, moreTools) => {
    const test = needs(cmakeIsAtLeast('3.20'), ...tools, ...moreTools)
    const names = Object.keys(group)
    let running

    // One project holds the whole group, since a build of each idiom would take minutes.
    async function run() {
      const origin = await makeOrigin()
      const state = (n) => projectOf(Object.fromEntries(names.map((name) => [name, n])), origin)
      const project = await cachedProject({}, { generator }, { env })
      await project.build(project.replace(state(1)))
      const unchanged = await origin.without(() => project.build())
      return { origin, unchanged, edited: await project.warm(project.replace(state(2))) }
    }

    test('nothing is compiled without need, and all is as in a cold build', async () => {
      const { origin, unchanged, edited } = await (running ??= run())
      const sum = (field) => names.reduce((total, name) => total + (IDIOMS[name](2, origin)[field] ?? 0), 0)
      for (const [{ hit, compiled }, least] of [
        [unchanged, sum('always')],
        [edited, sum('compiles')],
      ]) {
        expect(hit).toBe(true)
        expect([least, least + sum('rewrites')]).toContain(compiled)
      }
    })

    test.each(names)('%s', async (name) => {
      const { origin, unchanged, edited } = await (running ??= run())
      const { installs, prints = 2, run: program = 'app', always = 0 } = IDIOMS[name](2, origin)
      const installed = Object.keys(edited.tree).flatMap((file) => file.split(`${name}/`).slice(1))
      if (installs) expect(installed).toEqual(installs)
      else expect(await outputOf(path.join(edited.installDir, name, program))).toBe(String(prints))
      expect(compiledFor(name, unchanged)).toBe(always)
    })
  })
})

needs(cmakeIsAtLeast('3.20')).each(Object.keys(VERDICTS))('%s fails warm as it does cold', async (name) => {
  const project = await cachedProject(projectOf({ [name]: 1 }))
  await project.build()
  expect(await project.attempt(projectOf({ [name]: 9 }))).toMatchObject({ status: 1, hit: true })
})
