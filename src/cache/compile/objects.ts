import type { Adopted, Graph, Step } from '../../cmake/graph/graph.js'
import type { Job } from '../../cmake/job.js'
import { groupBy } from '../../util/group.js'
import { memo } from '../../util/memo.js'
import type { CacheContext } from '../context.js'
import { isMiss, Miss, type MissReason } from '../misses.js'
import type { Headers, ObjectRecord, Preprocessed } from '../store/manifest.js'
import { isCacheable } from './compile-command.js'
import { Linting } from './linting.js'
import type { Printed } from './printed.js'
import { pathsOf, Records, type Compile, type CompileResult } from './records.js'
import { sampled, type MissedCompile } from './sampling.js'
import { snapshotsOf, type Snapshot } from './snapshot.js'
import { stampOf, type StepState } from './step-state.js'

/** Restores the objects of one build directory whose inputs are unchanged, and records those that had to be compiled. */
export class Objects {
  private readonly states = new Map<Step, StepState>()
  private readonly adopted: Adopted[] = []
  private readonly records
  private readonly inSnapshot
  /** The sources that several steps compile. */
  private readonly sharedSources
  private readonly makersOfHeaders = memo(({ read }: Headers) =>
    read.flatMap(({ path }) => this.makersOf(path)).filter((step) => this.steps.has(step)),
  )

  constructor(
    private readonly context: CacheContext,
    private readonly job: Job,
    private readonly graph: Graph,
    /** The steps of the graph that are ours to have run. */
    private readonly steps: Set<Step>,
  ) {
    this.records = new Records(context)
    this.inSnapshot = snapshotsOf(context, job, graph, this.records)
    const compiles = [...steps].filter(({ kind }) => kind === 'compile')
    for (const step of compiles) {
      const stamp = stampOf(step)
      this.states.set(step, stamp ? { placed: { stamp, isFromCache: false } } : {})
    }
    const bySource = groupBy(
      compiles.filter((step) => !this.isPlaced(step)),
      ({ inputs }) => inputs[0]!,
    )
    this.sharedSources = new Set([...bySource].flatMap(([source, users]) => (users.length > 1 ? source : [])))
  }

  readonly isPlaced = (step: Step) => this.states.get(step)?.placed !== undefined

  /** The compiles that may not have to run, and those whose linters we run. */
  worthLookingUp(): Step[] {
    const isWorthIt = (step: Step) =>
      this.records.of(step).length > 0 ||
      this.sharedSources.has(step.inputs[0]!) ||
      step.command.includes('__run_co_compile')
    return [...this.steps].filter((step) => isCacheable(step) && !this.isPlaced(step) && isWorthIt(step))
  }

  /** The steps that make a compile's declared inputs, the headers that it read last time, or its very object. */
  readonly makersFor = (step: Step): Step[] => {
    const record = this.context.store.manifest.objects.get(step.outputs[0]!)
    return [
      ...step.inputs.flatMap((file) => this.makersOf(file)),
      ...(record ? this.makersOfHeaders(record.headers) : []),
      ...[this.states.get(step)?.duplicateOf ?? []].flat(),
    ]
  }

  /** The files are now as these compiles would find them. Gives those that are to be looked up again later. */
  lookUp(steps: Step[]): Promise<Step[]> {
    return this.withSnapshot(async (snapshot) => {
      const missed: MissedCompile[] = []
      const linted: Compile[] = []
      for (const step of steps) {
        const compile = await snapshot.compileOf(step)
        if (isMiss(compile)) continue
        if (compile.command.isLinted) linted.push(compile)
        const lookup = this.records.byInputs(compile, snapshot.readsNow)
        if (lookup.hit) this.restore(compile, lookup.record)
        else {
          this.stateOf(step).miss = lookup.reason
          missed.push({ compile, changes: lookup.changes })
        }
        if (this.adopted.length >= 5000) await this.graph.adopt(this.adopted.splice(0))
      }
      await this.lookUpByText(missed, snapshot)
      if (linted.length > 0) await this.lintAndCompile(linted, snapshot)
      return this.findDuplicates(missed.map(({ compile }) => compile))
    })
  }

