import { buildCommand, configOf } from '../../cmake/commands.js'
import { takeGraph } from '../../cmake/generated.js'
import type { Graph, Stage, Step } from '../../cmake/graph/graph.js'
import { readGraph, regeneration } from '../../cmake/graph/read.js'
import { execute, type Job } from '../../cmake/job.js'
import { statOf } from '../../host/files.js'
import { isBelow } from '../../host/listing.js'
import type { CacheContext } from '../context.js'
import { readDuring } from '../inputs/inputs.js'
import { buildsPlainly, externalProjectsOf, type ExternalProject } from './external-projects.js'
import { Objects } from './objects.js'
import { buildPinnedProjects } from './pinned-projects.js'
import { Stages } from './stages.js'
import { noteTimes, qtResources, restoreTimes } from './times.js'

/** One run of a tree's build system, from which the proved steps are left out. */
class TreeBuild {
  private readonly objects: Objects
  private readonly external: ExternalProject[]
  private readonly nested = new Map<ExternalProject, Objects | undefined>()
  private readonly started = Date.now()

  constructor(
    private readonly context: CacheContext,
    private readonly job: Job,
    private readonly graph: Graph,
  ) {
    this.objects = new Objects(context, job, graph)
    this.external = externalProjectsOf(graph)
  }

  async run(runStage: (stage?: Stage) => Promise<void>): Promise<void> {
    const { context, job, graph, objects } = this
    const resources = qtResources(graph)
    restoreTimes(context, resources)
    const pinned = await buildPinnedProjects(context, job, graph, this.external, (only) =>
      runStage(graph.stage(new Set(), only)),
    )

    const recorded = [...context.store.manifest.objects.keys()]
    const fillBefore = new Map<Step, ExternalProject>()
    for (const project of this.external) {
      const step = project.steps.get('build')
      if (!step || pinned.includes(step)) continue
      context.tallies.external.miss('not pinned, so only its objects can be kept')
      if (!buildsPlainly(project)) continue
      this.nested.set(project, undefined)
      if (recorded.some((file) => isBelow(project.folder('BINARY_DIR'), file))) fillBefore.set(step, project)
    }

    const stages = new Stages(graph, objects, [...fillBefore.keys()])
    for (const step of pinned) stages.done.add(step)
    for (let only; ;) {
      context.files.refresh(only || pinned.length > 0 ? 'all' : 'project')
      const ready = stages.takeReady()
      await objects.place(ready.filter(({ kind }) => kind === 'compile'))
      for (const project of ready.flatMap((step) => fillBefore.get(step) ?? [])) await this.fill(project)
      only = stages.next()
      const running = runStage(graph.stage(stages.done, only))
      await readDuring(context, running, only ? [] : objects.likelyReads())
      if (!only) break
      for (const step of only) stages.done.add(step)
    }
    context.files.refresh()
    noteTimes(context, resources)
  }

  /** Gives the graphs whose objects were looked at. */
  async record(seconds: number): Promise<Graph[]> {
    const all = [this.objects]
    for (const [project, filled] of this.nested) {
      const objects = filled ?? this.objectsOf(project, 'built')
      if (objects) all.push(objects)
    }
    for (const objects of all) await objects.record(seconds)
    return all.map(({ graph }) => graph)
  }

  /** The project's own command builds a nested tree, so only objects that wait for no script can be kept there. */
  private async fill(project: ExternalProject): Promise<void> {
    const objects = this.objectsOf(project)
    this.nested.set(project, objects)
    await objects?.place(new Stages(objects.graph, objects).takeReady())
  }

  private objectsOf(project: ExternalProject, state?: 'built'): Objects | undefined {
    const graph = readGraph(project.folder('BINARY_DIR'), configOf(this.job.build))
    return graph && new Objects(this.context, this.job, graph, state && this.started)
  }
}

/** Builds a configured tree. Gives the graphs of the trees that were built. */
export async function buildWithCache(context: CacheContext, job: Job): Promise<Graph[]> {
  const { build, log } = job
  const runStage = async ({ targets, toolArgs }: Partial<Stage> = {}) =>
    void (await execute(log, 'the build', buildCommand(job, targets, toolArgs)))

  // The graph must be the one that the build goes by.
  const { file, target, mayBeDue } = regeneration(build.buildDir, configOf(build))
  if (mayBeDue || context.resumed) await runStage({ targets: [target] })
  const written = statOf(file)?.mtimeMs
  const graph = takeGraph(job)
  if (!graph) return runStage().then(() => [])

  const started = performance.now()
  const tree = new TreeBuild(context, job, graph)
  await tree.run(runStage)
  if (statOf(file)?.mtimeMs === written) return tree.record((performance.now() - started) / 1000)
  log.note('CMake ran again during the build, so its objects are not kept.')
  context.store.manifest.objects.clear()
  return []
}
