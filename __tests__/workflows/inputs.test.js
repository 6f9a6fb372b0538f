import { parse } from 'yaml'
import { scratch } from '../support/files.js'
import { runAction } from '../support/runner.js'
import { REUSABLE_WORKFLOW } from '../support/workflow.js'

test.each([
  ['false', 'false'],
  ['', 'true'],
])('with test: "%s", the workflow plans test: %s over a cmany.yml', async (given, planned) => {
  const { on, jobs } = parse(REUSABLE_WORKFLOW)
  // Only a string without a default tells false from an input that is not given.
  expect(on.workflow_call.inputs.test).toEqual({ type: 'string', description: expect.any(String) })
  expect(jobs.plan.steps.at(-1).with.test).toBe('${{ inputs.test }}')
  const { outputs } = await runAction(scratch({ 'cmany.yml': 'project: { test: true }' }), {
    command: 'plan',
    test: given,
  })
  expect(JSON.parse(outputs.matrix).include[0].cmany.options.test).toEqual([planned])
})
