import fs from 'node:fs'
import path from 'node:path'
import { keyOf } from '../../cmake/graph/graph.js'
import type { Job } from '../../cmake/job.js'
import { digest } from '../../host/digest.js'
import { entriesOf, readText, remove, withSlashes } from '../../host/files.js'
import type { CacheContext } from '../context.js'
import { folderOf, isSystemPath } from '../inputs/files.js'
import { isMiss, Miss, type MissReason } from '../misses.js'
import type { CheckRecord } from '../store/manifest.js'
import { valueIn, valuesIn, type Fields } from './channel.js'
import { commandsOfCheck, isRefusal, listingNinja, toolIn } from './check-commands.js'
import { inputsOfCheck, lastingSources, type Check, type CheckInputs } from './check-inputs.js'
import { CheckScripts } from './check-scripts.js'
import { environmentOf, lastingFields } from './check-settings.js'
import { readCall, type TryCompileCall } from './try-compile.js'

/**
 * Remembers each configure check by its own question. An answer is given again if the same commands would run on the
 * same sources, with the same compiler, and the same headers and libraries on the search paths.
 */
export class Checks {
  private readonly scripts
  private running?: { check: Check; miss: Miss; started: number }

  constructor(private readonly context: CacheContext) {
    this.scripts = new CheckScripts(context.files)
  }

  /** `file` is for the output of a check that is cached. */
  async ask(job: Job, command: string, fields: Fields, file: string): Promise<string[]> {
    const { build } = job
    const { files, store, tallies, asked } = this.context
    files.refresh('project')
    const call = command === 'identify' ? identification(fields) : readCall(fields)
    const scripts = this.scripts.of(fields)
    if (isMiss(call) || !scripts) {
      tallies.checks.miss(isMiss(call) ? call : Miss.ToolchainFile)
      return ['plain']
    }
    if (scripts.variables.some((name) => valueIn(fields, `read ${name}`) === undefined))
      return ['environment', ...scripts.variables]

    const question = digest(
      command,
      lastingFields(fields, build.environment),
      call.sources,
      scripts.fingerprints,
    )
    const compilers = fields.flatMap(([name, value]) =>
      /^CMAKE_\w+_COMPILER$/.test(name) && value ? [value] : [],
    )
    const check: Check = { ...call, question, compilers, env: environmentOf(fields, build.environment) }
    asked.add(question)

    const record = store.manifest.checks.get(question)
    const inputs = record && (await this.inputsOf(check, record.commands))
    if (record && typeof inputs === 'object' && record.inputs === this.fingerprintOf(inputs)) {
      tallies.checks.hits++
      return this.replay(check, record, file)
    }
    store.manifest.checks.delete(question)
    const miss = record ? Miss.SearchPathChanged : Miss.New
    this.running = { check, miss, started: performance.now() }
    return ['run', ...listingNinja(job, valueIn(fields, 'CMAKE_MAKE_PROGRAM'), folderOf(file))]
  }

  /** Takes the result of the check that was just run. */
  async learn(fields: Fields, channel: string): Promise<void> {
    const { store, tallies } = this.context
    const { check, miss, started } = this.running!
    const { identifies, copy } = check
    const output = valueIn(fields, 'output') ?? ''
    const names = valueIn(fields, 'files')?.split(';').filter(Boolean) ?? []
    const passed = identifies ? names.length > 0 : valueIn(fields, 'result') === 'TRUE'
    const produced = identifies
      ? names.map((name) => path.join(identifies.folder, name))
      : passed && copy
        ? [copy]
        : []
    const isVerdict = passed ? produced.every((file) => fs.existsSync(file)) : isRefusal(output)
    const commands = commandsOfCheck(output, channel)
    const inputs = isVerdict ? await this.inputsOf(check, commands) : Miss.FailedByAccident
    tallies.checks.miss(isMiss(inputs) ? inputs : miss)
    if (isMiss(inputs)) return
    const files = Object.fromEntries(produced.map((file) => [path.basename(file), store.add(file)]))
    store.manifest.checks.set(check.question, {
      inputs: this.fingerprintOf(inputs),
      covers: inputs.files.filter((file) => !isSystemPath(file)),
      passed,
      commands,
      output,
      files,
    })
    tallies.checks.add((performance.now() - started) / 1000)
  }

  private async inputsOf(check: Check, lines: string[]): Promise<CheckInputs | MissReason> {
    const commands = check.identifies ? [check.identifies.words] : lines.map(toolIn)
    return commands.every((words) => words !== undefined)
      ? inputsOfCheck(check, commands, this.context)
      : Miss.NeedsShell
  }

  private fingerprintOf({ files, tools }: CheckInputs): string {
    return digest(
      tools,
      files.map((file) => file + this.context.files.hash(file)),
    )
  }

  /** Leaves the files as the check itself would. */
  private replay(check: Check, { passed, output, files }: CheckRecord, outputFile: string): string[] {
    for (const [name, blob] of Object.entries(files))
      this.context.store.restore(blob, check.copy ?? path.join(check.identifies!.folder, name))
    if (check.scratch) fs.mkdirSync(check.scratch, { recursive: true })
    for (const { name } of entriesOf(check.scratch ?? '')) remove(`${check.scratch}/${name}`)
    fs.writeFileSync(outputFile, output)
    const listed = check.identifies ? Object.keys(files) : lastingSources(check).map(({ name }) => name)
    return ['cached', passed ? 'TRUE' : 'FALSE', outputFile, ...listed]
  }
}

/** The compile by which CMake tells what a compiler is. */
function identification(fields: Fields): TryCompileCall & Pick<Check, 'identifies'> {
  const words = valuesIn(fields, 'arg')
  const source = words.at(-1)!
  return {
    sources: [{ name: source, text: readText(source) ?? '', path: keyOf('/', source) }],
    identifies: { words, folder: withSlashes(path.dirname(source)) },
  }
}
