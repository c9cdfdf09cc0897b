// What Mockdock's own adapters need. They are released together with the core; this is not for users.
export { proxyRulesOf } from './adapt/proxy-rules.ts'
export { aliasesOf, definesOf } from './adapt/webpack-config.ts'
export type { Host } from './host.ts'
export type { Middleware } from './http/middleware.ts'
export { createHostedServer } from './mock-server.ts'
