import { setImmediate } from 'node:timers/promises'

/** Takes one step of `chores` after another, for as long as another process does some work. A failure only ends them. */
export function whileWaiting<T>(work: Promise<T>, chores: Iterator<unknown>): Promise<T> {
  let isOver = false
  async function doChores(): Promise<void> {
    do await setImmediate()
    while (!isOver && !chores.next().done)
  }
  doChores().catch(() => undefined)
  return work.finally(() => (isOver = true))
}
