import { HOST, inheritedEnvironment, which } from '../host/environment.js'
import { attempt } from '../host/files.js'
import { capture } from '../host/process.js'
import { InputError } from '../spec/errors.js'
import { textOf, type Values } from '../spec/options.js'
import { memo } from '../util/memo.js'
import { shorten } from '../util/text.js'

export interface Engine {
  /** As it is typed. */
  name: string
  tool: string
  /** A program named docker may be Podman. */
  isPodman: boolean
  /** Its root is the user, so files that root writes are the user's. */
  isRootless: boolean
  /** SELinux lets a container read only the folders that are labelled for that. */
  labelsMounts: boolean
}

/** The parts of `info` that matter: Docker's, then Podman's. */
interface Info {
  ServerErrors?: string[]
  OSType?: string
  SecurityOptions?: string[] | null
  host?: { security?: { rootless?: boolean; selinuxEnabled?: boolean } }
}

export const usesEngine = (options: Values) => (textOf(options, 'engine') ?? 'none') !== 'none'

/** Gives the engine, or why it cannot be used. */
async function probe(name: string, tool: string): Promise<Engine | string> {
  const { ok, stdout, stderr } = await capture({
    tool,
    args: ['info', '--format', '{{json .}}'],
    longLines: true,
  })
  const info = attempt(() => JSON.parse(stdout) as Info)
  if (!ok || !info || info.ServerErrors?.length)
    return `${name} is not running, or you may not use it: ${shorten((info?.ServerErrors?.[0] ?? stderr).trim(), 300)}`
  if (info.OSType === 'windows') return `${name} runs Windows containers, and must be switched to Linux ones`
  const has = (option: string) => info.SecurityOptions?.includes(`name=${option}`)
  const { rootless = has('rootless'), selinuxEnabled = has('selinux') } = info.host?.security ?? {}
  return {
    name,
    tool,
    isPodman: Boolean(info.host),
    isRootless: Boolean(rootless),
    // Elsewhere the engine is in a virtual machine, whose shared folders take no label.
    labelsMounts: Boolean(selinuxEnabled) && HOST.system === 'linux',
  }
}

const find = memo(async (choice: string): Promise<Engine> => {
  const names = choice === 'auto' ? ['docker', 'podman'] : [choice]
  const problems: string[] = []
  for (const name of names) {
    const tool = which(name, inheritedEnvironment())
    const engine = tool && (await probe(name, tool))
    if (typeof engine === 'object') return engine
    if (engine) problems.push(engine)
  }
  const cause =
    problems.length > 0
      ? `${problems.join('; ').replace(/\.$/, '')}. Start it`
      : `${names.join(' or ')} was not found. Install it`
  throw new InputError(`${cause}, or use --engine none to build only what this machine can.`, {
    source: '--engine',
    text: choice,
  })
})

export const findEngine = (options: Values) => find(textOf(options, 'engine')!)

/** A dry run needs no engine that works. */
export function engineForDryRun(options: Values): Promise<Engine> {
  const name = textOf(options, 'engine') === 'podman' ? 'podman' : 'docker'
  const usual = {
    name,
    tool: name,
    isPodman: name === 'podman',
    isRootless: name === 'podman',
    labelsMounts: false,
  }
  return findEngine(options).catch(() => usual)
}
