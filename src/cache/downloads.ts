import path from 'node:path'
import { readCache } from '../cmake/cache-file.js'
import { digest } from '../host/digest.js'
import { isInside, readText, statOf, walk, withSlashes } from '../host/files.js'
import type { Contents } from './contents.js'
import type { Traced } from './trace.js'

/** Sources that FetchContent downloaded under a pin, which a restored tree need not download again. */
export interface Download {
  /** A fingerprint of its declaration. */
  declared: string
  /** The local files that the declaration names, such as patches and archives, and their hashes. */
  files: Record<string, string>
  /** Its folders, relative to the tree. The first holds the sources. */
  folders: string[]
}

/** Collects the arguments of each dependency. As in CMake, the first declaration of a name wins. */
export function seeDeclaration(declarations: Map<string, string[]>, { cmd, args }: Traced): void {
  const declares = cmd === 'fetchcontent_declare' || (cmd === 'fetchcontent_populate' && args.length > 1)
  const [name, ...details] = declares ? args.flatMap((arg) => arg.split(';')) : []
  if (name && !declarations.has(name.toLowerCase())) declarations.set(name.toLowerCase(), details)
}

function isPinned(details: string[], sources: string): boolean {
  const after = (keyword: string) =>
    details.includes(keyword) ? details[details.indexOf(keyword) + 1] : undefined
  const [url, tag] = [after('URL'), after('GIT_TAG')]
  if (after('SOURCE_DIR')) return false
  if (url)
    return (
      Boolean(after('URL_HASH') ?? after('URL_MD5')) ||
      /[0-9a-f]{40}/.test(url) ||
      Boolean(statOf(localPath(url))?.isFile())
    )
  if (!tag || !after('GIT_REPOSITORY')) return false
  const git = path.join(sources, '.git')
  const isTag =
    statOf(path.join(git, 'refs/tags', tag)) ??
    readText(path.join(git, 'packed-refs'))?.includes(` refs/tags/${tag}\n`)
  return (
    Boolean(isTag) ||
    (/^[0-9a-f]{7,64}$/.test(tag) && Boolean(readText(path.join(git, 'HEAD'))?.startsWith(tag)))
  )
}

const localPath = (word: string) => word.replace(/^file:\/\/(\/(?=[A-Za-z]:))?/, '')

export function findDownloads(
  buildDir: string,
  declarations: Map<string, string[]>,
  contents: Contents,
): Record<string, Download> {
  const base = declarations.size > 0 && readCache(buildDir).get('FETCHCONTENT_BASE_DIR')?.value
  if (!base || !isInside(buildDir, base)) return {}
  const downloads: Record<string, Download> = {}
  for (const [name, details] of declarations) {
    const stem = withSlashes(path.relative(buildDir, path.join(base, name)))
    const folders = [
      `${stem}-src`,
      `${stem}-subbuild`,
      `${stem}-tmp`,
      `CMakeFiles/fc-stamp/${name}`,
      `CMakeFiles/fc-tmp/${name}`,
    ]
    const sources = path.join(buildDir, folders[0]!)
    if (!statOf(sources) || !isPinned(details, sources)) continue
    const named = details
      .map(localPath)
      .filter((file) => path.isAbsolute(file) && !isInside(buildDir, file) && statOf(file)?.isFile())
    const files = Object.fromEntries(named.map((file) => [file, contents.of(file).hash]))
    downloads[name] = { declared: digest(details), files, folders }
  }
  return downloads
}

export function pinStands({ files }: Download, contents: Contents): boolean {
  return Object.entries(files).every(([file, hash]) => contents.of(file).hash === hash)
}

/** Changes when a file of a download's sources is written, as by a patch that is applied at every configure. */
export function sourcesStamp(buildDir: string, { folders }: Download): string {
  const sources = path.join(buildDir, folders[0]!)
  const files = [...walk(sources, (file) => file === '.git')]
  return digest(files.map((file) => [file, statOf(path.join(sources, file), false)?.mtimeMs]))
}
