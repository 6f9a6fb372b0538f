import path from 'node:path'
import { digest } from '../host/digest.js'
import { readJson, writeFile } from '../host/files.js'

/** What one step of a job leaves for the next. The runner empties its temporary folder between jobs. */
export function jobNote<T>(...subject: string[]) {
  const { RUNNER_TEMP, GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, GITHUB_JOB } = process.env
  const name = `cmany-note-${digest(subject, GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, GITHUB_JOB)}`
  const file = RUNNER_TEMP && path.join(RUNNER_TEMP, name)
  return {
    read: () => (file ? (readJson(file) as T | undefined) : undefined),
    write: (note: T) => void (file && writeFile(file, JSON.stringify(note))),
  }
}
