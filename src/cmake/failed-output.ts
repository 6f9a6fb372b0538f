import { stripVTControlCharacters } from 'node:util'

const HEAD = 24_000
const TAIL = 8_000
const MOST_STEPS = 5

/** The start and the end of a text of any length. */
export class Excerpt {
  private head = ''
  private tail = ''
  private isCut = false

  constructor(
    private readonly headSize = HEAD,
    private readonly tailSize = TAIL,
  ) {}

  add(text: string): void {
    const room = Math.max(this.headSize - this.head.length, 0)
    this.head += text.slice(0, room)
    this.tail += text.slice(room)
    this.isCut ||= this.tail.length > this.tailSize
    this.tail = this.tail.slice(-this.tailSize)
  }

  toString(): string {
    return this.isCut
      ? `${this.head}${this.head && '\n'}…\n${this.tail.slice(this.tail.indexOf('\n') + 1)}`
      : this.head + this.tail
  }
}

/** The line with which Ninja or Make starts the output of a step. */
const STEP =
  /^(\[ *\d+(\/\d+|%)\] |Building \S+ object |Linking \S+ (executable|\w+ library|shared module) |ninja: build stopped)/
const MISSING_MODULE = /^-- {3}(No package '.*' found|Package '.*' not found|Package '.*', .* not found)/
const NINJA_FAILED = /^FAILED: /
const MAKE_FAILED =
  /^\S*make(\.exe)?(\[\d+\])?: \*\*\* (?!Waiting|\[(CMakeFiles\/)?(Makefile2?|\.cmany\/stage\.make):)/

/** Picks the output of the steps that failed out of all that a tool prints, as Ninja, Make and CMake delimit it. */
export class FailedOutput {
  private readonly end = new Excerpt(0, HEAD + TAIL)
  private readonly failed: Excerpt[] = []
  private current = new Excerpt()
  /** An older CMake names the module that pkg-config lacks only here, apart from its error. */
  private missingModule = ''

  /** A tool that is no build system has no steps, and only its end counts. */
  constructor(private readonly tool: 'build system' | 'cmake' | 'other') {}

  feed(text: string): void {
    this.end.add(text)
    if (this.tool === 'other') return
    for (const line of text.split(/(?<=\n)/)) {
      const plain = line.includes('\x1b') ? stripVTControlCharacters(line) : line
      if (MISSING_MODULE.test(plain)) this.missingModule = line
      const isFirstError =
        this.tool === 'cmake' && this.failed.length === 0 && plain.startsWith('CMake Error')
      if (isFirstError || (this.tool === 'build system' && STEP.test(plain))) this.current = new Excerpt()
      this.current.add(line)
      const fails =
        isFirstError ||
        (this.tool === 'build system' && (NINJA_FAILED.test(plain) || MAKE_FAILED.test(plain)))
      if (fails && this.failed.at(-1) !== this.current && this.failed.length < MOST_STEPS)
        this.failed.push(this.current)
    }
  }

  /** Empty if no step is known to have failed. */
  get steps(): string {
    const text = this.failed.join('')
    return text.includes('A required package was not found') ? this.missingModule + text : text
  }

  get last(): string {
    return this.end.toString()
  }
}
