import path from 'node:path'
import { detected } from '../../cmake/cache-file.js'
import type { Adopted, Graph, Step } from '../../cmake/graph/graph.js'
import type { Job } from '../../cmake/job.js'
import { statOf } from '../../host/files.js'
import { memo } from '../../spec/memo.js'
import type { CacheContext } from '../context.js'
import { folderOf } from '../inputs/include-path.js'
import type { Headers, ObjectRecord } from '../store/manifest.js'
import { isWithoutModules, readCompileCommand, type CompileCommand } from './compile-command.js'
import { appearedFor, compareHeaders } from './headers.js'
import { recordObjects, type Compiled } from './record.js'
import { SameText, type Doubt } from './same-text.js'
import { restoreTimes } from './times.js'

/** Changes whenever the file is written. */
const stampOf = (file: string) => statOf(file)?.mtimeMs

/** Puts the objects of one build tree in place where they are proved, and records those that had to be compiled. */
export class Objects {
  readonly compiles: Step[]

  /** The objects that were there before the build system ran. */
  private readonly present = new Map<Step, number | undefined>()
  private readonly placed = new Set<Step>()
  private readonly misses = new Map<Step, string>()
  private readonly databases = new Set<string>()
  private readonly commands = new Map<string, Promise<CompileCommand | string>>()
  private readonly drivers: string[]

  constructor(
    private readonly context: CacheContext,
    private readonly job: Job,
    readonly graph: Graph,
    /** For a tree that is looked at only after its build: when that started. */
    builtSince = Infinity,
  ) {
    this.drivers = detected(graph.tree, job.cmake.version, 'COMPILER')
    this.compiles = graph.steps.filter(({ kind }) => kind === 'compile')
    for (const step of this.compiles) {
      const stamp = stampOf(step.outputs[0]!)
      if (stamp && stamp < builtSince) this.present.set(step, stamp)
    }
  }

  /** What is known of an object that is still to be made. */
  recordOf(step: Step): ObjectRecord | undefined {
    return this.present.has(step) ? undefined : this.context.store.manifest.objects.get(step.outputs[0]!)
  }

  /** The files are now as these steps, which have records and come in order, would find them. */
  async place(steps: Step[]): Promise<void> {
    const { context } = this
    this.commands.clear()
    const differences = new Map<Headers, ReturnType<typeof compareHeaders>>()
    const doubts: (Doubt & { step: Step })[] = []
    const adopted: Adopted[] = []
    const keep = (step: Step, record: ObjectRecord) => {
      this.restore(step, record)
      const reads = [record.source, ...record.headers.read].map((file) => file.path)
      adopted.push({ step, reads, receipt: record.receipt })
      if (adopted.length >= 5000) this.graph.adopt(adopted.splice(0))
    }

    for (const step of steps) {
      const record = this.recordOf(step)!
      const command = await this.commandOf(step)
      const reason = typeof command === 'string' ? command : this.whyNotSame(step, record, command)
      if (typeof command === 'string' || reason) {
        this.misses.set(step, reason!)
        continue
      }
      const { source, headers } = record
      if (!differences.has(headers)) differences.set(headers, compareHeaders(headers, command, context.files))
      const { changed, appeared = appearedFor(source.path, headers, command, context.files) } =
        differences.get(headers)!
      for (const file of [...changed.map((each) => each.path), ...(appeared ? [appeared] : [])])
        context.changed.add(file)
      const isTimed = command.precompiled === 'makes' && command.isClang
      if (appeared) this.misses.set(step, 'a new header is within its reach')
      else if (changed.length > 0) doubts.push({ step, record, command, changed })
      else if (
        isTimed &&
        !restoreTimes(
          context,
          [source, ...headers.read].map((file) => file.path),
        )
      )
        this.misses.set(step, 'a precompiled header has another date')
      else keep(step, record)
    }

    for (const { step } of doubts) this.misses.set(step, 'a header changed')
    const renewed = memo(({ read, unread }: Headers) => ({
      read: read.map((file) => context.files.info(file.path)!),
      unread,
    }))
    for (const { step, record } of new SameText(context).filter(doubts)) {
      record.headers = renewed(record.headers)
      keep(step, record)
    }
    this.graph.adopt(adopted)
  }

