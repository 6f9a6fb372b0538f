import fs from 'node:fs'
import path from 'node:path'
import type { Platform } from '../spec/labels.js'
import { canonical } from '../spec/names.js'

export type Environment = Record<string, string>

export type { Platform }

export const HOST: Platform = {
  system: canonical('system', process.platform === 'win32' ? 'windows' : process.platform),
  architecture: canonical(
    'architecture',
    { ia32: 'x86', ppc64: 'ppc64le' }[process.arch as string] ?? process.arch,
  ),
}

export const ON_WINDOWS = HOST.system === 'windows'

/** Later values win. Windows ignores the case of names, so there `Path` and `PATH` are one variable. */
export function mergeEnvironments(layers: (Environment | undefined)[], ignoreCase = ON_WINDOWS): Environment {
  const merged = new Map<string, [name: string, value: string]>()
  for (const [name, value] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
    const key = ignoreCase ? name.toUpperCase() : name
    merged.set(key, [merged.get(key)?.[0] ?? name, value])
  }
  return Object.fromEntries(merged.values())
}

export function lookUp(env: Environment, name: string, ignoreCase = ON_WINDOWS): string | undefined {
  if (!ignoreCase) return env[name] || undefined
  return Object.entries(env).find(([key]) => key.toUpperCase() === name.toUpperCase())?.[1] || undefined
}

const PRIVATE = /^(INPUT_|ACTIONS_(RUNTIME_|RESULTS_|CACHE_|ID_TOKEN_))/i

/** Our own environment, less the action's inputs and the runner's credentials. */
export function inheritedEnvironment(): Environment {
  const isAction = Boolean(
    process.env.GITHUB_ACTIONS ?? process.env.GITHUB_OUTPUT ?? process.env.ACTIONS_RUNTIME_TOKEN,
  )
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !(isAction && PRIVATE.test(name))),
  ) as Environment
}

/** An environment in which tools speak English, so that their messages can be read. The rest of the locale stays. */
export function inEnglish(env: Environment): Environment {
  if (ON_WINDOWS) return { ...env, VSLANG: '1033' }
  const locale = env.LC_ALL || env.LC_MESSAGES || env.LANG || 'C'
  if (/^(C|POSIX|en)(\W|_|$)/.test(locale) && /^(en|$)/.test(env.LANGUAGE ?? '')) return env
  const overruled = env.LC_ALL ? /^(LC_|LANGUAGE$)/ : /^LANGUAGE$/
  const rest = Object.fromEntries(Object.entries(env).filter(([name]) => !overruled.test(name)))
  return { ...rest, ...(env.LC_ALL && { LANG: env.LC_ALL }), LC_MESSAGES: 'C' }
}

/** What sccache needs to reach GitHub's cache, if it is set up to. */
export function sccacheCredentials(env: Environment): Environment {
  if (!lookUp(env, 'SCCACHE_GHA_ENABLED') && !lookUp(env, 'SCCACHE_GHA_VERSION')) return {}
  const needed = /^ACTIONS_(RUNTIME_TOKEN|RESULTS_URL|CACHE_URL|CACHE_SERVICE_V2)$/
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => needed.test(name))) as Environment
}

function searchPath(env: Environment): string[] {
  return (lookUp(env, 'PATH') ?? '').split(path.delimiter).filter(Boolean)
}

function isProgram(file: string): boolean {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false })
    return Boolean(stats?.isFile() && (ON_WINDOWS || stats.mode & 0o111))
  } catch {
    return false // a folder on PATH that we may not read
  }
}

/** The absolute path of a program that is given by name or by path. */
export function which(program: string, env: Environment): string | undefined {
  const hasFolder = program !== path.basename(program)
  const endings = ON_WINDOWS && !/\.(exe|cmd|bat)$/i.test(program) ? ['.exe', '.cmd', '.bat'] : ['']
  for (const folder of hasFolder ? [''] : searchPath(env)) {
    const found = endings.map((ending) => path.resolve(folder, program + ending)).find(isProgram)
    if (found) return found
  }
  return undefined
}

/** The programs on `PATH` whose names match, for an error to list. */
export function programsLike(pattern: RegExp, env: Environment): string[] {
  const names = searchPath(env).flatMap((folder) => {
    try {
      return fs.readdirSync(folder).map((name) => name.replace(/\.exe$/i, ''))
    } catch {
      return [] // PATH often lists folders that do not exist
    }
  })
  return [...new Set(names.filter((name) => pattern.test(name)))].sort(
    (a, b) => a.length - b.length || a.localeCompare(b),
  )
}
