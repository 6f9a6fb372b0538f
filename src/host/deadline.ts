import { randomUUID } from 'node:crypto'
import { SCOPE_VARIABLE, scopes, type Scope } from './process.js'
import { killFamilies, processesWith } from './signals.js'

/** Gives some work a time limit. After it, the work's processes are ended, and each further one fails with `TimedOut`. */
export async function withDeadline<T>(minutes: number | undefined, work: () => Promise<T>): Promise<T> {
  if (minutes === undefined) return work()
  const scope: Scope = { id: randomUUID(), minutes, expired: false, children: new Set() }
  const timer = setTimeout(() => {
    scope.expired = true
    killFamilies([
      ...[...scope.children].flatMap((child) => child.pid ?? []),
      ...processesWith(`${SCOPE_VARIABLE}=${scope.id}`),
    ])
  }, minutes * 60_000)
  try {
    return await scopes.run(scope, work)
  } finally {
    clearTimeout(timer)
  }
}
