// Set-up in a Debian that has nothing yet, as in a container. No container engine is needed: chroot stands in for one.
import fs from 'node:fs'
import { DISTRIBUTIONS } from '../../src/spec/compiler-table.js'
import { list, read, ROOT, sample, scratch, write } from '../support/files.js'
import { ACTION_NODE, parseOutputs } from '../support/runner.js'
import { startService } from '../support/service.js'
import { IN_CI, needs, outputOf, start, succeeds } from '../support/tools.js'

// CMANY_ROOTS="bullseye:g++-9,clang++-16 trixie:g++-14" tries others.
const ROOTS = (process.env.CMANY_ROOTS ?? 'bookworm:g++-11').split(' ').map((each) => each.split(':'))

const MOUNTED = 'mount --rbind /dev $0/dev && mount -t proc proc $0/proc && exec chroot $0 "$@"'

needs(IN_CI, 'mmdebstrap', 'unshare', process.getuid?.() === 0).each(ROOTS)(
  'in a bare %s, set-up brings %s for a tested build, which is then kept',
  async (release, compilers) => {
    const root = scratch()
    const sources = list('/etc/apt').filter((file) => /\.(sources|list)$/.test(file))
    const [mirror] = sources.flatMap(
      (file) => read('/etc/apt', file).match(/(?<=^(URIs:|deb) )\S+/m)?.[0] ?? [],
    )
    await outputOf('mmdebstrap', ['--variant=minbase', '--dpkgopt=force-unsafe-io', release, root, mirror])
    fs.cpSync(`${ROOT}/dist`, `${root}/action`, { recursive: true })
    fs.copyFileSync(ACTION_NODE, `${root}/node`)
    const service = await startService()

    async function job(compiler) {
      for (const folder of ['work', 'temp']) fs.rmSync(`${root}/${folder}`, { recursive: true, force: true })
      write(`${root}/work`, sample('greeter'))
      write(`${root}/temp`, { output: '' })
      const env = {
        ...service.env,
        PATH: '/usr/sbin:/usr/bin:/sbin:/bin',
        GITHUB_WORKSPACE: '/work',
        GITHUB_REF: 'refs/heads/main',
        GITHUB_OUTPUT: '/temp/output',
        RUNNER_TEMP: '/temp',
        RUNNER_ENVIRONMENT: 'github-hosted',
        INPUT_ARGS: `-c ${compiler} --test --upload=false`,
      }
      const { stdout } = await succeeds(
        start('unshare', ['--mount', 'sh', '-c', MOUNTED, root, '/node', '/action/index.js'], { env }),
      )
      expect(stdout).toContain('100% tests passed')
      return parseOutputs(read(root, 'temp/output'))
    }
    for (const compiler of compilers.split(',')) {
      expect((await job(compiler))['full-name']).toContain(`-${compiler.replace('-', '')}.`)
      expect(await job(compiler)).toMatchObject({ 'cache-hit': 'true', compiled: '0' })
    }

    const number = read(root, 'etc/debian_version').split('.')[0]
    const { gcc = [], clang = [] } = DISTRIBUTIONS.find(({ image }) => image === `debian:${number}`) ?? {}
    const offered = (await outputOf('chroot', [root, 'apt-cache', 'pkgnames'])).split('\n')
    const promised = [...gcc.map((each) => `g++-${each}`), ...clang.map((each) => `clang-${each}`)]
    expect(promised.filter((name) => !offered.includes(name))).toEqual([])
  },
  1_800_000,
)
