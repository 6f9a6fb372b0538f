import { buildCommand } from '../cmake/commands.js'
import { execute, type Job } from '../cmake/job.js'

/** What a build prints even when it has nothing to do. */
const IDLE =
  /^\s*$|no work to do|(Built|dependencies of) target |Re-checking globbed|VerifyGlobs\.cmake$|^Change Dir: |^Run Build Command/

/** Builds, and tells whether there was anything to do. */
export async function runBuild(job: Job): Promise<boolean> {
  const output = await execute(job.log, 'the build', buildCommand(job))
  return output.split(/\r?\n/).some((line) => !IDLE.test(line))
}
