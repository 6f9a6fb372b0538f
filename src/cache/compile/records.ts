import path from 'node:path'
import type { Step } from '../../cmake/graph/graph.js'
import { digest } from '../../host/digest.js'
import { realPath, statOf } from '../../host/files.js'
import { memo } from '../../util/memo.js'
import type { CacheContext } from '../context.js'
import { Miss, type Lookup } from '../misses.js'
import type { ObjectRecord, Preprocessed } from '../store/manifest.js'
import {
  hasForeignPch,
  databaseOf,
  otherInputsOf,
  outputsOf,
  type CompileCommand,
} from './compile-command.js'
import type { ReadsNow } from './reads.js'
import { noteTimes, restoreTimes } from './times.js'

/** A compile whose command is known. */
export interface Compile {
  step: Step
  command: CompileCommand
  /** A fingerprint of all that it depends on, but for what the preprocessor reads and is told. */
  signature: string
  /** The files that are part of that. */
  otherInputs: string[]
  hasForeignPch: boolean
}

/** What is known of a compile that has just run. */
export interface CompileResult {
  printed: string
  milliseconds?: number
  commandHash?: string
  /** The files that it told the build system of. */
  reads?: readonly string[]
}

/** How far the times of files may be from those that the build system took. */
const SLACK_MILLISECONDS = 250

export const pathsOf = ({ source, headers }: Preprocessed) =>
  [source, ...headers.read].map((file) => file.path)

/** Clang refuses a precompiled header whose inputs have other dates. */
const isTimed = ({ precompiled, probe }: CompileCommand) => precompiled === 'makes' && probe.isClang

/** The store's objects: which one is valid for a compile, and how a new one gets in. */
export class Records {
  private readonly bySource = new Map<string, ObjectRecord[]>()
  private readonly restoredDatabases = new Set<string>()
  private readonly writtenDatabases = new Set<string>()
  private readonly real = memo((file: string) => realPath(file))

  constructor(private readonly context: CacheContext) {
    for (const record of context.store.manifest.objects.values()) this.index(record)
  }

  /** The records of a source, whatever target they were made for. */
  of({ inputs: [source] }: Step): ObjectRecord[] {
    return this.bySource.get(source!) ?? []
  }

  compileOf(step: Step, command: CompileCommand, pchMaker?: CompileCommand): Compile {
    const { files } = this.context
    const otherInputs = otherInputsOf(step, command, files)
    const others = otherInputs.map((file) => [file, files.hash(file)])
    const object = command.sees.has('object path') ? step.outputs[0] : ''
    return {
      step,
      command,
      otherInputs,
      hasForeignPch: hasForeignPch(step, command, otherInputs, pchMaker),
      signature: command.signature + (object || others[0] ? digest(object, others) : ''),
    }
  }

  /** Looks for the record of the same command on the same files. A miss lists the files that changed, if that is why. */
  byInputs(
    { step, command, signature }: Compile,
    now: ReadsNow,
  ): Lookup<ObjectRecord> & { changes: string[] } {
    let reason = this.of(step).length > 0 ? Miss.CommandChanged : Miss.New
    for (const record of this.of(step)) {
      if (record.signature !== signature) {
        if (record.signature.startsWith(command.signature)) reason = Miss.OtherInputChanged
        continue
      }
      if (record.allFlags !== command.allFlags) continue
      const changes = now.changes(record, command)
      for (const file of changes) this.context.changed.add(file)
      if (changes.length === 0)
        return record.dated ? { hit: false, reason: Miss.Dated, changes } : { hit: true, record, changes }
      return {
        hit: false,
        reason: changes[0] === record.source.path ? Miss.SourceChanged : Miss.HeaderChanged,
        changes,
      }
    }
    return { hit: false, reason, changes: [] }
  }

  /** The result of a compile that saw the same, though its files or its preprocessor's flags were others. */
  byText(
    { step, command, signature }: Compile,
    { text }: Preprocessed,
    now: ReadsNow,
  ): ObjectRecord | undefined {
    return this.of(step).find((record) => {
      if (record.signature !== signature || record.text !== text) return false
      // A message quotes lines, with their comments.
      const isQuoted = (file: string) =>
        record.printed?.toLowerCase().includes(path.basename(file).toLowerCase())
      return !record.printed || !now.changes(record, command).some(isQuoted)
    })
  }

  /** Puts a record's files in place, or gives the reason why they would not do. */
  restore({ step, command }: Compile, record: ObjectRecord): Miss | undefined {
    const { store } = this.context
    const { database } = record
    if (isTimed(command) && !restoreTimes(this.context, pathsOf(record))) return Miss.Pch
    if (database && !this.restoredDatabases.has(database)) {
      const blob = store.manifest.databases.get(database)
      if (!blob || statOf(database)) return Miss.Pdb
      store.restore(blob, database)
      this.restoredDatabases.add(database)
    }
    const outputs = outputsOf(step, command)
    for (const [at, blob] of record.blobs.entries()) store.restore(blob, outputs[at]!)
    store.manifest.objects.set(step.outputs[0]!, record)
    return undefined
  }

  /** Takes in an object that has just been made from `seen`, or gives the reason why that is not certain. */
  add(
    { step, command, signature, otherInputs, hasForeignPch }: Compile,
    seen: Preprocessed,
    outcome: CompileResult,
  ): Miss | undefined {
    const { files, store } = this.context
    const { printed, milliseconds = 0, commandHash } = outcome
    const outputs = outputsOf(step, command).filter((file) => !file.endsWith('.dwo') || statOf(file))
    if (!outputs.every((file) => statOf(file)?.isFile())) return Miss.WrittenByBuild
    const { mtimeMs: end, ctimeMs } = statOf(outputs[0]!)!
    if (ctimeMs > end + SLACK_MILLISECONDS) return Miss.WrittenByBuild
    const start = Math.min(end, milliseconds > 0 ? end - milliseconds + SLACK_MILLISECONDS : end)
    if (files.changedAfter([...pathsOf(seen), ...otherInputs], start)) return Miss.WrittenByBuild
    if (hasForeignPch && !this.areAmong(outcome.reads, [...pathsOf(seen), ...otherInputs])) return Miss.Pch
    if (seen.dated && new Date(start - SLACK_MILLISECONDS).getDate() !== new Date().getDate())
      return Miss.Dated
    const database = databaseOf(command)
    if (database === '') return Miss.Pdb

    if (database) this.writtenDatabases.add(database)
    if (isTimed(command)) noteTimes(this.context, pathsOf(seen))
    const blobs = outputs.map((file) => store.add(file))
    const { allFlags, commandLine } = command
    const record = {
      ...seen,
      otherInputs: otherInputs.length > 0 ? otherInputs : undefined,
      signature,
      allFlags,
      commandLine,
      blobs,
      printed: printed || undefined,
      commandHash,
      database,
    }
    store.manifest.objects.set(step.outputs[0]!, record)
    this.index(record)
    return undefined
  }

  /** After some compiles: keeps the debug databases that they added to. */
  addDatabases(): void {
    const { store } = this.context
    for (const file of this.writtenDatabases) store.manifest.databases.set(file, store.add(file))
    this.writtenDatabases.clear()
  }

  private areAmong(reads: CompileResult['reads'], known: string[]): boolean {
    const real = new Set(known.map(this.real))
    return reads?.every((file) => real.has(this.real(file))) ?? false
  }

  private index(record: ObjectRecord): void {
    this.bySource.set(record.source.path, [record, ...(this.bySource.get(record.source.path) ?? [])])
  }
}
