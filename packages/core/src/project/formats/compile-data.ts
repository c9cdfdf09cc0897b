import { extname } from 'node:path'
import { stringifyJson } from '../../base/json/exact-json.ts'
import { formOf } from '../modules/file-forms.ts'
import type { CompiledModule } from '../modules/module-source.ts'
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

/** A data file's value, or any other file's text. */
export function parseData(file: string, source: string): unknown {
  const parse = PARSERS.get(extname(file).toLowerCase())
  return parse ? parse(source, file) : source
}

/** A module that exports a data file's value, or any other file's text. */
export function compileData(file: string, source: string): CompiledModule {
  const form = formOf(file)
  if (form) {
    const code = form === 'empty' ? '{}' : JSON.stringify(source)
    return { code, isData: true, source: '', imports: [], requires: [] }
  }
  return {
    code: stringifyJson(parseData(file, source)) ?? '',
    isData: true,
    source,
    imports: [],
    requires: [],
  }
}
