import fs from 'node:fs'
import path from 'node:path'
import { keyOf } from '../../cmake/graph/graph.js'
import type { Job } from '../../cmake/job.js'
import { commandWords } from '../../host/command-words.js'
import { digest } from '../../host/digest.js'
import type { Environment } from '../../host/environment.js'
import { entriesOf, readText, remove, withSlashes } from '../../host/files.js'
import { atLeast } from '../../toolchain/cmake-tool.js'
import type { CacheContext } from '../context.js'
import { withResponseFiles } from '../inputs/command-line.js'
import { readDirectives } from '../inputs/directives.js'
import { folderOf } from '../inputs/include-path.js'
import type { CheckRecord } from '../store/manifest.js'
import { hand, valueIn, valuesIn, type Fields } from './channel.js'
import { canRunFrom, commandsOfCheck, listingNinja } from './check-commands.js'
import { environmentOf, loadedScripts } from './check-settings.js'
import { languageOf, readCall, type Call } from './try-compile.js'

/** A check, at the moment when it would run. */
interface Check extends Call {
  /** A fingerprint of all that decides which commands it runs. */
  question: string
  compilers: string[]
  env: Environment
  /** For compiler detection, which shows no commands: its only one, and the folder that it writes to. */
  identifies?: { words: string[]; folder: string }
}

/** A failure of the machine is no answer. */
const ACCIDENT = /Killed|No space left|internal compiler error|Cannot allocate memory|Resource temporarily/

/** CMake gives each check a folder and a target with random names. */
const isScratch = (file: string) => /cmtc_|\/cmakescratch\/|\/cmaketmp\//i.test(file)

/**
 * Remembers each configure check by its own question. An answer is given again if the same commands would run on the
 * same sources, with the same compiler, and the same headers and libraries within reach.
 */
export class Checks {
  /** The questions of this run. The answers to others are of no more use. */
  readonly asked = new Set<string>()

  private running?: { check: Check; miss: string; started: number }

  constructor(private readonly context: CacheContext) {}

  async ask(job: Job, command: string, fields: Fields, channel: string): Promise<string[]> {
    const { build, cmake } = job
    const { files, store, tallies } = this.context
    files.refresh('project')
    const call = command === 'identify' ? identification(fields) : readCall(command, fields, channel)
    if (
      typeof call === 'string' ||
      (command === 'try_run' && !(atLeast(cmake, '3.25') && canRunFrom(channel)))
    ) {
      tallies.checks.miss(typeof call === 'string' ? call : 'only CMake can run its program')
      return ['plain']
    }
    const env = environmentOf(fields, build.environment)
    const left = entriesOf(call.scratch ?? '').map(({ name }) => [
      name,
      files.hash(`${call.scratch}/${name}`),
    ])
    const question = digest(command, fields, call.sources, left, loadedScripts(fields, files, env))
    const compilers = fields.flatMap(([name, value]) =>
      /^CMAKE_\w+_COMPILER$/.test(name) && value ? [value] : [],
    )
    const check: Check = { ...call, question, compilers, env }
    this.asked.add(question)

    const record = store.manifest.checks.get(question)
    if (record && record.reach === (await this.reachOf(check, record.commands))) {
      tallies.checks.kept++
      return this.replay(check, record, channel)
    }
    const miss = record ? 'a header or library within reach changed' : 'not asked before'
    store.manifest.checks.delete(question)
    this.running = { check, miss, started: performance.now() }
    return ['run', ...listingNinja(job, valueIn(fields, 'CMAKE_MAKE_PROGRAM'), channel)]
  }

  /** Takes the result of the check that was just run. */
  async learn(fields: Fields, channel: string): Promise<void> {
    const { store, tallies } = this.context
    const { check, miss, started } = this.running!
    const output = valueIn(fields, 'output') ?? ''
    const produced = check.identifies
      ? valueIn(fields, 'files')!
          .split(';')
          .filter(Boolean)
          .map((name) => path.join(check.identifies!.folder, name))
      : check.copy
        ? [check.copy]
        : []
    const passed = check.identifies ? produced.length > 0 : valueIn(fields, 'result') === 'TRUE'
    const isAnswer = passed ? produced.every((file) => fs.existsSync(file)) : !ACCIDENT.test(output)
    const commands = commandsOfCheck(output, channel)
    const reach = isAnswer && (await this.reachOf(check, commands))
    tallies.checks.miss(reach ? miss : 'what it reads is not certain')
    if (!reach) return
    const kept = (passed ? produced : []).map(
      (file) => [path.basename(file), store.add(file, 'copy')] as const,
    )
    // With the old keyword, try_run gives the output of the compiler and of the program as one.
    const compiling =
      check.copy?.endsWith('program') && passed
        ? output.replace(/(.*cmTC_.*\n+)(?![^]*cmTC_)[^]*/, '$1')
        : output
    store.manifest.checks.set(check.question, {
      reach,
      passed,
      commands,
      output: compiling,
      files: Object.fromEntries(kept),
    })
    tallies.checks.add((performance.now() - started) / 1000)
  }

