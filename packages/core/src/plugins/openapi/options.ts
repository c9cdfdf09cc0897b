import {
  aBoolean,
  anything,
  aString,
  checkFields,
  isRecord,
  rule,
  type FieldIssues,
} from '../../base/field-rules.ts'

const DEEDS = ['list', 'read', 'create', 'replace', 'update', 'delete', 'action', 'signIn', 'me'] as const

/** What an operation does, where the document's structure has misled. */
export interface OperationRole {
  /** Default: `action` with `set`, or else what it was taken for. */
  does?: (typeof DEEDS)[number]
  /** The collection that it acts on, by its schema's name. Default: that of its path. */
  schema?: string
  /** The field that its parameter names a row by. Default: the field of that name, or the id. */
  key?: string
  /** The fields that an action sets. Default: the flag or status that its path names. */
  set?: Record<string, unknown>
}

export interface OpenApiOptions {
  /** The document, from the project root, or its `http(s)` URL. */
  file: string
  /** Sent when the URL is fetched, to its origin only. Default: none. */
  headers?: Record<string, string | undefined>
  /** How long fetching the URL may take, in milliseconds. Default `10000`. */
  timeout?: number
  /** Goes before every path. Default: the path of the first server, or `basePath`. */
  prefix?: string
  /** Keep rows, so that what is written can be read back. Default `true`. */
  state?: boolean
  /** By `operationId`, or as `'POST /boats/{id}/sink'`. `false` gives one a fixed answer. Default: none. */
  operations?: Record<string, OperationRole | false>
  /** Answer a request that breaks the contract with a 422, or lacks a credential with a 401. Default `false`. */
  validateRequests?: boolean
  /** Warn when a hand-written mock returns what the contract does not allow. Default `true`. */
  validateResponses?: boolean
}

export type ContractSettings = Omit<OpenApiOptions, 'file' | 'headers' | 'timeout'>

declare module '../../model/options.ts' {
  interface MockServerPluginOptions {
    /** OpenAPI documents, as paths or URLs, whose every operation answers. Needs `@mockdock/openapi`. Default: none. */
    openapi?: string | OpenApiOptions | (string | OpenApiOptions)[]
  }
}

export function isDocumentUrl(file: OpenApiOptions['file']): boolean {
  return /^https?:\/\//i.test(file)
}

const OPENAPI_RULES = {
  file: aString,
  headers: anything,
  timeout: rule(
    'a number of milliseconds',
    (value) => typeof value === 'number' && value > 0 && value < 2 ** 31,
  ),
  prefix: aString,
  state: aBoolean,
  operations: rule('an object with a key for each operation', isRecord),
  validateRequests: aBoolean,
  validateResponses: aBoolean,
}

const ROLE_RULES = {
  does: rule(`one of ${DEEDS.join(', ')}`, (value) => (DEEDS as readonly unknown[]).includes(value)),
  schema: aString,
  key: aString,
  set: rule('an object of fields', isRecord),
}

/** Its messages show no value, since headers and URLs hold secrets. */
export function checkDocument(given: unknown, issues: FieldIssues): void {
  const { file, headers } = isRecord(given) ? given : { file: given, headers: undefined }
  if (typeof file !== 'string' || (isDocumentUrl(file) && !URL.canParse(file))) {
    issues.invalid.push(
      'an invalid openapi: it must be a path, a URL, { file } with one of them, or a list of these.',
    )
    return
  }
  const isText = (value: unknown): boolean => value === undefined || typeof value === 'string'
  if (
    headers != null &&
    !(isRecord(headers) && !(Symbol.iterator in headers) && Object.values(headers).every(isText))
  )
    issues.invalid.push('an invalid openapi.headers: it must be a plain object of strings.')
  if (!isRecord(given)) return
  checkFields(given, OPENAPI_RULES, 'option', 'openapi.', issues)
  for (const [name, role] of Object.entries(isRecord(given.operations) ? given.operations : {})) {
    const place = `openapi.operations[${JSON.stringify(name)}]`
    if (isRecord(role)) checkFields(role, ROLE_RULES, 'option', `${place}.`, issues)
    else if (role !== false)
      issues.invalid.push(
        `an invalid ${place}: it must be false, or such as { does: 'create', schema: 'Boat' }.`,
      )
  }
}
