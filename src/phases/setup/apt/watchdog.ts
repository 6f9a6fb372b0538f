import type { Log } from '../../../cmake/job.js'
import { stoppable } from '../../../host/deadline.js'
import { run, type Command } from '../../../host/process.js'

export interface AptResult {
  ok: boolean
  stalled: boolean
  output: string
}

/** How fast a download must go on. */
export interface Pace {
  seconds: number
  /** The percentage points that it must gain in that time. With 0, any gain will do. */
  points: number
}

class Stalled extends Error {}

/** With `APT::Status-Fd`, apt writes these among its output. */
const STATUS = /^(dlstatus|pmstatus|pmerror):[^\n]*?:([\d.,]+):.*\n/gm
const DPKG_STARTED =
  /^(pmstatus:|\(Reading database|Selecting previously|Setting up |Preconfiguring|Extracting templates)/m

/** Runs apt-get, and ends it if its downloads stall. Once dpkg has started it is left alone, to keep the system whole. */
export async function runWatched(command: Command, log: Log, { seconds, points }: Pace): Promise<AptResult> {
  let output = ''
  let percent = 0
  let isInstalling = false
  function hasMoved(text: string, said: string): boolean {
    const now = parseFloat([...text.matchAll(STATUS)].at(-1)?.[2]!.replace(',', '.') ?? '')
    const hasGained = Math.abs(now - percent) > points
    if (hasGained) percent = now
    // A try that came to nothing is no progress.
    return hasGained || /^(?!Ign:|Err:| )./m.test(said)
  }
  log.command(command)
  return stoppable(async (stop) => {
    const timer = setTimeout(() => isInstalling || stop(() => new Stalled()), seconds * 1000)
    try {
      const status = await run({ ...command, oneStream: true }, (text) => {
        const said = text.replace(STATUS, '')
        isInstalling ||= DPKG_STARTED.test(text)
        if (hasMoved(text, said)) timer.refresh()
        output += said
        if (said) log.output(said)
      })
      return { ok: status === 0, stalled: false, output }
    } catch (error) {
      if (error instanceof Stalled) return { ok: false, stalled: true, output }
      throw error
    } finally {
      clearTimeout(timer)
    }
  })
}