  /** Leaves the files as the check itself would. */
  private replay(check: Check, { passed, output, files }: CheckRecord, channel: string): string[] {
    for (const [name, blob] of Object.entries(files))
      this.context.store.restore(blob, check.copy ?? path.join(check.identifies!.folder, name), 'copy')
    if (check.scratch) fs.mkdirSync(check.scratch, { recursive: true })
    for (const { name } of entriesOf(check.scratch ?? '')) remove(`${check.scratch}/${name}`)
    const lasting = check.sources.flatMap(({ name, path: file }) => (file && !isScratch(file) ? [name] : []))
    hand(channel, 'output', output)
    hand(channel, 'sources', lasting.join(';'))
    return ['kept', passed ? 'TRUE' : 'FALSE', ...(check.identifies ? Object.keys(files) : check.runArgs)]
  }

  /** A fingerprint of all that the commands of a check could read now; undefined if that cannot be known. */
  private async reachOf(check: Check, commands: string[]): Promise<string | undefined> {
    const { compilers, files, libraries } = this.context
    const reach = []
    let compiles = false
    for (const words of check.identifies
      ? [check.identifies.words]
      : commands.map((line) => withResponseFiles(commandWords(line), '/'))) {
      if (words.some((word) => /^@.*(?<!modmap)$|`|\$\(/.test(word))) return undefined
      const at = check.identifies ? 0 : compilers.driverIn(words, check.compilers)
      const source = at < 0 ? undefined : words.findLast(languageOf)
      const outside = words.filter((word) => !isScratch(word) && word !== source)
      if (source) {
        const headers = await this.headersOf(check, words, at, languageOf(source)!)
        if (!headers) return undefined
        compiles = true
        reach.push(headers)
      }
      if (source && (!check.identifies || words.includes('-c'))) continue
      const isCl = words.some((word) => /^[-/]nologo$/.test(word))
      reach.push(await libraries.reachOf(outside, isCl ? undefined : words[at], check.env))
    }
    return compiles
      ? digest(
          reach,
          check.sources.map(({ path: file }) => file && !isScratch(file) && files.hash(file)),
        )
      : undefined
  }

  private async headersOf({ sources, env }: Check, words: string[], at: number, language: string) {
    const { compilers, files } = this.context
    const { includePath, probe, forced, macros, paths } = await compilers.read(words, at, '/', language, env)
    const roots = forced.flatMap((name) => includePath.resolve(`"${name}`, '/'))
    for (const { text, path: file } of sources) {
      const {
        includes,
        probes = [],
        computed = [],
        dated,
        incbin,
      } = readDirectives(Buffer.from(text).toString('latin1'))
      if (dated ?? incbin) return undefined
      // Only a source that is still there can be searched for the macros that name its headers.
      if (file && !isScratch(file)) roots.push(file)
      else if (computed.length > 0) return undefined
      else
        for (const name of [...includes, ...probes])
          roots.push(...includePath.resolve(name, folderOf(file ?? '/-/-')))
    }
    const headers =
      probe.understood &&
      includePath.closure(
        roots.filter((file) => !isScratch(file)),
        macros,
      )
    if (!headers || [...headers].some((file) => files.info(file)?.directives?.incbin)) return undefined
    const named = paths.filter((file) => !isScratch(file) && files.exists(file))
    return [probe.identity, [...headers, ...named].map((file) => file + files.hash(file))]
  }
}

/** The compile by which CMake tells what a compiler is. */
function identification(fields: Fields): Call & Pick<Check, 'identifies'> {
  const words = valuesIn(fields, 'arg')
  const source = words.at(-1)!
  return {
    sources: [{ name: source, text: readText(source) ?? '', path: keyOf('/', source) }],
    runArgs: [],
    identifies: { words, folder: withSlashes(path.dirname(source)) },
  }
}
