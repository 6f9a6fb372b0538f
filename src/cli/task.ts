import type { Job } from '../cmake/job.js'
import type { AnyBuild } from '../container/build.js'
import type { Goal, Results } from '../pipeline/pipeline.js'
import type { Cause } from '../plan/failures.js'
import type { Build } from '../toolchain/build.js'
import type { BuildStatus } from './display.js'

/** What a command does with each build. */
export interface Task {
  goal: Goal
  /** Configure from an empty cache even if nothing changed. */
  force?: boolean
  /** Standard output is for the command's answer, so only failures are shown. */
  quiet?: boolean
  /** Changes each build before it starts. */
  narrow?: (build: Build) => Build
  /** More work for each build, while its tree is still locked. */
  then?: (job: Job) => Promise<void> | void
}

export interface Finished extends BuildStatus {
  build: AnyBuild
  results: Results
  error?: unknown
  cause?: Cause
  /** The command that repeats it, if it failed. */
  repeat?: string
  /** What the cmany in its container printed as JSON. */
  answer?: unknown
}

/** What the scheduler gives a build when it starts. */
export interface Slot {
  /** How many processes it may run once `widen` has returned. */
  parallel: number
  widen(): Promise<void>
  /** Whether files among the sources must be made again, since another build may have replaced them. */
  isStale(build: AnyBuild): boolean
  /** To be called once it is configured. */
  configured(): void
}