  /** The files that the compiles which are about to run may read, as far as their `#include` lines tell. */
  async *likelyReads(): AsyncGenerator<string> {
    const seen = new Set<string>()
    for (const step of this.compiles.filter((each) => !this.present.has(each))) {
      const command = await this.commandOf(step)
      if (typeof command === 'string') continue
      for (const open = step.inputs.slice(0, 1); open.length > 0;) {
        const file = open.pop()!
        if (seen.has(file)) continue
        seen.add(file)
        yield file
        open.push(...command.includePath.reachOf(file))
      }
    }
  }

  /** After the build: counts what was kept, and records what was compiled. */
  async record(seconds: number): Promise<void> {
    const { store, tallies } = this.context
    this.commands.clear()
    const compiled: Compiled[] = []
    for (const step of this.compiles) {
      const stamp = stampOf(step.outputs[0]!)
      if (stamp === undefined) continue
      if (stamp === this.present.get(step)) {
        if (this.placed.has(step)) tallies.objects.kept++
        continue
      }
      const miss = this.placed.has(step) ? 'the build wrote to it or its inputs' : this.misses.get(step)
      store.manifest.objects.delete(step.outputs[0]!)
      const command = await this.commandOf(step)
      if (typeof command === 'string') tallies.objects.miss(command)
      else if (!isWithoutModules(step)) tallies.objects.miss('it uses modules')
      else compiled.push({ step, command, miss: miss ?? 'not compiled before' })
    }
    await recordObjects(this.context, this.job, this.graph, compiled, seconds)
  }

  private commandOf(step: Step): Promise<CompileCommand | string> {
    const { commands, context, drivers, graph, job } = this
    const toolset = { compilers: context.compilers, drivers, tree: graph.tree, env: job.build.environment }
    if (!commands.has(step.command)) commands.set(step.command, readCompileCommand(step, toolset))
    return commands.get(step.command)!
  }

  private whyNotSame(step: Step, { signature, source, database }: ObjectRecord, command: CompileCommand) {
    const { files, changed, store } = this.context
    if (signature !== command.signature || source.path !== step.inputs[0]) return 'its command changed'
    if (!isWithoutModules(step)) return 'it uses modules'
    if (files.hash(source.path) !== source.hash) {
      changed.add(source.path)
      return 'its source changed'
    }
    const compilers = step.inputs
      .flatMap((file) => this.makersOf(file))
      .filter(({ kind }) => kind === 'compile')
    if (compilers.some((other) => !this.present.has(other))) return 'its precompiled header changed'
    if (
      database &&
      !this.databases.has(database) &&
      (statOf(database) || !store.manifest.databases.has(database))
    )
      return 'its debug database is new'
    return undefined
  }

  /** The steps that write a file. */
  makersOf(file: string): Step[] {
    const step = this.graph.producerOf(file)
    return step?.kind === 'alias' ? step.inputs.flatMap((input) => this.makersOf(input)) : step ? [step] : []
  }

  private restore(step: Step, { files, database }: ObjectRecord): void {
    const { store, restored } = this.context
    const output = step.outputs[0]!
    if (database && !this.databases.has(database)) {
      store.restore(store.manifest.databases.get(database)!, database, 'copy')
      this.databases.add(database)
    }
    const time = Date.now() + 1
    for (const [name, blob] of Object.entries(files))
      store.restore(blob, path.posix.join(folderOf(output), name), 'link', time)
    this.present.set(step, stampOf(output))
    restored.set(output, this.present.get(step))
    this.placed.add(step)
  }
}
