import fs from 'node:fs'
import { OWN_FOLDER, readJson, readText, statOf, writeFile } from '../host/files.js'
import { empty, markOurs, requireOurs } from '../host/folders.js'
import { storeBuilds, type StoredBuilds } from '../plan/entry.js'
import { InputError } from '../spec/errors.js'
import { omitValues, optionsWith, type Values } from '../spec/options.js'
import type { Build } from '../toolchain/build.js'
import { ownFile } from './commands.js'

export const TREE_VERSION = 1

/** What a build directory says about itself. docs/formats.md describes it. */
export interface TreeState {
  version: number
  /** The folder that the relative paths in `order` start from. */
  cwd: string
  order: StoredBuilds
  /** Fingerprints of the tools that made the tree, and of its last successful configure. */
  tools?: string
  configured?: string
}

export function readTreeState(buildDir: string): TreeState | undefined {
  const state = readJson(ownFile({ buildDir }, 'tree.json')) as Partial<TreeState> | undefined
  if (typeof state?.version === 'number' && state.version > TREE_VERSION) {
    throw new InputError(
      `a newer cmany made ${buildDir} (format ${state.version}). Update cmany, or delete that folder.`,
    )
  }
  return state?.version === TREE_VERSION && typeof state.cwd === 'string' ? (state as TreeState) : undefined
}

export function writeTreeState(build: Build, fingerprints: Pick<TreeState, 'tools' | 'configured'>): void {
  const lasting = (values: Values = {}) => omitValues(values, optionsWith('oneRun'))
  const order = storeBuilds({
    options: lasting(build.spec.options),
    aliases: build.spec.aliases,
    combinations: [build.planned],
  })
  for (const each of order.builds) each.flags &&= lasting(each.flags)
  const state: TreeState = { version: TREE_VERSION, cwd: process.cwd(), order, ...fingerprints }
  writeFile(ownFile(build, 'tree.json'), JSON.stringify(state, null, 2))
}

export const forgetConfiguration = (build: Build) =>
  writeTreeState(build, { tools: readTreeState(build.buildDir)?.tools })

/** Makes sure that the build directory exists and is ours. One of ours that was copied here on its own is too. */
export function claimTree(buildDir: string): void {
  const isFolder = (folder: string) => statOf(folder, false)?.isDirectory()
  if (
    isFolder(buildDir) &&
    isFolder(`${buildDir}/${OWN_FOLDER}`) &&
    fs.existsSync(ownFile({ buildDir }, 'tree.json'))
  ) {
    markOurs(buildDir)
  }
  requireOurs(buildDir, 'build-dir')
}

const preparedFile = (build: Pick<Build, 'buildDir'>) => ownFile(build, 'prepared.txt')

/** The entries of a tree that `prepare` wrote. */
export const preparedIn = (build: Pick<Build, 'buildDir'>): string[] =>
  readText(preparedFile(build))?.match(/[^/\\\n]+/g) ?? []

export const notePrepared = (build: Pick<Build, 'buildDir'>, names: string[]) =>
  writeFile(preparedFile(build), names.join('\n'))

/** Empties a tree of all but our own files and what `prepare` wrote. */
export const emptyTree = (build: Build) => empty(build.buildDir, OWN_FOLDER, ...preparedIn(build))
