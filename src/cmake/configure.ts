import fs from 'node:fs'
import path from 'node:path'
import { lookUp, which } from '../host/environment.js'
import { digest } from '../host/digest.js'
import { isInside, readText, realPath, remove, statOf, writeFile } from '../host/files.js'
import { requireRoot } from '../host/folders.js'
import { requireProject } from '../host/project.js'
import { InputError } from '../spec/errors.js'
import { textOf } from '../spec/options.js'
import { requireGenerator, requireVersion } from '../toolchain/cmake-tool.js'
import { folderOfCMake, isVersion } from '../toolchain/cmake-version.js'
import { cacheFileOf } from './cache-file.js'
import { buildCommand, configureCommand, HOOK_SOURCE, ownFile } from './commands.js'
import { configureLogExcerpt } from './configure-log.js'
import { BuildError, execute, type Job } from './job.js'
import { emptyTree, readTreeState, writeTreeState } from './tree.js'

/** Everything that can be known to be wrong before a folder is touched. */
export function checkJob({ build, cmake }: Job): void {
  requireProject(build.projectDir, 'project-dir')
  requireRoot(build.buildDir, 'build-dir')
  const { generator, studio } = build
  const wanted = textOf(build.options, 'cmake-version')
  if (
    wanted &&
    !isVersion(cmake.version, wanted) &&
    !isInside(folderOfCMake(wanted, build.environment), cmake.path)
  ) {
    const cause = `${cmake.path} is ${cmake.version}, and no other was fetched. A build fetches it, unless setup is false.`
    throw new InputError(cause, { source: 'cmake-version', text: wanted })
  }
  if (studio?.cmake) requireVersion(cmake, studio.cmake, generator.name)
  if (generator.name === 'Ninja Multi-Config') requireVersion(cmake, '3.17', generator.name)
  requireGenerator(cmake, generator.name)
  if (build.preset) requireVersion(cmake, '3.21', '--preset')
  if (build.linkFeatures.length > 0) requireVersion(cmake, '3.24', '--link-features')

  const programs = generator.name.startsWith('Ninja')
    ? ['ninja', 'ninja-build', 'samu']
    : generator.name === 'Unix Makefiles'
      ? ['make', 'gmake']
      : []
  const named =
    build.preset ?? build.toolchain ?? build.variables.find(({ name }) => name === 'CMAKE_MAKE_PROGRAM')
  if (programs.length > 0 && !named && !programs.some((program) => which(program, build.environment))) {
    throw new InputError(
      `the generator ${generator.name} needs ${programs[0]}, which was not found. Install Ninja (setup: true does).`,
    )
  }
}

/** Changes when nothing in the tree can be used any more. */
export function toolsFingerprint({ build }: Job): string {
  const { compiler, generator, toolchain, projectDir, buildDir } = build
  const programs = [compiler.cxx, compiler.c].map((file) => file && [realPath(file), statOf(file)?.size])
  return digest(programs, compiler.macros, generator, toolchain?.fingerprint, projectDir, buildDir)
}

/** The variables that CMake reads only when it first configures a tree. */
const READ_ONCE = [
  'CC',
  'CXX',
  'CFLAGS',
  'CXXFLAGS',
  'LDFLAGS',
  'CMAKE_PREFIX_PATH',
  'PKG_CONFIG_PATH',
  'SDKROOT',
  'MACOSX_DEPLOYMENT_TARGET',
]

/** Changes when the tree must be configured anew. */
export function configureFingerprint(job: Job): string {
  const { args, env } = configureCommand(job)
  const { environment, preset } = job.build
  const initialCaches = args.flatMap((arg, at) =>
    arg.startsWith('-C') ? [readText(arg.slice(2) || (args[at + 1] ?? ''))] : [],
  )
  const variables = READ_ONCE.map((name) => lookUp(environment, name))
  return digest(job.cmake, args, env, variables, preset?.fingerprint, initialCaches, readText(HOOK_SOURCE))
}

/** Runs CMake on whatever the tree holds. */
export async function runConfigure(job: Job, extraArgs: string[] = []): Promise<void> {
  // In the tree, the hook outlives this installation of cmany.
  const hook = fs.readFileSync(HOOK_SOURCE, 'utf8')
  if (readText(ownFile(job.build, 'hook.cmake')) !== hook) writeFile(ownFile(job.build, 'hook.cmake'), hook)
  const command = configureCommand(job)
  try {
    await execute(job.log, 'configure', { ...command, args: [...command.args, ...extraArgs] })
  } catch (error) {
    const excerpt = error instanceof BuildError && configureLogExcerpt(job.build.buildDir)
    if (!excerpt) throw error
    const text = `From CMake's log, the last check that failed:\n${excerpt}\n`
    job.log.output(text)
    throw new BuildError(error.message, `${error.tail}\n${text}`)
  }
}

/** Empties a tree that other tools made. */
export function retool(job: Job): void {
  const { build, log } = job
  const state = readTreeState(build.buildDir)
  const tools = toolsFingerprint(job)
  if (state?.tools === tools) return
  if (state?.tools) log.note('The compiler, generator, toolchain or folder changed: starting afresh.')
  emptyTree(build)
  remove(ownFile(build, 'deps'))
  writeTreeState(build, { tools })
}

/** The target that makes a build system check whether CMake must run again. */
function checkTarget(generator: string): string | undefined {
  if (generator === 'Ninja') return 'build.ninja'
  return generator.endsWith('Makefiles') ? 'cmake_check_build_system' : undefined
}

export interface ConfigureOptions {
  /** A fingerprint of the dependencies. */
  deps?: string
  /** Start from an empty cache even if nothing changed. */
  force?: boolean
  /** No build follows that would notice an edited CMakeLists.txt. */
  alone?: boolean
  /** Run CMake even if nothing changed. */
  rerun?: boolean
}

/** Configures a tree that stays on this machine, if anything changed. Objects that are still right are kept. */
export async function configureInPlace(
  job: Job,
  { deps, force, alone, rerun }: ConfigureOptions,
): Promise<void> {
  const { build, log } = job
  const tools = toolsFingerprint(job)
  const configured = digest(configureFingerprint(job), deps)
  if (
    !force &&
    readTreeState(build.buildDir)?.configured === configured &&
    fs.existsSync(cacheFileOf(build.buildDir))
  ) {
    const target = checkTarget(build.generator.name)
    if (!alone && !rerun) log.note('The configuration is up to date.')
    else if (target && !rerun) await execute(log, 'configure', buildCommand(job, [target]))
    else await runConfigure(job)
    return
  }
  writeTreeState(build, { tools })
  // Only an empty cache forgets a dropped variable.
  remove(cacheFileOf(build.buildDir))
  for (const log of ['CMakeError.log', 'CMakeConfigureLog.yaml'])
    remove(path.join(build.buildDir, 'CMakeFiles', log))
  await runConfigure(job)
  writeTreeState(build, { tools, configured })
}
