import { inOrder, type Step } from '../../cmake/graph/graph.js'
import { isCacheable } from './compile-command.js'

/** Whether a step may write a file that a compile reads. */
export const mayWriteInputs = (step: Step) => step.script !== undefined || step.kind === 'collate'

/**
 * Divides a build into runs of its build system, so that we can look between them. An object is looked up when it would be
 * compiled, after the scripts that it waits for. And a new one is recorded before any script that waits for it can change it.
 */
export class Stages {
  /** The steps that the build system has run. */
  readonly done = new Set<Step>()

  constructor(
    /** Each comes after those that it needs. */
    private readonly steps: Step[],
    /** The steps that we want to see before they run. */
    readonly waiting: Set<Step>,
    /** Whether a compile's object is there without the build system. */
    private readonly isPlaced: (step: Step) => boolean,
    /** The steps that make the very files that one of `waiting` reads. */
    private readonly makersFor: (step: Step) => Step[],
  ) {}

  readonly isPending = (step: Step) => !this.done.has(step) && !this.isPlaced(step)

  /** Takes the waiting steps that nothing holds up any more, in order. */
  takeReady(): Step[] {
    if (this.waiting.size === 0) return []
    const held = new Set<Step>()
    const holdsUp = (need: Step) => this.isPending(need) && (held.has(need) || mayWriteInputs(need))
    const ready = []
    for (const step of this.steps) {
      if (step.needs.some(holdsUp)) held.add(step)
      else if (this.waiting.has(step) && !this.makersFor(step).some(this.isPending)) ready.push(step)
    }
    for (const step of ready) this.waiting.delete(step)
    return ready
  }

  /** The steps to run now; undefined if all that is left can run in one go. */
  next(): Set<Step> | undefined {
    const blocked = this.blocked()
    if (blocked.size === 0) return undefined
    const canRun = (step: Step) => !blocked.has(step) && this.isPending(step)
    const needed = inOrder([...this.waiting].flatMap((step) => [step, ...this.makersFor(step)])).filter(
      canRun,
    )
    // Scripts are quick as a rule, and the compiles that they free should not wait for others.
    if (needed.length > 0 && !needed.some(isCacheable)) return new Set(needed)
    const all = this.steps.filter(canRun)
    if (all.length > 0) return new Set([...all, ...needed])
    // What is waiting waits for itself, by a record that no longer fits the project.
    this.waiting.clear()
    return this.next()
  }

  private blocked(): Set<Step> {
    const blocked = new Set(this.waiting)
    const afterCompile = new Set<Step>()
    const isFresh = (need: Step) => afterCompile.has(need) || (isCacheable(need) && this.isPending(need))
    for (const step of this.steps) {
      if (this.done.has(step)) continue
      if (step.needs.some(isFresh)) afterCompile.add(step)
      if ((step.script && afterCompile.has(step)) || step.needs.some((need) => blocked.has(need)))
        blocked.add(step)
    }
    return blocked
  }
}
