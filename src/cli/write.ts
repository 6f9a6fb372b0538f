import fs from 'node:fs'
import path from 'node:path'
import { stringify } from 'yaml'
import { expandHome, statOf, withSlashes, writeFile } from '../host/files.js'
import { CONFIG_FILES, projectDirOf } from '../host/project.js'
import { CONFIG_VERSION } from '../spec/config.js'
import { refersToEnv } from '../spec/env-references.js'
import { InputError } from '../spec/errors.js'
import {
  FILE_OPTIONS,
  isOn,
  isSingle,
  ITEM_CLASSES,
  optionOfClass,
  OPTIONS,
  textOf,
  type Values,
} from '../spec/options.js'
import { printItems, printRow, printValues } from '../spec/print.js'
import type { SubMatrix, Spec } from '../spec/spec.js'
import type { Invocation } from './invocation.js'
import { print } from './output.js'

/** A spec as the `project` section of a `cmany.yml` in `folder`, from where its paths start. */
export function projectSection(spec: Spec, folder: string): Record<string, string | string[]> {
  const rebased = (values: Values): Values =>
    Object.fromEntries(
      Object.entries(values).map(([name, list]) => {
        const isRelative =
          OPTIONS[name as keyof Values].kind === 'path' &&
          !refersToEnv(list[0]!) &&
          !path.isAbsolute(expandHome(list[0]!))
        const inProject = ['toolchain', 'deps', 'consumer'].includes(name) && !fs.existsSync(list[0]!)
        return [name, isRelative && !inProject ? [withSlashes(path.relative(folder, list[0]!)) || '.'] : list]
      }),
    )
  const project: Record<string, string | string[]> = {}
  const key = (option: string) => option.replaceAll('-', '_')
  for (const of of ITEM_CLASSES) {
    const items = printItems(spec.items[of].map((item) => ({ ...item, flags: rebased(item.flags) })))
    if (items.length > 0) project[key(optionOfClass(of))] = items
  }
  const rebasedRow = ({ spec: own, options, ...row }: SubMatrix): SubMatrix => {
    const items = Object.entries(own.items).map(([of, list]) => [
      of,
      list.map((item) => ({ ...item, flags: rebased(item.flags) })),
    ])
    return {
      ...row,
      options: rebased(options),
      spec: { ...own, items: Object.fromEntries(items) as Spec['items'] },
    }
  }
  if (spec.rows.length > 0) project.builds = spec.rows.map((row) => printRow(rebasedRow(row)))
  const options = rebased(spec.options)
  for (const name of FILE_OPTIONS) {
    const values = options[name]
    if (!values || (name === 'project-dir' && path.resolve(folder, values[0]!) === folder)) continue
    const whole = isSingle(name) || OPTIONS[name].kind === 'words'
    project[key(name)] = whole ? printValues(name, values) : values.map((value) => printValues(name, [value]))
  }
  for (const { option, values } of spec.rules)
    project[key(option)] = [project[key(option)] ?? [], printValues(option, values)].flat()
  return project
}

export function printConfig(spec: Spec, folder: string): string {
  const aliases = Object.keys(spec.aliases).length > 0 ? spec.aliases : undefined
  return stringify(
    { version: CONFIG_VERSION, project: projectSection(spec, folder), flag_aliases: aliases },
    { lineWidth: 0, aliasDuplicateObjects: false },
  )
}

/** Writes a new file, or with `--dry-run` shows it. */
export function emit(spec: Spec, file: string, content: string): void {
  if (isOn(spec.options, 'dry-run')) return print(`# ${file}\n${content.trimEnd()}`)
  writeFile(file, content)
  print(`wrote ${path.relative('.', file)}`)
}

export function createProject({ spec }: Invocation): void {
  const file = path.resolve(
    projectDirOf(spec.options),
    textOf(spec.options, 'output-file') ?? CONFIG_FILES[0]!,
  )
  if (statOf(file, false))
    throw new InputError(
      `${file} exists, and is left as it is. Name another file with -o, or delete it first.`,
    )
  emit(spec, file, printConfig(spec, path.dirname(file)))
}
