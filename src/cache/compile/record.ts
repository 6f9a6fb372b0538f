import type { Graph, Step } from '../../cmake/graph/graph.js'
import type { Job } from '../../cmake/job.js'
import { digest } from '../../host/digest.js'
import { lookUp } from '../../host/environment.js'
import { statOf } from '../../host/files.js'
import { forEachInParallel } from '../../host/parallel.js'
import { capture } from '../../host/process.js'
import { memo } from '../../spec/memo.js'
import type { CacheContext } from '../context.js'
import type { FileInfo } from '../inputs/files.js'
import { folderOf } from '../inputs/include-path.js'
import type { Headers, ObjectRecord } from '../store/manifest.js'
import { preprocessorArguments, type CompileCommand } from './compile-command.js'
import { completeReads, headersOf } from './headers.js'
import { databaseOf, objectFilesIn } from './object-files.js'
import { noteTimes } from './times.js'

/** A compile that has just run, and why it had to. */
export interface Compiled {
  step: Step
  command: CompileCommand
  miss: string
}

/** How far the times of files may be from those that the build system took. */
const SLACK_MILLISECONDS = 250

/** Whether a compile expands `__DATE__` or `__TIME__`, which one of its files mentions. */
async function readsTheClock({ build }: Job, command: CompileCommand, source: string): Promise<boolean> {
  if (command.cl) return true
  const args = [
    ...preprocessorArguments(command, source),
    '-Werror=date-time',
    '-Wsystem-headers',
    '-Wno-pedantic',
  ]
  const quiet = args.filter((arg) => arg !== '-w' && arg !== '-Werror')
  return !(await capture({ tool: command.driver, args: quiet, cwd: command.cwd, base: build.environment })).ok
}

/** Adds the objects of a finished build to the store, if what they were made from is certain. */
export async function recordObjects(
  context: CacheContext,
  job: Job,
  graph: Graph,
  compiled: Compiled[],
  seconds: number,
) {
  const { files, store, tallies } = context
  const shared = new Map<string, Headers>()
  const hasFixedDate = Boolean(lookUp(job.build.environment, 'SOURCE_DATE_EPOCH'))
  const databaseFor = memo(databaseOf)

  async function examine({ step, command }: Compiled): Promise<Omit<ObjectRecord, 'files'> | string> {
    const [report, object, source] = [
      graph.reportOf(step),
      statOf(step.outputs[0]!)!,
      files.info(step.inputs[0]!),
    ]
    if (!report || !source || object.ctimeMs > object.mtimeMs + SLACK_MILLISECONDS)
      return 'the build wrote to it afterwards'
    if (report.reads.length === 0 && !command.cl) return 'its compiler reported nothing'
    const paths = completeReads(step, report.reads, command, files)
    if (!paths) return 'a macro names a header that its compiler does not report'
    const reads = paths.flatMap((file) => files.info(file) ?? [])
    const all = [source, ...reads]

    const end = Math.min(object.mtimeMs, object.ctimeMs)
    const start = Math.min(end, end - (report.milliseconds ?? 0) + SLACK_MILLISECONDS)
    const isNewer = ({ path, changed }: FileInfo) =>
      changed > start && (changed > end || !graph.producerOf(path))
    if (reads.length < paths.length || all.some(isNewer)) return 'the build changed its inputs afterwards'
    if (all.some((file) => file.directives?.incbin)) return 'its assembler reads files that nothing reports'
    const isDated = all.some((file) => file.directives?.dated) && !(hasFixedDate && !command.cl)
    if (isDated && (await readsTheClock(job, command, source.path))) return 'it holds the date or the time'
    const database = databaseFor(command)
    if (database === '') return 'its debug database was not found'

    if (command.precompiled === 'makes' && command.isClang) noteTimes(context, [source.path, ...paths])
    const own = source.directives?.computed ? source.path : command.includePath.reachOf(source.path)
    const key = digest(command.signature, paths, own)
    if (!shared.has(key)) shared.set(key, headersOf(source.path, reads, command, files))
    // Make does not time its steps.
    tallies.objects.add(
      report.milliseconds === undefined ? seconds / compiled.length : report.milliseconds / 1000,
    )
    return {
      signature: command.signature,
      source,
      headers: shared.get(key)!,
      database,
      receipt: graph.receiptOf(step),
    }
  }

  const records = new Map<Step, Omit<ObjectRecord, 'files'>>()
  await forEachInParallel(compiled, job.parallel, async (each) => {
    const record = await examine(each)
    tallies.objects.miss(typeof record === 'string' ? record : each.miss)
    if (typeof record !== 'string') records.set(each.step, record)
  })

  // Only now, since a link changes the file's time, and a precompiled header is another step's input.
  const filesOf = objectFilesIn(graph)
  const keepDatabase = memo((file: string) => store.manifest.databases.set(file, store.add(file, 'copy')))
  for (const [step, record] of records) {
    const output = step.outputs[0]!
    const blobs = filesOf(step).map(
      (name) => [name, store.add(`${folderOf(output)}/${name}`, 'link')] as const,
    )
    store.manifest.objects.set(output, { ...record, files: Object.fromEntries(blobs) })
    if (record.database) keepDatabase(record.database)
  }
}
