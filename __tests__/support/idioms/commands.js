import {
  app,
  BINARY,
  CMAKE,
  define,
  generated,
  installsPages,
  printing,
  returns,
  SOURCE,
  withFunction,
  withHeader,
} from './parts.js'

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
