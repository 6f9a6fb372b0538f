import type { Miss } from '../../misses.js'

/** What a flag does besides changing the result. A command with a flag that has no row is never cached. */
export interface FlagRow {
  /** What its value names: a folder to search, a header to include, or a file that is read as it is. */
  reads?: 'headers' | 'frameworks' | 'libraries' | 'header' | 'file'
  /** What it writes beside the object: the ending that replaces the object's own. */
  writes?: string
  /**
   * What reaches the result besides the preprocessed text: the whole command and every byte of the sources, with any
   * compiler or only with clang; every comment; with clang, a checksum of each file with code in it; or the object's path.
   */
  sees?: 'everything' | "clang's command" | 'comments' | 'checksums' | 'object path'
  /** Only the preprocessor uses it, so the preprocessed text can stand in for it. */
  preprocessor?: true
  /** It changes the compiler's own folders or macros, or depends on this processor. */
  target?: true
  /** It warns of a folder to search that does not exist. */
  missesFolders?: true
  /** It makes the driver add to a link, or run another linker. */
  links?: true
  /** Its value is more flags, for this tool. */
  passesTo?: Tool
  /** What it means to the code that reads commands. The value of an `own file` must be one of the step's own. */
  role?:
    'own file' | 'mode' | 'macro' | 'language' | 'architecture' | 'fatal' | 'modules' | PchRole | DatabaseRole
  /** Why it cannot be cached, for a flag that would otherwise pass as one of a family. */
  uncacheable?: Miss
}

type PchRole = 'makes pch' | 'uses pch' | 'pch file'
type DatabaseRole = 'uses database' | 'database file'

export type Tool = 'gnu' | 'cl' | 'assembler' | 'linker'

/**
 * `-c` is that word alone, and `-O*` is a family: it goes on with anything but a path. `-I<>` has a value, joined or as
 * the next word, and `-arch[]` has one as the next word. Of two spellings that fit, the longer counts.
 */
export type FlagTable = Record<string, FlagRow>
