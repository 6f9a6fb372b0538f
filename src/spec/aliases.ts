import { suggest } from './errors.js'

/** `gcc` and `clang` are more specific than `gnu`; `msvc` covers clang-cl. */
export const ALIAS_COMPILERS = ['gnu', 'gcc', 'clang', 'intel', 'msvc'] as const
export type AliasCompiler = (typeof ALIAS_COMPILERS)[number]

/** The flags that a name stands for. A compiler that is not listed gets none. */
export type Alias = Partial<Record<AliasCompiler, string[]>>
export type Aliases = Record<string, Alias>

const both = (gnu: string, msvc = ''): Alias => ({
  gnu: gnu.split(' ').filter(Boolean),
  msvc: msvc.split(' ').filter(Boolean),
})

const libstdcxx = (abi: number): Alias => ({
  gnu: [`-D_GLIBCXX_USE_CXX11_ABI=${abi}`],
  clang: ['-stdlib=libstdc++', `-D_GLIBCXX_USE_CXX11_ABI=${abi}`],
})

export const BUILT_IN_ALIASES: Aliases = {
  'c++11': both('-std=c++11'),
  'c++14': both('-std=c++14'),
  'c++1z': both('-std=c++1z', '/std:c++17'),
  'c++17': both('-std=c++17', '/std:c++17'),
  'c++20': both('-std=c++20', '/std:c++20'),
  'c++23': both('-std=c++23', '/std:c++latest'),
  'c++26': both('-std=c++26', '/std:c++latest'),
  c99: both('-std=c99', '/std:c11'), // MSVC has no C99 mode; C11 is the first that includes it
  c11: both('-std=c11', '/std:c11'),
  c17: both('-std=c17', '/std:c17'),
  c23: both('-std=c23', '/std:clatest'),
  wall: both('-Wall', '/Wall'),
  wextra: both('-Wextra', '/W4'),
  werror: both('-Werror', '/WX'),
  pedantic: both('-Wpedantic', '/W4'),
  thread: both('-pthread'),
  sse2: both('-msse2'), // the default of every MSVC since 2012
  avx: both('-mavx', '/arch:AVX'),
  avx2: both('-mavx2', '/arch:AVX2'),
  g: both('-g', '/Zi'),
  g3: both('-g3', '/Zi'),
  O2: both('-O2', '/O2'),
  O3: both('-O3', '/Ox'),
  Os: both('-Os', '/Os'),
  Ofast: both('-Ofast', '/Ot'),
  Onative: both('-march=native'),
  lto: both('-flto', '/GL'),
  strict_aliasing: both('-fstrict-aliasing'),
  no_strict_aliasing: both('-fno-strict-aliasing'),
  fast_math: both('-ffast-math', '/fp:fast'),
  no_rtti: both('-fno-rtti', '/GR-'),
  no_exceptions: both('-fno-exceptions', '/EHs-c- /D_HAS_EXCEPTIONS=0'),
  'libstdc++11': libstdcxx(1),
  'libstdc++': libstdcxx(0),
  'libc++': { clang: ['-stdlib=libc++'] },
  static_stdlib: both('-static-libstdc++ -static-libgcc -static', '/MT'),
  no_stdlib: both('-nostdlib', '/Zl'),
  no_bufsec: both('', '/GS-'),
  no_iterator_debug: both('', '/D_ITERATOR_DEBUG_LEVEL=0'),
  asan: both('-fsanitize=address -fno-omit-frame-pointer', '/fsanitize=address'),
  ubsan: both('-fsanitize=undefined'),
  tsan: both('-fsanitize=thread'),
  msan: both('-fsanitize=memory -fno-omit-frame-pointer'),
  coverage: both('--coverage'),
}

/** These apply to C, C++ and linking, whichever option named them. */
export const INSTRUMENTS = ['asan', 'ubsan', 'tsan', 'msan', 'coverage']

export function findAlias(name: string, own: Aliases): Alias | undefined {
  return [own, BUILT_IN_ALIASES].find((table) => Object.hasOwn(table, name))?.[name]
}

/** Whether a family of compilers lacks one of `INSTRUMENTS` on a system. */
export function lacksInstrument(name: string, family: string, system: string): boolean {
  if (family === 'msvc' || family === 'clang-cl') return name !== 'asan'
  if (name === 'coverage') return false
  if (system === 'windows') return family === 'gcc' || name === 'tsan' || name === 'msan'
  return name === 'msan' && (family === 'gcc' || system === 'mac')
}

export const instrumentError = (name: string, family: string, system: string) =>
  `${family} for ${system} has no ${name}. Use another compiler, or keep the two apart with a filter such as -ic clang++ or -is linux.`

/** A bare word is a misspelt alias, unless it is the value of the flag before it, as in `-include config`. */
export function unknownAliasError(words: string[], own: Aliases): string | undefined {
  const takesValue =
    /^(-(include|imacros|isystem|iquote|idirafter|isysroot|arch|target|framework|mllvm|x|z|X\w+|-param|-sysroot)|[-/](FI|[DUILl]))$/
  const unknown = words.find(
    (word, at) => /^[\w+]+$/.test(word) && !findAlias(word, own) && !takesValue.test(words[at - 1] ?? ''),
  )
  if (unknown === undefined) return undefined
  const names = [...Object.keys(BUILT_IN_ALIASES), ...Object.keys(own)]
  const otherwise = ' A flag starts with - or /; "cmany help aliases" lists the aliases.'
  return `"${unknown}" is neither a flag nor an alias.${suggest(unknown, names, otherwise)}`
}
