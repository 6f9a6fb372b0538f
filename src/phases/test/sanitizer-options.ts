import { lookUp, mergeEnvironments, type Environment } from '../../host/environment.js'
import type { Build } from '../../toolchain/build.js'

export const SANITIZER_OPTIONS = ['ASAN', 'UBSAN', 'TSAN', 'MSAN', 'LSAN'].map((name) => `${name}_OPTIONS`)

/** Whether flags or options say that a finding is not to fail a program. */
export const saysToGoOn = (settings: string[]) =>
  settings.some((text) => /^-fsanitize-recover\b|\b(halt_on_error=(0|false)|exitcode=0)\b/.test(text))

/** Of two options the later counts, so the user's own still do. */
const before = (env: Environment, name: string, ours: string) => ({
  [name]: [ours, lookUp(env, name)].filter(Boolean).join(':'),
})

/** UBSan alone goes on after a finding, and does not sign it. */
export function haltOnFindings({ cflags, cxxflags }: Build, env: Environment): Environment {
  const halt = saysToGoOn([...cflags, ...cxxflags]) ? '' : 'halt_on_error=1:'
  return before(env, 'UBSAN_OPTIONS', `${halt}print_stacktrace=1:print_summary=1`)
}

/** The same for tests, whose findings must not go to a file that only the program itself names. */
export function showFindings(build: Build, env: Environment): Environment {
  const shown = ['ASAN', 'TSAN', 'MSAN'].map((name) => before(env, `${name}_OPTIONS`, 'log_path=stderr'))
  return mergeEnvironments([...shown, haltOnFindings(build, env)])
}
