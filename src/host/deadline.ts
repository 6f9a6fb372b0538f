import { randomUUID } from 'node:crypto'
import { plural } from '../util/text.js'
import { scopes, Stopped, TimedOut, type Scope } from './process.js'
import { describeRunning, killFamilies, processesWith, secondsLeft } from './signals.js'

/** The part of the time left after a cancel that goes into saving objects, and the most that it may take. */
const WIND_DOWN = { share: 0.4, seconds: 60 }

/** Runs some work that can call `stop`. That ends its processes, and each of its commands then fails with the error. */
export function stoppable<T>(
  work: (stop: (error: (running?: string) => Error) => void) => Promise<T>,
  isWindingDown = false,
): Promise<T> {
  const scope: Scope = { id: randomUUID(), children: new Set(), isWindingDown }
  function stop(error: (running?: string) => Error): void {
    const pids = [...scope.children].flatMap((child) => child.pid ?? [])
    const running = describeRunning(pids)
    scope.stoppedBy = () => error(running)
    killFamilies([...pids, ...processesWith(scope.id)])
  }
  const outer = isWindingDown ? [] : (scopes.getStore() ?? [])
  return scopes.run([...outer, scope], () => work(stop))
}

/** Gives some work a time limit, after which it is stopped with `TimedOut`. */
export async function withDeadline<T>(minutes: number | undefined, work: () => Promise<T>): Promise<T> {
  if (minutes === undefined) return work()
  return stoppable((stop) => {
    const expire = () =>
      stop((running) => new TimedOut(`timed out after ${plural(minutes, 'minute')}`, running))
    const timer = setTimeout(expire, minutes * 60_000)
    return work().finally(() => clearTimeout(timer))
  })
}

/** After a timeout or a cancel: lets some work start programs for a short while. It simply ends if that is not enough. */
export function windDown(work: () => Promise<void>): Promise<void> {
  return stoppable(async (stop) => {
    const seconds = Math.min(secondsLeft() * WIND_DOWN.share, WIND_DOWN.seconds)
    const timer = setTimeout(() => stop(() => new Stopped('out of time')), seconds * 1000)
    try {
      await work()
    } catch (error) {
      if (!(error instanceof Stopped)) throw error
    } finally {
      clearTimeout(timer)
    }
  }, true)
}
