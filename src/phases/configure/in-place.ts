import fs from 'node:fs'
import path from 'node:path'
import { cacheFileOf } from '../../cmake/cache-file.js'
import { buildCommand, ownFile } from '../../cmake/commands.js'
import { configureFingerprint, runConfigure, toolsFingerprint } from '../../cmake/configure.js'
import { execute, type Job } from '../../cmake/job.js'
import { emptyTree, readTreeState, writeTreeState } from '../../cmake/tree.js'
import { digest } from '../../host/digest.js'
import { remove } from '../../host/files.js'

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
