/** Failures whose cause is not the project's code, by what the tool prints. */
const HINTS: [RegExp, string][] = [
  [
    /No space left on device|not enough space on the disk/i,
    'The disk is full. Free some space and run again.',
  ],
  [
    /Killed signal terminated|terminated with signal 9|unable to execute command: Killed|^Killed$|\] Killed$|\[code=(137|265)\]|Error 137/m,
    'A compiler was killed, or the linker, most often for lack of memory. Lower jobs and run again.',
  ],
  [
    /RegularExpression::compile\(\)|failed to compile\s+regex/,
    'If the project puts its build path in a regular expression, use --plain-names.',
  ],
  [
    /Compatibility with CMake < 3\.5 has been removed/,
    'CMake 4 accepts such a project, an external one too, with --env CMAKE_POLICY_VERSION_MINIMUM=3.5.',
  ],
  [
    /cannot find (Scrt1|crt[1i])\.o|bits\/(libc-header-start|c\+\+config)\.h(: No such|' file not)/,
    'The libraries of this architecture seem to be missing; for x86, set-up installs them.',
  ],
  [
    /CLANG_SCAN_DEPS-NOTFOUND/,
    'CMake scans C++20 sources with clang-scan-deps, which is missing. Install the package clang-tools-N of your clang (setup: true does), or set -V CMAKE_CXX_SCAN_FOR_MODULES=OFF.',
  ],
  [
    /\w-NOTFOUND: (command )?not found|\w-NOTFOUND' is not recognized/,
    'A command starts with NAME-NOTFOUND: find_program did not find that program. Install it, or add it to packages.',
  ],
  [/cannot find .*(clang_rt|lib[a-z]*san)/, "The compiler's sanitizer libraries are not installed."],
  [
    /CMAKE_OBJECT_PATH_MAX|Filename longer than 260/,
    'The path is too long for Windows. Choose a short build-dir, such as C:\\b.',
  ],
]

export const hintFor = (output: string) => HINTS.find(([symptom]) => symptom.test(output))?.[1]
