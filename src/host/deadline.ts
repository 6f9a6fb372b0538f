import { randomUUID } from 'node:crypto'
import { plural } from '../util/text.js'
import { scopes, TimedOut, type Scope } from './process.js'
import { killFamilies, processesWith } from './signals.js'

/** Runs some work that can call `stop`. That ends its processes, and each of its commands then fails with the error. */
export function stoppable<T>(work: (stop: (error: () => Error) => void) => Promise<T>): Promise<T> {
  const scope: Scope = { id: randomUUID(), children: new Set() }
  function stop(error: () => Error): void {
    scope.stoppedBy = error
    killFamilies([...[...scope.children].flatMap((child) => child.pid ?? []), ...processesWith(scope.id)])
  }
  return scopes.run([...(scopes.getStore() ?? []), scope], () => work(stop))
}

/** Gives some work a time limit, after which it is stopped with `TimedOut`. */
export async function withDeadline<T>(minutes: number | undefined, work: () => Promise<T>): Promise<T> {
  if (minutes === undefined) return work()
  return stoppable((stop) => {
    const expire = () => stop(() => new TimedOut(`timed out after ${plural(minutes, 'minute')}`))
    const timer = setTimeout(expire, minutes * 60_000)
    return work().finally(() => clearTimeout(timer))
  })
}
