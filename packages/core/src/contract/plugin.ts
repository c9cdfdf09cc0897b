import type { MockRequest } from '../define/request.ts'

// What the core and @mockdock/openapi say to each other.

export interface OpenApiOptions {
  /** The document, from the project root. */
  file: string
  /** Goes before every path. Default: the path of the first server, or `basePath`. */
  prefix?: string
  /** Answer a request that breaks the contract with a 422. Default `false`. */
  validateRequests?: boolean
  /** Warn when a hand-written mock returns what the contract does not allow. Default `true`. */
  validateResponses?: boolean
}

export type ContractSettings = Omit<OpenApiOptions, 'file'>

export interface ContractResponse {
  status: number
  headers: Record<string, string>
  body: string | undefined
}

export interface ContractOperation {
  method: string
  /** In path-to-regexp syntax, with the prefix. */
  url: string
  /** As the document writes it. */
  path: string
  /** The names of its examples. */
  scenes: string[]
  answer(request: MockRequest, scene?: string): ContractResponse | Promise<ContractResponse>
  /** How a response departs from the contract: one line for each place. */
  check(status: number, contentType: string, body: string): Promise<string[]>
}

export interface DocumentSource {
  file: string
  root: unknown
  /** Reads another local file, and watches it. Throws when it cannot be read. */
  read(specifier: string, from: string): { file: string; root: unknown }
  /** `near` is text to look for in `file`, for its line. */
  report(level: 'warn' | 'error', message: string, file: string, near?: string): void
  orderByAccept(types: readonly string[], accept: string | undefined): string[]
}

export interface OpenApiPlugin {
  /** Throws when the document is not OpenAPI at all. */
  readOperations(source: DocumentSource, settings: ContractSettings): ContractOperation[]
  /** Several times as fast as the core's parser, which counts at the size of these documents. */
  parseLargeYaml(source: string, readLongNumber?: (written: string) => unknown): unknown
}
