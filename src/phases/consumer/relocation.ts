// What keeps an install directory from working elsewhere, though the consumer did not come upon it.
import fs from 'node:fs'
import path from 'node:path'
import { readCache } from '../../cmake/cache-file.js'
import { prefixesOf } from '../../cmake/commands.js'
import { attempt, isInside, readText, startOf, statOf, walk, withSlashes } from '../../host/files.js'
import { capture } from '../../host/process.js'
import type { Build } from '../../toolchain/build.js'

/** Says which of a package's files names the sources or the build directory, which a user of it does not have. */
export function fileThatLeadsBack(build: Build, moved: string): string | undefined {
  const forbidden = [build.projectDir, build.buildDir]
  const allowed = [build.installDir, ...prefixesOf(build)]
  for (const name of walk(moved)) {
    const file = path.join(moved, name)
    const target = attempt(() => fs.readlinkSync(file))
    const text =
      target ?? (/\.(cmake|pc)$/.test(name) ? readText(file)?.replace(/^\s*#.*/gm, '') : undefined) ?? ''
    const rest = allowed.reduce(
      (each, folder) => each.replaceAll(withSlashes(folder), ''),
      text.replaceAll('\\ ', ' '),
    )
    const names = (folder: string) =>
      rest
        .split(withSlashes(folder))
        .slice(1)
        .some((after) => /^([/\s"';>)]|$)/.test(after))
    if (!forbidden.some(names)) continue
    const fix = name.endsWith('.cmake')
      ? 'Put that path in $<BUILD_INTERFACE:>.'
      : 'Name what is installed instead.'
    return `${name} names a path in the sources or the build directory. ${fix}`
  }
  return undefined
}

const isElf = (file: string) => statOf(file, false)?.isFile() && startOf(file, 4) === '\x7fELF'

/** Says which program finds a library only through an absolute RPATH into one of this build's folders. */
export async function programThatStays(build: Build, moved: string): Promise<string | undefined> {
  const tool = readCache(build.buildDir).get('CMAKE_OBJDUMP')?.value ?? 'objdump'
  const isOurs = (folder: string) =>
    path.isAbsolute(folder) &&
    [build.installDir, build.buildDir, build.projectDir].some((each) => isInside(each, folder)) &&
    !prefixesOf(build).some((each) => isInside(each, folder))
  for (const name of [...walk(moved)].filter((each) => isElf(path.join(moved, each)))) {
    const file = path.join(moved, name)
    const { stdout } = await capture({ tool, args: ['-p', file], base: build.environment })
    if (!/^\s*INTERP /m.test(stdout)) continue
    const folders = [...stdout.matchAll(/^\s*R(?:UN)?PATH +(.*)/gm)].flatMap(([, list]) => list!.split(':'))
    for (const [, library] of stdout.matchAll(/^\s*NEEDED +(.*)/gm)) {
      const holding = folders.filter((folder) =>
        statOf(
          path.join(
            folder.replace(/^\$\{?ORIGIN\}?/, () => path.dirname(file)),
            library!,
          ),
        ),
      )
      if (holding.length > 0 && holding.every(isOurs))
        return `${name} finds ${library} only through its RPATH ${holding[0]}. Start INSTALL_RPATH with $ORIGIN.`
    }
  }
  return undefined
}
