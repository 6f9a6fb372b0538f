import { setImmediate } from 'node:timers/promises'

/** Does some work for each item, for at most `width` of them at a time. */
export async function forEachInParallel<T>(items: T[], width: number, work: (item: T) => Promise<void>) {
  const queue = items.values()
  const worker = async () => {
    for (const item of queue) await work(item)
  }
  await Promise.all(Array.from({ length: Math.min(width, items.length) }, worker))
}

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
