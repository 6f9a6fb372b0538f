import { OWN_PATH, workingFolder, type Step } from '../../cmake/graph/graph.js'
import { commandWords } from '../../host/command-words.js'
import { digest } from '../../host/digest.js'
import { ON_WINDOWS, type Environment } from '../../host/environment.js'
import { entriesOf, readText, statOf } from '../../host/files.js'
import { isOwnFile, valuesOf, withResponseFiles, type Flag } from '../inputs/command-line.js'
import { LANGUAGES, type Compilers, type CompilerCall } from '../inputs/compilers.js'
import { fileIn, folderOf, type Files } from '../inputs/files.js'
import { Miss, type MissReason } from '../misses.js'

/** A command whose result follows from the files that it reads. The compiles of a target share one. */
export interface CompileCommand extends CompilerCall {
  /** A fingerprint of the tools, and of the flags for which the preprocessed text cannot stand in. */
  signature: string
  /** A fingerprint of all the flags. */
  allFlags: string
  /** The same without those that make or use a precompiled header. */
  flagsBesidePch: string
  /** A fingerprint of its text. */
  commandLine: string
  sees: Set<Flag['sees']>
  precompiled?: 'makes' | 'uses'
  /** CMake runs linters before the compiler. */
  isLinted: boolean
}

export interface Toolset {
  compilers: Compilers
  /** The compilers that CMake detected. */
  drivers: string[]
  tree: string
  env: Environment
}

