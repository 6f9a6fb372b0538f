import fs from 'node:fs'
import path from 'node:path'
import { attempt, entriesOf, readText, realPath, statOf, withSlashes } from '../../host/files.js'
import { shellQuote } from '../../spec/tokens.js'
import type { Clone } from '../store/manifest.js'
import type { Store } from '../store/store.js'

/** A repository's git folder and those of its submodules, from its sources. */
function gitDirsIn(sources: string, below = '.git'): string[] {
  const isRepository = Boolean(statOf(`${sources}/${below}/HEAD`))
  // The name of a submodule may hold slashes.
  const folder = isRepository ? `${below}/modules` : below
  const inner = entriesOf(`${sources}/${folder}`).flatMap(({ name }) =>
    gitDirsIn(sources, `${folder}/${name}`),
  )
  return isRepository ? [below, ...inner] : inner
}

/** A clone packs the references that it got, so that file says what the origin had, whatever a patch did later. */
function readClone(sources: string, gitDir: string): Omit<Clone, 'objects'> | undefined {
  const read = (name: string) => readText(`${sources}/${gitDir}/${name}`)
  const [, remote, url] = /^\[remote "(.*)"\]\s+url = ([^"\\\n\r]*)$/m.exec(read('config') ?? '') ?? []
  const packed = read('packed-refs')
  const needsOrigin =
    /promisor|objectformat/i.test(read('config') ?? '') ||
    read('objects/info/alternates') ||
    statOf(`${sources}/${gitDir}/lfs`)
  if (!url || !packed || needsOrigin) return undefined
  const asBranches = (text: string) => text.replaceAll(`refs/remotes/${remote}/`, 'refs/heads/')
  const texts = {
    HEAD: asBranches(read(`refs/remotes/${remote}/HEAD`) ?? 'ref: refs/heads/main\n'),
    'packed-refs': asBranches(packed).replace(/^#.*\n/, ''),
    shallow: read('shallow'),
  }
  return { url, gitDir, texts }
}

/** Caches the repositories of a download, if `tag` is a tag or a commit there. A branch moves, so it is not cached. */
export function addClones(store: Store, sources: string, tag: string): Clone[] | undefined {
  const clones = gitDirsIn(sources).map((gitDir) => readClone(sources, gitDir))
  const references = clones[0]?.texts['packed-refs']?.split(/\s+/) ?? []
  const isPinned =
    references.includes(`refs/tags/${tag.replace(/^(refs\/)?tags\//, '')}`) || /^[0-9a-f]{7,40}$/i.test(tag)
  if (!isPinned || references.includes(`refs/heads/${tag}`) || clones[0]?.gitDir !== '.git') return undefined
  if (!clones.every((clone) => clone !== undefined)) return undefined
  return clones.map((clone) => ({ ...clone, objects: store.addFolder(`${sources}/${clone.gitDir}/objects`) }))
}

const realFolder = (folder: string): string =>
  realPath(folder) ?? path.join(realFolder(path.dirname(folder)), path.basename(folder))

/**
 * Has git clone from a cached copy. The setting holds only for the one repository that is to be made in `sources`, and
 * removes itself when CMake has checked that out, so every later command talks to the real origin. `config` is a file that git includes.
 */
export function serveClone(store: Store, clone: Clone, sources: string, config: string): void {
  const copy = withSlashes(fs.mkdtempSync(`${config}-`))
  store.restoreFolder(clone.objects, `${copy}/objects`)
  fs.mkdirSync(`${copy}/refs`)
  for (const name of ['HEAD', 'packed-refs', 'shallow'] as const)
    if (clone.texts[name]) fs.writeFileSync(`${copy}/${name}`, clone.texts[name])
  const quote = (text: string) => JSON.stringify(text)
  const [redirect, hook] = [`${copy}/redirect`, `${copy}/hooks/post-checkout`]
  fs.mkdirSync(path.dirname(hook))
  fs.writeFileSync(hook, `#!/bin/sh\nrm -f ${shellQuote(redirect)}\n`, { mode: 0o755 })
  // A temporary folder may forbid programs.
  if (!attempt(() => (fs.accessSync(hook, fs.constants.X_OK), true))) return
  const settings = [
    `[url ${quote(copy)}]\ninsteadOf = ${quote(clone.url)}`,
    '[protocol "file"]\nallow = always',
    `[core]\nhooksPath = ${quote(`${copy}/hooks`)}`,
  ]
  fs.writeFileSync(redirect, `${settings.join('\n')}\n`)
  const pattern = `${withSlashes(realFolder(sources))}/${clone.gitDir}`.replace(/[*?[]/g, '\\$&')
  fs.appendFileSync(config, `[includeIf ${quote(`gitdir/i:${pattern}`)}]\npath = ${quote(redirect)}\n`)
}
