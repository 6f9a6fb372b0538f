import fs from 'node:fs'
import path from 'node:path'
import { readCache } from '../cmake/cache-file.js'
import { listTargets } from '../cmake/file-api.js'
import type { Job } from '../cmake/job.js'
import { InputError } from '../spec/errors.js'
import { isOn } from '../spec/options.js'
import type { Spec } from '../spec/spec.js'
import { withoutExtras } from '../toolchain/build.js'
import type { Invocation } from './invocation.js'
import { make, prepareBuilds, withOptions } from './make.js'
import { print, printJson } from './output.js'
import { schedule } from './schedule.js'

/** Configures the builds that need it, and prints one answer for each. */
async function ask<T>(
  invocation: Invocation,
  spec: Spec,
  question: (job: Job) => Promise<T> | T,
  lines: (answer: T) => string[],
) {
  if (isOn(spec.options, 'dry-run')) return make({ ...invocation, spec }, 'configure', withoutExtras)
  const own = { ...invocation, spec }
  const selected = await prepareBuilds(own)
  const answers = new Map<string, T>()
  const then = async (job: Job) => void answers.set(job.build.name, await question(job))
  const { status, rows } = await schedule(selected, own, {
    goal: 'configure',
    quiet: true,
    narrow: withoutExtras,
    then,
  })
  const ordered = rows.flatMap(({ name, answer = { [name]: answers.get(name) } }) =>
    Object.entries(answer as Record<string, T | undefined>).filter(
      (pair): pair is [string, T] => pair[1] !== undefined,
    ),
  )
  if (isOn(spec.options, 'json')) printJson(Object.fromEntries(ordered))
  else print(ordered.flatMap(([name, answer]) => lines(answer).map((line) => `${name}: ${line}`)).join('\n'))
  return status
}

export function showVariables(invocation: Invocation): Promise<number> {
  const names = invocation.operands.flatMap((operand) => operand.split(','))
  if (names.length === 0)
    throw new InputError('show_vars needs names, as in: cmany show_vars CMAKE_CXX_FLAGS')
  const read = ({ build }: Job) => {
    const cache = readCache(build.buildDir)
    return Object.fromEntries(names.map((name) => [name, cache.get(name)?.value ?? null]))
  }
  return ask(invocation, invocation.spec, read, (values) =>
    Object.entries(values).map(([name, value]) =>
      value === null ? `${name} is not in the cache` : `${name}=${value}`,
    ),
  )
}

export const showTargets = (invocation: Invocation) =>
  ask(invocation, invocation.spec, listTargets, (targets) => targets)

export function exportCompileCommands(invocation: Invocation): Promise<number> {
  const find = ({ build }: Job) => {
    const file = path.join(build.buildDir, 'compile_commands.json')
    if (fs.existsSync(file)) return file
    throw new InputError(
      `${build.generator.name} wrote no compile_commands.json. It takes Ninja or Makefiles, and a source file.`,
    )
  }
  return ask(invocation, withOptions(invocation.spec, { 'export-compile': ['true'] }), find, (file) => [file])
}
