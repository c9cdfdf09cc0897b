// What Mockdock's own adapters need. They are released together with the core; this is not for users.
import type * as service from './build/build-service.ts'
import type { Middleware } from './model/request.ts'

export { BUILT_FOLDER, isBuiltFolder, isInBuiltFolder } from './node/disk/built-folder.ts'
export { projectFolderOf, projectRoot } from './server/project-root.ts'
export { proxyRulesOf } from './node/hosts/proxy-rules.ts'
export { proxyTargetOf } from './node/hosts/proxy-target.ts'
export { aliasesOf, definesOf } from './node/hosts/webpack-config.ts'
export type { BuildOutput } from './build/service-place.ts'
export { buildsFor } from './model/build-targets.ts'
export type * from './plugins/openapi/library.ts'
export type { ContractSettings } from './plugins/openapi/options.ts'
export type { GraphqlResolvers } from './plugins/graphql/define-graphql.ts'
export type * from './plugins/graphql/library.ts'
export { mockDirOf } from './plugins/index.ts'
export type * from './model/protocol.ts'
export type { RpcRequest, RpcStep } from './plugins/rpc/define-rpc.ts'
export type * from './plugins/rpc/library.ts'
export type { Row } from './sources/resources/row-fields.ts'
export type { Collection, RowQuery, RowType, Store } from './sources/rows/collection.ts'
export type { RowTypes } from './sources/rows/row-registry.ts'
export type { Host } from './model/host.ts'
export type { Middleware } from './model/request.ts'
export { Logger } from './base/logger.ts'
export { messageOf } from './base/show-value.ts'
export { canonicalPath } from './node/disk/canonical-path.ts'
export { entriesOf, isFile, kindOf } from './node/disk/folder-entries.ts'
export { createHostedServer, type HostedServer } from './mock-server.ts'

/** Writes the standalone service, and returns its folder. The code for it is loaded only now. */
export const buildService: typeof service.buildService = async (...given) =>
  (await import('./build/build-service.ts')).buildService(...given)

/** Saves the service's rows from a host that is about to empty its output. */
export const keepServiceData: typeof service.keepServiceData = async (...given) =>
  (await import('./build/build-service.ts')).keepServiceData(...given)

/** Puts a caught call to the mocks. `undefined` if none answers. */
export async function askAsOrigin(middleware: Middleware, request: Request): Promise<Response | undefined> {
  return (await import('./node/intercept/ask-as-origin.ts')).askAsOrigin(middleware, request)
}
