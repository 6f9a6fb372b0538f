import { statOf } from '../host/files.js'
import { commandWords } from '../host/command-words.js'
import { configOf, targetsOf } from './commands.js'
import type { Graph } from './graph/graph.js'
import { readGraph, regeneration } from './graph/read.js'
import type { Job } from './job.js'

/** A compile command that CMake generated. The sources of a target share one. */
export interface Compile {
  language: string
  words: string[]
  /** The folder of its CMakeLists.txt in the build tree. */
  folder: string
}

const known = new WeakMap<Job, { written?: number; graph?: Graph; compiles?: Compile[] }>()

/** When CMake last generated a tree. */
export const generatedAt = ({ build }: Job) =>
  statOf(regeneration(build.buildDir, configOf(build)).file)?.mtimeMs

const read = ({ build }: Job) => readGraph(build.buildDir, configOf(build), targetsOf(build))

function distinctCompiles({ steps }: Graph): Compile[] {
  const distinct = new Map<string, Compile>()
  for (const { kind, command, language = '', outputs } of steps) {
    if (kind !== 'compile' || distinct.has(command)) continue
    const folder = outputs[0]!.replace(/\/(CMakeFiles|\.o)\/.*/i, '')
    distinct.set(command, { language, words: commandWords(command), folder })
  }
  return [...distinct.values()]
}

/** The distinct compile commands of a configured tree; undefined for a generator whose files we cannot read. */
export function compilesOf(job: Job): Compile[] | undefined {
  const written = generatedAt(job)
  if (!known.has(job) || known.get(job)!.written !== written) {
    const graph = read(job)
    known.set(job, { written, graph, compiles: graph && distinctCompiles(graph) })
  }
  return known.get(job)!.compiles
}

/** A tree's graph, for one build. That which `compilesOf` has read is handed over, since reading a large one is slow. */
export function takeGraph(job: Job): Graph | undefined {
  const { graph, ...rest } = known.get(job) ?? {}
  if (!graph) return read(job)
  known.set(job, rest)
  return rest.written === generatedAt(job) ? graph : read(job)
}
