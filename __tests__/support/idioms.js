// CMake idioms that a cache can get wrong. Each is a folder of a project, made from a digit `n` that must reach the
// install directory: as what `<name>/app` prints, or as `installs` says. In their texts, @ stands for the idiom's name.
// `rewrites` is how many objects a script writes to, which count as compiled if that changes their times.
// `compiles` is how many files a new digit may compile, and `always` how many are compiled even without one.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { scratch, write } from './files.js'
import { COMMANDS } from './idioms/commands.js'
import { DOWNLOADS } from './idioms/downloads.js'
import { HEADERS } from './idioms/headers.js'
import { LINKS } from './idioms/links.js'
import { define, LIBRARY, returns, SOURCE, withHeader } from './idioms/parts.js'
import { commitAll, git, outputOf } from './tools.js'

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
