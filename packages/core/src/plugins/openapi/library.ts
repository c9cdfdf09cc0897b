import type { MockRequest } from '../../model/request.ts'
import type { Store } from '../../sources/rows/collection.ts'
import type { RowTypes } from '../../sources/rows/row-registry.ts'
import type { ContractSettings } from './options.ts'

export type { OperationRole } from './options.ts'

// What the core and @mockdock/openapi say to each other.

export interface ContractResponse {
  status: number
  headers: Record<string, string>
  body: string | Uint8Array | undefined
}

export interface ContractOperation {
  method: string
  /** In path-to-regexp syntax, with the prefix. */
  url: string
  /** As the document writes it. */
  path: string
  /** What its url cannot say about the path's parameters. */
  takes?: (params: MockRequest['params']) => boolean
  /** Set where only a query in the path, as in `/{bucket}?acl`, tells it from another. */
  takesQuery?: (query: MockRequest['query']) => boolean
  /** Whether it answers with a file or a page, which a tag or a link may ask for. */
  givesFile: boolean
  /** The names of its examples. */
  scenes: string[]
  /** Its lowest 2xx. */
  status: number
  /** What it was taken for, such as "creates a Boat". */
  describe(this: void): string | undefined
  answer(request: MockRequest, store: Store, scene?: string): ContractResponse | Promise<ContractResponse>
  /** How a response departs from the contract: one line for each place. */
  check(status: number, contentType: string, body: string): Promise<string[]>
}

export interface Contract {
  operations: ContractOperation[]
  rowTypes: RowTypes
}

/** A file of a multipart request. */
export interface UploadedPart {
  filepath: string
  size: number
  originalFilename: string | null
}

/** A larger part is taken for a file, and not read. */
export const MAX_CHECKED_PART = 10 * 1024 * 1024

/** JSON that keeps the digits of long numbers. */
export interface ExactJson {
  parse(text: string): unknown
  stringify(value: unknown): string | undefined
  /** A field's value; a long number comes as a BigInt or a boxed number. */
  exactAt(holder: object, key: string | number): unknown
  /** Gives the fields of `to` the digits that they have in `from`. */
  carryDigits<Target extends object>(from: object, to: Target): Target
}

export interface DocumentSource {
  file: string
  root: unknown
  /** Reads another file. When it cannot, it throws a reason that reads on from `the $ref "x", `. */
  read(specifier: string, from: string): { file: string; root: unknown }
  /** `near` is text to look for in `file`, for its line. */
  report(level: 'warn' | 'error', message: string, file: string, near?: string): void
  json: ExactJson
  /** Nothing when the file is too large to check, or was not kept. */
  readUpload(part: UploadedPart): Promise<string | undefined>
  orderByAccept(types: readonly string[], accept: string | undefined): string[]
}

export interface OpenApiLibrary {
  /** Throws when the document is not OpenAPI at all. */
  readContract(source: DocumentSource, settings: ContractSettings): Contract
}
