import { BINARY, external, fetched, library, LIBRARY, patch, returns, SOURCE, withFunction } from './parts.js'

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
