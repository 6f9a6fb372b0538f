import fs from 'node:fs'
import path from 'node:path'
import { Files } from '../cache/inputs/files.js'
import { configOf } from '../cmake/commands.js'
import { keyOf } from '../cmake/graph/graph.js'
import { readGraph } from '../cmake/graph/read.js'
import { isInContainer, type AnyBuild } from '../container/build.js'
import { attempt, entriesOf, OWN_FOLDER, readJson, remove, statOf, writeFile } from '../host/files.js'
import { isBelow } from '../host/listing.js'

/** That builds write into their sources. docs/formats.md describes it. */
interface State {
  version: 1
  /** One build was seen to undo another's work. Until then it may have been the user who wrote. */
  certain: boolean
  /** The build whose files are there now. */
  last?: string
}

/** Two images can have one compiler, and so can this machine. */
const idOf = (build: AnyBuild) =>
  isInContainer(build) ? `${build.container.image} ${build.planned.name}` : build.name

/** What editors and other tools write while a build runs. */
const OTHERS_FILES = /^\.|\.log$|~$/
const OTHERS_FOLDERS =
  /^(\.(git|hg|svn|jj|idea|vs|vscode|cmany|venv|tox|\w+_cache)|\.?(clangd|s?ccache)|__pycache__|node_modules)$/

/**
 * Some projects generate files or put programs among their sources, where one build overwrites another's. Their builds
 * must run one at a time, and each must make those files again.
 */
export class SharedSources {
  private readonly file: string
  private state?: State
  /** What was written while builds ran side by side. */
  private raced: string[] = []
  private retried = false
  private readonly files = new Files()
  /** The content of the files that builds wrote. CMake touches a configured file even if it stays the same. */
  private readonly contents = new Map<string, string>()

  constructor(private readonly builds: AnyBuild[]) {
    const root = path.dirname(builds[0]?.buildDir ?? '.')
    this.file = path.join(
      builds[0] && isInContainer(builds[0]) ? path.dirname(root) : root,
      OWN_FOLDER,
      'sources.json',
    )
    const stored = readJson(this.file) as State | undefined
    this.state = stored?.version === 1 ? stored : undefined
  }

  get takeTurns(): boolean {
    return this.state !== undefined
  }

  /** After builds that ran side by side: gives a file that shows that they must run again, in turn. */
  afterAll(started: number): string | undefined {
    const written = this.changedSince(started)
    if (written.length === 0) return undefined
    const isAlone = this.builds.length === 1
    this.save({ version: 1, certain: false, last: isAlone ? idOf(this.builds[0]!) : undefined })
    this.raced = written.map((file) => keyOf(file, '.'))
    return isAlone ? undefined : path.relative('.', written[0]!)
  }

  /** Before a build's turn: removes its outputs that another may have replaced. Tells whether it must configure again. */
  beforeTurn(build: AnyBuild): boolean {
    if (!this.state || this.state.last === idOf(build)) return false
    this.retried = true
    const graph = readGraph(build.buildDir, configOf(build))
    for (const step of graph?.steps ?? []) {
      const isRaced = () =>
        this.raced.length > 0 &&
        (graph!.reportOf(step)?.reads.some((file) => this.raced.includes(file)) ?? true)
      const isOutside = step.outputs.some((file) => !isBelow(graph!.tree, file))
      // An external project would download and patch again.
      const isScript = step.script !== undefined && !/-stamp\/|-complete$/.test(step.outputs[0]!)
      if (step.kind === 'alias' || !(isOutside || isScript || (step.kind === 'compile' && isRaced())))
        continue
      for (const file of step.outputs) {
        // A generated file among the sources may be a committed one. With an old date it is made again just the same.
        if (step.kind === 'custom' && !isBelow(graph!.tree, file) && step.inputs.length > 0)
          attempt(() => fs.utimesSync(file, 1, 1))
        else if (!statOf(file, false)?.isDirectory()) remove(file)
      }
    }
    return true
  }

  afterTurn(build: AnyBuild, started: number, wasRefreshed: boolean): void {
    const wrote = this.changedSince(started).length > 0
    if (wrote || this.state)
      this.save({
        version: 1,
        certain: Boolean(this.state?.certain) || (wrote && wasRefreshed),
        last: idOf(build),
      })
  }

  /** If builds took turns and none undid another's work, they need not. */
  afterTurns(): void {
    if (this.retried && !this.state?.certain) remove(this.file)
  }

  private save(state: State): void {
    writeFile(this.file, JSON.stringify((this.state = state)))
  }

  private changedSince(started: number): string[] {
    this.files.refresh()
    return this.writtenSince(started).filter((file) => {
      const before = this.contents.get(file)
      const now = this.files.hash(file)
      this.contents.set(file, now)
      return now !== before
    })
  }

  writtenSince(started: number): string[] {
    const roots = new Set(
      this.builds.flatMap((build) =>
        [build.buildDir, build.installDir].flatMap((folder) => [folder, path.dirname(folder)]),
      ),
    )
    const outputs = [1, 2].map((descriptor) => attempt(() => fs.fstatSync(descriptor).ino))
    const visit = (folder: string): string[] => {
      const entries = entriesOf(folder)
      if (
        entries.some(({ name }) => name === 'CMakeCache.txt') &&
        !entries.some(({ name }) => name === 'CMakeLists.txt')
      )
        return []
      return entries.flatMap((entry) => {
        const file = path.join(folder, entry.name)
        if ((entry.isDirectory() ? OTHERS_FOLDERS : OTHERS_FILES).test(entry.name) || roots.has(file))
          return []
        if (entry.isDirectory()) return statOf(path.join(file, OWN_FOLDER)) ? [] : visit(file)
        const stats = statOf(file, false)
        return stats && !stats.isFIFO() && stats.ctimeMs >= started && !outputs.includes(stats.ino)
          ? [file]
          : []
      })
    }
    return [...new Set(this.builds.map(({ projectDir }) => projectDir))].flatMap(visit)
  }
}
