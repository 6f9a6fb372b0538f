// What the idioms are put together from.

export const SOURCE = '${CMAKE_CURRENT_SOURCE_DIR}'
export const BINARY = '${CMAKE_CURRENT_BINARY_DIR}'
export const CMAKE = '${CMAKE_COMMAND}'

export const define = (n) => `#define VALUE ${n}\n`
export const returns = (n) => `int value(void) { return ${n}; }\n`
export const printing = (head, value) =>
  `#include <stdio.h>\n${head}\nint main(void) { printf("%d", ${value}); return 0; }\n`

/** A program, and a second source that no digit reaches. */
export const app = (main, lines, files, more) => ({
  compiles: 1,
  files: { 'main.c': main, 'idle.c': 'int idle;\n', ...files },
  lines: `add_executable(@ main.c idle.c)
set_target_properties(@ PROPERTIES OUTPUT_NAME app)
target_include_directories(@ PRIVATE ${BINARY})
install(TARGETS @ DESTINATION @)
${lines}`,
  ...more,
})
export const withHeader = (...rest) => app(printing('#include "value.h"', 'VALUE'), ...rest)
export const withFunction = (...rest) => app(printing('int value(void);', 'value()'), ...rest)
export const generated = (command, files, output = 'value.h') =>
  withHeader(
    `add_custom_command(OUTPUT ${output} COMMAND ${command})\ntarget_sources(@ PRIVATE ${output})`,
    files,
  )
export const pages = (n) => ({ 'pages/all.txt': '', [`pages/${n}.txt`]: '' })
export const installsPages = (n, lines, files) => ({
  lines,
  files: { ...pages(n), ...files },
  installs: [`pages/${n}.txt`, 'pages/all.txt'],
  compiles: 0,
})
export const patch = (n) => `--- a/value.c\n+++ b/value.c\n@@ -1 +1 @@\n-${returns(0)}+${returns(n)}`
export const LIBRARY = `cmake_minimum_required(VERSION 3.16)\nproject(nested C)\nadd_library(value value.c same.c)\ninstall(TARGETS value DESTINATION lib)\n`
export const library = (n) => ({
  'nested/CMakeLists.txt': LIBRARY,
  'nested/value.c': returns(n),
  'nested/same.c': 'int same;\n',
})

export const fetched = (source, after = '', files = {}) =>
  withFunction(
    `include(FetchContent)\nFetchContent_Declare(@ ${source} SOURCE_SUBDIR none)\nFetchContent_MakeAvailable(@)\n${after}\ntarget_sources(@ PRIVATE \${@_SOURCE_DIR}/value.c)`,
    files,
  )
export const external = (source, files, more) =>
  withFunction(
    `include(ExternalProject)
ExternalProject_Add(@_dep ${source} CMAKE_ARGS -DCMAKE_INSTALL_PREFIX=${BINARY}/dep BUILD_BYPRODUCTS ${BINARY}/dep/lib/libvalue.a)
add_dependencies(@ @_dep)
target_link_libraries(@ ${BINARY}/dep/lib/libvalue.a)`,
    files,
    more,
  )
