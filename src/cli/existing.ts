import fs from 'node:fs'
import path from 'node:path'
import picomatch from 'picomatch'
import { readTreeState, type TreeState } from '../cmake/tree.js'
import { containerBuildOf, imageOfFolder, type ContainerBuild } from '../container/build.js'
import { usesEngine } from '../container/engine.js'
import { withPathsOutside } from '../container/paths.js'
import { containerOf, platformOf } from '../container/placement.js'
import { HOST } from '../host/environment.js'
import { entriesOf, expandHome } from '../host/files.js'
import { loadBuilds } from '../plan/entry.js'
import { refersToEnv } from '../spec/env-references.js'
import { InputError } from '../spec/errors.js'
import { mergeValues, OPTION_NAMES, OPTIONS, type Values } from '../spec/options.js'
import { buildSpec } from '../spec/spec.js'
import { rootOf } from '../toolchain/build-variables.js'
import type { Build } from '../toolchain/build.js'
import { resolveBuilds } from '../toolchain/resolve.js'
import { listSome } from '../util/text.js'
import type { Invocation } from './invocation.js'
import { complain } from './output.js'
import type { Selected } from './select.js'

/** Makes stored paths independent of the working directory. A toolchain may instead be the project's. */
function anchored(values: Values, cwd: string): Values {
  const paths = OPTION_NAMES.filter(
    (name) => OPTIONS[name].kind === 'path' && values[name] && !refersToEnv(values[name][0]!),
  ).map((name) => {
    const full = path.resolve(cwd, expandHome(values[name]![0]!))
    return [name, (name === 'toolchain' || name === 'deps') && !fs.existsSync(full) ? values[name] : [full]]
  })
  return { ...values, ...(Object.fromEntries(paths) as Values) }
}

/** The build directories in a folder, with those in the folders of containers. */
function treesIn(
  root: string,
  image?: string,
): { name: string; root: string; state: TreeState; image?: string }[] {
  return entriesOf(root)
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) => {
      const folder = path.join(root, name)
      const [state, own] = [readTreeState(folder), image ? undefined : imageOfFolder(folder)]
      return state ? [{ name, root, state, image }] : own ? treesIn(folder, own) : []
    })
}

/** The builds of the existing build directories whose names match a glob, each with the items and flags that made it. */
export async function existingBuilds({ spec, operands, settings }: Invocation): Promise<Selected> {
  const root = rootOf(spec.options, 'build')
  const trees = treesIn(root, imageOfFolder(root))
  const globs = (operands.length > 0 ? operands : ['*']).map((glob) => path.basename(glob))
  const chosen = trees.filter(
    ({ name }) => globs.includes(name) || picomatch(globs.filter(Boolean), { noextglob: true })(name),
  )
  if (chosen.length === 0) {
    const there =
      trees.length > 0
        ? `The build directories are ${listSome(trees.map(({ name }) => name))}.`
        : 'Run "cmany configure" first, or set --build-dir.'
    throw new InputError(`no build directory in ${root} matches ${globs.join(' ')}. ${there}`)
  }

  // Each tree remembers what cmany.yml said; only what is typed now is added.
  const typed = buildSpec([{ settings, aliases: spec.aliases }])
  const builds: Build[] = []
  const inContainers: ContainerBuild[] = []
  for (const { name, root, state: stored, image } of chosen) {
    if (image && !usesEngine(spec.options)) {
      const message = `${name} belongs to the container ${image}. To build it, add --engine auto.`
      if (chosen.every((each) => each.image)) throw new InputError(message)
      complain('note', message)
      continue
    }
    const state = image ? (JSON.parse(withPathsOutside(JSON.stringify(stored))) as TreeState) : stored
    const { options, aliases, combinations } = loadBuilds(state.order, path.join(root, name))
    for (const { items } of combinations) {
      items.variant.flags = anchored(items.variant.flags, state.cwd)
      if (/[/\\]/.test(items.compiler.value) && !refersToEnv(items.compiler.value))
        items.compiler.value = path.resolve(state.cwd, expandHome(items.compiler.value))
    }
    const own = anchored({ 'project-dir': ['.'], 'install-dir': ['install'], ...options }, state.cwd)
    const merged = mergeValues(own, typed.options, { 'build-dir': [root], 'allow-empty': ['true'] })
    const whole = { ...typed, options: merged, aliases: { ...spec.aliases, ...aliases } }
    const { kept, elsewhere } = await resolveBuilds(whole, combinations, 'entry', () => image !== undefined)
    builds.push(...kept)
    for (const planned of elsewhere) {
      const platform = containerOf(whole, planned)?.platform ?? platformOf(HOST.architecture)
      inContainers.push(containerBuildOf(whole, planned, { image: image!, platform }))
    }
  }
  // After a compiler upgrade, two old trees can lead to one new one.
  return { builds: [...new Map(builds.map((build) => [build.name, build])).values()], inContainers }
}
