import JSON5 from 'json5'
import { noteDigits, parseKeepingDigits } from '../../base/json/exact-json.ts'
import { hasLongRun } from '../../base/json/number-spelling.ts'
import { messageOf } from '../../base/show-value.ts'
import { SourceError } from '../../base/source-error.ts'
import { nameCharacter } from './invisible-characters.ts'

function parseJson5(source: string): unknown {
  try {
    const rounded: unknown = JSON5.parse(source)
    return hasLongRun(source) ? noteDigits(source, rounded, JSON5.parse) : rounded
  } finally {
    // The parser holds on to its last text and value, at ten times the file's size.
    JSON5.parse('0')
  }
}

/** Reads JSON, with the comments and trailing commas that people leave in it. An empty file is `undefined`. */
export function parseJson(source: string, file: string): unknown {
  try {
    return parseKeepingDigits(source)
  } catch {}
  if (source.replace(/\/\/.*|\/\*[^]*?\*\//g, '').trim() === '') return undefined
  try {
    return parseJson5(source)
  } catch (error) {
    const { lineNumber = 1, columnNumber = 1 } = error as { lineNumber?: number; columnNumber?: number }
    const message = messageOf(error)
      .replace(/^JSON5: | at \d+:\d+$/g, '')
      .replace(/^invalid character '(.+)'$/su, (plain, shown: string) => {
        // The parser writes a control character as its escape.
        const character = shown.length > 1 && shown[0] === '\\' ? JSON5.parse<string>(`'${shown}'`) : shown
        return /[!-~\r\n]/.test(character) ? plain : `${nameCharacter(character)} cannot stand here`
      })
    const position = { line: lineNumber, column: Math.max(0, columnNumber - 1) }
    throw new SourceError(`the JSON has a syntax error: ${message}.`, file, source, position)
  }
}
