// What the user has told CMake, and cmany tells it otherwise or CMake cannot do.
import { configOf } from '../../cmake/commands.js'
import { lookUp } from '../../host/environment.js'
import { textOf } from '../../spec/options.js'
import { splitStandard } from '../../spec/standards.js'
import { variableIn } from '../../spec/values.js'
import type { Build } from '../../toolchain/build.js'

export function overruledSettings(build: Build): string[] {
  const { options, planned, environment, generator } = build
  const variable = (name: string) => variableIn(options['cmake-vars'], name)
  const standard = splitStandard(planned.items.standard.name)
  const warnings: string[] = []
  function overrules(
    name: string,
    theirs: string | undefined,
    ours: string | undefined,
    option: string,
  ): void {
    if (theirs && ours && theirs !== ours)
      warnings.push(`${name}=${theirs} has no effect, since ${option} decides. Set that instead.`)
  }
  if (planned.implied.includes('build_type') && !variable('CMAKE_BUILD_TYPE'))
    for (const name of ['CMAKE_BUILD_TYPE', 'CMAKE_CONFIG_TYPE'])
      overrules(name, lookUp(environment, name), configOf(build), 'build-types')
  overrules(
    'CMAKE_INSTALL_PREFIX',
    lookUp(environment, 'CMAKE_INSTALL_PREFIX'),
    build.installDir,
    'install-dir',
  )
  overrules(
    'CMAKE_TOOLCHAIN_FILE',
    variable('CMAKE_TOOLCHAIN_FILE'),
    textOf(options, 'toolchain'),
    'toolchain',
  )
  if (standard) {
    const name = `CMAKE_${standard.language}_STANDARD`
    overrules(name, variable(name), standard.year, 'standards')
  }
  if ((textOf(options, 'launcher') ?? 'none') !== 'none' && /^(Visual Studio|Xcode)/.test(generator.name))
    warnings.push(`launcher has no effect with ${generator.name}. Use Ninja, or leave it out.`)
  return warnings
}
