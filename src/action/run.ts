import * as core from '@actions/core'
import { setFlagsFromString } from 'node:v8'
import { explainError } from '../host/files.js'
import { stopChildrenOnSignal } from '../host/signals.js'
import { itemFlags } from '../plan/combine.js'
import { mergeValues } from '../spec/options.js'
import { unusedOptions } from '../spec/unused.js'
import { runBuilds } from './build.js'
import { readInputs } from './inputs.js'
import { runPlan } from './plan.js'
import type { Transfers } from './transfers.js'

/** Left alone, V8 lets garbage grow to several times the live data, in memory that the compilers need. */
function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=15')
  setFlagsFromString('--semi-space-growth-factor=1')
}

export async function run(transfers: Transfers): Promise<void> {
  // Not sooner: with other flags, Node cannot use the compiled form of its own modules.
  void transfers.idle().then(keepHeapSmall)
  // A runner sends its second signal after 7.5 s.
  const signalStatus = stopChildrenOnSignal(7)
  try {
    if (process.env.GITHUB_WORKSPACE) process.chdir(process.env.GITHUB_WORKSPACE)
    const inputs = await readInputs()
    const { command, settings, spec, entry } = inputs
    // The options of a matrix entry's items are not in the spec.
    const whole = {
      ...spec,
      options: mergeValues(...(entry?.combinations.map(itemFlags) ?? []), spec.options),
    }
    for (const warning of unusedOptions(settings, whole, { isAction: true, command })) core.warning(warning)
    if (inputs.command === 'plan') runPlan(inputs.spec)
    else if (inputs.command === 'report')
      await (await import('./report/report.js')).runReport(inputs.planned!, inputs.spec.options, transfers)
    else await runBuilds(inputs.command, inputs, transfers)
  } catch (error) {
    core.setFailed(explainError(error))
  }
  await transfers.close()
  process.exitCode = signalStatus() ?? process.exitCode
}
