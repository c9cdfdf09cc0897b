import { aBoolean, aString, isRecord, rule, type Rule } from '../../base/field-rules.ts'

export interface DatabaseOptions {
  /** A json-server database, from the project root: JSON, JSON5, YAML, or code that exports one. */
  file: string
  /** Goes before every path, such as `'/api'`. Default: none. */
  prefix?: string
  /** Write changes to the file, which must be JSON or JSON5. Default `false`. */
  persist?: boolean
  /** The field that names a row, in every list. Default `'id'`. */
  idKey?: string
  /** What follows `post` in the field that points to a row of `posts`. Default `'Id'`. */
  foreignKeySuffix?: string
}

export type KeyNames = Required<Pick<DatabaseOptions, 'idKey' | 'foreignKeySuffix'>>

export const DEFAULT_KEYS: KeyNames = { idKey: 'id', foreignKeySuffix: 'Id' }

/** How one database is served. */
export interface DatabaseSettings {
  /** Empty, or with a slash before it and none after. */
  prefix: string
  /** Whether its file is run, and not read. */
  isCode: boolean
  keys: KeyNames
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
  fields: {
    file: aString,
    prefix: aString,
    persist: aBoolean,
    idKey: rule('the name of a field', (name) => typeof name === 'string' && name !== ''),
    foreignKeySuffix: aString,
  },
}

export function databaseOptionsOf(given: string | DatabaseOptions): Required<DatabaseOptions> {
  const { file, prefix, persist, idKey, foreignKeySuffix }: DatabaseOptions =
    typeof given === 'string' ? { file: given } : given
  return {
    file,
    prefix: `/${prefix ?? ''}`.replace(/^\/+/, '/').replace(/\/+$/, ''),
    persist: persist ?? false,
    idKey: idKey ?? DEFAULT_KEYS.idKey,
    foreignKeySuffix: foreignKeySuffix ?? DEFAULT_KEYS.foreignKeySuffix,
  }
}

declare module '../../model/options.ts' {
  interface MockServerPluginOptions {
    /** A json-server database, such as `'./db.json'`, whose every list and object answers. Default: none. */
    database?: string | DatabaseOptions
  }
}
