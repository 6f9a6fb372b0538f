import path from 'node:path'
import { isInside, withSlashes } from '../host/files.js'
import type { Goal } from './pipeline.js'
import {
  ITEM_CLASSES,
  OPTIONS,
  optionsIn,
  optionsWith,
  pickValues,
  type ItemClass,
  type Values,
} from '../spec/options.js'
import { printOptions, wordOfClass } from '../spec/print.js'
import { shellQuote } from '../spec/tokens.js'
import { expandAlias } from '../toolchain/flags.js'
import type { Build } from '../toolchain/build.js'

const REPEATED = [
  ...optionsIn('flags'),
  ...optionsIn('project').filter((name) => OPTIONS[name].onItem),
  ...optionsWith('repeated'),
]

/** The Linux that a job ran on, where a laptop needs an engine to have the same. */
export type JobMachine = { container: string } | 'hosted runner'

/** A laptop's `g++` is not the runner's, so the version is spelled out. */
function versionedName({ planned, compiler, toolchain, preset }: Build): string {
  const { value } = planned.items.compiler
  const driver = { gcc: 'g++', clang: 'clang++' }[compiler.family as string]
  const isOpen = /^(default|g\+\+|gcc|clang(\+\+)?)$/.test(value) && !toolchain && !preset
  return driver && isOpen ? `${driver}-${compiler.version[0]}` : value
}

/** The `cmany` command that makes the same build in a checkout on a laptop. It does not depend on `cmany.yml`. */
export function repeatCommand(build: Build, goal: Goal, workspace: string, machine?: JobMachine): string {
  const { planned, spec, compiler } = build
  const values: Values = pickValues(build.written, REPEATED)
  for (const name of ['cflags', 'cxxflags'] as const) {
    values[name] &&= values[name].flatMap((word) =>
      Object.hasOwn(spec.aliases, word) ? expandAlias(word, compiler, spec.aliases) : [word],
    )
  }
  for (const name of optionsWith('inCheckout')) {
    values[name] &&= values[name].map((file) =>
      path.isAbsolute(file) && isInside(workspace, file)
        ? withSlashes(path.relative(workspace, file)) || '.'
        : file,
    )
  }
  const typed = (of: ItemClass) =>
    of === 'compiler' && machine === 'hosted runner' ? versionedName(build) : planned.items[of].value
  const unnamed: Partial<Record<ItemClass, string>> = { variant: 'none', standard: 'default' }
  const items = ITEM_CLASSES.filter((of) =>
    unnamed[of]
      ? typed(of) !== unnamed[of]
      : !planned.implied.includes(of) || typed(of) !== planned.items[of].value,
  )
  if (machine) values.engine = ['auto']
  if (typeof machine === 'object') values.container = [machine.container]
  // Without an engine, only a build that is asked for by name is taken to be on its own runner or in its container.
  const needsName = !machine && (values.runner ?? values.container)
  const words = [
    ...items.flatMap((of) => [wordOfClass(of), typed(of)]),
    ...printOptions(Object.fromEntries(Object.entries(values).filter(([, list]) => list))),
    ...(needsName ? ['--name', planned.name] : []),
  ]
  return ['cmany', goal, '--no-default-config', ...words].map(shellQuote).join(' ')
}
