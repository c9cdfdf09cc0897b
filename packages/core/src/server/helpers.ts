// Everything that a mock file can import, under any of Mockdock's package names.
export { placeholderImage } from '../sources/templates/placeholder-image.ts'
export { defineRoutes } from '../sources/routes/route-map.ts'
export { createSSEStream } from '../node/sse-stream.ts'
export { defineResource } from '../sources/resources/resources.ts'
export { createDefineMock, defineMock } from '../model/define-mock.ts'
export { defineMockData } from '../sources/data/mock-data.ts'

export type { SSEMessage, SSEStream } from '../node/sse-stream.ts'
export type { DefineMockDataOptions, MockData } from '../sources/data/mock-data.ts'
export type {
  Method,
  MockErrorConfig,
  MockHttpItem,
  MockOptions,
  MockWebsocketItem,
  ResponseBody,
  WebSocketSetupContext,
} from '../model/mock.ts'
export type {
  ExtraRequest,
  FormidableFile,
  GetCookieOption,
  MockRequest,
  MockResponse,
  SetCookieOption,
} from '../model/request.ts'
export type { Resource, ResourceOptions } from '../sources/resources/options.ts'
export type { LogLevel } from '../base/logger.ts'
export type { MockServerPluginOptions } from '../model/options.ts'
