import { spawnSync } from 'node:child_process'
import { inheritedEnvironment, mergeEnvironments, ON_WINDOWS, which } from '../host/environment.js'
import { statOf } from '../host/files.js'
import type { Command } from '../host/process.js'
import { userCommand } from '../phases/run.js'
import { InputError } from '../spec/errors.js'
import { isOn } from '../spec/options.js'
import { withoutExtras, type Build } from '../toolchain/build.js'
import { listSome } from '../util/text.js'
import { dryRun } from './dry-run.js'
import { handOver } from './in-container.js'
import type { Invocation } from './invocation.js'
import { prepareBuilds } from './make.js'
import { complain } from './output.js'
import { schedule } from './schedule.js'
import type { Task } from './task.js'

function shellIn(build: Build): Command {
  const env = inheritedEnvironment()
  const tool = env.SHELL ?? (ON_WINDOWS ? (env.ComSpec ?? 'cmd.exe') : (which('bash', env) ?? '/bin/sh'))
  return {
    ...userCommand(build, [tool, ''], statOf(build.buildDir) ? build.buildDir : build.projectDir),
    args: [],
  }
}

export async function shell(invocation: Invocation): Promise<number> {
  const selected = await prepareBuilds(invocation)
  const names = [...selected.builds, ...selected.inContainers].map(({ planned }) => planned.name)
  if (names.length !== 1)
    throw new InputError(`a shell is for one build. Choose it with --name: ${listSome(names)}.`)
  const task: Task = { goal: 'configure', quiet: true, narrow: withoutExtras }
  if (isOn(invocation.spec.options, 'dry-run'))
    return dryRun(invocation, () => Promise.resolve(selected), task, shellIn)
  if (selected.inContainers[0]) return handOver(selected.inContainers[0], invocation, true)
  // A configure that fails is a good reason to want a shell.
  const { rows } = await schedule(selected, invocation, task)
  const { tool, cwd, base, env } = shellIn(rows[0]!.build as Build)
  complain('note', `this shell is in ${cwd}, with the environment of ${rows[0]!.name}. Leave it with exit.`)
  const { status, error } = spawnSync(tool, { cwd, env: mergeEnvironments([base, env]), stdio: 'inherit' })
  if (error) throw new InputError(`the shell ${tool} did not start: ${error.message}. Set SHELL to another.`)
  return status ?? 1
}
