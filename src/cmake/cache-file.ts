import path from 'node:path'
import { entriesOf, readText } from '../host/files.js'

export interface CacheVariable {
  type: string
  value: string
}

export const cacheFileOf = (buildDir: string) => path.join(buildDir, 'CMakeCache.txt')

export function readCache(buildDir: string): Map<string, CacheVariable> {
  const lines = (readText(cacheFileOf(buildDir)) ?? '').matchAll(
    /^(?!#|\/\/)(?:"([^"]*)"|([^:=\n]+)):(\w+)=(.*?)\r?$/gm,
  )
  return new Map(
    [...lines].map(([, quoted, name, type, value]) => [
      (quoted ?? name)!,
      { type: type!, value: value!.replace(/^'(.*\s)'$/, '$1') },
    ]),
  )
}

/** Whether CMake's `if` takes a value for false. */
export const isFalse = (value: string) => /^(|0|OFF|NO|FALSE|N|IGNORE|(.*-)?NOTFOUND)$/i.test(value)

/** The names of a configured project's `BOOL` options that are on, or of those that are off. */
export const optionsThatAre = (state: 'on' | 'off', cache: Map<string, CacheVariable>) =>
  [...cache].flatMap(([name, { type, value }]) =>
    type === 'BOOL' && !name.startsWith('CMAKE_') && isFalse(value) === (state === 'off') ? name : [],
  )

/** The folder, relative to the tree, in which CMake keeps what it found out about the compilers. */
export const detectionFolder = (version: string) => `CMakeFiles/${version}`

/** The values that compiler detection gave a variable such as `IMPLICIT_LINK_DIRECTORIES`, for every language. */
export function detected(
  buildDir: string,
  version: string,
  variable: string,
  languages = 'C|CXX|OBJC|OBJCXX|CUDA|HIP',
): string[] {
  const folder = path.join(buildDir, detectionFolder(version))
  const setting = new RegExp(`^set\\(CMAKE_(?:${languages})_${variable} "(.*)"\\)`, 'm')
  const values = entriesOf(folder)
    .filter(({ name }) => /^CMake\w+Compiler\.cmake$/.test(name))
    .flatMap(({ name }) => setting.exec(readText(path.join(folder, name)) ?? '')?.[1]?.split(';') ?? [])
  return [...new Set(values.filter(Boolean))]
}
