/**
 * Every flag that the cache knows. A command with any other flag is never kept.
 *
 * `-c` is that word alone, and `-O*` goes on with anything but a path. `-I<>` has a value, joined or as the next word,
 * and `-arch[]` has one as the next word. Of two spellings that fit, the longer counts. A row without properties
 * changes the result and nothing else.
 */
export interface FlagRow {
  spellings: string
  /** What its value names: a folder to search, a header to include, or a file that is read as it is. */
  reads?: 'headers' | 'frameworks' | 'libraries' | 'header' | 'file'
  /** What it writes beside the object: the ending that replaces the object's own. */
  writes?: string
  /**
   * What reaches the result besides the preprocessed text: the whole command and every byte of the sources, a checksum
   * of each file with code in it (with clang), or the object's own path.
   */
  sees?: 'everything' | 'checksums' | 'object path'
  /** Only the preprocessor uses it, so the preprocessed text can stand in for it. */
  preprocessor?: true
  /** It changes the compiler's own folders or macros, or depends on this processor. */
  target?: true
  /** It warns of a folder to search that does not exist. */
  missesFolders?: true
  /** It makes the driver add to a link, or run another linker. */
  links?: true
  /** Its value is more flags, for this tool. */
  passesTo?: Tool
  /** What it means to the code that reads commands. The value of an `own file` must be one of the step's own. */
  role?:
    'own file' | 'mode' | 'macro' | 'language' | 'architecture' | 'fatal' | 'modules' | PchRole | DatabaseRole
  /** Why it cannot be proved, for a flag that would otherwise pass as one of a family. */
  unprovable?: string
}

type PchRole = 'makes pch' | 'uses pch' | 'pch file'
type DatabaseRole = 'uses database' | 'database file'

export type Tool = 'gnu' | 'cl' | 'assembler' | 'linker'

/** `-fa -fb` from `a b`. */
const f = (names: string) => names.replace(/\S+/g, '-f$&')

const OPTIMISATIONS = f(`no-* align-* associative-math asynchronous-unwind-tables builtin* caller-saves common
  code-hoisting conserve-stack crossjumping cx-* data-sections delete-* denormal-fp-math* devirtualize* excess-precision=*
  expensive-optimizations fast-math fat-lto-objects finite-* float-store force-emit-vtables forward-propagate fp-*
  function-sections gcse* graphite* guess-branch-probability honor-* inline* ipa-* ira-* isolate-* jump-tables keep-*
  lifetime-dse* live-* loop-* math-errno merge-* modulo-sched* move-* omit-frame-pointer optimize-* partial-inlining
  peel-loops peephole* predictive-commoning prefetch-loop-arrays reciprocal-math rename-registers reorder-* rounding-math
  sched* section-anchors semantic-interposition signaling-nans signed-zeros single-precision-constant slp-vectorize
  split-loops split-paths split-lto-unit strict-* thread-jumps toplevel-reorder tracer trapping-math tree-* unique-*
  unit-at-a-time unroll-* unsafe-* unswitch-loops unwind-tables use-linker-plugin var-tracking* vect* web whole-program*
  virtual-function-elimination zero-*`)

const CODE_GENERATION =
  f(`PIC pic PIE pie plt abi-version=* addrsig bounds-check call-* fixed-* cf-protection* check-new
  direct-access-external-data dwarf2-cfi-asm emulated-tls exceptions cxx-exceptions seh-exceptions sjlj-exceptions
  wasm-exceptions async-exceptions non-call-exceptions harden* ident instrument-function* leading-underscore pack-struct*
  patchable-function-entry=* random-seed=* rtti* short-* signed-* unsigned-* sized-deallocation split-stack
  stack-protector* stack-check* stack-clash-protection stack-reuse=* stack-size-section threadsafe-statics tls-model=*
  trapv* trivial-auto-var-init* use-cxa-atexit use-init-array visibility* wrapv* application-extension
  debug-types-section debug-info-for-profiling debug-default-version=* eliminate-unused-debug-* limit-debug-info
  standalone-debug integrated-as integrated-cc1 sanitize-recover* sanitize-trap* sanitize-address-* sanitize-memory-*
  sanitize-undefined-* sanitize-cfi-* sanitize-coverage=* sanitize-minimal-runtime sanitize-link-*`)

