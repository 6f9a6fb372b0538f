import { parse } from 'yaml'
import { read, scratch } from './files.js'
import { cmany, commitAll, succeeds } from './tools.js'

export async function init(files, args = [], env) {
  const cwd = await commitAll(scratch(files))
  const result = await succeeds(cmany(cwd, ['init', ...args], env))
  return { ...result, cwd, project: parse(read(cwd, 'cmany.yml')).project }
}

export const planned = async (cwd) =>
  JSON.parse((await succeeds(cmany(cwd, ['plan']))).stdout).include.flatMap(({ cmany }) => cmany.builds)

export const TEST = 'enable_testing()\nadd_test(app app)'
