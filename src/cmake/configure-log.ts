import path from 'node:path'
import { readText } from '../host/files.js'

const MOST_LINES = 30

/** The output of the last check that failed, from the log of CMake 3.26 and later or that of earlier ones. */
export function configureLogExcerpt(buildDir: string): string | undefined {
  const read = (name: string) => readText(path.join(buildDir, 'CMakeFiles', name))?.replaceAll('\r', '')
  const event = read('CMakeConfigureLog.yaml')
    ?.split(/^ {2}-$/m)
    .findLast((each) => /^\s+exitCode: [^0]/m.test(each))
  const entry = event
    ? [/checks:\n\s+- (.*)/.exec(event)?.[1], /stdout: \|\n([^]*?)\n\s+exitCode/.exec(event)?.[1]]
        .filter(Boolean)
        .join('\n')
    : read('CMakeError.log')
        ?.split(/^(?=\S.* failed with the following output:$)/m)
        .at(-1)
        ?.split(/^Source file was:/m)[0]
  const lines = (entry ?? '')
    .split('\n')
    .map((line) => line.trim().slice(0, 400))
    .filter(Boolean)
  if (lines.length > MOST_LINES) lines.splice(1, lines.length - MOST_LINES, '…')
  return lines.join('\n') || undefined
}
