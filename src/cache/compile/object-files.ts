import path from 'node:path'
import { keyOf, type Graph, type Step } from '../../cmake/graph/graph.js'
import { entriesOf, statOf } from '../../host/files.js'
import { memo } from '../../spec/memo.js'
import { folderOf } from '../inputs/include-path.js'
import type { CompileCommand } from './compile-command.js'

/** What stands beside an object without being the compiler's work. */
const NOT_COMPILED = /\.(make|cmake|txt|ts|internal|stamp|rsp|gcda|modmap|ddi(\.\w+)?|pdb|[ch](xx)?)$/

const withoutEnding = (name: string) => name.slice(0, Math.max(name.lastIndexOf('.'), 0))

/** Gives the names of a step's object and of what the compiler wrote beside it, such as a `.gcno` or a `.dwo`. */
export function objectFilesIn(graph: Graph): (step: Step) => string[] {
  const byStem = memo((folder: string) => {
    const names = entriesOf(folder).flatMap((entry) => (entry.isFile() ? [entry.name] : []))
    const kindOf = (name: string) => graph.producerOf(keyOf(folder, name))?.kind ?? 'alias'
    const objects = new Map(
      names
        .filter((name) => kindOf(name) === 'compile')
        .map((name) => [withoutEnding(keyOf(folder, name)), [name]]),
    )
    for (const name of names.filter((each) => kindOf(each) === 'alias' && !NOT_COMPILED.test(each))) {
      let stem = name
      while ((stem = withoutEnding(stem)) && !objects.has(keyOf(folder, stem)));
      objects.get(keyOf(folder, stem))?.push(name)
    }
    return objects
  })
  return ({ outputs: [output] }) =>
    byStem(folderOf(output!)).get(withoutEnding(output!)) ?? [path.basename(output!)]
}

/** The debug database that MSVC shares among a target's objects: undefined if there is none, empty if it is lost. */
export function databaseOf({ cl, isClang, args, cwd }: CompileCommand): string | undefined {
  if (!cl || isClang || !/^.Z[iI]$/.test(args.findLast((arg) => /^[-/]Z[iI7]$/.test(arg)) ?? ''))
    return undefined
  const given = keyOf(cwd, args.findLast((arg) => /^[-/]Fd/.test(arg))?.slice(3) ?? '.')
  if (statOf(given)?.isFile()) return given
  const found = entriesOf(given).find(({ name }) => /^vc\d+\.pdb$/i.test(name))
  return found ? keyOf(given, found.name) : ''
}
