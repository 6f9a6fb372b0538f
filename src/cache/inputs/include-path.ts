import { keyOf } from '../../cmake/graph/graph.js'
import { readText } from '../../host/files.js'
import { memo } from '../../spec/memo.js'
import { withoutComments } from './directives.js'
import type { Files } from './files.js'

export const folderOf = (file: string) => file.slice(0, file.lastIndexOf('/'))

/** What a file defines a macro as. */
function definitionsIn(file: string, macro: string): string[] {
  const text = readText(file) ?? ''
  if (!text.includes(macro)) return []
  const definition = new RegExp(`^[ \\t]*#[ \\t]*define[ \\t]+${macro}\\b(.*)`, 'gm')
  return [...withoutComments(text).matchAll(definition)].map((each) => each[1]!.trim())
}

/**
 * The folders in which a compiler looks for headers. It answers with every file that an `#include` could find, whatever
 * the order of the search and the conditions around the line, so its answers are too wide and never too narrow.
 */
export class IncludePath {
  private readonly defined = new Map<string, string[]>()
  private epoch = -1
  private inFolders!: (name: string) => string[]
  private foundBy!: (file: string) => string[]

  constructor(
    private readonly files: Files,
    readonly folders: string[],
    private readonly frameworks: string[],
  ) {}

  /** The files that a name could mean, given with its opening `<` or `"`, in a file of the folder `from`. */
  resolve(name: string, from: string): string[] {
    this.renew()
    const beside = name.startsWith('"') ? keyOf(from, name.slice(1)) : undefined
    const found = this.inFolders(name.slice(1))
    return beside && this.files.exists(beside) ? [beside, ...found] : found
  }

  /** The files that a file's `#include` and `__has_include` lines could find. */
  reachOf(file: string): string[] {
    this.renew()
    return this.foundBy(file)
  }

  /**
   * All that some files could include, themselves too. Undefined if a macro names a header and we cannot tell which,
   * unless that happens in a `trusted` folder.
   */
  closure(roots: string[], macros: string[], trusted: string[] = []): Set<string> | undefined {
    const all = new Set(roots)
    for (let size = 0; size < all.size;) {
      for (const file of all) for (const found of this.reachOf(file)) all.add(found)
      size = all.size
      for (const file of [...all]) {
        for (const macro of this.files.info(file)?.directives?.computed ?? []) {
          const values = [
            ...macros.flatMap((each) => (each.startsWith(`${macro}=`) ? each.slice(macro.length + 1) : [])),
            ...[...all].flatMap((other) => this.definitions(other, macro)),
          ]
          for (const value of values) {
            if (/^[<"][^>"]+[>"]$/.test(value))
              for (const found of this.resolve(value.slice(0, -1), folderOf(file))) all.add(found)
            else if (!trusted.some((folder) => file.startsWith(`${folder}/`))) return undefined
          }
        }
      }
    }
    return all
  }

  private definitions(file: string, macro: string): string[] {
    const key = `${this.files.hash(file)} ${macro}`
    if (!this.defined.has(key)) this.defined.set(key, definitionsIn(file, macro))
    return this.defined.get(key)!
  }

  private renew(): void {
    const { files } = this
    if (this.epoch === files.epoch) return
    this.epoch = files.epoch
    this.inFolders = memo((name: string) => {
      const inFramework = name.replace('/', '.framework/Headers/')
      return [
        ...this.folders.map((folder) => keyOf(folder, name)),
        ...this.frameworks.map((folder) => keyOf(folder, inFramework)),
      ].filter((file) => files.exists(file))
    })
    this.foundBy = memo((file: string) => {
      const { includes = [], probes = [] } = files.info(file)?.directives ?? {}
      const from = folderOf(file)
      return [...includes, ...probes].flatMap((name) => this.resolve(name, from))
    })
  }
}
