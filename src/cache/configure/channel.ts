import fs from 'node:fs'
import path from 'node:path'
import { inTemporaryFolder, readText } from '../../host/files.js'

/** What cache-hook.cmake sends: names and values, in order. A name may come several times. */
export type Fields = [name: string, value: string][]

export function parseFields(text: string): Fields {
  return text.split('\x1e').flatMap((field): Fields => {
    const at = field.indexOf('\x1f')
    return at < 0 ? [] : [[field.slice(0, at), field.slice(at + 1)]]
  })
}

export const printFields = (fields: Fields) =>
  fields.map(([name, value]) => `${name}\x1f${value}\x1e`).join('')

export const valuesIn = (fields: Fields, name: string) =>
  fields.flatMap((field) => (field[0] === name ? [field[1]] : []))

export const valueIn = (fields: Fields, name: string) => fields.find((field) => field[0] === name)?.[1]

/** Gives a CMake list whose first item is `kept`, `run` or `plain`. Longer texts go into files in `folder`. */
export type Answerer = (kind: string, fields: Fields, folder: string) => Promise<string[]>

/** Leaves a text for the hook. The file is a new one each time: ext4 writes one that was truncated to the disk at once. */
export function hand(folder: string, name: string, text: string): void {
  fs.rmSync(path.join(folder, name), { force: true })
  fs.writeFileSync(path.join(folder, name), text)
}

/** For file systems that report no changes. */
const POLL_MILLISECONDS = 5

/**
 * Answers the hook's questions while CMake runs. They come through files, since CMake can reach nothing else without
 * starting a process, which would cost more than most of the checks that it spares.
 */
export function withChannel<T>(answer: Answerer, work: (folder: string) => Promise<T>): Promise<T> {
  return inTemporaryFolder(async (folder) => {
    const [question, draft, reply] = ['question', 'reply', 'answer'].map((name) => path.join(folder, name))
    let failure: Error | undefined
    function serve(): void {
      const text = fs.existsSync(question!) ? readText(question!) : undefined
      if (text === undefined) return
      fs.rmSync(question!, { maxRetries: 10 })
      const line = text.indexOf('\n')
      void answer(text.slice(0, line).trim(), parseFields(text.slice(line + 1)), folder)
        .catch((error: Error) => ((failure ??= error), ['plain']))
        .then((words) => {
          fs.writeFileSync(draft!, words.join(';'))
          fs.renameSync(draft!, reply!)
        })
        .catch((error: Error) => (failure ??= error))
    }
    const watcher = fs.watch(folder, serve).on('error', () => undefined)
    const timer = setInterval(serve, POLL_MILLISECONDS)
    try {
      const result = await work(folder)
      if (failure) throw failure
      return result
    } finally {
      clearInterval(timer)
      watcher.close()
    }
  })
}
