import { extname } from 'node:path'
import { SourceError, type CompiledModule } from '../run/module-source.ts'
import { parseCsv } from './parse-csv.ts'
import { parseJson } from './parse-json.ts'
import { parseYaml } from './parse-yaml.ts'

const PARSERS = new Map<string, (source: string, file: string) => unknown>([
  ['.json', parseJson],
  ['.json5', parseJson],
  ['.jsonc', parseJson],
  ['.yaml', parseYaml],
  ['.yml', parseYaml],
  ['.csv', parseCsv],
  ['.tsv', parseCsv],
])

/** A module that exports a data file's value, or any other file's text. */
export function compileData(file: string, source: string): CompiledModule {
  const parse = PARSERS.get(extname(file).toLowerCase())
  const value = parse ? parse(source, file) : source
  try {
    return { code: JSON.stringify(value) ?? '', isData: true, source, imports: [], requires: [] }
  } catch {
    throw new SourceError('an anchor is used inside its own value, which JSON cannot hold.', file)
  }
}
