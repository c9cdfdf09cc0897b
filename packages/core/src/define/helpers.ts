// Everything that a mock file can import, under any of Mockdock's package names.
export { placeholderImage } from '../data/placeholder-image.ts'
export { defineRoutes } from '../data/route-map.ts'
export { createSSEStream } from '../realtime/sse-stream.ts'
export { defineResource } from '../resource/resources.ts'
export { createDefineMock, defineMock } from './define-mock.ts'
export { defineMockData } from './mock-data.ts'

export type { SSEMessage, SSEStream } from '../realtime/sse-stream.ts'
export type { DefineMockDataOptions, MockData } from './mock-data.ts'
export type {
  Method,
  MockErrorConfig,
  MockHttpItem,
  MockOptions,
  MockWebsocketItem,
  ResponseBody,
  WebSocketSetupContext,
} from './mock.ts'
export type {
  ExtraRequest,
  FormidableFile,
  GetCookieOption,
  MockRequest,
  MockResponse,
  SetCookieOption,
} from './request.ts'
export type { Resource, ResourceOptions } from '../resource/options.ts'
export type { LogLevel } from '../log/logger.ts'
export type { MockServerPluginOptions } from '../options/options.ts'
