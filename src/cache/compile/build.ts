import { readCache } from '../../cmake/cache-file.js'
import { buildCommand, configOf, targetsOf } from '../../cmake/commands.js'
import { takeGraph } from '../../cmake/generated.js'
import { inOrder, type Graph, type Stage, type Step } from '../../cmake/graph/graph.js'
import { makeGoals } from '../../cmake/graph/make.js'
import { readGraph, regeneration, usesNinja } from '../../cmake/graph/read.js'
import { BuildError, execute, type Job } from '../../cmake/job.js'
import { windDown } from '../../host/deadline.js'
import { ON_WINDOWS } from '../../host/environment.js'
import { statOf } from '../../host/files.js'
import { capture, Stopped } from '../../host/process.js'
import type { CacheContext } from '../context.js'
import { isCacheable } from './compile-command.js'
import { externalProjectsOf, nestedBuildOf, type NestedBuild } from './external-projects.js'
import { Objects } from './objects.js'
import { Printed } from './printed.js'
import { mayWriteInputs, Stages } from './stages.js'
import { noteTimes, qtResources, restoreTimes } from './times.js'

/** Whether a tree's Make can hold each step's output together, as GNU Make does from 4.0 on. */
async function groupsOutput({ build }: Job): Promise<boolean> {
  const tool = readCache(build.buildDir).get('CMAKE_MAKE_PROGRAM')?.value
  if (!tool || ON_WINDOWS) return false
  const { stdout } = await capture({ tool, args: ['--version'], base: build.environment })
  return Number(/^GNU Make (\d+)/.exec(stdout)?.[1]) >= 4
}

/** Make announces a custom command only if it has a comment. */
const isSilent = ({ kind, script, isAnnounced }: Step) =>
  kind === 'custom' && script !== undefined && !isAnnounced

/** The build of some targets of one tree, without the steps whose inputs are unchanged. */
class TreeBuild {
  private readonly objects: Objects
  private readonly stages: Stages
  /** By the step that would build it. */
  private readonly nested = new Map<Step, NestedBuild>()
  private readonly generated: string

  constructor(
    private readonly context: CacheContext,
    private readonly job: Job,
    private readonly graph: Graph,
    /** All of the graph's, or for an external project those that lead up to its objects. */
    private readonly steps: Step[],
  ) {
    this.objects = new Objects(context, job, graph, new Set(steps))
    for (const project of externalProjectsOf(graph)) {
      const nested = nestedBuildOf(project)
      if (nested) this.nested.set(project.buildStep, nested)
    }
    const waiting = new Set([...this.objects.worthLookingUp(), ...this.nested.keys()])
    this.stages = new Stages(steps, waiting, this.objects.isPlaced, this.objects.makersFor)
    this.generated = this.generation()
  }

  /** Without `targets`, it stops after the last compile. */
  async run(targets?: string[]): Promise<void> {
    const { context, graph, stages } = this
    const resources = qtResources(graph)
    context.graphs.push(graph)
    restoreTimes(context, resources)
    context.files.refresh('project')
    try {
      let only
      do {
        await this.lookUpReady()
        if (!targets && !this.steps.some((step) => step.kind === 'compile' && stages.isPending(step))) break
        only = stages.next()
        await this.runStage(
          only ?? (targets ? undefined : new Set(this.steps.filter(stages.isPending))),
          targets,
        )
      } while (only)
      noteTimes(context, resources)
    } finally {
      this.objects.count()
    }
  }

  private async lookUpReady(): Promise<void> {
    const { context, job, stages } = this
    for (let ready = stages.takeReady(); ready.length > 0; ready = stages.takeReady()) {
      for (const step of await this.objects.lookUp(ready.filter(isCacheable))) stages.waiting.add(step)
      for (const nested of ready.flatMap((step) => this.nested.get(step) ?? []))
        await compileNested(context, job, nested)
    }
  }

