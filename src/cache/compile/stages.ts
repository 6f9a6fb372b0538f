import { inOrder, type Graph, type Step } from '../../cmake/graph/graph.js'
import { memo } from '../../spec/memo.js'
import type { Headers } from '../store/manifest.js'
import type { Objects } from './objects.js'

/** Whether a step may write a file that a compile reads. */
const mayWriteInputs = (step: Step) => step.script !== undefined || step.kind === 'collate'

/**
 * Decides when each kept object is judged: at the moment when it would be compiled, after the scripts that it waits
 * for. So a build goes in stages, each of which runs what the next objects wait for.
 */
export class Stages {
  readonly done = new Set<Step>()

  /** The compiles that have a record and are not judged yet, and the steps before which a nested tree is filled. */
  private readonly waiting: Set<Step>
  private readonly makersOfHeaders

  constructor(
    private readonly graph: Graph,
    private readonly objects: Objects,
    nested: Step[] = [],
  ) {
    this.waiting = new Set([...objects.compiles.filter((step) => objects.recordOf(step)), ...nested])
    const isBuilt = new Set(graph.steps.filter(({ kind }) => kind === 'custom' || kind === 'link'))
    this.makersOfHeaders = memo(({ read }: Headers) =>
      read.flatMap(({ path }) => objects.makersOf(path)).filter((step) => isBuilt.has(step)),
    )
  }

  /** Takes the steps that nothing holds up any more, in order. */
  takeReady(): Step[] {
    const held = new Set<Step>()
    const isPending = (step: Step) => !this.done.has(step)
    const ready = []
    for (const step of this.graph.steps) {
      const isHeld = step.needs.some((need) => isPending(need) && (held.has(need) || mayWriteInputs(need)))
      if (isHeld) held.add(step)
      else if (this.waiting.has(step) && !this.undeclaredNeeds(step).some(isPending)) ready.push(step)
    }
    for (const step of ready) this.waiting.delete(step)
    return ready
  }

  /** The steps that must run before more can be judged; undefined if all that is left can run in one go. */
  next(): Set<Step> | undefined {
    const blocked = new Set(this.waiting)
    const needed = inOrder([...this.waiting].flatMap((step) => [step, ...this.undeclaredNeeds(step)]))
    for (const step of needed) if (step.needs.some((need) => blocked.has(need))) blocked.add(step)
    const runnable = needed.filter((step) => !blocked.has(step) && !this.done.has(step))
    return runnable.length > 0 ? new Set(runnable) : undefined
  }

  /** The steps that make a header which a compile read last time. */
  private undeclaredNeeds(step: Step): Step[] {
    const record = this.objects.recordOf(step)
    return record ? this.makersOfHeaders(record.headers) : []
  }
}
