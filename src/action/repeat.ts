import path from 'node:path'
import { isInside, withSlashes } from '../host/files.js'
import type { Goal } from '../pipeline/pipeline.js'
import { ITEM_CLASSES, optionOfClass, OPTIONS, optionsIn, pickValues, type Values } from '../spec/options.js'
import { printOptions } from '../spec/print.js'
import { shellQuote } from '../spec/tokens.js'
import { expandAlias } from '../toolchain/flags.js'
import type { Build } from '../toolchain/resolve.js'

const REPEATED = [
  ...optionsIn('flags'),
  'project-dir',
  'deps',
  'targets',
  'test',
  'ctest-args',
  'package',
  'run',
  'plain-names',
] as const

/** The `cmany` command that makes the same build in a checkout on a laptop. It does not depend on `cmany.yml`. */
export function repeatCommand(build: Build, goal: Goal, workspace: string): string {
  const { planned, spec, compiler } = build
  const values: Values = pickValues(build.options, REPEATED)
  for (const name of ['cflags', 'cxxflags'] as const) {
    values[name] &&= values[name].flatMap((word) =>
      Object.hasOwn(spec.aliases, word) ? expandAlias(word, compiler, spec.aliases) : [word],
    )
  }
  for (const name of ['project-dir', 'deps', 'toolchain'] as const) {
    values[name] &&= values[name].map((file) =>
      path.isAbsolute(file) && isInside(workspace, file)
        ? withSlashes(path.relative(workspace, file)) || '.'
        : file,
    )
  }
  const items = ITEM_CLASSES.filter((of) =>
    of === 'variant' ? planned.items.variant.name !== 'none' : !planned.implied.includes(of),
  )
  const words = [
    ...items.flatMap((of) => [`-${OPTIONS[optionOfClass(of)].short}`, planned.items[of].value]),
    ...printOptions(values),
    // Only a build that is asked for by name is taken to be on its own runner or in its container.
    ...((values.runner ?? values.container) ? ['--name', planned.name] : []),
  ]
  return ['cmany', goal, '--no-default-config', ...words].map(shellQuote).join(' ')
}
