import type { PhaseKind } from './load.js'
import type { Preset } from './macros.js'

// CMake's tools take a preset only together with its own binaryDir, so its fields become arguments here.

/** A word before each value, a switch for `true`, or a function of the value. */
type Translation = string | ((value: never) => unknown[])

const range = (index: string | Record<string, number | number[] | undefined>) =>
  typeof index === 'string'
    ? index
    : [index.start, index.end, index.stride, index.specificTests ?? []].flat().join()

// prettier-ignore
const FIELDS: Record<PhaseKind, Record<string, Translation>> = {
  build: { nativeToolOptions: (options: string[]) => options },
  test: {
    'overwriteConfigurationFile': '--overwrite',
    'filter.include.name': '-R', 'filter.include.label': '-L', 'filter.include.useUnion': (on: boolean) => (on ? ['-U', 'ON'] : []),
    'filter.include.index': (index: string) => ['-I', range(index)],
    'filter.exclude.name': '-E', 'filter.exclude.label': '-LE',
    'filter.exclude.fixtures.any': '-FA', 'filter.exclude.fixtures.setup': '-FS', 'filter.exclude.fixtures.cleanup': '-FC',
    'execution.stopOnFailure': '--stop-on-failure', 'execution.enableFailover': '-F', 'execution.jobs': '--parallel',
    'execution.resourceSpecFile': '--resource-spec-file', 'execution.testLoad': '--test-load',
    'execution.scheduleRandom': '--schedule-random', 'execution.timeout': '--timeout',
    'execution.repeat': ({ mode, count }: { mode: string; count: number }) => ['--repeat', `${mode}:${count}`],
    'execution.noTestsAction': (action: string) => (action === 'default' ? [] : [`--no-tests=${action}`]),
    'output.verbosity': (level: string) => ({ verbose: ['-V'], extra: ['-VV'] })[level] ?? [],
    'output.outputLogFile': '--output-log', 'output.outputJUnitFile': '--output-junit',
    'output.maxPassedTestOutputSize': '--test-output-size-passed', 'output.maxFailedTestOutputSize': '--test-output-size-failed',
    'output.testOutputTruncation': '--test-output-truncation', 'output.maxTestNameWidth': '--max-width',
    'execution.testPassthroughArguments': (words: string[]) => (words.length > 0 ? ['--', ...words] : []),
  },
  package: {
    variables: (variables: object) => Object.entries(variables).flatMap((pair) => ['-D', pair.join('=')]),
    configFile: '--config', packageName: '-P', packageVersion: '-R', vendorName: '--vendor',
    'output.debug': '--debug', 'output.verbose': '--verbose',
  },
}

/** What a preset tells the build tool, CTest or CPack. Macros are not expanded yet. */
export function presetArguments(kind: keyof typeof FIELDS, preset: Preset): string[] {
  return Object.entries(FIELDS[kind]).flatMap(([field, translation]) => {
    const value = field
      .split('.')
      .reduce<unknown>((object, key) => (object as Preset | undefined)?.[key], preset)
    if (value === undefined || value === null || value === '') return []
    if (typeof translation !== 'string') return translation(value as never).map(String)
    return typeof value === 'boolean'
      ? value
        ? [translation]
        : []
      : [value as string | number | string[]].flat().flatMap((each) => [translation, String(each)])
  })
}
