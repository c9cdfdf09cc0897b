export type { App } from './app.ts'
export { multipart, typed } from './client.ts'
export { type Files, mockFile, type Project } from './project.ts'
export { forEachHost, forEachProxyingTarget, forEachTarget, forTarget, startApp, useApp } from './suite.ts'
