// The preprocessor passes most pragmas on as they stand. The compiler may then expand the macros in one, or turn on a
// warning about directives, and the preprocessed text shows neither.

/** Without their strings, and without the spaces around their signs. */
const PLAIN = [
  /^(once|(GCC |clang )?system_header|GCC (ivdep|push_options|pop_options)|STDC \w+ (ON|OFF|DEFAULT))$/,
  /^(GCC|clang) diagnostic (push|pop|ignored)$/,
  /^GCC visibility (push\((default|hidden|protected|internal)\)|pop)$/,
  /^warning\((push(,[01])?|pop|(disable|suppress):[\d ]+)\)$/,
  /^(pack|(GCC )?unroll|message|comment|push_macro|pop_macro)([\d (),]|\b(push|pop|lib|linker)\b)*$/,
  /^(region|endregion|mark)\b/,
]

/** Whether a pragma is known to mean no more than it says. gcc and clang expand those of OpenMP when they preprocess. */
export function isPlain(pragma: string, cl: boolean): boolean {
  const words = pragma
    .replace(/"(?:[^"\\]|\\.)*"/g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([(),:]) ?/g, '$1')
    .trim()
  return PLAIN.some((pattern) => pattern.test(words)) || (!cl && words.startsWith('omp '))
}

/** In C, gcc defines macros such as `__AVX2__` for these. Before gcc 14, it does not when it only preprocesses. */
export const definesMacros = (pragma: string) => /^GCC\s+(target|optimize)\b/.test(pragma)
