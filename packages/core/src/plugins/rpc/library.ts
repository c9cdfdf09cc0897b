// What the core and @mockdock/rpc know of each other.
import type { Eventually } from '../../base/eventually.ts'
import type { Protocol } from '../../model/protocol.ts'
import type { RowType, Store } from '../../sources/rows/collection.ts'
import type { RpcRequest, RpcStep } from './define-rpc.ts'

/** The files of the `proto` option, compiled. It is plain JSON, so a build carries it in place of the files. */
export interface ProtoSet {
  /** A `FileDescriptorSet` in base64, with every import. */
  descriptors: string
  /** Another, of the types that an `Any` may hold though no file imports them, such as `google.rpc.BadRequest`. */
  commonTypes: string
  /** The methods to serve, each with its place, such as `protos/cart.proto:12`. */
  methods: Record<string, string>
}

export interface ProtoInput {
  /** The absolute paths of `.proto` files and descriptor sets. */
  files: string[]
  /** Where imports are looked for, in order, before the folders above the importing file. */
  includeDirs: string[]
  /** Gives undefined if there is no such file, as `readBytes` does. */
  readText(file: string): string | undefined
  readBytes(file: string): Uint8Array | undefined
  /** A file as messages show it, such as `protos/cart.proto`. */
  nameOf(file: string): string
}

export interface ProtoResult {
  set: ProtoSet
  /** `file` is absolute, and `message` starts with its name and line. */
  problems: { file: string; level: 'error' | 'warn'; message: string }[]
}

export interface RpcTools {
  /** The largest message, in bytes. */
  limit: number
  codeOf(this: void, code: unknown): number | undefined
  /** A field's value with all its digits, if it is a long number from a data file. */
  exactAt(this: void, holder: object, key: string | number): unknown
  /** Puts what `replace` returns in the place of each token of a JSON text, which need not be valid. */
  replaceTokens(this: void, text: string, replace: (token: string) => string | void): string
  nearestName(this: void, typed: string, names: Iterable<string>): string | undefined
  /** Whether a value meets a validator's conditions. */
  holds(this: void, actual: unknown, wanted: unknown): boolean
  /** Takes the place of the platform's, where that cannot wait. Nothing if the coding is not known. */
  decompress?(
    this: void,
    bytes: Uint8Array,
    coding: string,
    limit: number,
  ): Eventually<Uint8Array | undefined>
}

export interface RpcMethod {
  /** Such as `shop.v1.Cart/GetCart`. */
  name: string
  protocol: Protocol
  isClientStream: boolean
  /** What does not fit in a `body` or `details` that is no function. It reads on from "a mock with ". */
  faultIn(step: RpcStep): string | undefined
  /** A validator's `body` in the spelling that requests have. `warn` hears of fields that no request has. */
  wantedOf(wanted: unknown, warn: (issue: string) => void): unknown
  /** The body of the mock that answers when no other does. */
  fallback(this: void, request: RpcRequest, store: () => Store): unknown
  /** Set for reflection, which is Mockdock's own and never goes to a proxy. */
  isBuiltIn?: boolean
}

export interface RpcServices {
  /** By name. A method costs nothing until it is called. */
  methods: ReadonlyMap<string, RpcMethod>
  /** Of a message that standard methods store. */
  rowType(this: void, name: string): RowType | undefined
}

export interface RpcLibrary {
  openMethods(set: ProtoSet, tools: RpcTools): RpcServices
}
