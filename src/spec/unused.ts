// Options that were given and can have no effect. Those of cmany.yml do not count, since that file serves every command.
import { describePlace } from './errors.js'
import type { Setting } from './items.js'
import { isOn, OPTIONS, type OptionName } from './options.js'
import type { Spec } from './spec.js'

/** Where options are given: the action or the command line, and its command. */
export interface FrontEnd {
  isAction: boolean
  command: string
}

/** These pass all options on, to a matrix or to a file. */
const PASSING_ON = ['plan', 'init', 'create_proj']

function isAnywhere(spec: Spec, option: OptionName): boolean {
  const items = [spec, ...spec.rows.map((row) => row.spec)].flatMap((each) =>
    Object.values(each.items).flat(),
  )
  const all = [spec.options, ...spec.rows.map((row) => row.options), ...items.map(({ flags }) => flags)]
  return all.some((values) => (OPTIONS[option].kind === 'switch' ? isOn(values, option) : values[option]))
}

function whyUnused({ option }: Setting, spec: Spec, { isAction, command }: FrontEnd): string | undefined {
  const { group, commands, needs } = OPTIONS[option]
  const passesOn = PASSING_ON.includes(command) && group !== 'terminal'
  if (commands && !commands.includes(command) && !passesOn)
    return `it is for ${commands.join(', ')}, not for ${command}`
  if (group === 'action' && !isAction && !passesOn && option !== 'transfer-timeout')
    return 'only the action uses it'
  const isImplied = needs === 'test' && command === 'test'
  return needs && !passesOn && !isImplied && !isAnywhere(spec, needs as OptionName)
    ? `it needs ${needs}`
    : undefined
}

/** A warning for each of some typed settings that this front end does not use. */
export function unusedOptions(settings: Setting[], spec: Spec, frontEnd: FrontEnd): string[] {
  const typed = settings.filter(({ place, text }) => !place.source.startsWith('CMANY_') && text !== 'false')
  const warnings = typed.flatMap((setting) => {
    const reason = whyUnused(setting, spec, frontEnd)
    return reason
      ? `${describePlace({ ...setting.place, text: undefined })}: ${setting.option} has no effect: ${reason}.`
      : []
  })
  return [...new Set(warnings)]
}
