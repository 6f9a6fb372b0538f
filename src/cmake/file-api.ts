import path from 'node:path'
import { entriesOf, readJson, writeFile } from '../host/files.js'
import { configOf } from './commands.js'
import { runConfigure } from './configure.js'
import type { Job } from './job.js'

interface Index {
  reply: Record<string, Record<string, { jsonFile?: string } | undefined> | undefined>
}

interface CodeModel {
  configurations: { name: string; targets: { name: string }[] }[]
}

/** The targets of a configured tree, from CMake's file API. */
export async function listTargets(job: Job): Promise<string[]> {
  const api = path.join(job.build.buildDir, '.cmake', 'api', 'v1')
  const reply = (file = '') => readJson(path.join(api, 'reply', file))
  const read = () => {
    const indexes = entriesOf(path.join(api, 'reply'))
      .map(({ name }) => name)
      .filter((name) => name.startsWith('index-'))
    const index = reply(indexes.sort().at(-1)) as Index | undefined
    return reply(index?.reply['client-cmany']?.['codemodel-v2']?.jsonFile) as CodeModel | undefined
  }
  // The query stays, so from now on CMake answers it whenever it runs.
  if (!read()) {
    writeFile(path.join(api, 'query', 'client-cmany', 'codemodel-v2'), '')
    await runConfigure(job)
  }
  const configurations = read()?.configurations ?? []
  const { targets = [] } =
    configurations.find(({ name }) => name === configOf(job.build)) ?? configurations[0] ?? {}
  return [...new Set(targets.map(({ name }) => name))].sort()
}