/** Whether a shell would do more with a line than run one program. */
function usesShell(line: string): boolean {
  if (ON_WINDOWS) return /&&|%\w+%|\$'\$"/.test(line)
  const unquoted = line.replace(/\\.|'[^']*'|"(?:[^"\\]|\\.)*"/g, (text) =>
    text.startsWith('"') ? text.replace(/\\.|[^$`]/g, '') : '',
  )
  return /[$`;|&*?<>]|\s~/.test(unquoted.replaceAll(OWN_PATH, ''))
}

const withoutFolder = (line: string) => line.replace(/^cd (?:\/[dD] )?(?:"[^"]*"|\S+) && /, '')

/** The words of a compile's command: those that have CMake run linters first, if any, and those of the compile. */
export function splitCommand(line: string): { linting: string[]; compiling: string[] } {
  const all = commandWords(withoutFolder(line))
  // For Make, CMake turns what cl lists into a depfile.
  const words = all[2] === 'cmake_cl_compile_depends' ? all.slice(all.indexOf('--') + 1) : all
  if (words[2] !== '__run_co_compile') return { linting: [], compiling: words }
  const linting = words.slice(0, words.indexOf('--'))
  const launcher = linting.find((word) => word.startsWith('--launcher='))
  return {
    linting: linting.filter((word) => word !== launcher),
    compiling: [
      ...(launcher?.slice('--launcher='.length).split(';') ?? []),
      ...words.slice(linting.length + 1),
    ],
  }
}

/** What CMake adds to a target's flags to make its precompiled header, or to use it. */
const isForPch = ({ role, reads, value, text }: Flag) =>
  ['own file', 'language', 'makes pch', 'uses pch', 'pch file'].includes(role ?? '') ||
  (reads === 'header' && value.includes('cmake_pch')) ||
  ['-Winvalid-pch', '-fpch-instantiate-templates'].includes(text)

export const isCacheable = ({ kind, language = '' }: Step) =>
  kind === 'compile' && Object.hasOwn(LANGUAGES, language)

/** Takes a step's command apart, or gives the reason why its result cannot be cached. */
export async function readCompileCommand(
  step: Step,
  { compilers, drivers, tree, env }: Toolset,
): Promise<CompileCommand | MissReason> {
  if (!isCacheable(step)) return Miss.OtherLanguage
  if (usesShell(withoutFolder(step.command))) return Miss.NeedsShell
  const cwd = workingFolder(step.command, tree)
  const { linting, compiling } = splitCommand(step.command)
  const words = withResponseFiles(compiling, cwd)
  const at = compilers.driverIn(words, drivers)
  if (at < 0) return Miss.UnknownTool
  const compilerCall = await compilers.read(words, at, cwd, step.language!, env)
  const { flags, inputs, uncacheable, cl, probe, tools } = compilerCall
  if (uncacheable) return uncacheable
  if (!inputs.every(isOwnFile)) return Miss.UnsupportedFlag
  const has = (role: Flag['role']) => flags.some((flag) => flag.role === role)
  const languages = valuesOf(flags, 'language')
  if (!languages.every((name) => /^(objective-)?c(\+\+)?(-header)?$/.test(name))) return Miss.OtherLanguage
  // Where CMake scans for modules, the scan tells whether they are used.
  if (has('modules') && (!step.moduleMap || probe.isClang)) return Miss.Modules

  const makes = has('makes pch') || languages.some((name) => name.endsWith('-header'))
  const onlyClang = new Map<Flag['sees'], Flag['sees']>([
    ['checksums', 'checksums'],
    ["clang's command", 'everything'],
  ])
  const sees = new Set(
    flags.map((flag) =>
      !onlyClang.has(flag.sees) ? flag.sees : probe.isClang ? onlyClang.get(flag.sees) : undefined,
    ),
  )
  if (makes) sees.add('everything')
  if (cl || sees.has('everything') || flags.some(({ writes }) => writes)) sees.add('object path')
  const textsOf = (some: Flag[]) => some.map(({ tool, text }) => `${tool} ${text}`)
  const searched = flags.some((flag) => flag.missesFolders) ? valuesOf(flags, 'headers') : []
  return {
    ...compilerCall,
    signature: digest(
      tools,
      cwd,
      textsOf(flags.filter((flag) => !flag.preprocessor || sees.has('everything'))),
    ),
    allFlags: digest(textsOf(flags), ...searched.filter((folder) => !statOf(fileIn(cwd, folder)))),
    flagsBesidePch: digest(textsOf(flags.filter((flag) => !isForPch(flag)))),
    commandLine: digest(step.command).slice(0, 12),
    sees,
    precompiled: makes ? 'makes' : has('uses pch') ? 'uses' : undefined,
    isLinted: linting.length > 0,
  }
}

/** Why one source of a known command cannot be cached. */
export function whyNotThisSource({ inputs: [source], moduleMap }: Step, { flags, cl }: CompileCommand) {
  // CMake's scan says whether it provides or imports a module.
  if (moduleMap && !/^\s*(\$root .*\s*)?$/.test(readText(moduleMap) ?? 'missing')) return Miss.Modules
  const isNamed = cl || valuesOf(flags, 'language').length > 0
  return isNamed || /\.(c|cc|cp|cpp|cxx|c\+\+|C|CPP|m|mm|M)$/.test(source!) ? undefined : Miss.OtherLanguage
}

/** The files that a compile writes, the object first. Split debug information comes last, since there may be none. */
export function outputsOf(
  { outputs: [object] }: Step,
  { flags, cwd, precompiled }: CompileCommand,
): string[] {
  const beside = flags.flatMap(({ writes }) => (writes ? object!.replace(/\.\w+$/, writes) : []))
  const pch = precompiled === 'makes' ? valuesOf(flags, 'pch file').map((file) => fileIn(cwd, file)) : []
  const isSplit = (file: string) => Number(file.endsWith('.dwo'))
  return [...new Set([object!, ...beside, ...pch])].sort((a, b) => isSplit(a) - isSplit(b))
}

/** The files that a compile may read past its preprocessor: lists, precompiled headers and `OBJECT_DEPENDS`. */
export function otherInputsOf(step: Step, command: CompileCommand, files: Files): string[] {
  const { flags, cwd, includePath, precompiled, probe, cl } = command
  const [source, ...declared] = step.inputs as [string, ...string[]]
  const named = [...valuesOf(flags, 'file'), ...(precompiled === 'uses' ? valuesOf(flags, 'pch file') : [])]
  // A compiler takes `x.h.gch` for `x.h` without being told.
  const forced = precompiled === 'makes' ? [] : valuesOf(flags, 'header')
  const included = cl || probe.isClang ? [] : (files.info(source)?.directives?.includes ?? [])
  return [
    ...declared.filter((file) => file !== step.moduleMap),
    ...named.map((file) => fileIn(cwd, file)),
    ...forced.flatMap((name) =>
      ['gch', 'pch'].flatMap((ending) => includePath.resolve(`"${name}.${ending}`, cwd)),
    ),
    ...included.flatMap((name) => includePath.resolve(`${name}.gch`, folderOf(source))),
  ]
}

const targetOf = ({ outputs: [object] }: Step) => /^.*\.dir\//.exec(object!)?.[0]

/** Gives a function that finds the step which makes the precompiled header of a compile's own target. */
export function pchMakers(steps: Step[]): (step: Step) => Step | undefined {
  const keyOf = (step: Step) => `${step.language} ${targetOf(step)}`
  const makers = steps.filter(
    ({ kind, inputs }) => kind === 'compile' && /\/cmake_pch[^/]*$/.test(inputs[0]!),
  )
  const byTarget = new Map(makers.map((step) => [keyOf(step), step]))
  return (step) => byTarget.get(keyOf(step))
}

/**
 * Whether a compile starts from a precompiled header that was not made for its own target, with its own flags. That may
 * bring macros which the preprocessor, run without it, does not have; or the compiler may refuse it.
 */
export function hasForeignPch(
  step: Step,
  command: CompileCommand,
  otherInputs: string[],
  maker?: CompileCommand,
): boolean {
  const headers = otherInputs.filter((file) => /\.(gch|pch)$/.test(file))
  if (headers.length === 0) return command.precompiled === 'uses'
  const target = targetOf(step)
  const isOwn = (file: string) => target && file.startsWith(target) && file.includes('/cmake_pch')
  return !headers.every(isOwn) || maker?.flagsBesidePch !== command.flagsBesidePch
}

/** The debug database that MSVC shares among a target's objects: undefined if there is none, empty if it is lost. */
export function databaseOf({ flags, probe, cwd }: CompileCommand): string | undefined {
  if (probe.isClang || valuesOf(flags, 'uses database').length === 0) return undefined
  const given = fileIn(cwd, valuesOf(flags, 'database file').at(-1) ?? '.')
  if (statOf(given)?.isFile()) return given
  const found = entriesOf(given).find(({ name }) => /^vc\d+\.pdb$/i.test(name))
  return found ? fileIn(given, found.name) : ''
}
