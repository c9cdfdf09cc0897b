// Everything that a mock file can import, under any of Mockdock's package names.
import { StateHolder } from '../engine/state.ts'
import { RowFiles } from '../project/row-file.ts'
import { MockDataStore, type DefineMockData } from '../sources/data/mock-data.ts'
import { Resources, type DefineResource } from '../sources/resources/resources.ts'
import { RowRegistry, type DefineRows } from '../sources/rows/row-registry.ts'

export { placeholderImage } from '../sources/templates/placeholder-image.ts'
export { defineRoutes } from '../sources/routes/route-map.ts'
export { createSSEStream } from '../node/sse-stream.ts'
export { createDefineMock, defineMock } from '../model/define-mock.ts'
export { defineGraphql, defineResolvers } from '../plugins/graphql/define-graphql.ts'
export { defineApi } from '../plugins/openapi/define-api.ts'
export { defineRpc } from '../plugins/rpc/define-rpc.ts'
export { defineSocketIo } from '../plugins/socket-io/define-socket-io.ts'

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
export type { Rows } from '../sources/rows/row-registry.ts'
export type { GraphqlMock, GraphqlRequest, GraphqlResolvers } from '../plugins/graphql/define-graphql.ts'
export type { Api, ApiMock, ApiRequest } from '../plugins/openapi/define-api.ts'
export type { RpcCode, RpcMock, RpcRequest } from '../plugins/rpc/define-rpc.ts'
export type { SocketIoMock } from '../plugins/socket-io/define-socket-io.ts'
export type { CreateRuntime, Plugin, PluginMockFile, PluginProject, PluginRuntime } from '../model/plugin.ts'
export type { ServerMock, ServerMockContext, ServerMockSession } from '../model/server-mock.ts'
export type { LogLevel } from '../base/logger.ts'
export type { MockServerPluginOptions } from '../model/options.ts'
// These add their options to it.
export type { DatabaseOptions } from '../plugins/database/options.ts'
export type { DialectName } from '../plugins/dialects/options.ts'
export type { GraphqlOptions } from '../plugins/graphql/options.ts'
export type { OpenApiOptions } from '../plugins/openapi/options.ts'
export type { ProtoOptions } from '../plugins/rpc/options.ts'

// Mock files get versions that are bound to their server. These serve code that Node itself loads.
const states = new StateHolder()
const values = new MockDataStore(states)
const rowFiles = new RowFiles(process.cwd(), (_level, message) => console.error(message))
export const defineMockData: DefineMockData = values.definerFor('')
export const defineRows: DefineRows = RowRegistry.of(values).definer(states, () => true)
export const defineResource: DefineResource = new Resources(values, {
  open: (persist) => rowFiles.open(persist),
  warn: console.warn,
  error: console.error,
}).definerFor('')
