import { cacheFileOf } from '../../cmake/cache-file.js'
import { compilesOf, flagsOf } from '../../cmake/generated.js'
import type { Job } from '../../cmake/job.js'
import { readJson, readText, walk } from '../../host/files.js'

const MODULE_FLAG =
  /^(-fmodules$|-fmodule-(file|output)|-fprebuilt-module-path|--precompile|[-/](interface|reference)$)/

function usesModules(job: Job): boolean {
  const { buildDir } = job.build
  const [flags, compiles] = [flagsOf(job), compilesOf(job) ?? []]
  if (
    flags.some((flag) => MODULE_FLAG.test(flag)) ||
    compiles.some(({ source }) => /\.(cppm|ixx|cxxm|ccm)$/.test(source))
  )
    return true
  // CMake gives gcc that flag for every source that it scans, and lists the modules that there really are.
  const listings = [...walk(buildDir)].filter((name) => name.endsWith('/CXXDependInfo.json'))
  if (listings.length === 0) return flags.includes('-fmodules-ts')
  return listings.some((name) => {
    const listing = readJson(`${buildDir}/${name}`) as { 'cxx-modules'?: object } | undefined
    return Object.keys(listing?.['cxx-modules'] ?? {}).length > 0
  })
}

/** ccache and sccache do not see a change in an imported module, and would serve a stale object. */
export function bypassLauncherForModules(job: Job): void {
  const { build, log } = job
  // A launcher comes from our option, from the environment, or from the project's own find_program.
  const launcher = /^\w+:\w+=(?:.*\/)?(s?ccache)(?:\.exe)?\r?$/m.exec(
    readText(cacheFileOf(build.buildDir)) ?? '',
  )?.[1]
  if (!launcher || !usesModules(job)) return
  log.notice(
    `The project uses C++ modules, whose changes ${launcher} does not see, so it serves no object here.`,
  )
  build.environment = { ...build.environment, CCACHE_DISABLE: '1', SCCACHE_RECACHE: '1' }
}