const DIALECTS =
  f(`aligned-new* aligned-allocation asm blocks bracket-depth=* char8_t concepts* constexpr-* coroutines*
  declspec delayed-template-parsing dollars-in-identifiers elide-constructors exec-charset=* input-charset=*
  wide-exec-charset=* experimental-library ext-numeric-literals freestanding hosted gnu-keywords gnu89-inline gnuc-version=*
  implicit-* lax-vector-conversions* ms-extensions ms-volatile new-* objc-* constant-* operator-names pascal-strings
  pch-instantiate-templates permissive relaxed-template-template-args template-* openmp-simd`)

const MESSAGES =
  f(`ansi-escape-codes caret-diagnostics color-diagnostics diagnostics-color* diagnostics-show-*
  diagnostics-absolute-paths diagnostics-urls=* diagnostics-plain-output diagnostics-format=text diagnostics-format=clang
  diagnostics-format=msvc error-limit=* max-errors=* macro-backtrace-limit=* message-length=* show-* tabstop=*
  track-macro-expansion* analyzer* verbose-asm`)

const GNU: FlagRow[] = [
  {
    spellings: '-o<> -MF<> -MT<> -MQ<> -fmodule-mapper=<> -fdeps-file=<> -fdeps-target=<>',
    role: 'own file',
  },
  { spellings: '-c -MD -MMD -MP -v -fdeps-format=* -fpch-deps --', role: 'mode' },
  { spellings: '-x<>', role: 'language' },
  { spellings: '-arch[]', role: 'architecture' },

  { spellings: '-D<>', preprocessor: true, role: 'macro' },
  { spellings: '-U<>', preprocessor: true },
  {
    spellings: '-I<> -isystem<> -iquote<> -idirafter<> -cxx-isystem<>',
    preprocessor: true,
    reads: 'headers',
  },
  { spellings: '-F<> -iframework<>', preprocessor: true, reads: 'frameworks' },
  { spellings: '-include<> --include=<> -imacros<>', preprocessor: true, reads: 'header' },
  {
    spellings: '-I- -isystem-after<> -include-pth[]',
    unprovable: 'it searches for headers in an unusual way',
  },
  { spellings: '-include-pch[]', reads: 'file', role: 'uses pch' },
  { spellings: '-emit-pch', role: 'makes pch' },

  {
    spellings: `-O* -W* -w -m* -std=* --std=* -ansi -pedantic --pedantic -pipe -trigraphs -undef -G* -EB -EL --param[] --param=*`,
  },
  {
    spellings:
      '-Qunused-arguments -no-canonical-prefixes -integrated-as --dependent-lib=* -flto-visibility-public-std',
  },
  { spellings: [OPTIMISATIONS, CODE_GENERATION, DIALECTS, MESSAGES].join(' ') },
  {
    spellings: f(
      'file-prefix-map=<> debug-prefix-map=<> macro-prefix-map=<> coverage-prefix-map=<> profile-prefix-map=<>',
    ),
  },
  {
    spellings: f(
      'debug-compilation-dir<> file-compilation-dir=<> coverage-compilation-dir=<> canon-prefix-map',
    ),
  },
  { spellings: '-Werror -Werror=* -pedantic-errors', role: 'fatal' },
  { spellings: '-mllvm[]', unprovable: 'it has options for LLVM itself' },
  { spellings: '-fmodules-ts -fmodules', role: 'modules' },

  {
    spellings: '-m16 -m32 -m64 -mx32 -mabi=* -mfloat-abi=* -stdlib=* --stdlib=* -target[] --target=*',
    target: true,
    links: true,
  },
  {
    spellings: '--sysroot[] --sysroot=<> -isysroot<> --gcc-toolchain=<> --gcc-install-dir=<>',
    target: true,
    links: true,
  },
  {
    spellings: '-march=native* -mcpu=native* -mtune=native -nostdinc -nostdinc++ -nostdlibinc -nobuiltininc',
    target: true,
  },
  {
    spellings: '-fms-compatibility* -fmsc-version=* --driver-mode=* -resource-dir[] -resource-dir=<>',
    target: true,
  },

  { spellings: '-g -g1 -g2 -ggdb -ggdb1 -ggdb2 -glldb -gdwarf* -gline-* -gmlt -gfull', sees: 'checksums' },
  {
    spellings:
      '-g0 -gz* -gno-* -gcolumn-info -gstrict-dwarf -gpubnames -ggnu-pubnames -gsimple-template-names',
  },
  {
    spellings: '-g3 -ggdb3 -fdebug-macro -gembed-source -gcodeview* -fcoverage-mapping -fcoverage-mcdc',
    sees: 'everything',
  },
  {
    spellings: '-frecord-gcc-switches -grecord-gcc-switches -frecord-command-line -grecord-command-line',
    sees: 'everything',
  },
  {
    spellings: '-fembed-bitcode* -Wdocumentation* -Wimplicit-fallthrough=1 -C -CC',
    sees: 'everything',
  },
  { spellings: '-Werror=documentation* -Werror=implicit-fallthrough=1', sees: 'everything', role: 'fatal' },
  { spellings: '-Wmissing-include-dirs', missesFolders: true },
  { spellings: '-Werror=missing-include-dirs', missesFolders: true, role: 'fatal' },
  { spellings: '-Weverything', missesFolders: true, sees: 'everything' },

  { spellings: '--coverage -coverage -ftest-coverage', writes: '.gcno', sees: 'object path', links: true },
  {
    spellings: '-fprofile-arcs -fprofile-generate -fprofile-generate=<> -fprofile-dir=<>',
    sees: 'object path',
    links: true,
  },
  { spellings: '-fprofile-instr-generate -fprofile-instr-generate=<>', links: true },
  { spellings: '-fprofile-update=* -fprofile-abs-path -fcondition-coverage' },
  { spellings: '-gsplit-dwarf', writes: '.dwo', sees: 'checksums' },
  { spellings: '-fstack-usage', writes: '.su' },
  {
    spellings: f(
      'sanitize-ignorelist=<> sanitize-blacklist=<> sanitize-system-ignorelist=<> profile-list=<>',
    ),
    reads: 'file',
  },
  { spellings: f('sanitize-coverage-allowlist=<> sanitize-coverage-ignorelist=<>'), reads: 'file' },

  {
    spellings: '-pthread -pthreads -pg -fsanitize=* -fopenmp -fopenmp=* -fopenacc -flto* -fgnu-tm -fuse-ld=*',
    links: true,
  },
  {
    spellings:
      '-static* -shared* -nostdlib* -nostartfiles -nodefaultlibs -rtlib=* --rtlib=* -unwindlib=* --unwindlib=*',
    links: true,
  },
  {
    spellings:
      '-l* -rdynamic -pie -no-pie -nopie -s -u[] -e[] -z[] -framework[] -weak_framework[] -dynamiclib -bundle',
  },
  { spellings: '-load[] -lazy_library[]', unprovable: 'it loads a plug-in' },
  { spellings: '-L<>', reads: 'libraries' },

  {
    spellings: '-Xclang[] -Xpreprocessor[] -Wp,<> -Xarch_host[] -Xarch_arm64[] -Xarch_x86_64[]',
    passesTo: 'gnu',
  },
  { spellings: '-Wa,<> -Xassembler[]', passesTo: 'assembler' },
  { spellings: '-Wl,<> -Xlinker[]', passesTo: 'linker' },
]

