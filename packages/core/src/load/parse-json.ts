import JSON5 from 'json5'
import { messageOf } from '../log/show-value.ts'
import { SourceError } from '../run/module-source.ts'

/** Reads JSON, with the comments and trailing commas that people leave in it. An empty file is `undefined`. */
export function parseJson(source: string, file: string): unknown {
  try {
    return JSON.parse(source)
  } catch {}
  if (source.replace(/\/\/.*|\/\*[^]*?\*\//g, '').trim() === '') return undefined
  try {
    return JSON5.parse(source)
  } catch (error) {
    const { lineNumber = 1, columnNumber = 1 } = error as { lineNumber?: number; columnNumber?: number }
    const message = messageOf(error).replace(/^JSON5: | at \d+:\d+$/g, '')
    const position = { line: lineNumber, column: Math.max(0, columnNumber - 1) }
    throw new SourceError(`the JSON has a syntax error: ${message}.`, file, source, position)
  }
}
