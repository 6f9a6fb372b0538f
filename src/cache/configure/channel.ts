import fs from 'node:fs'
import { inTemporaryFolder, withSlashes } from '../../host/files.js'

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

/** Gives a CMake list. A longer text can go into `file`, which is new for each question. */
export type HookHandler = (kind: string, fields: Fields, file: string) => Promise<string[]>

/** For file systems that report no changes. */
const POLL_MILLISECONDS = 5

/**
 * Answers the hook's questions while CMake runs. They come through files, since CMake can reach nothing else without
 * starting a process, which would cost more than most of the checks that it skips.
 */
export function withChannel<T>(answer: HookHandler, work: (folder: string) => Promise<T>): Promise<T> {
  return inTemporaryFolder(async (folder) => {
    let number = 1
    let failure: Error | undefined
    async function reply(stem: string): Promise<void> {
      const text = fs.readFileSync(`${stem}.question`, 'utf8')
      const line = text.indexOf('\n')
      let words = ['plain']
      try {
        words = await answer(text.slice(0, line).trim(), parseFields(text.slice(line + 1)), `${stem}.text`)
      } finally {
        fs.writeFileSync(`${stem}.answer`, words.join(';'))
        fs.writeFileSync(`${stem}.answered`, '')
      }
    }
    function serve(): void {
      if (fs.existsSync(`${folder}/${number}.asked`))
        reply(withSlashes(`${folder}/${number++}`)).catch((error: Error) => (failure ??= error))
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
