import { ON_WINDOWS } from './environment.js'

/** The words of a command, as the shell or Windows would split it. */
export function commandWords(line: string): string[] {
  const unwrapped = line.replace(/^\S*cmd(\.exe)? \/C "(.*)"\s*$/s, '$2')
  if (ON_WINDOWS)
    return (unwrapped.match(/(?:\\"|"(?:\\"|[^"])*"|[^\s"])+/g) ?? []).map((word) =>
      word.replace(/\\(")|"/g, '$1'),
    )
  const words = unwrapped.match(/(?:"(?:[^"\\]|\\.)*"|'[^']*'|\\.|[^\s"'\\])+/g) ?? []
  const unescape = (text: string) => text.replace(/\\([$`"\\])/g, '$1')
  return words.map((word) =>
    word.replace(
      /"((?:[^"\\]|\\.)*)"|'([^']*)'|\\(.)/g,
      (_, double?: string, single?: string, escaped?: string) => single ?? escaped ?? unescape(double!),
    ),
  )
}
