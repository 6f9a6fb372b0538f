import { createHash } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url)).replace(/[/\\]$/, '')

const made = []

/** A new folder with these files. It lasts until `removeScratch`. */
export function scratch(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'cmany-test-')))
  made.push(folder)
  return write(folder, files)
}

export function removeScratch() {
  for (const folder of made.splice(0)) fs.rmSync(folder, { recursive: true, force: true })
}

/** Writes files below a folder; `null` deletes one, and one that starts with `#!` is executable. */
export function write(folder, files) {
  fs.mkdirSync(folder, { recursive: true })
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name)
    fs.rmSync(file, { force: true })
    if (content === null) continue
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, content, { mode: String(content).startsWith('#!') ? 0o755 : 0o644 })
  }
  return folder
}

export const read = (...parts) => fs.readFileSync(path.join(...parts), 'utf8')
export const exists = (...parts) => fs.existsSync(path.join(...parts))

/** The files and links below a folder, without those of its entries that `skip` matches. */
export function list(folder, skip) {
  if (!fs.existsSync(folder)) return []
  const entries = fs.readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !skip?.test(name))
  return entries
    .flatMap((entry) =>
      entry.isDirectory()
        ? list(path.join(folder, entry.name)).map((file) => `${entry.name}/${file}`)
        : [entry.name],
    )
    .sort()
}

/** The mode and the hash of each file, and the target of each link: equal for two trees that are the same. */
export function snapshot(folder, skip) {
  const describe = (file) => {
    const stats = fs.lstatSync(file)
    if (stats.isSymbolicLink()) return `-> ${fs.readlinkSync(file)}`
    return `${(stats.mode & 0o777).toString(8)} ${createHash('sha1').update(fs.readFileSync(file)).digest('hex')}`
  }
  return Object.fromEntries(list(folder, skip).map((file) => [file, describe(path.join(folder, file))]))
}

/** The files of one of `__tests__/samples`. */
export function sample(name) {
  const folder = path.join(ROOT, '__tests__/samples', name)
  return Object.fromEntries(list(folder).map((file) => [file, read(folder, file)]))
}

/** A CMakeLists.txt with these lines after its head. */
export const listFile = (lines, languages = 'C') =>
  `cmake_minimum_required(VERSION 3.16)\nproject(sample ${languages})\n${lines}\n`

/** A C program that prints one `printf` expression and installs as bin/app. */
export function program(expression = '"hello"', lines = '') {
  return {
    'CMakeLists.txt': listFile(`add_executable(app main.c)\ninstall(TARGETS app)\n${lines}`),
    'main.c': `#include <stdio.h>\nint main(void) { printf(${expression}); return 0; }\n`,
  }
}
