import { readText } from '../host/files.js'
import { isFalse, optionsThatAre, type CacheVariable } from './cache-file.js'

type Cache = Map<string, CacheVariable>

const USUAL = /(^|_)TEST(S|ING)?$/i
const UNUSUAL = /(?<!LA|FAS|G)TEST|(^|_)CHECKS?$|DEV(ELOPER)?_MODE$/i
const NEGATIVE = /(^|_)(DISABLE|NO|SKIP|WITHOUT)_/i
/** Tests that take hours, gigabytes or other tools. */
const COSTLY = /FUZZ|BENCH|PERF|STRESS|LONG|SLOW|EXHAUST|COV|VALGRIND|MEMCHECK|SANITI|INSTALL|CUDA/i

/** The variables that the top CMakeLists.txt asks for with `if`, and that nothing declares or sets. */
function undeclared(cache: Cache): string[] {
  const text =
    readText(`${cache.get('CMAKE_HOME_DIRECTORY')?.value}/CMakeLists.txt`)?.replace(/#.*/g, '') ?? ''
  const conditions = text.match(/\bif\s*\([^)]*/gi) ?? []
  const asked = conditions.flatMap((condition) => [
    ...condition.matchAll(/(?:\(|\bAND\s|\bOR\s)\s*(?:\$\{)?(\w+)/g),
  ])
  const assigned = [...text.matchAll(/\bset\s*\(\s*(\w+)/gi)].map(([, name]) => name)
  return [...new Set(asked.map(([, name]) => name!))].filter(
    (name) => !cache.has(name) && !assigned.includes(name),
  )
}

/** Every way to turn on something that is off, as a name and a value. A string takes the values of its `STRINGS` property. */
function waysToTurnOn(cache: Cache): [name: string, value: string][] {
  const strings = [...cache].filter(
    ([name, { type, value }]) =>
      type === 'STRING' && value !== '' && isFalse(value) && !name.startsWith('CMAKE_'),
  )
  const valuesOf = (name: string) =>
    (cache.get(`${name}-STRINGS`)?.value.split(';') ?? ['ON']).filter((value) => !isFalse(value))
  return [
    ...[...optionsThatAre('off', cache), ...undeclared(cache)].map((name): [string, string] => [name, 'ON']),
    ...strings.flatMap(([name]) => valuesOf(name).map((value): [string, string] => [name, value])),
  ]
}

/** Every way to turn off something that is on. */
export const waysToTurnOff = (cache: Cache): [name: string, value: string][] => [
  ...optionsThatAre('on', cache)
    .filter((name) => !NEGATIVE.test(name))
    .map((name): [string, string] => [name, 'OFF']),
  ...optionsThatAre('off', cache)
    .filter((name) => NEGATIVE.test(name))
    .map((name): [string, string] => [name, 'ON']),
]

/**
 * The `NAME=VALUE`s that may turn tests on. The `usual` names nearly always do, and the shortest is most often the main
 * one. The `unusual` ones are worth a try only in a project that has no test without them.
 */
export function testSwitchesIn(cache: Cache): { usual: string[]; unusual: string[] } {
  const on = waysToTurnOn(cache).filter(([name]) => !NEGATIVE.test(name))
  const off = optionsThatAre('on', cache).filter((name) => NEGATIVE.test(name) && USUAL.test(name))
  const isUnusual = (name: string) => !USUAL.test(name) && UNUSUAL.test(name) && !COSTLY.test(name)
  return {
    usual: [
      ...off.map((name) => `${name}=OFF`),
      ...on
        .filter(([name]) => USUAL.test(name))
        .sort(([a], [b]) => a.length - b.length)
        .map((way) => way.join('=')),
    ],
    unusual: on.filter(([name]) => isUnusual(name)).map((way) => way.join('=')),
  }
}
