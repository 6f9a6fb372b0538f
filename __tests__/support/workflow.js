import fs from 'node:fs'
import path from 'node:path'
import { parse } from 'yaml'
import { read, ROOT, scratch } from './files.js'
import { commitAll, git } from './tools.js'

export const MOCK_CHECKOUT = path.join(ROOT, '__tests__/support/mock-checkout.cjs')
export const REUSABLE_WORKFLOW = read(ROOT, '.github/workflows/cmany.yml')

/** The steps of one job of the reusable workflow. */
export const stepsOf = (job) => parse(REUSABLE_WORKFLOW, { schema: 'failsafe' }).jobs[job].steps

/** Inputs as a runner hands them to an action. */
export const inputVariables = (inputs) =>
  Object.fromEntries(Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]))

/** The action's repository as GitHub serves it: without node_modules, and with partial clones. */
export async function actionRepository(folder = scratch()) {
  for (const name of ['action.yml', 'dist', 'docs'])
    fs.cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true })
  await commitAll(folder)
  await git(folder, 'config', 'uploadpack.allowFilter', 'true')
  return folder
}
