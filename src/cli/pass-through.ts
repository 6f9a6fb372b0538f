import type { Log } from '../cmake/job.js'
import { complain } from './output.js'

/** For work that runs alone, whose output can go straight through. */
export const passThrough = (stream: NodeJS.WriteStream): Log => ({
  phase: (_, work) => work(),
  command: () => undefined,
  output: (text) => void stream.write(text),
  note: (text) => complain('note', text),
  notice: (text) => complain('note', text),
  warning: (text) => complain('warning', text),
  diagnostic: () => undefined,
})
