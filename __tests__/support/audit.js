// A check of the cache that does not depend on our imagination: what did the compilers really open?
import fs from 'node:fs'
import path from 'node:path'
import { list, read } from './files.js'

/** The words that start a command under strace, with one file for each process in `folder`. */
export const tracing = (folder) => [
  'strace',
  ...['-ff', '-qq', '-y', '-z', '-s', '4096', '--seccomp-bpf', '-o', `${folder}/trace`],
  ...['-e', 'trace=execve,open,openat,clone,clone3,fork,vfork', '-e', 'signal=none'],
]

const real = (file) => (fs.existsSync(file) ? fs.realpathSync(file) : file)

/** Each process: the arguments of the programs that it ran, the files that it opened, and its children. */
function readProcesses(folder) {
  return new Map(
    list(folder).map((name) => {
      const text = read(folder, name)
      const all = (pattern) => [...text.matchAll(pattern)].map((each) => each[1])
      const commands = all(/^execve\(".*?", \[(.*)\], /gm).map((words) => words.slice(1, -1).split('", "'))
      const traced = {
        commands,
        reads: all(/^open(?:at)?\(.*O_RDONLY(?!.*O_DIRECTORY).* = \d+<(.*)>$/gm),
        writes: all(/^open(?:at)?\(.*O_CREAT.* = \d+<(.*)>$/gm),
        children: all(/^(?:clone3?|v?fork)\(.* = (\d+)$/gm),
      }
      return [path.extname(name).slice(1), traced]
    }),
  )
}

/**
 * Compares the trace of a cold build with the manifest that it left. Gives how many kept steps were traced, and each file
 * below `roots` that one of them read and that its record does not cover.
 */
export function audit(traceFolder, manifestFile, roots) {
  const { objects, checks, files, headers } = JSON.parse(read(manifestFile).split('\n')[1])
  const processes = readProcesses(traceFolder)
  const family = (each) => (each ? [each, ...each.children.flatMap((pid) => family(processes.get(pid)))] : [])
  const byOutput = new Map()
  const byCheck = new Map()
  for (const each of processes.values()) {
    for (const words of each.commands.filter(
      (all) => !all.includes('-E') && !/cmake|ninja|make$|sh$/.test(all[0]),
    )) {
      const output = words.includes('-o') ? words[words.indexOf('-o') + 1] : ''
      const check = /cmTC_\w+/.exec(output)?.[0]
      if (check) byCheck.set(check, [...(byCheck.get(check) ?? []), each])
      else if (words.includes('-c'))
        byOutput.set(path.basename(output), [
          ...(byOutput.get(path.basename(output)) ?? []),
          { each, words, output },
        ])
    }
  }

  const result = { compiles: 0, checks: 0, uncovered: [] }
  function compare(name, traced, covers) {
    const all = traced.flatMap(family)
    const known = new Set([...covers, ...all.flatMap(({ writes }) => writes)].map(real))
    for (const file of new Set(all.flatMap(({ reads }) => reads))) {
      const isOwn = /\/CMakeScratch\/|\/CMakeTmp\/(src|Check|CMakeFiles|test)|\.modmap$/.test(file)
      if (roots.some((root) => file.startsWith(`${root}/`)) && !known.has(real(file)) && !isOwn)
        result.uncovered.push(`${name} read ${file}`)
    }
  }
  for (const [object, record] of objects) {
    const source = files[record.source][0]
    const runs = (byOutput.get(path.basename(object)) ?? []).filter(
      ({ words, output }) => object.endsWith(output) && words.includes(source),
    )
    if (runs.length === 0) continue
    result.compiles++
    const responseFiles = runs.flatMap(({ words }) =>
      words.flatMap((word) => (word.startsWith('@') ? word.slice(1) : [])),
    )
    const covers = [
      source,
      ...headers[record.headers].flat().map((at) => files[at][0]),
      ...(record.otherInputs ?? []),
    ]
    compare(
      object,
      runs.map(({ each }) => each),
      [...covers, ...responseFiles],
    )
  }
  for (const [, { commands, covers }] of checks) {
    const name = /cmTC_\w+/.exec(commands[0])?.[0]
    if (!byCheck.has(name)) continue
    result.checks++
    compare(name, byCheck.get(name), [...covers, ...(commands.join(' ').match(/(?<=@)\S+/g) ?? [])])
  }
  return result
}
