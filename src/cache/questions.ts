import { createHash } from 'node:crypto'
import type { Traced } from './trace.js'

/** CMake's modules that compile a test and cache the answer. Those that run it depend on the machine, and are not here. */
const CHECK_MODULE =
  /\/share\/cmake[^/]*\/Modules\/(Internal\/)?Check(IncludeFiles?|IncludeFileCXX|(CXX)?SymbolExists|(Function|Library|Variable)Exists|TypeSize|PrototypeDefinition|(C|CXX)?SourceCompiles)\.cmake$/i

const SHAPES_CHECKS =
  /^CMAKE_(\w+_FLAGS|REQUIRED_|SYSROOT|EXTRA_INCLUDE_FILES|\w+_STANDARD_(INCLUDE_DIRECTORIES|LIBRARIES))/

/** The absolute paths in some text, such as flags or a test's source. */
export function pathsIn(text: string): string[] {
  const start = /(?:^|[\s;"'<=,@]|-I|-L|-isystem|-include)((?:[A-Za-z]:)?\/[\w.~+-][^;"'<>\n]*)/g
  return [...text.matchAll(start)].flatMap(([, rest = '']) => {
    // A space may end the path or be part of it.
    const word = /^[^\s,]+/.exec(rest)![0]
    return word === rest ? [rest] : [word, rest.split(/ -|,/)[0]!.trim(), ...pathsIn(rest.slice(word.length))]
  })
}

/**
 * Follows a configure run and works out what its compiler detection and its checks depended on.
 *
 * A check's answer is a function of the commands that ran before it, and of the files that it could reach. The
 * commands are hashed as they come, leaving out the inside of detection and of checks, which is skipped when the
 * answer is cached. Two runs that reach a check with the same hash ask it the same question.
 */
export class Questions {
  /** The hash of all commands so far, at each check and each detection. */
  readonly checkpoints = new Set<string>()
  last?: string
  /** The variables that checks stored. */
  readonly answers = new Set<string>()
  /** Variables that were set or unset outside checks. Their cached values are not the checks' alone. */
  readonly touched = new Set<string>()
  /** Paths that the checks were given, and files that a toolchain read. */
  readonly paths = new Set<string>()
  native = false

  private readonly hash = createHash('sha1')
  private readonly imported = new Set<string>()
  private readonly unsafe = new Set<string>()
  private shaping: string[] = []
  private previous?: Traced
  private inside?: { kind: 'check' | 'language'; depth: number; marked: boolean; names: string[] }

  see(entry: Traced): void {
    const { cmd, args, file, global_frame: depth = 0 } = entry
    if (this.inside && depth < this.inside.depth) this.inside = undefined
    if (!this.inside && CHECK_MODULE.test(file)) {
      this.inside = { kind: 'check', depth, marked: false, names: [] }
      this.shaping.push(...(this.previous?.cmd === 'include' ? [] : (this.previous?.args ?? [])))
    }
    if (this.inside) return this.seeInside(entry, this.inside)

    this.previous = entry
    if (cmd === 'message') return
    this.hash.update(JSON.stringify([cmd, args]).replace(/cmTC_\w+|TryCompile-\w+/g, ''))
    if (/^(set|unset|option|find_\w+|try_compile|try_run|set_property)$/.test(cmd)) {
      this.touched.add((cmd === 'set_property' ? args[1] : args[0]) ?? '')
    }
    if (cmd === 'add_library' && args.includes('IMPORTED')) this.imported.add(args[0]!)
    if (args.slice(0, 2).some((arg) => SHAPES_CHECKS.test(arg))) this.shaping.push(...args)
    if (cmd === 'project' || cmd === 'enable_language')
      this.inside = { kind: 'language', depth: depth + 1, marked: false, names: [] }
  }

  /** The variables whose cached values may be given to a later run that passes the last checkpoint. */
  reusable(earlier: Iterable<string>): string[] {
    return [...new Set([...earlier, ...this.answers])].filter(
      (name) => !this.touched.has(name) && !this.unsafe.has(name),
    )
  }

  private seeInside({ cmd, args, file }: Traced, inside: NonNullable<Questions['inside']>): void {
    const detects = /\/CMake\w+Information\.cmake$/.test(file)
    if (!inside.marked && (inside.kind === 'check' || detects)) {
      inside.marked = true
      this.checkpoints.add((this.last = this.hash.copy().digest('base64url')))
      this.note(this.shaping)
      this.shaping = []
    }
    if (inside.kind === 'language') {
      if (!/\/share\/cmake[^/]*\/Modules\/|\/CMakeFiles\/|\/\.cmany\//.test(file)) this.paths.add(file)
      return
    }
    // The second argument is a keyword, or the folder to work in.
    if (cmd === 'try_compile') this.note(args.slice(2))
    if (cmd === 'try_compile' || (cmd === 'set' && args.includes('CACHE') && args.includes('INTERNAL'))) {
      this.answers.add(args[0]!)
      inside.names.push(args[0]!)
    }
    // What an imported target brings along is not among the arguments.
    if (
      cmd === 'try_compile' &&
      args.some((arg) => arg.split(';').some((each) => this.imported.has(each) || /^\w+::\w+$/.test(each)))
    ) {
      inside.names.push('')
    }
    if (inside.names.includes('')) for (const name of inside.names) this.unsafe.add(name)
  }

  private note(args: string[]): void {
    for (const arg of args) {
      for (const file of pathsIn(arg))
        if (!/\/share\/cmake[^/]*\/Modules\/|\/CMakeFiles(\/|$)/.test(file)) this.paths.add(file)
      this.native ||= /=native|xHost/.test(arg)
    }
  }
}
