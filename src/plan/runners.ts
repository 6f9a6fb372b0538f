import { DISTRIBUTIONS, imageFor, versionedOf, type Distribution } from '../spec/compiler-table.js'
import { InputError } from '../spec/errors.js'
import { refersToEnv } from '../spec/env-references.js'
import { hostedRunner, machineOf } from '../spec/labels.js'
import { canonical, systemOf } from '../spec/names.js'
import { textOf, type Values } from '../spec/options.js'
import { variableIn } from '../spec/values.js'
import { studioOf, type VisualStudio } from '../spec/visual-studio.js'
import type { Combination } from './combine.js'

/** GitHub's hosted runners. They drift, so every label is here. A system's first architecture is its default. */
const RUNNERS: Record<string, Record<string, string>> = {
  linux: { x86_64: 'ubuntu-latest', x86: 'ubuntu-latest', arm64: 'ubuntu-26.04-arm' },
  mac: { arm64: 'macos-latest', x86_64: 'macos-26-intel', universal: 'macos-latest' },
  ios: { arm64: 'macos-latest', x86_64: 'macos-latest' },
  windows: { x86_64: 'windows-latest', x86: 'windows-latest', arm64: 'windows-11-arm' },
}

/** The runners that have a Visual Studio, and its toolsets there. Without a label, the table above applies. */
const STUDIOS: Record<number, { label?: string; toolsets: string[] }> = {
  2026: { toolsets: ['v145', 'v143', 'v142', 'ClangCL'] },
  2022: { label: 'windows-2022', toolsets: ['v143', 'v142', 'ClangCL'] },
}

function runnersOf(system: string): Map<string, string> {
  return new Map(Object.hasOwn(RUNNERS, system) ? Object.entries(RUNNERS[system]!) : [])
}

export function defaultArchitecture(system: string): string {
  return [...runnersOf(system).keys()][0] ?? 'x86_64'
}

function studioRunner(studio: VisualStudio, name: string): string | undefined {
  const hosted = STUDIOS[studio.year]
  if (hosted?.toolsets.includes(studio.toolset)) return hosted.label
  const missing = hosted ? `the toolset ${studio.toolset}` : `Visual Studio ${studio.year}`
  const toolset = STUDIOS[2022]!.toolsets.includes(studio.toolset) ? studio.toolset : 'v142'
  const other = `vs2022_${toolset.replace('ClangCL', 'clang')}`
  throw new InputError(
    `${name}: no hosted runner has ${missing}. Use ${other}, or name a machine with --runner.`,
  )
}

/** A combination and the machine that it goes to. */
export interface Placed {
  combination: Combination
  runner: string[]
  container?: string
}

const RETIRED = /^(ubuntu-(1\d|20)\.04|windows-201\d|macos-1[0-4])\b/i

export const isRetired = (label: string) => RETIRED.test(label)

/** The year of the Visual Studio that a hosted runner has, if that is known. */
export function studioOn(label: string): number | undefined {
  if (label === STUDIOS[2022]!.label) return 2022
  return Object.values(RUNNERS.windows!).includes(label) || label.includes('vs2026') ? 2026 : undefined
}

/** The Linux of a hosted runner or of an official image, if it is in the table. */
export function distributionOf({ runner, container }: Omit<Placed, 'combination'>): Distribution | undefined {
  if (container) return DISTRIBUTIONS.find(({ image }) => image === container)
  const version = /^ubuntu-(latest|[\d.]+)(-arm)?$/i.exec(runner.join())?.[1] ?? ''
  return DISTRIBUTIONS.find(({ runners }) => runners.includes(version))
}

/** The machine for a combination. `flags` are all of its flags, the command's included. */
export function place(combination: Combination, flags: Values): Placed {
  const { value, range } = combination.items.compiler
  const container = textOf(flags, 'container') ?? (range && 'auto')
  if (container !== 'auto') return { combination, runner: pickRunner(combination, flags), container }
  const runner = pickRunner(combination, { ...flags, container: undefined })
  const compiler = versionedOf(value)
  const isLacking =
    compiler && distributionOf({ runner })?.[compiler.family].includes(compiler.version) === false
  return { combination, runner, container: isLacking ? imageFor(compiler)?.image : undefined }
}

function pickRunner(combination: Combination, flags: Values): string[] {
  const labels = labelsFor(combination, flags)
  const container = textOf(flags, 'container')
  if ([...labels, container ?? ''].some(refersToEnv))
    throw new InputError(
      `${combination.name}: the runner and the container are chosen before any machine builds, so they cannot hold $env{}.`,
    )
  const { system = 'linux' } = machineOf(labels)
  if (!container || system === 'linux') return labels
  const fix = 'Give --container to a Linux item only, or add --runner ubuntu-latest for a cross build.'
  throw new InputError(
    `${combination.name}: containers run only on Linux, and its runner is ${labels.join(', ')}. ${fix}`,
  )
}

function labelsFor({ name, items, preset }: Combination, flags: Values): string[] {
  if (flags.runner?.length) return flags.runner
  const system = systemOf(items.system.name)
  // With a container, a name such as ubuntu-18.04 is the image's.
  if (hostedRunner(items.system.name) && !(flags.container && system === 'linux')) return [items.system.name]
  const runners = runnersOf(system)
  const linux = RUNNERS.linux!.x86_64!
  const studio = studioOf(items.compiler.value, textOf(flags, 'generator') ?? preset?.generator)
  const crossCompiler = /^\w+-([\w.]+-)*(linux|none|elf)(-[\w.]+)*-(g\+\+|gcc)/.test(items.compiler.name)
  const toolchain =
    flags.toolchain ?? variableIn(flags['cmake-vars'], 'CMAKE_TOOLCHAIN_FILE') ?? preset?.toolchain
  const needsOwnSystem = runners.size > 0 && system !== 'linux'
  if ((toolchain || crossCompiler) && !needsOwnSystem) return [linux]

  let label = runners.get(canonical('architecture', items.architecture.name))
  if (studio) label = studioRunner(studio, name) ?? label
  if (toolchain) label ??= runners.get(defaultArchitecture(system))
  // A name of the user's own, such as "alpine", for a container.
  if (runners.size === 0 && textOf(flags, 'container')) {
    label = runnersOf('linux').get(canonical('architecture', items.architecture.name))
  }
  if (label) return [label]
  const target = `${items.system.name} on ${items.architecture.name}`
  const fix = 'Give one of its items --runner LABEL or a toolchain (-T FILE), or drop it with a filter.'
  throw new InputError(`${name}: there is no hosted runner for ${target}. ${fix}`)
}
