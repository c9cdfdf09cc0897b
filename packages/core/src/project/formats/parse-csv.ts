import { createRequire } from 'node:module'
import type * as Csv from 'csv-parse/sync'
import { messageOf } from '../../base/show-value.ts'
import { SourceError } from '../../base/source-error.ts'
import { parseAsItLooks } from './invisible-characters.ts'

const require = createRequire(import.meta.url)

const DELIMITERS = [',', ';', '\t', '|']

/** The one that the header uses most, outside quotes. */
function delimiterOf(text: string): string {
  const header = /^.*[^\s,;|].*$/m.exec(text.replace(/"[^"]*"/g, 'x'))?.[0] ?? ''
  return DELIMITERS.toSorted((a, b) => header.split(b).length - header.split(a).length)[0]!
}

function readRows(source: string, file: string): Record<string, string>[] {
  const fail = (message: string, line: number): never => {
    throw new SourceError(message, file, source, { line, column: 0 })
  }
  // Excel may name the delimiter on a first line of its own.
  const [hint = '', stated] = /^"?sep=(.)"?(?=[\r\n])/i.exec(source) ?? []
  const text = source.slice(hint.length).replace(/\r\n?/g, '\n')
  let rows: { record: string[]; info: { lines: number } }[]
  try {
    rows = (require('csv-parse/sync') as typeof Csv).parse(text, {
      delimiter: stated ?? delimiterOf(text),
      info: true,
      trim: true,
      relax_quotes: true,
      relax_column_count: true,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
    }) as unknown as typeof rows
  } catch (error) {
    return fail(`the CSV cannot be read: ${messageOf(error)}.`, (error as { lines?: number }).lines ?? 1)
  }

  const [header, ...records] = rows
  const names = header?.record ?? []
  const repeated = names.find((name, index) => name !== '' && names.indexOf(name) !== index)
  if (repeated) fail(`the CSV has two columns named "${repeated}". Rename one.`, header!.info.lines)
  return records.map(({ record, info }) => {
    const stray = record.findIndex((cell, index) => cell !== '' && !names[index])
    if (stray !== -1) {
      fail(
        `cell ${stray + 1} ("${record[stray]}") has no column name. The first row must be the header, and a cell that holds the delimiter needs quotes.`,
        info.lines,
      )
    }
    return Object.fromEntries(
      names.flatMap((name, index) => (name === '' ? [] : [[name, record[index] ?? '']])),
    )
  })
}

/** The rows of a CSV file, as objects by its header. Cells stay text, so `007` survives. */
export function parseCsv(source: string, file: string): Record<string, string>[] {
  return parseAsItLooks(source, file, (text) => readRows(text, file))
}
