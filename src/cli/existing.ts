import fs from 'node:fs'
import path from 'node:path'
import picomatch from 'picomatch'
import { readTreeState } from '../cmake/tree.js'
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

/** The builds of the existing trees whose names match a glob, each with the items and flags that made it. */
export async function existingBuilds({ spec, operands, settings }: Invocation): Promise<Build[]> {
  const root = rootOf(spec.options, 'build')
  const trees = entriesOf(root)
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) => {
      const state = readTreeState(path.join(root, name))
      return state ? [{ name, state }] : []
    })
  const globs = (operands.length > 0 ? operands : ['*']).map((glob) => path.basename(glob))
  const chosen = trees.filter(
    ({ name }) => globs.includes(name) || picomatch(globs.filter(Boolean), { noextglob: true })(name),
  )
  if (chosen.length === 0) {
    const there =
      trees.length > 0
        ? `The trees are ${listSome(trees.map(({ name }) => name))}.`
        : 'Run "cmany configure" first, or set --build-dir.'
    throw new InputError(`no build tree in ${root} matches ${globs.join(' ')}. ${there}`)
  }

  // Each tree remembers what cmany.yml said; only what is typed now is added.
  const typed = buildSpec([{ settings, aliases: spec.aliases }])
  const builds: Build[] = []
  for (const { name, state } of chosen) {
    const { options, aliases, combinations } = loadBuilds(state.order, path.join(root, name))
    for (const { items } of combinations) {
      items.variant.flags = anchored(items.variant.flags, state.cwd)
      if (/[/\\]/.test(items.compiler.value) && !refersToEnv(items.compiler.value))
        items.compiler.value = path.resolve(state.cwd, expandHome(items.compiler.value))
    }
    const stored = anchored({ 'project-dir': ['.'], 'install-dir': ['install'], ...options }, state.cwd)
    const merged = mergeValues(stored, typed.options, { 'build-dir': [root], 'allow-empty': ['true'] })
    const { kept } = await resolveBuilds(
      { ...typed, options: merged, aliases: { ...spec.aliases, ...aliases } },
      combinations,
      'entry',
    )
    builds.push(...kept)
  }
  // After a compiler upgrade, two old trees can lead to one new one.
  return [...new Map(builds.map((build) => [build.name, build])).values()]
}
