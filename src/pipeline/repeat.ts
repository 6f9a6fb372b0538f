import path from 'node:path'
import { isInside, withSlashes } from '../host/files.js'
import type { Goal } from './pipeline.js'
import { ITEM_CLASSES, OPTIONS, optionsIn, pickValues, type Values } from '../spec/options.js'
import { printOptions, wordOfClass } from '../spec/print.js'
import { shellQuote } from '../spec/tokens.js'
import { expandAlias } from '../toolchain/flags.js'
import type { Build } from '../toolchain/build.js'

const REPEATED = [
  ...optionsIn('flags'),
  ...optionsIn('project').filter((name) => OPTIONS[name].onItem),
  'plain-names',
] as const

/** The `cmany` command that makes the same build in a checkout on a laptop. It does not depend on `cmany.yml`. */
export function repeatCommand(build: Build, goal: Goal, workspace: string): string {
  const { planned, spec, compiler } = build
  const values: Values = pickValues(build.written, REPEATED)
  for (const name of ['cflags', 'cxxflags'] as const) {
    values[name] &&= values[name].flatMap((word) =>
      Object.hasOwn(spec.aliases, word) ? expandAlias(word, compiler, spec.aliases) : [word],
    )
  }
  for (const name of ['project-dir', 'deps', 'consumer', 'toolchain'] as const) {
    values[name] &&= values[name].map((file) =>
      path.isAbsolute(file) && isInside(workspace, file)
        ? withSlashes(path.relative(workspace, file)) || '.'
        : file,
    )
  }
  const items = ITEM_CLASSES.filter((of) =>
    of === 'variant' || of === 'standard'
      ? planned.items[of].name !== (of === 'variant' ? 'none' : 'default')
      : !planned.implied.includes(of),
  )
  const words = [
    ...items.flatMap((of) => [wordOfClass(of), planned.items[of].value]),
    ...printOptions(Object.fromEntries(Object.entries(values).filter(([, list]) => list))),
    // Only a build that is asked for by name is taken to be on its own runner or in its container.
    ...((values.runner ?? values.container) ? ['--name', planned.name] : []),
  ]
  return ['cmany', goal, '--no-default-config', ...words].map(shellQuote).join(' ')
}
