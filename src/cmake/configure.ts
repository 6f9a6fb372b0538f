import fs from 'node:fs'
import { digest } from '../host/digest.js'
import { lookUp } from '../host/environment.js'
import { readText, realPath, statOf, writeFile } from '../host/files.js'
import { readCache } from './cache-file.js'
import { configureCommand, HOOK_SOURCE, ownFile } from './commands.js'
import { checkBehindError } from './configure-log.js'
import { BuildError, execute, type Job } from './job.js'
import { adviceOnMissing, missingAtConfigure } from './missing-packages.js'
import { warnOfUnusedVariables } from './unused-variables.js'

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

/** Adds what CMake's own message leaves out: the package to install, and the output of the check that failed. */
function withCause({ message, tail }: BuildError, { build, log }: Job): BuildError {
  const advice = adviceOnMissing(missingAtConfigure(tail, readCache(build.buildDir)))
  const check = checkBehindError(tail, build.projectDir, build.buildDir)
  const text = check ? `\nFrom CMake's log, the check that failed:\n${check}\n` : ''
  if (text) log.output(text)
  return new BuildError([message, ...advice].join(' '), tail + text)
}

/** Runs CMake on whatever the tree holds. */
export async function runConfigure(job: Job, extraArgs: string[] = []): Promise<void> {
  // In the tree, the hook outlives this installation of cmany.
  const hook = fs.readFileSync(HOOK_SOURCE, 'utf8')
  if (readText(ownFile(job.build, 'hook.cmake')) !== hook) writeFile(ownFile(job.build, 'hook.cmake'), hook)
  const command = configureCommand(job)
  try {
    const output = await execute(job.log, 'configure', { ...command, args: [...command.args, ...extraArgs] })
    warnOfUnusedVariables(job, output)
  } catch (error) {
    throw error instanceof BuildError ? withCause(error, job) : error
  }
}
