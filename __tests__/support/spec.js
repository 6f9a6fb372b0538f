import { planMatrix } from '../../src/plan/matrix.js'
import { parseArguments } from '../../src/spec/argv.js'
import { loadPresets } from '../../src/spec/presets/load.js'
import { buildSpec } from '../../src/spec/spec.js'

export const settingsOf = (argv) => parseArguments(argv.map((text) => ({ text }))).settings
export const specOf = (...argv) => buildSpec([{ settings: settingsOf(argv) }])

/** Presets from files in memory, by their paths below /project. */
export function presetSource(files = {}) {
  const scope = (system) => ({
    sourceDir: '/project',
    hostSystemName: { mac: 'Darwin', windows: 'Windows' }[system] ?? 'Linux',
    env: {},
  })
  const read = (file) => {
    const content = files[file.replace('/project/', '')]
    return typeof content === 'object' ? JSON.stringify(content) : content
  }
  return { scope, load: () => loadPresets(scope('linux'), read) }
}

export const planOf = (...argv) => planMatrix(specOf(...argv), presetSource())
export const namesOf = (...argv) => planOf(...argv).matrix.include.map(({ name }) => name)
export const numbered = (prefix, count) => Array.from({ length: count }, (_, at) => prefix + at).join(',')