  /** While the build system runs `steps`, none of which may write what a compile reads: gets ahead with `capture`. */
  preprocessDuring(steps: Step[], running: Promise<unknown>): Promise<void> {
    return this.withSnapshot(async (snapshot) => {
      const compiles = []
      for (const step of steps.filter(isCacheable)) compiles.push(await snapshot.compileOf(step))
      await this.preprocess(
        compiles.filter((each): each is Compile => !isMiss(each)),
        snapshot,
        running,
      )
    })
  }

  /** After a run of the build system, which may have failed: records what it compiled of `steps`. */
  capture(steps: Step[], printed: Printed, started: number): Promise<void> {
    const { graph, context } = this
    const seconds = (Date.now() - started) / 1000
    const compiled = steps.filter((step) => step.kind === 'compile' && !this.isPlaced(step) && stampOf(step))
    return this.withSnapshot(async (snapshot) => {
      const outcomes = new Map<Compile, CompileResult>()
      for (const step of compiled) {
        const compile = await snapshot.compileOf(step)
        const known = this.preprocessedOf(step)
        // The preprocessor may have read such a file at any moment.
        if (known && context.files.changedAfter(pathsOf(known), started))
          delete this.stateOf(step).preprocessed
        const report = graph.reportOf(step)
        const text = printed.of(step)
        if (report?.milliseconds) context.compileTimes.set(step.inputs[0]!, report.milliseconds / 1000)
        if (isMiss(compile)) this.drop(step, compile)
        else if (!report) this.drop(step, Miss.WrittenByBuild)
        else if (text === undefined) this.drop(step, Miss.MixedOutput)
        else outcomes.set(compile, { ...report, printed: text, commandHash: graph.commandHashOf(step) })
      }
      await this.preprocess([...outcomes.keys()], snapshot)
      // Make does not time its steps.
      for (const [compile, outcome] of outcomes) this.record(compile, outcome, seconds / compiled.length)
    })
  }

  /** After the build. The build system has the last word on whether an object is up to date. */
  count(): void {
    const { tallies, store } = this.context
    for (const [step, { placed }] of this.states) {
      if (!placed) continue
      const record = store.manifest.objects.get(step.outputs[0]!)
      const isUntouched = stampOf(step) === placed.stamp
      if (record && (!record.commandHash || !isUntouched)) record.commandHash = this.graph.commandHashOf(step)
      if (!placed.isFromCache) continue
      if (isUntouched) tallies.objects.hits++
      else tallies.objects.miss(Miss.WrittenByBuild)
    }
  }

  private stateOf(step: Step): StepState {
    return this.states.get(step)!
  }

  private preprocessedOf(step: Step): Preprocessed | undefined {
    const { preprocessed } = this.stateOf(step)
    return isMiss(preprocessed) ? undefined : preprocessed
  }

  private async withSnapshot<T>(work: (snapshot: Snapshot) => Promise<T>): Promise<T> {
    try {
      return await this.inSnapshot(work)
    } finally {
      this.records.addDatabases()
      await this.graph.adopt(this.adopted.splice(0))
    }
  }

  /** Finds out what some compiles read now. An earlier answer serves while no file has changed. */
  private async preprocess(
    compiles: Compile[],
    { readsNow, preprocessor }: Snapshot,
    during?: Promise<unknown>,
  ): Promise<void> {
    const unknown = compiles.filter(({ step, command }) => {
      const known = this.preprocessedOf(step)
      return !known || known.dated || readsNow.changes(known, command).length > 0
    })
    const take = ({ step }: Compile, result: Preprocessed | MissReason) =>
      (this.stateOf(step).preprocessed = result)
    await preprocessor.describeAll(unknown, this.job.parallel, take, during)
  }

  /**
   * Compares preprocessed text, for the compiles whose files or macros changed. Of those that miss by the same files, a
   * few go first. If none of them hits, the others go to the compiler without waiting.
   */
  private async lookUpByText(missed: MissedCompile[], snapshot: Snapshot): Promise<void> {
    const mustBeRead = ({ step, command }: Compile) =>
      command.isLinted || this.sharedSources.has(step.inputs[0]!)
    const parts = sampled(missed, mustBeRead)
    await this.compareTexts(
      parts.flatMap(({ samples }) => samples),
      snapshot,
    )
    const hopeful = parts.filter(({ samples }) => samples.some(({ step }) => this.isPlaced(step)))
    await this.compareTexts(
      hopeful.flatMap(({ rest }) => rest),
      snapshot,
    )
  }

