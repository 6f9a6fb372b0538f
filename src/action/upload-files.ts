import fs from 'node:fs'
import path from 'node:path'
import picomatch from 'picomatch'
import type { Owner } from '../cmake/job.js'
import { inTemporaryFolder, isInside, readText, statOf, walk, withSlashes } from '../host/files.js'
import type { Results } from '../pipeline/pipeline.js'
import { isOn } from '../spec/options.js'
import { legalName, uploadBeside, type Artifacts } from './artifacts.js'
import { hasArtifactService, type Transfers } from './transfers.js'

// The artifacts that a failed build has too.

/** The files that a pattern matches, or that lie in a folder which it matches. No link is followed, since it may lead to a secret. */
function filesMatching(given: string, tree: string): string[] {
  const { base, glob } = picomatch.scan(withSlashes(given).replace(/\/+$/, ''))
  const root = path.resolve(tree, base)
  const matches = picomatch(glob ? [glob, `${glob}/**`] : '**', { dot: true })
  // What does not match at the depth of a plain pattern has no match below it either.
  const depth = /\*\*|[{(]/.test(glob) ? 0 : glob.split('/').length
  const isOut = (name: string) =>
    path.basename(name) === '.git' || (name.split('/').length === depth && !matches(name))
  const below = [...walk(root, isOut)].filter((name) => matches(name))
  return [...(glob ? [] : [root]), ...below.map((name) => path.join(root, name))].filter((file) =>
    statOf(file, false)?.isFile(),
  )
}

function chosenFiles({ build, log }: Owner): string[] {
  const patterns = build.options['upload-files'] ?? []
  const unwanted = new Set(
    patterns.flatMap((each) => (each.startsWith('!') ? filesMatching(each.slice(1), build.buildDir) : [])),
  )
  const files = patterns
    .filter((each) => !each.startsWith('!'))
    .flatMap((pattern) => {
      const found = filesMatching(pattern, build.buildDir)
      if (found.length === 0) log.notice(`upload-files: "${pattern}" matches no file in the build directory.`)
      return found
    })
  return [...new Set(files)].filter((file) => !unwanted.has(file))
}

/** Uploads coverage, and what `upload-files` matches. */
export async function uploadFiles(
  owner: Owner,
  transfers: Transfers,
  name: string,
  { coverage }: Results,
  artifacts: Artifacts,
): Promise<void> {
  const { build, log } = owner
  const lcov = isOn(build.options, 'upload', true) ? coverage?.file : undefined
  const chosen = chosenFiles(owner)
  if (!lcov && chosen.length === 0) return
  if (!hasArtifactService()) return log.note('There is no artifact service here, so no files are uploaded.')
  const send = (ending: string, root: string, files: string[], isOurs: (folder: string) => boolean) =>
    uploadBeside(owner, transfers, artifacts, { name: `${name}-${ending}`, root, files, isOurs })

  await log.phase('upload', async () => {
    if (lcov) {
      const linesIn = (file: string) =>
        readText(file)
          ?.match(/^(SF:.*|DA:\d+)/gm)
          ?.join()
      artifacts.coverage = await send(
        'coverage',
        path.dirname(lcov),
        [lcov],
        (folder) => linesIn(path.join(folder, path.basename(lcov))) === linesIn(lcov),
      )
    }
    if (chosen.length === 0) return
    let top = build.buildDir
    while (top !== path.dirname(top) && !chosen.every((file) => isInside(top, file))) top = path.dirname(top)
    // A copy can have a legal name, and no server in the background writes to it.
    artifacts.files = await inTemporaryFolder((root) => {
      const names = chosen.map((file) => legalName(withSlashes(path.relative(top, file))))
      for (const [at, file] of chosen.entries()) fs.cpSync(file, path.join(root, names[at]!))
      // Logs differ from one attempt to the next, often by a number in their names.
      const kinds = new Set(names.map(withoutNumbers))
      const isSame = (folder: string) => [...walk(folder)].some((each) => kinds.has(withoutNumbers(each)))
      return send(
        'files',
        root,
        names.map((each) => path.join(root, each)),
        isSame,
      )
    })
  })
}

const withoutNumbers = (name: string) => name.replace(/\d+/g, '')
