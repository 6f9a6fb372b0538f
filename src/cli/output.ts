const COLORS = { red: 31, green: 32, yellow: 33, dim: 2, bold: 1 }

export const isTerminal = (stream: NodeJS.WriteStream) => stream.isTTY && process.env.TERM !== 'dumb'

export function paint(stream: NodeJS.WriteStream, color: keyof typeof COLORS, text: string): string {
  return isTerminal(stream) && !process.env.NO_COLOR ? `\x1b[${COLORS[color]}m${text}\x1b[0m` : text
}

export function print(text: string): void {
  if (text) process.stdout.write(`${text}\n`)
}

export const printJson = (value: unknown) => print(JSON.stringify(value, null, 2))

export function complain(kind: 'error' | 'warning' | 'note', text: string): void {
  const color = ({ error: 'red', warning: 'yellow', note: 'dim' } as const)[kind]
  process.stderr.write(`${paint(process.stderr, color, `cmany: ${kind}:`)} ${text}\n`)
}

/** Rows with their cells lined up. */
export function columns(rows: string[][]): string[] {
  const widths = (rows[0] ?? []).map((_, at) =>
    rows.reduce((most, row) => Math.max(most, row[at]!.length), 0),
  )
  return rows.map((row) =>
    row
      .map((cell, at) => cell.padEnd(widths[at]!))
      .join('  ')
      .trimEnd(),
  )
}
