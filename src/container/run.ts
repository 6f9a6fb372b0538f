// The command that starts cmany in a build's container.
import { execFileSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { ON_WINDOWS, type Environment } from '../host/environment.js'
import { attempt, expandHome, isInside, OWN_FOLDER, readText, realPath, statOf } from '../host/files.js'
import { requireRoot } from '../host/folders.js'
import type { Command } from '../host/process.js'
import { repositoryOf } from '../host/repository.js'
import { containerOptionsFor } from '../plan/sanitizers.js'
import { ENV_REFERENCE, refersToEnv } from '../spec/env-references.js'
import { InputError } from '../spec/errors.js'
import { PRESET_FILES } from '../spec/presets/load.js'
import { shorten } from '../util/text.js'
import { entryWith, markFolder, type ContainerBuild } from './build.js'
import type { Engine } from './engine.js'
import { CLI, NODE, TOOL_CACHE, type Image } from './image.js'
import { pathInside } from './paths.js'

/** A mount here would hide the image's own programs. */
const OF_THE_IMAGE = /^\/(|bin|dev|etc|lib\w*|opt|proc|sbin|sys|var|usr(\/(local|bin|include|lib|share))?)$/
/** The image's own values of these are the right ones. */
const NOT_PASSED = /^(PATH|HOME|TMPDIR|CC|CXX|GITHUB_(ENV|PATH)|CMANY_.*)$/
const CANNOT_MOUNT =
  /.*(mounts denied|is not shared from|creating mount source|invalid (mount|volume)|statfs ).*/i

/** The folders that a build writes to. The engine would make those that are missing, as root. */
const ownFolders = ({ options }: ContainerBuild) =>
  (['build-dir', 'install-dir', 'deps-prefix'] as const).flatMap((name) => options[name] ?? [])

const homeOf = ({ buildDir }: ContainerBuild) => path.join(path.dirname(buildDir), OWN_FOLDER, 'home')

/** A worktree or a submodule keeps its history elsewhere. */
function gitFolderOf(repository: string): string[] {
  const own = /^gitdir: (.*)/.exec(readText(path.join(repository, '.git')) ?? '')?.[1]
  if (!own) return []
  const folder = path.resolve(repository, own.trim())
  return [path.resolve(folder, readText(path.join(folder, 'commondir'))?.trim() ?? '.')]
}

function mountsOf(build: ContainerBuild): string[] {
  const { projectDir, options } = build
  const repository = repositoryOf(projectDir) ?? projectDir
  const named = (['toolchain', 'deps', 'consumer'] as const)
    .flatMap((name) => options[name] ?? [])
    .filter((file) => !refersToEnv(file))
    .map((file) => path.resolve(expandHome(file)))
    .flatMap((file) => (statOf(file)?.isFile() ? path.dirname(file) : statOf(file) ? file : []))
  const wanted = [repository, ...gitFolderOf(repository), ...named, ...ownFolders(build)]
  // A link may lead out of what is mounted.
  const all = [...new Set([...wanted, ...wanted.map((folder) => realPath(folder) ?? folder)])]
  const mounts = all.filter((folder) => !all.some((other) => other !== folder && isInside(other, folder)))
  for (const folder of mounts) {
    const inside = pathInside(folder)
    const reason = OF_THE_IMAGE.test(inside)
      ? "it would hide the image's own files"
      : inside.includes(':') || inside.startsWith('//')
        ? 'an engine takes no colon and no network path'
        : undefined
    if (reason)
      throw new InputError(`${folder} cannot be mounted in a container: ${reason}. Use another folder.`)
  }
  return mounts
}

/** The names that the build or its presets refer to with `$env{}`. Their values stay off the command line. */
function variablesOf({ options, planned, projectDir }: ContainerBuild): string[] {
  const presets = options.preset
    ? PRESET_FILES.map((name) => readText(path.join(projectDir, name))?.replaceAll('$penv{', '$env{'))
    : []
  const text = [...Object.values(options).flat(), planned.items.compiler.value, ...presets].join('\n')
  const names = new Set([...text.matchAll(ENV_REFERENCE)].map(([, name]) => name!))
  return [...names].filter(
    (name) => /^\w+$/.test(name) && !NOT_PASSED.test(name) && process.env[name] !== undefined,
  )
}

export interface Start {
  /** For the cmany inside. */
  args: string[]
  env?: Environment
  /** It reads this machine's standard input. */
  interactive?: boolean
}

export function runCommand(
  build: ContainerBuild,
  engine: Engine,
  image: Image,
  { args, env, interactive }: Start,
): Command {
  const each = (option: string, values: string[]) => values.flatMap((value) => [option, value])
  const own = {
    CMANY_ENTRY: JSON.stringify(entryWith(build, { ...build.options, setup: ['false'] })),
    ...env,
  }
  const variables = [
    TOOL_CACHE,
    `HOME=${pathInside(homeOf(build))}`,
    ...Object.keys(own),
    ...variablesOf(build),
  ]
  const volumes = mountsOf(build).map(
    (folder) => `${folder}:${pathInside(folder)}${engine.labelsMounts ? ':z' : ''}`,
  )
  return {
    tool: engine.tool,
    args: [
      ...[
        'run',
        '--rm',
        '--name',
        `cmany-${randomBytes(6).toString('hex')}`,
        '--pull',
        'never',
        '--platform',
        image.platform,
      ],
      ...(interactive ? ['--interactive', ...(process.stdin.isTTY ? ['--tty'] : [])] : []),
      ...(engine.isRootless || ON_WINDOWS ? [] : ['--user', `${process.getuid!()}:${process.getgid!()}`]),
      ...containerOptionsFor(build.options, build.spec.aliases),
      ...each('--volume', volumes),
      ...each('--env', variables),
      ...['--workdir', pathInside(process.cwd()), '--entrypoint', NODE, image.tag, CLI, ...args],
    ],
    env: own,
  }
}

/** Gets this machine ready for a run, and removes the container if the run does not end by itself. */
export async function aroundRun<T>(
  build: ContainerBuild,
  { tool, args }: Command,
  run: () => Promise<T>,
): Promise<T> {
  for (const kind of ['build-dir', 'install-dir'] as const) requireRoot(build.options[kind]![0]!, kind)
  for (const folder of [...ownFolders(build), homeOf(build)]) fs.mkdirSync(folder, { recursive: true })
  markFolder(build)
  // Ending the engine's client does not end the container.
  const name = args[args.indexOf('--name') + 1]!
  const removeContainer = () =>
    attempt(() => execFileSync(tool, ['rm', '--force', name], { stdio: 'ignore', timeout: 20_000 }))
  process.setMaxListeners(0).once('exit', removeContainer)
  const result = await run()
  process.off('exit', removeContainer)
  return result
}

/** The error for a container in which cmany did not get to the build. `said` is the standard error of both. */
export function startError(said: string, status: number | null, { name }: Engine): InputError {
  const [ours, unmounted] = [/^cmany: error: ([^]*)/m.exec(said)?.[1], CANNOT_MOUNT.exec(said)?.[0]]
  if (ours) return new InputError(ours.trim())
  if (unmounted)
    return new InputError(
      `${name} cannot mount a folder of this build: ${shorten(unmounted.trim(), 300)} Share it in the engine's settings, or move it below your home folder.`,
    )
  const hint =
    status === 137
      ? ' It was killed, most often for lack of memory. Lower jobs, or give the engine more.'
      : ''
  return new InputError(
    `the container ended with status ${status}.${hint} ${shorten(said.trim(), 600)}`.trim(),
  )
}
