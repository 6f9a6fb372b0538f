import { scopes, type Scope } from './process.js'
import { killFamilies } from './signals.js'

/** Gives some work a time limit. After it, the work's processes are ended, and each further one fails with `TimedOut`. */
export async function withDeadline<T>(minutes: number | undefined, work: () => Promise<T>): Promise<T> {
  if (minutes === undefined) return work()
  const scope: Scope = { minutes, expired: false, children: new Set() }
  const timer = setTimeout(() => {
    scope.expired = true
    killFamilies([...scope.children].flatMap((child) => child.pid ?? []))
  }, minutes * 60_000)
  try {
    return await scopes.run(scope, work)
  } finally {
    clearTimeout(timer)
  }
}
