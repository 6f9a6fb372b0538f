// How the cmany in a container tells the one outside how its build is doing: as lines among its standard output.
import { explainError } from '../host/files.js'
import { InputError } from '../spec/errors.js'
import type { Progress, BuildStatus } from './display.js'
import type { Finished } from './task.js'

const MARK = '\x1ecmany '

export type Message =
  | {
      row: Pick<Finished, 'name' | 'state' | 'phase' | 'progress' | 'remark' | 'cause' | 'repeat'>
      isCount?: boolean
      error?: { message: string; isInput: boolean }
    }
  | { text: string; isError: boolean }

const send = (message: Message) => void process.stdout.write(`${MARK}${JSON.stringify(message)}\n`)

export const readMessage = (line: string) =>
  line.startsWith(MARK) ? (JSON.parse(line.slice(MARK.length)) as Message) : undefined

export function relay(): Progress {
  let count: string | undefined
  return {
    update({ name, state, phase, progress, remark, cause, repeat, error }: BuildStatus & Partial<Finished>) {
      const failure = error
        ? { message: explainError(error), isInput: error instanceof InputError }
        : undefined
      send({ row: { name, state, phase, progress, remark, cause, repeat }, error: failure })
    },
    advance({ name, state, progress }) {
      if (progress !== count) send({ row: { name, state, progress }, isCount: true })
      count = progress
    },
    write: (text, stream) => send({ text, isError: stream === process.stderr }),
  }
}
