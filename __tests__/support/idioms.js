// CMake idioms that a cache can get wrong. Each is a folder of a project, made from a digit `n` that must reach the
// install tree: as what `<name>/app` prints, or as `installs` says. In their texts, @ stands for the idiom's name.
// `rewrites` is how many objects a script writes to, which count as compiled if that changes their times.
// `compiles` is how many files a new digit may compile, and `always` how many are compiled even without one.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { scratch, write } from './files.js'
import { commitAll, git, outputOf } from './tools.js'

const SOURCE = '${CMAKE_CURRENT_SOURCE_DIR}'
const BINARY = '${CMAKE_CURRENT_BINARY_DIR}'
const CMAKE = '${CMAKE_COMMAND}'

const define = (n) => `#define VALUE ${n}\n`
const returns = (n) => `int value(void) { return ${n}; }\n`
const printing = (head, value) =>
  `#include <stdio.h>\n${head}\nint main(void) { printf("%d", ${value}); return 0; }\n`

/** A program, and a second source that no digit reaches. */
const app = (main, lines, files, more) => ({
  compiles: 1,
  files: { 'main.c': main, 'idle.c': 'int idle;\n', ...files },
  lines: `add_executable(@ main.c idle.c)
set_target_properties(@ PROPERTIES OUTPUT_NAME app)
target_include_directories(@ PRIVATE ${BINARY})
install(TARGETS @ DESTINATION @)
${lines}`,
  ...more,
})
const withHeader = (...rest) => app(printing('#include "value.h"', 'VALUE'), ...rest)
const withFunction = (...rest) => app(printing('int value(void);', 'value()'), ...rest)
const generated = (command, files, output = 'value.h') =>
  withHeader(
    `add_custom_command(OUTPUT ${output} COMMAND ${command})\ntarget_sources(@ PRIVATE ${output})`,
    files,
  )
const pages = (n) => ({ 'pages/all.txt': '', [`pages/${n}.txt`]: '' })
const installsPages = (n, lines, files) => ({
  lines,
  files: { ...pages(n), ...files },
  installs: [`pages/${n}.txt`, 'pages/all.txt'],
  compiles: 0,
})
const patch = (n) => `--- a/value.c\n+++ b/value.c\n@@ -1 +1 @@\n-${returns(0)}+${returns(n)}`
const LIBRARY = `cmake_minimum_required(VERSION 3.16)\nproject(nested C)\nadd_library(value value.c same.c)\ninstall(TARGETS value DESTINATION lib)\n`
const library = (n) => ({
  'nested/CMakeLists.txt': LIBRARY,
  'nested/value.c': returns(n),
  'nested/same.c': 'int same;\n',
})

const fetched = (source, after = '', files = {}) =>
  withFunction(
    `include(FetchContent)\nFetchContent_Declare(@ ${source} SOURCE_SUBDIR none)\nFetchContent_MakeAvailable(@)\n${after}\ntarget_sources(@ PRIVATE \${@_SOURCE_DIR}/value.c)`,
    files,
  )
const external = (source, files, more) =>
  withFunction(
    `include(ExternalProject)
ExternalProject_Add(@_dep ${source} CMAKE_ARGS -DCMAKE_INSTALL_PREFIX=${BINARY}/dep BUILD_BYPRODUCTS ${BINARY}/dep/lib/libvalue.a)
add_dependencies(@ @_dep)
target_link_libraries(@ ${BINARY}/dep/lib/libvalue.a)`,
    files,
    more,
  )

