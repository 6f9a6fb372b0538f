import { run, type Command } from '../host/process.js'
import { UserError } from '../spec/errors.js'
import type { Build } from '../toolchain/build.js'
import type { CMake } from '../toolchain/cmake-tool.js'
import type { Diagnostic } from './diagnostics.js'
import { FailedOutput } from './failed-output.js'
import { hintFor } from './hints.js'
import { adviceOnMissing, missingAtBuild } from './missing-packages.js'

export type Phase =
  | 'setup'
  | 'prepare'
  | 'restore'
  | 'deps'
  | 'configure'
  | 'build'
  | 'save'
  | 'test'
  | 'coverage'
  | 'install'
  | 'consumer'
  | 'package'
  | 'run'
  | 'upload'

/** Where a build's progress goes: a workflow's log, a terminal or a pipe. */
export interface Log {
  phase<T>(name: Phase, work: () => Promise<T>): Promise<T>
  command(command: Command): void
  /** Whole lines of a tool's output. */
  output(text: string): void
  note(text: string): void
  /** Something that the user should see even if the build succeeds. */
  notice(text: string): void
  /** Something that is most likely not what the user wants. */
  warning(text: string): void
  /** A message that is not to be found in the output as it streams by. */
  diagnostic(diagnostic: Diagnostic): void
  /** The errors so far were those of an attempt that is being repeated. */
  forget?(): void
}

/** One build being worked on. */
export interface Job {
  build: Build
  cmake: CMake
  log: Log
  /** How many processes it may run at once. */
  parallel: number
}

/** A build and its log, for work that needs no CMake. */
export type Owner = Pick<Job, 'build' | 'log'>

/** A tool failed. Its output is already in the log. */
export class BuildError extends UserError {
  constructor(
    message: string,
    /** That of the steps that failed, or else its end. */
    readonly tail = '',
  ) {
    super(message)
  }
}

function kindOf({ args }: Command) {
  return args[0] === '--build' ? 'build system' : args[0] === '-S' ? 'cmake' : 'other'
}

/** The failure of a tool, with a hint if its cause is not the project's code. */
export function toolFailure(what: string, status: number | null, output: string): BuildError {
  const cause = status === null ? 'was killed by a signal' : `failed with exit status ${status}`
  const hints = [hintFor(output), ...adviceOnMissing(missingAtBuild(output))]
  return new BuildError([`${what} ${cause}.`, ...hints].filter(Boolean).join(' '), output)
}

/** Shows and runs a command. Gives the end of its output; a failure is a `BuildError`. */
export async function execute(
  log: Log,
  what: string,
  command: Command,
  watch?: (text: string) => void,
): Promise<string> {
  log.command(command)
  const output = new FailedOutput(kindOf(command))
  const status = await run(command, (text) => {
    output.feed(text)
    log.output(text)
    watch?.(text)
  })
  if (status === 0) return output.last
  throw toolFailure(what, status, output.steps || output.last)
}
