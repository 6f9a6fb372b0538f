import path from 'node:path'
import { ON_WINDOWS } from '../../host/environment.js'
import { OWN_FOLDER, writeFile } from '../../host/files.js'
import { shellQuote } from '../../spec/tokens.js'
import { makeWords, STAGE_TARGET, type Stage, type Step } from './graph.js'

/** One of CMake's targets. Make is called on its makefile twice: to generate its sources, and for the rest. */
export interface MakeTarget {
  /** Its `build.make`, as a command spells it. */
  makefile: string
  /** The targets that are built before it. */
  after: MakeTarget[]
  generating: Step[]
  building: Step[]
}

/** A command line for cmd.exe holds 8191 characters. */
const LONGEST_OPTIONS = ON_WINDOWS ? 6000 : 100_000

function assumeOld(steps: Step[]): string {
  const quote = (file: string) => (ON_WINDOWS ? `"${file}"` : shellQuote(file)).replaceAll('$', '$$$$')
  const options = steps.map(({ name }) => ` -o ${quote(makeWords(name)[0]!)}`).join('')
  return options.length > LONGEST_OPTIONS ? '' : options
}

/**
 * Writes a makefile that stands in for CMake's `Makefile2`, and runs just the wanted steps. `once` are steps that Make
 * must not run again in a later call, although their outputs may be missing or old.
 */
export function stageMakefile(
  folder: string,
  targets: MakeTarget[],
  shell: string,
  wanted: (step: Step) => boolean,
  once: (step: Step) => boolean,
): Stage {
  const file = `${OWN_FOLDER}/stage.make`
  const names = new Map(targets.map((target, at) => [target, `${STAGE_TARGET}-${at}`]))
  const lines = [
    `SHELL = ${shell}`,
    '$(VERBOSE)MAKESILENT = -s',
    '$(VERBOSE).SILENT:',
    // CMake's top makefile forbids parallel work, so Make is called anew.
    `${STAGE_TARGET}:\n\t$(MAKE) $(MAKESILENT) -f ${file} ${STAGE_TARGET}-all`,
    `${STAGE_TARGET}-all: ${[...names.values()].join(' ')}`,
  ]
  for (const [{ makefile, after, generating, building }, name] of names) {
    const goals = `${OWN_FOLDER}/stage/${name}.make`
    const calls = [generating, building].map((steps) => steps.filter(wanted))
    lines.push(`${name}: ${after.map((other) => names.get(other)).join(' ')}`)
    const rules = calls.map((steps, at) => {
      if (steps.length === 0) return ''
      const earlier = [
        ...(at > 0 ? generating : []),
        ...[...generating, ...building].filter((step) => !wanted(step)),
      ]
      const old = assumeOld([...new Set(earlier)].filter(once))
      lines.push(`\t$(MAKE) $(MAKESILENT) -f ${makefile} -f ${goals}${old} ${STAGE_TARGET}-${at}`)
      return `${STAGE_TARGET}-${at}: ${steps.map((step) => step.name).join(' ')}\n`
    })
    if (rules.some(Boolean)) writeFile(path.join(folder, goals), rules.join(''))
  }
  writeFile(path.join(folder, file), `${lines.join('\n')}\n`)
  return { targets: [STAGE_TARGET], toolArgs: ['-f', file] }
}
