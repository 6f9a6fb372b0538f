// Which builds run in a container, and in which.
import { thisCheckout } from '../host/checkout.js'
import { HOST, inheritedEnvironment, which } from '../host/environment.js'
import { attempt } from '../host/files.js'
import { presetsOf, projectDirOf } from '../host/project.js'
import { combine, optionsOfBuild, type Combination } from '../plan/combine.js'
import { whyRangeDrops, withNewEnoughCMake } from '../plan/images.js'
import { defaultArchitecture, distributionOf, place } from '../plan/runners.js'
import { refersToEnv } from '../spec/env-references.js'
import { machineOf } from '../spec/labels.js'
import type { Spec } from '../spec/spec.js'

export interface Container {
  /** The image to start from. */
  image: string
  /** As `--platform` takes it. */
  platform: string
}

export const platformOf = (architecture: string) => (architecture === 'arm64' ? 'linux/arm64' : 'linux/amd64')

/** The container that a build's job has, or else the one that is like its runner. `isPlanned` tells which. */
export function containerOf(
  spec: Spec,
  combination: Combination,
): (Container & { isPlanned: boolean }) | undefined {
  const placed = combination.impossible
    ? undefined
    : attempt(() => place(combination, optionsOfBuild(spec, combination)))
  const image = placed && (placed.container ?? distributionOf(placed)?.image)
  if (!image) return undefined
  const { architecture = HOST.architecture } = machineOf(placed.runner)
  return { image, platform: platformOf(architecture), isPlanned: Boolean(placed.container) }
}

function hasCompiler({ items: { compiler } }: Combination): boolean {
  const env = inheritedEnvironment()
  if (compiler.value === 'default')
    return HOST.system !== 'linux' || Boolean(env.CXX ?? which('c++', env) ?? which('cc', env))
  return refersToEnv(compiler.value) || Boolean(which(compiler.value, env))
}

/**
 * The combinations of a spec with an engine at hand, and the containers of those that need one. Where no system is
 * named, a build is this machine's if it can be, and otherwise Linux's, as in a plan.
 */
export function placeInContainers(spec: Spec, here: Combination[]) {
  const architecture = (system: string) =>
    system === 'linux' && HOST.architecture === 'arm64' ? 'arm64' : defaultArchitecture(system)
  const presets = presetsOf(() => projectDirOf(spec.options))
  const asPlanned = HOST.system === 'linux' ? here : combine(spec, { system: 'linux', architecture, presets })
  const checkout = thisCheckout()
  const containers = new Map<Combination, Container>()
  const combinations = here.map((own, at) => {
    const container = containerOf(spec, asPlanned[at]!)
    if (!container) return own
    const isForThisSystem = HOST.system === 'linux' || own.implied.includes('system')
    const isNative = HOST.system !== 'linux' || container.platform === platformOf(HOST.architecture)
    if (!container.isPlanned && isForThisSystem && isNative && hasCompiler(own)) return own
    const optionsOf = (each: Combination) => optionsOfBuild(spec, each)
    const planned = withNewEnoughCMake(asPlanned[at]!, optionsOf(asPlanned[at]!), checkout)
    const impossible = planned.items.compiler.range && whyRangeDrops(planned, optionsOf(planned))
    if (impossible) return { ...planned, impossible }
    containers.set(planned, container)
    return planned
  })
  return { combinations, containers }
}
