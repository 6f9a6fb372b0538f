import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { pipeline } from 'node:stream/promises'
import { inheritedEnvironment } from './environment.js'
import { stopIfEnded, type Command } from './process.js'

type Streams = (NodeJS.ReadableStream | NodeJS.WritableStream)[]

/** Runs a program on bytes that come `from` some streams, or whose output goes `into` some. Throws if any part fails. */
export async function runPiped(
  { tool, args }: Command,
  ends: { from: Streams } | { into: Streams },
): Promise<void> {
  stopIfEnded()
  const child = spawn(tool, args, { env: inheritedEnvironment() })
  let errors = ''
  child.stderr.on('data', (chunk: Buffer) => (errors += chunk.toString()))
  const [flow, exit] = await Promise.allSettled([
    pipeline('from' in ends ? [...ends.from, child.stdin] : [child.stdout, ...ends.into]),
    once(child, 'close'),
  ])
  stopIfEnded()
  if (exit.status === 'rejected') throw exit.reason
  if (exit.value[0] !== 0) throw new Error(errors.split('\n')[0] || `${tool} failed`)
  if (flow.status === 'rejected') throw flow.reason
}
