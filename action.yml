# Written by "npm run generate" from src/spec/option-table.ts.
name: cmany
description: Plan a matrix of CMake builds; then configure, build, cache, test, install and upload each
branding:
  icon: grid
  color: blue
inputs:
  command:
    description: plan, setup, configure, build, install or report
    default: install
  systems:
    description: "Operating systems, or runners' labels. Default: this one; linux in a plan"
  architectures:
    description: "Processors. Default: this one; the runner's in a plan"
  compilers:
    description: "Compilers, by name or path, or a range of versions. Default: CMake's choice"
  build-types:
    description: 'CMake build types. Default: Release'
  standards:
    description: "C++ or C standards. Default: the project's"
  variants:
    description: Named sets of flags
  presets:
    description: Configure presets to add as variants, or "all"
  builds:
    description: Sub-matrices, one per line. Each overrides the top-level settings
  exclude-builds:
    description: Drop builds whose name matches any pattern
  include-builds:
    description: Take only builds whose name matches any pattern
  cmake-vars:
    description: CMake cache variables, as for cmake -D
  defines:
    description: Preprocessor macros
  cxxflags:
    description: C++ compiler flags and flag aliases
  cflags:
    description: C compiler flags and flag aliases
  ldflags:
    description: "Link options; CMake's LINKER: and SHELL: prefixes work"
  toolchain:
    description: A CMake toolchain file
  generator:
    description: "The CMake generator. Default: Ninja where installed, else CMake's choice"
  build-preset:
    description: The preset's build presets to run, in order
  test-preset:
    description: The preset's test presets to run, in order
  project-dir:
    description: 'The directory that holds CMakeLists.txt. Default: .'
  build-dir:
    description: 'The parent of the build directories. Default: build'
  install-dir:
    description: 'The parent of the install directories. Default: install'
  deps:
    description: A CMake project that builds and installs the dependencies, once for each build
  targets:
    description: 'Targets to build. Default: all'
  jobs:
    description: 'Processes to run at once. Default: CMAKE_BUILD_PARALLEL_LEVEL, or the cores'
  test:
    description: Run CTest between build and install
  ctest-args:
    description: Arguments for CTest
  coverage-exclude:
    description: Directories or patterns of the project that coverage leaves out
  coverage-min:
    description: The percentage of lines below which the build fails
  package:
    description: CPack generators to run
  run:
    description: A shell script to run in each build directory, after the other phases
  prepare:
    description: A shell script to run in the source directory, before configuring
  no-install:
    description: Do not install
  consumer:
    description: A CMake project to build and test against a relocated install
  cmake-version:
    description: "The CMake to fetch from PyPI, or latest. Default: the machine's"
  timeout:
    description: Minutes that one build may take
  optional:
    description: Show a failure as a warning, and fail nothing
  allow-overrides:
    description: Accept that the project replaces the compiler, build type or standard
  setup:
    description: 'Install missing tools with apt or Homebrew. Default: on GitHub-hosted runners'
  launcher:
    description: A compiler launcher (ccache, sccache, none)
  name:
    description: Take this one build, by its planned or its full name
  allow-empty:
    description: Succeed when no build is left
  max-jobs:
    description: Pack the builds into at most this many jobs
  job-per:
    description: 'One job for each build, or for all builds that share a runner, a container and a compiler. Default: build (build, compiler)'
  cover:
    description: 'pairs builds a subset that covers every pair of values, such as clang with Debug. Default: all (pairs, all)'
  cache:
    description: 'When to restore and save; verify also compares with a cold build. Default: auto (auto, read, write, verify, off)'
  cache-key:
    description: Text to add to the cache key
  cache-folders:
    description: Directories of another tool, to restore before prepare and save when they change
  upload:
    description: 'Upload the install directory and the packages. Default: true'
  upload-files:
    description: Patterns of files in the build directory, to upload even after a failure
  artifact-name:
    description: "The artifact's name. Default: the planned name"
  retention-days:
    description: "Days until the artifact expires. Default: the repository's setting"
  annotations:
    description: 'Which messages become annotations. Default: all (all, errors, off)'
  report:
    description: 'Have each planned build upload its result for command: report'
  transfer-timeout:
    description: 'Seconds that one transfer may take. Default: 300 for the cache, 1800 for an artifact'
  args:
    description: Any other options, as on the command line
  matrix:
    description: "The job's matrix entry. One without the key cmany is ignored. For report: the plan's whole matrix"
    default: ${{ toJSON(matrix) }}
outputs:
  matrix:
    description: 'plan: the value for strategy.matrix'
  report-matrix:
    description: 'plan, with report: the matrix packed, so that the report can take a plan of any size'
  count:
    description: 'plan: the number of jobs'
  names:
    description: 'plan: the planned names, as a JSON list'
  name:
    description: The build's planned name
  full-name:
    description: Its name with the compiler that was found
  build-dir:
    description: Its build directory
  install-dir:
    description: Its install directory
  cache-hit:
    description: true if a cache archive was restored and used
  compiled:
    description: The number of source files that were compiled
  artifact-name:
    description: The install directory's artifact, if one was uploaded
  artifact-id:
    description: That artifact's ID
  packages-artifact-name:
    description: The packages' artifact, if one was uploaded
  coverage:
    description: The LCOV file, if tests ran with coverage
  junit:
    description: The JUnit report, if tests ran
  builds:
    description: The outputs from name to junit for every build of the step, as a JSON list
runs:
  using: node24
  main: dist/index.js
