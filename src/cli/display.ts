import type { Phase } from '../cmake/job.js'
import { columns, isTerminal, paint } from './output.js'

export interface BuildStatus {
  name: string
  state: 'waiting' | 'running' | 'ok' | 'failed' | 'skipped'
  phase?: Phase
  /** The tool's own count, such as `12/40`. */
  progress?: string
  started?: number
  seconds?: number
  remark?: string
}

/** Where builds tell how they are doing. */
export interface Progress {
  /** A build has reached another phase or state. */
  update(row: BuildStatus): void
  /** Only its count has moved on. */
  advance?(row: BuildStatus): void
  write(text: string, stream?: NodeJS.WriteStream): void
}

const REDRAW_MILLISECONDS = 100

/** Shows how the builds are doing: live lines and a closing table on a terminal, and plain lines in a pipe. */
export class Display implements Progress {
  private readonly live: boolean
  private readonly timer?: NodeJS.Timeout
  private drawn = 0

  constructor(
    private readonly rows: BuildStatus[],
    private readonly stream: NodeJS.WriteStream,
    private readonly quiet = false,
  ) {
    this.live = isTerminal(stream)
    if (this.live) this.timer = setInterval(() => this.draw(), REDRAW_MILLISECONDS).unref()
  }

  /** Reports that a row has reached another phase or state. */
  update(row: BuildStatus): void {
    if (this.live) this.draw()
    else if (!this.quiet)
      this.write(
        `${row.name}: ${row.state === 'running' ? row.phase : `${row.state}${timeOf(row, ' in ')}${row.remark ? ` (${row.remark})` : ''}`}\n`,
      )
  }

  /** Prints text above the live lines. */
  write(text: string | Buffer, stream = this.stream): void {
    this.erase()
    stream.write(text)
  }

  close(closing: string[]): void {
    clearInterval(this.timer)
    this.erase()
    if (this.quiet) return
    if (this.live) this.stream.write(this.lines(this.rows).join(''))
    const count = (state: BuildStatus['state']) => this.rows.filter((row) => row.state === state).length
    const others = (['failed', 'skipped'] as const).flatMap((state) =>
      count(state) > 0 ? [`, ${count(state)} ${state}`] : [],
    )
    if (closing.length > 0) this.stream.write(`${closing.join('\n')}\n\n`)
    this.stream.write(`${count('ok')} of ${this.rows.length} builds ok${others.join('')}\n`)
  }

  private lines(rows: BuildStatus[], width = Infinity): string[] {
    const colors = { waiting: 'dim', running: 'bold', ok: 'green', failed: 'red', skipped: 'yellow' } as const
    const cells = rows.map((row) => [
      row.name,
      row.state === 'running' ? (row.phase ?? '') : row.state,
      timeOf(row),
      (row.state === 'running' ? row.progress : row.remark) ?? '',
    ])
    return columns(cells).map(
      (line, at) => `${paint(this.stream, colors[rows[at]!.state], line.slice(0, width))}\n`,
    )
  }

  private draw(): void {
    const room = Math.max((this.stream.rows || 24) - 2, 1)
    const shown =
      this.rows.length <= room ? this.rows : this.rows.filter((row) => row.state === 'running').slice(0, room)
    // A line that wrapped could not be erased.
    this.write(this.lines(shown, (this.stream.columns || 80) - 1).join(''))
    this.drawn = shown.length
  }

  private erase(): void {
    if (this.drawn > 0) this.stream.write(`\x1b[${this.drawn}A\x1b[J`)
    this.drawn = 0
  }
}

function timeOf({ started, seconds }: BuildStatus, before = ''): string {
  const time = seconds ?? (started && (performance.now() - started) / 1000)
  return time ? `${before}${time.toFixed(1)} s` : ''
}