/** cl and clang-cl take `/` for `-` too. clang-cl also takes the flags of `GNU`. */
const CL: FlagRow[] = [
  { spellings: '-Fo<> -Fe<>', role: 'own file' },
  { spellings: '-c -showIncludes -FS -MP* --', role: 'mode' },
  { spellings: '-D<>', preprocessor: true, role: 'macro' },
  { spellings: '-U<>', preprocessor: true },
  { spellings: '-I<> -imsvc<> -external:I<>', preprocessor: true, reads: 'headers' },
  { spellings: '-FI<>', preprocessor: true, reads: 'header' },
  { spellings: '-Yc<>', role: 'makes pch' },
  { spellings: '-Yu<>', role: 'uses pch' },
  { spellings: '-Fp<>', role: 'pch file' },
  { spellings: '-Fd<>', role: 'database file' },
  { spellings: '-Z7', sees: 'everything' },
  { spellings: '-Zi -ZI', sees: 'everything', role: 'uses database' },
  { spellings: '-WX', role: 'fatal' },
  {
    spellings:
      '-nologo -TC -TP -O* -W* -w* -G* -EH* -MD -MDd -MT -MTd -RTC* -J -FC -JMC* -Zc:* -Zp* -Zl -Zo* -Zm* -Za -Zf -ZH:*',
  },
  {
    spellings:
      '-std:* -arch:* -favor:* -fp:* -guard:* -volatile:* -diagnostics:* -errorReport:* -permissive* -sdl* -vm* -vd*',
  },
  {
    spellings:
      '-utf-8 -source-charset:* -execution-charset:* -validate-charset* -bigobj -Brepro -openmp* -await* -Qspectre*',
  },
  {
    spellings:
      '-Qpar* -external:W* -external:anglebrackets -external:templates* -experimental:external -pathmap:<>',
  },
  { spellings: '-experimental:c11atomics -experimental:deterministic -fsanitize=* -analyze-' },
  { spellings: '-winsysroot<> -vctoolsdir<> -winsdkdir<> -X', target: true },
  { spellings: '-clang:<>', passesTo: 'gnu' },
]

