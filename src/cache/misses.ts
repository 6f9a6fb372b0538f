/** Why a compile, a configure check, a run of clang-tidy or a download is not taken from the cache. */
export enum Miss {
  New = 'not in the cache yet',
  SourceChanged = 'its source changed',
  HeaderChanged = 'a header changed',
  CommandChanged = 'its command changed',
  OtherInputChanged = 'an input that is no header changed',
  FileChanged = 'a file changed',
  ConfigurationChanged = 'its command or configuration changed',
  SearchPathChanged = 'a header or library on its search paths changed',
  Dated = 'it holds the date or the time',
  UnknownFlag = 'it has a flag that is not known',
  UnsupportedFlag = 'its command uses files that cannot be tracked',
  UnknownTool = 'its tool does not say what it reads',
  UnknownLauncher = 'its launcher or wrapper script is not known',
  NeedsShell = 'its command needs a shell',
  OtherLanguage = 'it is not C or C++',
  Modules = 'it uses modules',
  Incbin = 'its assembler reads files that nothing reports',
  PragmaTarget = 'a pragma defines macros that its preprocessor does not see',
  Pch = 'its precompiled header does not match',
  Pdb = 'its PDB file cannot be restored',
  WrittenByBuild = 'the build wrote to it or its inputs',
  MixedOutput = 'its warnings are mixed with those of others',
  ToolchainFile = 'its toolchain file may read anything',
  UnusualCheck = 'what the check reads is not certain',
  FailedByAccident = 'it failed for no reason that is known',
  NotPinned = 'not pinned',
}

/** A reason, which may name the flag that it is about. */
export type MissReason = Miss | `${Miss.UnknownFlag}: ${string}`

export const unknownFlag = (flag: string): MissReason => `${Miss.UnknownFlag}: ${flag}`

/** Tells a reason from the value that stands in its place. */
export const isMiss = (value: unknown): value is MissReason => typeof value === 'string'

/** The result of looking something up in the cache. */
export type Lookup<T> = { hit: true; record: T } | { hit: false; reason: MissReason }

/** What a user can do about each, for the manual. */
export const ADVICE: Record<Miss, string> = {
  [Miss.New]: 'Nothing. It is cached once a run saves.',
  [Miss.SourceChanged]: 'Nothing.',
  [Miss.HeaderChanged]: 'The summary names it. Keep a version or a commit ID in a source of its own.',
  [Miss.CommandChanged]: 'Give a flag that changes at each commit to one source only.',
  [Miss.OtherInputChanged]: 'Look at its precompiled header, sanitizer list or `OBJECT_DEPENDS`.',
  [Miss.FileChanged]: 'Nothing. For clang-tidy, comments count too.',
  [Miss.ConfigurationChanged]: 'Nothing. That includes each `.clang-tidy`.',
  [Miss.SearchPathChanged]: 'Nothing.',
  [Miss.Dated]: 'Set `SOURCE_DATE_EPOCH`, or drop `__DATE__` and `__TIME__`.',
  [Miss.UnknownFlag]: 'Drop the flag, or add its row in `src/cache/inputs/flags`.',
  [Miss.UnsupportedFlag]: 'Look for a plug-in, `-mllvm`, a second output, or `CCC_OVERRIDE_OPTIONS`.',
  [Miss.UnknownTool]: 'Use gcc, clang or MSVC.',
  [Miss.UnknownLauncher]: 'Name the compiler or clang-tidy itself.',
  [Miss.NeedsShell]: 'Take backticks and `$` out of the flags.',
  [Miss.OtherLanguage]: 'Nothing. Assembler, Fortran and resources always run.',
  [Miss.Modules]: 'Nothing.',
  [Miss.Incbin]: 'Keep `.incbin` in a small source of its own.',
  [Miss.PragmaTarget]: 'Use the `target` attribute in place of `#pragma GCC target`.',
  [Miss.Pch]: 'Give a source the flags of its target, or set `SKIP_PRECOMPILE_HEADERS`.',
  [Miss.Pdb]: 'Use `/Z7` in place of `/Zi`.',
  [Miss.WrittenByBuild]: 'Have each custom command write a file of its own, before the compile.',
  [Miss.MixedOutput]: 'Use Ninja, or give custom targets a `COMMENT`.',
  [Miss.ToolchainFile]: 'Keep a toolchain file to `set` and its kin.',
  [Miss.UnusualCheck]: 'Give `try_compile` sources and absolute paths, not a project.',
  [Miss.FailedByAccident]: "Read CMake's log: the compiler may have been killed.",
  [Miss.NotPinned]: 'Give the download a `URL_HASH`, a tag or a commit, and patch without fetching.',
}
