import {
  aBoolean,
  anything,
  aString,
  checkFields,
  isRecord,
  rule,
  type FieldIssues,
} from '../../base/field-rules.ts'

export interface OpenApiOptions {
  /** The document, from the project root, or its `http(s)` URL. */
  file: string
  /** Sent when the URL is fetched, to its origin only. Default: none. */
  headers?: Record<string, string | undefined>
  /** How long fetching the URL may take, in milliseconds. Default `10000`. */
  timeout?: number
  /** Goes before every path. Default: the path of the first server, or `basePath`. */
  prefix?: string
  /** Answer a request that breaks the contract with a 422. Default `false`. */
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
  validateRequests: aBoolean,
  validateResponses: aBoolean,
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
  if (isRecord(given)) checkFields(given, OPENAPI_RULES, 'option', 'openapi.', issues)
}
