/** Shares the `-j` budget among builds that run side by side. Requests are served in order. */
export class Budget {
  private readonly waiting: { count: number; grant: () => void }[] = []

  constructor(private free: number) {}

  /** `first` puts a build that is under way before those that have not started. */
  take(count: number, first = false): Promise<void> {
    return new Promise((grant) => {
      this.waiting[first ? 'unshift' : 'push']({ count, grant })
      this.give(0)
    })
  }

  give(count: number): void {
    this.free += count
    while (this.waiting[0] && this.waiting[0].count <= this.free) {
      const next = this.waiting.shift()!
      this.free -= next.count
      next.grant()
    }
  }
}

/**
 * How many processes one of `count` builds may run. Builds are of much the same size, so they go in waves of up to
 * `jobs`, and each wave splits the whole budget: a last, small wave leaves no core idle.
 */
export function shareOf(index: number, count: number, jobs: number): number {
  const start = index - (index % jobs)
  const wave = Math.min(jobs, count - start)
  return Math.floor(jobs / wave) + (index - start < jobs % wave ? 1 : 0)
}
