import fs from 'node:fs'
import { ON_WINDOWS } from '../../host/environment.js'
import { attempt, readText } from '../../host/files.js'
import { capture } from '../../host/process.js'
import { readCache } from '../cache-file.js'
import type { Adopted, Report, Step } from './graph.js'
import { hashCommand } from './ninja-hash.js'

/** The signature and the version of `.ninja_deps`. A log of another version gives no answers, and is not added to. */
const DEPS_HEADER = Buffer.from('# ninjadeps\n\x04\0\0\0', 'latin1')

/** A file's time as Ninja counts it: in nanoseconds, or on Windows in tenths of microseconds since 2001. */
function ninjaTime(file: string): bigint | undefined {
  const time = fs.statSync(file, { bigint: true, throwIfNoEntry: false })?.mtimeNs
  return time !== undefined && ON_WINDOWS ? time / 100n - 9_782_968_000_000_000n : time
}

/** Reads `.ninja_deps`. `ninja -t deps` prints it too, but that text takes longer to parse than a warm build to run. */
function readDeps(file: string, key: (path: string) => string) {
  const log = attempt(() => fs.readFileSync(file)) ?? Buffer.alloc(0)
  if (log.length > 0 && !log.subarray(0, DEPS_HEADER.length).equals(DEPS_HEADER)) return undefined
  const names: string[] = []
  const records = new Map<string, [start: number, end: number]>()
  let at = DEPS_HEADER.length
  while (at + 4 <= log.length) {
    const head = log.readUInt32LE(at)
    const [start, end] = [at + 4, at + 4 + (head & 0x7fffffff)]
    if (end > log.length || end < start + 8) return undefined
    // Dependencies: the output's number, its time, and the inputs' numbers. A path: padded text, and a checksum.
    if (head >>> 31) records.set(key(names[log.readUInt32LE(start)] ?? ''), [start + 4, end])
    else names.push(log.toString('utf8', start, end - 4).replace(/\0+$/, ''))
    at = end
  }
  return { log, names, keys: names.map(key), records }
}

/** Reads `.ninja_log`: how long each step took, and the hash of its command. */
function readLog(file: string, key: (path: string) => string) {
  const [header = '', ...lines] = (readText(file) ?? '').split(/\r?\n/)
  const entries = new Map<string, { milliseconds: number; hash: string }>()
  for (const line of lines) {
    const [start, end, , output, hash] = line.split('\t')
    if (output && hash) entries.set(key(output), { milliseconds: Number(end) - Number(start), hash })
  }
  return { version: /v(\d+)$/.exec(header)?.[1], entries }
}

/** Ninja's two records of what it has done. Without an entry in both, it takes no object to be up to date. */
export class NinjaLogs {
  private deps?: ReturnType<typeof readDeps>
  private log?: ReturnType<typeof readLog>

  constructor(
    private readonly tree: string,
    private readonly key: (path: string) => string,
  ) {}

  /** Ninja is about to write to them. */
  forget(): void {
    this.deps = this.log = undefined
  }

  reportOf({ outputs: [output] }: Step): Report | undefined {
    const deps = (this.deps ??= readDeps(`${this.tree}/.ninja_deps`, this.key))
    const [start, end = 0] = deps?.records.get(output!) ?? []
    if (!deps || start === undefined || deps.log.readBigInt64LE(start) !== ninjaTime(output!))
      return undefined
    const reads: string[] = []
    for (let at = start + 8; at < end; at += 4) reads.push(deps.keys[deps.log.readUInt32LE(at)] ?? '')
    return { reads, milliseconds: this.entries().entries.get(output!)?.milliseconds }
  }

  /** The version of the log, and the hash of the command. Ninja compares that hash itself. */
  commandHashOf(step: Step): string | undefined {
    const { version, entries } = this.entries()
    const entry = entries.get(step.outputs[0]!)
    return entry && `${version} ${entry.hash}`
  }

  /** `hashedTexts` gives what Ninja hashes for some steps. */
  async adopt(adopted: Adopted[], hashedTexts: (steps: Step[]) => Map<Step, string>): Promise<void> {
    if (adopted.length === 0) return
    const known = adopted.find(({ commandHash }) => commandHash)?.commandHash
    const version = this.entries().version ?? known?.split(' ')[0] ?? (await this.askVersion())
    const isKnown = ({ commandHash }: Adopted) => commandHash?.startsWith(`${version} `)
    const texts = hashedTexts(adopted.flatMap((each) => (isKnown(each) ? [] : [each.step])))
    const outputs = adopted.map(({ step, reads, commandHash }) => ({
      name: ON_WINDOWS ? step.name.replaceAll('\\', '/') : step.name,
      time: ninjaTime(step.outputs[0]!) ?? 0n,
      hash: texts.has(step) ? hashCommand(texts.get(step)!, Number(version)) : commandHash!.split(' ')[1],
      reads,
    }))
    const log = `${this.tree}/.ninja_log`
    const lines = outputs.map(({ name, time, hash }) => `0\t0\t${time}\t${name}\t${hash}\n`)
    fs.appendFileSync(log, (fs.existsSync(log) ? '' : `# ninja log v${version}\n`) + lines.join(''))
    this.addDeps(outputs)
    this.forget()
  }

  /** The version of the log that this tree's Ninja writes. */
  private async askVersion(): Promise<string> {
    const tool = readCache(this.tree).get('CMAKE_MAKE_PROGRAM')?.value ?? 'ninja'
    const minor = Number(/^1\.(\d+)/.exec((await capture({ tool, args: ['--version'] })).stdout)?.[1])
    return minor < 12 ? '5' : minor === 12 ? '6' : '7'
  }

  private entries() {
    return (this.log ??= readLog(`${this.tree}/.ninja_log`, this.key))
  }

  private addDeps(outputs: { name: string; time: bigint; reads: readonly string[] }[]): void {
    const file = `${this.tree}/.ninja_deps`
    const deps = readDeps(file, this.key)
    if (!deps) return
    const numbers = new Map(deps.names.map((name, at) => [name, at]))
    const records = deps.log.length > 0 ? [] : [DEPS_HEADER]
    const numberOf = (name: string) => {
      if (numbers.has(name)) return numbers.get(name)!
      const padded = Math.ceil(Buffer.byteLength(name) / 4) * 4
      const record = Buffer.alloc(padded + 8)
      record.writeUInt32LE(padded + 4)
      record.write(name, 4)
      record.writeInt32LE(~numbers.size, padded + 4)
      records.push(record)
      return numbers.set(name, numbers.size).size - 1
    }
    for (const { name, time, reads } of outputs) {
      const record = Buffer.allocUnsafe(16 + 4 * reads.length)
      record.writeUInt32LE(0x80000000 + record.length - 4)
      record.writeUInt32LE(numberOf(name), 4)
      record.writeBigInt64LE(time, 8)
      reads.forEach((read, at) => record.writeUInt32LE(numberOf(read), 16 + 4 * at))
      records.push(record)
    }
    fs.appendFileSync(file, Buffer.concat(records))
  }
}
