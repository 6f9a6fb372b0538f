import { digest } from '../../host/digest.js'
import { memo } from '../../util/memo.js'
import { valuesOf } from '../inputs/command-line.js'
import type { CompilerCall } from '../inputs/compilers.js'
import { folderOf, type Files } from '../inputs/files.js'
import type { IncludePath } from '../inputs/include-path.js'
import type { Headers, Reads } from '../store/manifest.js'

/** How a tool finds the headers of a source. */
export type Search = Pick<CompilerCall, 'includePath' | 'flags' | 'cwd'>

/** What the headers' own directives could find. */
function candidatesForHeaders(paths: string[], start: string, includePath: IncludePath): string[] {
  const { found, isOpen } = includePath.candidatesFor(paths, [start])
  return [...found, ...(isOpen ? includePath.namesakesOf(paths) : [])]
}

/** What the source's directives and its command could find. */
function candidatesForSource(
  source: string,
  paths: () => string[],
  { includePath, flags, cwd }: Search,
): string[] {
  const { found, isOpen } = includePath.candidatesFor([source])
  return [
    ...found,
    ...(isOpen ? includePath.namesakesOf([source, ...paths()]) : []),
    ...valuesOf(flags, 'header').flatMap((name) =>
      [cwd, folderOf(source)].flatMap((from) => includePath.resolve(`"${name}`, from)),
    ),
  ]
}

/** Writes down what a tool read, and compares that with the files of now. One serves while no file changes. */
export class ReadsNow {
  private readonly shared = new Map<string, Headers>()
  private readonly pathsOf = memo(
    ({ read, nearby }: Headers) => new Set([...read, ...nearby].map(({ path }) => path)),
  )
  private readonly changedIn = memo(({ read, nearby }: Headers) =>
    [...read, ...nearby].filter(({ path, hash }) => this.files.hash(path) !== hash).map(({ path }) => path),
  )
  private readonly newFor = memo((headers: Headers) =>
    memo((includePath: IncludePath) =>
      memo((start: string) => {
        const paths = headers.read.map(({ path }) => path)
        return candidatesForHeaders(paths, start, includePath).filter(
          (file) => !this.pathsOf(headers).has(file),
        )
      }),
    ),
  )

  constructor(private readonly files: Files) {}

  /** Undefined if one of the files is gone. */
  describe(source: string, all: string[], search: Search): Reads | undefined {
    const paths = [...new Set(all)].filter((file) => file !== source)
    const others = new Set([
      ...candidatesForHeaders(paths, folderOf(source), search.includePath),
      ...candidatesForSource(source, () => paths, search),
    ])
    for (const file of [source, ...paths]) others.delete(file)
    const state = this.files.info(source)
    const read = this.files.states(paths)
    const nearby = this.files.states(others)
    if (!state || !read || !nearby) return undefined
    const key = digest(paths, [...others])
    if (!this.shared.has(key)) this.shared.set(key, { read, nearby })
    return { source: state, headers: this.shared.get(key)! }
  }

  /** The files that have changed, are gone, or are new on the search paths. */
  changes({ source, headers }: Reads, search: Search): string[] {
    const paths = () => headers.read.map(({ path }) => path)
    const appeared = [
      ...this.newFor(headers)(search.includePath)(folderOf(source.path)),
      ...candidatesForSource(source.path, paths, search).filter((file) => !this.pathsOf(headers).has(file)),
    ]
    return [
      ...(this.files.hash(source.path) === source.hash ? [] : [source.path]),
      ...this.changedIn(headers),
      ...appeared.filter((file) => file !== source.path),
    ]
  }
}
