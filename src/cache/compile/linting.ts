import fs from 'node:fs'
import path from 'node:path'
import pMap from 'p-map'
import type { Graph } from '../../cmake/graph/graph.js'
import { BuildError, toolFailure, type Job } from '../../cmake/job.js'
import { inTemporaryFolder, statOf } from '../../host/files.js'
import { run } from '../../host/process.js'
import type { CacheContext } from '../context.js'
import { readArguments } from '../inputs/command-line.js'
import { folderOf } from '../inputs/files.js'
import { ClangTidy } from './clang-tidy.js'
import { splitCommand } from './compile-command.js'
import type { ReadsNow } from './reads.js'
import type { Compile, CompileResult } from './records.js'

/** A compile that has linters. */
export interface LintedCompile {
  compile: Compile
  isCached: boolean
  /** The files that it reads. */
  reads: string[]
  /** Called if it had to be compiled. `wasEdited` says that a linter has written to one of those files. */
  onCompiled(outcome: CompileResult, wasEdited: boolean): void
}

/** Runs the linters of some compiles through CMake, each by itself, and then the compiler where its object is not cached. */
export class Linting {
  private failure?: BuildError

  constructor(
    private readonly context: CacheContext,
    private readonly job: Job,
    private readonly graph: Graph,
    private readonly readsNow: ReadsNow,
  ) {}

  async run(all: LintedCompile[]): Promise<void> {
    const { files, compileTimes } = this.context
    const lines = this.graph.commandLinesOf(all.map(({ compile }) => compile.step))
    await inTemporaryFolder(async (folder) => {
      const tidy = new ClangTidy(this.context, this.readsNow, folder)
      await pMap(
        all,
        async (linted) => {
          const { compile, isCached, reads } = linted
          const { linting, compiling } = splitCommand(lines.get(compile.step)!)
          const started = performance.now()
          await this.lint(compile, linting, compiling, tidy)
          if (this.failure) return
          const isEdited = () =>
            reads.some(
              (file) => !files.isInSystem(file) && statOf(file)?.ctimeMs !== files.info(file)?.changed,
            )
          const outcome = isCached && !isEdited() ? undefined : await this.compile(compile, compiling)
          compileTimes.set(compile.step.inputs[0]!, (performance.now() - started) / 1000)
          if (outcome) linted.onCompiled(outcome, isEdited())
        },
        { concurrency: this.job.parallel },
      )
    })
    if (this.failure) throw this.failure
  }

  private async lint(
    compile: Compile,
    linting: string[],
    compiling: string[],
    tidy: ClangTidy,
  ): Promise<void> {
    const [cmake] = linting
    const source = linting.find((word) => word.startsWith('--source='))
    const compiler = compiling.slice(compiling.indexOf(compile.command.driver))
    const launcher = `--launcher=${cmake};-E;true`
    const start = (linter: string) =>
      this.start(compile, 'Linting', [
        ...linting.slice(0, 3),
        launcher,
        linter,
        ...(source ? [source] : []),
        '--',
        ...compiler,
      ])
    for (const linter of linting.slice(3).filter((word) => word !== source)) {
      if (this.failure) return
      if (!linter.startsWith('--tidy=')) await start(linter)
      else {
        const words = linter.slice('--tidy='.length).split(';')
        this.job.log.output(await tidy.run(compile, words, (all) => start(`--tidy=${all.join(';')}`)))
      }
    }
  }

  private async compile(compile: Compile, words: string[]): Promise<CompileResult | undefined> {
    const { step, command } = compile
    fs.mkdirSync(folderOf(step.outputs[0]!), { recursive: true })
    // cl would list its headers for the build system.
    const isListing = (word: string) =>
      command.cl && readArguments([word], 'cl').flags[0]?.text === '-showIncludes'
    const started = performance.now()
    const printed = await this.start(
      compile,
      'Compiling',
      words.filter((word) => !isListing(word)),
    )
    return printed === undefined ? undefined : { printed, milliseconds: performance.now() - started }
  }

  /** Shows what a tool printed, and gives it if the tool passed. */
  private async start({ step, command }: Compile, doing: string, [tool, ...args]: string[]) {
    const source = step.inputs[0]!
    let printed = ''
    const status = await run({ tool: tool!, args, cwd: command.cwd, base: command.env }, (text) => {
      // cl names each source.
      if (text.trim().toLowerCase() !== path.basename(source).toLowerCase()) printed += text
    })
    this.job.log.output(`${doing} ${path.relative(this.context.workspace, source)}\n${printed}`)
    if (status === 0) return printed
    this.failure ??= toolFailure('the build', status, printed)
    return undefined
  }
}
