import type { OutgoingHttpHeaders } from 'node:http'
import { defineMock } from '../../model/define-mock.ts'
import type { Delay, MockHttpItem, MockValidator } from '../../model/mock.ts'
import type { ExtraRequest, MockRequest } from '../../model/request.ts'

// These types read the `paths` that openapi-typescript writes.

const METHODS = ['get', 'put', 'post', 'delete', 'patch', 'head', 'options'] as const

type At<Holder, Key> = Key extends keyof Holder ? NonNullable<Holder[Key]> : never
type Eventual<Value> = Value | Promise<Value>

/** A URL holds text, whatever the schema says. A list of one comes as that one. */
type AsText<Value> = Value extends readonly (infer Item)[]
  ? AsText<Item> | AsText<Item>[]
  : Value extends string
    ? Value
    : Value extends boolean
      ? `${Value}`
      : string
type ParametersIn<Operation, Place, Declared = At<At<Operation, 'parameters'>, Place>> = [Declared] extends [
  never,
]
  ? {}
  : { [Name in keyof Declared]: AsText<NonNullable<Declared[Name]>> }

type ContentOf<Holder, Content = At<Holder, 'content'>> = [Content] extends [never]
  ? undefined
  : Content[keyof Content]

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type ToNumber<Text> = Text extends `${infer Code extends number}` ? Code : never
type CodesOf<Key> = Key extends number
  ? Key
  : Key extends `${infer First}XX`
    ? ToNumber<`${First}${Digit}${Digit}`>
    : Key extends 'default'
      ? number
      : ToNumber<Key>
type StatusOf<Operation> = CodesOf<keyof At<Operation, 'responses'>>

/** The exact code, else its range, else the default. */
type ResponseFor<Responses, Status extends number> = Status extends keyof Responses
  ? Responses[Status]
  : `${Status}` extends `${infer First}${string}`
    ? `${First}XX` extends keyof Responses
      ? Responses[`${First}XX`]
      : At<Responses, 'default'>
    : never
type BodyFor<Operation, Status extends number> = ContentOf<ResponseFor<At<Operation, 'responses'>, Status>>
type SuccessBody<
  Operation,
  Responses = At<Operation, 'responses'>,
  Key = Extract<keyof Responses, 200 | 201 | 202 | 203 | 206 | 207 | '2XX'>,
> = ContentOf<At<Responses, [Key] extends [never] ? 'default' : Key>>

/** A request to one operation. */
export type ApiRequest<Operation> = Omit<MockRequest, keyof ExtraRequest> &
  Omit<ExtraRequest, 'params' | 'query' | 'body'> & {
    params: ParametersIn<Operation, 'path'>
    query: ParametersIn<Operation, 'query'>
    body: ContentOf<At<Operation, 'requestBody'>>
  }

type FromRequest<Value, Operation> = Value | ((request: ApiRequest<Operation>) => Eventual<Value>)
type DeepPatch<Value> = Value extends readonly unknown[]
  ? Value
  : Value extends object
    ? { [Name in keyof Value]?: DeepPatch<Value[Name]> | null }
    : Value
type Conditions<Declared> = { [Name in keyof Declared]?: NonNullable<MockValidator['query']>[string] }
type Step<Operation, Status = StatusOf<Operation>> =
  | (Status extends number
      ? { status: Status; body?: FromRequest<BodyFor<Operation, Status>, Operation>; delay?: Delay }
      : never)
  | { status?: undefined; body?: FromRequest<SuccessBody<Operation>, Operation>; delay?: Delay }

/** A mock of one operation. With no `status`, its body is that of a success. */
export interface ApiMock<Operation, Status extends number = never> extends Omit<
  MockHttpItem,
  'url' | 'method' | 'status' | 'body' | 'patch' | 'validator' | 'sequence' | 'delay' | 'headers'
> {
  /** One that the operation declares. Default: its lowest 2xx. */
  status?: Status
  /** Default: the contract's answer, unless there is a `status`. */
  body?: NoInfer<
    | FromRequest<[Status] extends [never] ? SuccessBody<Operation> : BodyFor<Operation, Status>, Operation>
    | ((request: ApiRequest<Operation>) => Eventual<Response>)
  >
  /** Changes the contract's answer: a JSON Merge Patch, or a function. Default: none. */
  patch?:
    | DeepPatch<SuccessBody<Operation>>
    | ((
        body: SuccessBody<Operation>,
        request: ApiRequest<Operation>,
      ) => Eventual<SuccessBody<Operation> | void>)
  /** Conditions on the request. Default: none. */
  validator?:
    | (Omit<MockValidator, 'params' | 'query'> & {
        params?: Conditions<ParametersIn<Operation, 'path'>>
        query?: Conditions<ParametersIn<Operation, 'query'>>
      })
    | ((request: ApiRequest<Operation>) => unknown)
  /** One step a call. The last repeats. Default: none. */
  sequence?: readonly Step<Operation>[]
  /** Milliseconds to wait, or `[min, max]`. Default `0`. */
  delay?: FromRequest<Delay, Operation>
  /** Response headers. Default: none. */
  headers?: FromRequest<OutgoingHttpHeaders, Operation>
}

type PathsWith<Paths, Method> = {
  [Path in keyof Paths]: [At<Paths[Path], Method>] extends [never] ? never : Path
}[keyof Paths]

/** One function for each method, which takes a path as the document writes it. */
export type Api<Paths> = {
  [Method in (typeof METHODS)[number]]: <
    Path extends PathsWith<Paths, Method>,
    Status extends StatusOf<At<Paths[Path], Method>> & number = never,
  >(
    path: Path,
    mock: ApiMock<At<Paths[Path], Method>, Status>,
  ) => MockHttpItem
}

/** Holds the path of a mock that has yet to meet its document. */
export const API_PATH = Symbol.for('mockdock.api-path')

/** Makes mocks that the editor checks against an OpenAPI document, and that are served under its prefix. */
export function defineApi<Paths extends object>(): Api<Paths> {
  const definer = (method: string) => (path: string, mock: object) =>
    defineMock({
      ...mock,
      method,
      url: path.replace(/\{([^{}"]+)\}|:/g, (_, name?: string) => (name ? `:"${name}"` : '\\:')),
      [API_PATH]: path,
    } as MockHttpItem)
  return Object.fromEntries(METHODS.map((method) => [method, definer(method.toUpperCase())])) as Api<Paths>
}