export const COMMANDS = {
  script_loads_a_sibling: (n) =>
    generated(`sh ${SOURCE}/make.sh > value.h DEPENDS make.sh`, {
      'make.sh': '. "$(dirname "$0")/model.sh"\necho "#define VALUE $N"\n',
      'model.sh': `N=${n}\n`,
    }),
  input_without_a_dot: (n) =>
    generated(`sed "s/.*/#define VALUE &/" NUMBER > ${BINARY}/value.h WORKING_DIRECTORY ${SOURCE} VERBATIM`, {
      NUMBER: `${n}\n`,
    }),
  input_inside_a_shell_line: (n) =>
    generated(`sh -c "cat ${SOURCE}/value.in > value.h" VERBATIM`, { 'value.in': define(n) }),
  input_from_a_custom_target: (n) =>
    withHeader(
      `add_custom_command(OUTPUT half.txt COMMAND ${CMAKE} -E copy ${SOURCE}/value.in half.txt DEPENDS value.in)
add_custom_target(@_half DEPENDS half.txt)
add_custom_command(OUTPUT value.h COMMAND ${CMAKE} -E copy half.txt value.h DEPENDS @_half)
target_sources(@ PRIVATE value.h)`,
      { 'value.in': define(n) },
    ),
  tool_that_the_build_makes: (n) =>
    withHeader(
      'add_executable(@_tool tool.c)\nadd_custom_command(OUTPUT value.h COMMAND @_tool > value.h)\ntarget_sources(@ PRIVATE value.h)',
      { 'tool.c': `#include <stdio.h>\nint main(void) { puts("${define(n).trim()}"); return 0; }\n` },
      { compiles: 2 },
    ),
  script_given_its_folder: (n) =>
    generated(`${CMAKE} -DFROM=${SOURCE} -P ${SOURCE}/make.cmake`, {
      'make.cmake': 'configure_file(${FROM}/value.in value.h)',
      'value.in': define(n),
    }),
  header_made_among_the_sources: (n) =>
    generated(
      `${CMAKE} -E copy ${SOURCE}/value.in ${SOURCE}/value.h DEPENDS value.in`,
      { 'value.in': define(n) },
      `${SOURCE}/value.h`,
    ),
  committed_header_that_lags: (n) =>
    withHeader(
      `add_custom_target(@_fresh COMMAND ${CMAKE} -E copy ${SOURCE}/value.in ${SOURCE}/value.h BYPRODUCTS ${SOURCE}/value.h)\nadd_dependencies(@ @_fresh)`,
      { 'value.in': define(n), 'value.h': define(0) },
    ),
  header_made_twice_and_undeclared: (n) =>
    withHeader(
      `file(TOUCH ${BINARY}/value.h)\nadd_custom_target(@_stamp COMMAND ${CMAKE} -E copy ${SOURCE}/value.in value.h)\nadd_dependencies(@ @_stamp)`,
      { 'value.in': define(n) },
    ),
  command_that_must_run_once: (n) =>
    withHeader(
      `add_custom_target(@_once COMMAND mkdir once COMMAND ${CMAKE} -E copy ${SOURCE}/value.in value.h)
add_dependencies(@ @_once)
add_custom_command(TARGET @ POST_BUILD COMMAND ln -s app alias)`,
      { 'value.in': define(n) },
    ),
  program_copied_into_the_sources: (n) =>
    withHeader(
      `add_custom_command(TARGET @ POST_BUILD COMMAND mkdir ${SOURCE}/bin COMMAND cp $<TARGET_FILE:@> ${SOURCE}/bin/copy)
install(PROGRAMS bin/copy DESTINATION @)`,
      { 'value.h': define(n) },
      { run: 'copy' },
    ),
  other_target_copied_after_a_link: (n) =>
    app(
      printing('', 0),
      `add_executable(@_plugin plugin.c)
add_dependencies(@ @_plugin)
add_custom_command(TARGET @ POST_BUILD COMMAND ${CMAKE} -E copy $<TARGET_FILE:@_plugin> plugins/plugin)
install(PROGRAMS ${BINARY}/plugins/plugin DESTINATION @)`,
      { 'plugin.c': printing('', n) },
      { run: 'plugin' },
    ),
  folder_as_an_output: (n) =>
    installsPages(
      n,
      `add_custom_command(OUTPUT ${BINARY}/pages COMMAND ${CMAKE} -E copy_directory ${SOURCE}/pages pages)
add_custom_target(@ ALL DEPENDS ${BINARY}/pages)
install(DIRECTORY ${BINARY}/pages DESTINATION @)`,
    ),
  folder_filled_at_every_build: (n) =>
    installsPages(
      n,
      `add_custom_target(@ ALL COMMAND cp -R ${SOURCE}/pages .)\ninstall(DIRECTORY ${BINARY}/pages DESTINATION @)`,
    ),
  stamped_script_writes_into_the_sources: (n) =>
    installsPages(
      n,
      `add_custom_command(OUTPUT ${BINARY}/stamp COMMAND sh bundle.sh COMMAND touch ${BINARY}/stamp WORKING_DIRECTORY ${SOURCE})
add_custom_target(@ ALL DEPENDS ${BINARY}/stamp)
install(DIRECTORY out/pages DESTINATION @)`,
      { 'bundle.sh': 'mkdir out && cp -R pages out\n' },
    ),
  mode_of_a_copied_script: (n) => ({
    lines: `add_custom_command(OUTPUT out/run COMMAND ${CMAKE} -E copy ${SOURCE}/run out/run DEPENDS run)
add_custom_target(@ ALL DEPENDS out/run)
install(DIRECTORY ${BINARY}/out/ DESTINATION @ USE_SOURCE_PERMISSIONS)`,
    files: { run: n % 2 ? '#!/bin/sh\n' : '\n' },
    installs: ['run'],
    compiles: 0,
  }),
  library_linked_by_name: (n) =>
    withFunction(
      `add_library(@_value value.c)\ntarget_link_directories(@ PRIVATE ${BINARY})\ntarget_link_libraries(@ -l@_value)\nadd_dependencies(@ @_value)`,
      { 'value.c': returns(n) },
    ),
}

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

