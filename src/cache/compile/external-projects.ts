import path from 'node:path'
import { keyOf, type Graph, type Step } from '../../cmake/graph/graph.js'
import { readText } from '../../host/files.js'
import { parseFields, valueIn, type Fields } from '../configure/channel.js'

/** One call of `ExternalProject_Add`. */
export interface ExternalProject {
  /** The options that cache-hook.cmake lists. */
  options: Fields
  buildStep: Step
}

/** The options of each external project of a configured tree. */
export function listExternalProjects(tree: string): Fields[] {
  const text = readText(`${tree}/CMakeFiles/cmany-external-projects.txt`) ?? ''
  return [...new Set(text.replaceAll('\r\n', '\n').split('\x1e\n'))].filter(Boolean).map(parseFields)
}

/** The external projects that a graph's targets lead to. */
export function externalProjectsOf({ tree, steps }: Graph): ExternalProject[] {
  return listExternalProjects(tree).flatMap((options) => {
    const stamp = keyOf(tree, `${valueIn(options, 'STAMP_DIR')}/${valueIn(options, 'name')}-build`)
    // A multi-config generator has a folder of stamps for each config.
    const isStamp = (file: string) =>
      file.startsWith(`${path.posix.dirname(stamp)}/`) &&
      path.posix.basename(file) === path.posix.basename(stamp)
    const buildStep = steps.find(({ kind, outputs }) => kind === 'custom' && outputs.some(isStamp))
    return buildStep ? [{ options, buildStep }] : []
  })
}

/** What an external project's build step asks of the build system in its tree. */
export interface NestedBuild {
  tree: string
  targets: string[]
  config?: string
  /** It is installed through its build system, which runs every custom target again. So they can stand one more run. */
  runsScriptsTwice: boolean
}

/** Undefined if the build step does more than run a build system that CMake generated. */
export function nestedBuildOf({ options }: ExternalProject): NestedBuild | undefined {
  const option = (name: string) => valueIn(options, name)
  const tree = keyOf('/', option('BINARY_DIR')!)
  const runsScriptsTwice = option('INSTALL_COMMAND') === undefined
  const nested: NestedBuild = { tree, targets: [], runsScriptsTwice }
  const [tool = '', mode, folder = '', ...rest] = option('BUILD_COMMAND')?.split(';') ?? [
    'cmake',
    '--build',
    '.',
  ]
  if (!/(^|\/)cmake(\.exe)?$/.test(tool) || mode !== '--build' || option('BUILD_ENVIRONMENT_MODIFICATION'))
    return undefined
  if (folder !== '<BINARY_DIR>' && keyOf(tree, folder) !== tree) return undefined
  let last = ''
  for (const word of rest) {
    if (/^(--target|-t|--config|--parallel|-j\d*)$/.test(word)) last = word
    else if (last === '--config') nested.config = word.includes('$') ? undefined : word
    else if (!/^\w[\w.+-]*$/.test(word) || word === 'COMMAND') return undefined
    else if (last === '--target' || last === '-t') nested.targets.push(word)
  }
  return { ...nested, targets: nested.targets.length > 0 ? nested.targets : ['all'] }
}
