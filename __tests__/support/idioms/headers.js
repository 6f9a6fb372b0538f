import { app, BINARY, define, printing, returns, SOURCE, withFunction, withHeader } from './parts.js'

export const HEADERS = {
  header_that_shadows: (n) =>
    withHeader('target_include_directories(@ PRIVATE first second)', {
      'second/value.h': define(1),
      ...(n > 1 && { 'first/value.h': define(n) }),
    }),
  header_named_by_a_macro: (n) =>
    app(
      printing('#define NAME <value.h>\n#include NAME', 'VALUE'),
      'target_include_directories(@ PRIVATE first second)',
      {
        'second/value.h': define(1),
        ...(n > 1 && { 'first/value.h': define(n) }),
      },
    ),
  macro_that_one_file_uses: (n) =>
    withHeader('', { 'value.h': define(n), 'idle.c': '#include "value.h"\nint idle;\n' }),
  macro_that_is_pasted_together: (n) =>
    app(printing('#include "value.h"\n#define JOIN(a, b) a##b', 'JOIN(VAL, UE)'), '', {
      'value.h': define(n),
    }),
  forced_header: (n) =>
    app(
      printing('', 'VALUE'),
      `set_source_files_properties(main.c PROPERTIES COMPILE_OPTIONS "-include;${SOURCE}/value.h")`,
      { 'value.h': define(n) },
    ),
  flags_in_a_response_file: (n) =>
    app(
      printing('', 'VALUE'),
      `string(ASCII 64 at)\nset_source_files_properties(main.c PROPERTIES COMPILE_OPTIONS \${at}${SOURCE}/flags)`,
      { flags: `-DVALUE=${n}` },
    ),
  precompiled_header: (n) =>
    app(
      printing('', 'VALUE'),
      'target_precompile_headers(@ PRIVATE value.h)',
      { 'value.h': define(n) },
      { compiles: 3 },
    ),
  unity_build: (n) =>
    withFunction(`target_sources(@ PRIVATE value.c)\nset_target_properties(@ PROPERTIES UNITY_BUILD ON)`, {
      'value.c': returns(n),
    }),
  header_named_by_an_absolute_definition: (n) =>
    app(
      printing('#include CONFIG', 'VALUE'),
      `set_source_files_properties(main.c PROPERTIES COMPILE_DEFINITIONS CONFIG="${SOURCE}/value.h")`,
      { 'value.h': define(n) },
    ),
  definition_that_one_file_feels: (n) =>
    app(printing('', 'VALUE'), `target_compile_definitions(@ PRIVATE VALUE=${n})`),
  folder_that_no_file_feels: (n) =>
    withHeader(
      `target_include_directories(@ PRIVATE more${n})`,
      { 'value.h': define(1) },
      { prints: 1, compiles: 0 },
    ),
  comment_that_is_reworded: (n) =>
    app(printing(`// ${'word '.repeat(n)}`, 1), '', {}, { prints: 1, compiles: 0 }),
  target_that_is_renamed: (n) =>
    withFunction(
      `add_library(@_${n} value.c)\ntarget_link_libraries(@ @_${n})`,
      { 'value.c': returns(1) },
      { prints: 1, compiles: 0 },
    ),
  source_that_two_targets_share: (n) =>
    withFunction(
      'add_library(@_one value.c)\nadd_library(@_two value.c)\ntarget_compile_definitions(@_two PRIVATE TWO)\ntarget_link_libraries(@ @_two)',
      { 'value.c': returns(n) },
    ),
  flag_with_the_name_of_a_folder: (n) =>
    withHeader(
      `file(MAKE_DIRECTORY ${BINARY}/format \${CMAKE_BINARY_DIR}/format)\ntarget_compile_options(@ PRIVATE -Werror=format)`,
      { 'value.h': define(n) },
    ),
  parent_of_a_linked_folder: (n) =>
    app(
      printing('#include <linked/api.h>', 'VALUE'),
      `file(CREATE_LINK ${SOURCE}/vendor/api ${BINARY}/linked SYMBOLIC)\nfile(WRITE ${BINARY}/value.h "")`,
      { 'vendor/api/api.h': '#include "../value.h"\n', 'vendor/value.h': define(n) },
    ),
  file_that_only_object_depends_names: (n) =>
    app(
      printing('', 1),
      `set_source_files_properties(main.c PROPERTIES OBJECT_DEPENDS ${SOURCE}/list.txt)`,
      { 'list.txt': `${n}` },
      { prints: 1 },
    ),
  check_that_reaches_a_sibling_folder: (n) =>
    app(
      printing('', 'VALUE'),
      `include(CheckTypeSize)\nset(CMAKE_EXTRA_INCLUDE_FILES ${SOURCE}/api/api.h)\ncheck_type_size(bytes @_SIZE)
set_source_files_properties(main.c PROPERTIES COMPILE_DEFINITIONS VALUE=\${@_SIZE})`,
      { 'api/api.h': '#include "../bytes.h"\n', 'bytes.h': `typedef char bytes[${n}];\n` },
    ),
  glob_that_could_find_the_old_tree: (n) =>
    withFunction(
      'file(GLOB_RECURSE found ${CMAKE_SOURCE_DIR}/*@.c)\nconfigure_file(value.in @.c)\ntarget_sources(@ PRIVATE ${found} @.c)\nif(found)\nmessage(FATAL_ERROR ${found})\nendif()',
      { 'value.in': returns(n) },
    ),
}
