import path from 'node:path'
import type { Lookup } from '../plan/cannot-pass.js'
import { planMatrix } from '../plan/matrix.js'
import { refersToEnv } from '../spec/env-references.js'
import { textOf } from '../spec/options.js'
import type { Spec } from '../spec/spec.js'
import { entriesOf, statOf } from './files.js'
import { folderOfProject, presetsOf, projectDirOf } from './project.js'

/** A path outside the checkout is one of the machine that builds. */
const isInCheckout: Lookup = (name, options) => {
  const given = textOf(options, 'project-dir') ?? '.'
  const project = refersToEnv(given) ? undefined : folderOfProject(given)
  if (!project || !statOf(path.join(project, 'CMakeLists.txt')) || /^([/\\~]|\w:)/.test(name))
    return undefined
  const candidates = [path.resolve(name), path.resolve(project, name)]
  // A plan's checkout has no submodules, and leaves their folders empty.
  const isInEmptyFolder = (file: string): boolean =>
    statOf(file) ? entriesOf(file).length === 0 : isInEmptyFolder(path.dirname(file))
  if (candidates.some((file) => statOf(file))) return true
  return candidates.some(isInEmptyFolder) ? undefined : false
}

/** The plan of a spec, with what this checkout tells. */
export const planHere = (spec: Spec) =>
  planMatrix(
    spec,
    presetsOf(() => projectDirOf(spec.options)),
    isInCheckout,
  )
