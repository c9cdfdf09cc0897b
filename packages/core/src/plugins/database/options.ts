import { aBoolean, aString, isRecord, rule, type Rule } from '../../base/field-rules.ts'

export interface DatabaseOptions {
  /** A json-server database, from the project root: JSON, JSON5, YAML, or code that exports one. */
  file: string
  /** Goes before every path, such as `'/api'`. Default: none. */
  prefix?: string
  /** Write changes to the file, which must be JSON or JSON5. Default `false`. */
  persist?: boolean
}

/** How one database is served. */
export interface DatabaseSettings {
  /** Empty, or with a slash before it and none after. */
  prefix: string
  /** Whether its file is run, and not read. */
  isCode: boolean
}

const isFileName = (file: unknown): boolean => typeof file === 'string' && /^(?!https?:\/\/)./i.test(file)

function isDatabase(value: unknown): boolean {
  if (!isRecord(value)) return isFileName(value)
  return isFileName(value.file) && (value.persist !== true || /\.json[5c]?$/i.test(value.file as string))
}

export const DATABASE_RULE: Rule = {
  ...rule(
    'the path of a file or { file, prefix, persist }, and with persist a .json or .json5 file',
    isDatabase,
  ),
  fields: { file: aString, prefix: aString, persist: aBoolean },
}

export function databaseOptionsOf(given: string | DatabaseOptions): Required<DatabaseOptions> {
  const { file, prefix, persist }: DatabaseOptions = typeof given === 'string' ? { file: given } : given
  return {
    file,
    prefix: `/${prefix ?? ''}`.replace(/^\/+/, '/').replace(/\/+$/, ''),
    persist: persist ?? false,
  }
}

declare module '../../model/options.ts' {
  interface MockServerPluginOptions {
    /** A json-server database, such as `'./db.json'`, whose every list and object answers. Default: none. */
    database?: string | DatabaseOptions
  }
}
