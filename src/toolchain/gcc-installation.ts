// clang takes its C++ library from the newest gcc that it finds, even if a package such as gfortran has brought only
// a part of that gcc.
import path from 'node:path'
import { entriesOf, statOf } from '../host/files.js'
import { clashesWithLibstdcxx } from '../spec/compiler-table.js'
import type { Compiler } from './compiler.js'

/** The first clang that has `--gcc-install-dir`. */
const FIRST_WITH_CHOICE = 16

const hasLibstdcxx = (folder: string) => ['so', 'a'].some((ending) => statOf(`${folder}/libstdc++.${ending}`))
const versionOf = (folder: string) => parseInt(path.basename(folder))

/** The newest gcc beside the selected one that this clang can use. Nothing if the selected one will do. */
function betterGcc({ selectedGcc, version: [clang] }: Compiler): string | undefined {
  const isUsable = (folder: string) => hasLibstdcxx(folder) && !clashesWithLibstdcxx(clang, versionOf(folder))
  if (!selectedGcc || isUsable(selectedGcc)) return undefined
  const parent = path.dirname(selectedGcc)
  return entriesOf(parent)
    .map(({ name }) => `${parent}/${name}`)
    .filter(isUsable)
    .sort((a, b) => versionOf(b) - versionOf(a))[0]
}

/** The flag that leads clang to a whole gcc, unless the `given` flags choose one. */
export function gccInstallationFlags(compiler: Compiler, given: string[]): string[] {
  const isChosen = given.some((flag) => /^--?(gcc-|sysroot|target)/.test(flag))
  const folder = compiler.version[0] >= FIRST_WITH_CHOICE && !isChosen && betterGcc(compiler)
  return folder ? [`--gcc-install-dir=${folder}`] : []
}

/** For a clang that cannot be led elsewhere: the version of the libstdc++ that it lacks. */
export const missingLibstdcxx = (compiler: Compiler): number | undefined =>
  compiler.version[0] < FIRST_WITH_CHOICE && betterGcc(compiler) && !hasLibstdcxx(compiler.selectedGcc!)
    ? versionOf(compiler.selectedGcc!)
    : undefined
