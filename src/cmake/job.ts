import { run, type Command } from '../host/process.js'
import { UserError } from '../spec/errors.js'
import type { Build } from '../toolchain/build.js'
import type { CMake } from '../toolchain/cmake-tool.js'
import type { Diagnostic } from './diagnostics.js'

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
    /** The end of that output. */
    readonly tail = '',
  ) {
    super(message)
  }
}

/** Failures whose cause is not the project's code. */
const HINTS: [RegExp, string][] = [
  [
    /No space left on device|not enough space on the disk/i,
    'The disk is full. Free some space and run again.',
  ],
  [
    /Killed signal terminated|unable to execute command: Killed|^Killed$|\] Killed$|\[code=(137|265)\]|Error 137/m,
    'A compiler was killed, most often for lack of memory. Lower jobs and run again.',
  ],
  [
    /RegularExpression::compile\(\)|failed to compile\s+regex/,
    'If the project puts its build path in a regular expression, use --plain-names.',
  ],
  [
    /Compatibility with CMake < 3\.5 has been removed/,
    'CMake 4 accepts such a project with -V CMAKE_POLICY_VERSION_MINIMUM=3.5.',
  ],
  [
    /cannot find (Scrt1|crt[1i])\.o|bits\/(libc-header-start|c\+\+config)\.h/,
    'The libraries of this architecture seem to be missing; for x86, set-up installs them.',
  ],
  [
    /CLANG_SCAN_DEPS-NOTFOUND/,
    'CMake scans C++20 sources with clang-scan-deps, which is missing. Install clang-tools of that version (setup: true does), or set -V CMAKE_CXX_SCAN_FOR_MODULES=OFF.',
  ],
  [/cannot find .*(clang_rt|lib[a-z]*san)/, "The compiler's sanitizer libraries are not installed."],
  [
    /CMAKE_OBJECT_PATH_MAX|Filename longer than 260/,
    'The path is too long for Windows. Choose a short build-dir, such as C:\\b.',
  ],
]

const TAIL = 1 << 15

/** Shows and runs a command. Gives the end of its output; a failure is a `BuildError`. */
export async function execute(
  log: Log,
  what: string,
  command: Command,
  watch?: (text: string) => void,
): Promise<string> {
  log.command(command)
  let tail = ''
  const status = await run(command, (text) => {
    tail = (tail + text).slice(-TAIL)
    log.output(text)
    watch?.(text)
  })
  if (status === 0) return tail
  const cause = status === null ? 'was killed by a signal' : `failed with exit status ${status}`
  const hint = HINTS.find(([symptom]) => symptom.test(tail))?.[1]
  throw new BuildError(`${what} ${cause}.${hint ? ` ${hint}` : ''}`, tail)
}
