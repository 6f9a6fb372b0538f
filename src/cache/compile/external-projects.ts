import path from 'node:path'
import { keyOf, type Graph, type Step } from '../../cmake/graph/graph.js'
import { readText } from '../../host/files.js'
import { isBelow } from '../../host/listing.js'
import { parseFields, valueIn } from '../configure/channel.js'

/** One call of `ExternalProject_Add`. */
export interface ExternalProject {
  name: string
  /** The value of one of the options that cache-hook.cmake lists. */
  option: (name: string) => string | undefined
  folder: (name: 'SOURCE_DIR' | 'BINARY_DIR' | 'STAMP_DIR' | 'TMP_DIR') => string
  /** By CMake's names for them: `download`, `configure`, `build` and so on. */
  steps: Map<string, Step>
}

/** The external projects that a graph's targets lead to. */
export function externalProjectsOf({ tree, steps }: Graph): ExternalProject[] {
  const lines = new Set(
    readText(`${tree}/CMakeFiles/cmany-external-projects.txt`)?.replaceAll('\r\n', '\n').split('\x1e\n'),
  )
  const scripts = lines.size > 0 ? steps.filter(({ kind }) => kind === 'custom') : []
  return [...lines].map(parseFields).flatMap((fields) => {
    const option = (name: string) => valueIn(fields, name)
    const folder = (name: string) => keyOf(tree, option(name) ?? '.')
    const name = option('name') ?? ''
    const prefix = path.posix.basename(keyOf(tree, `${name}-`))
    const own = new Map<string, Step>()
    for (const step of scripts) {
      for (const output of step.outputs) {
        const file = path.posix.basename(output)
        if (name && file.startsWith(prefix) && isBelow(folder('STAMP_DIR'), output))
          own.set(file.slice(prefix.length), step)
      }
    }
    return own.size > 0 ? [{ name, option, folder, steps: own }] : []
  })
}

/** Whether its build step does no more than run the build system in its tree. */
export function buildsPlainly({ option }: ExternalProject): boolean {
  const command = option('BUILD_COMMAND')
  const isPlain =
    command === undefined || (/^[^;]*cmake(\.exe)?;--build;/.test(command) && !/;(COMMAND|&&);/.test(command))
  return isPlain && !option('BUILD_ENVIRONMENT_MODIFICATION')
}
