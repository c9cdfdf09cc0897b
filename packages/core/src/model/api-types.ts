// The JSON of the control API under /__mock/api/, shared by the server, the client and the page.

export type * from './draft-types.ts'

/** What a mock is made to do instead of what its file says. */
export interface MockOverride {
  enabled?: boolean
  status?: number
  /** Milliseconds. */
  delay?: number
  body?: unknown
  /** The media type of `body`. Default: the mock's own if the body fits it, or else JSON or text. */
  type?: string
}

/** One answer of an added mock. */
export interface AddedStep {
  status?: number
  headers?: Record<string, string | number | readonly string[]>
  body?: unknown
  /** Milliseconds, or `[min, max]`. */
  delay?: number | readonly [number, number]
  error?: {
    /** From 0 to 1. Default `0.5`. */
    probability?: number
    status?: number
    statusText?: string
    body?: unknown
    fault?: 'reset' | 'hang' | 'truncate'
  }
}

/** One answer of an added RPC mock. */
export interface AddedRpcStep extends Omit<AddedStep, 'status'> {
  /** A name such as `'not_found'`, or a number. */
  code?: string | number
  message?: string
  trailers?: AddedStep['headers']
}

/** An added mock for a method of the `proto` option, such as `shop.v1.Cart/GetCart`. */
export interface AddedRpcMock extends AddedRpcStep, Pick<AddedMock, 'validator'> {
  rpc: string
  sequence?: readonly AddedRpcStep[]
}

/** One answer of an added GraphQL mock. */
export interface AddedGraphqlStep extends Omit<AddedStep, 'body'> {
  data?: object | null
  errors?: readonly { message: string; [field: string]: unknown }[]
  extensions?: object
}

/** An added mock for the GraphQL operation of this name. */
export interface AddedGraphqlMock extends AddedGraphqlStep {
  graphql: string
  /** Default: the `graphql` option's, or `'/graphql'`. */
  url?: string
  validator?: AddedMock['validator'] & { variables?: object }
  sequence?: readonly AddedGraphqlStep[]
}

/** `POST mocks` takes one of these, or a list. The fields mean what they do in a mock file, but hold only JSON. */
export interface AddedMock extends AddedStep {
  url: string
  /** Default GET and POST. */
  method?: string | readonly string[]
  validator?: Partial<Record<'query' | 'params' | 'headers' | 'refererQuery', object>> & { body?: unknown }
  sequence?: readonly AddedStep[]
}

/** `GET sandboxes` gives a list of these, oldest first. */
export interface SandboxInfo {
  id: string
  /** Milliseconds since 1970. */
  createdAt: number
  lastUsedAt: number
}

export type MockSource =
  | 'code'
  | 'data'
  | 'route'
  | 'resource'
  | 'database'
  | 'contract'
  | 'proto'
  | 'graphql'
  | 'msw'
  | 'added'

/** `GET mocks` gives a list of these. */
export interface MockInfo {
  /** URL-safe. It stays the same while the file, method, url and scene do, and any validator that sets it apart. */
  id: string
  /** With `?lineage=true`. It stays with the mock through an edit that changes its id, until a reset or a restart. */
  lineage?: number
  url: string
  /** `['WS']` for a WebSocket mock. */
  method: readonly string[]
  scene: readonly string[]
  file: string
  name?: string
  /** Of the operations that share its url, the one that it answers. */
  operation?: string
  /** What it does, where its source can tell, such as "creates a Boat". */
  summary?: string
  /** That of a library's own server, such as "socket.io". Only its own client can talk to it. */
  protocol?: string
  enabled: boolean
  hits: number
  override?: MockOverride
  source: MockSource
  /** What it asks of a request beyond the url and method, such as `query: { page: '2' }`. */
  conditions: string[]
  /** Among the mocks for the same url and method, counted from 1. Absent when there is no other. */
  order?: { place: number; of: number }
}

/** `GET mocks/:id` */
export interface MockDetail extends MockInfo {
  /** Such as `mock/users.mock.ts:12`. */
  place: string
  /** The mocks for the same url and method, itself among them, in the order in which they are tried. */
  rivals: (MockInfo & { place: string })[]
  /** What it last sent, while that request is in the journal. */
  lastAnswer: { type: string; body: CapturedBody } | null
}

export interface NearMiss {
  mockId: string
  /** Code in it is between backticks. */
  reason: string
  url: string
  place: string
}

/** What a request asks for, where its url does not tell. */
export interface OperationInfo {
  name: string
  /** How many errors a mock's answer has, whatever its status. */
  errors: number
  /** Its operations are listed after it, each as a request of its own. */
  isBatch?: true
}

