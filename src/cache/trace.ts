import fs from 'node:fs'
import { attempt, linesOf } from '../host/files.js'

/** One command that CMake ran while configuring, with its arguments expanded. */
export interface Traced {
  cmd: string
  args: string[]
  file: string
  /** The depth of calls, from CMake 3.24 on. */
  global_frame?: number
}

export const traceArguments = (file: string) => [
  '--trace-expand',
  '--trace-format=json-v1',
  `--trace-redirect=${file}`,
]

/** Tracing turns on the warnings of these policies, which are otherwise silent. */
// prettier-ignore
export const SILENT_POLICIES = [25, 47, 56, 60, 65, 66, 67, 82, 89, 102, 112, 116, 126, 128, 129, 133, 172, 206, 220, 224]

export function* readTrace(file: string): Generator<Traced> {
  if (!fs.existsSync(file)) return
  for (const line of linesOf(file)) {
    const entry = attempt(() => JSON.parse(line) as Partial<Traced>)
    if (!entry?.cmd) continue
    entry.cmd = entry.cmd.toLowerCase()
    entry.args ??= []
    yield entry as Traced
  }
}
