import { BuildError, execute, type Log } from '../cmake/job.js'
import { HOST } from '../host/environment.js'
import type { Combination } from '../plan/combine.js'
import { applyRules } from '../plan/rules.js'
import { canonical, isWellKnown } from '../spec/names.js'
import { textOf } from '../spec/options.js'
import type { Spec } from '../spec/spec.js'
import { tripletOf } from '../toolchain/identify.js'
import { narrowByName } from '../toolchain/resolve.js'
import { planSetup } from '../toolchain/setup.js'

/** Installs what the builds that may run here need and the machine lacks. */
export async function setUp(spec: Spec, combinations: Combination[], log: Log): Promise<void> {
  const named = narrowByName(combinations, textOf(spec.options, 'name'))
  const fits = ({ items }: Combination) =>
    canonical('system', items.system.name) === HOST.system ||
    !isWellKnown('system', items.system.name) ||
    tripletOf(items.compiler.name) ||
    Object.values(items).some((item) => item.flags.toolchain) ||
    spec.options.toolchain
  const kept = applyRules(
    spec,
    named.map((combination) => ({ combination })),
  ).kept.map(({ combination }) => combination)
  const setup = await planSetup(kept.filter(fits), spec.options)
  if (
    !setup &&
    (spec.options.packages ??
      kept.some(({ items }) => Object.values(items).some((item) => item.flags.packages)))
  ) {
    log.notice('Set-up needs apt or Homebrew, so --packages were not installed.')
  }
  if (!setup?.packages.length) return

  await log.phase('setup', async () => {
    for (const command of setup.commands) {
      try {
        await execute(log, `installing ${setup.packages.join(', ')}`, command)
      } catch (error) {
        // One unreachable package source need not stop what the others offer.
        if (!(error instanceof BuildError) || command === setup.commands.at(-1)) throw error
      }
    }
  })
}
