import fs from 'node:fs'
import path from 'node:path'
import { ownFile } from '../../cmake/commands.js'
import { copyScripts, runConfigure } from '../../cmake/configure.js'
import { BuildError, type Job } from '../../cmake/job.js'
import { OWN_FOLDER, withSlashes } from '../../host/files.js'
import { empty } from '../../host/folders.js'
import { shippedFile } from '../../host/package.js'
import { plural } from '../../spec/errors.js'
import { variableIn } from '../../spec/values.js'
import { atLeast } from '../../toolchain/cmake-tool.js'
import type { CacheContext } from '../context.js'
import { withChannel, type Answerer } from './channel.js'
import { HOOK_SETTINGS } from './check-settings.js'
import { Checks } from './checks.js'
import { Downloads } from './downloads.js'

const OUR_SCRIPTS = /\.cmany\/(cache-hook|download)\.cmake|\/cmany-checks\.cmake/

/** Configures empty trees as a cold build does, and spares them the checks and downloads whose results are proved. */
export class CachedConfigure {
  private readonly checks
  private readonly downloads

  constructor(private readonly context: CacheContext) {
    this.checks = new Checks(context)
    this.downloads = new Downloads(context)
  }

  /** Tells whether the cache could be used. */
  async run(job: Job): Promise<boolean> {
    const { build, cmake, log } = job
    const { checks, downloads } = this.context.tallies
    if (!atLeast(cmake, '3.19')) {
      log.note(`Checks and downloads are kept from CMake 3.19 on, and this is ${cmake.version}.`)
      await runConfigure(job)
      return true
    }
    try {
      await this.runHooked(job)
      return true
    } catch (error) {
      const involved = checks.kept + downloads.kept > 0 || OUR_SCRIPTS.test((error as BuildError).tail ?? '')
      if (!(error instanceof BuildError) || !involved) throw error
      log.notice('Configuring with the cache failed; trying once from nothing.')
      log.forget?.()
      empty(build.buildDir, OWN_FOLDER)
      await runConfigure(job)
      return false
    }
  }

  /** Drops the checks and downloads that the project no longer asks for. */
  prune(): void {
    const { checks, downloads } = this.context.store.manifest
    if (this.checks.asked.size + this.downloads.asked.size === 0) return
    for (const question of checks.keys()) if (!this.checks.asked.has(question)) checks.delete(question)
    for (const pin of downloads.keys()) if (!this.downloads.asked.has(pin)) downloads.delete(pin)
  }

  private async runHooked(job: Job): Promise<void> {
    const { build, log } = job
    const answer: Answerer = async (kind, fields, folder) => {
      if (kind === 'download') return this.downloads.ask(fields)
      if (kind === 'result') await this.checks.learn(fields, folder)
      else if (kind === 'start')
        for (const [name, text] of Object.entries(HOOK_SETTINGS))
          fs.writeFileSync(path.join(folder, name), text)
      else return this.checks.ask(job, kind, fields, folder)
      return ['plain']
    }
    const name = 'CMAKE_PROJECT_INCLUDE_BEFORE'
    const given = (build.options['cmake-args'] ?? []).map((arg) => arg.replace(/^-D/, ''))
    const theirs = variableIn(
      [...(build.preset?.variables ?? []), ...(build.options['cmake-vars'] ?? []), ...given],
      name,
    )
    const args = [
      `-D${name}=${withSlashes(ownFile(build, 'cache-hook.cmake'))}`,
      ...(theirs ? [`-DCMANY_PROJECT_INCLUDE_BEFORE=${theirs}`] : []),
    ]
    copyScripts(job, 'cache-hook.cmake', 'download.cmake')
    await withChannel(answer, (folder) => {
      fs.copyFileSync(shippedFile('checks.cmake'), path.join(folder, 'cmany-checks.cmake'))
      return runConfigure(job, args, { CMANY_CHANNEL: withSlashes(folder) })
    })
    this.downloads.collect()
    const kept = this.downloads.kept.splice(0)
    if (kept.length > 0) log.note(`Kept ${plural(kept.length, 'download')}: ${kept.join(', ')}.`)
  }
}
