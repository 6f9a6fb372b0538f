import * as core from '@actions/core'
import { randomUUID } from 'node:crypto'
import { DiagnosticCollector } from '../cmake/diagnostics.js'
import type { Log, Phase } from '../cmake/job.js'
import { describeCommand } from '../host/process.js'

/** Prints text that is not ours. Whatever in it looks like a workflow command stays text. */
export function say(text: string): void {
  const lines = text.endsWith('\n') ? text : `${text}\n`
  if (!/^\s*::|##\[/m.test(lines)) return void process.stdout.write(lines)
  const token = randomUUID()
  process.stdout.write(`::stop-commands::${token}\n${lines}::${token}::\n`)
}

export interface WorkflowLog extends Log {
  seconds: Map<Phase, number>
  diagnostics: () => ReturnType<DiagnosticCollector['all']>
}

/** The log of one build: each phase is a group that shows its commands. */
export function workflowLog(name: string): WorkflowLog {
  const seconds = new Map<Phase, number>()
  let collector = new DiagnosticCollector()
  let current: Phase | undefined
  return {
    seconds,
    diagnostics: () => collector.all(),
    async phase(phase, work) {
      const started = performance.now()
      if (phase !== 'save') current = phase
      core.startGroup(`${phase} ${name}`.trim())
      try {
        return await work()
      } finally {
        core.endGroup()
        seconds.set(phase, (seconds.get(phase) ?? 0) + (performance.now() - started) / 1000)
      }
    },
    command(command) {
      collector.begin(command)
      say(`[command]${describeCommand(command)}`)
    },
    output(text) {
      if (!text) return
      if (['deps', 'configure', 'build', 'consumer'].includes(current ?? '')) collector.feed(text)
      say(text)
    },
    note: say,
    notice: (text) => core.notice(name ? `${name}: ${text}` : text),
    warning(message) {
      say(`Warning: ${message}`)
      collector.add({ severity: 'warning', message, from: 'cmany' })
    },
    diagnostic: (diagnostic) => collector.add(diagnostic),
    forget: () => (collector = new DiagnosticCollector()),
  }
}
