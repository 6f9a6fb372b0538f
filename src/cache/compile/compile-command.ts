import { keyOf, OWN_PATH, workingFolder, type Step } from '../../cmake/graph/graph.js'
import { commandWords } from '../../host/command-words.js'
import { digest } from '../../host/digest.js'
import { ON_WINDOWS, which, type Environment } from '../../host/environment.js'
import { readText, statOf } from '../../host/files.js'
import { withResponseFiles } from '../inputs/command-line.js'
import { LANGUAGES, programFingerprint, type Compilers, type Invocation } from '../inputs/compilers.js'

/** A command whose result follows from the files that it reads. The compiles of a target share one. */
export interface CompileCommand extends Invocation {
  signature: string
  /** The compiler's report leaves out some of the headers. */
  reportIsPartial: boolean
  /** It makes or uses a precompiled header. */
  precompiled?: 'makes' | 'uses'
  isClang: boolean
}

/** Flags that make a compiler read or write files that nothing reports. */
const UNPROVABLE: [RegExp, reason: string][] = [
  [/^__run_co_compile$/, 'a linter runs with it'],
  [/^(-fplugin|-fpass-plugin|-load$|[-/]analyze)/, 'a plug-in runs with it'],
  [/^-f(profile-(instr-)?use|auto-profile|branch-probabilities)$/, 'it reads a profile'],
  [
    /^(-f(cxx-|implicit-)?modules$|-fmodule-(file|map-file|header)|-fprebuilt-module|[-/](reference|headerUnit|ifc|FU|AI))/,
    'it uses modules',
  ],
  [
    /^(--?save-temps|-MJ|-dump(dir|base)|-aux-info|-f(dump|opt-info|time-trace).*=|[-/](FA|Fa|FR|Fr|doc|sourceDependencies))/,
    'it writes other files',
  ],
  [/^@(?!<path>)/, 'a response file is missing'],
]

/** Whether a shell would do more with a line than run one program. */
function usesShell(line: string): boolean {
  if (ON_WINDOWS) return /&&|%\w+%/.test(line)
  const unquoted = line.replace(/\\.|'[^']*'|"(?:[^"\\]|\\.)*"/g, (text) =>
    text.startsWith('"') ? text.replace(/\\.|[^$`]/g, '') : '',
  )
  return /[$`;|&*?>]/.test(unquoted.replaceAll(OWN_PATH, ''))
}

/** Whether CMake's scan found that a source neither provides nor imports a module. */
export const isWithoutModules = ({ moduleMap }: Step) =>
  !moduleMap || /^\s*(\$root .*\s*)?$/.test(readText(moduleMap) ?? 'missing')

export interface Toolset {
  compilers: Compilers
  /** The compilers that CMake detected. */
  drivers: string[]
  tree: string
  env: Environment
}

/** Takes a step's command apart, or gives the reason why its result cannot be proved. */
export async function readCompileCommand(
  step: Step,
  { compilers, drivers, tree, env }: Toolset,
): Promise<CompileCommand | string> {
  const { language = '' } = step
  if (!Object.hasOwn(LANGUAGES, language)) return `${language} compilers do not report all that they read`
  const cwd = workingFolder(step.command, tree)
  const line = step.command.replace(/^cd (?:\/[dD] )?(?:"[^"]*"|\S+) && /, '')
  const given = commandWords(line)
  const words = withResponseFiles(given, cwd)
  for (const [flag, reason] of UNPROVABLE) if (words.some((word) => flag.test(word))) return reason
  if (words.includes('-fmodules-ts') && !step.moduleMap) return 'it uses modules'
  if (usesShell(line)) return 'its command needs a shell'
  const at = compilers.driverIn(words, drivers)
  const invocation = at < 0 ? undefined : await compilers.read(words, at, cwd, language, env)
  if (!invocation?.probe.understood) return 'its compiler is of an unknown kind'
  if (invocation.paths.some((file) => statOf(file)?.isDirectory())) return 'a flag names a folder'

  const { args, cl, launcher, probe, driver } = invocation
  const has = (flag: RegExp) => args.some((arg) => flag.test(arg))
  const launchers = launcher.map((word) => programFingerprint(which(word, env) ?? keyOf(cwd, word)))
  return {
    ...invocation,
    paths: [
      ...invocation.paths,
      ...given.flatMap((word) => (word.startsWith('@') ? keyOf(cwd, word.slice(1)) : [])),
    ],
    signature: digest(words, cwd, probe.identity, launchers),
    reportIsPartial:
      cl || has(/^-MMD?$|^-Wp,-MMD|^-Xarch_/) || args.filter((arg) => arg === '-arch').length > 1,
    precompiled: has(/^([-/]Yc|-emit-pch$|(-x)?(objective-)?c(\+\+)?-header$)/)
      ? 'makes'
      : has(/^([-/]Yu|-include-pch$|-Winvalid-pch$)/)
        ? 'uses'
        : undefined,
    isClang: /clang/i.test(driver) || probe.predefined.includes('__clang__'),
  }
}

/** The arguments that preprocess a source as its compile would, to standard output. */
export function preprocessorArguments({ args }: CompileCommand, source: string): string[] {
  const flags = args.filter(
    (arg, at) =>
      !arg.includes(OWN_PATH) &&
      args[at + 1] !== OWN_PATH &&
      !/^(-M(D|MD|P|F|T)|-c|-fmodules-ts|-fdeps-.*)$/.test(arg),
  )
  return [...flags, '-E', source]
}
