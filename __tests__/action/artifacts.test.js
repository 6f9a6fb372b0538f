import { marked } from 'marked'
import fs from 'node:fs'
import { list, listFile, program, scratch } from '../support/files.js'
import { downloadTree, runAction } from '../support/runner.js'
import { startService } from '../support/service.js'
import { commitAll, git, needs, outputOf, succeeds } from '../support/tools.js'

const data = (lines) => ({ 'CMakeLists.txt': listFile(lines, 'NONE'), 'x.txt': '' })
const warningsOf = ({ commands }) =>
  commands.filter(({ name }) => name === 'warning').map(({ message }) => message)

test("what goes to the project's own prefix is in the artifact, and what goes elsewhere is named", async () => {
  const [service, outside] = [await startService(), scratch()]
  const lines = `set(CMAKE_INSTALL_PREFIX ${outside}/own)\ninstall(FILES x.txt DESTINATION \${CMAKE_INSTALL_PREFIX}/share)\ninstall(FILES x.txt DESTINATION ${outside}/etc)`
  const result = await succeeds(runAction(scratch(data(lines)), { annotations: 'off' }, { service }))
  expect(list(await downloadTree(service, result.outputs.name))).toEqual(['share/x.txt'])
  expect(warningsOf(result)).toEqual([
    expect.stringContaining(`${outside}/own/share/x.txt`),
    expect.stringMatching(`lack 1 file .*${outside}/etc/x.txt`),
  ])
})

test('the libraries load on a runner that has a proxy', async () => {
  const service = await startService()
  const env = { https_proxy: new URL(service.env.ACTIONS_RESULTS_URL).origin }
  const { outputs } = await succeeds(
    runAction(scratch(data('install(FILES x.txt DESTINATION .)')), {}, { service, env }),
  )
  expect(list(await downloadTree(service, outputs.name))).toEqual(['x.txt'])
})

test('a full quota is called that', async () => {
  const service = await startService()
  service.faults.CreateArtifact = {
    status: 403,
    body: { code: 'resource_exhausted', msg: 'insufficient usage to create artifact' },
  }
  const { errors } = await runAction(scratch(program()), { cache: 'off' }, { service })
  expect(errors).toMatch(/quota.*delete old artifacts and lower retention-days/)
  expect(errors).not.toContain('Run the job again')
})

test("a re-run never deletes another job's artifact of the same name", async () => {
  const [service, workspace] = [await startService(), scratch(data('install(FILES x.txt DESTINATION .)'))]
  const job = (GITHUB_JOB, GITHUB_RUN_ATTEMPT) =>
    runAction(workspace, { cache: 'off' }, { service, env: { GITHUB_JOB, GITHUB_RUN_ATTEMPT } })
  const { outputs } = await succeeds(job('first', '1'))
  expect((await job('second', '2')).errors).toContain('already has an artifact named')
  expect(String(service.artifacts.get(outputs.name).id)).toBe(outputs['artifact-id'])
})

test('the summary has every value verbatim, for the runner to mask, and as text', async () => {
  const secrets = ['a!b@c', 'x|y', '<b>&amp;', 'p*q*_r_', 'tick`s', '#1$2']
  const variables = secrets.map((secret, at) => `V${at}="${secret}"`).join('\n')
  const { summary } = await succeeds(runAction(scratch(data('')), { 'cmake-vars': variables }))
  const facts = summary.slice(0, summary.indexOf('To repeat'))
  for (const secret of secrets) expect(facts).toContain(`=${secret}`)
  expect(marked.parse(facts)).not.toMatch(/<(b|em|a)\b/)
})

needs(process.getuid?.() === 0)(
  "git describe works in a checkout of another user's, as in a container",
  async () => {
    const lines =
      'execute_process(COMMAND git describe --tags WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE v OUTPUT_STRIP_TRAILING_WHITESPACE)\ntarget_compile_definitions(app PRIVATE V="${v}")'
    const workspace = await commitAll(scratch(program('"%s", V', lines)))
    await git(workspace, 'tag', 'v7')
    for (const folder of [workspace, `${workspace}/.git`]) fs.chownSync(folder, 1001, 1001)
    const { outputs } = await succeeds(runAction(workspace, {}, { env: { HOME: scratch() } }))
    expect(await outputOf(`${outputs['install-dir']}/bin/app`)).toBe('v7')
  },
)
