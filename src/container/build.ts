// A build as this machine sees it, when another cmany makes it in a container.
import path from 'node:path'
import { readTreeState } from '../cmake/tree.js'
import { digest } from '../host/digest.js'
import { entriesOf, expandHome, OWN_FOLDER, readJson, writeFile } from '../host/files.js'
import { projectDirOf } from '../host/project.js'
import { optionsOfBuild, type Combination } from '../plan/combine.js'
import { loadBuilds, storeBuilds, type StoredBuilds } from '../plan/entry.js'
import { InputError } from '../spec/errors.js'
import { OPTION_NAMES, OPTIONS, textOf, type Values } from '../spec/options.js'
import type { Spec } from '../spec/spec.js'
import { rootOf } from '../toolchain/build-variables.js'
import type { Build } from '../toolchain/build.js'
import { pathInside } from './paths.js'
import type { Container } from './placement.js'

/** What is known of any build, wherever it runs. */
export type AnyBuild = Pick<
  Build,
  'name' | 'planned' | 'spec' | 'options' | 'projectDir' | 'buildDir' | 'installDir'
>

/** Until it has a build directory, it goes by its planned name. */
export interface ContainerBuild extends AnyBuild {
  container: Container
}

export const isInContainer = (build: AnyBuild): build is ContainerBuild => 'container' in build

const MARK_VERSION = 1
const IMAGE_NAME = /^[A-Za-z0-9][\w.:/@-]*$/

/** `ubuntu-22.04`. A container's directories are below a folder of this name, so that they never mix with others. */
function folderNameOf({ image }: Container): string {
  const name = image.replace(/[^\w.-]/g, '-').slice(-60)
  return /^[\w.]+(:[\w.-]+)?$/.test(image) ? name : `${name}-${digest(image).slice(0, 6)}`
}

const markIn = (root: string) => path.join(root, OWN_FOLDER, 'container.json')

/** The image whose build directories a folder holds, if it holds any. docs/formats.md describes the mark. */
export function imageOfFolder(root: string): string | undefined {
  const { version, image } = (readJson(markIn(root)) ?? {}) as { version?: number; image?: string }
  return version === MARK_VERSION && typeof image === 'string' ? image : undefined
}

export const markFolder = ({ buildDir, container }: ContainerBuild) =>
  writeFile(markIn(path.dirname(buildDir)), JSON.stringify({ version: MARK_VERSION, image: container.image }))

/** The full name of a planned build's directory, from an earlier run. */
function existingName(root: string, planned: Combination): string | undefined {
  return entriesOf(root).find(({ name }) => {
    const state = readTreeState(path.join(root, name))
    return state && loadBuilds(state.order, path.join(root, name)).combinations[0]!.name === planned.name
  })?.name
}

export function containerBuildOf(spec: Spec, planned: Combination, container: Container): ContainerBuild {
  if (!IMAGE_NAME.test(container.image))
    throw new InputError('this is not the name of an image. Write one such as ubuntu:22.04.', {
      source: '--container',
      text: container.image,
    })
  const given = optionsOfBuild(spec, planned)
  const folder = folderNameOf(container)
  // What a build directory has stored is below that folder already.
  const below = (root: string) => (path.basename(root) === folder ? root : path.join(root, folder))
  const [buildRoot, installRoot] = [below(rootOf(given, 'build')), below(rootOf(given, 'install'))]
  const prefix = textOf(given, 'deps-prefix')
  const options: Values = {
    ...given,
    'build-dir': [buildRoot],
    'install-dir': [installRoot],
    ...(prefix && { 'deps-prefix': [below(path.resolve(expandHome(prefix)))] }),
  }
  const name = existingName(buildRoot, planned) ?? planned.name
  const folders = { buildDir: path.join(buildRoot, name), installDir: path.join(installRoot, name) }
  return { name, planned, spec, options, container, projectDir: projectDirOf(options), ...folders }
}

/** A matrix entry of one build, with these options in place of its own. */
export function entryWith({ planned, spec }: ContainerBuild, options: Values): StoredBuilds {
  const paths = OPTION_NAMES.filter((name) => OPTIONS[name].kind === 'path' && options[name])
  const inside = paths.map((name) => [name, [pathInside(expandHome(options[name]![0]!))]])
  const items = Object.entries(planned.items).map(([of, item]) => [of, { ...item, flags: {} }])
  return storeBuilds({
    options: { ...options, ...(Object.fromEntries(inside) as Values) },
    aliases: spec.aliases,
    combinations: [{ ...planned, row: undefined, items: Object.fromEntries(items) as Combination['items'] }],
  })
}
