import { detected } from '../../cmake/cache-file.js'
import { buildCommand } from '../../cmake/commands.js'
import type { Graph, Step } from '../../cmake/graph/graph.js'
import type { Job } from '../../cmake/job.js'
import { mergeEnvironments } from '../../host/environment.js'
import { inTemporaryFolder } from '../../host/files.js'
import type { CacheContext } from '../context.js'
import { isMiss, type MissReason } from '../misses.js'
import { pchMakers, readCompileCommand, whyNotThisSource, type CompileCommand } from './compile-command.js'
import { Preprocessor } from './preprocess.js'
import { ReadsNow } from './reads.js'
import type { Compile, Records } from './records.js'

/** A view of the files and the commands. It remembers its answers, so it serves only while no file changes. */
export interface Snapshot {
  readsNow: ReadsNow
  preprocessor: Preprocessor
  compileOf: (step: Step) => Promise<Compile | MissReason>
}

/** Gives a function that runs some work with a new snapshot of one build directory. */
export function snapshotsOf({ files, compilers }: CacheContext, job: Job, graph: Graph, records: Records) {
  const { base, env } = buildCommand(job)
  const drivers = detected(graph.tree, job.cmake.version, 'COMPILER')
  const toolset = { compilers, drivers, tree: graph.tree, env: mergeEnvironments([base, env]) }
  const pchMakerOf = pchMakers(graph.steps)

  return <T>(work: (snapshot: Snapshot) => Promise<T>): Promise<T> => {
    const commands = new Map<string, Promise<CompileCommand | MissReason>>()
    function commandOf(step: Step) {
      const key = `${step.language} ${step.command}`
      if (!commands.has(key)) commands.set(key, readCompileCommand(step, toolset))
      return commands.get(key)!
    }
    async function compileOf(step: Step) {
      const command = await commandOf(step)
      if (isMiss(command)) return command
      const maker = pchMakerOf(step)
      const makerCommand = maker && (await commandOf(maker))
      return (
        whyNotThisSource(step, command) ??
        records.compileOf(step, command, isMiss(makerCommand) ? undefined : makerCommand)
      )
    }
    const readsNow = new ReadsNow(files)
    return inTemporaryFolder((folder) =>
      work({ readsNow, compileOf, preprocessor: new Preprocessor(files, readsNow, folder) }),
    )
  }
}