  private async compareTexts(compiles: Compile[], snapshot: Snapshot): Promise<void> {
    const started = performance.now()
    await this.preprocess(compiles, snapshot)
    // What it cost to find that out, a new cache entry would save.
    const seconds = ((performance.now() - started) / 1000 / compiles.length) * this.job.parallel
    for (const compile of compiles) {
      const now = this.preprocessedOf(compile.step)
      const record = now && this.records.byText(compile, now, snapshot.readsNow)
      if (!record) continue
      this.restore(compile, { ...record, ...now, allFlags: compile.command.allFlags })
      if (!now.dated) this.context.tallies.objects.addedSeconds += seconds
    }
  }

  private restore(compile: Compile, record: ObjectRecord): void {
    const { step, command } = compile
    const { commandLine } = command
    const isOwn = this.context.store.manifest.objects.get(step.outputs[0]!)?.blobs === record.blobs
    const own =
      isOwn && record.commandLine === commandLine
        ? record
        : { ...record, commandLine, commandHash: undefined }
    const reason = this.records.restore(compile, own)
    if (reason) {
      this.stateOf(step).miss = reason
      return
    }
    delete this.stateOf(step).preprocessed
    this.place(step, own, true)
    this.context.restored.set(step.outputs[0]!, stampOf(step))
    if (record.printed) this.job.log.output(record.printed)
  }

  private place(
    step: Step,
    reads: Preprocessed & Pick<CompileResult, 'commandHash'>,
    isFromCache: boolean,
  ): void {
    this.stateOf(step).placed = { stamp: stampOf(step), isFromCache }
    this.adopted.push({ step, reads: pathsOf(reads), commandHash: reads.commandHash })
  }

  private findDuplicates(compiles: Compile[]): Step[] {
    const open = compiles.filter(
      ({ step }) => this.preprocessedOf(step) && !this.isPlaced(step) && !this.stateOf(step).duplicateOf,
    )
    const alike = groupBy(open, ({ step, signature }) => signature + this.preprocessedOf(step)!.text)
    return [...alike.values()].flatMap(([first, ...others]) => {
      for (const { step } of others) this.stateOf(step).duplicateOf = first!.step
      return others.map(({ step }) => step)
    })
  }

  /** CMake runs the linters and the compiler as one command, so we run whichever of them is not cached. */
  private lintAndCompile(compiles: Compile[], { readsNow }: Snapshot): Promise<void> {
    const linted = compiles.flatMap((compile) => {
      const { step } = compile
      const isCached = this.isPlaced(step)
      const reads = isCached
        ? this.context.store.manifest.objects.get(step.outputs[0]!)
        : this.preprocessedOf(step)
      if (!reads) return []
      const onCompiled = (outcome: CompileResult, wasEdited: boolean) => {
        this.place(step, reads, false)
        if (wasEdited) this.drop(step, Miss.WrittenByBuild)
        else this.record(compile, outcome)
      }
      return { compile, isCached, reads: pathsOf(reads), onCompiled }
    })
    return new Linting(this.context, this.job, this.graph, readsNow).run(linted)
  }

  private record(compile: Compile, outcome: CompileResult, guessedSeconds = 0): void {
    const { objects } = this.context.tallies
    const state = this.stateOf(compile.step)
    const reads = state.preprocessed!
    const reason = isMiss(reads) ? reads : this.records.add(compile, reads, outcome)
    delete state.preprocessed
    if (reason) return this.drop(compile.step, reason)
    objects.miss(state.miss ?? Miss.New)
    objects.add(outcome.milliseconds === undefined ? guessedSeconds : outcome.milliseconds / 1000)
  }

  private drop(step: Step, reason: MissReason): void {
    this.context.tallies.objects.miss(reason)
    this.context.store.manifest.objects.delete(step.outputs[0]!)
  }

  private makersOf(file: string): Step[] {
    const step = this.graph.producerOf(file)
    return step?.kind === 'alias' ? step.inputs.flatMap((input) => this.makersOf(input)) : step ? [step] : []
  }
}
