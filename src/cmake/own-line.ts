import path from 'node:path'
import { isInside, statOf } from '../host/files.js'
import type { Build } from '../toolchain/build.js'
import { fileAndLine, type Diagnostic, type SourceLine } from './diagnostics.js'

export interface Located extends Diagnostic {
  /** Its `file` is the user's, and absolute. */
  isOwn: boolean
}

/**
 * Puts a message on the user's own line, below `root`: its own, or else the nearest that led to it. A warning in
 * somebody else's file is the user's only if their code brought it about, and not if they merely include that file.
 */
export function atOwnLine(
  diagnostic: Diagnostic,
  build: Pick<Build, 'projectDir' | 'buildDir'>,
  root: string,
): Located {
  const { base, from, severity, related = [] } = diagnostic
  const bases =
    from === 'cmake'
      ? [base === undefined ? build.projectDir : base]
      : [base, build.buildDir, build.projectDir]
  function ownFile({ file }: SourceLine): string | undefined {
    if (!file) return undefined
    const candidates = path.isAbsolute(file)
      ? [path.resolve(file)]
      : bases.flatMap((each) => (each ? path.resolve(each, file) : []))
    const full = candidates.find((each) => statOf(each)?.isFile())
    return full && isInside(root, full) && !isInside(build.buildDir, full) ? full : undefined
  }
  const others = severity === 'error' ? related.filter(({ isUse }) => !isUse) : []
  const own = [diagnostic, ...related.filter(({ isUse }) => isUse), ...others].find(ownFile)
  if (!own) return { ...diagnostic, isOwn: false }
  const message =
    own === diagnostic ? diagnostic.message : `${diagnostic.message} (in ${fileAndLine(diagnostic)})`
  return { ...diagnostic, file: ownFile(own), line: own.line, column: own.column, message, isOwn: true }
}
