import fs from 'node:fs'
import path from 'node:path'
import { cacheFileOf } from '../../cmake/cache-file.js'
import { buildCommand, ownFile, prefixesOf } from '../../cmake/commands.js'
import { runConfigure } from '../../cmake/configure.js'
import { BuildError, execute, type Job } from '../../cmake/job.js'
import { nestedJob, projectNamedBy } from '../../cmake/nested.js'
import { lookUp, mergeEnvironments, ON_WINDOWS } from '../../host/environment.js'
import { readText, remove, walk, withSlashes } from '../../host/files.js'
import { besideFolder, isOurs } from '../../host/folders.js'
import { listTests, test } from '../test/test.js'

/** The job that builds a build's consumer against a copy of its install tree, if it has one. */
export function consumerJobOf(job: Job): Job | undefined {
  const projectDir = projectNamedBy(job.build, 'consumer')
  if (!projectDir) return undefined
  const [buildDir, installDir, moved] = ['build', 'install', 'moved'].map((name) =>
    ownFile(job.build, 'consumer', name),
  ) as [string, string, string]
  const { build } = nestedJob(job, {
    projectDir,
    buildDir,
    installDir,
    prefixes: [moved, ...prefixesOf(job.build)],
  })
  // export(PACKAGE) would lead it to a build tree.
  build.variables.push({ name: 'CMAKE_FIND_USE_PACKAGE_REGISTRY', type: 'BOOL', value: 'OFF' })
  // Its programs find the libraries as they would in a system's own prefix.
  const [name, folder] = ON_WINDOWS ? ['PATH', 'bin'] : ['LD_LIBRARY_PATH', 'lib']
  const libraries = [path.join(moved, folder), lookUp(build.environment, name)]
    .filter(Boolean)
    .join(path.delimiter)
  return {
    ...job,
    build: { ...build, environment: mergeEnvironments([build.environment, { [name]: libraries }]) },
  }
}

/** The package's files that lead back into the sources or the build tree, which a user of it does not have. */
function filesThatLeadBack({ build }: Job, moved: string): string[] {
  const forbidden = [build.projectDir, build.buildDir].map((folder) => withSlashes(folder))
  const allowed = [build.installDir, ...prefixesOf(build)].map(withSlashes)
  return [...walk(moved)].filter((file) => {
    const text = file.endsWith('.cmake')
      ? (readText(path.join(moved, file)) ?? '').replace(/^\s*#.*/gm, '')
      : ''
    const rest = allowed.reduce((each, folder) => each.replaceAll(folder, ''), text)
    return forbidden.some((folder) => rest.includes(`${folder}/`))
  })
}

/** Builds and tests the consumer while the install tree is not where it was installed. */
export async function runConsumer(job: Job, consumer: Job): Promise<void> {
  const { build, log } = job
  const moved = consumer.build.prefixes![0]!
  const away = isOurs(build.installDir) ? besideFolder(build.installDir, 'away') : undefined
  remove(path.dirname(moved))
  fs.cpSync(build.installDir, moved, { recursive: true, verbatimSymlinks: true })
  if (away) {
    remove(away)
    fs.renameSync(build.installDir, away)
  }
  try {
    await runConfigure(consumer)
    await execute(log, 'the build', buildCommand(consumer))
    if ((await listTests(consumer)).length > 0) await test(consumer, () => undefined)
  } catch (error) {
    if (!(error instanceof BuildError)) throw error
    const hint = error.tail.replace(/\s+/g, ' ').includes(withSlashes(build.installDir))
      ? ' The package names the folder that it was installed to, so it works only there: use paths relative to its own files.'
      : ''
    throw new BuildError(
      `the consumer failed against a moved copy of the install tree: ${error.message}${hint}`,
      error.tail,
    )
  } finally {
    if (away) {
      remove(build.installDir)
      fs.renameSync(away, build.installDir)
    }
  }
  const [leadsBack] = filesThatLeadBack(job, moved)
  if (leadsBack)
    throw new BuildError(
      `the consumer works only here: the installed ${leadsBack} names a path in the sources or the build tree. Put that path in $<BUILD_INTERFACE:>.`,
    )
  const found = (readText(cacheFileOf(consumer.build.buildDir)) ?? '').replace(
    /^CMAN?[KY]E?_\w*PREFIX\w*:.*/gm,
    '',
  )
  if (!found.includes(withSlashes(moved)))
    log.warning(
      'the consumer found nothing in the install tree, so it may have tested another copy of the package.',
    )
}
