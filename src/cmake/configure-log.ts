import path from 'node:path'
import { readText } from '../host/files.js'
import { cacheFileOf, isFalse } from './cache-file.js'

const MOST_LINES = 30
/** How far above a `message(FATAL_ERROR)` its condition is looked for. */
const CONDITION_LINES = 4
/** The packages that CMake looks for by compiling. */
const FOUND_BY_CHECKS = /Could NOT find (Threads|OpenMP|OpenACC|MPI|BLAS|LAPACK|Iconv|Intl|Backtrace)/

interface FailedCheck {
  /** The line that says what was checked, and the variable if the log has it. */
  subject: string
  output: string
}

/** From the log of CMake 3.26 and later, or from that of earlier ones. */
function failedChecks(buildDir: string): FailedCheck[] {
  const read = (name: string) => readText(path.join(buildDir, 'CMakeFiles', name))?.replaceAll('\r', '')
  const events = read('CMakeConfigureLog.yaml')?.split(/^ {2}-$/m)
  if (!events)
    return (read('CMakeError.log')?.split(/^(?=\S.* failed with the following output:$)/m) ?? []).map(
      (entry) => ({
        subject: entry.split('\n')[0]!,
        output: entry.split(/^Source file was:/m)[0]!,
      }),
    )
  return events
    .filter((event) => /^\s+exitCode: [^0]/m.test(event))
    .map((event) => {
      const [title, variable, output] = [
        /checks:\n\s+- (.*)/,
        /variable: (.*)/,
        /stdout: \|\n([^]*?)\n\s+exitCode/,
      ].map((field) => field.exec(event)?.[1] ?? '')
      return { subject: `${title} ${variable}`, output: `${title}\n${output}` }
    })
}

/** CMake's errors, each with the indented lines that belong to it. */
export const errorsIn = (output: string): string[] => output.match(/^CMake Error.*(\n( .*)?\r?$)*/gm) ?? []

/** The first error, and the lines of the project that lead up to it. */
function contextOfError(output: string, projectDir: string): string {
  const [error = ''] = errorsIn(output)
  const [, file, line] = /^CMake Error at (.*):(\d+) \(/.exec(error) ?? []
  const lines = file ? (readText(path.resolve(projectDir, file))?.split('\n') ?? []) : []
  const before = lines.slice(Math.max(Number(line) - 1 - CONDITION_LINES, 0), Number(line))
  return [error, ...before.filter((text) => /^\s*(else)?if\s*\(/i.test(text))].join('\n')
}

/** The variables of the checks that failed and that a text names. Each comes with what it looked for, as `zlib.h`. */
function checksNamedIn(text: string, buildDir: string): string[] {
  const words = new Set(text.match(/\w+/g))
  const entries = (readText(cacheFileOf(buildDir)) ?? '').matchAll(
    /^\/\/.* (\S+)\r?\n(\w+):INTERNAL=(.*?)\r?$/gm,
  )
  return [...entries].flatMap(([, sought, name, value]) =>
    words.has(name!) && isFalse(value!) ? [name!, sought!] : [],
  )
}

/** The output of the check that made a configure fail, if one did. Most checks that fail do no harm. */
export function checkBehindError(output: string, projectDir: string, buildDir: string): string | undefined {
  const context = contextOfError(output, projectDir)
  const names = checksNamedIn(context, buildDir)
  const check = failedChecks(buildDir).findLast(
    ({ subject }) =>
      FOUND_BY_CHECKS.test(context) || subject.split(/[\s",;]+/).some((word) => names.includes(word)),
  )
  const lines = (check?.output ?? '')
    .split('\n')
    .map((line) => line.trim().slice(0, 400))
    .filter(Boolean)
  if (lines.length > MOST_LINES) lines.splice(1, lines.length - MOST_LINES, '…')
  return lines.join('\n') || undefined
}
