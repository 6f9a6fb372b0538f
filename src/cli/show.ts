import { planHere } from '../host/checkout.js'
import { machineOf } from '../plan/jobs.js'
import { headlineOf } from '../plan/matrix.js'
import { isOn } from '../spec/options.js'
import type { Build } from '../toolchain/build.js'
import type { Invocation } from './invocation.js'
import { columns, print, printJson } from './output.js'
import { explain, selectBuilds } from './select.js'

export function plan({ spec }: Invocation): void {
  const { matrix, builds, dropped, uncovered, warnings } = planHere(spec)
  explain(spec, warnings, dropped)
  // One line, as `$GITHUB_OUTPUT` takes it, unless a person is reading.
  if (!process.stdout.isTTY) return print(JSON.stringify(matrix))
  if (isOn(spec.options, 'json')) return printJson(matrix)
  const rows = builds.map((build) => [build.combination.name, machineOf(build)])
  print(
    [
      ...columns([['Build', 'Runner'], ...rows]),
      `${headlineOf({ matrix, builds, uncovered })}. --json prints the matrix.`,
    ].join('\n'),
  )
}

/** The public JSON form of a build. */
export function describeBuild(build: Build) {
  const { items } = build.planned
  return {
    name: build.name,
    planned_name: build.planned.name,
    system: items.system.name,
    architecture: items.architecture.name,
    compiler: build.compiler.name,
    build_type: items.build_type.name,
    standard: items.standard.name === 'default' ? undefined : items.standard.name,
    variant: items.variant.name,
    generator: build.generator.name,
    toolchain: build.toolchain?.file ?? null,
    cmake_vars: Object.fromEntries(build.variables.map(({ name, value }) => [name, value])),
    defines: build.defines,
    cflags: [...build.target.flags, ...build.cflags],
    cxxflags: [...build.target.flags, ...build.cxxflags],
    ldflags: build.ldflags,
    build_dir: build.buildDir,
    install_dir: build.installDir,
  }
}

type Description = ReturnType<typeof describeBuild>

function details({ name, cmake_vars, ...rest }: Description): string[] {
  const fields = { ...rest, cmake_vars: Object.entries(cmake_vars).map((pair) => pair.join('=')) }
  const lines = Object.entries(fields).map(([field, value]) => [field, [value].flat().join(' ')])
  return [name, ...lines.flatMap(([field, value]) => (value ? [`  ${field}: ${value}`] : []))]
}

/** A build's full name comes from its compiler, so a container is asked for it. */
async function describeAll(invocation: Invocation): Promise<Description[]> {
  const { builds, inContainers } = await selectBuilds(invocation)
  const all = builds.map(describeBuild)
  for (const build of inContainers) {
    const { askContainer } = await import('./in-container.js')
    const answer = (await askContainer(build, { ...invocation, word: 'show_builds' })) as Description[]
    all.push(...answer.map((each) => ({ ...each, container: build.container.image })))
  }
  return all
}

export async function showBuilds(invocation: Invocation): Promise<void> {
  const { options } = invocation.spec
  const builds = await describeAll(invocation)
  if (isOn(options, 'json')) return printJson(builds)
  print(builds.flatMap((build) => (isOn(options, 'verbose') ? details(build) : [build.name])).join('\n'))
}

export async function showField(invocation: Invocation, field: 'name' | 'build_dir'): Promise<void> {
  const values = (await describeAll(invocation)).map((build) => build[field])
  if (isOn(invocation.spec.options, 'json')) printJson(values)
  else print(values.join('\n'))
}
