// The image of a build: the one that the plan names, with Node, cmany, and all that set-up installs.
import fs from 'node:fs'
import path from 'node:path'
import { BuildError, execute, type Log } from '../cmake/job.js'
import { digest } from '../host/digest.js'
import { inheritedEnvironment } from '../host/environment.js'
import { expandValues } from '../host/expand.js'
import { inTemporaryFolder, readText, walk, writeFile } from '../host/files.js'
import { shippedFile } from '../host/package.js'
import { capture, type Command } from '../host/process.js'
import { aptPackagesFor } from '../phases/setup/apt/packages.js'
import { isClang, projectText } from '../phases/setup/clang-needs.js'
import { bareItem } from '../plan/combine.js'
import { InputError } from '../spec/errors.js'
import { pickValues, type Values } from '../spec/options.js'
import { plannedVariables } from '../toolchain/build-variables.js'
import { memo } from '../util/memo.js'
import { shorten } from '../util/text.js'
import { entryWith, type ContainerBuild } from './build.js'
import type { Engine } from './engine.js'

const OURS = '/opt/cmany'
export const NODE = `${OURS}/node`
export const CLI = `${OURS}/dist/cli/index.js`
/** Where `cmake-version` puts its CMake. */
export const TOOL_CACHE = `RUNNER_TOOL_CACHE=${OURS}/tools`

const REPOSITORY = 'localhost/cmany-build'
const LABEL = 'cmany.image=1'
const CANNOT_PULL =
  /.*(pull access denied|manifest unknown|failed to resolve (source metadata|reference)|no match(ing manifest)? for|no image found in|initializing source|toomanyrequests|manifest for .* not found).*/i

export interface Image {
  tag: string
  platform: string
  base: string
  /** The build context, without cmany itself. */
  files: Record<string, string>
}

/** Podman does not take a short name to be Docker Hub's. */
function qualified(image: string, { isPodman }: Engine): string {
  const [first, ...rest] = image.split('/')
  if (!isPodman || (rest.length > 0 && /[.:]|^localhost$/.test(first!))) return image
  return `docker.io/${rest.length > 0 ? '' : 'library/'}${image}`
}

/** It holds none of the user's text, but for the image's name, which has been checked. */
function containerfile(base: string, engine: Engine): string {
  const node = qualified(base.includes('alpine') ? 'node:22-alpine' : 'node:22-bookworm-slim', engine)
  const setup = ['/usr/bin/env', TOOL_CACHE, `CMANY_ENTRY=${OURS}/entry.json`, NODE, CLI, 'setup']
  return [
    `FROM ${node} AS node`,
    `FROM ${qualified(base, engine)}`,
    'USER root',
    `COPY --from=node /usr/local/bin/node ${NODE}`,
    `COPY cmany ${OURS}`,
    `RUN ${JSON.stringify(setup)}`,
    `LABEL ${LABEL}\n`,
  ].join('\n')
}

const bundleFolder = () => shippedFile('.')
const bundleDigest = memo((folder: string) =>
  digest([...walk(folder)].sort().map((name) => readText(path.join(folder, name)))),
)

/** Builds that need the same from set-up get the same image, so only those needs go into it. */
export function imageOf(build: ContainerBuild, engine: Engine): Image {
  const { planned, options, container } = build
  const env = { ...inheritedEnvironment(), ...plannedVariables(planned) }
  const flags = [options.cflags, options.cxxflags].flat()
  const needed: Values = {
    ...expandValues(
      pickValues(options, ['generator', 'packages', 'launcher', 'cmake-version', 'setup']),
      env,
    ),
    cxxflags: ['libc++', '-stdlib=libc++', 'coverage'].filter((flag) => flags.includes(flag)),
    ...(options.toolchain && { toolchain: ['given'] }),
    ...(options.prepare && { prepare: ['given'] }),
    'project-dir': [`${OURS}/project`],
  }
  const items = {
    ...planned.items,
    build_type: bareItem('Release'),
    standard: bareItem('default'),
    variant: bareItem('none'),
  }
  const entry = JSON.stringify(entryWith({ ...build, planned: { ...planned, items, implied: [] } }, needed))
  // Set-up reads the project to see what it needs beside clang. Only the outcome may decide the image.
  const usedBy = isClang(planned.items.compiler.value) ? projectText(options) : ''
  const beside = aptPackagesFor({ kind: 'beside clang', usedBy })
  const Containerfile = containerfile(container.image, engine)
  return {
    tag: `${REPOSITORY}:${digest(Containerfile, container.platform, entry, beside, bundleDigest(bundleFolder()))}`,
    platform: container.platform,
    base: container.image,
    files: { Containerfile, 'cmany/entry.json': entry, 'cmany/project/CMakeLists.txt': usedBy },
  }
}

export const buildImageCommand = ({ tag, platform }: Image, { tool }: Engine, context: string): Command => ({
  tool,
  args: [
    'build',
    '--platform',
    platform,
    '--tag',
    tag,
    '--file',
    path.join(context, 'Containerfile'),
    context,
  ],
})

const hasImage = async ({ tag }: Image, { tool }: Engine) =>
  (await capture({ tool, args: ['image', 'inspect', tag] })).ok

function buildImage(image: Image, engine: Engine, log: Log): Promise<void> {
  return inTemporaryFolder(async (context) => {
    for (const [name, text] of Object.entries(image.files)) writeFile(path.join(context, name), text)
    fs.cpSync(bundleFolder(), path.join(context, 'cmany/dist/cli'), { recursive: true })
    // The user of a build is not the one who owns these.
    for (const name of ['.', ...fs.readdirSync(context, { recursive: true, encoding: 'utf8' })])
      fs.chmodSync(path.join(context, name), 0o755)
    try {
      await execute(log, `making an image from ${image.base}`, buildImageCommand(image, engine, context))
    } catch (error) {
      if (!(error instanceof BuildError)) throw error
      const [unpulled, ours] = [CANNOT_PULL.exec(error.tail)?.[0], /cmany: error: (.*)/.exec(error.tail)?.[1]]
      if (unpulled)
        throw new InputError(
          `${engine.name} cannot pull ${image.base}, or Node's image, for ${image.platform}: ${shorten(unpulled.trim(), 300)}. Check the name and the network, or run "${engine.name} login".`,
        )
      const emulation = /exec format error/i.test(error.tail)
        ? ` This machine cannot run ${image.platform}; install QEMU for binfmt.`
        : ''
      throw new BuildError(
        ours ? `set-up failed in ${image.base}: ${ours}` : error.message + emulation,
        error.tail,
      )
    }
  })
}

const ready = new Map<string, Promise<void>>()

/** Makes an image unless the engine has it. Builds that share one wait for the first of them. */
export function provideImage(image: Image, engine: Engine, log: Log): Promise<void> {
  async function provide(): Promise<void> {
    if (!(await hasImage(image, engine))) await log.phase('setup', () => buildImage(image, engine, log))
  }
  if (!ready.has(image.tag)) ready.set(image.tag, provide())
  return ready.get(image.tag)!
}

/** The images that cmany made. One that a user has built on top of those has the label too, but not the name. */
export async function listImages({ tool }: Engine): Promise<string[]> {
  const args = ['image', 'ls', '--filter', `label=${LABEL}`, '--format', '{{.Repository}}:{{.Tag}}']
  return (await capture({ tool, args })).stdout
    .split(/\r?\n/)
    .filter((name) => name.startsWith(`${REPOSITORY}:`))
}

export const removeImageCommand = (tag: string, { tool }: Engine): Command => ({
  tool,
  args: ['image', 'rm', tag],
})
