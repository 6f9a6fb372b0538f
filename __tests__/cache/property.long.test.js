import fc from 'fast-check'
import { IDIOMS, makeOrigin, projectOf } from '../support/idioms.js'
import { cmakeIsAtLeast, IN_CI, needs, which } from '../support/tools.js'
import { cachedProject } from '../support/warm.js'

// CMANY_LONG=<runs> makes this long; CMANY_SEED chooses other sequences.
const RUNS = Number(process.env.CMANY_LONG ?? 1)
const SEED = Number(process.env.CMANY_SEED ?? 20261220)
const STEPS = process.env.CMANY_LONG ? 10 : 2
const IDIOMS_AT_ONCE = 5
const EDITS_AT_ONCE = 5

// An edit gives one of the project's idioms a digit, or takes it out. A 9 fails some builds.
const digit = fc.constantFrom(1, 1, 2, 2, 3, 4, 9, undefined)
const exactly = (length) => ({ minLength: length, maxLength: length })
const history = fc.record({
  names: fc.shuffledSubarray(Object.keys(IDIOMS), exactly(IDIOMS_AT_ONCE)),
  type: fc.constantFrom('Debug', 'Release'),
  compilers: fc.constantFrom(...['gcc', 'clang'].filter(which), 'default'),
  isUnity: fc.boolean(),
  isPrecompiled: fc.boolean(),
  steps: fc.array(
    fc.array(fc.tuple(fc.nat(IDIOMS_AT_ONCE - 1), digit), exactly(EDITS_AT_ONCE)),
    exactly(STEPS),
  ),
})

needs(
  IN_CI || Boolean(process.env.CMANY_LONG),
  process.platform === 'linux',
  'make',
  'patch',
  cmakeIsAtLeast('3.20'),
).each(['Ninja', 'Unix Makefiles'])(
  'after random edits, a warm build has the verdict, install directory and workspace of a cold one, with %s',
  async (generator) => {
    const origin = await makeOrigin()
    const property = fc.asyncProperty(
      history,
      async ({ names, type, compilers, isUnity, isPrecompiled, steps }) => {
        const digits = new Map(names.map((name) => [name, 1]))
        const files = () =>
          projectOf(Object.fromEntries([...digits].filter(([, n]) => n)), origin, { isUnity, isPrecompiled })
        const project = await cachedProject(files(), { generator, compilers, 'build-types': type })
        await project.build()
        for (const edits of steps) {
          for (const [at, n] of edits) digits.set(names[at], n)
          const warm = await project.attempt(project.replace(files()))
          const cold = await project.attempt({}, { cache: 'off' })
          // What a failed build got done depends on the order of its steps.
          const outcome = ({ status, tree, written }) => (status === 0 ? { tree, written } : { status })
          expect([warm.hit, outcome(warm)]).toEqual([true, outcome(cold)])
        }
        project.service.close()
      },
    )
    await fc.assert(property, {
      seed: SEED + generator.length,
      numRuns: RUNS,
      endOnFailure: true,
      unbiased: true,
    })
  },
  RUNS * 300_000,
)