/** These need GNU's linker and assembler. */
export const LINKS = {
  linker_script_that_includes_another: (n) =>
    app(
      printing('extern char value[];', '(int)(long)value'),
      `target_compile_options(@ PRIVATE -fno-pie)\ntarget_link_options(@ PRIVATE -no-pie -L${SOURCE} -Wl,-T${SOURCE}/link.ld)`,
      {
        'link.ld': 'INCLUDE memory.ld\nSECTIONS { .more : { *(.more) } } INSERT AFTER .text;\n',
        'memory.ld': `value = ${n};\n`,
      },
      { compiles: 0 },
    ),
  version_script_among_other_options: (n) =>
    app(
      printing(
        '#include <dlfcn.h>\nint find(void) { char name[] = "f0"; while (++name[1] <= 57 && !dlsym(dlopen(0, RTLD_NOW), name)); return name[1] - 48; }\nint f1, f2, f3, f4, f5, f6, f7, f8, f9;',
        'find()',
      ),
      `target_link_libraries(@ \${CMAKE_DL_LIBS})\ntarget_link_options(@ PRIVATE -Wl,-E,--version-script,${SOURCE}/exports)`,
      { exports: `{ global: f${n}; local: f?; };\n` },
      { compiles: 0 },
    ),
  object_that_a_script_rewrites: (n) =>
    app(
      printing('int new_value(void);', `new_value() + ${n}`),
      `add_library(@_part OBJECT value.c)
add_custom_target(@_rename COMMAND objcopy -p --prefix-symbols=new_ $<TARGET_OBJECTS:@_part>)
add_dependencies(@_rename @_part)
add_dependencies(@ @_rename)
target_sources(@ PRIVATE $<TARGET_OBJECTS:@_part>)`,
      { 'value.c': returns(0) },
      { rewrites: 1 },
    ),
  listing_beside_an_object: (n) =>
    app(
      printing('', 1),
      `${n === 1 ? 'add_custom_command(TARGET @ POST_BUILD COMMAND touch CMakeFiles/@.dir/main.c.lst)' : ''}
install(FILES ${BINARY}/CMakeFiles/@.dir/main.c.lst DESTINATION @ OPTIONAL)`,
      {},
      { installs: ['app'], compiles: 0 },
    ),
  assembler_after_c: (n) =>
    app(
      printing('extern char digit[];', 'digit[0]'),
      `enable_language(ASM)\ntarget_sources(@ PRIVATE value.S)\ntarget_include_directories(@ PRIVATE ${SOURCE})`,
      {
        'value.S':
          '.include "value.inc"\n.section .rodata\n.globl digit\ndigit: .byte VALUE\n.section .note.GNU-stack,""\n',
        'value.inc': `.equ VALUE, ${n}\n`,
      },
      { always: 1 },
    ),
  incbin_in_c: (n) =>
    app(
      printing(
        '__asm__(".pushsection .rodata\\ndigit: .incbin \\"digit.txt\\"\\n.popsection");\nextern char digit[];',
        'digit[0] - 48',
      ),
      `target_include_directories(@ PRIVATE ${SOURCE})`,
      { 'digit.txt': `${n}` },
      { always: 1 },
    ),
  incbin_in_assembler: (n) =>
    app(
      printing('extern char digit[];', 'digit[0] - 48'),
      `enable_language(ASM)\ntarget_sources(@ PRIVATE digit.S)\ntarget_include_directories(@ PRIVATE ${SOURCE})`,
      {
        'digit.S':
          '.section .rodata\n.globl digit\ndigit: .incbin "digit.txt"\n.section .note.GNU-stack,""\n',
        'digit.txt': `${n}`,
      },
      { always: 1 },
    ),
}

