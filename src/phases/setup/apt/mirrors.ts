// A source of the form `mirror+file:<list>` has several mirrors, as on GitHub's runners. apt takes the next one after an
// error, but not when a download crawls.
import fs from 'node:fs'
import path from 'node:path'
import { entriesOf, readText, writeFile } from '../../../host/files.js'
import { capture } from '../../../host/process.js'

const priorityOf = (line: string) => Number(/\bpriority:(\d+)/.exec(line)?.[1] ?? Number.MAX_SAFE_INTEGER)

/** A list without its first mirrors, though never without the last. apt would go back to them after a mere 404. */
function without(skipped: number, list: string): string {
  const mirrors = (list.match(/^[^#\s].*/gm) ?? []).sort((a, b) => priorityOf(a) - priorityOf(b))
  return `${mirrors.slice(Math.min(skipped, mirrors.length - 1)).join('\n')}\n`
}

/**
 * Writes a copy of apt's sources into `folder`, in which each list of mirrors is shorter. Gives the options that make
 * apt use it, or none if the system has no such list. The system's own files stay as they are.
 */
export async function nextMirrorOptions(folder: string, skipped: number): Promise<string[]> {
  const args = ['shell', 'list', 'Dir::Etc::SourceList/f', 'parts', 'Dir::Etc::SourceParts/d']
  const { stdout } = await capture({ tool: 'apt-config', args })
  const [list = '', parts = ''] = ['list', 'parts'].map(
    (name) => new RegExp(`^${name}='(.*)'`, 'm').exec(stdout)?.[1],
  )
  let lists = 0
  for (const file of [list, ...entriesOf(parts).map(({ name }) => path.join(parts, name))]) {
    const text = readText(file)?.replace(/(?<=\bmirror\+file:)\S+/g, (mirrors) => {
      const copy = path.join(folder, `mirrors-${skipped}-${path.basename(mirrors)}`)
      writeFile(copy, without(skipped, readText(mirrors) ?? ''))
      lists++
      return copy
    })
    if (text)
      writeFile(path.join(folder, 'sources', `${file === list ? 'top-' : ''}${path.basename(file)}`), text)
  }
  // apt downloads as a user of its own.
  fs.chmodSync(folder, 0o755)
  const settings = [
    'Dir::Etc::SourceList=/dev/null',
    `Dir::Etc::SourceParts=${folder}/sources`,
    'APT::Get::List-Cleanup=false',
  ]
  return lists > 0 ? settings.flatMap((setting) => ['-o', setting]) : []
}
