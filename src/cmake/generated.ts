import { commandWords } from '../host/command-words.js'
import { statOf } from '../host/files.js'
import { configOf, targetsOf } from './commands.js'
import type { Graph } from './graph/graph.js'
import { readGraph, regeneration } from './graph/read.js'
import type { Job } from './job.js'
import { runsOf } from './phase-presets.js'

/** A compile command that CMake generated. The sources of a target share one. */
export interface GeneratedCompile {
  language: string
  words: string[]
  /** The folder of its CMakeLists.txt in the build directory. */
  folder: string
  /** The first source that has it. */
  source: string
}

const known = new WeakMap<Job, { written?: number; graph?: Graph; compiles?: GeneratedCompile[] }>()

/** When CMake last generated a tree. */
export const generatedAt = ({ build }: Job) =>
  statOf(regeneration(build.buildDir, configOf(build)).file)?.mtimeMs

/** The targets of all the runs of the build phase. */
const allTargetsOf = (job: Job) => [
  ...new Set(runsOf(job, 'build').flatMap(({ build }) => targetsOf(build) ?? ['all'])),
]

const read = ({ build }: Job, targets = targetsOf(build)) =>
  readGraph(build.buildDir, configOf(build), targets)

function distinctCompiles({ steps }: Graph): GeneratedCompile[] {
  const distinct = new Map<string, GeneratedCompile>()
  for (const { kind, command, language = '', inputs, outputs } of steps) {
    if (kind !== 'compile') continue
    // Two targets may have the same flags.
    const key = outputs[0]!.slice(0, outputs[0]!.indexOf('.dir/') + 1) + command
    if (distinct.has(key)) continue
    const folder = outputs[0]!.replace(/\/(CMakeFiles|\.o)\/.*/i, '')
    distinct.set(key, { language, words: commandWords(command), folder, source: inputs[0]! })
  }
  return [...distinct.values()]
}

/** The distinct compile commands of a configured tree; undefined for a generator whose files we cannot read. */
export function compilesOf(job: Job): GeneratedCompile[] | undefined {
  const written = generatedAt(job)
  if (!known.has(job) || known.get(job)!.written !== written) {
    const graph = read(job, allTargetsOf(job))
    const isOfOneRun = runsOf(job, 'build').length === 1
    known.set(job, {
      written,
      graph: isOfOneRun ? graph : undefined,
      compiles: graph && distinctCompiles(graph),
    })
  }
  return known.get(job)!.compiles
}

/** The flags that were given, and all the words of the compile commands. */
export const flagsOf = (job: Job) => [
  ...job.build.cflags,
  ...job.build.cxxflags,
  ...(compilesOf(job) ?? []).flatMap(({ words }) => words),
]

/** A tree's graph, for one build. That which `compilesOf` has read is handed over, since reading a large one is slow. */
export function takeGraph(job: Job): Graph | undefined {
  const { graph, ...rest } = known.get(job) ?? {}
  if (!graph) return read(job)
  known.set(job, rest)
  return rest.written === generatedAt(job) ? graph : read(job)
}
