import path from 'node:path'
import type { Job } from '../../cmake/job.js'
import { readText, writeFile } from '../../host/files.js'
import { besideFolder } from '../../host/folders.js'
import { restoreFolder, saveFolder, type CachedFolder } from './cached-folder.js'
import type { CacheService } from './service.js'

const FILE = 'CTestCostData.txt'

/** The order of quicker tests makes no difference. */
const SLOW_SECONDS = 0.2

/** The slow tests, each with its time to the nearest power of two, so that noise is no reason to save. */
function slowTestsIn(text = ''): string {
  const slow = [...text.matchAll(/^(.*) \d+ (\S+)\r?$/gm)].filter(
    ([, , seconds]) => Number(seconds) >= SLOW_SECONDS,
  )
  return slow
    .map(([, name, seconds]) => `${name} ${Math.round(Math.log2(Number(seconds)))}`)
    .sort()
    .join()
}

/** Keeps CTest's own record of how long each test takes, by which it starts the slowest first. */
export class TestTimes {
  private readonly cached: CachedFolder
  private readonly file
  private readonly restoring

  /** The record is fetched while the project builds. */
  constructor(
    private readonly job: Job,
    private readonly service: CacheService,
  ) {
    const folder = besideFolder(job.build.buildDir, 'times')
    this.file = path.join(folder, FILE)
    this.cached = {
      name: 'test times',
      kind: 'times',
      folder,
      contents: () => slowTestsIn(readText(this.file)),
    }
    const log = { ...job.log, output: () => undefined }
    this.restoring = restoreFolder(this.cached, { ...job, log }, service).catch(() => undefined)
  }

  async during(runTests: () => Promise<void>): Promise<void> {
    const own = path.join(this.job.build.buildDir, 'Testing', 'Temporary', FILE)
    await this.restoring
    const before = readText(this.file)
    if (before && !readText(own)) writeFile(own, before)
    try {
      await runTests()
    } finally {
      // After the times comes a list of the tests that failed.
      writeFile(this.file, `${readText(own)?.split(/^---\r?$/m)[0] ?? ''}---\n`)
      await saveFolder(this.cached, this.job, this.service)
    }
  }
}
