import fs from 'node:fs'
import path from 'node:path'
import { configureCommand } from '../../cmake/commands.js'
import { runConfigure } from '../../cmake/configure.js'
import { BuildError, type Job } from '../../cmake/job.js'
import { emptyTree } from '../../cmake/tree.js'
import { readText, withSlashes } from '../../host/files.js'
import { shippedFile } from '../../host/package.js'
import { atLeast } from '../../toolchain/cmake-tool.js'
import { folderOf } from '../inputs/files.js'
import { withChannel, type HookHandler } from './channel.js'
import { HOOK_SETTINGS } from './check-settings.js'
import type { Checks } from './checks.js'
import { optionsOfFetch, type Downloads } from './downloads.js'

const SCRIPTS = ['cache-hook.cmake', 'checks.cmake', 'detection.cmake']

/** The name in a CMakeLists.txt's `project()`, if there is no doubt about it. */
function projectNameIn(text: string): string | undefined {
  const only = (pattern: RegExp) => {
    const found = new Set([...text.matchAll(pattern)].map((each) => each[1]))
    return found.size === 1 ? [...found][0] : undefined
  }
  const given = only(/^\s*project\s*\(\s*"?([^\s")]+)/gim)
  const variable = /^\$\{(\w+)\}$/.exec(given ?? '')?.[1]
  const name = variable ? only(new RegExp(`^\\s*set\\s*\\(\\s*${variable}\\s+"?([^\\s")]+)`, 'gim')) : given
  return name && /^[\w.+-]+$/.test(name) ? name : undefined
}

/** A variable that has `project()` include our hook, and that neither the user nor the project has a use for. */
function hookVariable(job: Job): string | undefined {
  const { projectDir, preset } = job.build
  const list = (readText(path.join(projectDir, 'CMakeLists.txt')) ?? '').replace(/#.*/g, '')
  const { args } = configureCommand(job)
  const scripts = args.flatMap((arg, at) =>
    arg.startsWith('-C') ? readText(arg.slice(2) || args[at + 1]!) : [],
  )
  const settings = [list, ...args, ...scripts, ...(preset?.variables ?? [])].join('\n')
  const name = projectNameIn(list)
  const variables = [
    ...(name ? [`CMAKE_PROJECT_${name}_INCLUDE_BEFORE`] : []),
    'CMAKE_PROJECT_INCLUDE_BEFORE',
  ]
  return variables.find((variable) => !settings.includes(variable))
}

/** Whether the first error is in our scripts. One in CMake's own `try_compile` is the project's, though our wrapper calls it. */
const isOurFault = ({ tail }: BuildError) =>
  /\/cmany-\w+\/[\w-]+\.cmake:\d+ \(/.test(/^CMake Error.*/m.exec(tail)?.[0] ?? '')

/**
 * Configures an empty tree as a cold build does, and skips the checks and the downloads whose inputs are unchanged.
 * Tells whether the cache could be used.
 */
export async function configureWithCache(job: Job, checks: Checks, downloads: Downloads): Promise<boolean> {
  const { build, cmake, log } = job
  const variable = atLeast(cmake, '3.19') ? hookVariable(job) : undefined
  if (!variable) {
    log.note(
      'Checks and downloads are not cached: that needs CMake 3.19, and a free variable for a project include.',
    )
    await runConfigure(job)
    return true
  }
  const answer: HookHandler = async (kind, fields, file) => {
    if (kind === 'download') downloads.offer(optionsOfFetch(fields))
    else if (kind === 'result') await checks.learn(fields, folderOf(file))
    else return checks.ask(job, kind, fields, file)
    return ['plain']
  }
  try {
    await withChannel(answer, (folder) => {
      for (const name of SCRIPTS) fs.copyFileSync(shippedFile(name), path.join(folder, name))
      for (const [name, text] of Object.entries({ ...HOOK_SETTINGS, variable }))
        fs.writeFileSync(path.join(folder, name), text)
      return runConfigure(job, [`-D${variable}=${withSlashes(folder)}/${SCRIPTS[0]}`])
    })
    return true
  } catch (error) {
    if (!(error instanceof BuildError) || !isOurFault(error)) throw error
    log.notice("The cache's own script failed; configuring once more without it.")
    log.forget?.()
    emptyTree(build)
    await runConfigure(job)
    return false
  }
}
