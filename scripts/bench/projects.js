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

export function filesIn(folder) {
  return Object.fromEntries(list(folder).map((file) => [file, fs.readFileSync(path.join(folder, file))]))
}
