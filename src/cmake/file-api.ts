import path from 'node:path'
import { entriesOf, readJson, writeFile } from '../host/files.js'
import { configOf } from './commands.js'
import { runConfigure } from './configure.js'
import type { Job } from './job.js'

interface Index {
  reply: Record<string, Record<string, { jsonFile?: string } | undefined> | undefined>
}

interface CodeModel {
  configurations: { name: string; targets: { name: string; jsonFile: string }[] }[]
}

export interface CMakeTarget {
  name: string
  /** `EXECUTABLE`, `STATIC_LIBRARY` and so on. */
  type: string
  /** From the build directory. */
  artifacts?: { path: string }[]
  id: string
  /** Present if it has an install rule. */
  install?: object
  dependencies?: { id: string }[]
}

const apiOf = ({ build }: Job) => path.join(build.buildDir, '.cmake', 'api', 'v1')
const reply = (job: Job, file = '') => readJson(path.join(apiOf(job), 'reply', file))

/** The query stays, so from now on CMake answers it whenever it runs. */
export const queryCodeModel = (job: Job) =>
  writeFile(path.join(apiOf(job), 'query', 'client-cmany', 'codemodel-v2'), '')

function listedTargets(job: Job) {
  const indexes = entriesOf(path.join(apiOf(job), 'reply'))
    .map(({ name }) => name)
    .filter((name) => name.startsWith('index-'))
  const index = reply(job, indexes.sort().at(-1)) as Index | undefined
  const model = reply(job, index?.reply['client-cmany']?.['codemodel-v2']?.jsonFile) as CodeModel | undefined
  const configurations = model?.configurations ?? []
  return (configurations.find(({ name }) => name === configOf(job.build)) ?? configurations[0])?.targets
}

/** The targets of a build that was configured after `queryCodeModel`. */
export const readTargets = (job: Job) =>
  (listedTargets(job) ?? []).flatMap(
    ({ jsonFile }) => (reply(job, jsonFile) as CMakeTarget | undefined) ?? [],
  )

/** The names of the targets of a configured build. */
export async function listTargets(job: Job): Promise<string[]> {
  if (!listedTargets(job)) {
    queryCodeModel(job)
    await runConfigure(job)
  }
  return [...new Set(listedTargets(job)?.map(({ name }) => name))].sort()
}
