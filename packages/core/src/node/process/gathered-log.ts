// Not the global, which a test's fake timers replace.
import { setImmediate } from 'node:timers'
import type { LogSink } from '../../base/logger.ts'

/** One list for the process, so that the lines of several servers stay in order too. */
let held: { sink: LogSink; text: string }[] = []

/** Writes the lines that are being held. */
export function flushLog(): void {
  if (held.length === 0) return
  const blocks = held
  held = []
  process.off('exit', flushLog)
  for (const { sink, text } of blocks) sink.info(text)
}

function hold(sink: LogSink, line: string): void {
  const last = held.at(-1)
  if (last?.sink === sink) return void (last.text += `\n${line}`)
  held.push({ sink, text: line })
  if (last) return
  setImmediate(flushLog)
  process.on('exit', flushLog)
}

/**
 * Writing a line takes a third as long as answering a mock. So the lines of the requests that end in one
 * turn of the event loop go out together, at its end or ahead of any other line.
 */
export function gatherRequestLines(sink: LogSink): LogSink {
  if (sink.labelsEachCall) return sink
  const inOrder = (level: 'info' | 'warn' | 'error') => (line: string) => {
    flushLog()
    sink[level](line)
  }
  return {
    info: inOrder('info'),
    warn: inOrder('warn'),
    error: inOrder('error'),
    request: (line) => hold(sink, line),
  }
}
