import { forShell } from '../../src/host/expand.js'
import { program, scratch } from '../support/files.js'
import { cmany, outputOf, which } from '../support/tools.js'

const V = `a  *'"\\ $(echo code) \`echo code\``
const env = { V, N: '7' }

test.each([
  ["# it's $env{UNSET}\nprintf %s $env{V} # don't", V],
  [`printf %s "it's $env{V}" '"$env{V}"' a#'$env{V}'`, `it's ${V}"${V}"a#${V}`],
  ["cat <<END\nit's \"$env{V}\"\nEND\nprintf %s '$env{N}'", `it's "${V}"\n7`],
  ["cat <<'E.O F'; cat <<-X\n$HOME `x` \\ '$env{V}\nE.O F\n\t$env{N}\n\tX", `$HOME \`x\` \\ '${V}\n7\n`],
  [`printf %s "$(printf %s "$env{V}" '$env{N}' $env{V})"`, `${V}7${V}`],
  [`printf %s "$(case a in a) printf %s $env{V} ;; esac)" $env{N}`, `${V}7`],
  ['printf %s "`printf %s $env{V}`" ${UNSET:-$env{V}} "${UNSET:-$env{V}}" ${#N}$env{N}', `${V}${V}${V}17`],
  ["printf %s $(( ($env{N} + 1) << 1 )) \\' $env{V} $#'$env{N}'", `16'${V}07`],
  ['printf %s dir\\$env{N}', 'dir\\7'],
])('a reference gives its value as text in: %s', async (script, output) => {
  for (const shell of ['sh', 'bash'].filter(which))
    expect(await outputOf(shell, ['-ec', forShell(script, 'run', env, false)], { env })).toBe(output)
})

test('a value that the shell would evaluate is refused', () => {
  expect(() => forShell('echo $(($env{V}))', 'run', env, false)).toThrow('is not a whole number')
  expect(() => forShell('echo $env{V}', 'run', env, true)).toThrow('cmd would read as code')
})

test('cmd has only double quotes', () => {
  expect(forShell(`rem "\necho it's $env{N} "a $env{N}"`, 'run', env, true)).toBe(
    `rem "\necho it's "%N%" "a %N%"`,
  )
})

test.each(['--prepare', '--run'])('a failing line fails %s', async (option) => {
  expect((await cmany(scratch(program()), ['configure', option, 'false\ntrue'])).status).toBe(1)
})
