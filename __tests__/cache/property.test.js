import fc from 'fast-check'
import { needs } from '../support/tools.js'
import { cachedProject } from '../support/warm.js'

// CMANY_LONG=<runs> makes this long; CMANY_SEED chooses other sequences.
const RUNS = Number(process.env.CMANY_LONG ?? 1)
const SEED = Number(process.env.CMANY_SEED ?? 20261220)
const STEPS = process.env.CMANY_LONG ? 8 : 3

const START = {
  units: { a: 1, b: 2, c: 3 },
  headers: { a: 1, b: 2, c: 3, d: 4 },
  shadows: {},
  option: false,
  variable: undefined,
  read: 1,
  probe: true,
  generated: 1,
  extra: true,
  shared: false,
  define: undefined,
}

/** The files and the inputs of the project in one state. Every part of the state reaches an installed file. */
function render(state) {
  const each = (object, make) =>
    Object.fromEntries(Object.entries(object).map(([name, value]) => make(name, value)))
  const files = {
    ...Object.fromEntries(
      ['a', 'b', 'c', 'd'].flatMap((name) => [
        [`src/${name}.c`, null],
        [`first/${name}.h`, null],
      ]),
    ),
    ...each(state.units, (name, value) => [
      `src/${name}.c`,
      `#include "${name}.h"\nint ${name}(void) { return ${value} + HEADER; }\n`,
    ]),
    ...each(state.headers, (name, value) => [`second/${name}.h`, `#define HEADER ${value}\n`]),
    ...each(state.shadows, (name, value) => [`first/${name}.h`, `#define HEADER 10${value}\n`]),
    'src/always.c': '#include "config.h"\nint always(void) { return CONFIG; }\n',
    'second/made.h': '#define MADE 0\n',
    'main.c':
      '#include "made.h"\n#ifndef GIVEN\n#define GIVEN 0\n#endif\nint numbers[] = {MADE, GIVEN};\nint main(void) { return 0; }\n',
    'config.h.in':
      '#cmakedefine01 OPTION\n#cmakedefine01 PROBE\n#define CONFIG (OPTION + 2 * PROBE + 10 * @VARIABLE@ + 100 * @READ@)\n',
    'read.txt': String(state.read),
    'probe/probe.h': state.probe ? '' : null,
    'made.in': `#define MADE ${state.generated ?? 0}\n`,
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.16)
project(random C)
include(CheckIncludeFile)
set(CMAKE_REQUIRED_INCLUDES \${PROJECT_SOURCE_DIR}/probe)
check_include_file(probe.h PROBE)
option(OPTION "" ${state.option})
set(VARIABLE 0 CACHE STRING "")
file(READ read.txt text)
set(READ \${text} CACHE STRING "")
configure_file(config.h.in config.h)
include_directories(\${PROJECT_BINARY_DIR} first second)
file(GLOB sources src/*.c)
add_library(parts ${state.shared ? 'SHARED' : 'STATIC'} \${sources})
add_executable(program main.c)
target_link_libraries(program parts)
${state.generated === undefined ? '' : 'add_custom_command(OUTPUT made.h COMMAND ${CMAKE_COMMAND} -E copy ${PROJECT_SOURCE_DIR}/made.in made.h DEPENDS made.in)\ntarget_sources(program PRIVATE made.h)'}
${state.extra ? 'add_library(extra src/always.c)\ninstall(TARGETS extra)' : ''}
install(TARGETS program parts)
`,
  }
  const optional = (name, value) => (value === undefined ? '' : `${name}=${value}`)
  return [
    files,
    { 'cmake-vars': optional('VARIABLE', state.variable), defines: optional('GIVEN', state.define) },
  ]
}

const digit = fc.integer({ min: 1, max: 9 })
const maybe = fc.option(digit, { nil: undefined, freq: 2 })
const name = fc.constantFrom('a', 'b', 'c', 'd')
const edit = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.oneof(
      fc.tuple(fc.constantFrom('units', 'shadows'), maybe, name),
      fc.tuple(fc.constant('headers'), digit, name),
    ),
  },
  {
    weight: 3,
    arbitrary: fc.tuple(fc.constantFrom('option', 'probe', 'extra', 'shared'), fc.constant('flip')),
  },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('variable', 'generated', 'define'), maybe) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('read'), digit) },
  { weight: 1, arbitrary: fc.constant(['back']) },
)

function apply(state, [field, value, key]) {
  if (field === 'back') return START
  if (!key) return { ...state, [field]: value === 'flip' ? !state[field] : value }
  return {
    ...state,
    [field]: Object.fromEntries(Object.entries({ ...state[field], [key]: value }).filter(([, each]) => each)),
  }
}

needs('make').each(['Ninja', 'Unix Makefiles'])(
  'after random edits, a warm install tree equals a cold one byte for byte, with %s',
  async (generator) => {
    const steps = fc.array(fc.array(edit, { minLength: 1, maxLength: 4 }), {
      minLength: STEPS,
      maxLength: STEPS,
    })
    const property = fc.asyncProperty(steps, async (sequence) => {
      const project = await cachedProject({}, { generator })
      let state = START
      await project.build(...render(state))
      for (const edits of sequence) {
        state = edits.reduce(apply, state)
        expect((await project.warm(...render(state))).hit).toBe(true)
      }
    })
    await fc.assert(property, { seed: SEED + generator.length, numRuns: RUNS, endOnFailure: true })
  },
  RUNS * 300_000,
)
