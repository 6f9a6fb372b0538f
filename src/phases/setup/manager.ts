import { BuildError, type Log } from '../../cmake/job.js'
import type { Command } from '../../host/process.js'

/** Something that a build needs and the machine lacks. */
export type Need =
  | { kind: 'tool'; name: 'cmake' | 'ninja' | 'make' | 'git' | 'pip' | 'c++' | 'ccache' | 'sccache' }
  | { kind: 'compiler'; name: string }
  /** What a distribution may package apart from its clang. Without a version, that is its default clang. */
  | { kind: 'clang part'; name: 'libc++' | 'llvm-cov' | 'clang-scan-deps'; version?: string }
  /** What the project seems to use of all that a full install of this clang would bring. */
  | { kind: 'beside clang'; usedBy: string; version?: string }
  | { kind: 'libstdc++'; version: number }
  | { kind: '32-bit libraries'; gccVersion?: string }
  | { kind: 'package'; name: string }

export interface Package {
  name: string
  /** Not every release has it, and where it is missing it is not needed. */
  ifAvailable?: boolean
}

/** The packages of one transaction. */
export interface Installation {
  packages: Package[]
  log: Log
  /** How long a download may go without progress. */
  stallSeconds: number
}

/** To support another, write a file that gives one of these, and add it to `MANAGERS` in setup.ts. */
export interface PackageManager {
  name: string
  /** None if it has nothing for this need, or if its system needs nothing. */
  packagesFor(need: Need): Package[]
  isInstalled(name: string): Promise<boolean>
  /** For a dry run. */
  commands(packages: Package[]): Promise<Command[]>
  install(installation: Installation): Promise<void>
}

/** The package lists were read, and do not have these. */
export class UnknownPackages extends BuildError {
  constructor(
    readonly names: string[],
    message: string,
    tail: string,
  ) {
    super(message, tail)
  }
}
