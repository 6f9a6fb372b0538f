import * as core from '@actions/core'
import path from 'node:path'
import type { Diagnostic } from '../cmake/diagnostics.js'
import { isInside, statOf, withSlashes } from '../host/files.js'
import { textOf } from '../spec/options.js'
import type { Build } from '../toolchain/resolve.js'

/** GitHub shows ten of each kind for a step. One error is kept for the step's own. */
const MOST = { error: 9, warning: 10 }

/** A message's file as a path in the repository, if it is one. */
function repositoryPath({ file, from }: Diagnostic, build: Build, workspace: string): string | undefined {
  if (!file) return undefined
  const bases = from === 'cmake' ? [build.projectDir] : [build.buildDir, build.projectDir]
  const full = bases.map((base) => path.resolve(base, file)).find((candidate) => statOf(candidate)?.isFile())
  return full && isInside(workspace, full) && !isInside(build.buildDir, full)
    ? withSlashes(path.relative(workspace, full))
    : undefined
}

/** Annotates the messages of all of a step's builds: each once, the errors first. */
export function annotate(builds: { build: Build; diagnostics: Diagnostic[] }[], workspace: string): void {
  const unique = new Map<string, Diagnostic & { title: string }>()
  for (const { build, diagnostics } of builds) {
    const mode = textOf(build.options, 'annotations') ?? 'all'
    for (const diagnostic of mode === 'off' ? [] : diagnostics) {
      const file = repositoryPath(diagnostic, build, workspace)
      // A warning in somebody else's file is not the maintainer's to mend.
      if (diagnostic.severity === 'warning' && (mode === 'errors' || (diagnostic.file && !file))) continue
      const message =
        diagnostic.file && !file
          ? `${diagnostic.file}:${diagnostic.line}: ${diagnostic.message}`
          : diagnostic.message
      const key = [diagnostic.severity, file, diagnostic.line, message].join('\n')
      if (!unique.has(key)) unique.set(key, { ...diagnostic, file, message, title: build.planned.name })
    }
  }
  for (const severity of ['error', 'warning'] as const) {
    const all = [...unique.values()].filter((each) => each.severity === severity)
    for (const { message, title, file, line, column } of all.slice(0, MOST[severity])) {
      core[severity](message, file ? { title, file, startLine: line, startColumn: column } : { title })
    }
    if (all.length > MOST[severity])
      core.info(`${all.length - MOST[severity]} more ${severity}s are in the log above.`)
  }
}
