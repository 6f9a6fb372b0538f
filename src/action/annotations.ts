import * as core from '@actions/core'
import path from 'node:path'
import { fileAndLine, type Diagnostic } from '../cmake/diagnostics.js'
import { atOwnLine } from '../cmake/own-line.js'
import { withSlashes } from '../host/files.js'
import { checkoutOf } from '../host/repository.js'
import { textOf } from '../spec/options.js'
import type { Build } from '../toolchain/build.js'
import { isOptional } from '../toolchain/optional.js'

/** A message as GitHub shows it. Its file is a path in the repository. */
export interface Annotation extends Pick<Diagnostic, 'severity' | 'message' | 'file' | 'line' | 'column'> {
  title: string
  /** It is an error of an optional build. */
  demoted?: boolean
}

/** GitHub shows ten of each kind for a step. One error is kept for the step's own. */
const MOST = { error: 9, warning: 10 }

/** The annotations for a build's messages, with our own first. */
export function annotationsOf(build: Build, diagnostics: Diagnostic[], workspace: string): Annotation[] {
  const mode = textOf(build.options, 'annotations') ?? 'all'
  const isOurs = ({ from }: Diagnostic) => Number(from === 'cmany')
  const root = checkoutOf(build.projectDir, workspace)
  return diagnostics
    .map((diagnostic) => atOwnLine(diagnostic, build, root))
    .toSorted((a, b) => isOurs(b) - isOurs(a))
    .flatMap((diagnostic) => {
      const { severity, line, column } = diagnostic
      const file = diagnostic.isOwn ? withSlashes(path.relative(root, diagnostic.file!)) : undefined
      // A warning in somebody else's file is not the maintainer's to mend.
      const isElsewhere = diagnostic.file && !file
      if (
        !isOurs(diagnostic) &&
        (mode === 'off' || (severity === 'warning' && (mode === 'errors' || isElsewhere)))
      )
        return []
      const notes = severity === 'error' ? (diagnostic.notes ?? []).map((note) => `\nnote: ${note}`) : []
      const message =
        (isElsewhere ? `${fileAndLine(diagnostic)}: ` : '') + diagnostic.message + notes.join('')
      const shown = isOptional(build) ? 'warning' : severity
      return [
        {
          severity: shown,
          demoted: shown !== severity,
          file,
          line,
          column,
          message,
          title: build.planned.name,
        },
      ]
    })
}

/** Equal for two annotations that say the same. Compilers quote by the locale. */
export const identityOf = ({ severity, file, line, message }: Omit<Annotation, 'title'>) =>
  [severity, file, line, message.replace(/[‘’]/g, "'")].join('\n')

/** Shows each annotation once, the errors first. `rest` says where those are that GitHub has no room for. */
export function annotate(annotations: Annotation[], rest = 'the log above'): void {
  const unique = new Map<string, Annotation>()
  for (const each of annotations) if (!unique.has(identityOf(each))) unique.set(identityOf(each), each)
  for (const severity of ['error', 'warning'] as const) {
    const all = [...unique.values()].filter((each) => each.severity === severity)
    for (const { message, title, file, line, column } of all.slice(0, MOST[severity]))
      core[severity](message, file ? { title, file, startLine: line, startColumn: column } : { title })
    if (all.length > MOST[severity])
      core.info(`${all.length - MOST[severity]} more ${severity}s are in ${rest}.`)
  }
}
