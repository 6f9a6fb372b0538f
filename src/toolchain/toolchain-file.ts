import fs from 'node:fs'
import path from 'node:path'
import type { Environment } from '../host/environment.js'
import { expandHome, inTemporaryFolder, readText, statOf, withSlashes } from '../host/files.js'
import { capture } from '../host/process.js'
import { describeFolder } from '../host/project.js'
import { InputError } from '../spec/errors.js'
import { findCMake } from './cmake-tool.js'

/** What a toolchain file does, according to CMake. */
export interface Toolchain {
  file: string
  /** The compiler that it sets, with its arguments. */
  compiler?: string[]
  crossCompiling: boolean
  emulator: boolean
  /** Changes when the file, or what it sets, does. */
  fingerprint: string
}

// prettier-ignore
const ASKED = [
  'CXX_COMPILER', 'C_COMPILER', 'CROSSCOMPILING', 'CROSSCOMPILING_EMULATOR', 'SYSTEM_NAME', 'SYSTEM_PROCESSOR', 'SYSROOT',
  'CXX_COMPILER_TARGET', 'C_FLAGS', 'CXX_FLAGS', 'C_FLAGS_INIT', 'CXX_FLAGS_INIT', 'EXE_LINKER_FLAGS_INIT',
]

const PROBE = `cmake_minimum_required(VERSION 3.16)
set(CMAKE_SOURCE_DIR "\${CMANY_SOURCE_DIR}")
project(probe NONE)
if(ANDROID AND NOT CMAKE_CXX_COMPILER)
  enable_language(CXX)
endif()
foreach(name ${ASKED.join(' ')})
  file(WRITE "\${CMAKE_BINARY_DIR}/\${name}.txt" "\${CMAKE_\${name}}")
endforeach()
`

/** A relative path is looked for in the working directory, then in the project. */
export function findToolchain(given: string, projectDir: string): string {
  const candidates = [path.resolve(expandHome(given)), path.resolve(projectDir, given)]
  const file = candidates.find((candidate) => statOf(candidate)?.isFile())
  if (file) return file
  const folder = candidates.map((each) => path.dirname(each)).find((each) => statOf(each)) ?? process.cwd()
  throw new InputError(
    `the toolchain file "${given}" was not found: ${describeFolder(folder)} Correct the path.`,
  )
}

/** Loads a toolchain file in a project without languages, which takes a moment and compiles nothing. */
export async function probeToolchain(
  file: string,
  projectDir: string,
  variables: string[],
  base: Environment,
): Promise<Toolchain> {
  const cmake = await findCMake(base)
  return inTemporaryFolder(async (folder) => {
    fs.writeFileSync(path.join(folder, 'CMakeLists.txt'), PROBE)
    const out = path.join(folder, 'out')
    const definitions = [
      // Left out are what would pass for the toolchain's own compiler, and the project's hooks.
      ...variables.filter((each) => !/^CMAKE_((C|CXX)_COMPILER[:=]|PROJECT_)/.test(each)),
      `CMAKE_TOOLCHAIN_FILE=${withSlashes(file)}`,
      `CMANY_SOURCE_DIR=${withSlashes(projectDir)}`,
      'VCPKG_MANIFEST_INSTALL=OFF',
      // Nothing is built, so the machine need not have Make.
      `CMAKE_MAKE_PROGRAM=${withSlashes(cmake.path)}`,
    ]
    const args = ['-S', folder, '-B', out, '-G', 'Unix Makefiles', ...definitions.map((each) => `-D${each}`)]
    const { stderr } = await capture({ tool: cmake.path, args, base })
    const answers = new Map(ASKED.map((name) => [name, readText(path.join(out, `${name}.txt`))]))
    if (answers.get('SYSTEM_NAME') === undefined) {
      throw new InputError(`CMake cannot load the toolchain file ${file}:\n${stderr.trim()}`)
    }
    const compiler = answers.get('CXX_COMPILER') || answers.get('C_COMPILER')
    return {
      file,
      compiler: compiler ? compiler.split(';') : undefined,
      crossCompiling: /^(TRUE|ON|1)$/i.test(answers.get('CROSSCOMPILING') ?? ''),
      emulator: Boolean(answers.get('CROSSCOMPILING_EMULATOR')),
      fingerprint: JSON.stringify([
        file,
        readText(file),
        [...answers.values()].join('\n').replaceAll(withSlashes(folder), ''),
      ]),
    }
  })
}
