import { exists, scratch } from '../support/files.js'
import { needs, start, succeeds, withTools } from '../support/tools.js'
import { actionRepository, inputVariables, MOCK_CHECKOUT, stepsOf } from '../support/workflow.js'

const checkouts = ['plan', 'build', 'result'].flatMap(stepsOf).filter((step) => step.with?.repository)

let origin
beforeAll(async () => (origin = await actionRepository()))

async function checkOut(inputs, env) {
  const workspace = scratch()
  const variables = inputVariables({ ...inputs, repository: 'action' })
  await succeeds(
    start(process.execPath, [MOCK_CHECKOUT], {
      env: {
        ...env,
        ...variables,
        GITHUB_WORKSPACE: workspace,
        MOCK_REPOSITORIES: JSON.stringify({ action: origin }),
      },
    }),
  )
  return ['action.yml', 'dist/index.js'].filter((file) => exists(workspace, inputs.path, file))
}

const UBUNTU_22 = withTools('git-2.34/bin/git')

for (const [title, tools] of [
  ["this machine's git", { needs: [] }],
  ['the git of ubuntu:20.04', withTools('git-2.25/bin/git')],
  ['the git of ubuntu:22.04', UBUNTU_22],
]) {
  needs(...tools.needs)(`each checkout of the action brings all of it, with ${title}`, async () => {
    expect(checkouts.length).toBeGreaterThanOrEqual(3)
    for (const step of checkouts)
      expect(await checkOut(step.with, tools.env)).toEqual(['action.yml', 'dist/index.js'])
  })
}

needs(...UBUNTU_22.needs)('the mock is no kinder than that git: cone mode loses action.yml', async () => {
  expect(await checkOut({ path: 'action', 'sparse-checkout': 'dist' }, UBUNTU_22.env)).toEqual([
    'dist/index.js',
  ])
})
