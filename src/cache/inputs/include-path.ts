import { readText } from '../../host/files.js'
import { isBelow } from '../../host/listing.js'
import { memo } from '../../util/memo.js'
import { definitionsIn } from './directives.js'
import { fileIn, folderOf, type Files } from './files.js'

/**
 * The folders in which a compiler looks for headers. It answers with every file that an `#include` could find, whatever
 * the order of the search and the conditions around the line, so its answers are too wide and never too narrow.
 */
export class IncludePath {
  private readonly defined = new Map<string, string[]>()
  private epoch = -1
  private systemEpoch = -1
  private inSystem!: (name: string) => string[]
  private inFolders!: (name: string) => string[]
  private foundBy!: (file: string) => string[]

  constructor(
    private readonly files: Files,
    readonly folders: string[],
    private readonly frameworks: string[],
    private readonly searchesWidely: boolean,
  ) {}

  /** The files that a name could mean, given with its opening `<` or `"`, in a file of the folder `from`. */
  resolve(name: string, from: string): string[] {
    this.renew()
    const beside = name.startsWith('"') ? fileIn(from, name.slice(1)) : undefined
    const found = this.inFolders(name.slice(1))
    return beside && this.files.exists(beside) ? [beside, ...found] : found
  }

  /**
   * The files that the directives of one compile's files could find. `starts` are the folders of its other files.
   * `isOpen` says that a macro names a header, and that we cannot tell which. Only with the command's `macros` do we try.
   */
  candidatesFor(
    reads: string[],
    starts: string[] = [],
    macros?: string[],
  ): { found: Set<string>; isOpen: boolean } {
    this.renew()
    const found = new Set<string>()
    const wide = this.searchesWidely ? [...new Set([...starts, ...reads.map(folderOf)])] : undefined
    let isOpen = false
    for (const file of reads) {
      for (const each of this.foundBy(file)) found.add(each)
      const { includes = [], computed = [] } = this.files.info(file)?.directives ?? {}
      if (!wide && computed.length === 0) continue
      const values = computed.flatMap((macro) => (macros ? this.valuesOf(macro, reads, macros) : macro))
      const named = values.flatMap((value) => (/^[<"][^>"]+[>"]$/.test(value) ? value.slice(0, -1) : []))
      isOpen ||= named.length < values.length
      for (const name of [...named, ...includes.filter((each) => each.startsWith('"'))])
        for (const from of wide ?? [folderOf(file)])
          for (const each of this.resolve(name, from)) found.add(each)
    }
    return { found, isOpen }
  }

  /** The files that have the name of one that was read, in any folder. A macro may have named it. */
  namesakesOf(reads: string[]): string[] {
    const computing = reads.filter(
      (file) => this.searchesWidely || this.files.info(file)?.directives?.computed,
    )
    const starts = [...new Set(computing.map(folderOf))]
    return this.folders.flatMap((folder) =>
      reads
        .filter((file) => isBelow(folder, file))
        .flatMap((file) => starts.flatMap((from) => this.resolve(`"${file.slice(folder.length + 1)}`, from))),
    )
  }

  /** All that some files could include, themselves too. Undefined if that cannot be told. */
  closure(roots: string[], macros: string[], starts?: string[]): Set<string> | undefined {
    const all = new Set(roots)
    let size = 0
    while (size < all.size) {
      this.renew()
      for (const file of all) for (const found of this.foundBy(file)) all.add(found)
      size = all.size
      const { found, isOpen } = this.candidatesFor([...all], starts, macros)
      if (isOpen) return undefined
      for (const file of found) all.add(file)
    }
    return all
  }

  /** All that a macro is defined as, by the command or by any of the files. */
  private valuesOf(macro: string, reads: string[], macros: string[]): string[] {
    const among = (all: string[]) =>
      all.flatMap((each) => (each.startsWith(`${macro}=`) ? each.slice(macro.length + 1) : []))
    const inFile = (file: string) => {
      const key = `${this.files.hash(file)} ${macro}`
      if (!this.defined.has(key)) {
        const text = readText(file) ?? ''
        this.defined.set(key, text.includes(macro) ? among(definitionsIn(text)) : [])
      }
      return this.defined.get(key)!
    }
    return [...among(macros), ...reads.flatMap(inFile)]
  }

  private renew(): void {
    const { files } = this
    if (this.epoch === files.epoch) return
    this.epoch = files.epoch
    const among = (folders: string[], name: string) => {
      const [start] = name.split('/', 1)
      return folders
        .flatMap((folder) => (files.mayHold(folder, start!) ? fileIn(folder, name) : []))
        .filter((file) => files.exists(file))
    }
    const system = this.folders.filter((folder) => files.isInSystem(folder))
    const others = this.folders.filter((folder) => !system.includes(folder))
    if (this.systemEpoch !== files.systemEpoch) this.inSystem = memo((name: string) => among(system, name))
    this.systemEpoch = files.systemEpoch
    this.inFolders = memo((name: string) => [
      ...among(others, name),
      ...this.inSystem(name),
      ...among(this.frameworks, name.replace('/', '.framework/Headers/')),
    ])
    this.foundBy = memo((file: string) =>
      (files.info(file)?.directives?.includes ?? []).flatMap((name) => this.resolve(name, folderOf(file))),
    )
  }
}
