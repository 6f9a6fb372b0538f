import path from 'node:path'
import type { Environment } from '../../host/environment.js'
import { isBelow } from '../../host/listing.js'
import {
  isOwnFile,
  readArguments,
  valuesOf,
  withResponseFiles,
  type Arguments,
} from '../inputs/command-line.js'
import type { CompilerCall } from '../inputs/compilers.js'
import { CLOCK, definitionsIn, readDirectives } from '../inputs/directives.js'
import { fileIn, folderOf } from '../inputs/files.js'
import type { BuildInputs } from '../inputs/inputs.js'
import { Miss, type MissReason } from '../misses.js'
import { languageOf, type TryCompileCall } from './try-compile.js'

/** A check, at the moment when it would run. */
export interface Check extends TryCompileCall {
  /** A fingerprint of all that decides which commands it runs. */
  question: string
  compilers: string[]
  env: Environment
  /** For compiler detection, which shows no commands: its only one, and the folder that it writes to. */
  identifies?: { words: string[]; folder: string }
}

/** What some commands can read: the files, and fingerprints of the rest. */
export interface CheckInputs {
  files: string[]
  tools: unknown[]
}

/** CMake gives each check a folder with a random name, or empties the one that it uses. */
const isScratch = ({ scratch }: TryCompileCall, file: string) =>
  /\/cmakescratch\//i.test(file) || Boolean(scratch && isBelow(scratch, fileIn('/', file)))

/** The sources that outlast the check. */
export const lastingSources = (check: TryCompileCall) =>
  check.sources.filter(({ path }) => path && !isScratch(check, path))

/** We do not know the folder that a check runs in, so a relative path could mean anything. */
function whyUnknown({ flags, inputs, uncacheable }: Arguments): MissReason | undefined {
  const paths = flags.flatMap(({ reads, value, text }) =>
    reads && !(reads === 'header' && !value.includes('..')) && !/^-rpath.?[$@]/.test(text) ? value : [],
  )
  const isKnown = (file: string) => path.isAbsolute(file) || isOwnFile(file) || /^[\w.+-]+\.lib$/.test(file)
  if (flags.some(({ role, text }) => role === 'modules' || role === 'uses pch' || CLOCK.test(text)))
    return uncacheable ?? Miss.UnusualCheck
  return uncacheable ?? ([...paths, ...inputs].every(isKnown) ? undefined : Miss.UnusualCheck)
}

function headersOf(
  check: Check,
  { includePath, flags }: CompilerCall,
  { files }: BuildInputs,
): string[] | undefined {
  const roots = valuesOf(flags, 'header').flatMap((name) =>
    ['', '.gch', '.pch'].flatMap((ending) => includePath.resolve(`<${name}${ending}`, '/')),
  )
  const macros = valuesOf(flags, 'macro')
  for (const { text, path: file } of check.sources) {
    const { includes, computed, dated, incbin } = readDirectives(Buffer.from(text).toString('latin1'))
    if (dated ?? incbin) return undefined
    if (file && !isScratch(check, file)) roots.push(file)
    else if (computed ?? includes.some((name) => name.includes('..'))) return undefined
    else {
      macros.push(...definitionsIn(text))
      roots.push(...includes.flatMap((name) => includePath.resolve(`<${name.slice(1)}`, '/')))
    }
  }
  const starts = lastingSources(check).map((source) => folderOf(source.path!))
  const headers = includePath.closure(roots, macros, starts)
  return headers && [...headers].every((file) => !files.info(file)?.directives?.incbin)
    ? [...headers]
    : undefined
}

/** All that the commands of a check could read now, or the reason why that cannot be known. */
export async function inputsOfCheck(
  check: Check,
  commands: string[][],
  inputs: BuildInputs,
): Promise<CheckInputs | MissReason> {
  const { compilers, libraries } = inputs
  const found: CheckInputs = { files: [], tools: [] }
  let compiles = false
  for (const given of commands) {
    const words = withResponseFiles(given, '/')
    const at = check.identifies ? 0 : compilers.driverIn(words, check.compilers)
    const source = at < 0 ? undefined : words.findLast(languageOf)
    if (at < 0 && !/(^|[/\\-])(link|lib)(\.exe)?$/i.test(words[0]!)) return Miss.UnknownTool
    const compilerCall =
      at < 0 ? undefined : await compilers.read(words, at, '/', languageOf(source ?? '') ?? 'C', check.env)
    const read = compilerCall ?? readArguments(words.slice(1), 'linker')
    const others = { ...read, inputs: read.inputs.filter((word) => word !== source) }
    const reason = whyUnknown(others)
    if (reason) return reason
    if (compilerCall?.probe.folders.some((folder) => !path.isAbsolute(folder))) return Miss.UnusualCheck
    found.tools.push(words, compilerCall?.tools)
    found.files.push(...valuesOf(read.flags, 'file').map((file) => fileIn('/', file)))

    if (source) {
      const headers = headersOf(check, compilerCall!, inputs)
      if (!headers) return Miss.UnusualCheck
      compiles = true
      found.files.push(...headers)
    }
    if (read.flags.some(({ text }) => text === '-c')) continue
    const linked = await libraries.candidatesFor(
      others,
      compilerCall?.cl ? undefined : compilerCall?.driver,
      check.env,
    )
    if (!linked) return Miss.UnusualCheck
    found.files.push(...linked.files)
    found.tools.push(linked.programs)
  }
  return compiles ? found : Miss.UnusualCheck
}
