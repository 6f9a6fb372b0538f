import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import type { Diagnostic } from '../../cmake/diagnostics.js'
import { lookUp, type Environment } from '../../host/environment.js'
import { entriesOf, isInside, linesOf } from '../../host/files.js'
import type { Build } from '../../toolchain/build.js'

const OPTIONS = ['ASAN', 'UBSAN', 'TSAN', 'MSAN', 'LSAN'].map((name) => `${name}_OPTIONS`)

/** Whether flags or options say that a finding is not to fail a program. */
export const saysToGoOn = (settings: string[]) =>
  settings.some((text) => /^-fsanitize-recover\b|\b(halt_on_error=(0|false)|exitcode=0)\b/.test(text))

export const sanitizerSettings = ({ cflags, cxxflags, environment }: Build) => [
  ...cflags,
  ...cxxflags,
  ...OPTIONS.map((name) => lookUp(environment, name) ?? ''),
]

/** UBSan alone goes on after a finding. Of two options the later counts, so the user's own still do. */
export function haltOnFindings(build: Build, env: Environment): Environment {
  if (saysToGoOn([...build.cflags, ...build.cxxflags])) return {}
  return {
    UBSAN_OPTIONS: ['halt_on_error=1:print_stacktrace=1', lookUp(env, 'UBSAN_OPTIONS')]
      .filter(Boolean)
      .join(':'),
  }
}

const UNDEFINED = /(\S.*?):(\d+):(?:(\d+):)? (runtime error: .*)/
const REPORT = /(?:ERROR|WARNING): (\w+Sanitizer: .*?)(?: on (?:unknown )?address.*| \(pid=\d+\))?$/
const FRAME = /^\s*#\d+ .* ((?:[A-Za-z]:)?[/\\].*?|\.\.?\/\S*?):(\d+)(?::(\d+))?(?: \(.*)?$/

/** The findings of each test of the last run, from CTest's log, which has the whole output of those that passed too. */
export function findingsOfTests({ buildDir, projectDir }: Build): Map<string, Diagnostic[]> {
  const folder = path.join(buildDir, 'Testing', 'Temporary')
  const findings = new Map<string, Diagnostic[]>()
  for (const { name } of entriesOf(folder).filter((entry) => /^LastTest(_[\d-]+)?\.log$/.test(entry.name))) {
    let test = ''
    let open: Diagnostic | undefined
    for (const text of linesOf(path.join(folder, name))) {
      const line = stripVTControlCharacters(text.slice(0, 2000))
      test = /^\d+\/\d+ Test: (.*)/.exec(line)?.[1] ?? test
      const [, file, row, column, message = REPORT.exec(line)?.[1]] =
        (line.includes('runtime error') && UNDEFINED.exec(line)) || (open && FRAME.exec(line)) || []
      const place = file ? { file, line: Number(row), column: Number(column) || undefined } : {}
      if (message) {
        const finding: Diagnostic = { severity: 'error', message, from: 'compiler', ...place }
        open = file ? undefined : finding
        findings.set(test, [...(findings.get(test) ?? []), finding].slice(0, 5))
      } else if (file && isInside(projectDir, path.resolve(buildDir, file))) {
        Object.assign(open!, place)
        open = undefined
      }
    }
  }
  return findings
}