/** These need `patch` and `make`. `origin` is what `makeOrigin` gives. */
export const DOWNLOADS = {
  archive_with_a_patch: (n, origin) =>
    fetched(
      `URL ${origin.archive} URL_HASH SHA256=${origin.hash} PATCH_COMMAND patch -p1 --input=${SOURCE}/fix.patch`,
      '',
      {
        'fix.patch': patch(n),
      },
    ),
  tag_with_git_apply: (n, origin) =>
    fetched(`GIT_REPOSITORY ${origin.url} GIT_TAG v1 PATCH_COMMAND git apply ${SOURCE}/fix.patch`, '', {
      'fix.patch': patch(n),
    }),
  download_that_the_project_edits: (n, origin) => ({
    ...fetched(
      `GIT_REPOSITORY ${origin.url} GIT_TAG v1`,
      n === 2 ? '' : 'configure_file(fixed.c ${@_SOURCE_DIR}/value.c COPYONLY)',
      { 'fixed.c': returns(n) },
    ),
    prints: n === 2 ? 0 : n,
  }),
  pinned_external_project_with_a_patch: (n, origin) =>
    external(
      `GIT_REPOSITORY ${origin.url} GIT_TAG v1 PATCH_COMMAND sh -c "cat ${SOURCE}/*.patch | git apply"`,
      { 'fix.patch': patch(n) },
    ),
  local_external_project: (n) => external(`SOURCE_DIR ${SOURCE}/nested`, library(n)),
  external_project_with_scripts: (n) =>
    external(`SOURCE_DIR ${SOURCE}/nested`, {
      ...library(n),
      'nested/CMakeLists.txt': `${LIBRARY}add_custom_command(OUTPUT made.c COMMAND \${CMAKE_COMMAND} -E copy ${SOURCE}/made.in made.c)
target_sources(value PRIVATE made.c)\nadd_custom_command(TARGET value POST_BUILD COMMAND true)\n`,
      'nested/made.in': 'int made;\n',
    }),
  superbuild_into_the_prefix: (n) => ({
    lines: `include(ExternalProject)\nExternalProject_Add(@ SOURCE_DIR ${SOURCE}/nested CMAKE_ARGS -DCMAKE_INSTALL_PREFIX=\${CMAKE_INSTALL_PREFIX}/@)`,
    files: library(n),
    installs: ['lib/libvalue.a'],
    compiles: 1,
  }),
  external_makefile_with_a_log: (n) =>
    withFunction(
      `include(ExternalProject)
ExternalProject_Add(@_dep SOURCE_DIR ${SOURCE}/nested BINARY_DIR ${BINARY}/dep CONFIGURE_COMMAND "" INSTALL_COMMAND "" LOG_BUILD ON
  BUILD_COMMAND make -f <SOURCE_DIR>/Makefile VPATH=<SOURCE_DIR> BUILD_BYPRODUCTS ${BINARY}/dep/value.o)
add_dependencies(@ @_dep)
target_link_libraries(@ ${BINARY}/dep/value.o)`,
      { 'nested/Makefile': 'value.o:\n', 'nested/value.c': returns(n) },
      { compiles: 0 },
    ),
}