const ASSEMBLER: FlagRow[] = [
  {
    spellings:
      '-m* -W --32 --64 --noexecstack --fatal-warnings --no-warn --compress-debug-sections* --gdwarf* --gsframe',
  },
]

/** Only the links of configure checks are ever kept. Microsoft's flags are in lower case. */
const LINKER: FlagRow[] = [
  {
    spellings: '--dependency-file[] --dependency-file=<> --out-implib[] -out:<> -implib:<> -pdb:<>',
    role: 'own file',
  },
  { spellings: '-L<> -rpath[] -rpath=<> -rpath-link[] -rpath-link=<> -libpath:<>', reads: 'libraries' },
  {
    spellings: '--version-script[] --version-script=<> --dynamic-list=<> -exported_symbols_list[]',
    reads: 'file',
  },
  {
    spellings:
      '-l* -v -s -S -E -O* -z* -z[] -u[] -Bstatic -Bdynamic -Bsymbolic* -pie -static --no-* --warn-* --fatal-warnings',
  },
  {
    spellings:
      '--as-needed --gc-sections --export-dynamic --start-group --end-group --whole-archive --push-state --pop-state',
  },
  {
    spellings:
      '--build-id* --hash-style=* --icf=* --sort-* --enable-* --disable-* --exclude-libs[] --exclude-libs=* --wrap=*',
  },
  {
    spellings:
      '--allow-* --unresolved-symbols=* --undefined-version --version --help --strip-* --compress-debug-sections=*',
  },
  {
    spellings:
      '-soname[] -soname=* --major-image-version[] --minor-image-version[] --dynamicbase --nxcompat --high-entropy-va',
  },
  {
    spellings:
      '-search_paths_first -headerpad_max_install_names -dead_strip* -undefined[] -no_warn_duplicate_libraries',
  },
  {
    spellings:
      '-nologo -machine:* -debug* -incremental* -subsystem:* -version:* -entry:* -nodefaultlib* -opt:* -ltcg*',
  },
  {
    spellings:
      '-manifest -manifest:* -brepro -wx* -ignore:* -stack:* -guard:* -nxcompat* -dynamicbase* -largeaddressaware*',
  },
]

export const FLAGS: Record<Tool, FlagRow[]> = { gnu: GNU, cl: CL, assembler: ASSEMBLER, linker: LINKER }

/** The programs before a compiler that only pass the compile on. */
export const LAUNCHERS = ['ccache', 'sccache', 'buildcache', 'distcc', 'icecc']
