import fs from 'node:fs'
import { memo } from '../../spec/memo.js'
import { type CacheContext } from '../context.js'
import { withoutComments } from '../inputs/directives.js'
import type { FileState } from '../inputs/files.js'
import type { ObjectRecord } from '../store/manifest.js'
import { type CompileCommand } from './compile-command.js'
import { MacroSearch, redefinedMacros } from './unused-macros.js'

/** An object whose source and command are the same, and some of whose headers are not. */
export interface Doubt {
  record: ObjectRecord
  command: CompileCommand
  /** As they were. */
  changed: FileState[]
}

/** Flags that put macros or comments into the object or the diagnostics. */
const SEES_ALL =
  /^(-g(gdb)?3|-fdebug-macro|-fcoverage-mapping|-gembed-source|-Wdocumentation|-Weverything|-traditional|[-/]Z[i7I]$)/
const DEBUG = /^-g(?!0$)/

const has = ({ args }: CompileCommand, flag: RegExp) => args.some((arg) => flag.test(arg))

/** Finds the objects that the changes in their headers cannot reach. */
export class SameText {
  private readonly search = new MacroSearch()
  private readonly now = memo((file: string) => fs.readFileSync(file, 'latin1'))
  private readonly redefined = memo(({ path: file, hash }: FileState) =>
    redefinedMacros(this.context.texts.get(hash)!, this.now(file)),
  )

  constructor(private readonly context: CacheContext) {}

  filter<T extends Doubt>(doubts: T[]): T[] {
    return doubts.filter((doubt) => this.isComparable(doubt) && this.onlyUnusedMacrosChanged(doubt))
  }

  private isComparable({ command, changed }: Doubt): boolean {
    if (command.precompiled || has(command, SEES_ALL)) return false
    return changed.every(({ path: file, hash }) => {
      if (!/\.h\w*$/.test(file)) return false
      const [before, directives] = [this.context.texts.get(hash), this.context.files.info(file)?.directives]
      if (before === undefined || !directives || directives.dated || directives.incbin) return false
      // Clang's debug information holds a checksum of each header that declares something.
      if (command.isClang && has(command, DEBUG) && /^\s*[^#\s]/m.test(withoutComments(this.now(file))))
        return false
      // gcc reads these comments.
      const fallthroughs = (text: string) => text.match(/.*fall[s -]*thr.*/gi)?.join()
      return fallthroughs(before) === fallthroughs(this.now(file))
    })
  }

  private onlyUnusedMacrosChanged({ record, command, changed }: Doubt): boolean {
    const files = [record.source, ...record.headers.read].map((file) => file.path)
    const line = `${command.args.join(' ').replace(/(^| )[-/][DU]/g, ' ')} ${command.probe.predefined}`
    return changed.every((file) =>
      this.redefined(file)?.every((name) => this.search.isUnused(name, files, line)),
    )
  }
}
