import fs from 'node:fs'
import path from 'node:path'
import { configOf, ownFile, phaseCommand } from '../cmake/commands.js'
import { BuildError, execute, type Job } from '../cmake/job.js'
import { presetFor, remarkOnPresets } from '../cmake/phase-presets.js'
import { isInside, remove, statOf, walk, withSlashes } from '../host/files.js'
import type { Command } from '../host/process.js'
import { companion } from '../toolchain/cmake-tool.js'

/** Runs CPack and gives the packages, all in one folder. */
export async function makePackages(job: Job): Promise<string[]> {
  const { buildDir } = job.build
  const command = packageCommand(job)
  if (!command.args.includes('--config') && !fs.existsSync(path.join(buildDir, 'CPackConfig.cmake'))) {
    throw new BuildError(
      'the project makes no packages. Add include(CPack) to its CMakeLists.txt, or leave package out.',
    )
  }
  remarkOnPresets(job, 'package')
  const folder = ownFile(job.build, 'packages')
  remove(folder)
  const named: string[] = []
  await execute(job.log, 'cpack', command, (text) => {
    for (const [, file] of text.matchAll(/^CPack: - [\w ]+: (.*) generated\.\r?$/gm))
      named.push(path.resolve(buildDir, file!))
  })
  remove(path.join(folder, '_CPack_Packages'))

  // CPACK_OUTPUT_FILE_PREFIX can send them anywhere.
  fs.mkdirSync(folder, { recursive: true })
  for (const file of named.filter((each) => !isInside(folder, each) && statOf(each)))
    fs.cpSync(file, path.join(folder, path.basename(file)), { recursive: true })
  const packages = [...walk(folder)]
    .map((file) => path.join(folder, file))
    .filter((file) => statOf(file)?.isFile())
  if (packages.length > 0) return packages.sort()
  throw new BuildError(
    'CPack wrote no package. Check that the project installs something, and its CPACK_ variables.',
  )
}

export function packageCommand({ build, cmake }: Job): Command {
  const generators = (build.options.package ?? []).map((name) =>
    /^(tgz|txz|tbz2|zip|deb|rpm)$/.test(name) ? name.toUpperCase() : name,
  )
  const args = [
    '-G',
    generators.join(';'),
    '-C',
    configOf(build),
    '-B',
    withSlashes(ownFile(build, 'packages')),
    ...(presetFor(build, 'package')?.args ?? []),
  ]
  return {
    ...phaseCommand(build, 'package', companion(cmake, 'cpack', build.environment), args),
    cwd: build.buildDir,
  }
}
