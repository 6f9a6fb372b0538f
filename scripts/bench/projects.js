import fs from 'node:fs'
import path from 'node:path'
import { list } from '../../__tests__/support/files.js'

const HEADERS = ['stdint.h', 'unistd.h', 'sys/types.h', 'sys/stat.h', 'no_such_header.h']
const SYMBOLS = { strdup: 'string.h', snprintf: 'stdio.h', no_such_function: 'stdlib.h' }
const FLAGS = ['-Wall', '-Wshadow', '-Wno-such-flag']
const macro = (text) => `HAVE_${text.toUpperCase().replace(/\W/g, '_')}`

/** A C library of `count` small files in modules of 15, with a dozen configure checks and one program. */
export function generatedProject(count) {
  const files = {}
  const names = Array.from({ length: count }, (_, at) => [`m${Math.floor(at / 15)}`, `f${at}`])
  for (const [module, name] of names) {
    files[`include/${module}.h`] =
      `${files[`include/${module}.h`] ?? '#include "config.h"\n'}int ${name}(const char *text);\n`
    files[`src/${module}/${name}.c`] = `#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "${module}.h"

int ${name}(const char *text) {
  char buffer[64];
  int sum = 0;
  for (size_t at = 0; at < strlen(text); at++) sum = sum * 31 + text[at];
  snprintf(buffer, sizeof buffer, "${name} %d", sum);
  return atoi(buffer + ${name.length});
}
`
  }
  files['main.c'] = '#include "m0.h"\nint main(int count, char **words) { return f0(words[count - 1]); }\n'
  files['config.h.in'] = [...HEADERS, ...Object.keys(SYMBOLS)]
    .map((each) => `#cmakedefine ${macro(each)}\n`)
    .join('')
  files['CMakeLists.txt'] = `cmake_minimum_required(VERSION 3.16)
project(generated C)
include(CheckCCompilerFlag)
include(CheckIncludeFile)
include(CheckSymbolExists)
include(CheckTypeSize)
${HEADERS.map((header) => `check_include_file(${header} ${macro(header)})`).join('\n')}
${Object.entries(SYMBOLS)
  .map(([symbol, header]) => `check_symbol_exists(${symbol} ${header} ${macro(symbol)})`)
  .join('\n')}
${FLAGS.map((flag) => `check_c_compiler_flag(${flag} ${macro(flag)})`).join('\n')}
check_type_size(long SIZEOF_LONG)
configure_file(config.h.in config.h)
add_library(generated
${names.map(([module, name]) => `  src/${module}/${name}.c`).join('\n')})
target_include_directories(generated PUBLIC include \${PROJECT_BINARY_DIR})
add_executable(app main.c)
target_link_libraries(app generated)
install(TARGETS app generated)
`
  return files
}

/** 48 more checks, of every kind: a line of CMake for each, by the macro that holds its answer. */
function moreChecks() {
  const words = (text) => text.split(' ')
  const each = (text, line) => words(text).map((word) => [macro(word), line(word, macro(word))])
  const numbered = (count, name, line) =>
    Array.from({ length: count }, (_, at) => [`${name}_${at}`, line(at, `${name}_${at}`)])
  return Object.fromEntries([
    ...each(
      'fcntl.h limits.h signal.h time.h poll.h dirent.h dlfcn.h sys/mman.h sys/socket.h windows.h',
      (header, name) => `check_include_file(${header} ${name})`,
    ),
    ...each(
      'mmap fsync getline strndup posix_memalign clock_gettime strlcpy _aligned_malloc',
      (word, name) => `check_function_exists(${word} ${name})`,
    ),
    ...each(
      'pipe sysconf getpid ftruncate pread no_such_call',
      (word, name) => `check_symbol_exists(${word} unistd.h ${name})`,
    ),
    ...each(
      '-Wextra -Wundef -Wvla -Wcast-qual -fvisibility=hidden -fno-such-flag',
      (flag, name) => `check_c_compiler_flag(${flag} ${name})`,
    ),
    ...each('short int size_t off_t', (type, name) => `check_type_size(${type} ${name})`),
    ...each('cos floor', (word, name) => `check_library_exists(m ${word} "" ${name})`),
    ...numbered(
      4,
      'COMPILES',
      (at, name) => `check_c_source_compiles("int main(void) { return __builtin_popcount(${at}); }" ${name})`,
    ),
    ...numbered(3, 'RUNS', (at, name) => `check_c_source_runs("int main(void) { return ${at}; }" ${name})`),
    ...numbered(
      4,
      'OWN',
      (at, name) =>
        `try_compile(${name} \${PROJECT_BINARY_DIR} \${PROJECT_SOURCE_DIR}/probe.c COMPILE_DEFINITIONS -DSIZE=${at})`,
    ),
    ['Threads_FOUND', 'find_package(Threads)'],
  ])
}

/** The shape of a real C library: 100 files, 60 checks, and a version that every file sees and one uses. */
export function checkedProject(patch) {
  const files = generatedProject(99)
  const checks = moreChecks()
  const modules = ['CheckFunctionExists', 'CheckLibraryExists', 'CheckCSourceCompiles', 'CheckCSourceRuns']
  const lines = [...modules.map((name) => `include(${name})`), ...Object.values(checks)]
  return {
    ...files,
    'probe.c': 'char bytes[SIZE - 1];\nint main(void) { return 0; }\n',
    'main.c': '#include "m0.h"\nint main(void) { return f0(GENERATED_VERSION); }\n',
    'config.h.in': `${files['config.h.in']}${Object.keys(checks)
      .map((name) => `#cmakedefine ${name}\n`)
      .join('')}#define GENERATED_VERSION "@PROJECT_VERSION@"\n`,
    'CMakeLists.txt': files['CMakeLists.txt']
      .replace('project(generated C)', `project(generated VERSION 1.0.${patch} LANGUAGES C)`)
      .replace('configure_file', () => `${lines.join('\n')}\nconfigure_file`),
  }
}

/** A C++ library of `count` files that use the standard library, under clang-tidy. Each file has one finding. */
export function tidyProject(count) {
  const source = (at) => `#include <map>
#include <string>

int count_${at}(const std::map<std::string, int> words) {
  int sum = 0;
  for (const auto &word : words) sum += word.second + static_cast<int>(word.first.size());
  return sum;
}
`
  return {
    ...Object.fromEntries(Array.from({ length: count }, (_, at) => [`src/f${at}.cpp`, source(at)])),
    '.clang-tidy': "Checks: '-*,bugprone-*,performance-*'\n",
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.16)
project(tidy CXX)
set(CMAKE_CXX_CLANG_TIDY clang-tidy)
file(GLOB sources src/*.cpp)
add_library(tidy \${sources})
install(TARGETS tidy)
`,
  }
}

export function filesIn(folder) {
  return Object.fromEntries(list(folder).map((file) => [file, fs.readFileSync(path.join(folder, file))]))
}
