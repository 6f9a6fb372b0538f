import { keyOf } from '../../cmake/graph/graph.js'
import { statOf, walk } from '../../host/files.js'

/** What CMake's generators compile to: below `<target>.dir`, below `.o` with short paths, or where Xcode puts it. */
const OBJECT = /(\.dir|\.build|(^|\/)\.o)\/.*\.(o|obj|gch|pch)$/
/** Where CMake compiles its checks. */
const CHECKS =
  /(^|\/)(\.git|CMakeTmp|CMakeScratch|CompilerId\w+|cmTC_\w+\.dir|_CMake\w+-\w+|ShowIncludes|FortranCInterface)$/

function listObjects(tree: string): Map<string, number | undefined> {
  const objects = new Map<string, number | undefined>()
  for (const file of walk(tree, (each) => CHECKS.test(each))) {
    // MSVC makes a precompiled header and an object in one step.
    if (OBJECT.test(file) && !(file.endsWith('.pch') && statOf(`${tree}/${file.slice(0, -3)}obj`)))
      objects.set(keyOf(tree, file), statOf(`${tree}/${file}`)?.mtimeMs)
  }
  return objects
}

/** Counts the files that are compiled in a tree, whatever its generator and however its builds are nested. */
export class CompileCount {
  compiled = 0
  sources = 0

  /** The files that came from the cache, with the times that they were given. */
  readonly restored = new Map<string, number | undefined>()

  constructor(private readonly tree: string) {}

  async during<T>(work: () => Promise<T>): Promise<T> {
    const tree = keyOf(this.tree, '.')
    const before = listObjects(tree)
    try {
      return await work()
    } finally {
      const after = listObjects(tree)
      this.sources = after.size
      for (const [file, time] of after)
        if (time !== before.get(file) && time !== this.restored.get(file)) this.compiled++
    }
  }
}
