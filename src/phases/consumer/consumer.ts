import fs from 'node:fs'
import path from 'node:path'
import { cacheFileOf, readCache } from '../../cmake/cache-file.js'
import { buildCommand, ownFile, prefixesOf } from '../../cmake/commands.js'
import { runConfigure } from '../../cmake/configure.js'
import { BuildError, execute, type Job } from '../../cmake/job.js'
import { nestedJob, projectNamedBy } from '../../cmake/nested.js'
import { lookUp, mergeEnvironments, ON_WINDOWS } from '../../host/environment.js'
import { entriesOf, readText, remove, statOf, withSlashes } from '../../host/files.js'
import { besideFolder, isOurs } from '../../host/folders.js'
import { listTests } from '../test/listed.js'
import { test } from '../test/test.js'
import { fileThatLeadsBack, programThatStays } from './relocation.js'

/** The job that builds a build's consumer against a copy of its install directory, if it has one. */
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
  // export(PACKAGE) would lead it to a build directory.
  build.variables.push({ name: 'CMAKE_FIND_USE_PACKAGE_REGISTRY', type: 'BOOL', value: 'OFF' })
  return { ...job, build }
}

/** The consumer's programs find the libraries of the prefixes as they would find those of a system. */
function withLibraries(consumer: Job, { build }: Job): Job {
  const libDir = readCache(build.buildDir).get('CMAKE_INSTALL_LIBDIR')?.value ?? 'lib'
  const folders = consumer.build.prefixes!.flatMap((prefix) => {
    const byTriplet = entriesOf(path.join(prefix, 'lib')).flatMap(({ name }) =>
      name.includes('-linux-') ? `lib/${name}` : [],
    )
    const names = ON_WINDOWS ? ['bin'] : [...new Set([libDir, 'lib', 'lib64', 'lib32', ...byTriplet])]
    return names.map((name) => path.join(prefix, name)).filter((folder) => statOf(folder))
  })
  const name = ON_WINDOWS ? 'PATH' : 'LD_LIBRARY_PATH'
  const value = [...folders, lookUp(consumer.build.environment, name)].filter(Boolean).join(path.delimiter)
  return {
    ...consumer,
    build: {
      ...consumer.build,
      environment: mergeEnvironments([consumer.build.environment, { [name]: value }]),
    },
  }
}

/** Builds and tests the consumer while the install directory is not where it was installed. */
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
    const user = withLibraries(consumer, job)
    await runConfigure(user)
    await execute(log, 'the build', buildCommand(user))
    if ((await listTests(user)).length > 0) await test(user, () => undefined)
  } catch (error) {
    if (!(error instanceof BuildError)) throw error
    const hint = error.tail.replace(/\s+/g, ' ').includes(withSlashes(build.installDir))
      ? ' The package names the folder that it was installed to, so it works only there: use paths relative to its own files.'
      : ''
    throw new BuildError(
      `the consumer failed against a relocated install: ${error.message}${hint}`,
      error.tail,
    )
  } finally {
    if (away) {
      remove(build.installDir)
      fs.renameSync(away, build.installDir)
    }
  }
  const fault = fileThatLeadsBack(build, moved) ?? (await programThatStays(build, moved))
  if (fault) throw new BuildError(`the consumer works only here: the installed ${fault}`)
  const found = (readText(cacheFileOf(consumer.build.buildDir)) ?? '').replace(
    /^CMAN?[KY]E?_\w*PREFIX\w*:.*/gm,
    '',
  )
  if (!found.includes(withSlashes(moved)))
    log.warning(
      'the consumer found nothing in the install directory, so it may have tested another copy of the package.',
    )
}
