import { detected } from '../../cmake/cache-file.js'
import { buildCommand } from '../../cmake/commands.js'
import type { Adopted, Graph, Step } from '../../cmake/graph/graph.js'
import type { Job } from '../../cmake/job.js'
import { mergeEnvironments } from '../../host/environment.js'
import { inTemporaryFolder, statOf } from '../../host/files.js'
import { memo } from '../../util/memo.js'
import type { CacheContext } from '../context.js'
import type { Headers, ObjectRecord, Preprocessed } from '../store/manifest.js'
import {
  mayBeKept,
  pchMakers,
  readCompileCommand,
  whyNotThisSource,
  type CompileCommand,
} from './compile-command.js'
import { Linting } from './linting.js'
import { Preprocessor } from './preprocess.js'
import type { Printed } from './printed.js'
import { ReadsNow } from './reads.js'
import { pathsOf, Records, type Compile, type Outcome } from './records.js'

/** Changes whenever the file is written. */
const stampOf = ({ outputs: [object] }: Step) => statOf(object!)?.mtimeMs

/** What is known while no file changes. */
interface Moment {
  readsNow: ReadsNow
  preprocessor: Preprocessor
  compileOf: (step: Step) => Promise<Compile | string>
}

/** Puts the objects of one build tree in place where they are proved, and records those that had to be compiled. */
export class Objects {
  /** The objects that are there without the build system, with their times. */
  readonly placed = new Map<Step, number | undefined>()

