import path from 'node:path'
import picomatch from 'picomatch'
import { fileIn } from '../../cache/inputs/files.js'
import { prefixesOf } from '../../cmake/commands.js'
import { isInside, realPath, withSlashes } from '../../host/files.js'
import { checkoutOf, ignoredByGit } from '../../host/repository.js'
import type { Build } from '../../toolchain/build.js'

/** The paths that a name may have had before `-ffile-prefix-map` and its kin changed it. */
function unmapped(name: string, flags: string[]): string[] {
  return flags.toReversed().flatMap((flag) => {
    const [, from, to = ''] = /^-f(?:file|profile|coverage|debug)-prefix-map=(.+)=(.*)$/.exec(flag) ?? []
    // gcov drops a leading "./".
    const spelled = [name, `./${name}`].find((each) => each.startsWith(to))
    return from && spelled ? path.join(from, spelled.slice(to.length)) : []
  })
}

/** Tells which of the project's own files a name in the coverage data stands for. */
export class Sources {
  private readonly maps
  private readonly projectDir
  private readonly patterns
  private readonly foreign

  private constructor(
    /** Paths in the report start here. */
    readonly root: string,
    build: Build,
    flags: string[],
    ignored: string[],
  ) {
    this.maps = [...new Set(flags.filter((flag) => flag.includes('-prefix-map=')))]
    this.projectDir = realPath(build.projectDir)!
    const folders = [build.buildDir, build.installDir, ...prefixesOf(build)].flatMap(
      (each) => realPath(each) ?? [],
    )
    this.foreign = [...folders, ...ignored].filter((folder) => !isInside(folder, this.projectDir))
    this.patterns = (build.options['coverage-exclude'] ?? []).map((given) => {
      const pattern = withSlashes(
        path.isAbsolute(given) ? path.relative(build.projectDir, given) : given,
      ).replace(/^\.\/|\/+$/g, '')
      return { given, matches: picomatch([pattern, `${pattern}/**`], { dot: true }), isUsed: false }
    })
  }

  static async of(build: Build, flags: string[]): Promise<Sources> {
    const { projectDir } = build
    const root = realPath(
      isInside(process.cwd(), projectDir) ? checkoutOf(projectDir, process.cwd()) : projectDir,
    )!
    return new Sources(root, build, flags, await ignoredByGit(root, build.environment))
  }

  /** The real path of the file, if it counts. `cwd` is where its compile ran. */
  find(name: string, cwd: string): string | undefined {
    const names = [...unmapped(name, this.maps), name].map(withSlashes)
    // clang puts its working folder before a mapped name that it cannot find.
    const behind = names.flatMap((each) =>
      each.startsWith(`${cwd}/`) ? unmapped(each.slice(cwd.length + 1), this.maps) : [],
    )
    const file = [...names, ...behind].map((each) => realPath(fileIn(cwd, withSlashes(each)))).find(Boolean)
    if (!file || !isInside(this.root, file) || this.foreign.some((folder) => isInside(folder, file)))
      return undefined
    const excluding = this.patterns.filter(({ matches }) =>
      matches(withSlashes(path.relative(this.projectDir, file))),
    )
    for (const pattern of excluding) pattern.isUsed = true
    return excluding.length > 0 ? undefined : file
  }

  /** The patterns of `coverage-exclude` that have left nothing out. */
  idlePatterns(): string[] {
    return this.patterns.flatMap(({ given, isUsed }) => (isUsed ? [] : given))
  }
}
