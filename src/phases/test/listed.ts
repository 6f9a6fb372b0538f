import { configOf } from '../../cmake/commands.js'
import type { Job } from '../../cmake/job.js'
import { attempt } from '../../host/files.js'
import { capture } from '../../host/process.js'
import { testCommand } from './command.js'

export interface ListedTest {
  name: string
  command?: string[]
  properties?: { name: string; value: unknown }[]
}

/** Asks CTest what it would run. */
export async function listTests(job: Job): Promise<ListedTest[]> {
  const command = testCommand(job)
  const at = command.args.lastIndexOf('--test-dir')
  const folder = at < 0 ? [] : command.args.slice(at, at + 2)
  const { stdout } = await capture({
    ...command,
    args: ['-C', configOf(job.build), ...folder, '--show-only=json-v1'],
  })
  return attempt(() => (JSON.parse(stdout.slice(stdout.indexOf('{'))) as { tests: ListedTest[] }).tests) ?? []
}

/** The values of a test's property. */
export const propertyOf = (test: ListedTest | undefined, name: string): string[] =>
  (test?.properties ?? []).flatMap((each) => (each.name === name ? [each.value].flat().map(String) : []))
