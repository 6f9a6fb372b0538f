// A whole job in a new bare Debian 12, beside one that is written by hand. It needs root and mmdebstrap.
import fs from 'node:fs'
import { bareImage, startContainerJob } from '../../__tests__/support/chroot.js'
import { read, scratch, write } from '../../__tests__/support/files.js'
import { runAction } from '../../__tests__/support/runner.js'
import { startService } from '../../__tests__/support/service.js'
import { commitAll, outputOf, succeeds } from '../../__tests__/support/tools.js'
import { actionRepository } from '../../__tests__/support/workflow.js'
import { bundledCcacheJob } from './ccache.js'
import { race, seconds } from './measure.js'
import { generatedProject } from './projects.js'

const COMPILERS = [
  { cxx: 'g++-11', c: 'gcc-11', packages: 'g++-11' },
  { cxx: 'clang++-16', c: 'clang-16', packages: 'clang-16' },
]

export async function wholeJob(rounds) {
  const files = generatedProject(20)
  const project = await commitAll(
    write(scratch(files), {
      'CMakeLists.txt': `${files['CMakeLists.txt']}\nenable_testing()\nadd_test(passes true)\n`,
    }),
  )
  const image = await bareImage()
  const repositories = { project, action: await actionRepository(), ccache: await bundledCcacheJob() }

  /** Making the container is not timed, since both would pull the same image. */
  async function timedJob(service, steps) {
    service.artifacts.clear()
    const job = await startContainerJob({ image, service, repositories })
    await outputOf('sync')
    const time = await seconds(() => steps(job))
    for (const folder of [job.root, job.work]) fs.rmSync(folder, { recursive: true })
    return time
  }

  for (const { cxx, c, packages } of COMPILERS) {
    const plan = await runAction(project, {
      command: 'plan',
      compilers: cxx,
      test: true,
      report: true,
      args: '--container debian:12',
    })
    const [matrix] = JSON.parse(plan.outputs.matrix).include
    const ours = (job) => succeeds(job.runWorkflow(matrix))
    async function byHand(job) {
      const install = `apt-get update -q && apt-get install -y -q --no-install-recommends git ca-certificates cmake ninja-build ccache ${packages}`
      await succeeds(job.run(['sh', '-ec', install], { DEBIAN_FRONTEND: 'noninteractive' }))
      await succeeds(job.checkout())
      const configure = `cmake -B build -G Ninja -DCMAKE_BUILD_TYPE=Release -DCMAKE_C_COMPILER=${c} -DCMAKE_C_COMPILER_LAUNCHER=ccache`
      const rest = ['cmake --build build', 'ctest --test-dir build', 'cmake --install build --prefix install']
      await succeeds(job.node('/__w/_tools/ccache/index.js', {}, configure, ...rest))
    }
    const services = {}
    async function coldJob(name, steps) {
      services[name]?.close()
      return timedJob((services[name] = await startService()), steps)
    }
    await race(`A whole job with ${cxx}, cold`, rounds, {
      ours: () => coldJob('ours', ours),
      'by hand': () => coldJob('byHand', byHand),
    })
    await race(`A whole job with ${cxx}, warm, one file edited`, rounds, {
      async ours(round) {
        await commitAll(
          write(project, {
            'src/m0/f0.c': `${read(project, 'src/m0/f0.c')}\nint edited_${c.length}_${round};\n`,
          }),
        )
        return timedJob(services.ours, ours)
      },
      'by hand': () => timedJob(services.byHand, byHand),
    })
    const layer = services.ours.caches.find(({ key }) => key.startsWith('cmany-apt-'))
    console.log(`  The layer has ${Math.round(layer.data.length / 1e6)} MB.`)
  }
}
