import type { Platform } from '../host/environment.js'
import { isWellKnown } from '../spec/names.js'
import type { Identity } from './identify.js'

export interface Wanted extends Platform {
  /** A toolchain or the user's own flags set up a cross build, and are trusted to do it right. */
  crossing: boolean
  /** The build has its own runner or container, and that is where we are: a name such as "alpine" is a label. */
  atHome: boolean
}

/** What it takes to build for the wanted platform. */
export interface Target {
  flags: string[]
  variables: string[]
  /** This machine can run the result. */
  runnable: boolean
}

const CMAKE_SYSTEMS: Record<string, string> = {
  linux: 'Linux',
  windows: 'Windows',
  mac: 'Darwin',
  freebsd: 'FreeBSD',
}
const CMAKE_PROCESSORS: Record<string, string> = { arm64: 'aarch64', x86: 'i686' }
const CLANG_CL_TRIPLES: Record<string, string> = { x86_64: 'x86_64', x86: 'i686', arm64: 'aarch64' }

const isIntel = (architecture: string) => architecture === 'x86' || architecture === 'x86_64'
const familyOf = (architecture: string) => (/^arm(v[5-7]|hf$|el$)/.test(architecture) ? 'arm' : architecture)

function canRun(host: Platform, system: string, architecture: string): boolean {
  if (system !== host.system) return false
  if (familyOf(architecture) === host.architecture || architecture === 'universal') return true
  if (host.architecture === 'x86_64') return architecture === 'x86'
  // macOS and Windows on ARM translate Intel programs.
  return host.architecture === 'arm64' && host.system !== 'linux' && isIntel(architecture)
}

/** Why a native compiler would not do for what is wanted; undefined if it would. */
export function foreignTo(host: Platform, wanted: Wanted): string | undefined {
  const native: Identity = {
    family: host.system === 'mac' ? 'apple-clang' : 'gcc',
    version: [0, 0],
    target: host,
  }
  const result = planTarget(wanted, native, host)
  return typeof result === 'string' ? result : undefined
}

/**
 * How a compiler reaches the wanted platform, or the reason why it cannot. This is where a native binary is kept
 * from getting a foreign name.
 */
export function planTarget(
  wanted: Wanted,
  { family, target: own }: Identity,
  host: Platform,
): Target | string {
  // A compiler for bare metal knows no system, so any name of the user's own will do.
  const isLabel = (of: keyof Platform) =>
    !isWellKnown(of, wanted[of]) && (wanted.atHome || own[of] === 'unknown')
  const named = (of: keyof Platform) => (isLabel(of) ? own[of] : wanted[of])
  const [system, architecture] = [named('system'), named('architecture')]
  const switchesWidth =
    isIntel(architecture) && isIntel(own.architecture) && architecture !== own.architecture
  const widthFlags = switchesWidth && family !== 'msvc' ? [architecture === 'x86' ? '-m32' : '-m64'] : []
  if (wanted.crossing) {
    const native = own.system === host.system && own.architecture === host.architecture
    return { flags: widthFlags, variables: [], runnable: native && canRun(host, system, architecture) }
  }

  const runnable = canRun(host, system, architecture)
  const fix = 'and it has no toolchain (-T) or cross compiler'
  const ios = system === 'ios' && own.system === 'mac'
  if (system !== own.system && !ios) {
    const hint = isWellKnown('architecture', system)
      ? `; ${system} is an architecture, which goes after -a`
      : ''
    return `it is for ${system}, the compiler builds for ${own.system}, ${fix}${hint}`
  }
  if (own.system === 'mac' && family !== 'gcc' && ['arm64', 'x86_64', 'universal'].includes(architecture)) {
    const variables = [
      `CMAKE_OSX_ARCHITECTURES=${architecture === 'universal' ? 'arm64;x86_64' : architecture}`,
    ]
    if (ios) variables.push('CMAKE_SYSTEM_NAME=iOS')
    if (ios && architecture === 'x86_64') variables.push('CMAKE_OSX_SYSROOT=iphonesimulator')
    return { flags: [], variables, runnable }
  }

  let flags = widthFlags
  if (
    family === 'clang-cl' &&
    architecture !== own.architecture &&
    Object.hasOwn(CLANG_CL_TRIPLES, architecture)
  ) {
    flags = [`--target=${CLANG_CL_TRIPLES[architecture]}-pc-windows-msvc`]
  } else if (ios || (familyOf(architecture) !== own.architecture && widthFlags.length === 0)) {
    return `it is for ${architecture}, the compiler builds for ${own.architecture}, ${fix}`
  }
  const processor =
    system === 'windows' && architecture === 'arm64'
      ? 'ARM64'
      : (CMAKE_PROCESSORS[architecture] ?? architecture)
  const cross = [
    `CMAKE_SYSTEM_NAME=${CMAKE_SYSTEMS[system] ?? 'Generic'}`,
    `CMAKE_SYSTEM_PROCESSOR=${processor}`,
    // Without a system, a program links only with the project's own start-up code.
    ...(system === 'unknown' ? ['CMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY'] : []),
  ]
  return { flags, variables: runnable ? [] : cross, runnable }
}
