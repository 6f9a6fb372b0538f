import path from 'node:path'
import { ON_WINDOWS } from '../../host/environment.js'
import { readText } from '../../host/files.js'

/** One thing that a build system does. Paths are keys: see `keyOf`. */
export interface Step {
  /** An `alias` only groups other steps. */
  kind: 'compile' | 'link' | 'custom' | 'alias'
  outputs: string[]
  inputs: string[]
  /** What must be built first, without being read. */
  after: string[]
  /** The tool and its flags, less the inputs and outputs, so that the steps of a target share one string. */
  command: string
  /** Commands that the project wrote: a custom command, or what runs before and after a link. */
  script?: string
  depfile?: string
}

/** The steps that building some targets can run. */
export interface Graph {
  steps: Step[]
  /** The files that a step read when it last ran, as its tool reported them; undefined if that is not known. */
  readsOf: (step: Step) => readonly string[] | undefined
  /** Makes `readsOf` look again, after a build. */
  reload: () => void
  /** The build system's own records, which belong with the outputs. */
  logs: string[]
}

/** One spelling for each file: absolute, with `/`, and in lower case on Windows. */
export function keyOf(folder: string, file: string, windows = ON_WINDOWS): string {
  if (windows) return path.win32.resolve(folder, file).replaceAll('\\', '/').toLowerCase()
  const joined = file.startsWith('/') ? file : `${folder}/${file}`
  return /\/\.\.?(\/|$)|\/\/|.\/$/.test(joined) ? path.posix.resolve(joined) : joined
}

/** Returns a function that gives equal strings one place in memory. */
export function interning(make: (text: string) => string = (text) => text): (text: string) => string {
  const known = new Map<string, string>()
  return (text) => {
    let value = known.get(text)
    if (value === undefined) known.set(text, (value = make(text)))
    return value
  }
}

/** The steps that the given targets lead to. */
export function reachable(roots: string[], stepOf: (output: string) => Step | undefined): Step[] {
  const found = new Set<Step>()
  const add = (outputs: string[]) => {
    for (const output of outputs) {
      const step = stepOf(output)
      if (step) found.add(step)
    }
  }
  add(roots)
  for (const step of found) {
    add(step.inputs)
    add(step.after)
  }
  return [...found]
}

/** The words of a Make rule, in which a backslash protects a space or a `#`. */
export function makeWords(text: string): string[] {
  const words = text.match(/"[^"]*"|(?:\\ |\S)+/g) ?? []
  return words.map((word) =>
    /["\\$]/.test(word) ? word.replace(/^"|"$|\\(?=[ #:])/g, '').replaceAll('$$', '$') : word,
  )
}

/** The files that a compiler's depfile lists. */
export function readDepfile(file: string): string[] | undefined {
  return readText(file)
    ?.replace(/\\\r?\n/g, ' ')
    .split('\n')
    .flatMap((rule) => makeWords(/:(?:\s|$)(.*)/s.exec(rule)?.[1] ?? ''))
}

/** The folder that a command starts by changing to. */
export function workingFolder(command: string, tree: string): string {
  const [, quoted, bare] =
    /^(?:\S*cmd(?:\.exe)? \/C ")?cd (?:\/[dD] )?(?:"([^"]*)"|(\S+)) &&/.exec(command) ?? []
  return keyOf(tree, quoted ?? bare ?? '.')
}
