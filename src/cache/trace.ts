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

/** Cache entries that keep tracing from turning on the warnings of policies that are otherwise silent. */
export const QUIET_POLICIES = Array.from(
  { length: 400 },
  (_, number) => `CMAKE_POLICY_WARNING_CMP${String(number).padStart(4, '0')}:INTERNAL=OFF\n`,
)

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
