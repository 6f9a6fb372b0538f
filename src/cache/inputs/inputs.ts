import path from 'node:path'
import { keyOf } from '../../cmake/graph/graph.js'
import { which } from '../../host/environment.js'
import type { Build } from '../../toolchain/build.js'
import { takesClFlags } from '../../toolchain/compiler.js'
import { Compilers } from './compilers.js'
import { Files } from './files.js'
import { Libraries } from './libraries.js'

/** What is known of the files and the tools that a build reads. */
export interface BuildInputs {
  /** The key of the workspace. */
  workspace: string
  /** The keys of the folders that hold the build directories and the install directories. */
  roots: string[]
  files: Files
  compilers: Compilers
  libraries: Libraries
}

export function inputsOf({ buildDir, installDir }: Build, folder: string): BuildInputs {
  const workspace = keyOf(folder, '.')
  const roots = [buildDir, installDir].map((each) => keyOf(path.dirname(each), '.'))
  const files = new Files([workspace, ...roots])
  return { workspace, roots, files, compilers: new Compilers(files), libraries: new Libraries(files) }
}

const COMMON_HEADERS = ['<stdio.h', '<stdlib.h', '<string.h', '<stdint.h', '<unistd.h']

/** Asks the C compiler what the first checks of nearly every project will need to know. It decides nothing. */
export async function probeAhead({ compilers, libraries }: BuildInputs, build: Build): Promise<void> {
  const { compiler, namesCompiler, environment } = build
  const driver = namesCompiler ? compiler.c : which('cc', environment)
  if (!driver || takesClFlags(compiler) || build.toolchain) return
  const [{ includePath }] = await Promise.all([
    compilers.read([driver], 0, '/', 'C', environment),
    libraries.candidatesFor({ flags: [], inputs: [] }, driver, environment),
  ])
  const headers = COMMON_HEADERS.flatMap((name) => includePath.resolve(name, '/'))
  includePath.closure(headers, [])
}
