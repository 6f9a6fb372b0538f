import { suggest } from '../spec/errors.js'
import { readCache } from './cache-file.js'
import type { Job } from './job.js'

/** Says again, with the likely spelling, which of `cmake-vars` CMake reported as unused. */
export function warnOfUnusedVariables({ build, log }: Job, output: string): void {
  const list = /variables were not used by the project:\s+((?:\S+\r?\n {4})*\S+)/.exec(output)?.[1]
  const unused = list?.split(/\s+/) ?? []
  if (unused.length === 0) return
  const options = [...readCache(build.buildDir)].flatMap(([name, { type }]) =>
    ['INTERNAL', 'STATIC', 'UNINITIALIZED'].includes(type) || unused.includes(name) ? [] : name,
  )
  for (const name of unused) {
    // A prefix is easily forgotten, and makes two names look far apart.
    const longer = options.find((option) => option.toUpperCase().endsWith(`_${name.toUpperCase()}`))
    const fix = longer
      ? ` Did you mean "${longer}"?`
      : suggest(name, options, ' Remove it, or see "cmake -LH" in the build directory for the options.')
    log.warning(`the project never used the CMake variable ${name}.${fix}`)
  }
}