/** `GET requests?summary=true` gives a list of these, oldest first. */
export interface RequestSummary {
  id: number
  /** Milliseconds since 1970. */
  time: number
  method: string
  /** The path and query, as sent. */
  url: string
  /** `null` until the response begins, and for a request that was never answered. */
  status: number | null
  /** Milliseconds; `null` while it is open. */
  duration: number | null
  isWebSocket?: true
  /** Set while a WebSocket, or a response that has begun, is open. It stays listed until it closes. */
  isOpen?: true
  /** `backend` is whatever the host did with it; `none` is a server with no backend. */
  source: 'mock' | 'recording' | 'backend' | 'none'
  mockId: string | null
  /** The gRPC status of a call that a mock has ended, such as `{ code: 5, name: 'not_found', message }`. */
  rpcStatus?: { code: number; name: string; message: string }
  operation?: OperationInfo
}

/** `GET requests` gives a list of these. */
export interface RequestInfo extends RequestSummary {
  /** The request's body: parsed when it is whole JSON or a form, else text; `null` when there is none. */
  body: unknown
  /** Set when `body` is only the first 64 KB, as text. */
  isBodyTruncated?: true
  /** Up to five, nearest first. Empty when a mock answered. */
  nearMisses: NearMiss[]
  /** How many more came near, if any did. */
  nearMissesLeftOut?: number
}

export interface CapturedBody {
  /** Empty for binary content. */
  text: string
  /** Bytes seen in all. */
  size: number
  isBinary: boolean
  /** Only the first 64 KB are kept. */
  isTruncated: boolean
}

export type HeaderMap = Record<string, string | string[]>

/** `GET requests/:id`. Credentials in the headers are masked. */
export interface RequestDetail extends RequestInfo {
  requestHeaders: HeaderMap
  requestBody: CapturedBody | null
  responseHeaders: HeaderMap
  responseBody: CapturedBody | null
  /** The mock's file and line, or the recording's file. */
  place: string | null
  /** Set when `GET requests/:id/messages` has something to list. */
  stream?: 'websocket' | 'events' | 'rpc'
}

export interface StreamMessage {
  /** Counted from 1. */
  id: number
  /** `server` is the mock, or the backend. */
  from: 'client' | 'server'
  /** Milliseconds since 1970. */
  time: number
  /** Cut at 64 KB, and empty for binary content. */
  text: string
  /** In bytes, before any cut. */
  size: number
  isBinary?: true
  /** The name of a server-sent event, or of a socket.io event. */
  event?: string
}

/** `GET requests/:id/messages` */
export interface MessageList {
  /** The latest, oldest first. */
  messages: StreamMessage[]
  /** Of all that have passed. */
  total: number
  isOpen: boolean
}

/** `GET network`, and the answer to `PUT network`. */
export interface NetworkInfo {
  /** Milliseconds that every mock waits, on top of its own delay. */
  delay: number
  /** The share of requests that fail with a 500, from 0 to 1. */
  failureRate: number
}

/** `GET scenes`, and the answer to `PUT scenes`. */
export interface SceneInfo {
  active: readonly string[]
  available: readonly string[]
}

/** `GET problems` gives a list of these: load errors and warnings. */
export interface ProblemInfo {
  id: string
  /** The files that it names, each with its line where that is known. */
  places: string[]
  file: string
  level: 'warn' | 'error'
  /** It may hold a code frame, on several lines. */
  message: string
}

/** `GET state` gives a list of these; `DELETE state/:key` resets one. */
export interface StateInfo {
  key: string
  kind: 'data' | 'resource'
  /** How many items, if the value is a list, a `Set` or a `Map`. */
  length: number | null
  /** Indented JSON, cut at 64 KB. */
  preview: string
  isTruncated: boolean
}

/** `GET state/:key?offset=&limit=`: one page of a value. */
export interface StatePage {
  /** A list, a `Set` and a `Map` are paged by rows, and any other value by the lines of its JSON. */
  unit: 'row' | 'line'
  /** Counted from 0. */
  offset: number
  limit: number
  total: number
  /** Indented JSON. */
  text: string
}

/** `GET hits`: the counts above zero, by mock id. Lighter to ask for again than `GET mocks`. */
export type HitCounts = Record<string, number>

/** `GET events` sends a `change` event with a JSON list of these, at most ten times a second. */
export type Topic =
  | 'requests'
  | 'mocks'
  | 'scenes'
  | 'problems'
  | 'state'
  | 'sandboxes'
  | 'messages'
  | 'network'
