import * as core from '@actions/core'
import { explainError } from '../host/files.js'
import { stopChildrenOnSignal } from '../host/signals.js'
import { runBuilds } from './build.js'
import { readInputs } from './inputs.js'
import { runPlan } from './plan.js'
import type { Transfers } from './transfers.js'

export async function run(transfers: Transfers): Promise<void> {
  const signalStatus = stopChildrenOnSignal()
  try {
    if (process.env.GITHUB_WORKSPACE) process.chdir(process.env.GITHUB_WORKSPACE)
    const inputs = await readInputs()
    if (inputs.command === 'plan') runPlan(inputs.spec)
    else await runBuilds(inputs.command, inputs, transfers)
  } catch (error) {
    core.setFailed(explainError(error))
  }
  await transfers.close()
  process.exitCode = signalStatus() ?? process.exitCode
}
