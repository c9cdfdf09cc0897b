// What the core and @mockdock/graphql know of each other.
import type { Eventually } from '../../base/eventually.ts'
import type { RowType, Store } from '../../sources/rows/collection.ts'
import type { GraphqlError, GraphqlRequest, GraphqlResolvers } from './define-graphql.ts'

/** The `graphql` option's files as one text. It is plain JSON, so a build carries it in place of them. */
export interface SchemaData {
  sdl: string
  hasSubscriptions: boolean
}

/** SDL, or the JSON of an introspection result. */
export interface SchemaSource {
  /** As messages show it. */
  name: string
  text: string
}

/** What a client sends for one operation. */
export interface OperationParams {
  query?: string | undefined
  operationName?: string | undefined
  variables?: Record<string, unknown> | undefined
  extensions?: Record<string, any> | undefined
}

/** With no `data`, the request was refused before anything ran. */
export interface GraphqlResult {
  data?: unknown
  errors?: readonly GraphqlError[] | undefined
  extensions?: unknown
}

export type Results = AsyncIterableIterator<GraphqlResult>

export interface Execution {
  request: GraphqlRequest
  store: Store
  /** Stands for the rows' lifetime, and keys whatever lasts as long. */
  state: object
  /** The first that has a field resolves it. */
  resolvers: readonly GraphqlResolvers[]
  /** A mock's `data`, or for a subscription one for each event. */
  data?: unknown
  /** Logs a fault of the mock or of a resolver. */
  report(this: void, error: unknown): void
}

export interface Operation {
  name?: string | undefined
  /** The name, or else the first field. */
  label?: string | undefined
  kind?: 'query' | 'mutation' | 'subscription'
  /** Why it cannot be run. */
  errors?: readonly GraphqlError[]
  run?(this: void, execution: Execution): Eventually<GraphqlResult | Results>
}

/** The part of a `ws` socket that the page has too. */
export interface Socket {
  readonly protocol: string
  send(text: string): void
  close(code?: number, reason?: string): void
  on(event: string, listener: (...args: any[]) => void): unknown
}

export interface GraphqlSchema {
  /** Parses and validates, once for each text. */
  prepare(query: string, operationName: string | undefined): Operation
  rowType(this: void, name: string): RowType | undefined
  /** Each reads on from "a resolver for ". */
  faultsIn(resolvers: GraphqlResolvers): string[]
  /** Speaks graphql-ws. `run` answers each operation. */
  serve(socket: Socket, run: (params: OperationParams, connectionParams: unknown) => Results): void
}

export interface GraphqlTools {
  nearestName(this: void, typed: string, names: Iterable<string>): string | undefined
}

export interface GraphqlLibrary {
  readonly INTROSPECTION_QUERY: string
  /** Each message starts with its file and line. With no data, there is a fault. */
  compileSchema(sources: readonly SchemaSource[]): { data?: SchemaData; faults: string[] }
  openSchema(data: SchemaData, tools: GraphqlTools): GraphqlSchema
}
