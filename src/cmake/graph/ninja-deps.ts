import fs from 'node:fs'
import { attempt } from '../../host/files.js'

const SIGNATURE = '# ninjadeps\n'
const VERSION = 4

/**
 * Reads `.ninja_deps`, the headers of each object, which `ninja -t deps` prints. The text is some twenty times
 * larger than the log, and takes longer to parse than a warm build takes to run. A log of another version gives
 * no answers, and every object is then compiled again.
 */
export function readNinjaDeps(
  file: string,
  key: (path: string) => string,
): (output: string) => string[] | undefined {
  const log = attempt(() => fs.readFileSync(file))
  const header = SIGNATURE.length + 4
  const known = log && log.length >= header && log.toString('latin1', 0, SIGNATURE.length) === SIGNATURE
  if (!known || log.readUInt32LE(SIGNATURE.length) !== VERSION) return () => undefined

  const paths: string[] = []
  const records = new Map<string | undefined, [start: number, end: number]>()
  for (let at = header; at + 4 <= log.length;) {
    const head = log.readUInt32LE(at)
    const [start, end] = [at + 4, at + 4 + (head & 0x7fffffff)]
    if (end > log.length || end < start + 8) break
    // Dependencies: the output's number, its time, and the inputs' numbers. A path: padded text, and a checksum.
    if (head >>> 31) records.set(paths[log.readUInt32LE(start)], [start + 12, end])
    else paths.push(key(log.toString('utf8', start, end - 4).replace(/\0+$/, '')))
    at = end
  }
  return (output) => {
    const [start, end] = records.get(output) ?? []
    if (start === undefined || end === undefined) return undefined
    const inputs: string[] = []
    for (let at = start; at + 4 <= end; at += 4) {
      const input = paths[log.readUInt32LE(at)]
      if (input === undefined) return undefined
      inputs.push(input)
    }
    return inputs
  }
}
