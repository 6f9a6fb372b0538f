import { succeeds } from '../../__tests__/support/tools.js'

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

export async function seconds(work) {
  const started = performance.now()
  await work()
  return (performance.now() - started) / 1000
}

export const timed = (start) => seconds(() => succeeds(start()))

/** A commit of a real project may fail its own tests. Tells whether it did, and throws for any other failure. */
export async function failedItsTests(result) {
  const failedTests = result.status !== 0 && /^The following tests FAILED/m.test(result.stdout)
  if (!failedTests) await succeeds(result)
  return failedTests
}

/**
 * Runs the contenders in turn, `rounds` times over. Each gives its seconds. A machine's speed drifts, so each is
 * compared with the first contender's time in the same round.
 */
export async function race(title, rounds, contenders) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const [name, contender] of Object.entries(contenders)) times[name].push(await contender(round))
  }
  const [ours] = Object.values(times)
  console.log(`\n${title} (median of ${rounds})`)
  for (const [name, all] of Object.entries(times)) {
    const range = `${Math.min(...all).toFixed(2)} to ${Math.max(...all).toFixed(2)}`
    const ratio = median(all.map((time, round) => time / ours[round]))
    console.log(
      `  ${name.padEnd(30)} ${median(all).toFixed(2).padStart(7)} s  (${range})  ${ratio.toFixed(2)}x our time`,
    )
  }
}
