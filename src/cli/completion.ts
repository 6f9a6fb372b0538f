import { BUILT_IN_ALIASES } from '../spec/aliases.js'
import { InputError } from '../spec/errors.js'
import { OPTION_NAMES, OPTIONS, type OptionName } from '../spec/options.js'
import { STANDARDS } from '../spec/standards.js'
import { shellQuote } from '../spec/tokens.js'
import { TOPICS } from './help.js'
import type { Invocation } from './invocation.js'
import { print } from './output.js'
import { COMMANDS } from './table.js'

const aliases = Object.keys(BUILT_IN_ALIASES)
const SUGGESTED: Partial<Record<OptionName, readonly string[]>> = {
  systems: ['linux', 'mac', 'windows'],
  architectures: ['x86', 'x86_64', 'arm64'],
  compilers: ['default', 'g++', 'clang++', 'msvc'],
  'build-types': ['Debug', 'Release', 'RelWithDebInfo', 'MinSizeRel'],
  standards: STANDARDS,
  cflags: aliases,
  cxxflags: aliases,
}

const offered = OPTION_NAMES.filter((name) => OPTIONS[name].group !== 'action')
const valuesOf = (name: OptionName) => (SUGGESTED[name] ?? OPTIONS[name].choices ?? []).join(' ')

function bash(): string {
  const forms = (name: OptionName) =>
    [`--${name}`, ...(OPTIONS[name].short ? [`-${OPTIONS[name].short}`] : [])].join('|')
  const cases = offered.filter(valuesOf).map((name) => `    ${forms(name)}) words='${valuesOf(name)}' ;;`)
  return `_cmany() {
  local current=\${COMP_WORDS[COMP_CWORD]} words= before=
  case \${COMP_WORDS[COMP_CWORD-1]} in
${cases.join('\n')}
    help|h) words='${[...Object.keys(COMMANDS), ...Object.keys(TOPICS)].join(' ')}' ;;
    *) if [[ $current == -* ]]; then words='${offered.map((name) => `--${name}`).join(' ')}'
       elif (( COMP_CWORD == 1 )); then words='${Object.keys(COMMANDS).join(' ')}'; fi ;;
  esac
  [[ $current == *,* ]] && before=\${current%,*},
  COMPREPLY=($(compgen -P "$before" -W "$words" -- "\${current##*,}"))
}
complete -o default -F _cmany cmany`
}

function fish(): string {
  const commands = Object.entries(COMMANDS).map(([name, { help }]) => [
    '-f',
    '-n',
    '__fish_use_subcommand',
    '-a',
    name,
    '-d',
    help,
  ])
  const options = offered.map((name) => {
    const { short, kind, help } = OPTIONS[name]
    const value = kind === 'switch' ? [] : kind === 'path' ? ['-r'] : ['-x', '-a', valuesOf(name)]
    return ['-l', name, ...(short ? ['-o', short] : []), ...value, '-d', help]
  })
  return [...commands, ...options]
    .map((words) => `complete -c cmany ${words.map(shellQuote).join(' ')}`)
    .join('\n')
}

export function completion({ operands: [shell] }: Invocation): void {
  if (shell === 'bash') print(bash())
  else if (shell === 'zsh')
    print(
      `(( $+functions[compdef] )) || { autoload -U compinit && compinit -u }\nautoload -U bashcompinit && bashcompinit\n${bash()}`,
    )
  else if (shell === 'fish') print(fish())
  else throw new InputError('name a shell: cmany completion bash, zsh or fish.')
}