  private readonly kept = new Set<Step>()
  private readonly misses = new Map<Step, string>()
  /** What the compiles that are not kept see, or why that cannot be proved. */
  private readonly seen = new Map<Step, Preprocessed | string>()
  /** For a compile that will give the same object as an earlier one: that one. */
  private readonly twins = new Map<Step, Step>()
  private readonly adopted: Adopted[] = []
  private readonly records
  private readonly toolset
  private readonly pchMakerOf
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
    const { base, env } = buildCommand(job)
    const drivers = detected(graph.tree, job.cmake.version, 'COMPILER')
    this.toolset = {
      compilers: context.compilers,
      drivers,
      tree: graph.tree,
      env: mergeEnvironments([base, env]),
    }
    this.pchMakerOf = pchMakers(graph.steps)
    this.records = new Records(context)
    for (const step of steps)
      if (step.kind === 'compile' && stampOf(step)) this.placed.set(step, stampOf(step))
  }

  /** The compiles that may not have to run, and those whose linters we run. */
  worthJudging(): Step[] {
    const compiles = [...this.steps].filter((step) => mayBeKept(step) && !this.placed.has(step))
    const uses = new Map<string, number>()
    for (const { inputs } of compiles) uses.set(inputs[0]!, (uses.get(inputs[0]!) ?? 0) + 1)
    return compiles.filter(
      (step) =>
        this.records.of(step).length > 0 ||
        uses.get(step.inputs[0]!)! > 1 ||
        step.command.includes('__run_co_compile'),
    )
  }

  /** The steps that make a compile's declared inputs, the headers that it read last time, or its very object. */
  readonly makersFor = (step: Step): Step[] => {
    const record = this.context.store.manifest.objects.get(step.outputs[0]!)
    return [
      ...step.inputs.flatMap((file) => this.makersOf(file)),
      ...(record ? this.makersOfHeaders(record.headers) : []),
      ...(this.twins.has(step) ? [this.twins.get(step)!] : []),
    ]
  }

  /** The files are now as these compiles would find them. Gives those that want to be judged again later. */
  judge(steps: Step[]): Promise<Step[]> {
    return this.atThisMoment(async (moment) => {
      const doubts: Compile[] = []
      const linted: Compile[] = []
      for (const step of steps) {
        const compile = await moment.compileOf(step)
        if (typeof compile === 'string') continue
        if (compile.command.isLinted) linted.push(compile)
        const record = this.records.direct(compile, moment.readsNow)
        if (typeof record !== 'string') this.keep(compile, record)
        else {
          this.misses.set(step, record)
          doubts.push(compile)
        }
        if (this.adopted.length >= 5000) await this.graph.adopt(this.adopted.splice(0))
      }
      const started = performance.now()
      await this.see(doubts, moment)
      const seconds = ((performance.now() - started) / 1000 / doubts.length) * this.job.parallel
      for (const compile of doubts) this.judgeByText(compile, seconds, moment)
      if (linted.length > 0) await this.lintAndCompile(linted, moment)
      return this.findTwins(doubts)
    })
  }

  /** While the build system runs `steps`, none of which may write what a compile reads: gets ahead with `capture`. */
  seeDuring(steps: Step[], running: Promise<unknown>): Promise<void> {
    return this.atThisMoment(async (moment) => {
      const compiles = []
      for (const step of steps.filter(mayBeKept)) compiles.push(await moment.compileOf(step))
      await this.see(
        compiles.filter((each) => typeof each !== 'string'),
        moment,
        running,
      )
    })
  }

  /** After a run of the build system, which may have failed: records what it compiled of `steps`. */
  capture(steps: Step[], printed: Printed, started: number): Promise<void> {
    const { graph, context } = this
    const seconds = (Date.now() - started) / 1000
    const compiled = steps.filter(
      (step) => step.kind === 'compile' && !this.placed.has(step) && stampOf(step),
    )
    return this.atThisMoment(async (moment) => {
      const outcomes = new Map<Compile, Outcome>()
      for (const step of compiled) {
        const compile = await moment.compileOf(step)
        const seen = this.seen.get(step)
        // The preprocessor may have read such a file at any moment.
        if (typeof seen === 'object' && context.files.changedAfter(pathsOf(seen), started))
          this.seen.delete(step)
        const report = graph.reportOf(step)
        const text = printed.of(step)
        const { milliseconds } = report ?? {}
        if (milliseconds) context.compileTimes.set(step.inputs[0]!, milliseconds / 1000)
        if (typeof compile === 'string') this.drop(step, compile)
        else if (!report) this.drop(step, 'the build wrote to it afterwards')
        else if (text === undefined) this.drop(step, 'its warnings are mixed with those of others')
        else outcomes.set(compile, { ...report, printed: text, commandHash: graph.commandHashOf(step) })
      }
      await this.see([...outcomes.keys()], moment)
      // Make does not time its steps.
      for (const [compile, outcome] of outcomes) this.record(compile, outcome, seconds / compiled.length)
    })
  }

  /** After the build. The build system has the last word on whether an object is up to date. */
  count(): void {
    const { tallies, store } = this.context
    for (const [step, stamp] of this.placed) {
      const record = store.manifest.objects.get(step.outputs[0]!)
      const isUntouched = stampOf(step) === stamp
      if (record && (!record.commandHash || !isUntouched)) record.commandHash = this.graph.commandHashOf(step)
      if (!this.kept.has(step)) continue
      if (isUntouched) tallies.objects.kept++
      else tallies.objects.miss('the build wrote to it or its inputs')
    }
  }

  private async atThisMoment<T>(work: (moment: Moment) => Promise<T>): Promise<T> {
    const { files } = this.context
    const commands = new Map<string, Promise<CompileCommand | string>>()
    const commandOf = (step: Step) => {
      const key = `${step.language} ${step.command}`
      if (!commands.has(key)) commands.set(key, readCompileCommand(step, this.toolset))
      return commands.get(key)!
    }
    const compileOf = async (step: Step) => {
      const command = await commandOf(step)
      if (typeof command === 'string') return command
      const maker = this.pchMakerOf(step)
      const makerCommand = maker && (await commandOf(maker))
      return (
        whyNotThisSource(step, command) ??
        this.records.compileOf(step, command, typeof makerCommand === 'object' ? makerCommand : undefined)
      )
    }
    const readsNow = new ReadsNow(files)
    try {
      return await inTemporaryFolder((folder) =>
        work({ readsNow, compileOf, preprocessor: new Preprocessor(files, readsNow, folder) }),
      )
    } finally {
      this.records.addDatabases()
      await this.graph.adopt(this.adopted.splice(0))
    }
  }

  /** Finds out what some compiles see now. What one saw when it was judged serves while no file has changed. */
  private async see(
    compiles: Compile[],
    { readsNow, preprocessor }: Moment,
    during?: Promise<unknown>,
  ): Promise<void> {
    const unknown = compiles.filter(({ step, command }) => {
      const seen = this.seen.get(step)
      return typeof seen !== 'object' || seen.dated || readsNow.changes(seen, command).length > 0
    })
    await preprocessor.describeAll(
      unknown,
      this.job.parallel,
      ({ step }, seen) => this.seen.set(step, seen),
      during,
    )
  }

  /** `seconds` is what it cost to find that out, which a new entry would spare. */
  private judgeByText(compile: Compile, seconds: number, { readsNow }: Moment): void {
    const seen = this.seen.get(compile.step)
    const record = typeof seen === 'object' && this.records.byText(compile, seen, readsNow)
    if (!record) return
    this.keep(compile, { ...record, ...seen, allFlags: compile.command.allFlags })
    if (!seen.dated) this.context.tallies.objects.addedSeconds += seconds
  }

  private keep(compile: Compile, record: ObjectRecord): void {
    const { step, command } = compile
    const { commandLine } = command
    const isOwn = this.context.store.manifest.objects.get(step.outputs[0]!)?.blobs === record.blobs
    const own =
      isOwn && record.commandLine === commandLine
        ? record
        : { ...record, commandLine, commandHash: undefined }
    const reason = this.records.restore(compile, own)
    if (reason) return void this.misses.set(step, reason)
    this.seen.delete(step)
    this.kept.add(step)
    this.place(step, own)
    this.context.restored.set(step.outputs[0]!, stampOf(step))
    if (record.printed) this.job.log.output(record.printed)
  }

  private place(step: Step, seen: Preprocessed & Pick<Outcome, 'commandHash'>): void {
    this.placed.set(step, stampOf(step))
    this.adopted.push({ step, reads: pathsOf(seen), commandHash: seen.commandHash })
  }

  private findTwins(compiles: Compile[]): Step[] {
    const firsts = new Map<string, Step>()
    return compiles.flatMap(({ step, signature }) => {
      const seen = this.seen.get(step)
      if (typeof seen !== 'object' || this.placed.has(step) || this.twins.has(step)) return []
      const first = firsts.get(signature + seen.text)
      if (first) this.twins.set(step, first)
      else firsts.set(signature + seen.text, step)
      return first ? [step] : []
    })
  }

  /** CMake runs the linters and the compiler as one command, so we run whichever of them is not kept. */
  private lintAndCompile(compiles: Compile[], moment: Moment): Promise<void> {
    const linted = compiles.flatMap((compile) => {
      const { step } = compile
      const isCached = this.kept.has(step)
      const seen = isCached ? this.context.store.manifest.objects.get(step.outputs[0]!) : this.seen.get(step)
      if (typeof seen !== 'object') return []
      const onCompiled = (outcome: Outcome, wasEdited: boolean) => {
        this.kept.delete(step)
        this.place(step, seen)
        if (wasEdited) this.drop(step, 'the build changed its inputs afterwards')
        else this.record(compile, outcome)
      }
      return { compile, isCached, reads: pathsOf(seen), onCompiled }
    })
    return new Linting(this.context, this.job, this.graph, moment.readsNow).run(linted)
  }

  private record(compile: Compile, outcome: Outcome, guessedSeconds = 0): void {
    const { objects } = this.context.tallies
    const seen = this.seen.get(compile.step)!
    const reason = typeof seen === 'string' ? seen : this.records.add(compile, seen, outcome)
    this.seen.delete(compile.step)
    if (reason) return this.drop(compile.step, reason)
    objects.miss(this.misses.get(compile.step) ?? 'not compiled before')
    objects.add(outcome.milliseconds === undefined ? guessedSeconds : outcome.milliseconds / 1000)
  }

  private drop(step: Step, reason: string): void {
    this.context.tallies.objects.miss(reason)
    this.context.store.manifest.objects.delete(step.outputs[0]!)
  }

  private makersOf(file: string): Step[] {
    const step = this.graph.producerOf(file)
    return step?.kind === 'alias' ? step.inputs.flatMap((input) => this.makersOf(input)) : step ? [step] : []
  }
}
