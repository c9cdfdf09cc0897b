const RANKS = { silent: 0, error: 1, warn: 2, info: 3, debug: 4 }
export type LogLevel = keyof typeof RANKS
export const LOG_LEVELS = Object.keys(RANKS)

/** Where lines go: the host's logger, or the console. */
export interface LogSink {
  info(line: string): void
  warn(line: string): void
  error(line: string): void
  /** For the line that each request gets. Default: `info`. */
  request?(line: string): void
  /** Whether it puts a label before the text of each call, so that two lines cannot share one. */
  labelsEachCall?: boolean
}

// Messages quote requests, which must not be able to drive the terminal.
// oxlint-disable-next-line no-control-regex
const CONTROL_CHARACTERS = /[\0-\x08\x0b-\x1f\x7f-\x9f]/g

export class Logger {
  readonly #sink: LogSink
  readonly #rank: number

  constructor(sink: LogSink, level: boolean | LogLevel) {
    this.#sink = sink
    this.#rank = RANKS[level === true ? 'info' : level === false ? 'error' : level]
  }

  /** This logger at a mock's own level, if it has one. */
  at(level: boolean | LogLevel | undefined): Logger {
    if (level === undefined || (level === true && this.shows('info'))) return this
    return new Logger(this.#sink, level)
  }

  shows(level: LogLevel): boolean {
    return this.#rank >= RANKS[level]
  }

  /** A notice is no fault, but only `silent` hides it: it says where a user's data has gone. */
  write(level: Exclude<LogLevel, 'silent'> | 'notice' | 'request', message: string): void {
    if (!this.shows(level === 'notice' ? 'error' : level === 'request' ? 'info' : level)) return
    // Later lines are indented, so that a quoted line break cannot pass for an entry of its own.
    const line = `[mockdock] ${message.replace(CONTROL_CHARACTERS, '').replaceAll('\n', '\n  ')}`
    if (level === 'request' && this.#sink.request) this.#sink.request(line)
    else this.#sink[level === 'warn' || level === 'error' ? level : 'info'](line)
  }
}
