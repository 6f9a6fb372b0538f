import fs from 'node:fs'
import path from 'node:path'
import { folderOfProject, requireProject } from '../host/project.js'
import { omitValues, optionsWith, textOf } from '../spec/options.js'
import type { Build } from '../toolchain/build.js'
import { resolveFlags } from '../toolchain/flags.js'
import { configOf } from './commands.js'
import { flagVariables } from './flag-variables.js'
import type { Job } from './job.js'

/** The project that an option names: from the working directory, or else from the main project. */
export function projectNamedBy(build: Build, option: 'deps' | 'consumer'): string | undefined {
  const given = textOf(build.options, option)
  if (!given) return undefined
  const candidates = [folderOfProject(given), folderOfProject(path.resolve(build.projectDir, given))]
  const folder = candidates.find((each) => fs.existsSync(path.join(each, 'CMakeLists.txt'))) ?? candidates[0]!
  requireProject(folder, option)
  return folder
}

/** A job that builds another project with a build's tools, flags, standard and variables. */
export function nestedJob(
  job: Job,
  folders: Pick<Build, 'projectDir' | 'buildDir' | 'installDir' | 'prefixes'>,
): Job {
  const { build } = job
  // An ExternalProject gets no variables from its parent, but it does get the environment.
  const { compiler, namesCompiler, toolchain, generator, preset } = build
  const handedDown = {
    CC: namesCompiler ? compiler.c : undefined,
    CXX: namesCompiler ? compiler.cxx : undefined,
    CMAKE_TOOLCHAIN_FILE: toolchain?.file,
    CMAKE_GENERATOR: generator.name,
    CMAKE_BUILD_TYPE: configOf(build),
    ...flagVariables(build).env,
  }
  const env = [
    ...(build.options.env ?? []),
    ...Object.entries(handedDown).flatMap(([name, value]) => (value ? [`${name}=${value}`] : [])),
  ]
  // A preset belongs to the main project, so its variables are passed one by one.
  const values = { 'cmake-vars': [...(preset?.variables ?? []), ...(build.options['cmake-vars'] ?? [])] }
  const variables = resolveFlags(values, compiler, {}).variables.filter(
    ({ name }) => !/^CMAKE_(INSTALL_PREFIX|BUILD_TYPE)$/.test(name),
  )
  const options = {
    ...omitValues(build.options, optionsWith('mainOnly')),
    ...values,
    env,
    'cmake-args': [...(build.options['cmake-args'] ?? []), '--no-warn-unused-cli'],
  }
  return { ...job, build: { ...build, ...folders, options, variables, preset: undefined, linkFeatures: [] } }
}