  private async runStage(only: Set<Step> | undefined, wanted?: string[]): Promise<void> {
    const { context, job, graph, stages } = this
    const steps = [...(only ?? this.steps)].filter(stages.isPending)
    const { targets = wanted, toolArgs = [] }: Partial<Stage> = graph.stage(stages.done, only) ?? {}
    const isNinja = usesNinja(graph.tree)
    const isGrouped = !isNinja && steps.some(isCacheable) && (await groupsOutput(job))
    const printed = new Printed(
      graph.tree,
      isNinja ? 'exact' : isGrouped ? 'by target' : 'none',
      steps.some(isSilent),
    )
    const command = buildCommand(job, targets, [...toolArgs, ...(isGrouped ? ['--output-sync=target'] : [])])
    delete command.base?.NINJA_STATUS
    const started = Date.now()
    const running = execute(job.log, 'the build', { ...command, oneStream: isGrouped }, (text) =>
      printed.feed(text),
    ).then(
      () => undefined,
      (error: unknown) =>
        error instanceof BuildError || error instanceof Stopped ? error : Promise.reject(error as Error),
    )
    // On Windows, the preprocessor would take time from the compiles.
    const mayLook = !ON_WINDOWS && !steps.some(mayWriteInputs)
    const [ran, lookedAhead] = await Promise.allSettled([
      running,
      mayLook && this.objects.preprocessDuring(steps, running),
    ])
    if (ran.status === 'rejected') throw ran.reason
    const failure = ran.value
    if (lookedAhead.status === 'rejected' && !(failure instanceof Stopped)) throw lookedAhead.reason
    context.files.refresh()
    if (this.generation() !== this.generated)
      job.log.note('CMake ran again during the build, so its objects are not cached.')
    else if (!(failure instanceof Stopped)) await this.objects.capture(steps, printed, started)
    // A compiler that was killed may have left half an object.
    else
      await windDown(() =>
        this.objects.capture(
          steps.filter((step) => printed.hasPassed(step)),
          printed,
          started,
        ),
      )
    if (failure) throw failure
    for (const step of steps) stages.done.add(step)
  }

  private generation(): string {
    return String(statOf(regeneration(this.graph.tree, configOf(this.job.build)).file)?.mtimeMs)
  }
}

/** The graph must be the one that the build goes by. */
async function regenerate(job: Job, always: boolean): Promise<void> {
  const { target, mayBeDue } = regeneration(job.build.buildDir, configOf(job.build))
  if (mayBeDue || always) await execute(job.log, 'the build', buildCommand(job, [target]))
}

/** Makes the objects of an external project. Its own build step then does the rest. */
async function compileNested(context: CacheContext, outer: Job, nested: NestedBuild): Promise<void> {
  const { tree, targets, config = configOf(outer.build), runsScriptsTwice } = nested
  const job = {
    ...outer,
    build: { ...outer.build, buildDir: tree, preset: undefined, phasePreset: undefined },
  }
  await regenerate(job, false)
  const graph = readGraph(tree, config, targets)
  if (!graph) return
  const barred = new Set<Step>()
  for (const step of runsScriptsTwice ? [] : graph.steps)
    if (step.script ?? step.needs.some((need) => barred.has(need))) barred.add(step)
  const steps = inOrder(graph.steps.filter((step) => isCacheable(step) && !barred.has(step)))
  await new TreeBuild(context, job, graph, steps).run()
}

/** Builds a configured tree. */
export async function buildWithCache(context: CacheContext, job: Job): Promise<void> {
  const { build, log } = job
  await regenerate(job, context.resumed)
  const targets = targetsOf(build)
  // Ninja builds its targets together, and Make one after another.
  const goals =
    !targets || usesNinja(build.buildDir)
      ? [targets]
      : makeGoals(build.buildDir, targets).map((goal) => [goal])
  for (const goal of goals) {
    const graph = goals.length > 1 ? readGraph(build.buildDir, configOf(build), goal) : takeGraph(job)
    if (graph) await new TreeBuild(context, job, graph, graph.steps).run(goal ?? [])
    else await execute(log, 'the build', buildCommand(job, goal))
  }
}
