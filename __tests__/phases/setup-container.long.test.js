import fs from 'node:fs'
import { DISTRIBUTIONS } from '../../src/spec/compiler-table.js'
import { bareImage, FOR_CHROOTS, startContainerJob } from '../support/chroot.js'
import { read, sample, scratch, write } from '../support/files.js'
import { runAction } from '../support/runner.js'
import { startService } from '../support/service.js'
import { commitAll, git, needs, outputOf, succeeds } from '../support/tools.js'
import { actionRepository } from '../support/workflow.js'

const inChroot = needs(...FOR_CHROOTS)

// CMANY_ROOTS="bullseye:g++-9 trixie:clang++-19" tries others.
const ROOTS = (process.env.CMANY_ROOTS ?? 'bookworm:g++-11').split(' ').map((each) => each.split(':'))

/** Every path with its kind, mode, owner, number of links and target, and each file's time and content. */
const LIST_ALL = `cd "$0" && find . -mindepth 1 -printf '%p %y %m %U:%G %l' \\( -type f -printf ' %n %T@' -o -true \\) -printf '\\n' | sort &&
  find . -type f -print0 | sort -z | xargs -0 cksum`
const contentsOf = async (root) => (await outputOf('sh', ['-c', LIST_ALL, root])).split('\n')

inChroot.each(ROOTS)(
  "the reusable workflow's job in a bare %s gets %s and git, and next time from a layer",
  async (release, compiler) => {
    const project = await commitAll(scratch(sample('greeter')))
    await git(project, 'tag', 'v7')
    await git(project, 'submodule', 'add', await commitAll(scratch({ file: '' })), 'module')
    await commitAll(project)
    const module = (await git(project, 'config', 'submodule.module.url')).trim()
    await git(project, 'config', '--file', '.gitmodules', 'submodule.module.url', '/__w/_tools/module')
    await commitAll(project)
    const run = 'cd $env{CMANY_PROJECT_DIR} && git describe --tags && ls module/file'
    const plan = await runAction(project, {
      command: 'plan',
      compilers: compiler,
      test: true,
      run,
      args: '--container mine',
    })
    const [matrix] = JSON.parse(plan.outputs.matrix).include
    const [image, service] = [await bareImage(release), await startService()]
    const repositories = { project, module, action: await actionRepository() }
    async function job() {
      service.artifacts.clear()
      const container = await startContainerJob({ image, service, repositories })
      return {
        ...container,
        ...(await succeeds(container.runWorkflow(matrix, { submodules: 'true', 'fetch-depth': '0' }))),
      }
    }

    const cold = await job()
    expect(cold.stdout).toMatch(/100% tests passed[^]*^v7-2-g\w+\nmodule\/file$/m)
    expect(cold.summary).toMatch(/\| Time \| setup [^]*its layer of \d+ MB was saved/)
    const warm = await job()
    expect(warm.summary).toContain('restored the packages from a cached layer')
    expect(warm.outputs).toMatchObject({ 'cache-hit': 'true', compiled: '0' })
    expect(await contentsOf(warm.root)).toEqual(await contentsOf(cold.root))
    await succeeds(
      warm.run(['sh', '-c', 'apt-get install -y bc && echo 1 | bc && test -z "$(dpkg --audit)"']),
    )

    const number = read(image, 'etc/debian_version').split('.')[0]
    const { gcc = [], clang = [] } = DISTRIBUTIONS.find((each) => each.image === `debian:${number}`) ?? {}
    const offered = (await warm.run(['apt-cache', 'pkgnames'])).stdout.split('\n')
    const promised = [...gcc.map((each) => `g++-${each}`), ...clang.map((each) => `clang-${each}`)]
    expect(promised.filter((name) => !offered.includes(name))).toEqual([])
  },
  900_000,
)

inChroot('apt runs, on a whole image, at any doubt about a layer', async () => {
  const [image, service] = [await bareImage(), await startService()]
  const tools = ['cmake', 'ninja', 'c++', 'git'].map((name) => [`usr/local/bin/${name}`, '#!/bin/sh\n'])
  async function setUp({ change, env } = {}) {
    const job = await startContainerJob({ image, service, env })
    write(job.root, Object.fromEntries(tools))
    change?.(job.root)
    const { stdout } = await succeeds(job.step({ command: 'setup', args: '--packages bc' }))
    await succeeds(job.run(['sh', '-c', 'echo 1 | bc && test -z "$(dpkg --audit)" && ! ls /.cmany*']))
    return stdout
  }
  expect(await setUp({ env: { GITHUB_REF: 'refs/heads/topic' } })).toContain(
    'not saved: this is not the default branch',
  )
  expect(await setUp()).toContain('MB was saved')
  const { data } = service.caches[0]
  data.fill(0, Math.floor(data.length / 2), Math.floor(data.length / 2) + 5000)
  expect(await setUp()).toMatch(/apt ran \(.*MB was saved/)
  expect(await setUp()).toContain('restored the packages')
  const edited = (root) => write(root, { 'usr/bin/bc': 'mine' })
  expect(await setUp({ change: edited })).toContain('/usr/bin/bc is not as it was')
  service.calls.length = 0
  await setUp({ change: (root) => fs.rmSync(`${root}/.dockerenv`) })
  expect(service.calls).toEqual([])
})
