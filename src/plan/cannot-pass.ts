import { instrumentError, INSTRUMENTS, lacksInstrument, unknownAliasError } from '../spec/aliases.js'
import {
  adviceFor,
  FIRST_WITH_STANDARD,
  isBefore,
  lacksStandard,
  versionedOf,
} from '../spec/compiler-table.js'
import { refersToEnv } from '../spec/env-references.js'
import { describePlace, type Place } from '../spec/errors.js'
import { machineOf } from '../spec/labels.js'
import { systemOf } from '../spec/names.js'
import {
  isOn,
  ITEM_CLASSES,
  optionOfClass,
  textOf,
  type ItemClass,
  type OptionName,
  type Values,
} from '../spec/options.js'
import type { Spec } from '../spec/spec.js'
import { studioOf } from '../spec/visual-studio.js'
import { plural } from '../util/text.js'
import type { Checkout } from './checkout.js'
import { optionsOfBuild, type Combination } from './combine.js'
import { imageLacksCMake, imageLacksStandard, libraryClash } from './images.js'
import { distributionOf, isRetired, studioOn, type Placed } from './runners.js'

/** A planned build, with all its options. */
interface Subject extends Placed {
  options: Values
  spec: Spec
  checkout: Checkout
}

/** What is to blame, and the cause with the fix. */
type Problem = [blamed: OptionName | ItemClass, message: string]

function familyOf({
  combination: { items, preset },
  options,
  runner,
  container,
}: Subject): string | undefined {
  const { name } = items.compiler
  const system = systemOf(items.system.name)
  if (options.toolchain ?? preset?.toolchain) return undefined
  if (/^(msvc|cl|vs\d{4}.*)$/i.test(name)) return 'msvc'
  if (name.includes('clang')) return name.includes('clang-cl') ? 'clang-cl' : 'clang'
  if (/(^|-)(g\+\+|gcc)(-|$)/.test(name)) return 'gcc'
  const isChosenElsewhere =
    container ??
    options.prepare ??
    options.env ??
    options['cmake-vars']?.some((each) => each.includes('_COMPILER'))
  if (name !== 'default' || isChosenElsewhere || runner.includes('self-hosted')) return undefined
  return { linux: 'gcc', mac: 'clang', windows: 'msvc' }[system]
}

function* aliasProblems(subject: Subject): Generator<Problem> {
  const { combination, options, spec } = subject
  const system = systemOf(combination.items.system.name)
  for (const option of ['cflags', 'cxxflags'] as const) {
    const words = options[option] ?? []
    const unknown = unknownAliasError(words, spec.aliases)
    if (unknown) yield [option, unknown]
    for (const word of words.filter(
      (each) => INSTRUMENTS.includes(each) && !Object.hasOwn(spec.aliases, each),
    )) {
      const family = familyOf(subject)
      if (family && lacksInstrument(word, family, system))
        yield [option, instrumentError(word, family, system)]
    }
  }
}

function* fileProblems({ options, checkout }: Subject): Generator<Problem> {
  for (const option of options.prepare ? [] : (['toolchain', 'consumer', 'deps'] as const)) {
    const name = textOf(options, option)
    if (name && !refersToEnv(name) && checkout.has(name, options) === false)
      yield [
        option,
        `the ${option} "${name}" is not in the checkout. Correct the path, or bring it with prepare.`,
      ]
  }
}

/** macOS and Windows take a file named `BUILD` for the folder `build`. */
function* folderProblems({ options, checkout, runner }: Subject): Generator<Problem> {
  const ignoresCase = ['mac', 'windows'].includes(machineOf(runner).system ?? '')
  for (const kind of isOn(options, 'no-install') ? (['build'] as const) : (['build', 'install'] as const)) {
    const folder = textOf(options, `${kind}-dir`) ?? kind
    const file = refersToEnv(folder) ? undefined : checkout.fileInPlaceOf(folder)
    if (!file || !(ignoresCase || folder.endsWith(file))) continue
    const where = folder.endsWith(file) ? '' : ' on macOS and Windows, which ignore letter case'
    yield [
      `${kind}-dir`,
      `the file ${file} stands in the way of the folder ${folder}${where}. Set ${kind}-dir to _${kind}.`,
    ]
  }
}

/** Images whose C library is too old for Node 24. */
const TOO_OLD =
  /^(ubuntu:(1[0-8]\.\d+|bionic|xenial)|debian:([5-9]|stretch|jessie)|centos:[5-7]|gcc:[4-6]|amazonlinux:2)(\.|-|$)/

