import { extname } from 'node:path'
import type { OpenApiPlugin } from '../../model/contract.ts'
import { stringifyJson } from '../../base/json/exact-json.ts'
import { hasLongRun } from '../../base/json/number-spelling.ts'
import { formOf } from '../modules/file-forms.ts'
import { SourceError, type CompiledModule } from '../modules/module-source.ts'
import { parseCsv } from './parse-csv.ts'
import { parseJson } from './parse-json.ts'
import { parseYaml } from './parse-yaml.ts'
import { readLongNumber } from './yaml-digits.ts'
import { expandsTooFar } from './yaml-expansion.ts'

const PARSERS = new Map<string, (source: string, file: string) => unknown>([
  ['.json', parseJson],
  ['.json5', parseJson],
  ['.jsonc', parseJson],
  ['.yaml', parseYaml],
  ['.yml', parseYaml],
  ['.csv', parseCsv],
  ['.tsv', parseCsv],
])

const LARGE_YAML = 64 * 1024

/** Any fault is left for our own parser to meet and explain. */
function quickly(openApi: OpenApiPlugin, source: string): unknown {
  try {
    const value = openApi.parseLargeYaml(source, hasLongRun(source) ? readLongNumber : undefined)
    return expandsTooFar(value, source) ? undefined : value
  } catch {
    return undefined
  }
}

/** A module that exports a data file's value, or any other file's text. */
export function compileData(file: string, source: string, openApi?: OpenApiPlugin): CompiledModule {
  const form = formOf(file)
  if (form) {
    const code = form === 'empty' ? '{}' : JSON.stringify(source)
    return { code, isData: true, source: '', imports: [], requires: [] }
  }
  const parse = PARSERS.get(extname(file).toLowerCase())
  const quick =
    openApi && parse === parseYaml && source.length > LARGE_YAML ? quickly(openApi, source) : undefined
  const value = quick ?? (parse ? parse(source, file) : source)
  try {
    return { code: stringifyJson(value) ?? '', isData: true, source, imports: [], requires: [] }
  } catch {
    throw new SourceError('an anchor is used inside its own value, which JSON cannot hold.', file)
  }
}
