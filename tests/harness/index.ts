export type { App } from './app.ts'
export { multipart, typed } from './client.ts'
export { portable } from './portable.ts'
export { type Files, mockFile, type Project } from './project.ts'
export {
  forEachHost,
  forEachProxyingTarget,
  forEachTarget,
  forOneDevServer,
  forOneTarget,
  forSourceAndBuilt,
  forTarget,
  startApp,
  useApp,
} from './suite.ts'
export { buildProject, createProject, mockdock, readTree } from './scratch.ts'
export { builtTarget } from './targets/built.ts'
