import type { Step } from '../../cmake/graph/graph.js'
import { statOf } from '../../host/files.js'
import type { MissReason } from '../misses.js'
import type { Preprocessed } from '../store/manifest.js'

/** Changes whenever the file is written. */
export const stampOf = ({ outputs: [object] }: Step) => statOf(object!)?.mtimeMs

/** All that is known of one compile step. */
export interface StepState {
  /** Set once its object is there without the build system. */
  placed?: { stamp?: number; isFromCache: boolean }
  /** Why the cache did not have it. */
  miss?: MissReason
  /** What it reads now, or why it cannot be cached. It is forgotten once the step is recorded. */
  preprocessed?: Preprocessed | MissReason
  /** An earlier step that will give the same object. */
  duplicateOf?: Step
}
