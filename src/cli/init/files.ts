// The two files that `init` writes.
import { stringify } from 'yaml'
import { CONFIG_VERSION } from '../../spec/config.js'
import { isSingle, OPTIONS } from '../../spec/options.js'
import { printValues } from '../../spec/print.js'
import type { Spec } from '../../spec/spec.js'
import { unwrap } from '../../spec/tokens.js'
import { namesFor } from '../../toolchain/known-packages.js'
import { groupBy } from '../../util/group.js'
import { projectSection } from '../write.js'
import type { Choice, ExtraBuild, Findings } from './findings.js'

type Value = ExtraBuild['keys'] | string | string[]

/** One key of the section `project`, or one element of its list. */
interface Line {
  key: string
  value: Value
  reason: string
  inList?: boolean
  isUntried?: boolean
}

const GIVEN = 'given to cmany init'
const SYSTEMS = ['linux', 'mac', 'windows']
/** Given items of these kinds make one more entry of `builds`. */
const ADDED_ITEMS = ['architectures', 'compilers', 'standards', 'variants', 'presets']

const FLOW = {
  collectionStyle: 'flow',
  flowCollectionPadding: false,
  lineWidth: 0,
  schema: 'failsafe',
} as const

function oneLine(value: Value): string {
  const text = stringify(value, FLOW).trim()
  return text.includes('\n') ? JSON.stringify(value) : text
}

const nameOf = (item: string) => item.split(':')[0]!

/** Arguments stand on one line, so the choices of such an option become one. */
function joinedWords(choices: Choice[]): Choice[] {
  const groups = groupBy(choices, (choice) =>
    OPTIONS[choice.option].kind === 'words' ? choice.option : choice,
  )
  return [...groups.values()].map((group) => ({
    option: group[0]!.option,
    values: group.flatMap(({ values }) => values),
    reason: group.map(({ reason }) => reason).join('; '),
  }))
}

function linesOf({ option, values, reason }: Choice): Line[] {
  const key = option.replaceAll('-', '_')
  if (isSingle(option) || OPTIONS[option].kind === 'words') {
    const text = printValues(option, values)
    return [{ key, value: unwrap(text) ?? text, reason }]
  }
  if (OPTIONS[option].replaces) return [{ key, value: values, reason }]
  return values.map((value) => ({ key, value: printValues(option, [value]), reason, inList: true }))
}

/** The entries of `builds`. Packages have other names on each system, so with those each system has its own. */
function matrixOf(
  findings: Findings,
  given: Record<string, string | string[]>,
): (Omit<ExtraBuild, 'keys'> & { keys: Value })[] {
  const { packages, programs, extraBuilds, buildTypes } = findings
  const givenSystems = [given.systems ?? []].flat().map(nameOf)
  const systems = [...new Set([...SYSTEMS, ...givenSystems])]
  const packagesOn = (manager: 'apt' | 'brew', known = packages): ExtraBuild['keys'] => {
    const names = namesFor(manager, known)
    return names.length > 0 ? { packages: names } : {}
  }
  const onLinux = { systems: 'linux', ...packagesOn('apt') }
  const needed = packages.map(({ name }) => name).join(', ')
  const others = systems.filter(
    (name) => !SYSTEMS.includes(name) || (name === 'windows' && givenSystems.includes(name)),
  )
  const withoutPackages = findings.has('generator')
    ? { keys: { systems: ['linux', 'mac', ...others] }, reason: 'windows is left out: it has no Make' }
    : { keys: { systems }, reason: "each system's own compiler" }
  const everywhere =
    packages.length === 0
      ? [withoutPackages]
      : [
          { keys: onLinux, reason: `the project needs ${needed}` },
          {
            keys: { systems: 'mac', ...packagesOn('brew') },
            reason: 'windows is left out: set-up installs no packages there',
          },
          ...(others.length > 0 ? [{ keys: { systems: others }, reason: GIVEN }] : []),
        ]
  const added = Object.fromEntries(Object.entries(given).filter(([key]) => ADDED_ITEMS.includes(key)))
  const givenVariants = [given.variants ?? []].flat().map(nameOf)
  const isReplaced = ({ keys }: ExtraBuild) =>
    keys.presets ? given.presets !== undefined : givenVariants.includes(nameOf(String(keys.variants)))
  return [
    ...everywhere,
    {
      keys: {
        compilers: [`g++-${findings.oldestGcc}..`, 'clang++-18..'],
        build_types: buildTypes.at(-1)!,
        systems: 'linux',
        ...packagesOn('apt', [...packages, ...programs]),
      },
      reason: 'recent compilers',
    },
    ...extraBuilds
      .filter((each) => !isReplaced(each))
      .map((each) => ({ ...each, keys: { ...each.keys, ...onLinux } })),
    ...(Object.keys(added).length > 0
      ? [
          {
            keys: { ...added, ...(givenSystems.length === 0 && packages.length > 0 && onLinux) },
            reason: GIVEN,
          },
        ]
      : []),
    ...[given.builds ?? []].flat().map((keys) => ({ keys, reason: GIVEN })),
  ]
}

/** A `cmany.yml` for `folder`, with the findings and with what was typed. */
export function configFile(findings: Findings, typed: Spec, folder: string): string {
  const given = projectSection(typed, folder)
  const givenTypes = [given.build_types ?? []].flat()
  const types = findings.buildTypes.filter((name) => !givenTypes.map(nameOf).includes(name))
  const givenLines = Object.entries(given)
    .filter(([key]) => ![...ADDED_ITEMS, 'builds', 'build_types', 'setup'].includes(key))
    .flatMap(([key, value]) =>
      [value].flat().map((each): Line => ({ key, value: each, reason: GIVEN, inList: Array.isArray(value) })),
    )
  const lines: Line[] = [
    ...joinedWords(findings.choices.filter(({ only }) => only !== 'trials'))
      .flatMap(linesOf)
      .filter(({ key, inList }) => inList || !given[key]),
    ...givenLines,
    {
      key: 'build_types',
      value: [...types, ...givenTypes],
      reason: findings.buildTypes.length > 1 ? 'with assertions, and optimised' : 'the other one failed here',
    },
    ...matrixOf(findings, given).map(({ keys, ...rest }) => ({
      key: 'builds',
      value: keys,
      ...rest,
      inList: true,
    })),
  ]
  const commented = ({ value, reason }: Line) => `${oneLine(value)} # ${reason.replace(/\s+/g, ' ')}`
  const body = [...groupBy(lines, ({ key }) => key)].flatMap(([key, group]) =>
    group[0]!.inList
      ? [
          `  ${key}:`,
          ...group.map((line) =>
            line.isUntried ? `    # - ${commented(line)}; not tried` : `    - ${commented(line)}`,
          ),
        ]
      : `  ${key}: ${commented(group.at(-1)!)}`,
  )
  const aliases = Object.keys(typed.aliases).length > 0 ? stringify({ flag_aliases: typed.aliases }) : ''
  const head = [
    '# The builds of this project, for "cmany install" and for the workflow alike.',
    `version: ${CONFIG_VERSION}`,
    'project:',
  ]
  return `${[...head, ...body].join('\n')}\n${aliases}`
}

export function workflowFile(inputs: Record<string, string>): string {
  const job = {
    uses: 'cmany/action/.github/workflows/cmany.yml@v1',
    with: Object.keys(inputs).length > 0 ? inputs : undefined,
  }
  return stringify({
    name: 'Build',
    on: ['push', 'pull_request'],
    permissions: { contents: 'read' },
    jobs: { cmany: job },
  })
}
