import path from 'node:path'
import type { Checkout } from '../plan/checkout.js'
import { planMatrix } from '../plan/matrix.js'
import { refersToEnv } from '../spec/env-references.js'
import { textOf, type Values } from '../spec/options.js'
import type { Spec } from '../spec/spec.js'
import { memo } from '../util/memo.js'
import { entriesOf, readText, statOf } from './files.js'
import { folderOfProject, presetsOf, projectDirOf } from './project.js'

function projectIn(options: Values): string | undefined {
  const given = textOf(options, 'project-dir') ?? '.'
  const project = refersToEnv(given) ? undefined : folderOfProject(given)
  return project && statOf(path.join(project, 'CMakeLists.txt')) ? project : undefined
}

/** A path outside the checkout is one of the machine that builds. */
const isOutside = (name: string) => /^([/\\~]|\w:)/.test(name)

function has(name: string, options: Values): boolean | undefined {
  const project = projectIn(options)
  if (!project || isOutside(name)) return undefined
  const candidates = [path.resolve(name), path.resolve(project, name)]
  // A plan's checkout has no submodules, and leaves their folders empty.
  const isInEmptyFolder = (file: string): boolean =>
    statOf(file) ? entriesOf(file).length === 0 : isInEmptyFolder(path.dirname(file))
  if (candidates.some((file) => statOf(file))) return true
  return candidates.some(isInEmptyFolder) ? undefined : false
}

/** Planning runs no CMake, so the file is read. Of several calls, which stand under conditions, the lowest counts. */
function minimumCMakeIn(project: string): string | undefined {
  const text = (readText(path.join(project, 'CMakeLists.txt')) ?? '').replace(/#\[(=*)\[[^]*?\]\1\]|#.*/g, '')
  const calls = text.matchAll(/\bcmake_minimum_required\s*\(\s*VERSION\s+"?(\d+\.\d+(?:\.\d+)?)/gi)
  return [...calls]
    .map(([, version]) => version!)
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))[0]
}

export function fileInPlaceOf(folder: string): string | undefined {
  const wanted = path.basename(folder).toLowerCase()
  return entriesOf(path.dirname(folder)).find(
    (entry) => entry.isFile() && entry.name.toLowerCase() === wanted,
  )?.name
}

export function thisCheckout(): Checkout {
  const minimumOf = memo(minimumCMakeIn)
  return {
    has,
    minimumCMake(options) {
      const project = projectIn(options)
      return project && minimumOf(project)
    },
    fileInPlaceOf: memo((folder: string) => (isOutside(folder) ? undefined : fileInPlaceOf(folder))),
  }
}

/** The plan of a spec, with what this checkout tells. */
export const planHere = (spec: Spec) =>
  planMatrix(
    spec,
    presetsOf(() => projectDirOf(spec.options)),
    thisCheckout(),
  )