/** With a 9, the build fails. */
export const VERDICTS = {
  test_that_runs_during_the_build: (n) =>
    withHeader(
      `add_custom_command(TARGET @ POST_BUILD COMMAND grep -qv 9 ${SOURCE}/cases.txt)`,
      { 'value.h': define(1), 'cases.txt': `${n}\n` },
      { prints: 1, compiles: 0 },
    ),
  header_that_only_raises_an_error: (n) =>
    withHeader(
      '',
      { 'value.h': `${define(1)}#if ${n} == 9\n#error nine\n#endif\n` },
      { prints: 1, compiles: 0 },
    ),
}

export const IDIOMS = { ...COMMANDS, ...HEADERS, ...LINKS, ...DOWNLOADS, ...VERDICTS }

/** A repository with the tag v1, and the same files as an archive on a loopback server. Both are gone during `without`. */
export async function makeOrigin() {
  const folder = write(path.join(scratch(), 'origin'), {
    'CMakeLists.txt': LIBRARY,
    'value.c': returns(0),
    'same.c': 'int same;\n',
  })
  await outputOf('cmake', ['-E', 'tar', 'cf', `${folder}.tar`, 'value.c', 'same.c'], { cwd: folder })
  await git(await commitAll(folder), 'tag', 'v1')
  const bytes = fs.readFileSync(`${folder}.tar`)
  const server = http.createServer((_, response) =>
    response.writeHead(fs.existsSync(folder) ? 200 : 404).end(bytes),
  )
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve).unref())
  return {
    folder,
    url: `file://${folder}`,
    archive: `http://127.0.0.1:${server.address().port}/origin.tar`,
    hash: createHash('sha256').update(bytes).digest('hex'),
    async without(work) {
      fs.renameSync(folder, `${folder}.away`)
      return work().finally(() => fs.renameSync(`${folder}.away`, folder))
    },
  }
}

/** The files of a project with some idioms. `digits` has one for each, by its name. */
export function projectOf(digits, origin, { isUnity, isPrecompiled } = {}) {
  const folders = Object.entries(digits).flatMap(([name, n]) => {
    const { lines, files } = IDIOMS[name](n, origin)
    const precompiling =
      isPrecompiled && 'main.c' in files
        ? '\ntarget_precompile_headers(@ PRIVATE $<$<COMPILE_LANGUAGE:C>:<stdio.h$<ANGLE-R>>)'
        : ''
    const all = { ...files, 'CMakeLists.txt': `${(lines + precompiling).replaceAll('@', name)}\n` }
    return Object.entries(all).map(([file, text]) => [`${name}/${file}`, text])
  })
  const lines = Object.keys(digits).map((name) => `add_subdirectory(${name})\n`)
  return {
    ...Object.fromEntries(folders),
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.20)
if(EXISTS \${CMAKE_BINARY_DIR}/CMakeCache.txt)
  message(FATAL_ERROR "This is no first configure.")
endif()
project(idioms C)
set(CMAKE_UNITY_BUILD ${Boolean(isUnity)})
${lines.join('')}`,
  }
}
