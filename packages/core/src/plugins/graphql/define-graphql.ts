import type { AddedGraphqlMock } from '../../model/api-types.ts'
import { defineMock } from '../../model/define-mock.ts'
import type { Expected, MockHttpItem, MockValidator } from '../../model/mock.ts'
import type { MockRequest } from '../../model/request.ts'

type Fields = Record<string, any>

export type GraphqlRequest<Variables = Fields> = MockRequest & {
  operationName: string | undefined
  variables: Variables
  /** What a graphql-ws client sent when it connected. */
  connectionParams?: Fields
}

/** A parsed operation. A `TypedDocumentNode` also carries its types. */
export interface GraphqlDocument<Data = Fields, Variables = Fields> {
  definitions: readonly { kind: string }[]
  __apiType?: (variables: Variables) => Data
}

export interface GraphqlError {
  message: string
  path?: readonly (string | number)[]
  locations?: readonly { line: number; column: number }[]
  extensions?: Fields
}

type Some<Value> = Value extends readonly (infer Item)[]
  ? readonly Some<Item>[]
  : Value extends object
    ? { [Name in keyof Value]?: Some<Value[Name]> }
    : Value
type FromOperation<Value, Variables, More = never> =
  | Value
  | ((request: GraphqlRequest<Variables>) => Value | Promise<Value> | More)
/** An object with no call signature, so that a function is typed as one. */
type DataOf<Data> = string extends keyof Data ? { [name: string]: unknown } : Some<Data>

export interface GraphqlStep<Data = Fields, Variables = Fields> extends Pick<
  MockHttpItem,
  'status' | 'headers' | 'cookies' | 'delay' | 'error' | 'throttle'
> {
  /** With a schema, fields that it leaves out are made. A subscription's generator yields one for each event. */
  data?: FromOperation<DataOf<Data> | null, Variables, AsyncIterable<DataOf<Data>> | Iterable<DataOf<Data>>>
  /** Without `data`, that is `null`. Default: none. */
  errors?: FromOperation<readonly GraphqlError[] | undefined, Variables>
  /** Default: none. */
  extensions?: FromOperation<{ [name: string]: unknown } | undefined, Variables>
}

export interface ResolverOptions extends Pick<MockHttpItem, 'enabled' | 'name' | 'scene'> {
  /** Default: the `graphql` option's, or `'/graphql'`. */
  url?: string
}

export interface GraphqlMock<Data = Fields, Variables = Fields>
  extends GraphqlStep<Data, Variables>, ResolverOptions, Pick<MockHttpItem, 'log' | 'loop'> {
  /** Conditions on the request. Default: none. */
  validator?:
    | (MockValidator & { variables?: { [Name in keyof Variables]?: Expected } })
    | ((request: GraphqlRequest<Variables>) => unknown)
  /** One step a call, each laid over the mock's own fields. The last repeats. Default: none. */
  sequence?: readonly GraphqlStep<Data, Variables>[]
}

type Resolver = (parent: any, args: any, request: GraphqlRequest, info: any) => unknown

/** By type, then by field. A subscription's function yields the field's values. */
export type GraphqlResolvers = Record<
  string,
  Record<string, Resolver | { subscribe: Resolver; resolve?: Resolver }>
>

function nameIn(document: GraphqlDocument<any, any>): unknown {
  const found = document?.definitions?.find(({ kind }) => kind === 'OperationDefinition')
  // Anything else is reported with the mock's other faults.
  return (found as { name?: { value: string } } | undefined)?.name?.value ?? ''
}

/** Answers one GraphQL operation, given by its name or its document. */
export function defineGraphql<Data = Fields, Variables = Fields>(
  operation: string | GraphqlDocument<Data, Variables>,
  mock: NoInfer<GraphqlMock<Data, Variables>> = {},
): MockHttpItem & AddedGraphqlMock {
  const graphql = typeof operation === 'string' ? operation : nameIn(operation)
  return defineMock({ ...mock, graphql } as unknown as MockHttpItem) as MockHttpItem & AddedGraphqlMock
}

/** Replaces single fields of the `graphql` option's schema. */
export function defineResolvers(resolvers: GraphqlResolvers, options: ResolverOptions = {}): MockHttpItem {
  return defineMock({ ...options, resolvers } as unknown as MockHttpItem)
}
