import path from 'node:path'
import { ON_WINDOWS } from '../../host/environment.js'
import { readText } from '../../host/files.js'

/** One thing that a build system does. Paths are keys: see `keyOf`. */
export interface Step {
  /** An `alias` only groups other steps. A `scan` finds a source's modules, and `collate` puts the findings together. */
  kind: 'compile' | 'scan' | 'collate' | 'link' | 'custom' | 'alias'
  /** Its first output, as the build system spells it. */
  name: string
  outputs: string[]
  /** The files that it is declared to read. For a compile or a scan, the first is the source. */
  inputs: string[]
  /** The steps that finish before it starts. */
  needs: Step[]
  /** The tool and its flags, with `OWN_PATH` for the step's own files, so that the steps of a target share one string. */
  command: string
  /** Commands that the project wrote: a custom command, or what runs before and after a link. */
  script?: string
  /** Make prints a line when it starts. */
  isAnnounced?: boolean
  /** As CMake names it: `C`, `CXX`, `ASM`. */
  language?: string
  /** A depfile that stays in the tree. */
  depfile?: string
  /** The file that tells a C++ compiler which modules the source provides and imports. */
  moduleMap?: string
}

export const OWN_PATH = '<path>'

/** What the build system knows about a step that ran. */
export interface Report {
  /** The files that the tool said it read. */
  reads: readonly string[]
  /** How long it took, where that is known. */
  milliseconds?: number
}

/** A compile whose object was put in place without the build system. */
export interface Adopted {
  step: Step
  reads: readonly string[]
  /** What `commandHashOf` gave when it last ran, if its command is still the same. */
  commandHash?: string
}

/** What to add to `cmake --build` to run only some steps. */
export interface Stage {
  targets?: string[]
  toolArgs: string[]
}

/** The steps that building some targets can run. */
export interface Graph {
  /** The key of the build directory. */
  tree: string
  /** Each comes after those that it needs. */
  steps: Step[]
  /** The step that declares a file as its output, whether or not the targets lead to it. */
  producerOf: (file: string) => Step | undefined
  /** Undefined if the step did not run, or failed. */
  reportOf: (step: Step) => Report | undefined
  /** What the build system remembers of the command of a step that ran. */
  commandHashOf: (step: Step) => string | undefined
  /** The whole commands of some compiles, as the build system would give them to the shell. */
  commandLinesOf: (steps: Step[]) => Map<Step, string>
  /** Makes the build system take outputs for its own. */
  adopt: (steps: Adopted[]) => Promise<void> | void
  /**
   * Prepares a build that runs no step of `done` again, and stops after `only` if that is given. Undefined if a plain
   * build does the same.
   */
  stage: (done: ReadonlySet<Step>, only?: ReadonlySet<Step>) => Stage | undefined
}

/** One spelling for each file: absolute, with `/`, and in lower case on Windows. */
export function keyOf(folder: string, file: string, windows = ON_WINDOWS): string {
  if (windows) return path.win32.resolve(folder, file).replaceAll('\\', '/').toLowerCase()
  const joined = file.startsWith('/') ? file : `${folder}/${file}`
  return /\/\.\.?(\/|$)|\/\/|.\/$/.test(joined) ? path.posix.resolve(joined) : joined
}

/** The given steps and all that they need, each after those that it needs. */
export function inOrder(roots: Step[]): Step[] {
  const ordered: Step[] = []
  const seen = new Set<Step>()
  // Without recursion: a chain of steps can be deeper than the stack.
  const open = [{ needs: roots, at: 0, step: undefined as Step | undefined }]
  for (let top; (top = open.at(-1));) {
    const step = top.needs[top.at++]
    if (!step) {
      open.pop()
      if (top.step) ordered.push(top.step)
    } else if (!seen.has(step)) {
      seen.add(step)
      open.push({ needs: step.needs, at: 0, step })
    }
  }
  return ordered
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

/** The target of a staged build. */
export const STAGE_TARGET = 'cmany-stage'