function* machineProblems({
  combination: { items, preset },
  options,
  runner,
  container,
}: Subject): Generator<Problem> {
  const blamed = options.runner ? 'runner' : 'system'
  const label = runner.includes('self-hosted') ? '' : runner.join()
  if (isRetired(label)) {
    const fix = label.startsWith('ubuntu')
      ? `--container ubuntu:${label.slice(7, 12)}`
      : `a newer one, such as ${label.split('-')[0]}-latest`
    yield [blamed, `GitHub has retired the runner ${label}. Use ${fix}.`]
  }
  if (container && TOO_OLD.test(container))
    yield [
      'container',
      `the action's Node cannot start in ${container}, whose glibc is older than 2.28. Use a newer image.`,
    ]
  const wanted = studioOf(items.compiler.value, textOf(options, 'generator') ?? preset?.generator)?.year
  const present = studioOn(label)
  if (wanted && present && wanted !== present)
    yield [
      'compiler',
      `${label} has Visual Studio ${present}, not ${wanted}. Use vs${present}, or the system windows, which finds the runner.`,
    ]
}

function* compilerProblems(subject: Subject): Generator<Problem> {
  const { combination, options, runner } = subject
  const { compiler: item, standard } = combination.items
  const compiler = versionedOf(item.value)
  if (!compiler || options.toolchain) return
  if (lacksStandard(compiler, standard.name))
    yield [
      'compiler',
      `${item.name} has no ${standard.name}. Drop it with --exclude-standards, or write a range, which does so.`,
    ]
  if (options.prepare) return
  const clash = libraryClash(subject, options)
  if (clash)
    yield [
      'compiler',
      `${clash}. Add -X libc++, take a newer clang, or write a range, which drops this build.`,
    ]
  const distribution = distributionOf(subject)
  if (distribution?.[compiler.family].includes(compiler.version) === false)
    yield [
      'compiler',
      `${subject.container ?? runner.join()} cannot install ${item.name}. ${adviceFor(compiler)}`,
    ]
  else if (/^windows-/i.test(runner.join()))
    yield [
      'compiler',
      `set-up installs no ${item.name} on Windows. Keep it to Linux with -is linux, or bring it with prepare.`,
    ]
}

function* cmakeProblems(subject: Subject): Generator<Problem> {
  const { combination, options, runner, checkout } = subject
  const wanted = textOf(options, 'cmake-version')
  const lacking = imageLacksStandard(subject, options)
  if (lacking) yield ['standard', `${lacking}. Set cmake-version.`]
  const tooOld = imageLacksCMake(subject, options, checkout)
  if (tooOld) yield ['container', `${tooOld.reason}. Set cmake-version to ${tooOld.version}.`]
  if (!wanted || !/^\d/.test(wanted)) return
  // The newest release of a series is fetched.
  const version = `${wanted}.99`
  const { system, architecture } = machineOf(runner)
  if (system === 'mac' && architecture === 'arm64' && isBefore(version, '3.20.2'))
    yield [
      'cmake-version',
      `there is no CMake ${wanted} for macOS on arm64. Use 3.20 or later, or keep it to Linux.`,
    ]
  const minimum = checkout.minimumCMake(options)
  if (minimum && isBefore(version, minimum))
    yield ['cmake-version', `the project needs CMake ${minimum}, not ${wanted}. Raise it.`]
  const standard = combination.items.standard.name
  const first = FIRST_WITH_STANDARD[standard]?.cmake
  if (first && isBefore(version, first))
    yield ['cmake-version', `CMake ${wanted} has no ${standard}. Use ${first} or later.`]
}

const CHECKS = [aliasProblems, fileProblems, folderProblems, machineProblems, compilerProblems, cmakeProblems]

function placeOf({ items, row }: Combination, blamed: Problem[0]): Place {
  const of = ITEM_CLASSES.find((each) => each === blamed)
  if (of) return items[of].place ?? { source: optionOfClass(of) }
  const option = blamed as OptionName
  const item = Object.values(items).findLast(({ flags }) => flags[option])
  return item?.place ?? (row?.options[option] ? row.place : { source: option })
}

/** Warns of the builds that cannot pass, as far as a plan can tell. The user's own steps may yet bring what is missing. */
export function cannotPass(spec: Spec, builds: Placed[], checkout: Checkout): string[] {
  const names = new Map<string, string[]>()
  for (const build of builds) {
    const subject = {
      ...build,
      spec,
      checkout,
      options: optionsOfBuild(spec, build.combination),
    }
    for (const check of CHECKS) {
      for (const [blamed, message] of check(subject)) {
        const text = `${describePlace(placeOf(build.combination, blamed))}: ${message}`
        if (!names.has(text)) names.set(text, [])
        names.get(text)!.push(build.combination.name)
      }
    }
  }
  return [...names].map(([text, [first, ...others]]) => {
    const more = others.length > 0 ? ` and ${plural(others.length, 'other build')}` : ''
    return `${text} As it is, ${first}${more} cannot pass.`
  })
}
