import { keyOf, type Step } from '../../cmake/graph/graph.js'
import { isBelow } from '../../host/listing.js'
import type { FileInfo, Files, FileState } from '../inputs/files.js'
import { folderOf } from '../inputs/include-path.js'
import type { Headers } from '../store/manifest.js'
import type { CompileCommand } from './compile-command.js'

/** The files that a command names: response files, forced headers and what was precompiled from them. */
function namedBy({ paths, forced, includePath, cwd, precompiled }: CompileCommand, files: Files): string[] {
  const headers = forced
    .flatMap((name) => (precompiled === 'makes' ? name : [name, `${name}.gch`]))
    .flatMap((name) => includePath.resolve(`"${name}`, cwd))
  return [...paths.filter((file) => files.exists(file)), ...headers]
}

/** Every file that exists now, and that some files' directives or their command could lead to. */
function candidatesOf(reads: readonly string[], command: CompileCommand, files: Files): Set<string> {
  const { includePath } = command
  const candidates = new Set(namedBy(command, files))
  for (const file of reads) for (const found of includePath.reachOf(file)) candidates.add(found)
  // Where a macro names a header, any header that was read may be the one.
  for (const from of reads.filter((file) => files.info(file)?.directives?.computed).map(folderOf)) {
    for (const folder of includePath.folders)
      for (const file of reads.filter((each) => isBelow(folder, each)))
        for (const found of includePath.resolve(`"${file.slice(folder.length + 1)}`, from))
          candidates.add(found)
  }
  return candidates
}

/** All that a compile read beside its source, from the compiler's report. Undefined if that cannot be known. */
export function completeReads(
  step: Step,
  reported: readonly string[],
  command: CompileCommand,
  files: Files,
): string[] | undefined {
  const { includePath, macros, probe, cwd } = command
  const named = [
    ...step.inputs.filter((file) => file !== step.moduleMap && files.exists(file)),
    ...namedBy(command, files),
  ]
  const known = [...named, ...reported.map((file) => keyOf(cwd, file))]
  const reads = command.reportIsPartial ? includePath.closure(known, macros, probe.folders) : new Set(known)
  // The answer of __has_include depends on a file that need not be read.
  for (const file of reads ?? []) {
    for (const name of files.info(file)?.directives?.probes ?? [])
      for (const found of includePath.resolve(name, folderOf(file))) reads!.add(found)
  }
  reads?.delete(step.inputs[0]!)
  return reads && [...reads]
}

/** The headers of a compile that has just run. */
export function headersOf(source: string, reads: FileInfo[], command: CompileCommand, files: Files): Headers {
  const paths = [source, ...reads.map(({ path }) => path)]
  const unread = candidatesOf(paths, command, files)
  for (const file of paths) unread.delete(file)
  return { read: reads, unread: [...unread] }
}

/** How the headers of an object differ from what they were. */
export interface Difference {
  /** As they were. */
  changed: FileState[]
  /** A new file that an `#include` may find in place of the one that it found. */
  appeared?: string
}

export function compareHeaders({ read, unread }: Headers, command: CompileCommand, files: Files): Difference {
  const changed = read.filter(({ path, hash }) => files.hash(path) !== hash)
  const paths = read.map(({ path }) => path)
  const candidates = candidatesOf(paths, command, files)
  for (const file of [...paths, ...unread]) candidates.delete(file)
  return { changed, appeared: [...candidates][0] }
}

/** The same for the lines of the source itself, which the other users of these headers do not share. */
export function appearedFor(
  source: string,
  { read, unread }: Headers,
  command: CompileCommand,
  files: Files,
) {
  const isComputed = files.info(source)?.directives?.computed
  const found = isComputed
    ? [...candidatesOf([source, ...read.map(({ path }) => path)], command, files)]
    : command.includePath.reachOf(source)
  return found.find(
    (file) => file !== source && !read.some(({ path }) => path === file) && !unread.includes(file),
  )
}
